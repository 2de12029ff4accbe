import { fold } from '@/i18n/text';
import { lineNumberOf, placeOfRow } from '../../cells/sheet';
import { NumberColumn, roughNumber, settleMarks } from '../../decoding/numbers';
import type { Answers } from '../../questions';
import { placed } from '../../refusal';
import { columnWith, holdsAmounts, type Column } from '../layout/columns';
import type { Piece, Table } from '../piece';
import type { NamedFigure } from '../words/figure-names';
import { isOfWhich, mentionsOwnTransfers, totalNamed } from '../words/total-words';
import { multiplierMentions } from '../words/multiplier-words';
import { checkWidth, placeOfAmount, multiplierOfRow } from './amounts';
import { figureTwice, passedOverNote, ratioNote } from './figure-rows';
import { decimalsOf, idOf, isRatioInPlaceOfMoney, valueOfFigure, type FigureSet } from './figure-set';
import { isOnWrongSide, labelsOf, namedRowsOf, type NamedRow } from './row-names';
import { grainOf } from './runs';

type FigureRow = NamedRow & { figure: NamedFigure };
type ReadRow = FigureRow & { value: number; gross?: number };

const LOOSE_NAMES = /^\W*(dotace|transfery|(provozni|investicni) vydaje|provozni|investicni|investice)\W*$/;
const LOOKS_LIKE_CLASS = /dotac|transfer|vydaj|prijm|mzd|plat|oprav/;

/** A figure given several times is the same each time, or once the sum of the others. */
function amongRepeats(values: number[], grain: number): number | undefined {
  const known = values.filter((value) => !Number.isNaN(value));
  const total = known.reduce((sum, value) => sum + value, 0);
  if (known.every((value) => value === known[0])) return known[0] ?? NaN;
  return known.find((value) => known.length > 2 && Math.abs(total - 2 * value) <= grain * known.length);
}

const amountCellsIn = ({ sheet, columns }: Table, row: number) =>
  columns.filter(holdsAmounts).map(({ index }) => sheet.rows[row]?.[index]);

const multipleOf = ({ row, label }: NamedRow, { table, facts }: Piece) =>
  table.choices.unit ??
  multiplierOfRow(table, row) ??
  multiplierMentions(fold(label)).multipliers[0] ??
  facts.multiplier.value ??
  1;

function readValues(rows: FigureRow[], piece: Piece, answers: Answers): ReadRow[] {
  const { table } = piece;
  const { sheet } = table;
  const observed = rows.map((named) => {
    const numbers = new NumberColumn(named.label, decimalsOf(named.figure, multipleOf(named, piece)));
    const cells = named.figure.choices ? [] : amountCellsIn(table, named.row);
    for (const cell of cells) numbers.observe(cell, lineNumberOf(sheet, named.row));
    return { named, numbers };
  });
  const allNumbers = observed.map(({ numbers }) => numbers);
  piece.questions.push(...settleMarks(allNumbers, answers.decimal));

  const rescale = answers.rescale?.[piece.facts.year.value ?? 0] ?? 1;
  return observed.map(({ named, numbers }) => {
    const { row, figure } = named;
    const valueIn = (column: Column) =>
      placed(
        () => placeOfAmount(table, row, column),
        () => valueOfFigure(sheet.rows[row]?.[column.index], figure, numbers, multipleOf(named, piece) * rescale),
      );
    if (typeof sheet.rows[row]?.at(-1) === 'string') checkWidth(table, row);
    if (named.isData) table.marks.set(row, /^(total[RE]|balance)/.test(figure.id) ? 'total' : 'detail');
    const gross = figure.id === 'totalAssets' ? columnWith(table.columns, 'gross') : undefined;
    return { ...named, value: piece.series ? valueIn(piece.series.essential) : NaN, gross: gross && valueIn(gross) };
  });
}

function valuesOf(read: ReadRow[], { sheet }: Table, grain: number): FigureSet['values'] {
  const values: FigureSet['values'] = {};
  for (const id of new Set(read.map(({ figure }) => idOf(figure)))) {
    const repeats = read.filter(({ figure }) => idOf(figure) === id);
    const amounts = repeats.map((each) => each.value);
    const value = repeats.every(({ figure }) => figure.isPart)
      ? amounts.reduce((sum, amount) => sum + (amount || 0), 0)
      : amongRepeats(amounts, grain);
    const last = repeats.at(-1) as ReadRow;
    if (value === undefined) throw figureTwice(last.label).at(placeOfRow(sheet, last.row));
    values[id] = value;
    if (last.gross !== undefined) values.grossAssets ??= last.gross;
  }
  return values;
}

/** In a final account most rows are detail under the figures, and none is missed. */
function areMissed(unknown: NamedRow[], known: NamedRow[], { table, rows, isKeyed }: Piece): boolean {
  const isSummary = isKeyed || table.pieces.length > 1 || table.document.sheets.length === 1;
  const areFew = unknown.length > 0 && unknown.length <= known.length;
  return isSummary && areFew && !labelsOf(table, rows[0] ?? 0).isHierarchy;
}

/** Reads rows that are known by name: "Daňové příjmy", "Třída 5", "Dluh". */
export function readNamedRows(piece: Piece, answers: Answers): FigureSet {
  const { table } = piece;
  const named = namedRowsOf(piece);
  const isTaken = ({ row }: NamedRow, at: number) => table.choices.rows?.[row] || !isOnWrongSide(named, at);
  const figured = named.filter((each, at) => each.figure && isTaken(each, at)) as FigureRow[];
  const ratios = figured.filter((each) =>
    isRatioInPlaceOfMoney(
      each.figure,
      each.label,
      amountCellsIn(table, each.row),
      multipleOf(each, piece),
      roughNumber,
    ),
  );
  const rows = figured.filter((each) => !ratios.includes(each));
  const read = readValues(rows, piece, answers);
  const money = read.flatMap(({ figure, value }) => (figure.unit === 'czk' && value) || []);
  const grain = grainOf(money, piece.facts.multiplier.value ?? 1);
  const values = valuesOf(read, table, grain);

  const unknown = named.filter((each) => each.isData && !each.figure && each.label && !totalNamed(fold(each.label)));
  const labels = unknown.map(({ label }) => label);
  for (const { row } of [...unknown, ...ratios]) table.marks.set(row, 'passed');
  piece.notes.push(...ratios.map(({ label }) => ratioNote(label)));
  if (areMissed(unknown, rows, piece)) piece.notes.push(passedOverNote(labels));

  const hasLikeRows = labels.map(fold).some((label) => LOOKS_LIKE_CLASS.test(label) && !isOfWhich(label));
  const loose = read.filter(({ label }) => hasLikeRows && LOOSE_NAMES.test(fold(label)));
  const hidesTransfers = labels.map(fold).some(mentionsOwnTransfers);
  return { piece, values, grain, doubtful: loose.map(({ figure }) => figure.id), hidesTransfers };
}
