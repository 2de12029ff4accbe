import type { Halere } from '@/i18n/money';
import { list, phrase, type Text } from '@/i18n/text';
import { balanceForm } from '@/statements/balance';
import type { OpenStatement } from '@/statements/collector';
import { icoLabel, periodLabel, yearOf } from '@/statements/identity';
import { ASSETS_TOTAL, headingOf, isLiabilityLine, LIABILITIES_TOTAL, line } from '@/statements/line-code';
import type { Amounts, Sum } from '@/statements/model';

const HALF = /(?:^|\/)ROZV([12])(?:_(\d{7}))?(?!\d)[^/]*$/i;
const TOLERANCE: Halere = 100;
const MOST_NAMED = 3;

/** Whether one of MONITOR's two files of a period's balance sheets is here without the other. */
export function hasLoneHalf(files: { name: string }[]): boolean {
  const halves = files.map(({ name }) => HALF.exec(name)).filter((match) => match !== null);
  return halves.some(([, half, period]) => !halves.some(([, other, of]) => other !== half && of === period));
}

const isTotal = (code: number) => code === ASSETS_TOTAL || code === LIABILITIES_TOTAL;
const lineAbove = (code: number) => headingOf(code) ?? (isLiabilityLine(code) ? LIABILITIES_TOTAL : ASSETS_TOTAL);

/** Every code that a line of the form could have. */
const possibleLines = () =>
  ['A.', 'B.', 'C.', 'D.'].flatMap((letter) => Array.from({ length: 800 }, (_, offset) => line(letter) + offset));

const linesByYear = new Map<number, number[][]>();

/** The lines that each of the form's sums takes. */
function linesOfSums(year: number): number[][] {
  const lines =
    linesByYear.get(year) ?? balanceForm.sums.map((sum) => possibleLines().filter((code) => sum.weight(code, year)));
  linesByYear.set(year, lines);
  return lines;
}

/** A sheet's rows, as far as they tell which of the others are nil. */
class SheetRows {
  private readonly seen = new Set<number>();
  /** What each heading has over the rows under it. */
  private readonly gaps = new Map<number, Amounts>();

  add(code: number, amounts: Amounts): void {
    this.seen.add(code);
    if (isTotal(code) || code % 100 === 0) this.widen(code, amounts, 1);
    if (!isTotal(code)) this.widen(lineAbove(code), amounts, -1);
  }

  /** A line that is not there is nil only if the lines beside it make up a heading that is known. */
  isKnown(code: number, column: Sum['column']): boolean {
    if (this.seen.has(code)) return true;
    if (isTotal(code)) return false;
    const heading = lineAbove(code);
    return Math.abs(this.gaps.get(heading)?.[column] ?? 0) <= TOLERANCE && this.isKnown(heading, column);
  }

  private widen(heading: number, amounts: Amounts, sign: number): void {
    const gap = this.gaps.get(heading) ?? [0, 0, 0];
    for (const column of [0, 1, 2] as const) gap[column] += sign * amounts[column];
    this.gaps.set(heading, gap);
  }
}

/** The sheets of a lone half. One may go on in the other half, and its missing rows must not pass for zeros. */
export class CutSheets {
  private readonly sheets = new Map<OpenStatement, SheetRows>();

  /** Amounts are as the file has them, so that one in thousands is allowed its own rounding. */
  add(sheet: OpenStatement, code: number, amounts: Amounts): void {
    const rows = this.sheets.get(sheet) ?? new SheetRows();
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
    'V rozvaze chybějí řádky, takže některé údaje zůstávají neznámé: {which}{more}. Mohou být v druhém souboru; vložte ROZV1 i ROZV2 najednou.',
    'A balance sheet lacks rows, so some of its figures stay unknown: {which}{more}. They may be in the other file; drop ROZV1 and ROZV2 together.',
    {
      which: list(sheets.slice(0, MOST_NAMED).map(({ ico, period }) => `${icoLabel(ico)} (${periodLabel(period)})`)),
      more: sheets.length > MOST_NAMED ? ` (+${sheets.length - MOST_NAMED})` : '',
    },
  );
