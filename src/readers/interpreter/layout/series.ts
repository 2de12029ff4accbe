import { fold, list, phrase, text } from '@/i18n/text';
import type { Side } from '@/statements/budget';
import { columnLetter } from '../../cells/sheet';
import { roughNumber } from '../../decoding/numbers';
import type { Question } from '../../questions';
import { excerpt } from '../../refusal';
import type { Clue } from '../clues';
import type { Nature } from '../facts/basis';
import { sightingsIn } from '../facts/year';
import { isSumOf } from './column-contents';
import { holdsAmounts, type Column, type Role, type Shape } from './columns';

/** The columns that hold one period's amounts. */
export interface Series {
  /** The one that figures are made of. */
  essential: Column;
  /** In the order of a statement's `Amounts`. */
  columns: (Column | undefined)[];
  /** What its header says that the amounts are. */
  stated?: Nature;
  side?: Side;
  /** The user said which column it is. */
  isAnswered?: boolean;
  /** Its header, then the headers of the columns that go with it. */
  own: Clue[][];
}

export interface SeriesOfBlock {
  series: Series[];
  question?: Question;
  /** Columns for some year whose header does not say what they hold. */
  unread?: Column[];
}

const yearOf = ({ header }: Column) => sightingsIn([header]).find(({ year }) => year !== undefined)?.year;
const monthOf = ({ header }: Column) => sightingsIn([header]).find(({ month }) => month !== undefined)?.month;
const hasAmounts = ({ contents }: Column) => contents.cells.some((cell) => roughNumber(cell));
const withRole = (columns: Column[], ...roles: Role[]) => columns.filter(({ role }) => roles.includes(role));

/** A column's header, or its letter where that alone tells it from the others. */
function nameOf(column: Column, among: Column[]): string {
  const { text } = column.header;
  if (!text) return columnLetter(column.index);
  const isUnique = among.every((other) => other === column || other.header.text !== text);
  return isUnique ? text : `${text} (${columnLetter(column.index)})`;
}

function answered(candidates: Column[], answer: string | undefined): Column | undefined {
  const isNamed = (column: Column) =>
    [nameOf(column, candidates), columnLetter(column.index)].map(fold).includes(fold(answer ?? ''));
  return candidates.find(isNamed);
}

function whichColumn(candidates: Column[]): Question {
  const options = candidates.map((column) => nameOf(column, candidates));
  const shown = options.slice(0, 14).map((option) => excerpt(option));
  const values = { options: list(shown, text('nebo', 'or')) };
  const message = candidates.some(({ header }) => header.text)
    ? phrase(
        'Není jasné, který sloupec obsahuje skutečnost: {options}.',
        'It is not clear which column holds the actual amounts: {options}.',
        values,
      )
    : phrase(
        'Tabulka nemá záhlaví, takže není jasné, který sloupec obsahuje skutečnost: {options}.',
        'The table has no header, so it is not clear which column holds the actual amounts: {options}.',
        values,
      );
  return { kind: 'column', options, message };
}

const PREFERENCES: ((column: Column, rivals: Column[]) => boolean)[] = [
  ({ isChosen }) => isChosen === true,
  ({ role }) => role === 'net' || role === 'main',
  ({ role }) => role !== 'amount',
  ({ header }) => /po konsolidaci|od (pocatku|zacatku|poc\.) roku|kumul/.test(header.folded),
  (column, rivals) =>
    /celkem|total/.test(column.header.folded) &&
    isSumOf(
      column.contents,
      rivals.filter((rival) => rival !== column).map(({ contents }) => contents),
    ),
];

/** Of several columns for one period, those that remain once each preference has had its say. */
function preferred(rivals: Column[]): Column[] {
  return PREFERENCES.reduce((remaining, isPreferred) => {
    const better = remaining.filter((column) => isPreferred(column, remaining));
    return better.length > 0 ? better : remaining;
  }, rivals);
}

/** A column that adds up columns of single months or quarters runs to the last of them that is filled in. */
function totalOfMonths(columns: Column[]): Series | undefined {
  const months = columns.filter((column) => holdsAmounts(column) && monthOf(column) !== undefined);
  const last = months.findLast(hasAmounts);
  const isTotal = (column: Column) =>
    !months.includes(column) &&
    holdsAmounts(column) &&
    isSumOf(
      column.contents,
      months.map(({ contents }) => contents),
    );
  const total = months.length > 1 ? columns.find(isTotal) : undefined;
  if (!total || !last) return undefined;
  const until: Clue = { ...last.header, periods: [{ year: yearOf(last), month: monthOf(last), use: 'period' }] };
  return {
    essential: total,
    columns: [undefined, undefined, total],
    stated: total.role === 'actual' ? 'actual' : undefined,
    own: [[total.header], [until]],
  };
}

function companionOf(essential: Column, columns: Column[], role: Role): Column | undefined {
  const year = yearOf(essential);
  const fits = withRole(columns, role).filter((column) => {
    const isOfYear = year === undefined || (yearOf(column) ?? year) === year;
    return (
      isOfYear &&
      (column.side ?? essential.side) === (essential.side ?? column.side) &&
      !/navrh|\bnr\b/.test(column.header.folded)
    );
  });
  const ofYear = fits.filter((column) => year !== undefined && yearOf(column) === year);
  const pool = ofYear.length > 0 ? ofYear : fits;
  return pool.findLast(({ index }) => index < essential.index) ?? pool[0];
}

function seriesAround(essential: Column, columns: Column[], shape: Shape): Series {
  const beside = (role: Role) => companionOf(essential, columns, role);
  const layouts: Partial<Record<Shape, Series['columns']>> = {
    balance: [beside('gross'), essential, withRole(columns, 'previous')[0]],
    income: [essential, withRole(columns, 'business').find(({ index }) => index > essential.index), undefined],
  };
  const own = layouts[shape] ?? [beside('approved'), beside('amended'), essential];
  const companions = own.slice(0, 2).flatMap((column) => (column && column !== essential ? column.header : []));
  const isLabelled = essential.isChosen || !['amount', 'unnamed'].includes(essential.role) || shape in layouts;
  return {
    essential,
    columns: own,
    stated: isLabelled ? 'actual' : undefined,
    side: essential.side,
    own: [[essential.header], companions],
  };
}

/** Years that have a plan or an estimate, and nothing actual. */
function plansAmong(columns: Column[], actuals: Series[]): Series[] {
  const taken = new Set(actuals.flatMap((series) => series.columns));
  const years = new Set(actuals.map(({ essential }) => yearOf(essential)));
  const free = withRole(columns, 'approved', 'amended', 'estimate').filter((column) => {
    const isApart =
      yearOf(column) === undefined
        ? actuals.length === 0 || /navrh|\bnr\b/.test(column.header.folded)
        : !years.has(yearOf(column));
    return !taken.has(column) && hasAmounts(column) && isApart;
  });
  const isFirstOfItsYear = (column: Column) =>
    free.find(
      (other) =>
        yearOf(other) === yearOf(column) &&
        other.side === column.side &&
        (other.role === 'estimate') === (column.role === 'estimate'),
    ) === column;
  return free.filter(isFirstOfItsYear).map(planIn);
}

export const planIn = (column: Column): Series => ({
  essential: column,
  columns: [undefined, undefined, column],
  stated: column.role === 'estimate' ? 'estimate' : 'plan',
  side: column.side,
  own: [[column.header]],
});

const ESSENTIAL_ROLES: Partial<Record<Shape, Role[]>> = {
  budget: ['actual', 'amount'],
  named: ['actual', 'amount', 'net', 'current'],
  balance: ['net', 'current', 'actual', 'amount'],
  income: ['main'],
};

/** Finds the column of actual amounts for each period, and the columns that go with it. */
export function seriesOf(columns: Column[], shape: Shape, answer: string | undefined): SeriesOfBlock {
  const summed = shape === 'budget' || shape === 'named' ? totalOfMonths(columns) : undefined;
  if (summed && !columns.some(({ isChosen, role }) => isChosen && role === 'actual')) return { series: [summed] };

  const labelled = withRole(columns, ...(ESSENTIAL_ROLES[shape] ?? [])).filter(
    (column) => column.role !== 'amount' || hasAmounts(column),
  );
  // A "Celkem" beside years or sides adds those up.
  const isSpecific = (column: Column) => yearOf(column) !== undefined || column.side !== undefined;
  const candidates = labelled.filter(
    (column) => column.role !== 'amount' || isSpecific(column) || !labelled.some(isSpecific),
  );
  const keyOf = (column: Column) => [yearOf(column), monthOf(column), column.side, column.header.owners[0]?.ico].join();
  const groups = [...new Set(candidates.map(keyOf))].map((key) =>
    preferred(candidates.filter((column) => keyOf(column) === key)),
  );
  const unnamed = withRole(columns, 'unnamed').filter(hasAmounts);
  const isOpen = groups.length === 0 && unnamed.length > 0;

  const series: Series[] = [];
  for (const rivals of isOpen ? [unnamed] : groups) {
    const isSettled = shape === 'income' || (rivals.length === 1 && !isOpen);
    const picked = isSettled ? rivals[0] : answered(rivals, answer);
    if (!picked) return { series: [], question: whichColumn(rivals) };
    series.push({ ...seriesAround(picked, columns, shape), ...(!isSettled && { stated: 'actual', isAnswered: true }) });
  }
  const unread = unnamed.filter(
    (column) => yearOf(column) !== undefined && series.every(({ essential }) => essential !== column),
  );
  return {
    series: [...series, ...(shape === 'budget' || shape === 'named' ? plansAmong(columns, series) : [])],
    unread,
  };
}
