import { UNGRADED } from '../grades';
import type { Indicator, PeriodInputs, PeriodResult, PeriodResults } from '../method';
import { CEILINGS } from './indicators';

/** Oldest first; a shorter period takes the last ones. */
const YEAR_WEIGHTS = [5, 5, 5, 7, 7, 7, 9, 9, 9, 11, 13, 13];
const HALF_THE_WEIGHT = 50;

function weightedAverage(values: Float64Array, lastRow: number, yearCount: number, ceiling = Infinity): number {
  let [total, weights, unboundedWeights] = [0, 0, 0];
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
const weightOf = (columns: { indicator: Indicator }[]) =>
  columns.reduce((total, { indicator }) => total + (indicator.weight ?? 0), 0);

export function scoreGroup(inputs: PeriodInputs, indicators: Indicator[]): PeriodResults {
  const towns = Array.from({ length: inputs.townCount }, (_, town) => town);
  const columns = indicators.map((indicator) => {
    const { values } = inputs.series(indicator.id);
    const averages = towns.map((town) =>
      weightedAverage(values, inputs.firstRow(town) + inputs.yearCount - 1, inputs.yearCount, CEILINGS[indicator.id]),
    );
    const results = averages.map((value): PeriodResult | undefined =>
      Number.isNaN(value) ? undefined : { value, grade: UNGRADED },
    );
    return { indicator, averages, results };
  });

  // A town that could not be scored anyway must not take indicators away from the others.
  const scored = towns.filter((town) => weightOf(columns.filter(({ results }) => results[town])) >= HALF_THE_WEIGHT);
  const shared = columns.filter(({ results }) => scored.every((town) => results[town]));
  const verdicts = new Array<PeriodResult | undefined>(towns.length).fill(undefined);

  if (scored.length >= 2 && weightOf(shared) >= HALF_THE_WEIGHT) {
    const totals = scored.map(() => 0);
    for (const { indicator, averages, results } of shared) {
      const values = scored.map((town) => averages[town]!);
      const [pointsFor, groupMean] = [pointsAmong(values, indicator.better), mean(values)];
      const share = (indicator.weight ?? 0) / weightOf(shared);
      scored.forEach((town, index) => {
        const points = pointsFor(values[index]!);
        results[town] = { value: values[index]!, grade: UNGRADED, points, groupMean };
        totals[index] = totals[index]! + points * share;
      });
    }
    const [ranks, groupMean] = [ranksOf(totals), mean(totals)];
    scored.forEach((town, index) => {
      const value = totals[index]!;
      verdicts[town] = {
        value,
        grade: UNGRADED,
        rank: ranks.get(value),
        among: scored.length,
        groupMean,
        rated: shared.length,
        of: indicators.length,
      };
    });
  }
  return new Map([...columns.map(({ indicator, results }) => [indicator.id, results] as const), ['verdict', verdicts]]);
}
