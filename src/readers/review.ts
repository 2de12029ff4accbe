import { buildFrame } from '@/figures/build-frame';
import { cellOf, isTown, Ledger, periodOfEntry, type Entry, type Unit } from '@/figures/ledger';
import { checksOf } from '@/figures/statements-of';
import { formatExactMoney } from '@/i18n/format';
import { phrase, text, type Text } from '@/i18n/text';
import type { Check } from '@/statements/checks';
import { icoLabel, isFullYear, periodLabel, yearOf, type Ico, type Period } from '@/statements/identity';
import { Column, rowOffsets, type ImportRecord, isStatementTable } from '@/statements/import-record';
import type { StatementKind } from '@/statements/model';
import type { Question } from './questions';
import type { Reading } from './reading';

/** What was read, to show beside the file's own totals. */
export interface Preview {
  ico: Ico;
  period: Period;
  kind: StatementKind | 'summary';
  amounts: { id: string; crowns: number }[];
  checks: Check[];
}

const KEY_AMOUNTS = [
  'taxRevenue',
  'currentExpenditure',
  'capitalExpenditure',
  'totalAssets',
  'liabilities',
  'debt',
  'depreciation',
];
const MOST_LISTED = 3;
const MOST_PREVIEWED = 6;

function* entriesIn(record: ImportRecord): Generator<Entry> {
  for (const table of record.tables)
    if (table.kind !== 'register') for (const offset of rowOffsets(table)) yield { record, table, offset };
}

const checksOfEntry = (entry: Entry): Check[] =>
  isStatementTable(entry.table) ? checksOf([entry], entry.table.kind) : [];

export function previewOf(record: ImportRecord): Preview[] {
  const previews: Preview[] = [];
  for (const entry of entriesIn(record)) {
    const checks = checksOfEntry(entry);
    if (previews.length >= MOST_PREVIEWED && checks.every((check) => check.passed)) continue;
    const { columns, kind } = entry.table;
    const amounts = KEY_AMOUNTS.filter((id) => columns.includes(id)).map((id) => ({
      id,
      crowns: cellOf(entry, columns.indexOf(id)) / 100,
    }));
    previews.push({
      ico: cellOf(entry, Column.ico),
      period: periodOfEntry(entry),
      kind: kind as Preview['kind'],
      amounts: amounts.filter(({ crowns }) => !Number.isNaN(crowns)),
      checks,
    });
    if (previews.length > 2 * MOST_PREVIEWED) break;
  }
  return previews;
}

export const mismatch = ({ name, read, stated }: Check): Text =>
  phrase('{name} nesouhlasí: {read} proti {stated}.', '{name} does not add up: {read} against {stated}.', {
    name,
    read: formatExactMoney(read),
    stated: formatExactMoney(stated),
  });

function checkTotals(record: ImportRecord, reading: Reading): void {
  let failures = 0;
  for (const entry of entriesIn(record)) {
    const failed = checksOfEntry(entry).find((check) => !check.passed);
    if (!failed || ++failures > MOST_LISTED) continue;
    const ico = cellOf(entry, Column.ico);
    const message = ico
      ? phrase('IČO {ico}, {period}: {what}', 'IČO {ico}, {period}: {what}', {
          ico: icoLabel(ico),
          period: periodLabel(periodOfEntry(entry)),
          what: mismatch(failed),
        })
      : mismatch(failed);
    if (reading.official.has(cellOf(entry, Column.member))) reading.warnings.push(message);
    else reading.doubt({ kind: 'totals', message });
  }
  if (failures > MOST_LISTED)
    reading.warnings.push(
      phrase('Počet dalších výkazů, které nesouhlasí: {count}.', 'Further statements that do not add up: {count}.', {
        count: failures - MOST_LISTED,
      }),
    );
}

const YARDSTICKS = ['taxRevenue', 'currentExpenditure', 'totalAssets'];
const MOST_TOWNS_COMPARED = 50;

/** The power of 1,000 by which a year stands off from all other years, or 1. */
function offBy(values: Float64Array, index: number): number {
  const others = values.filter((value, at) => at !== index && value > 0);
  const ratios = Array.from(others, (other) => other / values[index]!);
  const mostly = (factor: number) =>
    ratios.filter((ratio) => ratio > factor / 4 && ratio < factor * 4).length * 2 > ratios.length;
  return [1000, 0.001].find(mostly) ?? 1;
}

function magnitudeQuestion(ico: Ico, year: number, factor: number): Question {
  return {
    kind: 'magnitude',
    year,
    factor,
    message: phrase(
      'IČO {ico}: částky za rok {year} jsou asi tisíckrát {direction} než v okolních letech.',
      'IČO {ico}: the amounts for {year} are about a thousand times {direction} than in the years around it.',
      {
        ico: icoLabel(ico),
        year,
        direction: factor > 1 ? text('menší', 'smaller') : text('větší', 'larger'),
      },
    ),
  };
}

function checkMagnitudes(record: ImportRecord, reading: Reading, loaded: Ledger): void {
  const years = new Map<Ico, Set<number>>();
  for (const entry of entriesIn(record)) {
    const [ico, period] = [cellOf(entry, Column.ico), periodOfEntry(entry)];
    if (isFullYear(period)) years.set(ico, (years.get(ico) ?? new Set<number>()).add(yearOf(period)));
    // In a national file a slip of one town is not the user's to fix.
    if (years.size > MOST_TOWNS_COMPARED) return;
  }
  const fresh = new Ledger();
  fresh.add(record);
  for (const [ico, own] of years) {
    const unit = fresh.units.get(ico);
    if (!unit || !isTown(unit)) continue;
    const merged: Unit = { ...unit, entries: [...(loaded.units.get(ico)?.entries ?? []), ...unit.entries] };
    for (const year of own) {
      const [frame, alone] = [
        buildFrame([merged], { from: year - 3, to: year + 3 }),
        buildFrame([unit], { from: year, to: year }),
      ];
      const factors = YARDSTICKS.filter((id) => alone.column(id)[0]! > 0).map((id) =>
        offBy(frame.column(id).with(3, alone.column(id)[0]!), 3),
      );
      const factor = factors.find((each) => each !== 1);
      if (factor) reading.doubt(magnitudeQuestion(ico, year, factor));
    }
  }
}

/** Raises what only the whole of a file shows: totals that do not add up, and a year in the wrong unit. */
export function reviewImport(record: ImportRecord, reading: Reading, loaded: Ledger): void {
  if (reading.questions.some(({ kind }) => kind === 'decimal')) return;
  checkTotals(record, reading);
  if (reading.questions.every(({ kind }) => kind === 'totals')) checkMagnitudes(record, reading, loaded);
}
