import { isBlank, type CellValue } from '../decoding/numbers';
import type { Reading } from '../reading';

export type Row = CellValue[];

/** Rows of cells that can be gone through more than once without being held whole. */
export interface Grid {
  /** The first rows, for finding the header. */
  head: Row[];
  batches(): AsyncIterable<{ rows: Row[]; fraction: number }> | Iterable<{ rows: Row[]; fraction: number }>;
}

export const HEAD_ROWS = 120;

export const gridOf = (rows: Row[]): Grid => ({
  head: rows.slice(0, HEAD_ROWS),
  batches: () => [{ rows, fraction: 1 }],
});

export const rowText = (row: Row): string => row.filter((cell) => cell !== '').join('  ');

export async function allRows(grid: Grid, reading: Reading): Promise<Row[]> {
  const batches: Row[][] = [];
  for await (const { rows, fraction } of grid.batches()) {
    batches.push(rows);
    await reading.advance(fraction / 2);
  }
  return batches.flat();
}

/** Visits the rows under a header, but not empty ones or repeats of the header. */
export async function forEachRow(
  grid: Grid,
  headerIndex: number,
  reading: Reading,
  visit: (row: Row, line: number) => void,
): Promise<void> {
  const header = grid.head[headerIndex] ?? [];
  let line = 0;
  for await (const { rows, fraction } of grid.batches()) {
    for (const row of rows) {
      if (line++ <= headerIndex || row.every(isBlank) || header.every((cell, column) => cell === (row[column] ?? '')))
        continue;
      visit(row, line);
    }
    await reading.advance(fraction);
  }
}
