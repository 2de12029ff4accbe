/** Linear interpolation between ranks. Expects ascending values, and allows unbounded ones. */
export function quantile(sorted: ArrayLike<number>, share: number): number {
  const position = (sorted.length - 1) * share;
  const low = sorted[Math.floor(position)] ?? NaN;
  const high = sorted[Math.ceil(position)] ?? NaN;
  if (low === high) return low;
  if (!Number.isFinite(low) || !Number.isFinite(high)) return Number.isFinite(low) ? high : low;
  return low + (high - low) * (position - Math.floor(position));
}

export const sortedKnown = (values: Iterable<number>): Float64Array =>
  Float64Array.from(values)
    .filter((value) => !Number.isNaN(value))
    .sort();

/** NaN when nothing is known. */
export const median = (values: Iterable<number>): number => quantile(sortedKnown(values), 0.5);

export const sumOf = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
export const mean = (values: readonly number[]): number => sumOf(values) / values.length;
export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));
