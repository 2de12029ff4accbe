import * as z from 'zod/mini';

export const excerptSchema = z.object({
  towns: z.array(z.number()),
  counts: z.record(z.string(), z.number()),
  national: z.record(z.string(), z.record(z.string(), z.number())),
});
