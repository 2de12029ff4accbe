import type { Answers, LayoutChoices } from '../questions';
import { sideHeadedBy, type Context, type Surroundings } from './facts/context';
import { factsOf, yearsNamedBy } from './facts/facts';
import { isLedgerExport, LEDGER_NOTE, postingsByYear } from './layout/ledger-export';
import { groupsOf, KeyReader, type RowGroup } from './layout/row-groups';
import type { Section } from './layout/sections';
import { planIn, seriesOf, type Series } from './layout/series';
import type { Piece, Table } from './piece';
import { passedOverNote } from './rows/figure-rows';
import { namesExcerpt, namesSelection } from './words/title-words';

export interface Setting {
  answers: Answers;
  layouts: ReadonlyMap<string, LayoutChoices>;
  thisYear: number;
}

/** A column of actual amounts that is empty for these rows leaves their plan. */
function orItsPlan(series: Series, { sheet, shape }: Table, rows: number[]): Series {
  if (shape === 'balance' || shape === 'income' || series.stated === 'plan') return series;
  const isEmpty = (index: number) => rows.every((row) => !/[1-9]/.test(String(sheet.rows[row]?.[index] ?? '')));
  const plan = series.columns.find(
    (column) => column && ['approved', 'amended'].includes(column.role) && !isEmpty(column.index),
  );
  return plan && isEmpty(series.essential.index) ? { ...planIn(plan), own: [[plan.header], ...series.own] } : series;
}

const isActual = ({ stated }: { stated?: string }) => stated === undefined || stated === 'actual';

function actualYearsOf(series: Series[], groups: RowGroup[]): number[] {
  const headers = series.filter(isActual).map(({ essential }) => essential.header);
  const keyCells = new Set(groups.filter(isActual).flatMap(({ period }) => period ?? []));
  return [...new Set(yearsNamedBy([...headers, ...keyCells]))];
}

function isTitledAsExcerpt({ choices }: Table, around: Surroundings): boolean {
  const namesPart = around.isStatutory ? namesSelection : namesExcerpt;
  return !choices.isWhole && [...around.title, ...around.top, around.sheetName].some(({ folded }) => namesPart(folded));
}

function sideOf({ document }: Table, around: Surroundings): Piece['side'] {
  const ofFile = document.sheets.length === 1 ? sideHeadedBy(around.fileName) : undefined;
  return around.side ?? sideHeadedBy(around.sheetName) ?? ofFile;
}

/** One piece for each section, each town or period in its key columns, and each series of amounts. */
export function piecesOf(
  table: Table,
  sections: Section[],
  aroundOf: (context: Context) => Surroundings,
  { answers, thisYear }: Setting,
): Piece[] {
  const { block, columns, shape } = table;
  const found = shape === 'figures' ? undefined : seriesOf(columns, shape, answers.column);
  table.question = found?.question;
  const settled = found && !found.question ? found.series : undefined;
  const isLedger = shape === 'budget' && !columns.some(({ isChosen }) => isChosen) && isLedgerExport(columns);
  const unread = found?.unread?.map(({ header }) => header.text) ?? [];
  const notes = [...(isLedger ? [LEDGER_NOTE] : []), ...(unread.length > 0 ? [passedOverNote(unread)] : [])];
  const keys = new KeyReader(block, columns);
  const hasPlanColumn = columns.some(({ role }) => ['approved', 'amended', 'estimate'].includes(role));
  const isPassed = ({ landmark }: Context) => table.sheet.isStatutory && shape === 'budget' && landmark === 'skip';

  const piecesIn = ({ rows, context }: Section): Piece[] => {
    const around = aroundOf(context);
    const groups = isLedger ? postingsByYear(block, columns, rows) : groupsOf(block, rows, keys, shape !== 'figures');
    const actualYears = actualYearsOf(settled ?? [], groups);
    const hasPlan = hasPlanColumn || !groups.every(isActual);
    const shared = { table, around, side: sideOf(table, around), isExcerpt: isTitledAsExcerpt(table, around) };
    const pieceOf = (group: RowGroup, offered?: Series): Piece => {
      const series = offered && orItsPlan(offered, table, group.rows);
      const id = `${group.rows[0]}:${offered?.essential.index ?? ''}`;
      const facts = factsOf({ id, table, group, series, around, actualYears, hasPlan }, answers, thisYear);
      const isKeyed = group.ico !== undefined || group.period !== undefined;
      const outcome = { isTaken: false, tallies: [], questions: [], notes: [...notes] };
      return { id, rows: group.rows, series, facts, isKeyed, ...shared, ...outcome };
    };
    return groups.flatMap((group) => settled?.map((series) => pieceOf(group, series)) ?? pieceOf(group));
  };
  return sections.filter(({ context }) => !isPassed(context)).flatMap(piecesIn);
}
