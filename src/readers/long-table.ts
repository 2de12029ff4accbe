import type { Grid, Row } from './cells/grid';
import type { Document } from './cells/sheet';
import type { Interpreter } from './interpreter/interpreter';
import { keyWordOf } from './interpreter/words/column-words';
import type { Reading } from './reading';

const WINDOW_ROWS = 50_000;

/** The row that heads a column of IČO, or -1. */
export const keyedHeaderIn = ({ head }: Grid): number =>
  head.findIndex((row) => row.length > 2 && row.some((cell) => keyWordOf(cell) === 'ico'));

/** Reads a table of many towns a stretch at a time, each under the table's own title and header. */
export async function readLongTable(
  grid: Grid,
  document: Omit<Document, 'sheets'>,
  reading: Reading,
  interpreter: Interpreter,
): Promise<void> {
  const top = grid.head.slice(0, keyedHeaderIn(grid) + 1);
  const icoColumn = top.at(-1)?.findIndex((cell) => keyWordOf(cell) === 'ico') ?? 0;
  let held: Row[] = [];
  let seen = 0;
  const read = () => {
    const skipped = seen - held.length - top.length;
    const originOf = (row: number) => ({ number: row + 1 + (row < top.length ? 0 : skipped) });
    interpreter.take({
      ...document,
      sheets: [{ name: '', rows: [...top, ...held], merges: [], isDelimited: true, isWindow: true, originOf }],
    });
    interpreter.finish();
    held = [];
  };
  for await (const { rows, fraction } of grid.batches()) {
    for (const row of rows) {
      // A town's rows stay together, with their subtotals.
      const startsTown = Boolean(row[icoColumn]) && row[icoColumn] !== held.at(-1)?.[icoColumn];
      if (held.length >= (startsTown ? WINDOW_ROWS : 2 * WINDOW_ROWS)) read();
      if (++seen > top.length) held.push(row);
    }
    await reading.advance(fraction);
  }
  if (held.some((row) => row.length > 1)) read();
}
