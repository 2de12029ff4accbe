import { join, phrase, type Text } from '@/i18n/text';
import { placeOfRow } from '../../cells/sheet';
import { excerpt } from '../../refusal';
import type { Piece, Table } from '../piece';

export const nameOfSheet = ({ sheet }: Pick<Table, 'sheet'>): Text =>
  phrase('list „{name}“', 'sheet “{name}”', { name: excerpt(sheet.name.trim()) });

/** Where a piece is, as closely as it takes to tell it from the others. */
export function nameOfPiece({ table, rows }: Piece): Text {
  const { document, sheet } = table;
  const parts = [
    document.name !== document.fileName && excerpt(document.fileName),
    sheet.name !== '' && nameOfSheet(table),
    placeOfRow(sheet, rows[0] ?? 0),
  ];
  return join(
    parts.filter((part) => part !== false),
    ', ',
  );
}

/** The name that a figure's explanation gives as its source. */
export function memberNameOf(pieces: Piece[]): string {
  const sheets = new Set(pieces.map(({ table }) => table.sheet));
  const names = pieces.map(({ table: { document, sheet } }) =>
    sheets.size === 1 && document.sheets.length > 1 ? `${document.name} › ${sheet.name.trim()}` : document.name,
  );
  return [...new Set(names)].slice(0, 3).join(' + ');
}
