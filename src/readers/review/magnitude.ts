import { buildFrame } from '@/figures/build-frame';
import { FIGURES } from '@/figures/catalogue';
import { fullYearsOf, periodsOf } from '@/figures/ledger';
import { formatExactMoney } from '@/i18n/format';
import { phrase, text } from '@/i18n/text';
import { icoLabel, monthOf, periodOf, yearOf, type Ico } from '@/statements/identity';
import { toCrowns } from '@/statements/model';
import type { Question } from '../questions';
import type { Reading } from '../reading';
import type { Comparison } from './entries';
import { impossiblePerHead, isPossiblePerHead } from './per-head';
import { about } from './totals';

const YARDSTICKS = ['taxRevenue', 'currentExpenditure', 'totalAssets'];
const YEARS_AROUND = 3;
/** Taxes and running costs do not both fall this far in a year, but a part of the year looks just so. */
const PART_OF_LAST_YEAR = 0.7;
const NEVER_NEGATIVE = [
  'taxRevenue',
  'totalRevenue',
  'currentExpenditure',
  'capitalExpenditure',
  'totalExpenditure',
  'totalAssets',
  'debt',
] as const;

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

const mayBePartYear = (ico: Ico, year: number): Question => ({
  kind: 'unusual',
  message: phrase(
    'IČO {ico}: daňové příjmy i běžné výdaje za rok {year} jsou výrazně nižší než o rok dříve. Není tabulka jen za část roku?',
    'IČO {ico}: both tax revenue and current expenditure for {year} are far below the year before. Is the table for a part of the year only?',
    { ico: icoLabel(ico), year },
  ),
});

/** Holds each year of a file against the town's other years and its population. */
export function checkMagnitudes({ fresh, merged }: Comparison, reading: Reading): void {
  const { ico } = fresh;
  for (const year of fullYearsOf(fresh)) {
    const around = buildFrame([merged], { from: year - YEARS_AROUND, to: year + YEARS_AROUND });
    const alone = buildFrame([fresh], { from: year, to: year });
    const own = (id: string) => alone.column(id)[0] ?? NaN;
    const factors = YARDSTICKS.filter((id) => own(id) > 0).map((id) =>
      offBy(around.column(id).with(YEARS_AROUND, own(id)), YEARS_AROUND),
    );
    const factor = factors.find((each) => each !== 1);
    const hasFallen = (id: string) => own(id) < PART_OF_LAST_YEAR * (around.column(id)[YEARS_AROUND - 1] ?? NaN);
    const perHead = toCrowns(own('taxRevenue')) / (around.column('population')[YEARS_AROUND] || NaN);
    if (factor) reading.doubt(magnitudeQuestion(ico, year, factor));
    else if (
      reading.assumedWhole.has(`${ico} ${periodOf(year)}`) &&
      hasFallen('taxRevenue') &&
      hasFallen('currentExpenditure')
    )
      reading.doubt(mayBePartYear(ico, year));
    else if (perHead > 0 && !isPossiblePerHead(perHead)) reading.warn(impossiblePerHead(ico, year, perHead));
  }
}

export function checkSigns({ fresh }: Comparison, reading: Reading): void {
  for (const period of periodsOf(fresh)) {
    const frame = buildFrame([fresh], { from: yearOf(period), to: yearOf(period), month: monthOf(period) });
    const id = NEVER_NEGATIVE.find((each) => (frame.column(each)[0] ?? 0) < 0);
    if (!id) continue;
    const values = { name: FIGURES[id].name, amount: formatExactMoney(toCrowns(frame.column(id)[0] ?? 0)) };
    const message = about(
      fresh.ico,
      period,
      phrase('Údaj „{name}“ vychází záporný ({amount}).', 'The figure “{name}” comes out negative ({amount}).', values),
    );
    if (reading.official.size + reading.ownFormat.size > 0) reading.warn(message);
    else reading.doubt({ kind: 'totals', message });
  }
}
