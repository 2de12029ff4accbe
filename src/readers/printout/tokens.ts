import type { Line, PlacedCell } from '../cells/lines';

export interface Token extends PlacedCell {
  kind: 'word' | 'number' | 'filler';
  text: string;
  /** It is a cell by itself. */
  whole: boolean;
}

const NUMBER = String.raw`[-−–]?(?:\d{1,3}(?:(?: \d{3})+|(?:\.\d{3})+|(?:,\d{3})+|(?:'\d{3})+)|\d+)(?:[.,]\d+)?[-−]?(?: ?(?:%|Kč))?`;
const TOKEN = new RegExp(String.raw`(?:${NUMBER})(?= |$)|\S+`, 'g');
const WHOLE_NUMBER = new RegExp(`^${NUMBER}$`);
const WHOLE_CELL_NUMBER = new RegExp(String.raw`^(?:${NUMBER}|[-−–] [\d .,]+|[\d .,]+ -|\(\d[\d .]*[.,]\d\d\))$`);
/** What programs print for a percentage that cannot be worked out, or for nothing. */
const FILLER = /^(\*+|#+|[xX]|[-–—]+|>\d+[.,]?\d*|#[A-ZĚ_/0]+[!?]?|(Chyba|Err):\d+)( ?%)?$/;

function kindOf(text: string): Token['kind'] {
  if (WHOLE_NUMBER.test(text)) return 'number';
  return FILLER.test(text) ? 'filler' : 'word';
}

function tokensOfCell(cell: PlacedCell, inGrid: boolean): Token[] {
  const text = String(cell.value);
  if (typeof cell.value === 'number' || WHOLE_CELL_NUMBER.test(text))
    return [{ value: cell.value, text, kind: 'number', whole: true, left: cell.left, right: cell.right }];
  const width = (cell.right - cell.left) / text.length;
  return [...text.matchAll(TOKEN)].map(({ 0: piece, index }) => ({
    value: piece,
    text: piece,
    // In a grid, digits inside a name are part of the name.
    kind: inGrid && piece !== text ? 'word' : kindOf(piece),
    whole: piece === text,
    left: inGrid ? cell.left : cell.left + index * width,
    right: inGrid ? cell.right : cell.left + (index + piece.length) * width,
  }));
}

export const tokensOf = (line: Line): Token[] => line.cells.flatMap((cell) => tokensOfCell(cell, line.inGrid));

export const hasDecimals = (token: Token) => token.kind === 'number' && /\d[.,]\d/.test(token.text);

/** Words after the amounts, such as a note or a spreadsheet's error, are no part of the row. */
function withoutRemark(tokens: Token[], amountsLeft: number): Token[] {
  const last = tokens.findLastIndex((token) => token.whole && token.kind === 'number' && token.right > amountsLeft);
  const remark = tokens.findIndex(
    (token, index) => last >= 0 && index > last && (token.kind === 'word' || /\p{L}{2}/u.test(token.text)),
  );
  return remark < 0 ? tokens : tokens.slice(0, remark);
}

/**
 * Parts a line into its label and the amounts that end it. Whole numbers count as amounts only under the
 * amount columns: further left they are codes and accounts.
 */
export function splitAmounts(all: Token[], amountsLeft: number): { lead: Token[]; amounts: Token[] } {
  const tokens = withoutRemark(all, amountsLeft);
  const runStart = tokens.findLastIndex((token) => token.kind === 'word') + 1;
  const firstDecimal = tokens.findIndex((token, index) => index >= runStart && hasDecimals(token));
  // Text that lost its spacing puts codes under any column, so there only decimals make an amount.
  const start = tokens.findIndex(
    (token, index) =>
      index >= runStart && (index === firstDecimal || (token.right > amountsLeft && (token.whole || firstDecimal < 0))),
  );
  const amounts = start < 0 ? [] : tokens.slice(start);
  return amounts.some((token) => token.kind === 'number')
    ? { lead: tokens.slice(0, start), amounts }
    : { lead: start < 0 ? tokens : tokens.slice(0, start), amounts: [] };
}

export const textOf = (tokens: Token[]): string => tokens.map((token) => token.text).join(' ');
