import { Column, rowOffsets, type ImportContent, type ImportRecord } from '@/statements/import-record';
import type { Library } from './library';

/** Town-periods with figures, each as one number. */
const keysOf = ({ tables }: ImportContent): number[] =>
  tables
    .filter(({ kind }) => kind !== 'register')
    .flatMap((table) =>
      Array.from(
        rowOffsets(table),
        (offset) => table.values[offset + Column.ico]! * 1e6 + table.values[offset + Column.period]!,
      ),
    );

/** Whether a later import overrides part of this one, so that importing it again would change something. */
export function isOverridden(twin: ImportRecord, library: Library): boolean {
  const keys = new Set(keysOf(twin));
  const rivals = library.records.filter((record) => record.space === twin.space && record.importedAt > twin.importedAt);
  const sameMatter = ({ tables }: ImportRecord) =>
    tables.filter((table) => twin.tables.some((own) => own.kind === table.kind));
  const parts = (record: ImportContent) =>
    record.tables.reduce(
      (bits, table) => bits | (table.kind === 'summary' ? -1 : (table.values[Column.parts] ?? 0)),
      0,
    );
  return rivals.some(
    (record) =>
      parts(record) & parts(twin) && keysOf({ ...record, tables: sameMatter(record) }).some((key) => keys.has(key)),
  );
}
