import type { Formula, NoDenominator } from './formula';

interface Columns {
  size: number;
  firstYear: number;
  yearCount: number;
  column(id: string): Float64Array;
}

function withoutDenominator(top: number, meaning: Exclude<NoDenominator, 'notRated'>): number {
  if (Number.isNaN(top)) return NaN;
  switch (meaning) {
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

function scaleInto(result: Float64Array, values: Float64Array, factor: number): void {
  for (let row = 0; row < result.length; row++) result[row] = factor * values[row]!;
}

function multiplyInto(result: Float64Array, left: Float64Array, right: Float64Array): void {
  for (let row = 0; row < result.length; row++) result[row] = left[row]! * right[row]!;
}

/** The commonest ratio. It looks its scale up, because zeros come too irregularly for a branch to be predicted. */
function divideOrUnknownInto(result: Float64Array, top: Float64Array, bottom: Float64Array, scale: number): void {
  const scales = Float64Array.of(NaN, scale);
  for (let row = 0; row < result.length; row++) result[row] = top[row]! / (bottom[row]! * scales[+(bottom[row]! > 0)]!);
}

function divideInto(
  result: Float64Array,
  top: Float64Array,
  bottom: Float64Array,
  scale: number,
  meaning: NoDenominator,
): void {
  if (meaning === 'notRated') return divideOrUnknownInto(result, top, bottom, scale);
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

/** Touching new memory costs more than the arithmetic, so columns of intermediate results are used again. */
const spareColumns = new WeakMap<Columns, Float64Array[]>();

const isComputed = (formula: Formula): boolean =>
  formula.op === 'named' ? isComputed(formula.of) : formula.op !== 'figure';

/** A formula's value for every row of a frame. The result may be the frame's own column: do not write to it. */
export function evaluate(formula: Formula, frame: Columns): Float64Array {
  if (formula.op === 'figure') return frame.column(formula.id);
  if (formula.op === 'named') return evaluate(formula.of, frame);

  const spares = spareColumns.get(frame) ?? [];
  spareColumns.set(frame, spares);
  const borrowed: Float64Array[] = [];
  const operand = (part: Formula) => {
    const values = evaluate(part, frame);
    if (isComputed(part)) borrowed.push(values);
    return values;
  };

  const result = spares.pop() ?? new Float64Array(frame.size);
  switch (formula.op) {
    case 'constant':
      result.fill(formula.value);
      break;
    case 'sum':
      result.fill(0);
      for (const term of formula.plus) addInto(result, operand(term), 1);
      for (const term of formula.minus) addInto(result, operand(term), -1);
      break;
    case 'product':
      if (formula.left.op === 'constant') scaleInto(result, operand(formula.right), formula.left.value);
      else multiplyInto(result, operand(formula.left), operand(formula.right));
      break;
    case 'ratio':
      divideInto(result, operand(formula.top), operand(formula.bottom), formula.bottomScale, formula.noDenominator);
      break;
    case 'positivePart':
      mapInto(result, operand(formula.of), frame, (value) => Math.max(0, value));
      break;
    case 'lag':
      lagInto(result, operand(formula.of), formula.years, frame.yearCount);
      break;
    case 'rule':
      mapInto(result, operand(formula.of), frame, formula.apply);
  }
  spares.push(...borrowed);
  return result;
}

/** The same, in a column that the caller may write to. */
export const evaluateToOwn = (formula: Formula, frame: Columns): Float64Array =>
  isComputed(formula) ? evaluate(formula, frame) : evaluate(formula, frame).slice();
