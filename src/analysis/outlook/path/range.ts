export const SIZES = ['small', 'medium', 'large'] as const;
export type Size = (typeof SIZES)[number];

/** In Kč: the median of 2025, for a town whose population is not known. */
const TAXES_PER_HEAD = 25_000;

export function sizeOf(population: number | undefined, taxRevenue: number): Size {
  const people = population ?? taxRevenue / TAXES_PER_HEAD;
  if (people < 500) return 'small';
  return people <= 5000 ? 'medium' : 'large';
}

export type Edge = 'low' | 'high';
/** A single `year` can miss by more than a `run` of years does on average. */
export type Span = 'year' | 'run';

/**
 * The 10th and 90th percentiles of what the operating balance missed by, one to five years ahead, in per cent of
 * projected current revenue. See docs/outlook.md.
 */
export const MISSES: Record<Size, Record<Span, Record<Edge, number[]>>> = {
  small: {
    year: { low: [-26.1, -27.7, -28.9, -28.6, -28.4], high: [24.5, 28, 31, 32.6, 33.3] },
    run: { low: [-26.1, -23, -21.9, -20.7, -20.2], high: [24.5, 23.1, 23.1, 23.3, 22.5] },
  },
  medium: {
    year: { low: [-15.6, -16.5, -17.4, -16.9, -17.2], high: [16.7, 20, 21.8, 23.3, 23.9] },
    run: { low: [-15.6, -14, -12.8, -12.1, -11.9], high: [16.7, 16.2, 16.5, 16.7, 16.2] },
  },
  large: {
    year: { low: [-8.7, -9.7, -11.2, -11.7, -11.6], high: [9.9, 12.9, 13.7, 14.1, 13.4] },
    run: { low: [-8.7, -7.7, -7.9, -8.1, -8], high: [9.9, 10.4, 10.6, 10.6, 9] },
  },
};

/** The share of current revenue by which one year lies off the middle path. Past five years the fifth's width holds. */
export function missOf(size: Size, span: Span, edge: Edge, ahead: number): number {
  const percents = MISSES[size][span][edge];
  const shareAt = (years: number) => (percents[Math.min(years, percents.length) - 1] ?? 0) / 100;
  // A run's miss is a mean, so this year's part is what it adds to the years before.
  return span === 'year' ? shareAt(ahead) : shareAt(ahead) * ahead - shareAt(ahead - 1) * (ahead - 1);
}
