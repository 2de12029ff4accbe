// The loops over all town-years. Each is a small function of its own, which the engine compiles early and once.
import type { Frame } from '@/figures/frame';
import { gradeWithin, UNGRADED, type Limits, type Scale } from './grades';
import type { Basis, Series, Verdict } from './method';

export function fillGaps(values: Float64Array, fallback: Float64Array): Float64Array {
  for (let row = 0; row < values.length; row++) if (Number.isNaN(values[row])) values[row] = fallback[row]!;
  return values;
}

export function turnToCrowns(values: Float64Array): Float64Array {
  for (let row = 0; row < values.length; row++) values[row] = values[row]! / 100;
  return values;
}

export function gradeColumn(values: Float64Array, limitsByYear: Limits[], scale: Scale): Int8Array {
  const grades = new Int8Array(values.length);
  for (let row = 0, year = 0; row < values.length; row++) {
    const value = values[row]!;
    grades[row] = Number.isNaN(value) ? UNGRADED : gradeWithin(value, limitsByYear[year]!, scale);
    if (++year === limitsByYear.length) year = 0;
  }
  return grades;
}

function gather(grades: Int8Array, columns: Int8Array[], row: number): void {
  for (let index = 0; index < grades.length; index++) grades[index] = columns[index]![row]!;
}

export function decideColumn(
  { decide, choose }: Verdict,
  sources: Series[],
  indicatorCount: number,
  frame: Frame,
): Series {
  const gradeColumns = sources.map((source) => source.grades);
  let current = 0;
  const inputs = {
    year: 0,
    grades: new Int8Array(sources.length),
    value: (index: number) => sources[index]!.values[current]!,
  };
  const inputsOf = (row: number) => {
    gather(inputs.grades, gradeColumns, (current = row));
    inputs.year = frame.yearOf(row);
    return inputs;
  };
  const decideRow = (row: number) => (frame.present[row] ? decide(inputsOf(row)) : undefined);

  const values = new Float64Array(frame.size);
  const grades = new Int8Array(frame.size);
  for (let row = 0; row < values.length; row++) {
    const decision = decideRow(row);
    values[row] = decision?.value ?? NaN;
    grades[row] = decision ? decision.grade : UNGRADED;
  }

  const basis = (row: number): Basis => {
    const decision = decideRow(row);
    if (!decision) return { rated: 0, of: 0 };
    const known = sources.map((source) => source.basis?.(row).rated ?? Number(!Number.isNaN(source.values[row])));
    return { rated: decision.rated ?? known.reduce((a, b) => a + b, 0), of: decision.of ?? indicatorCount };
  };
  return { values, grades, basis, choice: (row) => choose?.(inputsOf(row)) };
}
