import { currentBalanceOf } from '@/analysis/budget/budget-lines';
import { advancesOf, bookOf } from '@/analysis/findings/books';
import type { Quantity, Years } from '@/analysis/findings/finding';
import type { Study } from '@/analysis/study';
import { yearRange } from '@/figures/frame';
import type { RowsOf } from '@/figures/ledger';
import { text, upperFirst } from '@/i18n/text';
import { toCrowns } from '@/statements/model';
import { chartOf, chartOfValues, type Plotted } from '../charts/build-chart';
import type { ChartSpec } from '../charts/chart-spec';
import { SOURCE_NAMES } from './source-names';

export type OverYears = Exclude<Quantity, { of: 'gaps' }>;
type FromRows = Exclude<OverYears, { of: 'measure' }>;

const NO_MEANING = text('', '');

function plottedOf(quantity: FromRows): Plotted {
  switch (quantity.of) {
    case 'stream':
      return { id: quantity.stream, name: upperFirst(SOURCE_NAMES[quantity.stream]), meaning: NO_MEANING, unit: 'czk' };
    case 'debtSince':
      return {
        id: quantity.of,
        name: text('Dluh, v posledním roce podle neúplných výkazů', 'Debt, the last year from incomplete statements'),
        meaning: NO_MEANING,
        unit: 'czk',
      };
    case 'advances':
      return {
        id: quantity.of,
        name: text('Přijaté zálohy na dotace', 'Advances received on grants'),
        meaning: text('Účty 374 a 472 na konci roku.', 'Accounts 374 and 472 at the year’s end.'),
        unit: 'czk',
      };
    case 'investmentDone':
      return {
        id: quantity.of,
        name: text('Investice vůči schválenému rozpočtu', 'Investment against the approved budget'),
        meaning: NO_MEANING,
        unit: 'percent',
      };
    case 'operatingMiss':
      return {
        id: quantity.of,
        name: text(
          'Provozní saldo: skutečnost minus schválený rozpočet',
          'Operating balance: outcome less the approved budget',
        ),
        meaning: NO_MEANING,
        unit: 'czk',
      };
  }
}

async function valueIn(study: Study, quantity: OverYears, year: number, rowsOf: RowsOf): Promise<number | undefined> {
  if (quantity.of === 'measure') {
    const value = study.rawValue(quantity.measure, year);
    return Number.isNaN(value) ? undefined : value;
  }
  if (quantity.of === 'debtSince') return study.amount('debt', year);
  if (quantity.of === 'advances') return (await advancesOf(study, year, rowsOf))?.total;
  const { streams, budget } = await bookOf(study, year, rowsOf);
  if (quantity.of === 'stream') return streams?.[quantity.stream];
  if (!budget) return undefined;
  const { approved, actual } = budget;
  if (quantity.of === 'operatingMiss') return toCrowns(currentBalanceOf(actual) - currentBalanceOf(approved));
  return approved.capitalExpenditure > 0 ? actual.capitalExpenditure / approved.capitalExpenditure : undefined;
}

/** Over the period in view, widened to take in every year that the claim is about. */
export async function quantityChart(
  study: Study,
  quantity: OverYears,
  { from, year }: Years,
  rowsOf: RowsOf,
): Promise<ChartSpec> {
  const { frame } = study.own;
  const values = new Map<number, number | undefined>();
  for (const each of yearRange(Math.max(frame.firstYear, Math.min(study.from, from)), year)) {
    const value = await valueIn(study, quantity, each, rowsOf);
    // Empty years before the first value would only squeeze the line.
    if (value !== undefined || values.size > 0) values.set(each, value);
  }
  if (quantity.of === 'measure')
    return chartOf(study, quantity.measure, { years: [...values.keys()], holdsMedian: quantity.isAgainstPeers });
  if (quantity.of === 'debtSince') values.set(year + 1, quantity.debt);
  return chartOfValues(plottedOf(quantity), values, study.name);
}
