import { fold } from '@/i18n/text';
import { FIRST_YEAR_WITH_LINE_CODES } from '@/statements/balance-eras';
import { accountCode, ASSETS_TOTAL, isLiabilityLine, LIABILITIES_TOTAL, line, lineCode } from '@/statements/line-code';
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

/** A balance sheet, or profit and loss: amounts by line. */
export interface LinesContent {
  kind: 'balance' | 'income';
  lines: Map<number, Amounts>;
  /** Lines that the file prints, as against those summed from its accounts. */
  printed: Set<number>;
}

type Key = { code: number; under?: number } | 'passed' | undefined;

function sideTotalIn(label: string): Key {
  const side = /^(?:uhrn|celkem)?(aktiv|pasiv)a?(?:celkem(?:soucet.*)?)?$/.exec(
    fold(label)
      .replace(/[^a-z]/g, '')
      .replace(/^(aktiva|pasiva)\1/, '$1'),
  )?.[1];
  return side ? { code: side === 'aktiv' ? ASSETS_TOTAL : LIABILITIES_TOTAL } : undefined;
}

/** The form prints "A.", "II." and "3." each on its own level; some programs print "A.II.3." whole. */
function lineKeys(): (cells: string[]) => Key {
  let letter = '';
  let numeral = '';
  return (cells) => {
    const dotted = cells.map((cell, index) =>
      index < 3 ? cell.replace(/^([A-D]|[IV]+|[A-D]\.[IV]+(\.\d{1,2})?)$/, '$1.') : cell,
    );
    const isNumberCell = /^\d{1,2}$/.test(dotted[0] ?? '') && dotted.length > 1;
    const label = (isNumberCell ? [`${dotted[0]}.`, ...dotted.slice(1)] : dotted).join(' ');
    const [whole = '', ownLetter, ownNumeral, number] =
      /^(?:([A-D])\. ?)?(?:([IV]+)(?:\. ?| |$))?(?:(\d{1,2})(?:\.| |$))?/i.exec(label) ?? [];
    const isBareNumber = !ownLetter && !ownNumeral && (!whole.endsWith('.') || whole.length === label.length);
    if (!whole || isBareNumber || (!ownLetter && (!letter || ownNumeral !== ownNumeral?.toUpperCase())))
      return undefined;
    if (ownLetter && ownLetter !== ownLetter.toUpperCase() && !ownNumeral && whole.length < label.length)
      return undefined;
    if (ownLetter) numeral = '';
    letter = ownLetter ?? letter;
    numeral = ownNumeral ?? numeral;
    const code = lineCode([letter, numeral, number].filter(Boolean).join('.'));
    return code === undefined ? undefined : { code };
  };
}

/** The balance sheet to 2009: accounts in brackets under headings such as A.3., each closed by a "celkem" row. */
function accountKeys(): (cells: string[]) => Key {
  let heading: number | undefined;
  return (cells) => {
    const label = cells.join(' ');
    const [, letter, number] = /^([A-D])\. ?(?:(\d)\.)?(?: |$)/.exec(label) ?? [];
    const code = letter ? lineCode(`${letter}.${number ?? ''}`) : undefined;
    if (code !== undefined) {
      heading = number ? code : undefined;
      return { code };
    }
    if (heading === undefined) return undefined;
    const account = /\((?:\+ ?\/ ?- ?)?(\d{3})\b/.exec(label)?.[1];
    if (account)
      return { code: accountCode(Number(account), heading < line('C.') ? 'assets' : 'liabilities'), under: heading };
    if (/\bcelkem\b/.test(fold(label))) return { code: heading };
    return /\bsoucet\b/.test(fold(label)) ? 'passed' : undefined;
  };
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

export function readLines(piece: Piece, amountsOf: (row: number) => RowAmounts): LinesContent {
  const { table } = piece;
  const { sheet, marks } = table;
  const isOld = isOldForm(piece);
  const keyOf = isOld ? accountKeys() : lineKeys();
  const firstAmount = Math.min(...table.columns.filter(holdsAmounts).map(({ index }) => index));
  const lineColumn = table.columns.find(({ role }) => role === 'line')?.index ?? 0;
  const labelled = table.columns.filter(
    ({ index, role }) =>
      index === lineColumn ||
      (index > lineColumn && index < firstAmount && !['ico', 'year', 'month', 'town'].includes(role)),
  );
  const lines = new Map<number, Amounts>();
  const summed = new Map<number, Amounts>();
  /** A line whose name goes on, with its amounts, on a later row. */
  let wrapped: Key;

  for (const row of piece.rows) {
    const cells = labelled
      .map(({ index }) => sheet.rows[row]?.[index])
      .filter((cell) => !isBlank(cell))
      .map((cell) => String(cell).replace(/\s+/g, ' ').trim());
    const own = sideTotalIn(cells.join(' ')) ?? keyOf(cells);
    const {
      amounts,
      isBlank: isEmpty,
      damage,
    } = table.block.shapes[row] === 'data' ? amountsOf(row) : { amounts: undefined, isBlank: true, damage: undefined };
    if (isEmpty || !amounts) {
      wrapped = own ?? wrapped;
      continue;
    }
    const continuesTotal = own === 'passed' && typeof wrapped === 'object' && wrapped.under === undefined;
    const key = table.choices.rows?.[row] === 'skip' ? 'passed' : own === undefined || continuesTotal ? wrapped : own;
    wrapped = undefined;
    if (
      key === undefined &&
      !sheet.isStatutory &&
      !isBlank(sheet.rows[row]?.[lineColumn]) &&
      !isWordedAsSum(fold(cells.join(' ')))
    )
      throw unknownLine(cells[0] ?? '').at(placeOfRow(sheet, row));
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

export const lineTwice = () =>
  refusal(
    'Stejný řádek výkazu je tu podruhé s jinými částkami.',
    'The same statement line is here again, with other amounts.',
  );

/** Whether the statement has the totals that show it to be whole. */
export function hasOwnTotals(kind: LinesContent['kind'], lines: ReadonlyMap<number, Amounts>): boolean {
  if (kind === 'income') return lines.has(line('A.I.'));
  return [...lines.keys()].every((code) => lines.has(isLiabilityLine(code) ? LIABILITIES_TOTAL : ASSETS_TOTAL));
}
