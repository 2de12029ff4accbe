import { fold, list, phrase, type Text } from '@/i18n/text';
import { lineNumberOf, placeOfRow } from '../../cells/sheet';
import { isBlank, NumberColumn, roughNumber, settleMarks } from '../../decoding/numbers';
import type { Answers } from '../../questions';
import { excerpt, placed, Refusal, refusal } from '../../refusal';
import { columnWith, type Column } from '../layout/columns';
import { KeyReader } from '../layout/row-groups';
import type { Piece, Table } from '../piece';
import type { NamedFigure } from '../words/figure-names';
import { isWordedAsSum } from '../words/total-words';
import { checkWidth, observe, placeOfAmount } from './amounts';
import { decimalsOf, idOf, isRatioInPlaceOfMoney, valueOfFigure, type FigureSet } from './figure-set';
import { grainOf } from './runs';

type FigureColumn = Column & { figure: NamedFigure };

export const passedOverNote = (labels: string[]): Text =>
  phrase(
    'Údaje, které neznáme, jsme přeskočili: {labels}.',
    'Entries that we do not know were passed over: {labels}.',
    {
      labels: list(labels.slice(0, 8).map((label) => excerpt(label))),
    },
  );

export const ratioNote = (label: string): Text =>
  phrase(
    '„{label}“ vypadá jako procento, ne jako částka v Kč, a proto jsme je přeskočili.',
    '“{label}” looks like a percentage, not an amount in Kč, so it was passed over.',
    {
      label: excerpt(label),
    },
  );

export const figureTwice = (label: string) =>
  refusal('Údaj „{label}“ je v tabulce dvakrát.', 'The figure “{label}” is in the table twice.', {
    label: excerpt(label),
  });

const multipleOf = (column: Column, piece: Piece) =>
  (piece.facts.multiplier.source === 'user' && piece.table.choices.unit) ||
  (column.header.multipliers[0] ?? piece.facts.multiplier.value ?? 1);

function figureColumnsOf(table: Table, piece: Piece): FigureColumn[] {
  const named = table.columns.filter((column): column is FigureColumn => column.figure !== undefined);
  const twice = named.find(
    (column, index) => named.findIndex(({ figure }) => idOf(figure) === idOf(column.figure)) !== index,
  );
  if (twice) throw figureTwice(twice.header.text);
  const isRatio = (column: FigureColumn) =>
    !column.isChosen &&
    isRatioInPlaceOfMoney(
      column.figure,
      column.header.text,
      column.contents.cells,
      multipleOf(column, piece),
      roughNumber,
    );
  const unknown = table.columns.filter(
    ({ role, header }) => header.text && ['unnamed', 'name', 'ignored', 'amount', 'derived', 'code'].includes(role),
  );
  piece.notes.push(...named.filter(isRatio).map(({ header }) => ratioNote(header.text)));
  if (unknown.length > 0) piece.notes.push(passedOverNote(unknown.map(({ header }) => header.text)));
  return named.filter((column) => !isRatio(column));
}

/** Without a town or year of their own, the rows are parts, such as chapters, and only their total is the town's. */
function rowsOfFigures(piece: Piece, keys: KeyReader): number[] {
  const { sheet, block, choices } = piece.table;
  const labelOf = (row: number) => String(sheet.rows[row]?.find((cell) => !isBlank(cell)) ?? '');
  const isSum = (row: number) =>
    keys.isSumRow(row) || (/\p{L}/u.test(labelOf(row)) && isWordedAsSum(fold(labelOf(row))));
  const rows = piece.rows.filter((row) => block.shapes[row] === 'data' && choices.rows?.[row] !== 'skip');
  const parts = rows.filter((row) => !isSum(row));
  return keys.isKeyed || parts.length === rows.length ? parts : rows.filter(isSum).slice(-1);
}

const isSame = (a: FigureSet, b: FigureSet) =>
  Object.entries(a.values).every(([id, value]) => Object.is(value, b.values[id]));

/** Nothing for a row with no figure. It runs for every cell of a national table, and so makes no function or array. */
function rowReader(table: Table, columns: FigureColumn[], numbers: NumberColumn[], { rescale }: Answers) {
  const ids = columns.map(({ figure }) => idOf(figure));
  const blank: FigureSet['values'] = Object.fromEntries(ids.map((id) => [id, NaN]));
  const money = new Float64Array(columns.length);
  return (row: number, piece: Piece): Pick<FigureSet, 'values' | 'grain'> | undefined => {
    const cells = table.sheet.rows[row] ?? [];
    const factor = rescale?.[piece.facts.year.value ?? 0] ?? 1;
    const values = { ...blank };
    let hasAny = false;
    let at = 0;
    try {
      for (; at < columns.length; at++) {
        const column = columns[at]!;
        const value = valueOfFigure(
          cells[column.index],
          column.figure,
          numbers[at]!,
          multipleOf(column, piece) * factor,
        );
        money[at] = (column.figure.unit === 'czk' && value) || 0;
        if (Number.isNaN(value)) continue;
        values[ids[at]!] = value;
        hasAny = true;
      }
    } catch (error) {
      throw error instanceof Refusal ? error.at(placeOfAmount(table, row, columns[at]!)) : error;
    }
    return hasAny ? { values, grain: grainOf(money, piece.facts.multiplier.value ?? 1) } : undefined;
  };
}

/** Reads a table with a row for each town and period and a column for each figure: Kondice's own format. */
export function readFigureRows(table: Table, answers: Answers): Map<Piece, FigureSet[]> {
  const { sheet, pieces } = table;
  const [first] = pieces;
  if (!first) return new Map();
  const columns = figureColumnsOf(table, first);
  const keys = new KeyReader(table.block, table.columns);
  const pieceOfRow = new Array<Piece | undefined>(sheet.rows.length).fill(undefined);
  for (const piece of pieces) for (const row of rowsOfFigures(piece, keys)) pieceOfRow[row] = piece;
  const rows = pieceOfRow.map((_, row) => row).filter((row) => pieceOfRow[row]);

  const numbers = columns.map(
    (column) => new NumberColumn(column.header.text, decimalsOf(column.figure, multipleOf(column, first))),
  );
  columns.forEach(
    ({ index, figure }, at) => figure.choices ?? observe(numbers[at] as NumberColumn, table, rows, index),
  );
  first.questions.push(...settleMarks(numbers, answers.decimal));

  const sets = new Map(pieces.map((piece) => [piece, new Map<number | undefined, FigureSet>()]));
  const areRowsParts = !keys.isKeyed && columnWith(table.columns, 'paragraph') !== undefined;
  const ids = columns.map(({ figure }) => idOf(figure));
  const readRow = rowReader(table, columns, numbers, answers);
  for (const row of rows) {
    const piece = pieceOfRow[row] as Piece;
    checkWidth(table, row);
    const { ico, name } = placed(
      () => placeOfRow(sheet, row),
      () => keys.of(row),
    );
    const read = readRow(row, piece);
    table.marks.set(row, 'detail');
    if (!read) continue;
    const { values, grain } = read;
    const set = { piece, ico, name, row, values, grain };
    const earlier = sets.get(piece)?.get(ico);
    if (earlier && areRowsParts) for (const id of ids) values[id] = (values[id] || 0) + (earlier.values[id] || 0);
    else if (earlier && !isSame(earlier, set)) {
      const line = lineNumberOf(sheet, earlier.row ?? 0);
      throw refusal(
        'Stejná obec a rok jsou už na řádku {line}, s jinými čísly.',
        'The same town and year are already on line {line}, with other numbers.',
        { line },
      ).at(placeOfRow(sheet, row));
    }
    sets.get(piece)?.set(ico, set);
  }
  return new Map([...sets].map(([piece, byTown]) => [piece, [...byTown.values()]]));
}
