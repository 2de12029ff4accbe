import { fold } from '@/i18n/text';
import { FIRST_YEAR_WITH_LINE_CODES } from '@/statements/balance-eras';
import { ASSETS_TOTAL, isLiabilityLine, LIABILITIES_TOTAL, line } from '@/statements/line-code';
import { OLD_DEPRECIATION_LINES } from '@/statements/balance';
import type { Amounts } from '@/statements/model';
import { placeOfRow } from '../../cells/sheet';
import { isBlank } from '../../decoding/numbers';
import { unknownLine } from '../../monitor/scanner';
import { refusal } from '../../refusal';
import { holdsAmounts } from '../layout/columns';
import type { Piece } from '../piece';
import { isWordedAsSum } from '../words/total-words';
import { checkWidth, type RowAmounts } from './amounts';
import { accountKeys, lineKeys, sideTotalIn, type Key } from './line-keys';

/** A balance sheet, or profit and loss: amounts by line. */
export interface LinesContent {
  kind: 'balance' | 'income';
  lines: Map<number, Amounts>;
  /** Lines that the file prints, as against those summed from its accounts. */
  printed: Set<number>;
}

export function isOldForm({ facts, table }: Piece): boolean {
  const year = facts.year.value;
  if (table.shape !== 'balance') return false;
  return year === undefined
    ? table.columns.some(({ header }) => /k 0?1\. ?0?1/.test(header.folded))
    : year < FIRST_YEAR_WITH_LINE_CODES;
}

const added = (a: Amounts | undefined, b: Amounts) => b.map((amount, at) => amount + (a?.[at] ?? 0)) as Amounts;

/** The old form has no gross column, and holds depreciation on lines of its own. */
function inOldColumns(code: number, [, net, opening]: Amounts): Amounts {
  const signed = (amount: number) => (OLD_DEPRECIATION_LINES.includes(code) ? -Math.abs(amount) : amount);
  return [signed(net), signed(net), signed(opening)];
}

interface KeyedRow extends RowAmounts {
  row: number;
  key: Key;
}

/** The rows that have amounts, each with its line. A name may wrap, and its amounts stand on a later row. */
function keyedRowsOf(piece: Piece, amountsOf: (row: number) => RowAmounts): KeyedRow[] {
  const { sheet, columns, block, choices } = piece.table;
  const keyOf = isOldForm(piece) ? accountKeys() : lineKeys();
  const firstAmount = Math.min(...columns.filter(holdsAmounts).map(({ index }) => index));
  const lineColumn = columns.find(({ role }) => role === 'line')?.index ?? 0;
  const labelled = columns.filter(
    ({ index, role }) =>
      index === lineColumn ||
      (index > lineColumn && index < firstAmount && !['ico', 'year', 'month', 'town'].includes(role)),
  );
  let wrapped: Key;

  return piece.rows.flatMap((row) => {
    const cells = labelled
      .map(({ index }) => sheet.rows[row]?.[index])
      .filter((cell) => !isBlank(cell))
      .map((cell) => String(cell).replace(/\s+/g, ' ').trim());
    const own = sideTotalIn(cells.join(' ')) ?? keyOf(cells);
    const read = block.shapes[row] === 'data' ? amountsOf(row) : undefined;
    if (!read || read.isBlank) {
      wrapped = own ?? wrapped;
      return [];
    }
    const continuesTotal = own === 'passed' && typeof wrapped === 'object' && wrapped.under === undefined;
    const key = own === undefined || continuesTotal ? wrapped : own;
    wrapped = undefined;
    if (choices.rows?.[row] === 'skip') return { ...read, row, key: 'passed' as const };
    const claimsCode = !isBlank(sheet.rows[row]?.[lineColumn]) && !isWordedAsSum(fold(cells.join(' ')));
    if (key === undefined && claimsCode && !sheet.isStatutory)
      throw unknownLine(cells[0] ?? '').at(placeOfRow(sheet, row));
    return { ...read, row, key };
  });
}

export function readLines(piece: Piece, amountsOf: (row: number) => RowAmounts): LinesContent {
  const { table } = piece;
  const { sheet, marks } = table;
  const isOld = isOldForm(piece);
  const lines = new Map<number, Amounts>();
  const summed = new Map<number, Amounts>();

  for (const { row, key, amounts, damage } of keyedRowsOf(piece, amountsOf)) {
    if (typeof key !== 'object') {
      marks.set(row, 'passed');
      continue;
    }
    if (damage) throw damage;
    checkWidth(table, row);
    const isTotal = key.code === ASSETS_TOTAL || key.code === LIABILITIES_TOTAL;
    const earlier = lines.get(key.code);
    if (earlier && !isOld && !isTotal && earlier.join() !== amounts.join())
      throw lineTwice().at(placeOfRow(sheet, row));
    marks.set(row, isTotal ? 'total' : 'detail');
    lines.set(key.code, key.under === undefined ? amounts : added(earlier, amounts));
    if (key.under !== undefined) summed.set(key.under, added(summed.get(key.under), amounts));
  }
  const printed = new Set(lines.keys());
  const all = [...new Map([...summed, ...lines])].map(
    ([code, amounts]) => [code, isOld ? inOldColumns(code, amounts) : amounts] as const,
  );
  return { kind: table.shape === 'income' ? 'income' : 'balance', lines: new Map(all), printed };
}

const lineTwice = () =>
  refusal(
    'Stejný řádek výkazu je tu podruhé s jinými částkami.',
    'The same statement line is here again, with other amounts.',
  );

/** Whether the statement has the totals that show it to be whole. */
export function hasOwnTotals(kind: LinesContent['kind'], lines: ReadonlyMap<number, Amounts>): boolean {
  if (kind === 'income') return lines.has(line('A.I.'));
  return [...lines.keys()].every((code) => lines.has(isLiabilityLine(code) ? LIABILITIES_TOTAL : ASSETS_TOTAL));
}
