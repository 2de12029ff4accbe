import type { PlacedCell } from '../cells/lines';
import type { Header, HeaderColumn } from './header';
import type { Token } from './tokens';

export interface AmountRow {
  amounts: Token[];
  inGrid: boolean;
  /** How many columns a grid's row stands to the right of where its header expects it. */
  shift: number;
}

interface Cluster<Cell = Token> {
  left: number;
  right: number;
  tokens: Cell[];
}

/** Numbers that overlap horizontally stand in one column, however they are aligned. */
export function clustersOf<Cell extends PlacedCell>(tokens: Cell[]): Cluster<Cell>[] {
  const clusters: Cluster<Cell>[] = [];
  for (const token of tokens.toSorted((a, b) => a.left - b.left)) {
    const last = clusters.at(-1);
    if (last && token.left < last.right) {
      last.right = Math.max(last.right, token.right);
      last.tokens.push(token);
    } else clusters.push({ left: token.left, right: token.right, tokens: [token] });
  }
  return clusters;
}

const spread = (values: number[]) => values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));

function columnOver({ left, right, tokens }: Cluster, columns: HeaderColumn[]): HeaderColumn | undefined {
  const overlaps = columns.map((column) => Math.min(right, column.right) - Math.max(left, column.left));
  const most = Math.max(...overlaps);
  if (most > 0) return columns[overlaps.indexOf(most)];
  const leftAligned = spread(tokens.map((token) => token.left)) < spread(tokens.map((token) => token.right));
  return leftAligned
    ? columns.find((column) => column.left >= right)
    : columns.findLast((column) => column.right <= left);
}

export type Placement = (row: AmountRow) => (Token | undefined)[] | undefined;

function collect(
  row: AmountRow,
  columnOf: (token: Token, index: number) => HeaderColumn | undefined,
): (Token | undefined)[] {
  const placed: (Token | undefined)[] = [];
  row.amounts.forEach((token, index) => {
    const amount = columnOf(token, index)?.amount;
    if (amount !== undefined && token.kind === 'number') placed[amount] ??= token;
  });
  return placed;
}

/**
 * Works out which column each amount of a page stands in. Zeros are often blank, so only position can tell.
 * The placement gives nothing for a row whose columns cannot be told apart.
 */
export function placeAmounts(rows: AmountRow[], { columns }: Header): Placement {
  const inOrder = (row: AmountRow) => collect(row, (_, index) => columns[index]);
  const clusters = clustersOf(rows.filter((row) => !row.inGrid).flatMap((row) => row.amounts));
  const isOver = (cluster: Cluster, column: HeaderColumn) => cluster.left < column.right && column.left < cluster.right;
  // Numbers under no label never take a column from those that stand right under it.
  const nearestFree = (cluster: Cluster) => {
    const column = columnOver(cluster, columns);
    const isTaken =
      column &&
      !isOver(cluster, column) &&
      clusters.some((other) => isOver(other, column) && other.tokens.length * 2 > cluster.tokens.length);
    return isTaken ? undefined : column;
  };
  const columnOf = new Map(
    clusters.flatMap((cluster, index) => {
      const column = clusters.length === columns.length ? columns[index] : nearestFree(cluster);
      return cluster.tokens.map((token) => [token, { cluster, column }] as const);
    }),
  );
  const spacingLost = rows.some(
    (row) => !row.inGrid && new Set(row.amounts.map((token) => columnOf.get(token)?.cluster)).size < row.amounts.length,
  );
  const zerosPrinted = rows.some((row) => row.amounts.some((token) => /^0([.,]0+)?$/.test(token.text)));
  const needed = columns.findLastIndex((column) => column.amount !== undefined) + 1;

  return (row) => {
    // A full row needs no position, and a total's label often pushes its amounts out of line.
    if (row.amounts.length === 0 || row.amounts.length === columns.length) return inOrder(row);
    if (row.inGrid)
      return collect(row, (token) =>
        columnOver({ left: token.left - row.shift, right: token.right - row.shift, tokens: [token] }, columns),
      );
    if (!spacingLost) return collect(row, (token) => columnOf.get(token)?.column);
    return zerosPrinted && row.amounts.length >= needed ? inOrder(row) : undefined;
  };
}
