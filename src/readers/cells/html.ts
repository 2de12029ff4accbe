import { Parser } from 'htmlparser2';
import { checkLimit } from '../limits';
import type { Row } from './grid';
import { linesOfRows, linesOfText, type Line } from './lines';

const BLOCKS = new Set([
  'p',
  'div',
  'br',
  'h1',
  'h2',
  'h3',
  'h4',
  'h5',
  'h6',
  'caption',
  'li',
  'table',
  'header',
  'section',
]);
const HIDDEN = new Set(['script', 'style', 'title', 'template']);

const spanOf = (attribute: string | undefined) => Math.min(100, Math.max(1, Number.parseInt(attribute ?? '') || 1));

/** Collects tables as rows, other text as rows of one cell, and `<pre>` as it stands. Nothing is run or fetched. */
class Sheet {
  readonly rows: Row[] = [];
  readonly spans = new Map<string, number>();
  preformatted = '';
  private row: Row | undefined;
  private cell: { column: number; text: string } | undefined;
  private loose = '';
  /** Per column, the first row that a cell above no longer covers. */
  private covered: number[] = [];

  write(text: string): void {
    if (this.cell) this.cell.text += text;
    else this.loose += text;
  }

  breakLine(): void {
    if (this.cell) this.cell.text += ' ';
    else if (this.loose.trim() && !this.row) this.rows.push([this.loose.replace(/\s+/g, ' ').trim()]);
    this.loose = '';
  }

  openCell(attributes: Record<string, string>): void {
    this.closeCell();
    const row = (this.row ??= []);
    while ((this.covered[row.length] ?? 0) > this.rows.length) row.push('');
    const width = spanOf(attributes.colspan);
    this.cell = { column: row.length, text: '' };
    this.spans.set(`${this.rows.length} ${row.length}`, width);
    for (let taken = 0; taken < width; taken++)
      this.covered[row.push('') - 1] = this.rows.length + spanOf(attributes.rowspan);
    checkLimit('sheetColumns', row.length);
  }

  closeCell(): void {
    if (this.row && this.cell) this.row[this.cell.column] = this.cell.text.replace(/\s+/g, ' ').trim();
    this.cell = undefined;
  }

  closeRow(): void {
    this.closeCell();
    if (this.row) checkLimit('sheetRows', this.rows.push(this.row));
    this.row = undefined;
    this.breakLine();
  }
}

export function cellsOfHtml(html: string): { rows: Row[]; lines: Line[] } {
  const sheet = new Sheet();
  let hidden = 0;
  let inPre = 0;
  let depth = 0;
  const track = (name: string, step: number) => {
    if (HIDDEN.has(name)) hidden += step;
    if (name === 'pre') inPre += step;
    checkLimit('xmlDepth', (depth += step));
    if (name === 'tr' || name === 'table') sheet.closeRow();
    else if (BLOCKS.has(name)) sheet.breakLine();
  };
  new Parser({
    onopentag(name, attributes) {
      track(name, 1);
      if (name === 'td' || name === 'th') sheet.openCell(attributes);
      if (name === 'pre' || (inPre && name === 'br')) sheet.preformatted += '\n';
    },
    onclosetag(name) {
      track(name, -1);
      if (name === 'td' || name === 'th') sheet.closeCell();
    },
    ontext(text) {
      if (inPre) sheet.preformatted += text;
      else if (!hidden) sheet.write(text);
    },
  }).end(html);
  sheet.closeRow();
  const tabular = linesOfRows(sheet.rows, (row, column) => sheet.spans.get(`${row} ${column}`) ?? 1);
  return { rows: sheet.rows, lines: [...tabular, ...linesOfText(sheet.preformatted)] };
}
