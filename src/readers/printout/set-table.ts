import type { Row } from '../cells/grid';
import { lineText, type Line, type PlacedCell } from '../cells/lines';
import { isNumeric } from '../decoding/numbers';
import { shapesOf, type RowShape } from '../interpreter/layout/row-shapes';
import { clustersOf } from './columns';
import type { SetRow } from './set-row';
import { splitAmounts, textOf, tokensOf } from './tokens';

interface Cut {
  line: Line;
  cells: PlacedCell[];
  shape: RowShape;
}

/** Amounts that only a single space parts from their name, or from each other, become cells of their own. */
function cellsOf(line: Line): PlacedCell[] {
  return line.cells.flatMap((cell) => {
    const { lead, amounts } = splitAmounts(tokensOf({ ...line, cells: [cell] }), Infinity);
    if (amounts.length === 0 || lead.length + amounts.length === 1) return cell;
    const name =
      lead.length > 0 ? [{ value: textOf(lead), left: cell.left, right: lead.at(-1)?.right ?? cell.left }] : [];
    return [...name, ...amounts.map(({ value, left, right }) => ({ value, left, right }))];
  });
}

/** Each table starts with the lines above its first row that have several cells. */
function tablesIn(cuts: Cut[]): Cut[][] {
  const tables: Cut[][] = [[]];
  let hasData = false;
  for (const cut of cuts) {
    const isHeader =
      cut.shape === 'years' || (cut.shape === 'text' && cut.cells.length > 1 && !isNumeric(cut.cells[0]?.value));
    if (isHeader && hasData) tables.push([]);
    hasData = cut.shape === 'data' || (hasData && !isHeader);
    tables.at(-1)?.push(cut);
  }
  return tables;
}

/** With the spacing lost, amounts can be told only by their order, and only where every row has as many. */
function setInOrder(table: Cut[]): SetRow[] {
  const counts = table.filter(({ shape }) => shape === 'data').map(({ cells }) => cells.length);
  const width = counts.reduce((most, count) => Math.max(most, count), 0);
  return table.map(({ line, cells, shape }) => ({
    line,
    cells: shape === 'data' || cells.length === width ? cells.map(({ value }) => value) : [lineText(line)],
    isUnplaced: shape === 'data' && cells.length < width,
  }));
}

/** Columns of numbers are where numbers overlap; words go into the slots between them. */
function setTable(table: Cut[]): SetRow[] {
  const data = table.filter(({ shape }) => shape === 'data');
  const clusters = clustersOf(data.flatMap(({ cells }) => cells.filter(({ value }) => isNumeric(value))));
  const under = (cell: PlacedCell) =>
    clusters.flatMap(({ left, right }, at) => (cell.left < right && left < cell.right ? 2 * at + 1 : []));
  const slotOf = (cell: PlacedCell) => 2 * clusters.filter(({ right }) => right <= cell.left).length;
  const placeOf = (cell: PlacedCell) =>
    isNumeric(cell.value) || String(cell.value).length < 10 ? (under(cell)[0] ?? slotOf(cell)) : slotOf(cell);
  const isCrowded = ({ cells }: Cut) =>
    new Set(cells.filter(({ value }) => isNumeric(value)).map(placeOf)).size <
    cells.filter(({ value }) => isNumeric(value)).length;
  if (data.some(isCrowded)) return setInOrder(table);

  const used = [...new Set(data.flatMap(({ cells }) => cells.map(placeOf)))].sort((a, b) => a - b);
  const headed = (cell: PlacedCell, isFirst: boolean) => {
    if (isFirst && used[0] === slotOf(cell) && under(cell).length === 0) return [slotOf(cell)];
    if (under(cell).length > 0) return under(cell);
    return [used.find((place) => place >= slotOf(cell)) ?? used.at(-1) ?? 0];
  };
  return table.map(({ line, cells, shape }) => {
    const isOverAmounts =
      cells.length > 1 || (cells[0] && slotOf(cells[0]) > (used[0] ?? 0) + 1 && String(cells[0].value).length < 25);
    if (shape !== 'data' && (shape === 'label' || !isOverAmounts)) return { line, cells: [lineText(line)] };
    const row: Row = used.map(() => '');
    cells.forEach((cell, index) => {
      for (const place of shape === 'data' ? [placeOf(cell)] : headed(cell, index === 0)) {
        const column = used.indexOf(place);
        row[column] = row[column] === '' ? cell.value : `${row[column]} ${cell.value}`;
      }
    });
    return { line, cells: row };
  });
}

/** Sets text that is no statutory form, such as a council paper's table, by the place of its numbers alone. */
export function setTables(lines: Line[]): SetRow[] {
  const celled = lines.map((line) => ({ line, cells: cellsOf(line) }));
  const shapes = shapesOf(celled.map(({ cells }) => cells.map(({ value }) => value)));
  return tablesIn(celled.map((cut, at) => ({ ...cut, shape: shapes[at] ?? 'empty' }))).flatMap(setTable);
}
