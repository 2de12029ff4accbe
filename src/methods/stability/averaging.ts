import { A, B, C, UNGRADED } from '../grades';
import type { PeriodInputs, PeriodResult, PeriodResults } from '../method';

/** A = 1, B = 2, C = 3. The source states no cut points; these reproduce its whole table. */
function averageGrades(grades: Int8Array, from = 0, count = grades.length): PeriodResult | undefined {
  let rated = 0;
  let total = 0;
  for (let at = from; at < from + count; at++) {
    rated += Number(grades[at] !== UNGRADED);
    total += grades[at]! - UNGRADED;
  }
  if (rated === 0) return undefined;
  const value = total / rated;
  if (value <= 1.5) return { value, grade: A, rated };
  return { value, grade: value <= 2 ? B : C, rated };
}

/** A verdict needs at least half of its indicators. */
export function averageOfEnough(grades: Int8Array): PeriodResult | undefined {
  const average = averageGrades(grades);
  return (average?.rated ?? 0) * 2 >= grades.length ? average : undefined;
}

export function averageWithShares(grades: Int8Array): PeriodResult | undefined {
  const average = averageOfEnough(grades);
  if (!average) return undefined;
  const counts = [0, 0, 0];
  for (const grade of grades) if (grade !== UNGRADED) counts[grade]!++;
  const { value, grade, rated = 1 } = average;
  return { value, grade, rated, of: grades.length, shares: counts.map((count) => count / rated) };
}

/** Each indicator's grade over the years, then each verdict from those period grades. */
export function averageOverPeriod(inputs: PeriodInputs, verdicts: Record<string, string[]>): PeriodResults {
  const results: PeriodResults = new Map();
  const periodGrades = new Map<string, Int8Array>();
  for (const id of new Set(Object.values(verdicts).flat())) {
    const { grades } = inputs.series(id);
    const values = new Float64Array(inputs.townCount);
    const averaged = new Int8Array(inputs.townCount);
    for (let town = 0; town < values.length; town++) {
      const average = averageGrades(grades, inputs.firstRow(town), inputs.yearCount);
      values[town] = average?.value ?? NaN;
      averaged[town] = average?.grade ?? UNGRADED;
    }
    periodGrades.set(id, averaged);
    results.set(id, (town) => (values[town]! > 0 ? { value: values[town]!, grade: averaged[town]! } : undefined));
  }
  for (const [id, indicators] of Object.entries(verdicts)) {
    const columns = indicators.map((indicator) => periodGrades.get(indicator)!);
    const grades = new Int8Array(columns.length);
    const averages = [] as (PeriodResult | undefined)[];
    for (let town = 0; town < inputs.townCount; town++) {
      for (let index = 0; index < grades.length; index++) grades[index] = columns[index]![town]!;
      averages.push(averageWithShares(grades));
    }
    results.set(id, (town) => averages[town]);
  }
  return results;
}
