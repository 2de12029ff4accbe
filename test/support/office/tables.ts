// The tables of slides and documents.
import { childOf, childrenOf, named } from './package';

/** A merged cell of a slide keeps the cells that it covers; Word's replaces them. */
const spanOf = (cell) => Number(childOf(childOf(cell, 'w:tcPr'), 'w:gridSpan')?.attributes['w:val'] ?? 1);
const MOST_WORD_COLUMNS = 63;

export function* tableDefects(part) {
  for (const prefix of ['a', 'w']) {
    for (const table of named(part, `${prefix}:tbl`)) {
      const columns = childrenOf(childOf(table, `${prefix}:tblGrid`), `${prefix}:gridCol`).length;
      if (prefix === 'w' && columns > MOST_WORD_COLUMNS) yield `a table has ${columns} columns`;
      for (const row of childrenOf(table, `${prefix}:tr`)) {
        const cells = childrenOf(row, `${prefix}:tc`).reduce((sum, cell) => sum + spanOf(cell), 0);
        if (cells !== columns) yield `a row has ${cells} cells in a grid of ${columns}`;
      }
    }
  }
}
