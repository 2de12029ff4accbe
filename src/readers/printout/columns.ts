import type { Header, HeaderColumn } from './header';
import type { Token } from './tokens';

export interface AmountRow {
  amounts: Token[];
  inGrid: boolean;
  /** How many columns a grid's row stands to the right of where its header expects it. */
  shift: number;
}

interface Cluster {
  left: number;
  right: number;
  tokens: Token[];
}

/** Numbers that overlap horizontally stand in one column, however they are aligned. */
function clustersOf(tokens: Token[]): Cluster[] {
  const clusters: Cluster[] = [];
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
  const columnOf = new Map(
    clusters.flatMap((cluster, index) => {
      const column = clusters.length === columns.length ? columns[index] : columnOver(cluster, columns);
      return cluster.tokens.map((token) => [token, { cluster, column }] as const);
    }),
  );
  const spacingLost = rows.some(
    (row) => !row.inGrid && new Set(row.amounts.map((token) => columnOf.get(token)?.cluster)).size < row.amounts.length,
  );
  const zerosPrinted = rows.some((row) => row.amounts.some((token) => /^0([.,]0+)?$/.test(token.text)));
  const needed = columns.findLastIndex((column) => column.amount !== undefined) + 1;

  return (row) => {
    if (row.amounts.length === 0 || (row.amounts.length === columns.length && (row.inGrid || spacingLost)))
      return inOrder(row);
    if (row.inGrid)
      return collect(row, (token) =>
        columnOver({ left: token.left - row.shift, right: token.right - row.shift, tokens: [token] }, columns),
      );
    if (!spacingLost) return collect(row, (token) => columnOf.get(token)?.column);
    return zerosPrinted && row.amounts.length >= needed ? inOrder(row) : undefined;
  };
}
