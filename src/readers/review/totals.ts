import { cellOf, periodOfEntry } from '@/figures/ledger';
import { checksOf, entriesOf } from '@/figures/statements-of';
import { formatExactMoney } from '@/i18n/format';
import { phrase, type Text } from '@/i18n/text';
import type { Check } from '@/statements/checks';
import { icoLabel, periodLabel, type Ico, type Period } from '@/statements/identity';
import { Column, isStatementTable, type ImportRecord } from '@/statements/import-record';
import type { Reading } from '../reading';
import { checksOfEntry, entriesIn, type Comparison } from './entries';

const MOST_LISTED = 3;

export const mismatch = ({ name, read, stated }: Check): Text =>
  phrase('Kontrola „{name}“ nesouhlasí: {read} proti {stated}.', '{name} does not add up: {read} against {stated}.', {
    name,
    read: formatExactMoney(read),
    stated: formatExactMoney(stated),
  });

/** Names the town and period, once they are known. */
export const about = (ico: Ico, period: Period, what: Text): Text =>
  ico
    ? phrase('IČO {ico}, {period}: {what}', 'IČO {ico}, {period}: {what}', {
        ico: icoLabel(ico),
        period: periodLabel(period),
        what,
      })
    : what;

export function checkTotals(record: ImportRecord, reading: Reading): void {
  let failures = 0;
  for (const entry of entriesIn({ ...record, tables: record.tables.filter(isStatementTable) })) {
    const failed = checksOfEntry(entry).find((check) => !check.passed);
    if (!failed || ++failures > MOST_LISTED) continue;
    const message = about(cellOf(entry, Column.ico), periodOfEntry(entry), mismatch(failed));
    if (reading.official.has(cellOf(entry, Column.member))) reading.warn(message);
    else reading.doubt({ kind: 'totals', message });
  }
  if (failures > MOST_LISTED)
    reading.warn(
      phrase('Počet dalších výkazů, které nesouhlasí: {count}.', 'Further statements that do not add up: {count}.', {
        count: failures - MOST_LISTED,
      }),
    );
}

/** A statement whose parts came in separate files can fail a check that each file passes alone. */
export function mismatchesAcrossFiles({ fresh, merged }: Comparison): Text[] {
  return fresh.entries.flatMap((entry) => {
    if (!isStatementTable(entry.table) || checksOfEntry(entry).some(({ passed }) => !passed)) return [];
    const { kind } = entry.table;
    const failed = checksOf(entriesOf(merged, kind, periodOfEntry(entry)), kind).find(({ passed }) => !passed);
    return failed ? about(fresh.ico, periodOfEntry(entry), mismatch(failed)) : [];
  });
}
