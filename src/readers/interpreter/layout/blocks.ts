import { fold } from '@/i18n/text';
import type { StatementKind } from '@/statements/model';
import { rowText } from '../../cells/grid';
import type { Sheet } from '../../cells/sheet';
import { isBlank } from '../../decoding/numbers';
import { amountWordOf, keyWordOf } from '../words/column-words';
import { figureNamed } from '../words/figure-names';
import { titleKindOf } from '../words/landmarks';
import { headerCellsOf } from './header-cells';
import { filledIn, headerWordsIn, isAmountCell, shapesOf, type RowShape } from './row-shapes';

/** Rows under one header, which pages may repeat. All numbers are indexes into the sheet. */
export interface Block {
  sheet: Sheet;
  shapes: RowShape[];
  /** The rows of text above the header. */
  title: number[];
  header: number[];
  /** For each column, its header's cells from the top down. */
  headerCells: string[][];
  /** Data, and any text between or just under it. */
  body: number[];
  /** Rows of the body that repeat the header. */
  repeatedHeader: Set<number>;
  columns: { from: number; to: number };
  /** The statutory title that it stands under. */
  statement?: StatementKind | 'other';
}

const MOST_HEADER_ROWS = 6;
const NOTE = /^(\*|\d\)|pozn|zdroj|note|source|udaje|castky|vsechny|hodnoty|zpracoval)/;

/** Where the amounts of the first rows begin: right of their label, or else of their first cell. */
function amountsStart(sheet: Sheet, firstData: number): number {
  const row = sheet.rows[firstData] ?? [];
  const label = row.findIndex((cell) => !isBlank(cell) && !isAmountCell(cell));
  const first = row.findIndex((cell) => !isBlank(cell));
  return (label >= 0 && row.slice(label).some(isAmountCell) ? label : first) + 1;
}

function headsColumns(sheet: Sheet, shapes: RowShape[], row: number, start: number): boolean {
  if (sheet.headerRows) return sheet.headerRows.has(row);
  if (shapes[row] === 'years') return true;
  const cells = sheet.rows[row] ?? [];
  if (shapes[row] !== 'text' || cells.slice(start).every(isBlank)) return false;
  const words = headerWordsIn(cells);
  if (words >= 2) return true;
  const overAmounts = cells
    .slice(start)
    .some((cell) => typeof cell === 'string' && cell.length < 40 && amountWordOf([cell]));
  return overAmounts || (filledIn(cells).length > 1 && cells.some((cell) => keyWordOf(cell) !== undefined));
}

/** The header among the rows above some data: the lowest row that names columns, and its neighbours over the amounts. */
function headerIn(sheet: Sheet, shapes: RowShape[], gap: number[], firstData: number, isFirst: boolean): number[] {
  const start = amountsStart(sheet, firstData);
  const isOverAmounts = (row: number) =>
    ['text', 'years'].includes(shapes[row] ?? '') && !(sheet.rows[row] ?? []).slice(start).every(isBlank);
  const named = gap.findLast((row) => headsColumns(sheet, shapes, row, start));
  if (sheet.headerRows) return named === undefined ? [] : [named];
  // A sheet's first table may head its columns with words that we do not know.
  const unnamed = gap.findLast((row) => isFirst && isOverAmounts(row) && filledIn(sheet.rows[row] ?? []).length > 1);
  const anchor = named ?? unnamed;
  if (anchor === undefined) return [];
  const belongs = (row: number) => isOverAmounts(row) || isRowOfKeyWords(sheet, row);
  const header = [anchor];
  for (const row of gap.slice(0, gap.indexOf(anchor)).reverse()) {
    if (!belongs(row) || (header[0] ?? 0) - row > 2 || header.unshift(row) >= MOST_HEADER_ROWS) break;
  }
  for (const row of gap.slice(gap.indexOf(anchor) + 1)) {
    if (!belongs(row) || header.push(row) >= MOST_HEADER_ROWS) break;
  }
  return header;
}

function isRowOfKeyWords(sheet: Sheet, row: number): boolean {
  const cells = filledIn(sheet.rows[row] ?? []);
  return (
    cells.length > 0 && cells.every((cell) => ['item', 'paragraph', 'name', 'code'].includes(keyWordOf(cell) ?? ''))
  );
}

/** Two headers are one if they make the same of each column, however their words wrap. */
function signatureOf(headerCells: string[][]): string {
  const meaningOf = (lines: string[]) => {
    const whole = lines.join(' ');
    const word = figureNamed(whole)?.id ?? keyWordOf(whole) ?? amountWordOf(lines) ?? '';
    return word + (fold(whole).match(/\d{2,}|tis|mil|prijm|vydaj/g) ?? []).join();
  };
  return headerCells.map(meaningOf).join('|').replace(/\|+$/, '');
}

/** Runs of data rows, each with the rows that precede it. The last has only those. */
function stretchesOf(shapes: RowShape[]): { gap: number[]; data: number[] }[] {
  const stretches = [{ gap: [] as number[], data: [] as number[] }];
  shapes.forEach((shape, row) => {
    const current = stretches.at(-1);
    if (!current || shape === 'empty') return;
    if (shape === 'data') current.data.push(row);
    else if (current.data.length === 0) current.gap.push(row);
    else stretches.push({ gap: [row], data: [] });
  });
  return stretches;
}

function append(rows: number[], more: number[]): void {
  for (const row of more) rows.push(row);
}

/** Cuts a sheet into tables, one under another. */
export function blocksOf(sheet: Sheet): Block[] {
  const shapes = shapesOf(sheet.rows);
  const blocks: Block[] = [];
  let statement: Block['statement'];
  const textOf = (row: number) => rowText(sheet.rows[row] ?? []);

  for (const { gap, data } of stretchesOf(shapes)) {
    const current = blocks.at(-1);
    const [firstData] = data;
    const titled = gap
      .map((row) => titleKindOf(textOf(row)))
      .findLast((kind) => kind && (kind !== 'other' || sheet.isStatutory));
    statement = titled ?? statement;
    const header = firstData === undefined ? [] : headerIn(sheet, shapes, gap, firstData, !current?.header.length);
    const headerCells = headerCellsOf(sheet, header);
    const isSameTable =
      header.length === 0 || (current && signatureOf(headerCells) === signatureOf(current.headerCells));
    if (current && (firstData === undefined || (isSameTable && current.statement === statement))) {
      append(current.body, [...gap, ...data]);
      for (const row of header) current.repeatedHeader.add(row);
      continue;
    }
    if (firstData === undefined) continue;
    const above = gap.filter((row) => row < (header[0] ?? firstData));
    const noteCount = current
      ? Math.max(
          0,
          above.findIndex((row) => !NOTE.test(fold(textOf(row)))),
        )
      : 0;
    if (current) append(current.body, above.splice(0, noteCount));
    const body = [...gap.filter((row) => row > (header.at(-1) ?? firstData)), ...data];
    blocks.push({
      sheet,
      shapes,
      title: above,
      header,
      headerCells,
      body,
      repeatedHeader: new Set(),
      columns: { from: 0, to: Infinity },
      statement,
    });
  }
  return blocks;
}

const dataRows = new WeakMap<Block, readonly number[]>();

/** The data rows that have anything within the block's columns. */
export function dataRowsOf(block: Block): readonly number[] {
  const { sheet, shapes, body, columns } = block;
  const isWhole = columns.from === 0 && columns.to === Infinity;
  const hasAnything = (row: number) => !(sheet.rows[row] ?? []).slice(columns.from, columns.to + 1).every(isBlank);
  const rows = dataRows.get(block) ?? body.filter((row) => shapes[row] === 'data' && (isWhole || hasAnything(row)));
  dataRows.set(block, rows);
  return rows;
}
