import { fold } from '@/i18n/text';
import type { Line } from '../cells/lines';
import type { Sheet } from '../cells/sheet';
import { hasPrintoutStructure, titleKindOf } from '../interpreter/words/landmarks';
import { pageLayoutsOf, printedLinesOf } from './page-layouts';
import type { SetRow } from './set-row';
import { setStatement } from './set-statement';
import { setTables } from './set-table';

const OPENING_LINES = 120;

/** A printout in its statutory form, as against a table that someone made. */
export function isStatutoryForm(texts: string[]): boolean {
  const opening = texts.slice(0, OPENING_LINES);
  const hasTitle = opening.some((text) => /prohodnoceni/.test(fold(text).replaceAll(' ', '')) && titleKindOf(text));
  return hasPrintoutStructure(opening) || (hasTitle && opening.some((text) => /\bic/.test(fold(text))));
}

function sheetOf(rows: SetRow[]): Sheet {
  const rowsWith = (flag: 'isHeader' | 'isUnplaced') => new Set(rows.flatMap((row, at) => (row[flag] ? at : [])));
  const origins = rows.map(({ line: { number, page } }) => ({ number, page }));
  const headerRows = rowsWith('isHeader');
  return {
    name: '',
    rows: rows.map(({ cells }) => cells),
    merges: [],
    originOf: (row) => origins[row] ?? { number: row + 1 },
    unplaced: rowsWith('isUnplaced'),
    headerRows: headerRows.size > 0 ? headerRows : undefined,
  };
}

/** Sets a statement's lines in their columns. Nothing unless they stand under one set of a statement's usual headers. */
export function typesetStatement(lines: Line[]): Sheet | undefined {
  const printed = printedLinesOf(lines);
  const layouts = pageLayoutsOf(printed);
  const isTitled = printed.some(
    ({ text, isRow }) => !isRow && ['budget', 'balance', 'income'].includes(titleKindOf(text) ?? ''),
  );
  const headers = layouts.flatMap(({ header }) => header ?? []);
  const hasCodes = printed.some(({ isRow, text }) => isRow && /^\W*(0 +)?(\d{4}\b|[A-D]\.)/.test(text));
  const isUsual = isTitled
    ? headers.some(({ isDoubled }) => !isDoubled)
    : headers.length > 0 && headers.every(({ isDoubled }) => !isDoubled);
  if (!isUsual || !hasCodes) return undefined;
  const isStatutory = isTitled || isStatutoryForm(printed.map(({ text }) => text));
  return { ...sheetOf(layouts.flatMap(setStatement)), isStatutory, isTitled };
}

/** Turns placed text, from a PDF or a text file, into rows of cells. */
export const typeset = (lines: Line[]): Sheet => typesetStatement(lines) ?? sheetOf(setTables(lines));
