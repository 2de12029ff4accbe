import { fold } from '@/i18n/text';
import { sideOfItem, type Side } from '@/statements/budget';
import { rowText } from '../../cells/grid';
import { isBlank, isNumeric, type CellValue } from '../../decoding/numbers';
import { clueOf, placeOfCell } from '../clues';
import { sideHeadedBy } from '../facts/context';
import { columnWith, holdsAmounts } from '../layout/columns';
import type { Piece, Table } from '../piece';
import { totalNamed } from '../words/total-words';
import type { RowAmounts } from './amounts';
import { digitsIn, itemCodeIn, pairIn } from './codes';
import { partMixedCodes } from './mixed-codes';

/** A row of a budget table, before it is known whether it counts. */
export interface BudgetLine extends RowAmounts {
  row: number;
  /** Folded. */
  label: string;
  item?: number;
  /** The leading digits of a class or a group of items. */
  group?: string;
  paragraph?: number;
  /** What stands under "Položka" and is no code. */
  stray?: CellValue;
  /** A heading with no amounts. */
  isText: boolean;
  side?: Side;
}

const noAmounts = (): RowAmounts => ({ amounts: [0, 0, 0], isBlank: true });

/** A cell merged downwards holds for each row that it covers. */
function cellReader({ sheet }: Table, column: number): (row: number) => CellValue | undefined {
  const covered = new Map<number, CellValue | undefined>();
  for (const { top, bottom, left, right } of sheet.merges)
    if (left === column && right === column)
      for (let row = top; row <= Math.min(bottom, sheet.rows.length); row++) covered.set(row, sheet.rows[top]?.[left]);
  return (row) => covered.get(row) ?? sheet.rows[row]?.[column];
}

function paragraphIn(cell: CellValue | undefined): number | undefined {
  const digits = digitsIn(cell);
  const isWhole =
    digits !== undefined && (digits.length === 4 || Number(digits) === 0) && !/\d[xX*]/.test(String(cell));
  return isWhole ? Number(digits) : undefined;
}

/** Sides are told by headings, by the items around a row, and by the total that closes them. */
function assignSides(lines: BudgetLine[], piece: Piece): void {
  const ownSide = (line: BudgetLine) => {
    const code =
      line.item ?? (line.group && line.paragraph !== undefined ? Number(line.group.padEnd(4, '0')) : undefined);
    return code === undefined ? line.side : sideOfItem(code);
  };
  const totalOf = (line: BudgetLine) => (line.item === undefined && !line.isText ? totalNamed(line.label) : undefined);
  let side = piece.side ?? lines.map((line) => ownSide(line) ?? totalOf(line)?.side).find(Boolean);
  lines.forEach((line, index) => {
    const total = totalOf(line);
    side = piece.series?.side ?? ownSide(line) ?? total?.side ?? side;
    line.side = ownSide(line) ?? side;
    const closes = total && !total.isBare && lines[index - 1]?.side === side && !lines[index - 1]?.isText;
    if (closes && !piece.series?.side) side = side === 'revenue' ? 'expenditure' : undefined;
  });
}

export function budgetLinesOf(piece: Piece, amountsOf: (row: number) => RowAmounts): BudgetLine[] {
  const { table } = piece;
  const { sheet, block, columns } = table;
  const itemColumn = columnWith(
    columns.filter(({ contents }) => contents.filled > 0),
    'item',
    'either',
  );
  const paragraphColumn = columnWith(columns, 'paragraph');
  const itemCellIn = cellReader(table, itemColumn?.index ?? -1);
  const paragraphCellIn = cellReader(table, paragraphColumn?.index ?? -1);
  const lastAmount = Math.max(...columns.filter(holdsAmounts).map(({ index }) => index));
  const labelled = columns.filter(
    (column) =>
      !holdsAmounts(column) &&
      ['item', 'either', 'paragraph', 'code', 'name', 'ignored', 'year', 'ico'].includes(column.role),
  );
  const leading = labelled.filter(({ index }) => index < lastAmount);
  const labelColumns = leading.length > 0 ? leading : labelled;

  const lines = piece.rows.map((row): BudgetLine => {
    const cells = sheet.rows[row] ?? [];
    const words = labelColumns
      .map(({ index }) => cells[index] ?? '')
      .filter((cell) => typeof cell === 'string' && !isBlank(cell) && !isNumeric(cell));
    const label = fold(words.join(' '));
    const itemCell = itemCellIn(row);
    const code = itemCodeIn(itemCell);
    const pair = pairIn(itemCell) ?? pairIn(paragraphCellIn(row));
    const paragraph = pair ? Number(pair.paragraph) : paragraphIn(paragraphCellIn(row));
    const isText = block.shapes[row] !== 'data';
    const side = isText
      ? sideHeadedBy(clueOf(rowText(cells.slice(block.columns.from, block.columns.to + 1)), placeOfCell(sheet, row, 0)))
      : undefined;
    const { amounts, isBlank: hasNoAmounts, damage } = isText ? noAmounts() : amountsOf(row);
    const stray = !code && !isBlank(itemCell) && isNumeric(itemCell) && Number(itemCell) !== 0 ? itemCell : undefined;
    const { item, group } = code ?? {};
    // No spreading: lines of one shape are several times quicker to go through.
    return { row, label, item, group, paragraph, stray, isText, side, amounts, isBlank: hasNoAmounts, damage };
  });
  partMixedCodes(lines, {
    isMixed: itemColumn?.role === 'either',
    hasParagraphs: Boolean(paragraphColumn?.contents.filled),
  });
  assignSides(lines, piece);
  return lines;
}
