// Room for a sheet's contents. Widths are in digits of the font, as Excel counts them.
import { sumOf } from '@/analysis/statistics';
import { isBold, isProse, type Cell, type NumberCell, type Row } from './sheet';

const PADDING = 2;
const NARROWEST = 6;
/** Text wraps beyond these, so that a frozen first column leaves room on a laptop. */
const WIDEST = { header: 16, text: 55, prose: 110 };
const BOLD_FACTOR = 1.1;
/** More than the assets of the largest city. */
const LARGEST_TYPED = 999e9;
/** Points. */
const LINE_HEIGHT = 13;
const TALLEST_ROW = 409;

function letterWidth(letter: string): number {
  if (/[MWmw%@—…]|[^\u0000-\u2e7f]/u.test(letter)) return 1.8;
  if (/\p{Lu}/u.test(letter)) return 1.3;
  return /[\s.,:;()fijlrtí]/.test(letter) ? 0.6 : 1;
}

const textWidth = (words: string) => sumOf([...words].map(letterWidth));
const weightOf = (row: Row) => (isBold(row) ? BOLD_FACTOR : 1);

function numberWidth({ value = LARGEST_TYPED, format }: NumberCell): number {
  if (format === 'General') return String(value).length;
  const decimals = /\.(0+)/.exec(format)?.[1]?.length ?? 0;
  const shown = value.toLocaleString('en', {
    style: format.endsWith('%') ? 'percent' : 'decimal',
    useGrouping: format.includes(','),
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  return textWidth(shown);
}

/** A number has no cap: it cannot wrap, and Excel would show #### in its place. */
function cellWidth(cell: Cell, row: Row): number {
  const weight = weightOf(row);
  if (typeof cell !== 'string') return weight * numberWidth(cell);
  const whole = Math.min(WIDEST.text, weight * textWidth(cell));
  if (row.role !== 'header') return whole;
  const longestWord = weight * Math.max(...cell.split(' ').map(textWidth));
  return Math.min(whole, Math.max(WIDEST.header, longestWord));
}

const proseWidth = (row: Row) => weightOf(row) * textWidth(String(row.cells[0] ?? ''));

const padded = (widths: number[]) =>
  Math.ceil(PADDING + widths.reduce((most, width) => Math.max(most, width), NARROWEST));

export function columnWidths(rows: Row[]): number[] {
  const tabular = rows.filter((row) => !isProse(row) && row.cells.length > 0);
  if (tabular.length === 0) return [padded(rows.map((row) => Math.min(WIDEST.prose, proseWidth(row))))];
  const count = Math.max(...tabular.map(({ cells }) => cells.length));
  const widths = Array.from({ length: count }, (_, column) =>
    padded(tabular.map((row) => cellWidth(row.cells[column] ?? '', row))),
  );
  // Notes run across the columns, and a narrow table would make them a tall strip.
  const wanted = padded(rows.filter(isProse).map((row) => Math.min(WIDEST.text, proseWidth(row))));
  const lacking = Math.max(0, wanted - sumOf(widths));
  return widths.map((width, column) => (column === 0 ? width + lacking : width));
}

function linesIn(line: string, room: number): number {
  let count = 1;
  let used = 0;
  for (const word of line.split(' ').map(textWidth)) {
    if (used > 0 && used + word > room) {
      count += 1;
      used = 0;
    }
    // A word longer than a line is broken anywhere.
    const breaks = Math.max(0, Math.ceil(word / room) - 1);
    count += breaks;
    used += word - breaks * room + textWidth(' ');
  }
  return count;
}

export interface RowFit {
  /** How many columns its first cell is merged across. */
  span: number;
  /** Where it takes more than one line. Spreadsheets cannot be relied on to fit a row themselves. */
  height?: number;
}

export function rowFit(row: Row, widths: number[]): RowFit {
  const reachOf = (span: number) => sumOf(widths.slice(0, span));
  const span = Math.max(1, widths.filter((_, column) => reachOf(column + 1) <= WIDEST.prose).length);
  const linesOf = (cell: Cell, column: number) => {
    if (typeof cell !== 'string') return 1;
    const width = isProse(row) ? reachOf(span) : (widths[column] ?? 0);
    const room = (width - PADDING / 2) / weightOf(row);
    return sumOf(cell.split('\n').map((line) => linesIn(line, room)));
  };
  const lines = Math.max(1, ...row.cells.map(linesOf));
  if (lines === 1) return { span: 1 };
  return { span: isProse(row) ? span : 1, height: Math.min(TALLEST_ROW, lines * LINE_HEIGHT) };
}
