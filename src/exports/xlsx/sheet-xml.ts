import { columnWidths, rowFit } from './fit';
import { isBold, isProse, type Cell, type Row } from './sheet';
import type { Look, Styles } from './styles';
import { counted, SPREADSHEET, type Register } from './xml';

/** What the sheets of one workbook have in common. */
export interface Shared {
  styles: Styles;
  strings: Register;
}

const LETTERS = 26;
const LONGEST_TEXT = 32_767;

function columnName(column: number): string {
  const last = String.fromCharCode('A'.charCodeAt(0) + (column % LETTERS));
  return column < LETTERS ? last : columnName(Math.floor(column / LETTERS) - 1) + last;
}

const addressOf = (row: number, column: number) => `${columnName(column)}${row + 1}`;

/** The labels stay in view, and so does the header, unless it would stand over another table. */
function frozenPane(rows: Row[]): string {
  const headers = rows.flatMap(({ role }, at) => (role === 'header' ? at : []));
  const [header] = headers;
  if (header === undefined) return '';
  const count = headers.length === 1 ? header + 1 : 0;
  const splits = count > 0 ? `xSplit="1" ySplit="${count}"` : 'xSplit="1"';
  const pane = count > 0 ? 'bottomRight' : 'topRight';
  return `<pane ${splits} topLeftCell="${addressOf(count, 1)}" activePane="${pane}" state="frozen"/><selection pane="${pane}"/>`;
}

/** Typed as a string, a cell is never a formula, whatever it starts with. */
function cellXml(cell: Cell, address: string, look: Look, { styles, strings }: Shared): string {
  if (typeof cell !== 'string') {
    const style = styles.idOf({ ...look, format: cell.format, wraps: false });
    if (cell.value === undefined) return `<c r="${address}" s="${style}"/>`;
    return `<c r="${address}" s="${style}"><v>${cell.value}</v></c>`;
  }
  if (cell === '') return '';
  const place = strings.placeOf(cell.slice(0, LONGEST_TEXT));
  return `<c r="${address}" s="${styles.idOf(look)}" t="s"><v>${place}</v></c>`;
}

/** Text stands over its column's numbers, and a grade keeps clear of the numbers to its left. */
function alignmentsOf(rows: Row[], widths: number[]): Look['alignment'][] {
  const hasNumbers = widths.map((_, column) => rows.some(({ cells }) => typeof cells[column] === 'object'));
  return hasNumbers.map((isNumeric, column) => {
    if (isNumeric) return 'right';
    return hasNumbers.slice(0, column).includes(true) ? 'center' : 'general';
  });
}

export function sheetXml(rows: Row[], isFirst: boolean, shared: Shared): string {
  const widths = columnWidths(rows);
  const fits = rows.map((row) => rowFit(row, widths));
  const alignments = alignmentsOf(rows, widths);

  const rowXml = (row: Row, at: number) => {
    const height = fits[at]?.height;
    // A short note runs on into the empty cells beside it, which it could not if it wrapped.
    const wraps = !isProse(row) || height !== undefined;
    const look = { isBold: isBold(row), isHeader: row.role === 'header', wraps };
    const cells = row.cells.map((cell, column) =>
      cellXml(cell, addressOf(at, column), { ...look, alignment: alignments[column] }, shared),
    );
    const size = height === undefined ? '' : ` ht="${height}" customHeight="1"`;
    return `<row r="${at + 1}"${size}>${cells.join('')}</row>`;
  };
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  const merges = fits.flatMap(({ span }, at) =>
    span > 1 ? `<mergeCell ref="${addressOf(at, 0)}:${addressOf(at, span - 1)}"/>` : [],
  );
  const range = `A1:${addressOf(Math.max(0, rows.length - 1), widths.length - 1)}`;
  const parts = [
    `<dimension ref="${range}"/>`,
    `<sheetViews><sheetView tabSelected="${Number(isFirst)}" workbookViewId="0">${frozenPane(rows)}</sheetView></sheetViews>`,
    `<cols>${columns.join('')}</cols>`,
    `<sheetData>${rows.map(rowXml).join('')}</sheetData>`,
    counted('mergeCells', merges),
    // An IČO is text on purpose.
    `<ignoredErrors><ignoredError sqref="${range}" numberStoredAsText="1"/></ignoredErrors>`,
  ];
  return `<worksheet xmlns="${SPREADSHEET}">${parts.join('')}</worksheet>`;
}
