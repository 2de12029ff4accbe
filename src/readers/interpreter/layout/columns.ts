import { fold } from '@/i18n/text';
import type { Side } from '@/statements/budget';
import type { StatementKind } from '@/statements/model';
import type { ColumnChoice } from '../../questions';
import { clueOf, placeOfCell, type Clue } from '../clues';
import { amountWordOf, keyWordOf, sideNamedIn, type AmountWord, type KeyWord } from '../words/column-words';
import { figureById, figureNamed, type NamedFigure } from '../words/figure-names';
import type { Block } from './blocks';
import { contentsOfColumns, isDifferenceOf, isShareOf, type Contents } from './column-contents';

/** `unnamed` holds numbers under a header that does not say what they are; `line` holds codes such as A.II. */
export type Role = KeyWord | AmountWord | 'unit' | 'basis' | 'figure' | 'unnamed' | 'ignored';

export interface Column {
  index: number;
  role: Role;
  header: Clue;
  contents: Contents;
  side?: Side;
  figure?: NamedFigure;
  /** The user gave it its role. */
  isChosen?: boolean;
}

/** `named` rows are known by their labels; in a table of `figures` the columns are. */
export type Shape = StatementKind | 'named' | 'figures';

const MOSTLY = 0.6;
const SELDOM = 0.3;
const AMOUNT_ROLES: Role[] = [
  'approved',
  'amended',
  'actual',
  'amount',
  'unnamed',
  'estimate',
  'previous',
  'current',
  'gross',
  'net',
  'main',
  'business',
];
const BASIS_CELL = /^(schval|uprav|skutec|rozpocet|plan|navrh|actual|approved|amended|roz$|sr$|ur$|ro$)/;

export const holdsAmounts = ({ role }: Column): boolean => AMOUNT_ROLES.includes(role);
export const columnWith = (columns: Column[], ...roles: Role[]): Column | undefined =>
  columns.find(({ role }) => roles.includes(role));

function roleOfKey(word: KeyWord, contents: Contents): Role {
  // In a table turned on its side, "Rok" stands in the corner, above the names of the rows.
  if (['year', 'ico', 'town'].includes(word) && contents.cells.some((cell) => figureNamed(cell))) return 'name';
  if (!['item', 'either', 'code', 'name'].includes(word)) return word;
  if (contents.lineCodes >= 0.1) return 'line';
  const isText = contents.filled > 0 && contents.numbers < MOSTLY && contents.codes + contents.items < 0.2;
  return isText ? 'name' : word;
}

function roleOfText({ cells, lineCodes, multipliers }: Contents): Role {
  if (multipliers >= MOSTLY) return 'unit';
  if (lineCodes >= MOSTLY) return 'line';
  const kinds = [...new Set(cells.map((cell) => fold(String(cell ?? ''))).filter(Boolean))];
  const tellsPlanFromActual =
    kinds.length <= 12 &&
    kinds.length * 2 <= cells.length + 2 &&
    kinds.some((kind) => kind.length < 25 && BASIS_CELL.test(kind));
  return tellsPlanFromActual ? 'basis' : 'name';
}

function roleByHeader(lines: string[], header: Clue, contents: Contents): Role {
  const keyWord =
    keyWordOf(lines.join(' ')) ??
    keyWordOf(lines.at(-1)) ??
    (contents.codes >= MOSTLY ? keyWordOf(lines[0]) : undefined);
  const amountWord = amountWordOf(lines);
  const isText = contents.filled > 0 && contents.numbers < MOSTLY;
  if (keyWord && !(keyWord === 'year' && amountWord && contents.years < MOSTLY)) {
    const role = roleOfKey(keyWord, contents);
    return role === 'name' ? roleOfText(contents) : role;
  }
  // A column of amounts stays one though its cells are damaged, so that the damage is reported.
  if (isText && (contents.numbers === 0 || !amountWord) && (amountWord !== 'actual' || contents.cells.length > 3))
    return roleOfText(contents);
  if (contents.percentages >= MOSTLY) return 'derived';
  if (amountWord) return amountWord;
  // A letter or two beside a year may be someone's mark for a plan.
  const isPeriodAlone =
    header.isGeneric && !/(^|[ (])(?!(k|v|r\.|za|do|az|kc|ic|[ivxqhm]+)\b)[a-z]{1,2}([ )]|$)/.test(header.folded);
  if (header.periods.some(({ year, isCued }) => year !== undefined || isCued) && isPeriodAlone) return 'amount';
  return contents.filled > 0 ? 'unnamed' : 'ignored';
}

function columnOf(block: Block, index: number, contents: Contents): Column {
  const lines = block.headerCells[index] ?? [];
  const header = clueOf(lines.join(' '), placeOfCell(block.sheet, block.header.at(-1) ?? 0, index));
  return { index, role: roleByHeader(lines, header, contents), header, contents, side: sideNamedIn(header.folded) };
}

/** Where no header names them, items are told by their numbers, and paragraphs by standing beside them. */
function findCodes(columns: Column[]): void {
  if (columnWith(columns, 'line')) return;
  const candidates = columns.filter(
    ({ role, contents }) => ['unnamed', 'code', 'name'].includes(role) && contents.filled > 0,
  );
  const named = columns.find(({ role, contents }) => (role === 'item' || role === 'either') && contents.filled > 0);
  const leading = candidates
    .slice(0, 4)
    .filter(({ contents }) => contents.items >= 0.3 && contents.codes + contents.items >= 1 && contents.years < 1);
  const item =
    named ??
    leading.reduce<Column | undefined>(
      (best, column) => (best && best.contents.items > column.contents.items ? best : column),
      undefined,
    );
  if (!item) return;
  if (!named) {
    for (const column of columns) if (column.role === 'item') column.role = 'ignored';
    item.role = 'item';
  }
  if (columnWith(columns, 'paragraph')) return;
  const beside = candidates.find(
    ({ index, role, contents }) => role === 'unnamed' && index < item.index && contents.codes >= 0.8,
  );
  if (beside) beside.role = 'paragraph';
}

/** A percentage or a difference is no amount, whatever its header says. */
function findDerived(columns: Column[]): void {
  const amounts = columns.filter((column) => holdsAmounts(column) && column.contents.filled > 0);
  amounts.forEach((column, at) => {
    const sources = amounts.slice(Math.max(0, at - 5), at).filter(holdsAmounts);
    const pairs = sources.flatMap((a) => sources.filter((b) => b !== a).map((b) => [a.contents, b.contents] as const));
    // "Plnění" may also stand between the plan and the actual amounts that it is the share of.
    const next = /^(plneni|cerpani)$/.test(column.header.folded) ? amounts[at + 1] : undefined;
    const across = next ? sources.map(({ contents }) => [next.contents, contents] as const) : [];
    const isShare = [...pairs, ...across].some(([a, b]) => isShareOf(column.contents, a, b));
    const isDifference = column.role === 'unnamed' && pairs.some(([a, b]) => isDifferenceOf(column.contents, a, b));
    if (isShare || isDifference) column.role = 'derived';
  });
}

/** Where rows are items, a "rozpočet" beside a few of them is a remark, and does not make them a plan. */
function findRemarks(columns: Column[]): void {
  for (const column of columns) {
    const { filled, cells } = column.contents;
    if (column.role === 'basis' && filled < cells.length * SELDOM) column.role = 'ignored';
  }
}

function figureHeading(block: Block, { index }: Column): NamedFigure | undefined {
  const lines = block.headerCells[index] ?? [];
  const side = sideNamedIn(fold(lines[0] ?? ''));
  const withoutBasis = lines.join(' ').replace(/[ ,(–-]*skute[čc]nost\)?/i, '');
  return (
    figureNamed(lines.join(' ')) ??
    figureNamed(withoutBasis) ??
    lines.map((line) => figureNamed(line, side)).findLast(Boolean)
  );
}

/** Makes a table of figures of one whose headers name them, unless its rows do. */
function findFigures(block: Block, columns: Column[]): void {
  const isKey = ({ role }: Column) => ['ico', 'town', 'year', 'month', 'date'].includes(role);
  const headed = columns.flatMap((column) => {
    const figure = isKey(column) ? undefined : figureHeading(block, column);
    return figure ? { column, figure } : [];
  });
  const hasCodes = columns.some(
    ({ role, contents }) => ['item', 'either', 'line'].includes(role) && contents.filled > 0 && contents.years < 1,
  );
  const namesSidesOnly = headed.every(({ figure }) => /^(total(Revenue|Expenditure)|balance)$/.test(figure.id));
  const hasNamedRows = columns.some(
    ({ role, contents }) =>
      role === 'name' &&
      contents.years < MOSTLY &&
      contents.cells.some((cell) => figureNamed(cell, 'revenue') ?? figureNamed(cell, 'expenditure')),
  );
  if (headed.length === 0 || hasCodes || (namesSidesOnly && (hasNamedRows || columnWith(columns, 'paragraph')))) return;
  if (
    headed.every(
      ({ column }) => column.role === 'name' && !column.contents.cells.some((cell) => /\d|^max$/.test(String(cell))),
    ) &&
    hasNamedRows
  )
    return;
  for (const { column, figure } of headed) {
    const isOtherThanActual =
      ['approved', 'amended', 'estimate'].includes(column.role) && !figureNamed(column.header.text);
    if (!isOtherThanActual) Object.assign(column, { role: 'figure', figure });
  }
  const first = columns.find(({ contents }) => contents.filled > 0);
  if (first && first.role !== 'figure' && !columnWith(columns, 'year', 'date') && first.contents.years >= MOSTLY)
    first.role = 'year';
}

function applyChoices(columns: Column[], choices: Record<number, ColumnChoice>): void {
  const chosen: string[] = Object.values(choices);
  for (const column of columns) {
    const choice = choices[column.index];
    const figure = choice?.startsWith('figure.') ? figureById(choice) : undefined;
    if (choice) Object.assign(column, { role: figure ? 'figure' : choice, figure, isChosen: true });
    else if (['item', 'paragraph', 'line'].includes(column.role) && chosen.includes(column.role))
      column.role = 'unnamed';
  }
}

/** Only on a balance sheet, or in profit and loss, is "A.II." a line's code. Elsewhere it is someone's numbering. */
function mayHaveLines({ statement, headerCells }: Block, contents: Contents[]): boolean {
  const isOfLines = (lines: string[]) => ['gross', 'net', 'current', 'main'].includes(amountWordOf(lines) ?? '');
  const hasSides = contents.some(({ cells }) => cells.some((cell) => /^(aktiva|pasiva)/i.test(String(cell))));
  return statement === 'balance' || statement === 'income' || hasSides || headerCells.some(isOfLines);
}

/** Says what each column of a block is, by its header, its contents, and the user's word above both. */
export function columnsOf(block: Block, choices: Record<number, ColumnChoice> = {}): Column[] {
  const all = contentsOfColumns(block);
  const hasLines = mayHaveLines(block, all);
  const columns = all
    .map((contents, index) => columnOf(block, index, hasLines ? contents : { ...contents, lineCodes: 0 }))
    .filter(({ index }) => index >= block.columns.from && index <= block.columns.to);
  findFigures(block, columns);
  if (!columnWith(columns, 'figure')) {
    findCodes(columns);
    findDerived(columns);
    findRemarks(columns);
  }
  applyChoices(columns, choices);
  return columns;
}

export function shapeOf(block: Block, columns: Column[]): Shape {
  if (columnWith(columns, 'figure')) return 'figures';
  const line = columnWith(columns, 'line');
  if (line) return block.statement === 'income' || columnWith(columns, 'main') ? 'income' : 'balance';
  const hasCodes = columns.some(
    ({ role, contents }) => ['item', 'either', 'paragraph'].includes(role) && contents.codes + contents.items > 0,
  );
  return hasCodes ? 'budget' : 'named';
}
