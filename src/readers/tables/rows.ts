import { fold, type Text } from '@/i18n/text';
import { isPeriod, parseIco, periodOf, yearOf, type Ico, type Period } from '@/statements/identity';
import { rowText, type Grid, type Row } from '../cells/grid';
import { headingIn, parsePeriod } from '../decoding/heading';
import { isBlank, type CellValue } from '../decoding/numbers';
import type { Heading, Reading } from '../reading';
import { excerpt, Refusal, refusal } from '../refusal';

/** Names the place in any refusal that the step throws. */
export function placed<Value>(place: Text | string | (() => Text), step: () => Value): Value {
  try {
    return step();
  } catch (error) {
    throw error instanceof Refusal ? error.at(typeof place === 'function' ? place() : place) : error;
  }
}

/** Visits the rows under a header, but not empty ones or repeats of the header. */
export async function forEachRow(
  grid: Grid,
  headerIndex: number,
  reading: Reading,
  visit: (row: Row, line: number) => void,
): Promise<void> {
  const header = grid.head[headerIndex] ?? [];
  let line = 0;
  for await (const { rows, fraction } of grid.batches()) {
    for (const row of rows) {
      if (line++ <= headerIndex || row.every(isBlank) || header.every((cell, column) => cell === (row[column] ?? '')))
        continue;
      visit(row, line);
    }
    await reading.advance(fraction);
  }
}

/** A header reduced to its words: no case, diacritics, punctuation or unit. */
export const labelKey = (cell: CellValue | undefined): string =>
  fold(String(cell ?? ''))
    .replace(/\b((v|in) )?(tis|tisicich|mil|milionech|thousands?|millions?)\b|\b((v|in) )?(kc|czk)\b/g, '')
    .replace(/[^a-z0-9%§]/g, '');

const KEY_LABELS = {
  ico: /^(ico?|icoobce|identifikacnicislo)$/,
  town: /^(town|obec|mesto|nazevobce|municipality|townname|obecnazev)$/,
  year: /^(year|rok|obdobi|period|ucetnirok|rozpoctovyrok|datum)$/,
  month: /^(month|mesic)$/,
};

export type KeyName = keyof typeof KEY_LABELS;
export type KeyColumns = Record<KeyName, number>;

export const keyNameOf = (cell: CellValue | undefined): KeyName | undefined =>
  (Object.keys(KEY_LABELS) as KeyName[]).find((name) => KEY_LABELS[name].test(labelKey(cell)));

/** -1 for a column that is not there. */
export function keyColumnsOf(header: Row): KeyColumns {
  const names = header.map(keyNameOf);
  return {
    ico: names.indexOf('ico'),
    town: names.indexOf('town'),
    year: names.indexOf('year'),
    month: names.indexOf('month'),
  };
}

export function titleOf(grid: Grid, headerIndex: number): Heading {
  const fromName = parsePeriod(grid.name ?? '');
  return {
    ...(fromName && { period: fromName }),
    ...headingIn([...grid.head.slice(0, headerIndex).map(rowText), grid.name ?? '']),
  };
}

export const isTotalLabel = (cell: CellValue | undefined): boolean =>
  typeof cell === 'string' &&
  /\b(celkem|celkovy|soucet|mezisoucet|suma?|uhrn|prumer|total|subtotal|average)\b/.test(fold(cell));

export function checkWidth(row: Row, header: Row): void {
  if (row.length <= header.length || row.slice(header.length).every(isBlank)) return;
  throw refusal(
    'Řádek má víc buněk než záhlaví. Není v čísle nebo názvu oddělovač bez uvozovek?',
    'The row has more cells than the header. Does a number or a name hold the delimiter without quotation marks?',
  );
}

/** Only where every digit is still there: 9.9E+07 may have been rounded. */
const withoutExponent = (cell: string): string =>
  cell.replace(/^(\d)[.,](\d+)E\+?(\d+)$/i, (whole, first: string, rest: string, power: string) =>
    rest.length >= Number(power) ? `${first}${rest.slice(0, Number(power))}` : whole,
  );

/** Tells each row's town and period from its own cells, the row above (for merged cells), or the title. */
export class RowKeys {
  private last: Heading = {};

  constructor(
    private readonly columns: KeyColumns,
    private readonly title: Heading,
  ) {}

  of(row: Row, { carryYear = false } = {}): Heading {
    const { columns, title, last } = this;
    const name = String(row[columns.town] ?? '').trim() || undefined;
    const otherTown = name !== undefined && last.name !== undefined && name !== last.name;
    const ico = this.icoIn(row[columns.ico], otherTown);
    const period = columns.year < 0 ? title.period : this.periodIn(row, carryYear);
    return (this.last = {
      ico,
      period,
      name: name ?? (ico === last.ico ? last.name : undefined) ?? (columns.ico < 0 ? title.name : undefined),
    });
  }

  private icoIn(cell: CellValue | undefined, otherTown: boolean): Ico | undefined {
    if (isBlank(cell)) {
      if (otherTown)
        throw refusal(
          'Tabulka obsahuje více obcí, a tento řádek nemá IČO.',
          'The table holds several towns, and this row has no IČO.',
        );
      return this.last.ico ?? this.title.ico;
    }
    const ico = parseIco(withoutExponent(String(cell)).replace(/[.,](?=\d{3}\b)/g, ''));
    if (!ico) throw refusal('„{value}“ není IČO.', '“{value}” is not an IČO.', { value: excerpt(cell) });
    return ico;
  }

  private periodIn(row: Row, carryYear: boolean): Period | undefined {
    const [year, month] = [row[this.columns.year], row[this.columns.month]];
    if (isBlank(year) && (carryYear || this.last.period === undefined)) return this.last.period ?? this.title.period;
    const stated = parsePeriod(String(year ?? ''));
    const period = stated && !isBlank(month) ? periodOf(yearOf(stated), Math.min(13, Number(month))) : stated;
    if (!period || !isPeriod(period))
      throw refusal('„{value}“ není rok ani období.', '“{value}” is not a year or a period.', {
        value: excerpt([year, month].filter(Boolean).join('/')),
      });
    return period;
  }
}
