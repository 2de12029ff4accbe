import type { CellValue } from '../decoding/numbers';

export type Row = CellValue[];

/** Rows of cells that can be gone through more than once without being held whole. */
export interface Grid {
  /** The first rows, for finding the header. */
  head: Row[];
  batches(): AsyncIterable<{ rows: Row[]; fraction: number }> | Iterable<{ rows: Row[]; fraction: number }>;
  /** A sheet's name, which may be its year. */
  name?: string;
}

export const HEAD_ROWS = 120;

export const gridOf = (rows: Row[], name?: string): Grid => ({
  head: rows.slice(0, HEAD_ROWS),
  batches: () => [{ rows, fraction: 1 }],
  name,
});

export const rowText = (row: Row): string => row.filter((cell) => cell !== '').join('  ');

export async function allRows(grid: Grid): Promise<Row[]> {
  const batches: Row[][] = [];
  for await (const { rows } of grid.batches()) batches.push(rows);
  return batches.flat();
}
