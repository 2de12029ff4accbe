import { runChecks, type Check } from '@/statements/checks';
import { findSum } from '@/statements/forms';
import type { Period } from '@/statements/identity';
import { Column } from '@/statements/import-record';
import { NET, Part, type StatementKind, type StatementRow } from '@/statements/model';
import { SheetRows } from '@/statements/sheet-rows';
import { cellOf, periodOfEntry, type Entry, type Entity, type RowsOf } from './ledger';

const hasPart = (entry: Entry, part: number) => (cellOf(entry, Column.parts) & part) !== 0;

export const entriesOf = (entity: Entity, kind: Entry['table']['kind'], period: Period): Entry[] =>
  entity.entries.filter((entry) => entry.table.kind === kind && periodOfEntry(entry) === period);

export const sheetsWithPart = (entity: Entity, period: Period, part: number): Entry[] =>
  entriesOf(entity, 'balance', period).filter((entry) => hasPart(entry, part));

/** The latest import of a part replaces earlier ones. */
export function entryWithPart(entries: Entry[], part: number): Entry | undefined {
  const entry = entries.findLast((candidate) => hasPart(candidate, part));
  // A recapitulation that came with rows since replaced says nothing about the new ones.
  const outdated =
    entry &&
    part === Part.recapitulation &&
    hasPart(entry, Part.revenue) &&
    entry !== entryWithPart(entries, Part.revenue);
  return outdated ? undefined : entry;
}

/** The rows of the latest balance sheet that has each of these lines, or shows that it is nil. */
export async function rowsTelling(
  lines: number[],
  sheets: Entry[],
  rowsOf: RowsOf,
): Promise<StatementRow[] | undefined> {
  for (const entry of sheets.toReversed()) {
    const rows = await rowsOf(entry);
    const sheet = new SheetRows(cellOf(entry, Column.tolerance));
    for (const { code, amounts } of rows) sheet.add(code, amounts);
    if (lines.every((code) => sheet.isKnown(code, NET))) return rows;
  }
  return undefined;
}

/** The self-checks of one statement, whose parts may have come in separate files. */
export function checksOf(entries: Entry[], kind: StatementKind): Check[] {
  const sumOf = (id: string) => {
    const entry = entryWithPart(entries, findSum(id)?.part ?? 0);
    const column = entry?.table.columns.indexOf(id) ?? -1;
    return entry && column >= 0 ? cellOf(entry, column) : NaN;
  };
  return runChecks(kind, sumOf, Math.max(...entries.map((entry) => cellOf(entry, Column.tolerance))));
}
