import { fold } from '@/i18n/text';
import type { Ico } from '@/statements/identity';
import { isBlank, isPercentage, type CellValue, type NumberColumn } from '../../decoding/numbers';
import { toHeldAmount } from '../../opened-statement';
import { refusal } from '../../refusal';
import type { Piece } from '../piece';
import { parseChoice, type NamedFigure } from '../words/figure-names';

/** Figures of one town and period, as a table gives them: money in haléře, NaN for an empty cell. */
export interface FigureSet {
  piece: Piece;
  /** Where the row gives its own town. */
  ico?: Ico;
  name?: string;
  /** The row that holds them all, in a table of figures. */
  row?: number;
  values: Record<string, number>;
  /** The coarsest rounding of its amounts, in haléře. */
  grain: number;
  /** A row or a note says that transfers between the town's own accounts are in, but not how much they are. */
  hidesTransfers?: boolean;
  /** Classes under a loose name, such as "Dotace", beside rows that we do not know and that may be more of them. */
  doubtful?: string[];
}

export interface FiguresContent {
  kind: 'figures';
  sets: FigureSet[];
}

/** A figure before consolidation, and after it, go under ids of their own until they are reconciled. */
export const idOf = ({ id, consolidation }: NamedFigure): string => (consolidation ? `${id} ${consolidation}` : id);

/** How many decimal places a figure can sensibly have, which tells 1.234 from 1,234. */
export function decimalsOf({ unit }: NamedFigure, multiple: number): number {
  if (unit === 'count') return 0;
  return unit === 'czk' && multiple === 1 ? 2 : Infinity;
}

/** No town owes a hundred crowns: under such a name, small numbers are percentages. */
const LARGEST_PERCENTAGE = 200;
const mayBeRatio = (label: string) => /zadluzenost|dluhova sluzba/.test(fold(label)) && !/kc/.test(fold(label));

export const isRatioInPlaceOfMoney = (
  figure: NamedFigure,
  label: string,
  cells: (CellValue | undefined)[],
  multiple: number,
  rough: (cell: CellValue | undefined) => number,
): boolean => {
  const filled = cells.filter((cell) => !isBlank(cell));
  if (figure.unit !== 'czk' || filled.length === 0) return false;
  const areSmall =
    filled.every((cell) => Math.abs(rough(cell)) <= LARGEST_PERCENTAGE) && filled.some((cell) => rough(cell) !== 0);
  return filled.some(isPercentage) || (mayBeRatio(label) && multiple < 1e6 && areSmall);
};

/** `multiple` is how many Kč a printed 1 stands for. */
export function valueOfFigure(
  cell: CellValue | undefined,
  figure: NamedFigure,
  numbers: NumberColumn,
  multiple: number,
): number {
  const { choices, isFigure, unit, id } = figure;
  if (choices && (!isBlank(cell) || choices.some((choice) => choice.id === String(cell).trim())))
    return parseChoice(cell ?? '', choices);
  if (!isFigure && typeof cell === 'string' && /^\s*max\s*$/i.test(cell)) return Infinity;
  const value = numbers.parse(cell);
  if (value === undefined) return NaN;
  if (id === 'population' && value < 0)
    throw refusal('Počet obyvatel nemůže být záporný.', 'A population cannot be negative.');
  if (unit !== 'czk') return value;
  return isFigure ? toHeldAmount(value, multiple * 100) : value * multiple;
}
