import { Ledger, type Entry, type Entity } from '@/figures/ledger';
import { checksOf } from '@/figures/statements-of';
import type { Check } from '@/statements/checks';
import { isStatementTable, rowOffsets, type ImportRecord } from '@/statements/import-record';

export function* entriesIn(record: ImportRecord): Generator<Entry> {
  for (const table of record.tables)
    if (table.kind !== 'register') for (const offset of rowOffsets(table)) yield { record, table, offset };
}

export const checksOfEntry = (entry: Entry): Check[] =>
  isStatementTable(entry.table) ? checksOf([entry], entry.table.kind) : [];

/** A unit as the file has it, as it was loaded before, and as it would be with both. Typed figures take no part. */
export interface Comparison {
  fresh: Entity;
  loaded: Entity;
  merged: Entity;
}

/** In a national file a slip of one town is not the user's to fix. */
const MOST_TOWNS_COMPARED = 50;

export function comparisonsOf(record: ImportRecord, ledger: Ledger): Comparison[] {
  const icos = new Set<number>();
  for (const { table, offset } of entriesIn(record))
    if (icos.add(table.values[offset] ?? 0).size > MOST_TOWNS_COMPARED) return [];
  const own = new Ledger();
  own.add(record);
  return [...icos].flatMap((ico) => {
    const fresh = own.entities.get(ico);
    const earlier = ledger.entities.get(ico)?.entries ?? [];
    return fresh
      ? { fresh, loaded: { ...fresh, entries: earlier }, merged: { ...fresh, entries: [...earlier, ...fresh.entries] } }
      : [];
  });
}
