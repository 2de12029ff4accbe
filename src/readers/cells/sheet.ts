import { phrase, type Text } from '@/i18n/text';
import { atLine } from '../refusal';
import type { Row } from './grid';

/** A cell that covers several, from its top left to its bottom right. */
export interface Merge {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Where a row stood in a printout. */
export interface Origin {
  number: number;
  page?: number;
}

/** What every container comes down to, and all that the interpreter is given. */
export interface Sheet {
  /** Empty outside a workbook. */
  name: string;
  rows: Row[];
  merges: Merge[];
  isHidden?: boolean;
  /** A statement printed in its statutory form, which must carry its own totals. */
  isStatutory?: boolean;
  /** It bears the form's own title, so its heading comes from an accounting program. */
  isTitled?: boolean;
  /** Where the typesetter has found the headers already. */
  headerRows?: ReadonlySet<number>;
  /** Cut into cells at a delimiter, which may have stood inside one. */
  isDelimited?: boolean;
  /** One stretch of a table too long to hold whole. */
  isWindow?: boolean;
  /** For rows that were set from the lines of a printout, or cut from a longer table. */
  originOf?(row: number): Origin;
  /** Rows whose amounts could not be placed in columns. */
  unplaced?: ReadonlySet<number>;
}

/** A file, or a member of an archive. */
export interface Document {
  name: string;
  /** Without the archive or folder that holds it. */
  fileName: string;
  sheets: Sheet[];
}

/** A, B, … Z, AA, as in a spreadsheet. */
export function columnLetter(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetter(Math.floor(column / 26) - 1) + letter;
}

export const lineNumberOf = (sheet: Sheet, row: number): number => sheet.originOf?.(row).number ?? row + 1;

export function placeOfRow(sheet: Sheet, row: number): Text {
  const page = sheet.originOf?.(row).page;
  const number = lineNumberOf(sheet, row);
  return page
    ? phrase('strana {page}, řádek {number}', 'page {page}, line {number}', { page, number })
    : atLine(number);
}
