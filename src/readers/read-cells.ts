import { fold } from '@/i18n/text';
import { rowText, type Grid } from './cells/grid';
import { isExtractHeader } from './monitor/layout';
import { readResavedExtract } from './monitor/read-extract';
import { hasPrintoutStructure, titleKindOf } from './printout/landmarks';
import type { Reading } from './reading';
import { keyColumnsOf } from './tables/rows';
import { findStatementHeader } from './tables/statement-columns';
import { readStatementRows } from './tables/statement-rows';
import { findSummaryHeader, readSummary } from './tables/summary';
import { findYearRow, readYearsAcross } from './tables/years-across';

export type TableReader = (reading: Reading, member: number) => Promise<void>;

const TABLES = [
  {
    find: ({ head }: Grid) => head.findIndex((row) => row.length > 3 && isExtractHeader(rowText(row))),
    read: readResavedExtract,
  },
  { find: findStatementHeader, read: readStatementRows },
  { find: findYearRow, read: readYearsAcross },
  { find: findSummaryHeader, read: readSummary },
];

/** The reader for a grid that is a table; nothing for a printout, or for what we do not know. */
export function tableReaderFor(grid: Grid): TableReader | undefined {
  const lines = grid.head.map(rowText);
  const isStatutory =
    hasPrintoutStructure(lines) ||
    (lines.some((line) => /prohodnoceni/.test(fold(line).replaceAll(' ', '')) && titleKindOf(line)) &&
      lines.some((line) => /\bic/.test(fold(line))));
  const found = TABLES.map(({ find, read }) => ({ index: find(grid), read })).filter(({ index }) => index >= 0);
  // "Položka" also heads the labels of a table with years across.
  const chosen = found.find(({ read }) => read === readYearsAcross) ?? found[0];
  if (!chosen) return undefined;
  const keys = keyColumnsOf(grid.head[chosen.index] ?? []);
  if (isStatutory && keys.ico < 0 && keys.year < 0 && chosen.read !== readResavedExtract) return undefined;
  return (reading, member) => chosen.read(grid, chosen.index, reading, member);
}
