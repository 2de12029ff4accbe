import { join, text, type Text } from '@/i18n/text';
import type { Ico } from '@/statements/identity';
import { columnLetter, lineNumberOf } from '../cells/sheet';
import type { CellValue } from '../decoding/numbers';
import type { Fact } from '../interpreter/facts/fact';
import type { Column, Shape } from '../interpreter/layout/columns';
import type { Mark, Piece, Table, Tally } from '../interpreter/piece';
import type { Nature } from '../interpreter/facts/basis';
import { COLUMN_CHOICES, type ColumnChoice, type TableChoices } from '../questions';

export type FactView<Value> = Pick<Fact<Value>, 'value' | 'source' | 'proof'>;

export interface PieceView {
  id: string;
  /** The letter of its column of amounts. */
  column?: string;
  firstLine: number;
  ico: FactView<Ico>;
  year: FactView<number>;
  month: FactView<number>;
  multiplier: FactView<number>;
  basis: FactView<Nature>;
  tallies: Tally[];
  passedOver?: Text;
}

export interface RowView {
  index: number;
  number: number;
  isData: boolean;
  /** A row that is neither data nor header is one line of text. */
  cells: CellValue[];
  mark: Mark | 'title' | 'header' | 'text';
}

/** A table as the review step shows it: the sheet itself, and what each part of it was taken as. */
export interface TableView {
  id: string;
  name: Text;
  shape: Shape;
  /** `role` is nothing for a column that is neither read nor known to be of no use; a minor one can be hidden. */
  columns: { index: number; letter: string; role?: ColumnChoice; isRead: boolean; isMinor: boolean }[];
  rows: RowView[];
  /** How many more rows it has than are shown. */
  rowsBeyond: number;
  pieces: PieceView[];
  choices: TableChoices;
  isUsed: boolean;
  needsAnswer: boolean;
  /** Something is unknown only because it does not show itself to be the whole budget. */
  mayBeWhole: boolean;
}

const MOST_TABLES = 40;
const MOST_ROWS = 3000;
const MOST_COLUMNS = 40;
const MOST_PIECES = 24;
const TITLE_ROWS = 6;
const LONGEST_CELL = 120;

function roleOf(column: Column, isRead: boolean): ColumnChoice | undefined {
  const { role, figure } = column;
  if (figure) return `figure.${figure.id}`;
  if (role === 'amount' || role === 'unnamed') return isRead ? 'actual' : undefined;
  const shown = { either: 'item', current: 'net' }[role as string] ?? role;
  return COLUMN_CHOICES.find((choice) => choice === shown) ?? 'ignored';
}

const isMinor = (column: Column) =>
  !column.isChosen &&
  (roleOf(column, false) === 'ignored' ||
    (column.role === 'name' && column.contents.filled * 5 < column.contents.cells.length));

const viewOfFact = <Value>({ value, source, proof }: Fact<Value>): FactView<Value> => ({
  value: source === 'open' ? undefined : value,
  source,
  proof,
});

function viewOfPiece({ id, table, rows, series, facts, tallies, passedOver }: Piece): PieceView {
  return {
    id,
    firstLine: lineNumberOf(table.sheet, rows[0] ?? 0),
    column: series && columnLetter(series.essential.index),
    ico: viewOfFact({ ...facts.owner, value: facts.owner.value?.ico }),
    year: viewOfFact(facts.year),
    month: viewOfFact(facts.month),
    multiplier: viewOfFact(facts.multiplier),
    basis: viewOfFact(facts.basis),
    tallies,
    passedOver,
  };
}

function nameOf({ document, sheet, block }: Table, tables: Table[]): Text {
  const hasSiblings = tables.some((other) => other.sheet === sheet && other.block !== block);
  const first = lineNumberOf(sheet, block.header[0] ?? block.body[0] ?? 0);
  const from = block.columns.from > 0 ? `${columnLetter(block.columns.from)}${first}` : first;
  const parts = [
    document.name !== document.fileName && document.fileName,
    sheet.name.trim(),
    hasSiblings && text(`od řádku ${from}`, `from line ${from}`),
  ].filter((part): part is string | Text => Boolean(part));
  return parts.length > 0 ? join(parts, ', ') : text(document.fileName, document.fileName);
}

function viewOf(table: Table, tables: Table[]): TableView {
  const { sheet, block, marks, pieces, choices } = table;
  const read = new Set(
    pieces.filter(({ facts }) => facts.basis.value === 'actual').map(({ series }) => series?.essential),
  );
  const columns = table.columns
    .filter(({ contents, header }) => contents.filled > 0 || header.text)
    .slice(0, MOST_COLUMNS);
  const isHeader = (row: number) => block.header.includes(row) || block.repeatedHeader.has(row);
  const markOf = (row: number): RowView['mark'] => {
    if (isHeader(row)) return 'header';
    if (block.shapes[row] !== 'data') return block.title.includes(row) ? 'title' : 'text';
    return choices.rows?.[row] === 'skip' ? 'passed' : (marks.get(row) ?? (table.question ? 'text' : 'passed'));
  };
  const shown = (cell: CellValue = '') => (typeof cell === 'string' ? cell.slice(0, LONGEST_CELL) : cell);
  const rowOf = (index: number): RowView => {
    const cells = sheet.rows[index] ?? [];
    const mark = markOf(index);
    const isLine = block.shapes[index] !== 'data' && mark !== 'header';
    return {
      index,
      number: lineNumberOf(sheet, index),
      mark,
      isData: block.shapes[index] === 'data',
      cells: isLine
        ? [shown(cells.filter((cell) => cell !== '').join(' '))]
        : columns.map((column) => shown(cells[column.index])),
    };
  };
  return {
    id: table.id,
    name: nameOf(table, tables),
    shape: table.shape,
    columns: columns.map((column) => ({
      index: column.index,
      letter: columnLetter(column.index),
      role: roleOf(column, read.has(column)),
      isRead: read.has(column) || column.figure !== undefined,
      isMinor: read.size > 0 && !table.question && isMinor(column),
    })),
    rows: [...block.title.slice(-TITLE_ROWS), ...block.header, ...block.body.slice(0, MOST_ROWS)].map(rowOf),
    rowsBeyond: Math.max(0, block.body.length - MOST_ROWS),
    pieces: pieces.slice(0, MOST_PIECES).map(viewOfPiece),
    choices,
    isUsed: pieces.some(({ isTaken, passedOver }) => isTaken && !passedOver),
    mayBeWhole: table.shape === 'budget' && pieces.some(({ lacksClass, isExcerpt }) => lacksClass || isExcerpt),
    needsAnswer: table.question !== undefined && pieces.some(({ isTaken, passedOver }) => isTaken && !passedOver),
  };
}

export const viewsOf = (tables: Table[]): TableView[] =>
  tables.slice(0, MOST_TABLES).map((table) => viewOf(table, tables));
