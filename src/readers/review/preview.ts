import { cellOf, periodOfEntry } from '@/figures/ledger';
import type { Crowns } from '@/i18n/money';
import type { Check } from '@/statements/checks';
import { periodOf, type Ico, type Period } from '@/statements/identity';
import { Column, type ImportRecord } from '@/statements/import-record';
import { toCrowns, type StatementKind } from '@/statements/model';
import { checksOfEntry, entriesIn } from './entries';

/** What was read, to show beside the file's own totals. */
export interface Preview {
  ico: Ico;
  period: Period;
  kind: StatementKind | 'summary' | 'plan';
  amounts: { id: string; crowns: Crowns }[];
  checks: Check[];
}

const KEY_AMOUNTS = [
  'taxRevenue',
  'nonTaxRevenue',
  'capitalRevenue',
  'transfers',
  'totalRevenue',
  'currentExpenditure',
  'capitalExpenditure',
  'totalExpenditure',
  'totalAssets',
  'grossAssets',
  'cash',
  'liabilities',
  'debt',
  'depreciation',
];
const MOST_PREVIEWED = 6;

const amountsOf = (halereOf: (id: string) => number | undefined) =>
  KEY_AMOUNTS.map((id) => ({ id, crowns: toCrowns(halereOf(id) ?? NaN) })).filter(
    ({ crowns }) => !Number.isNaN(crowns),
  );

export function previewOf(record: ImportRecord): Preview[] {
  const previews: Preview[] = [];
  for (const entry of entriesIn(record)) {
    const checks = checksOfEntry(entry);
    if (previews.length >= MOST_PREVIEWED && checks.every((check) => check.passed)) continue;
    const { columns, kind } = entry.table;
    const amounts = amountsOf((id) => (columns.includes(id) ? cellOf(entry, columns.indexOf(id)) : undefined));
    if (amounts.length + checks.length === 0) continue;
    previews.push({
      ico: cellOf(entry, Column.ico),
      period: periodOfEntry(entry),
      kind: kind as Preview['kind'],
      amounts,
      checks,
    });
    if (previews.length > 2 * MOST_PREVIEWED) break;
  }
  const plans = (record.plans ?? []).slice(0, MOST_PREVIEWED);
  return [
    ...previews,
    ...plans.map(({ ico, year, figures }): Preview => ({
      ico,
      period: periodOf(year),
      kind: 'plan',
      amounts: amountsOf((id) => figures[id]),
      checks: [],
    })),
  ];
}
