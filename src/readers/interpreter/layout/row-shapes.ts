import { fold } from '@/i18n/text';
import { isYear } from '@/statements/identity';
import type { Row } from '../../cells/grid';
import { isBlank, isNumeric, type CellValue } from '../../decoding/numbers';
import { amountWordOf, keyWordOf } from '../words/column-words';
import { figureNamed } from '../words/figure-names';
import { periodMentions } from '../words/period-words';

/** `label` says one thing about the whole table, such as "IČO | 99000101"; `years` may head columns. */
export type RowShape = 'empty' | 'text' | 'label' | 'years' | 'data';

const FACT_LABEL =
  /^(ico?|dic|rok|year|ucetni rok|(za )?obdobi|mesic|strana|str|stranka|list|datum|dne|cas|okres|nuts|ucs|obec|town|mesto|nazev|tel|telefon|psc)\W*$/;
const ROW_KEYS = /^(ico?|obec|town|mesto|rok|year|mesic|month)\W*$/;

export const filledIn = (row: Row): CellValue[] => row.filter((cell) => !isBlank(cell));
const isFactLabel = (cell: CellValue | undefined) =>
  typeof cell === 'string' && cell.length < 16 && !/^\d/.test(cell) && FACT_LABEL.test(fold(cell));

/** "2024", 2024 or "2 024"; also "12/2024" and a date, which a cell never holds as an amount. */
const isYearCell = (cell: CellValue) =>
  isYear(Number(String(cell).replace(/^(\d)[ .,\u00a0](\d{3})$|[.,]0+$/, '$1$2')));
const isDateCell = (cell: CellValue) =>
  typeof cell === 'string' && /^\s*(\d{1,2}\. ?)?\d{1,2}\. ?(19|20)\d\d\s*$/.test(cell);

export const isAmountCell = (cell: CellValue | undefined): boolean => isNumeric(cell) && !isDateCell(cell ?? '');

/** "a | b | 1 | 2 | 3" under a statutory header. */
function isColumnNumbering(cells: CellValue[]): boolean {
  const numbers = cells.filter(isNumeric).map(Number);
  const letters = cells.filter((cell) => !isNumeric(cell));
  const counts = numbers.every((number, index) => number < 20 && number === (numbers[0] ?? 0) + index);
  const isLettered = letters.length > 0 && letters.every((cell) => /^(text|[a-z]|\d ?[:/=].*)$/i.test(String(cell)));
  return (
    counts &&
    (letters.length === 0
      ? numbers.length > 2 && numbers[0] === 1
      : isLettered && (numbers.length > 1 || letters.length > 1))
  );
}

/** Amounts can look like years, but do not count up one by one beside a label that heads a column. */
function isYearRow(cells: CellValue[], numbers: CellValue[]): boolean {
  if (!numbers.every(isYearCell)) return false;
  const years = numbers.map((cell) => Number(String(cell).replace(/[.,]0+$|\D/g, '')));
  const steps = years.slice(1).map((year, index) => year - (years[index] ?? 0));
  const [first] = cells;
  if (steps.length > 0 && steps.every((step) => step === steps[0] && Math.abs(step) === 1)) return true;
  if (first === numbers[0])
    return (
      cells.slice(1).every((cell) => isYearCell(cell) || namesColumn(cell) || !/\d/.test(String(cell))) &&
      years.length + cells.length > 2
    );
  const isHeaded =
    cells.some((cell) => !isNumeric(cell) && namesColumn(cell)) || /\b(tis|mil|kc)\b/.test(fold(String(first)));
  return isHeaded && !(figureNamed(first) && !amountWordOf([String(first)]));
}

function namesColumn(cell: CellValue): boolean {
  if (typeof cell !== 'string' || cell.length > 80) return false;
  return keyWordOf(cell) !== undefined || amountWordOf([cell]) !== undefined;
}

function namesTown([label, name, ...rest]: CellValue[]): boolean {
  const isPair = name !== undefined && rest.length === 0;
  return isPair && /^(obec|town)\W*$/i.test(String(label)) && !namesColumn(name) && !figureNamed(name);
}

const isUnderLabels = (cells: CellValue[], above: CellValue[]) =>
  above.length > 1 && above.length >= cells.length && above.every(isFactLabel);

function shapeOf(row: Row, above: Row): RowShape {
  const cells = filledIn(row);
  if (cells.length === 0) return 'empty';
  const numbers = cells.filter(isAmountCell);
  if (numbers.length === 0) return namesTown(cells) ? 'label' : 'text';
  if (isUnderLabels(cells, filledIn(above))) return 'label';
  if (isFactLabel(cells[0])) {
    const isRowOfKeys = ROW_KEYS.test(fold(String(cells[0]))) && cells.slice(1).every(isNumeric) && cells.length > 2;
    if (isRowOfKeys) return 'years';
    if (!isYearRow(cells, numbers) || cells.length <= 2 || cells.slice(1).some(isFactLabel)) return 'label';
  }
  if (isYearRow(cells, numbers)) return 'years';
  if (isColumnNumbering(cells)) return 'empty';
  return cells.length > 1 ? 'data' : 'text';
}

const isLarge = (cell: CellValue | undefined) =>
  typeof cell === 'number' ? Math.abs(cell) > 2100 : cell !== undefined && cell.length > 4 && /^-?\d{5}/.test(cell);

/** Most rows of a long table are plainly data, and are told by their last cells alone. */
function isPlainlyData(row: Row): boolean {
  let large = 0;
  for (let at = row.length - 1; at >= 0 && large <= 2; at--) if (isLarge(row[at])) large++;
  return large > 2;
}

export function shapesOf(rows: Row[]): RowShape[] {
  return rows.map((row, index) =>
    isPlainlyData(row) && !isFactLabel(row[0]) ? 'data' : shapeOf(row, rows[index - 1] ?? []),
  );
}

/** How many of a row's cells read as the name of a column. */
export function headerWordsIn(row: Row): number {
  const isPeriod = (cell: CellValue) =>
    String(cell).length < 30 && periodMentions(fold(String(cell))).mentions.length > 0;
  return filledIn(row).filter((cell) => namesColumn(cell) || figureNamed(cell) || isPeriod(cell)).length;
}
