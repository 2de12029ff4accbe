import type { Halere } from '@/i18n/money';
import { clamp, mean, median, quantile, sortedKnown } from '../../statistics';
import { HISTORY_YEARS, trendOf, USUAL_GROWTH, type Trend } from './trend';

/** A year's current revenue and costs, in haléře. */
export interface OperatingYear {
  year: number;
  taxRevenue: Halere;
  nonTaxRevenue: Halere;
  currentTransfers: Halere;
  /** Current expenditure without interest. */
  runningCosts: Halere;
}

export interface OperatingTrends {
  /** The last year without its one-offs. */
  level: OperatingYear;
  taxGrowth: number;
  otherRevenueGrowth: number;
}

/** Property tax nearly doubled. */
const PROPERTY_TAX_YEAR = 2024;
/** Towns began to pay their schools' non-teaching staff, out of a larger share of taxes. */
export const SCHOOL_STAFF_YEAR = 2026;
/** Of the margin. A smaller fall counts in part, so that a few crowns never decide. */
const CLEAR_FALL = 0.02;
const MOST_OF_TAXES_FOR_SCHOOLS = 0.15;

export const revenueOf = (year: OperatingYear): number => year.taxRevenue + year.nonTaxRevenue + year.currentTransfers;

export const marginIn = (year: OperatingYear): number => 1 - year.runningCosts / revenueOf(year);

/** What both taxes and costs rose by in 2026, beyond the usual growth. */
export function schoolCostsIn(years: OperatingYear[]): number {
  const before = years.find(({ year }) => year === SCHOOL_STAFF_YEAR - 1);
  const after = years.find(({ year }) => year === SCHOOL_STAFF_YEAR);
  if (!before || !after) return 0;
  const riseOf = (id: 'taxRevenue' | 'runningCosts') => after[id] - before[id] * (1 + USUAL_GROWTH);
  const shared = Math.min(riseOf('taxRevenue'), riseOf('runningCosts'));
  return clamp(shared, 0, MOST_OF_TAXES_FOR_SCHOOLS * after.taxRevenue);
}

/** Earlier years as if that money had passed through them too: it is neither growth nor a loss of margin. */
export function withSchoolCosts(years: OperatingYear[]): OperatingYear[] {
  const first = years.find(({ year }) => year === SCHOOL_STAFF_YEAR);
  if (!first) return years;
  const costs = schoolCostsIn(years);
  const share = costs / (revenueOf(first) - costs);
  return years.map((each) => {
    const added = each.year < SCHOOL_STAFF_YEAR ? share * revenueOf(each) : 0;
    return { ...each, taxRevenue: each.taxRevenue + added, runningCosts: each.runningCosts + added };
  });
}

/** A step that the law gave to taxes lasts, and does not come again. */
function taxTrendOf(years: OperatingYear[]): Trend {
  const isBreak = ({ year }: OperatingYear) => year === PROPERTY_TAX_YEAR || year === SCHOOL_STAFF_YEAR;
  const steps = years.map(({ taxRevenue }, at) => taxRevenue / (years[at - 1]?.taxRevenue ?? NaN));
  const ordinary = steps.filter((step, at) => Number.isFinite(step) && !isBreak(years[at] as OperatingYear));
  const usualStep = Math.max(median(ordinary) || 0, 1 + USUAL_GROWTH);
  const lifts = years.map((each, at) => {
    const step = steps[at] ?? NaN;
    return isBreak(each) && Number.isFinite(step) ? Math.max(1, step / usualStep) : 1;
  });
  const liftAfter = (at: number) => lifts.slice(at + 1).reduce((product, lift) => product * lift, 1);
  return trendOf(years.map(({ taxRevenue }, at) => taxRevenue * liftAfter(at)));
}

export function trendsOf(history: OperatingYear[]): OperatingTrends {
  const years = history.slice(-HISTORY_YEARS);
  const levelOf = (id: keyof OperatingYear) => trendOf(years.map((each) => each[id])).level;
  const taxes = taxTrendOf(years);
  return {
    level: {
      year: years.at(-1)?.year ?? 0,
      taxRevenue: taxes.level,
      nonTaxRevenue: levelOf('nonTaxRevenue'),
      currentTransfers: levelOf('currentTransfers'),
      runningCosts: levelOf('runningCosts'),
    },
    taxGrowth: taxes.growth,
    otherRevenueGrowth: trendOf(years.map((each) => each.nonTaxRevenue + each.currentTransfers)).growth,
  };
}

/**
 * The share of current revenue that the town keeps. Large repairs pull single years down, so its usual margin is
 * among its better ones. But what has lasted two years is no one-off, and a fall is not assumed to turn.
 */
export function marginOf(history: OperatingYear[], isLarge: boolean): number {
  const margins = history.slice(-HISTORY_YEARS).map(marginIn);
  const [last = 0, before = last, earlier = before] = margins.toReversed();
  const usual = (last + 2 * quantile(sortedKnown(margins), 0.75)) / 3;
  const margin = clamp(usual, Math.min(last, before), Math.max(last, before));
  if (last >= before) return margin;
  // A large town's years are steady enough for the last one to be believed.
  const ifFalling = Math.min(margin, isLarge ? last : mean([last, before]));
  const certainty = clamp((earlier - before) / CLEAR_FALL, 0, 1);
  return margin + certainty * (ifFalling - margin);
}
