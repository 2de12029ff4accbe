import { A, B, C, UNGRADED } from '../grades';
import type { PeriodInputs, PeriodResult, PeriodResults } from '../method';

export interface Average extends PeriodResult {
  rated: number;
  of: number;
  shares: number[];
}

/** A = 1, B = 2, C = 3. The source states no cut points; these reproduce its whole table. */
export function averageGrades(grades: ArrayLike<number>, from = 0, count = grades.length): Average | undefined {
  let [a, b, c] = [0, 0, 0];
  for (let at = from; at < from + count; at++) {
    const grade = grades[at];
    if (grade === A) a++;
    else if (grade === B) b++;
    else if (grade === C) c++;
  }
  const rated = a + b + c;
  if (rated === 0) return undefined;
  const value = (a + 2 * b + 3 * c) / rated;
  return {
    value,
    grade: value <= 1.5 ? A : value <= 2 ? B : C,
    rated,
    of: count,
    shares: [a / rated, b / rated, c / rated],
  };
}

/** A verdict needs at least half of its indicators. */
export function averageOfEnough(grades: ArrayLike<number>): Average | undefined {
  const average = averageGrades(grades);
  return average && average.rated * 2 >= average.of ? average : undefined;
}

/** Each indicator's grade over the years, then each verdict from those period grades. */
export function averageOverPeriod(inputs: PeriodInputs, verdicts: Record<string, string[]>): PeriodResults {
  const results: PeriodResults = new Map();
  const towns = Array.from({ length: inputs.townCount }, (_, town) => town);
  for (const id of new Set(Object.values(verdicts).flat())) {
    const { grades } = inputs.series(id);
    results.set(
      id,
      towns.map((town) => {
        const average = averageGrades(grades, inputs.firstRow(town), inputs.yearCount);
        return average && { value: average.value, grade: average.grade };
      }),
    );
  }
  for (const [id, indicators] of Object.entries(verdicts)) {
    const columns = indicators.map((indicator) => results.get(indicator) ?? []);
    results.set(
      id,
      towns.map((town) => averageOfEnough(columns.map((column) => column[town]?.grade ?? UNGRADED))),
    );
  }
  return results;
}
