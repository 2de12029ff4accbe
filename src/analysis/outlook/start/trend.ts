import { clamp, median } from '../../statistics';

export const HISTORY_YEARS = 6;
export const FEWEST_YEARS = 3;

/** A few noisy years say little, so the town's own growth counts for a quarter and the usual growth for the rest. */
export const USUAL_GROWTH = 0.05;
const OWN_WEIGHT = 0.25;
const LEVEL_YEARS = 5;
/** A last year further than this from its trend is a one-off, and not the base to build on. */
const ONE_OFF = 0.2;

export interface Trend {
  /** The last year's value, or what it would have been without a one-off. */
  level: number;
  growth: number;
}

function growthOf(values: number[]): number {
  const slopesFrom = (earlier: number, from: number) =>
    values
      .slice(from + 1)
      .map((later, gap) => (earlier > 0 && later > 0 ? Math.log(later / earlier) / (gap + 1) : NaN));
  const own = median(values.flatMap(slopesFrom)) || 0;
  return Math.expm1(OWN_WEIGHT * clamp(own, -0.02, 0.12) + (1 - OWN_WEIGHT) * USUAL_GROWTH);
}

/** From consecutive years, oldest first. Medians throughout, so that no single year sets the trend. */
export function trendOf(history: number[]): Trend {
  const values = history.slice(-HISTORY_YEARS);
  const growth = growthOf(values);
  const inLastYear = values.map((value, index) => value * (1 + growth) ** (values.length - 1 - index));
  const typical = median(inLastYear.slice(-LEVEL_YEARS));
  const sideOf = (value: number) =>
    Math.abs(value - typical) > ONE_OFF * Math.abs(typical) ? Math.sign(value - typical) : 0;
  const [last = 0, before = 0] = inLastYear.toReversed();
  const isOneOff = sideOf(last) !== 0 && sideOf(last) !== sideOf(before);
  return { level: isOneOff ? typical : last, growth };
}
