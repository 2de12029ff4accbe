import { fold } from '@/i18n/text';
import type { Side } from '@/statements/budget';
import { rowText } from '../../cells/grid';
import { lineNumberOf, placeOfRow } from '../../cells/sheet';
import { isBlank, isNumeric, NumberColumn, roughNumber, settleMarks } from '../../decoding/numbers';
import type { Answers } from '../../questions';
import { placed } from '../../refusal';
import { clueOf, placeOfCell } from '../clues';
import { sideHeadedBy } from '../facts/context';
import { columnWith, holdsAmounts } from '../layout/columns';
import type { Piece, Table } from '../piece';
import { CONSOLIDATION_IDS, figureById, figureNamed, sideNeededBy, type NamedFigure } from '../words/figure-names';
import { isBareTotal, isOfWhich, mentionsOwnTransfers, totalNamed } from '../words/total-words';
import { unitMentions } from '../words/unit-words';
import { checkWidth, placeOfAmount, unitOfRow } from './amounts';
import { figureTwice, passedOverNote, ratioNote } from './figure-rows';
import { decimalsOf, idOf, isRatioInPlaceOfMoney, valueOfFigure, type FigureSet } from './figure-set';
import { grainOf } from './runs';

interface NamedRow {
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

const LOOSE_NAMES = /^\W*(dotace|transfery|(provozni|investicni) vydaje|provozni|investicni|investice)\W*$/;
const LOOKS_LIKE_CLASS = /dotac|transfer|vydaj|prijm|mzd|plat|oprav/;

/** In a hierarchy of names a row is what its deepest one says, and dashes stand below its level. */
function labelsOf({ sheet, columns }: Table, row: number): { labels: string[]; isHierarchy: boolean } {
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

function namedRowsOf(piece: Piece): NamedRow[] {
  const { table } = piece;
  const { sheet, block, choices } = table;
  let side = piece.series?.side ?? piece.side;
  let lastTotal: Side | undefined;
  return piece.rows.map((row) => {
    const { labels, isHierarchy } = labelsOf(table, row);
    const isData = block.shapes[row] === 'data';
    if (!isData && !piece.series?.side)
      side = sideHeadedBy(clueOf(rowText(labels), placeOfCell(sheet, row, 0))) ?? side;
    const choice = choices.rows?.[row];
    const isTotal = isData && (labels.length === 0 ? isHierarchy : labels.every((label) => isBareTotal(fold(label))));
    const total = isTotal && side ? figureById(TOTAL_OF_SIDE[side] ?? '') : undefined;
    const found =
      total ??
      ownTransfersIn(labels.join(' '), side ?? lastTotal) ??
      labels.map((label) => figureNamed(label, side ?? lastTotal)).findLast(Boolean);
    const label = labels.findLast((each) => figureNamed(each, side ?? lastTotal)) ?? labels.join(' ');
    lastTotal = SIDE_OF_FIGURE[found?.id ?? ''] ?? lastTotal;
    if (choice === 'skip') return { row, label, isData: false };
    const isHeading = !isData && (totalNamed(fold(label)) !== undefined || !found);
    return {
      row,
      label,
      side,
      isData,
      figure: choice?.startsWith('figure.') ? figureById(choice) : isHeading ? undefined : found,
    };
  });
}

/** "Úroky" among revenue are received, and "Dotace" among expenditure are given. */
function isOnWrongSide(rows: NamedRow[], at: number): boolean {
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

/** A figure given several times is the same each time, or once the sum of the others. */
function amongRepeats(values: number[], grain: number): number | undefined {
  const known = values.filter((value) => !Number.isNaN(value));
  const total = known.reduce((sum, value) => sum + value, 0);
  if (known.every((value) => value === known[0])) return known[0] ?? NaN;
  return known.find((value) => known.length > 2 && Math.abs(total - 2 * value) <= grain * known.length);
}

/** Reads rows that are known by name: "Daňové příjmy", "Třída 5", "Dluh". */
export function readNamedRows(piece: Piece, answers: Answers): FigureSet {
  const { table, series } = piece;
  const { sheet } = table;
  const named = namedRowsOf(piece);
  const amountColumns = table.columns.filter(holdsAmounts);
  const column = series?.essential;
  const cellsIn = (row: number) => amountColumns.map(({ index }) => sheet.rows[row]?.[index]);
  const multipleOf = ({ row, label }: NamedRow) =>
    table.choices.unit ?? unitOfRow(table, row) ?? unitMentions(fold(label)).units[0] ?? piece.facts.unit.value ?? 1;

  const figured = named.filter(
    (each, at) => each.figure && (table.choices.rows?.[each.row] || !isOnWrongSide(named, at)),
  ) as (NamedRow & { figure: NamedFigure })[];
  const ratios = figured.filter((each) =>
    isRatioInPlaceOfMoney(each.figure, each.label, cellsIn(each.row), multipleOf(each), roughNumber),
  );
  const rows = figured.filter((each) => !ratios.includes(each));
  const numbers = rows.map((each) => new NumberColumn(each.label, decimalsOf(each.figure, multipleOf(each))));
  rows.forEach(
    ({ row, figure }, at) =>
      figure.choices ?? cellsIn(row).forEach((cell) => numbers[at]?.observe(cell, lineNumberOf(sheet, row))),
  );
  piece.questions.push(...settleMarks(numbers, answers.decimal));

  const rescale = answers.rescale?.[piece.facts.year.value ?? 0] ?? 1;
  const read = rows.map((each, at) => {
    const { row, figure } = each;
    const valueIn = (from = column) =>
      from
        ? placed(
            () => placeOfAmount(table, row, from),
            () =>
              valueOfFigure(
                sheet.rows[row]?.[from.index],
                figure,
                numbers[at] as NumberColumn,
                multipleOf(each) * rescale,
              ),
          )
        : NaN;
    if (typeof sheet.rows[row]?.at(-1) === 'string') checkWidth(table, row);
    if (each.isData) table.marks.set(row, /^(total[RE]|balance)/.test(figure.id) ? 'total' : 'detail');
    const gross = figure.id === 'totalAssets' ? columnWith(table.columns, 'gross') : undefined;
    return { ...each, value: valueIn(), gross: gross && valueIn(gross) };
  });
  const grain = grainOf(
    read.flatMap(({ figure, value }) => (figure.unit === 'czk' && value) || []),
    piece.facts.unit.value ?? 1,
  );

  const values: FigureSet['values'] = {};
  for (const id of new Set(read.map(({ figure }) => idOf(figure)))) {
    const repeats = read.filter(({ figure }) => idOf(figure) === id);
    const amounts = repeats.map((each) => each.value);
    const value = repeats.every(({ figure }) => figure.isPart)
      ? amounts.reduce((sum, amount) => sum + (amount || 0), 0)
      : amongRepeats(amounts, grain);
    const last = repeats.at(-1) as (typeof repeats)[number];
    if (value === undefined) throw figureTwice(last.label).at(placeOfRow(sheet, last.row));
    values[id] = value;
    if (last.gross !== undefined) values.grossAssets ??= last.gross;
  }
  const unknown = named.filter((each) => each.isData && !each.figure && each.label && !totalNamed(fold(each.label)));
  for (const { row } of [...unknown, ...ratios]) table.marks.set(row, 'passed');
  piece.notes.push(...ratios.map(({ label }) => ratioNote(label)));
  // In a final account most rows are detail under the figures, and none is missed.
  if (
    unknown.length > 0 &&
    (piece.isKeyed || table.pieces.length > 1 || table.document.sheets.length === 1) &&
    unknown.length <= rows.length &&
    !labelsOf(table, named[0]?.row ?? 0).isHierarchy
  )
    piece.notes.push(passedOverNote(unknown.map(({ label }) => label)));
  const hasLikeRows = unknown.some(({ label }) => LOOKS_LIKE_CLASS.test(fold(label)) && !isOfWhich(fold(label)));
  const doubtful = read
    .filter(({ label }) => hasLikeRows && LOOSE_NAMES.test(fold(label)))
    .map(({ figure }) => figure.id);
  return {
    piece,
    values,
    grain,
    doubtful,
    hidesTransfers: unknown.some(({ label }) => mentionsOwnTransfers(fold(label))),
  };
}
