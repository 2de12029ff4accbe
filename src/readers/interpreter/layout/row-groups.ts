import { fold } from '@/i18n/text';
import { parseIco, type Ico } from '@/statements/identity';
import { placeOfRow } from '../../cells/sheet';
import { isBlank, type CellValue } from '../../decoding/numbers';
import { excerpt, notAnIco, placed, refusal } from '../../refusal';
import { clueOf, type Clue } from '../clues';
import type { Nature } from '../facts/basis';
import { amountWordOf } from '../words/column-words';
import { isWordedAsSum } from '../words/total-words';
import type { Block } from './blocks';
import { columnWith, type Column } from './columns';

/** What a table's key columns say of some of its rows. */
export interface RowKeys {
  ico?: Ico;
  name?: string;
  /** The cells of year, month and kind together. Rows that say the same share one. */
  period?: Clue;
  stated?: Nature;
}

export interface RowGroup extends RowKeys {
  rows: number[];
}

/** Only where every digit is still there: 9.9E+07 may have been rounded. */
const withoutExponent = (cell: string): string =>
  cell.replace(/^(\d)[.,](\d+)E\+?(\d+)$/i, (whole, first: string, rest: string, power: string) =>
    rest.length >= Number(power) ? `${first}${rest.slice(0, Number(power))}` : whole,
  );

function icoIn(cell: CellValue): Ico {
  const ico = parseIco(withoutExponent(String(cell)).replace(/[.,](?=\d{3}\b)/g, ''));
  if (!ico) throw notAnIco(cell);
  return ico;
}

/** A spreadsheet's number formats can reach a year: 2.019, 2019.0 */
const tidyYear = (cell: CellValue) =>
  String(cell)
    .replace(/['="]/g, '')
    .trim()
    .replace(/^([12])[ .,\u00a0](\d{3})([.,]0+)?$/, '$1$2')
    .replace(/^(\d{4})[.,]0+$/, '$1');

export function natureOfKind(kind: string): Nature | undefined {
  const word = /^(roz|ro)$/i.test(kind.trim()) ? 'approved' : amountWordOf([kind]);
  const natures: Record<string, Nature> = {
    approved: 'plan',
    amended: 'amendment',
    estimate: 'estimate',
    actual: 'actual',
  };
  return natures[word ?? ''];
}

const isSumLabel = (cell: CellValue | undefined) =>
  typeof cell === 'string' &&
  /\p{L}{3}/u.test(cell) &&
  (isWordedAsSum(fold(cell)) || /^(prumer|average)/.test(fold(cell)));

function isDigits(cell: string): boolean {
  for (let at = 0; at < cell.length; at++) if (cell[at]! < '0' || cell[at]! > '9') return false;
  return true;
}

/** Tells each row's town and period from its own cells or, where they are blank or merged, from the row above. */
export class KeyReader {
  readonly isKeyed: boolean;
  private readonly at: Record<'ico' | 'town' | 'year' | 'month' | 'basis', number>;
  private readonly periods = new Map<string, Pick<RowKeys, 'period' | 'stated'>>();
  private last: RowKeys = {};
  private lastYear = '';
  private lastIcoCell: CellValue | undefined;
  /** A long table repeats each town's name and each year. */
  private readonly sumLabels = new Map<CellValue | undefined, boolean>();

  constructor(
    private readonly block: Block,
    columns: Column[],
  ) {
    const indexOf = (...roles: Column['role'][]) =>
      columnWith(
        columns.filter(({ contents }) => contents.filled > 0),
        ...roles,
      )?.index ?? -1;
    const year = indexOf('year');
    this.at = {
      ico: indexOf('ico'),
      town: indexOf('town'),
      year: year >= 0 ? year : indexOf('date'),
      month: indexOf('month'),
      basis: indexOf('basis'),
    };
    this.isKeyed = Object.values(this.at).some((index) => index >= 0);
  }

  /** The row sums or averages other towns or years. */
  isSumRow(row: number): boolean {
    const cells = this.block.sheet.rows[row] ?? [];
    const { ico, town, year, month } = this.at;
    return (
      this.isSumAt(cells, ico) || this.isSumAt(cells, town) || this.isSumAt(cells, year) || this.isSumAt(cells, month)
    );
  }

  private isSumAt(cells: CellValue[], column: number): boolean {
    const cell = column < 0 ? undefined : cells[column];
    if (typeof cell !== 'string' || isDigits(cell)) return false;
    let isSum = this.sumLabels.get(cell);
    if (isSum === undefined) this.sumLabels.set(cell, (isSum = isSumLabel(cell)));
    return isSum;
  }

  of(row: number): RowKeys {
    const { at, last } = this;
    const cells = this.block.sheet.rows[row] ?? [];
    const written = String(cells[at.town] ?? '').trim() || undefined;
    const icoCell = cells[at.ico];
    if (isBlank(icoCell) && written !== undefined && last.name !== undefined && written !== last.name)
      throw refusal(
        'Tabulka obsahuje více obcí, ale tento řádek nemá IČO.',
        'The table holds several towns, and this row has no IČO.',
      );
    const ico = icoCell === this.lastIcoCell || isBlank(icoCell) ? last.ico : icoIn(icoCell);
    this.lastIcoCell = icoCell;
    const name = written ?? (ico === last.ico ? last.name : undefined);
    const { period, stated } = this.periodIn(row);
    this.last = { ico, name, period, stated };
    return this.last;
  }

  private periodIn(row: number): Pick<RowKeys, 'period' | 'stated'> {
    const { at } = this;
    const cells = this.block.sheet.rows[row] ?? [];
    if (!isBlank(cells[at.year])) this.lastYear = String(cells[at.year]);
    const month = at.month < 0 || isBlank(cells[at.month]) ? '' : String(cells[at.month]).trim();
    const kind = at.basis < 0 ? '' : String(cells[at.basis] ?? '');
    const key = month || kind ? `${this.lastYear}\t${month}\t${kind}` : this.lastYear;
    let known = this.periods.get(key);
    if (!known) this.periods.set(key, (known = this.readPeriod(row, tidyYear(this.lastYear), month, kind)));
    return known;
  }

  private readPeriod(row: number, year: string, month: string, kind: string): Pick<RowKeys, 'period' | 'stated'> {
    const stated = natureOfKind(kind) ?? (/\p{L}{4}/u.test(year) ? natureOfKind(year) : undefined);
    if (!year && !month) return { stated };
    const monthHeader = this.block.headerCells[this.at.month]?.join(' ') ?? '';
    const numbered = /tvrtlet/i.test(monthHeader) ? `${month}. čtvrtletí` : `měsíc ${month}`;
    const monthWords = /^\d+$/.test(month) ? numbered : month;
    const written = clueOf(`${year} ${monthWords}`.trim(), placeOfRow(this.block.sheet, row));
    // A date in a column of periods is no date of printing.
    const period = {
      ...written,
      periods: written.periods.map((mention) => ({ ...mention, use: 'period' as const, isCued: true })),
    };
    const lacks = (part: 'year' | 'month') => !period.periods.some((mention) => mention[part] !== undefined);
    if ((year && lacks('year') && lacks('month')) || (month && lacks('month'))) {
      throw refusal('„{value}“ není rok ani období.', '“{value}” is not a year or a period.', {
        value: excerpt([year, month].filter(Boolean).join('/')),
      });
    }
    return { period, stated };
  }
}

/** Sorts rows by town, period and kind. Headings, and sums with blank keys, stay with the rows before them. */
export function groupsOf(block: Block, rows: number[], keys: KeyReader, byTown: boolean): RowGroup[] {
  if (!keys.isKeyed) return [{ rows }];
  const groups = new Map<string, RowGroup>();
  // Rows that say the same share their period, so its part of the id is made once.
  const ids = new Map<Clue | undefined, string>();
  const idOf = ({ ico, period, stated }: RowKeys) => {
    const when = (period && ids.get(period)) ?? `${period?.text}\t${stated}`;
    ids.set(period, when);
    return byTown ? `${ico}\t${when}` : when;
  };
  let current: RowGroup | undefined;
  for (const row of rows) {
    const isSum = keys.isSumRow(row);
    if (block.shapes[row] === 'data' && !isSum) {
      const found = placed(
        () => placeOfRow(block.sheet, row),
        () => keys.of(row),
      );
      const id = idOf(found);
      current = groups.get(id);
      if (!current) groups.set(id, (current = { ...found, rows: [] }));
    }
    if (!isSum || groups.size === 1) current?.rows.push(row);
  }
  return [...groups.values()];
}
