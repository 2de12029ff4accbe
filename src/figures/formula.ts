import type { Unit } from '@/i18n/format';
import type { Text } from '@/i18n/text';
import { FIGURE_IDS, type FigureId } from './catalogue';

/** What a ratio means when its denominator is zero or negative. */
export type NoDenominator =
  | 'notRated'
  | 'zero'
  | 'unbounded'
  /** Nothing over nothing is 0; something over nothing is unbounded. */
  | 'unboundedUnlessZero'
  /** Unbounded in the direction of the numerator, zero counting as positive. */
  | 'unboundedBySign';

/** Written once, then evaluated, printed and traced. */
export type Formula =
  | { op: 'figure'; id: FigureId }
  | { op: 'constant'; value: number }
  | { op: 'sum'; plus: Formula[]; minus: Formula[] }
  | { op: 'product'; left: Formula; right: Formula }
  | { op: 'ratio'; top: Formula; bottom: Formula; noDenominator: NoDenominator; bottomScale: number }
  | { op: 'positivePart'; of: Formula }
  | { op: 'lag'; of: Formula; years: number }
  | { op: 'named'; of: Formula; name: Text; unit: Unit }
  /** A look-up such as a points table; `wording` has `{x}` where the argument goes. */
  | { op: 'rule'; of: Formula; wording: Text; apply: (value: number, year: number) => number };

export const figure = Object.fromEntries(FIGURE_IDS.map((id) => [id, { op: 'figure', id }])) as Record<
  FigureId,
  Formula
>;

export const constant = (value: number): Formula => ({ op: 'constant', value });
export const sum = (...plus: Formula[]): Formula => ({ op: 'sum', plus, minus: [] });
export const minus = (from: Formula, ...taken: Formula[]): Formula => ({ op: 'sum', plus: [from], minus: taken });
export const product = (left: Formula, right: Formula): Formula => ({ op: 'product', left, right });
export const times = (factor: number, of: Formula): Formula => product(constant(factor), of);
export const positivePart = (of: Formula): Formula => ({ op: 'positivePart', of });
export const yearsAgo = (years: number, of: Formula): Formula => ({ op: 'lag', of, years });
export const named = (name: Text, unit: Unit, of: Formula): Formula => ({ op: 'named', of, name, unit });

/**
 * One division of two whole numbers is correctly rounded, so a value exactly on a limit equals that limit.
 * Keep it so: multiply the numerator, as in `ratio(times(12, a), b)`, not the quotient.
 */
export const ratio = (top: Formula, bottom: Formula, noDenominator: NoDenominator = 'notRated'): Formula => ({
  op: 'ratio',
  top,
  bottom,
  noDenominator,
  bottomScale: 1,
});

/** Kč a head, from haléře. */
export const perHead = (amount: Formula): Formula => ({
  op: 'ratio',
  top: amount,
  bottom: figure.population,
  noDenominator: 'notRated',
  bottomScale: 100,
});

export const growth = (of: Formula): Formula => ratio(minus(of, yearsAgo(1, of)), yearsAgo(1, of));

export const rule = (wording: Text, of: Formula, apply: (value: number, year: number) => number): Formula => ({
  op: 'rule',
  of,
  wording,
  apply,
});

export function operandsOf(formula: Formula): Formula[] {
  switch (formula.op) {
    case 'figure':
    case 'constant':
      return [];
    case 'sum':
      return [...formula.plus, ...formula.minus];
    case 'product':
      return [formula.left, formula.right];
    case 'ratio':
      return [formula.top, formula.bottom];
    default:
      return [formula.of];
  }
}

export const figuresIn = (formula: Formula): FigureId[] =>
  formula.op === 'figure' ? [formula.id] : operandsOf(formula).flatMap(figuresIn);

/** A figure or a named quantity, as a formula uses it: in its own year or an earlier one. */
export interface Term {
  formula: Extract<Formula, { op: 'figure' | 'named' }>;
  lag: number;
}

/** The distinct terms of a formula, without looking inside named ones. */
export function termsOf(formula: Formula, lag = 0): Term[] {
  if (formula.op === 'figure' || formula.op === 'named') return [{ formula, lag }];
  const terms = operandsOf(formula).flatMap((operand) =>
    termsOf(operand, lag + (formula.op === 'lag' ? formula.years : 0)),
  );
  return terms.filter(
    (term, index) => terms.findIndex((other) => other.formula === term.formula && other.lag === term.lag) === index,
  );
}
