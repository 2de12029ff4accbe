import { fold } from '@/i18n/text';
import type { Side } from '@/statements/budget';
import { rowText } from '../../cells/grid';
import { isBlank, isNumeric } from '../../decoding/numbers';
import { clueOf, placeOfCell } from '../clues';
import { sideHeadedBy } from '../facts/context';
import { holdsAmounts } from '../layout/columns';
import type { Piece, Table } from '../piece';
import { CONSOLIDATION_IDS, figureById, figureNamed, sideNeededBy, type NamedFigure } from '../words/figure-names';
import { isBareTotal, mentionsOwnTransfers, totalNamed } from '../words/total-words';

export interface NamedRow {
  row: number;
  label: string;
  figure?: NamedFigure;
  /** The side that a heading puts it on. */
  side?: Side;
  isData: boolean;
}

const SIDE_OF_FIGURE: Record<string, Side> = {
  taxRevenue: 'revenue',
  nonTaxRevenue: 'revenue',
  capitalRevenue: 'revenue',
  totalRevenue: 'revenue',
  currentExpenditure: 'expenditure',
  capitalExpenditure: 'expenditure',
  totalExpenditure: 'expenditure',
};
const TOTAL_OF_SIDE: Partial<Record<Side, string>> = { revenue: 'totalRevenue', expenditure: 'totalExpenditure' };

/** A row of transfers between the town's own accounts. Those to or from "funds" may include its business activity. */
function ownTransfersIn(label: string, side: Side | undefined): NamedFigure | undefined {
  const folded = fold(label);
  if (!/^\W*(z toho\W*)?(\d{4}\W*)?(prevod|pol)/.test(folded) || !mentionsOwnTransfers(folded)) return undefined;
  const isReceived = /prevod[a-z]* ze? |\b413/.test(folded) || (side === 'revenue' && !/vlastnim|\b534/.test(folded));
  return { id: CONSOLIDATION_IDS[isReceived ? 'revenue' : 'expenditure'], unit: 'czk', isFigure: true, isPart: true };
}

/** In a hierarchy of names a row is what its deepest one says, and dashes stand below its level. */
export function labelsOf({ sheet, columns }: Table, row: number): { labels: string[]; isHierarchy: boolean } {
  const firstAmount = Math.min(...columns.filter(holdsAmounts).map(({ index }) => index));
  const named = columns.filter(({ role }) => ['name', 'item', 'paragraph', 'code', 'line', 'basis'].includes(role));
  const leading = named.filter(({ index }) => index < firstAmount);
  const cells = (leading.length > 0 ? leading : named).map(({ index }) => sheet.rows[row]?.[index] ?? '');
  const labels = cells.filter((cell) => !isBlank(cell) && !isNumeric(cell)).map((cell) => String(cell).trim());
  const levels = leading.filter(({ header }) =>
    /^(trida|seskupeni|podseskupeni|polozka|skupina|oddil|pododdil|paragraf)$/.test(header.folded),
  );
  const isHierarchy = levels.filter(({ role }) => role === 'name').length > 1;
  return { labels: isHierarchy ? labels.slice(-1) : labels, isHierarchy };
}

/** "Celkem" under a side's heading, or the row of a hierarchy that has no name. */
function bareTotalIn(table: Table, row: number, side: Side | undefined): NamedFigure | undefined {
  if (!side || table.block.shapes[row] !== 'data') return undefined;
  const { labels, isHierarchy } = labelsOf(table, row);
  const isTotal = labels.length === 0 ? isHierarchy : labels.every((label) => isBareTotal(fold(label)));
  return isTotal ? figureById(TOTAL_OF_SIDE[side] ?? '') : undefined;
}

const figureAmong = (labels: string[], side: Side | undefined) =>
  ownTransfersIn(labels.join(' '), side) ?? labels.map((label) => figureNamed(label, side)).findLast(Boolean);

function withChoice(named: NamedRow, { choices }: Table): NamedRow {
  const choice = choices.rows?.[named.row];
  if (choice === 'skip') return { row: named.row, label: named.label, isData: false };
  return choice?.startsWith('figure.') ? { ...named, figure: figureById(choice) } : named;
}

/** Tells each row's figure from its name, and from the side that the rows above put it on. */
export function namedRowsOf({ table, rows, series, side: sideOfTitle }: Piece): NamedRow[] {
  let side = series?.side ?? sideOfTitle;
  let sideOfLast: Side | undefined;
  return rows.map((row) => {
    const { labels } = labelsOf(table, row);
    const isData = table.block.shapes[row] === 'data';
    if (!isData && !series?.side)
      side = sideHeadedBy(clueOf(rowText(labels), placeOfCell(table.sheet, row, 0))) ?? side;
    const likelySide = side ?? sideOfLast;
    const found = bareTotalIn(table, row, side) ?? figureAmong(labels, likelySide);
    const label = labels.findLast((each) => figureNamed(each, likelySide)) ?? labels.join(' ');
    sideOfLast = SIDE_OF_FIGURE[found?.id ?? ''] ?? sideOfLast;
    const isHeading = !isData && totalNamed(fold(label)) !== undefined;
    return withChoice({ row, label, side, isData, figure: isHeading ? undefined : found }, table);
  });
}

/** "Úroky" among revenue are received, and "Dotace" among expenditure are given. */
export function isOnWrongSide(rows: NamedRow[], at: number): boolean {
  const { label, side, figure } = rows[at] as NamedRow;
  const needed = figure && sideNeededBy(label);
  if (!needed) return false;
  const sideOf = (row: NamedRow) => SIDE_OF_FIGURE[row.figure?.id ?? ''];
  const above = rows
    .slice(Math.max(0, at - 50), at)
    .map(sideOf)
    .findLast(Boolean);
  const below = rows
    .slice(at + 1, at + 50)
    .map(sideOf)
    .find(Boolean);
  const around = above === below ? above : undefined;
  const standsOn = around ?? (above === undefined || above === side ? side : undefined);
  return standsOn !== undefined && standsOn !== needed && standsOn !== 'financing';
}
