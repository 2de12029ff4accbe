import { Parser } from 'htmlparser2';
import { checkLimit } from '../limits';
import type { Row } from './grid';
import type { Merge, Sheet } from './sheet';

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
class Collector {
  readonly rows: Row[] = [];
  readonly merges: Merge[] = [];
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
    const height = spanOf(attributes.rowspan);
    const top = this.rows.length;
    if (width * height > 1)
      this.merges.push({ top, left: row.length, bottom: top + height - 1, right: row.length + width - 1 });
    for (let taken = 0; taken < width; taken++) this.covered[row.push('') - 1] = top + height;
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

export function cellsOfHtml(html: string): { sheet: Sheet; preformatted: string } {
  const sheet = new Collector();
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
  return { sheet: { name: '', rows: sheet.rows, merges: sheet.merges }, preformatted: sheet.preformatted };
}
