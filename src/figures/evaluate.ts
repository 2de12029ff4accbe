import type { Formula, NoDenominator } from './formula';

interface Columns {
  size: number;
  firstYear: number;
  yearCount: number;
  column(id: string): Float64Array;
}

function withoutDenominator(top: number, meaning: NoDenominator): number {
  if (Number.isNaN(top)) return NaN;
  switch (meaning) {
    case 'notRated':
      return NaN;
    case 'zero':
      return 0;
    case 'unbounded':
      return Infinity;
    case 'unboundedUnlessZero':
      return top <= 0 ? 0 : Infinity;
    case 'unboundedBySign':
      return top >= 0 ? Infinity : -Infinity;
  }
}

function addInto(result: Float64Array, values: Float64Array, sign: number): void {
  for (let row = 0; row < result.length; row++) result[row] = result[row]! + sign * values[row]!;
}

function multiplyInto(result: Float64Array, left: Float64Array, right: Float64Array): void {
  for (let row = 0; row < result.length; row++) result[row] = left[row]! * right[row]!;
}

function divideInto(
  result: Float64Array,
  top: Float64Array,
  bottom: Float64Array,
  scale: number,
  meaning: NoDenominator,
): void {
  for (let row = 0; row < result.length; row++) {
    const divisor = bottom[row]!;
    result[row] = divisor <= 0 ? withoutDenominator(top[row]!, meaning) : top[row]! / (divisor * scale);
  }
}

function lagInto(result: Float64Array, values: Float64Array, years: number, yearCount: number): void {
  if (years < result.length) result.set(values.subarray(0, result.length - years), years);
  for (let start = 0; start < result.length; start += yearCount)
    result.fill(NaN, start, start + Math.min(years, yearCount));
}

function mapInto(
  result: Float64Array,
  values: Float64Array,
  frame: Columns,
  apply: (value: number, year: number) => number,
): void {
  for (let row = 0; row < result.length; row++) {
    const value = values[row]!;
    result[row] = Number.isNaN(value) ? NaN : apply(value, frame.firstYear + (row % frame.yearCount));
  }
}

/** A formula's value for every row of a frame. The result may be the frame's own column: do not write to it. */
export function evaluate(formula: Formula, frame: Columns): Float64Array {
  if (formula.op === 'figure') return frame.column(formula.id);
  if (formula.op === 'named') return evaluate(formula.of, frame);

  const result = new Float64Array(frame.size);
  switch (formula.op) {
    case 'constant':
      result.fill(formula.value);
      break;
    case 'sum':
      for (const term of formula.plus) addInto(result, evaluate(term, frame), 1);
      for (const term of formula.minus) addInto(result, evaluate(term, frame), -1);
      break;
    case 'product':
      multiplyInto(result, evaluate(formula.left, frame), evaluate(formula.right, frame));
      break;
    case 'ratio':
      divideInto(
        result,
        evaluate(formula.top, frame),
        evaluate(formula.bottom, frame),
        formula.bottomScale,
        formula.noDenominator,
      );
      break;
    case 'positivePart':
      mapInto(result, evaluate(formula.of, frame), frame, (value) => Math.max(0, value));
      break;
    case 'lag':
      lagInto(result, evaluate(formula.of, frame), formula.years, frame.yearCount);
      break;
    case 'rule':
      mapInto(result, evaluate(formula.of, frame), frame, formula.apply);
  }
  return result;
}
