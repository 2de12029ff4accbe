import * as z from 'zod/mini';
import { COLUMN_CHOICES } from '@/readers/questions';
import type { NoteKind, NoteKinds } from './notes';
import { bookSchema, draftSchema } from './plan-file';
import type { Notes } from './store';

const number = z.number();
const numbers = z.record(z.string(), number);
const figureChoice = z.templateLiteral(['figure.', z.string()]);

const SCHEMAS: { [Kind in NoteKind]: z.ZodMiniType<NoteKinds[Kind]> } = {
  typed: z.object({ name: z.optional(z.string()), years: z.record(z.string(), numbers) }),
  group: z.object({ name: z.string(), towns: z.array(number) }),
  organisations: z.object({ added: z.array(number), removed: z.array(number) }),
  rules: z.object({
    name: z.string(),
    rules: z.array(z.object({ indicator: z.string(), relation: z.enum(['≥', '>', '≤', '<']), limit: number })),
  }),
  deck: z.object({
    order: z.array(z.string()),
    hidden: z.array(z.string()),
    headlines: z.record(z.string(), z.string()),
  }),
  layout: z.object({
    fileName: z.string(),
    isSkipped: z.optional(z.boolean()),
    isWhole: z.optional(z.boolean()),
    unit: z.optional(number),
    columns: z.optional(z.record(z.string(), z.union([z.enum(COLUMN_CHOICES), figureChoice]))),
    rows: z.optional(z.record(z.string(), z.union([z.enum(['skip', 'detail']), figureChoice]))),
  }),
  plan: z.object({
    id: z.string(),
    name: z.string(),
    assumptions: numbers,
    investments: z.array(
      z.object({
        name: z.string(),
        amount: number,
        firstYear: number,
        years: number,
        grantShare: number,
        grantLate: z.boolean(),
        runningCosts: number,
      }),
    ),
    loans: z.array(
      z.object({
        amount: number,
        year: number,
        rate: number,
        term: number,
        grace: number,
        repayment: z.enum(['annuity', 'equal']),
        bridging: z.optional(z.boolean()),
      }),
    ),
    book: z.optional(bookSchema),
    draft: z.optional(draftSchema),
  }),
};

/** Throws on a note of an unknown kind or shape. */
export function notesFromJson(json: unknown): Notes {
  const entries = Object.entries(z.record(z.string(), z.unknown()).parse(json));
  return new Map(
    entries.map(([key, note]) => [
      key,
      SCHEMAS[z.enum(Object.keys(SCHEMAS) as NoteKind[]).parse(key.split('/')[0])].parse(note),
    ]),
  );
}
