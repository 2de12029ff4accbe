import { fold } from '@/i18n/text';
import { isYear } from '@/statements/identity';
import { isBlank, isPercentage, roughNumber, type CellValue } from '../../decoding/numbers';
import { digitsIn, isSurelyParagraph, itemCodeIn } from '../rows/codes';
import { multiplierMentions } from '../words/multiplier-words';
import { dataRowsOf, type Block } from './blocks';
import { isAmountCell } from './row-shapes';

/** What a column holds, each kind as a share of its filled cells. */
export interface Contents {
  /** A sample of its cells, the same rows for every column. */
  cells: (CellValue | undefined)[];
  filled: number;
  numbers: number;
  percentages: number;
  /** Codes that are, or could be, items. */
  items: number;
  /** Whole numbers of four digits, or 0. */
  codes: number;
  lineCodes: number;
  years: number;
  multipliers: number;
}

const SAMPLE_ROWS = 400;
const LINE_CODE = /^\s*([A-D]\.|[IV]+\.|[A-D]$|(AKTIVA|PASIVA)( CELKEM)?$)/i;

function sampleOf(rows: readonly number[]): readonly number[] {
  const step = Math.ceil(rows.length / SAMPLE_ROWS);
  return rows.filter((_, index) => index % step === 0);
}

function isItem(cell: CellValue): boolean {
  const code = itemCodeIn(cell);
  if (code?.item !== undefined) return !isSurelyParagraph(code.item);
  return code !== undefined && /^\d+x+|^t[řr](\.|[íi]da) ?\d$/i.test(String(cell));
}

const isCode = (cell: CellValue) => /^(\d{4}|0)$/.test(digitsIn(cell) ?? '') && !/[.,]\d\d?$/.test(String(cell));
const startsWithYear = (cell: CellValue) => isYear(Number(/^\D{0,12}(\d{4})(?![\d,]|\.\d)/.exec(String(cell))?.[1]));

function isMultiplier(cell: CellValue): boolean {
  if (typeof cell !== 'string' || cell.length > 20) return false;
  const { multipliers, rest } = multiplierMentions(fold(cell));
  return multipliers.length > 0 && !/[a-z\d]/.test(rest);
}

export function contentsOfColumns(block: Block): Contents[] {
  const rows = sampleOf(dataRowsOf(block)).map((row) => block.sheet.rows[row] ?? []);
  const width = Math.max(block.headerCells.length, ...rows.map((row) => row.length));
  return Array.from({ length: width }, (_, column) => {
    const cells = rows.map((row) => row[column]);
    const filled = cells.filter((cell): cell is CellValue => !isBlank(cell));
    const share = (test: (cell: CellValue) => boolean) => filled.filter(test).length / (filled.length || 1);
    return {
      cells,
      filled: filled.length,
      numbers: share(isAmountCell),
      percentages: share(isPercentage),
      items: share(isItem),
      codes: share(isCode),
      lineCodes: share((cell) => LINE_CODE.test(String(cell))),
      years: share(startsWithYear),
      multipliers: share(isMultiplier),
    };
  });
}

const FEWEST_WITNESSES = 2;

/** Whether nearly every row that has all the numbers bears a relation out. */
function holdsBetween(columns: Contents[], relation: (values: number[]) => boolean | undefined): boolean {
  const verdicts = (columns[0]?.cells ?? []).flatMap(
    (_, row) => relation(columns.map(({ cells }) => roughNumber(cells[row]))) ?? [],
  );
  return (
    verdicts.length >= Math.min(FEWEST_WITNESSES, columns[0]?.cells.length || 1) &&
    verdicts.filter(Boolean).length >= verdicts.length * 0.8
  );
}

/** One column is another as a percentage, or a fraction, of a third. */
export const isShareOf = (share: Contents, part: Contents, whole: Contents): boolean =>
  [100, 1].some((scale) =>
    holdsBetween([share, part, whole], ([value = NaN, top = NaN, bottom = NaN]) => {
      if (!value || !top || !bottom) return undefined;
      return Math.abs(value - (scale * top) / bottom) <= scale * 0.006;
    }),
  );

export const isDifferenceOf = (difference: Contents, from: Contents, less: Contents): boolean =>
  holdsBetween([difference, from, less], ([value = NaN, a = NaN, b = NaN]) =>
    value && a && b ? Math.abs(value - (a - b)) <= 1 : undefined,
  );

export const isSumOf = (total: Contents, parts: Contents[]): boolean =>
  holdsBetween([total, ...parts], ([value = NaN, ...rest]) =>
    value ? Math.abs(value - rest.reduce((sum, part) => sum + (part || 0), 0)) <= 1 : undefined,
  );
