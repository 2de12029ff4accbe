import * as z from 'zod/mini';
import { TOWN_KINDS, type ImportRecord, type Table } from '@/statements/import-record';
import { STATEMENT_KINDS } from '@/statements/model';

/** JSON has neither NaN nor Infinity: unknown is written as null, and unbounded as "max". */
type JsonCell = number | null | 'max';

const isCells = (values: unknown): values is JsonCell[] =>
  Array.isArray(values) && values.every((cell) => typeof cell === 'number' || cell === null || cell === 'max');

const tableSchema = z
  .object({
    kind: z.enum([...STATEMENT_KINDS, 'summary', 'register']),
    columns: z.array(z.string()).check(z.minLength(3)),
    values: z.custom<JsonCell[]>(isCells),
  })
  .check(z.refine(({ columns, values }) => values.length % columns.length === 0));

const loanSchema = z.object({
  ico: z.number(),
  year: z.number(),
  lender: z.string(),
  purpose: z.string(),
  currency: z.optional(z.string()),
  rate: z.optional(z.number()),
  dueYear: z.optional(z.number()),
  agreed: z.number(),
  drawn: z.number(),
  repaid: z.number(),
});

const recordSchema = z.object({
  id: z.string(),
  fileName: z.string(),
  importedAt: z.number(),
  space: z.string(),
  fingerprint: z.string(),
  members: z.array(z.string()),
  tables: z.array(tableSchema),
  units: z.array(
    z.object({
      ico: z.number(),
      name: z.optional(z.string()),
      district: z.optional(z.string()),
      kind: z.optional(z.enum(TOWN_KINDS)),
      registered: z.optional(z.boolean()),
      founded: z.optional(
        z.array(z.object({ ico: z.number(), name: z.string(), from: z.number(), until: z.number() })),
      ),
    }),
  ),
  codeNames: z.array(
    z.object({
      list: z.enum(['item', 'paragraph']),
      code: z.number(),
      from: z.number(),
      to: z.number(),
      name: z.string(),
    }),
  ),
  warnings: z.array(z.object({ cs: z.string(), en: z.string() })),
  loans: z.optional(z.array(loanSchema)),
  plans: z.optional(
    z.array(
      z.object({ ico: z.number(), year: z.number(), member: z.number(), figures: z.record(z.string(), z.number()) }),
    ),
  ),
});

export type RecordJson = z.infer<typeof recordSchema>;

function toCell(value: number): JsonCell {
  if (Number.isNaN(value)) return null;
  return value === Infinity ? 'max' : value;
}

const fromCell = (cell: JsonCell): number => (cell === 'max' ? Infinity : (cell ?? NaN));

export const recordToJson = (record: ImportRecord): RecordJson => ({
  ...record,
  tables: record.tables.map((table) => ({ ...table, values: Array.from(table.values, toCell) })),
});

/** Throws on anything that is not a record. */
export function recordFromJson(json: unknown): ImportRecord {
  const record = recordSchema.parse(json);
  return {
    ...record,
    tables: record.tables.map((table): Table => ({ ...table, values: new Float64Array(table.values.map(fromCell)) })),
  };
}
