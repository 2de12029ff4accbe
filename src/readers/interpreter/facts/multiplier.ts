import { list, phrase } from '@/i18n/text';
import { roughNumber } from '../../decoding/numbers';
import { ASK_MULTIPLIER, type Question } from '../../questions';
import { quoted, type Clue } from '../clues';
import type { Column } from '../layout/columns';
import type { Surroundings } from './context';
import { assumed, open, setByUser, shownBy, type Fact } from './fact';

const namingMultiplier = (clues: Clue[]) => clues.filter(({ multipliers }) => multipliers.length > 0);

const severalMultipliers = (clues: Clue[]): Question => ({
  kind: 'unit',
  message: phrase(
    'Není jasné, zda jsou částky v Kč, v tisících, nebo v milionech ({clues}).',
    'It is not clear whether amounts are in Kč, thousands or millions ({clues}).',
    { clues: list(clues.slice(0, 3).map(quoted)) },
  ),
});

/** How many Kč a printed 1 stands for. `own` is the header of these very amounts. */
export function multiplierOfAmounts(own: Clue[][], around: Surroundings, answer: number | undefined): Fact<number> {
  const afar = [
    ...around.multipliers,
    ...(around.isStatutory ? [] : [...around.notes, around.sheetName, around.fileName]),
  ];
  const levels = [...own, around.header, afar, [...around.notes, around.sheetName], around.cover];
  const clues = levels.map(namingMultiplier).find((level) => level.length > 0) ?? [];
  const [multiplier, rival] = new Set(clues.flatMap(({ multipliers }) => multipliers));
  if (clues[0] && multiplier !== undefined && rival === undefined) return shownBy(multiplier, clues[0]);
  if (answer !== undefined) return setByUser(answer);
  return multiplier === undefined ? assumed(1) : open(severalMultipliers(clues), 1);
}

/** Every town and year of a table asks about the same columns. */
const sizes = new WeakMap<Column, number[]>();

function sizesOf(column: Column): number[] {
  const known = sizes.get(column) ?? column.contents.cells.map((cell) => Math.abs(roughNumber(cell)));
  sizes.set(column, known);
  return known;
}

function ratiosOf(top: Column, bottom: Column): number[] {
  const divisors = sizesOf(bottom);
  const ratios = sizesOf(top).map((size, row) => size / (divisors[row] ?? NaN));
  return ratios.filter((ratio) => ratio > 0 && ratio < Infinity);
}

/** The median, over the rows, of one column's amount against another's. */
export function middleRatio(top: Column, bottom: Column): number {
  const ratios = ratiosOf(top, bottom).sort((a, b) => a - b);
  return ratios[Math.floor(ratios.length / 2)] ?? NaN;
}

/** The power of 1,000 by which one column's amounts mostly exceed another's, or 1. */
export function stepBetween(larger: Column, smaller: Column): number {
  const ratios = ratiosOf(larger, smaller);
  const isMostly = (step: number) =>
    ratios.filter((ratio) => ratio > step / 8 && ratio < step * 8).length * 2 > ratios.length;
  return (ratios.length > 1 && [1000, 0.001].find(isMostly)) || 1;
}

/**
 * Budgets are often drawn up in thousands beside actual amounts in Kč, with only one of the two labelled.
 * A plan and its outcome are of one size, so the step between the columns tells the other's unit.
 */
export function multiplierBesidePlan(
  multiplier: Fact<number>,
  actual: Column,
  plan: Column | undefined,
  answer: number | undefined,
): Fact<number> {
  if (!plan || actual.header.multipliers.length > 0 || multiplier.source === 'user' || multiplier.source === 'open')
    return multiplier;
  const step = stepBetween(actual, plan);
  const [ofPlan] = plan.header.multipliers;
  if (ofPlan !== undefined && ofPlan / step >= 1) return shownBy(Math.round(ofPlan / step), plan.header);
  if (step === 1 || (step > 1 && multiplier.value === 1)) return multiplier;
  return answer === undefined ? open(ASK_MULTIPLIER, multiplier.value) : setByUser(answer);
}
