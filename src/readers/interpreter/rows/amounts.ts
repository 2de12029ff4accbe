import { fold, join, phrase, type Text } from '@/i18n/text';
import type { Amounts } from '@/statements/model';
import { columnLetter, lineNumberOf, placeOfRow } from '../../cells/sheet';
import { isBlank, isPercentage, type NumberColumn } from '../../decoding/numbers';
import { toHeldAmount } from '../../opened-statement';
import { excerpt, notANumber, placed, Refusal, refusal } from '../../refusal';
import { stepBetween } from '../facts/multiplier';
import { columnWith, type Column } from '../layout/columns';
import type { Piece, Table } from '../piece';
import { multiplierMentions } from '../words/multiplier-words';

export const placeOfAmount = ({ sheet }: Table, row: number, { header, index }: Column): Text =>
  join(
    [
      placeOfRow(sheet, row),
      phrase('sloupec „{name}“', 'column “{name}”', { name: excerpt(header.text || columnLetter(index)) }),
    ],
    ', ',
  );

const columnsUnclear = () =>
  refusal(
    'Nelze určit, ve kterém sloupci částky stojí: prázdné buňky nejsou vyplněny nulou a řádky nejsou zarovnány pod záhlaví.',
    'We cannot tell which column the amounts stand in: empty cells are not printed as zeros, and the rows are not aligned under the header.',
  );

/** Kč in a printed 1 of one column of a piece. */
function multiplierOfColumn({ facts, series }: Piece, column: Column): number {
  const multiplier = facts.multiplier.value ?? 1;
  if (!series || column === series.essential) return multiplier;
  const [own] = column.header.multipliers;
  const isPlan = column.role === 'approved' || column.role === 'amended';
  return own ?? (isPlan ? multiplier * stepBetween(series.essential, column) : multiplier);
}

/** The unit in a row's own cell under "Jednotka". */
export function multiplierOfRow({ sheet, columns }: Table, row: number): number | undefined {
  const cell = sheet.rows[row]?.[columnWith(columns, 'unit')?.index ?? -1];
  return typeof cell === 'string' ? multiplierMentions(fold(cell)).multipliers[0] : undefined;
}

/** A row's amounts in haléře. Whether a damaged cell matters depends on what the row turns out to be. */
export interface RowAmounts {
  amounts: Amounts;
  isBlank: boolean;
  damage?: Refusal;
}

/** Reads a piece's amounts row by row. `rescale` corrects a year that was in another unit than stated. */
export function amountReader(piece: Piece, rescale: number): (row: number) => RowAmounts {
  const { table, series } = piece;
  const { sheet } = table;
  const columns = series?.columns ?? [];
  const multipliers = columns.map((column) => (column ? multiplierOfColumn(piece, column) : 1));

  const amountIn = (row: number, column: Column | undefined, multiplier: number): number | undefined => {
    const cell = column && sheet.rows[row]?.[column.index];
    if (!column || cell === undefined || cell === '') return undefined;
    return placed(
      () => placeOfAmount(table, row, column),
      () => {
        // A blank in a statement is a zero; an amount marked as unknown is not.
        if (isPercentage(cell) || (column === series?.essential && /^\s*(n\/?a|nan)\s*$/i.test(String(cell))))
          throw notANumber(cell);
        return isBlank(cell)
          ? undefined
          : toHeldAmount(table.numbers.get(column.index)?.parse(cell) ?? 0, multiplier * rescale * 100);
      },
    );
  };

  return (row) => {
    if (sheet.unplaced?.has(row))
      return { amounts: [0, 0, 0], isBlank: false, damage: columnsUnclear().at(placeOfRow(sheet, row)) };
    try {
      const rowMultiplier = multiplierOfRow(table, row);
      const read = [0, 1, 2].map((at) => amountIn(row, columns[at], rowMultiplier ?? multipliers[at] ?? 1));
      const [first = 0, second = 0, third = 0] = read;
      return { amounts: [first, second, third], isBlank: read.every((amount) => amount === undefined) };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { amounts: [0, 0, 0], isBlank: false, damage: error };
    }
  };
}

export function observe(numbers: NumberColumn, table: Table, rows: readonly number[], column: number): void {
  for (const row of rows) numbers.observe(table.sheet.rows[row]?.[column], lineNumberOf(table.sheet, row));
}

/** A delimiter inside a number or a name pushes the cells after it out from under the header. */
export function checkWidth({ sheet, block }: Table, row: number): void {
  const cells = sheet.rows[row] ?? [];
  if (cells.length <= (sheet.rows[block.header[0] ?? -1]?.length ?? 0)) return;
  const width = Math.max(0, ...block.header.map((header) => sheet.rows[header]?.length ?? 0));
  if (!sheet.isDelimited || width === 0 || cells.length <= width || cells.slice(width).every(isBlank)) return;
  throw refusal(
    'Řádek má víc buněk než záhlaví. Není v čísle nebo názvu oddělovač bez uvozovek?',
    'The row has more cells than the header. Does a number or a name hold the delimiter without quotation marks?',
  ).at(placeOfRow(sheet, row));
}
