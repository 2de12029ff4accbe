import { UNGRADED } from '../grades';
import type { Indicator, PeriodInputs, PeriodResults } from '../method';
import { CEILINGS } from './indicators';

/** Oldest first; a shorter period takes the last ones. */
const YEAR_WEIGHTS = [5, 5, 5, 7, 7, 7, 9, 9, 9, 11, 13, 13];
const HALF_THE_WEIGHT = 50;

function weightedAverage(values: Float64Array, lastRow: number, yearCount: number, ceiling = Infinity): number {
  let total = 0;
  let weights = 0;
  let unboundedWeights = 0;
  for (let back = 0; back < Math.min(yearCount, YEAR_WEIGHTS.length); back++) {
    const value = Math.min(values[lastRow - back]!, ceiling);
    if (!Number.isFinite(value)) continue;
    const weight = YEAR_WEIGHTS[YEAR_WEIGHTS.length - 1 - back]!;
    total += weight * value;
    weights += weight;
    if (values[lastRow - back]! > ceiling) unboundedWeights += weight;
  }
  return unboundedWeights * 2 > weights ? ceiling : total / weights;
}

/** Where less is better, a zero gets full points and the rest are measured against the smallest positive value. */
function pointsAmong(averages: number[], better: Indicator['better']): (value: number) => number {
  const positive = averages.filter((value) => value > 0);
  if (better === 'lower') {
    const best = positive.reduce((a, b) => Math.min(a, b), Infinity);
    return (value) => (value <= 0 ? 100 : (100 * best) / value);
  }
  const best = positive.reduce((a, b) => Math.max(a, b), 0);
  return (value) => (value <= 0 ? 0 : (100 * value) / best);
}

/** Equal totals share a rank. */
function ranksOf(totals: number[]): Map<number, number> {
  const ranks = new Map<number, number>();
  Float64Array.from(totals)
    .sort()
    .reverse()
    .forEach((total, index) => ranks.has(total) || ranks.set(total, index + 1));
  return ranks;
}

const mean = (values: number[]) => values.reduce((a, b) => a + b, 0) / values.length;
const weightOf = (indicator: Indicator) => indicator.weight ?? 0;

function averagesOf(inputs: PeriodInputs, { id }: Indicator): Float64Array {
  const { values } = inputs.series(id);
  const { yearCount } = inputs;
  const ceiling = CEILINGS[id];
  const averages = new Float64Array(inputs.townCount);
  for (let town = 0; town < averages.length; town++)
    averages[town] = weightedAverage(values, inputs.firstRow(town) + yearCount - 1, yearCount, ceiling);
  return averages;
}

export function scoreGroup(inputs: PeriodInputs, indicators: Indicator[]): PeriodResults {
  const columns = indicators.map((indicator) => ({ indicator, averages: averagesOf(inputs, indicator) }));
  const knownWeight = (town: number) =>
    columns.reduce(
      (total, { indicator, averages }) => total + (Number.isNaN(averages[town]) ? 0 : weightOf(indicator)),
      0,
    );

  // A town that could not be scored anyway must not take indicators away from the others.
  const candidates = Array.from({ length: inputs.townCount }, (_, town) => town).filter(
    (town) => knownWeight(town) >= HALF_THE_WEIGHT,
  );
  const shared = columns.filter(({ averages }) => candidates.every((town) => !Number.isNaN(averages[town])));
  const sharedWeight = shared.reduce((total, { indicator }) => total + weightOf(indicator), 0);
  const scored = candidates.length >= 2 && sharedWeight >= HALF_THE_WEIGHT ? candidates : [];
  const totals = new Float64Array(inputs.townCount).fill(NaN);
  for (const town of scored) totals[town] = 0;
  const isScored = (town: number) => totals[town]! >= 0;

  const results: PeriodResults = new Map();
  for (const column of columns) {
    const { indicator, averages } = column;
    const counted = shared.includes(column) ? scored : [];
    const values = counted.map((town) => averages[town]!);
    const pointsFor = pointsAmong(values, indicator.better);
    const groupMean = mean(values);
    const share = weightOf(indicator) / sharedWeight;
    for (const town of counted) totals[town]! += pointsFor(averages[town]!) * share;
    results.set(indicator.id, (town) => {
      const value = averages[town] ?? NaN;
      if (Number.isNaN(value)) return undefined;
      return {
        value,
        grade: UNGRADED,
        ...(counted.length && isScored(town) && { points: pointsFor(value), groupMean }),
      };
    });
  }

  const scores = scored.map((town) => totals[town]!);
  const ranks = ranksOf(scores);
  const group = {
    grade: UNGRADED,
    among: scored.length,
    groupMean: mean(scores),
    rated: shared.length,
    of: columns.length,
  };
  return results.set('verdict', (town) =>
    isScored(town) ? { ...group, value: totals[town]!, rank: ranks.get(totals[town]!) } : undefined,
  );
}
