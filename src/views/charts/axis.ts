import { quantile, sortedKnown } from '@/analysis/statistics';

export interface Axis {
  low: number;
  high: number;
  ticks: number[];
}

function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 2.5, 5].find((step) => step * power >= least) ?? 10);
}

/** Values far beyond both the bulk and the limits are left off the axis, so that one outlier cannot flatten the rest. */
function withoutOutliers(values: Float64Array, limits: number[]): number[] {
  // Years without debt say nothing about how large a debt is unusual.
  const telling = limits.length ? values : values.filter((value) => value !== 0);
  if (telling.length < 5) return [...values];
  const bulk = [quantile(telling, 0.15), quantile(telling, 0.85), ...limits, 0];
  const low = Math.min(...bulk);
  const high = Math.max(...bulk);
  const reach = 2.5 * (high - low) || Infinity;
  return [...values].filter((value) => value >= low - reach && value <= high + reach);
}

/** `context`, such as the peers' values, may widen the axis but not dwarf the town's own line. */
export function axisFor(values: number[], limits: number[], context: number[] = []): Axis {
  const own = withoutOutliers(sortedKnown(values.filter(Number.isFinite)), limits);
  const core = [...own, ...limits, ...(own.length ? [] : [0])];
  let low = Math.min(...core);
  let high = Math.max(...core);
  const reach = Math.max(high - low, Math.abs(high) * 0.5);
  const near = context.filter((value) => value >= low - reach && value <= high + reach);
  low = Math.min(low, ...near);
  high = Math.max(high, ...near);
  if (low > 0 && (low < high * 0.45 || low === high)) low = 0;
  if (high < 0) high = 0;

  const room = (high - low || Math.abs(high) || 1) * 0.05;
  const step = roundStep((high - low + 2 * room) / 6);
  const first = low === 0 && !limits.includes(0) ? 0 : Math.floor((low - room) / step);
  const last = Math.ceil((high + room) / step);
  const ticks = Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
  return { low: ticks[0] ?? 0, high: ticks.at(-1) ?? 1, ticks };
}
