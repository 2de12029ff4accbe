import { clamp, median } from '../statistics';

export const HISTORY_YEARS = 6;
export const FEWEST_YEARS = 3;

/** A few noisy years say little, so the town's own growth counts for a quarter and the usual growth for the rest. */
const USUAL_GROWTH = 0.05;
const OWN_WEIGHT = 0.25;
const LEVEL_YEARS = 5;
/** A last year further than this from its trend is a one-off, and not the base to build on. */
const ONE_OFF = 0.2;

export interface Trend {
  /** The last year's value, or what it would have been without a one-off. */
  level: number;
  growth: number;
}

/** From consecutive years, oldest first. Medians throughout, so that no single year sets the trend. */
export function trendOf(history: number[]): Trend {
  const values = history.slice(-HISTORY_YEARS);
  const last = values.at(-1) ?? 0;
  const slopes = values.flatMap((earlier, from) =>
    values
      .slice(from + 1)
      .map((later, gap) => (earlier > 0 && later > 0 ? Math.log(later / earlier) / (gap + 1) : NaN)),
  );
  const own = median(slopes);
  const growth = Math.expm1(
    OWN_WEIGHT * clamp(Number.isNaN(own) ? 0 : own, -0.02, 0.12) + (1 - OWN_WEIGHT) * USUAL_GROWTH,
  );
  const typical = median(
    values.map((value, index) => value * (1 + growth) ** (values.length - 1 - index)).slice(-LEVEL_YEARS),
  );
  return { level: Math.abs(last - typical) <= ONE_OFF * Math.abs(typical) ? last : typical, growth };
}

/** Median error of that trend, one and three years ahead, over all Czech municipalities; see docs/outlook.md. */
export const BACKTEST_ERROR = { taxRevenue: [0.05, 0.083], currentExpenditure: [0.124, 0.159] } as const;

/** Interpolated between the two measured horizons, and widening with the square root of time beyond them. */
export function errorAhead(figure: keyof typeof BACKTEST_ERROR, years: number): number {
  const [one, three] = BACKTEST_ERROR[figure];
  return years <= 3 ? one + ((three - one) * (years - 1)) / 2 : three * Math.sqrt(years / 3);
}
