import type { Halere } from '@/i18n/money';
import { phrase, type Text } from '@/i18n/text';
import { balanceForm } from '@/statements/balance';
import type { OpenStatement } from '@/statements/collector';
import { yearOf } from '@/statements/identity';
import { line } from '@/statements/line-code';
import type { Amounts } from '@/statements/model';
import { SheetRows } from '@/statements/sheet-rows';
import { statementsNamed } from '../statements-named';

const TOLERANCE: Halere = 100;

/** Every code that a line of the form could have. */
const possibleLines = () =>
  ['A.', 'B.', 'C.', 'D.'].flatMap((letter) => Array.from({ length: 800 }, (_, offset) => line(letter) + offset));

const linesByYear = new Map<number, number[][]>();

/** The lines that each of the form's sums takes. */
function linesOfSums(year: number): number[][] {
  const known = linesByYear.get(year);
  if (known) return known;
  const codes = possibleLines();
  const lines = balanceForm.sums.map((sum) => codes.filter((code) => sum.weight(code, year)));
  linesByYear.set(year, lines);
  return lines;
}

/** The sheets of a lone half. One may go on in the other half, and its missing rows must not pass for zeros. */
export class CutSheets {
  private readonly sheets = new Map<OpenStatement, SheetRows>();

  /** Amounts are as the file has them, so that one in thousands is allowed its own rounding. */
  add(sheet: OpenStatement, code: number, amounts: Amounts): void {
    const rows = this.sheets.get(sheet) ?? new SheetRows(TOLERANCE);
    rows.add(code, amounts);
    this.sheets.set(sheet, rows);
  }

  /** Marks the figures that lack rows as unknown, and says whose they are. */
  settle(): Text[] {
    const cut: OpenStatement[] = [];
    for (const [sheet, rows] of this.sheets) {
      const lines = linesOfSums(yearOf(sheet.period));
      const lacking = balanceForm.sums.filter(
        ({ part, column }, index) => sheet.parts & part && lines[index]?.some((code) => !rows.isKnown(code, column)),
      );
      sheet.unknown.push(...lacking.map(({ id }) => id));
      if (lacking.length > 0) cut.push(sheet);
    }
    return cut.length > 0 ? [cutShort(cut)] : [];
  }
}

const cutShort = (sheets: OpenStatement[]) =>
  phrase(
    'V rozvaze chybějí řádky, takže některé údaje zůstávají neznámé: {which}. Mohou být v druhém souboru; vložte ROZV1 i ROZV2 najednou.',
    'A balance sheet lacks rows, so some of its figures stay unknown: {which}. They may be in the other file; drop ROZV1 and ROZV2 together.',
    { which: statementsNamed(sheets) },
  );
