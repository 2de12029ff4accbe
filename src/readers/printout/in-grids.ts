import { rowText } from '../cells/grid';
import { linesOfSheet } from '../cells/lines';
import type { Sheet } from '../cells/sheet';
import { keyWordOf } from '../interpreter/words/column-words';
import { titleKindOf } from '../interpreter/words/landmarks';
import { isStatutoryForm, typesetStatement } from './typeset';

const OPENING_ROWS = 120;

const openingOf = ({ rows }: Sheet) => rows.slice(0, OPENING_ROWS);
const hasKeyColumns = (sheet: Sheet) =>
  openingOf(sheet).some(
    (row) =>
      row.some((cell) => keyWordOf(cell) === 'item') &&
      row.some((cell) => ['ico', 'year'].includes(keyWordOf(cell) ?? '')),
  );
const isPrintout = (sheet: Sheet) =>
  !sheet.originOf && isStatutoryForm(openingOf(sheet).map(rowText)) && !hasKeyColumns(sheet);

/** Programs put each page, or each part of a statement, on a sheet of its own, and title only the first. */
function continues(sheet: Sheet): boolean {
  const opening = openingOf(sheet);
  const hasOwnTitle = opening.some(
    (row) =>
      titleKindOf(rowText(row)) ||
      /\bI[ČC]O?\b|\b(19|20)\d\d\b/.test(row.filter((cell) => typeof cell === 'string').join(' ')),
  );
  const isNumbered = /^\D*\d{1,3}$/.test(sheet.name.trim());
  return !sheet.isHidden && !hasOwnTitle && (isPrintout(sheet) || isNumbered);
}

/** A printout saved from a spreadsheet has cells, but they shift from page to page. It is set like any other. */
export function withPrintoutsSet(sheets: Sheet[]): Sheet[] {
  const runs: Sheet[][] = [];
  for (const sheet of sheets) {
    const run = runs.at(-1);
    if (run?.[0] && isPrintout(run[0]) && continues(sheet)) run.push(sheet);
    else runs.push([sheet]);
  }
  return runs.flatMap((run) => {
    const [first] = run;
    const set = first && isPrintout(first) ? typesetStatement(run.flatMap(linesOfSheet)) : undefined;
    return set && first ? { ...set, name: first.name, isHidden: first.isHidden } : run;
  });
}
