import { fold } from '@/i18n/text';
import { isPeriod, parseIco, periodOf, type Period } from '@/statements/identity';
import type { Heading } from '../reading';

/** "v tis. Kč", "(mil. Kč)", "v Kč". Expects folded text. */
export function unitIn(folded: string): Heading['unit'] {
  const units = [
    /\b(v tis(\b|icich)|tis\.? ?(kc|czk)|tisicich (kc|korun)|thousands?\b|tkc\b)|\(tis\.?\)/.test(folded) && 1e3,
    /\b(v mil(\b|ionech)|mil\.? ?(kc|czk)|millions?\b)|\(mil\.?\)/.test(folded) && 1e6,
    /\b(v (celych )?(kc|korunach)|in (kc|czk)(?! (thousand|million)))\b|[([](kc|czk)[)\]]/.test(folded) && 1,
  ].filter((unit) => unit !== false);
  return units.length > 1 ? 'ambiguous' : units[0];
}

const valid = (year: string | undefined, month: string | number | undefined): Period | undefined => {
  const period = periodOf(Number(year), Number(month));
  return Number(month) <= 12 && isPeriod(period) ? period : undefined;
};

/** A year, a month of a year, or a date, standing alone in a cell or an element. */
export function parsePeriod(input: string): Period | undefined {
  const compact = input.replace(/[\s'="]/g, '').replace(/[.,]0+$/, '');
  const yearFirst = /^(\d{4})(?:[-/.](\d{1,2})(?:[-/.]\d{1,2}.*)?|0?(\d{2}))?$/.exec(compact);
  if (yearFirst) return valid(yearFirst[1], yearFirst[2] ?? yearFirst[3] ?? 12);
  const yearLast = /^(?:\d{1,2}[-/.])?(\d{1,2})[-/.](\d{4})$/.exec(compact);
  // A spreadsheet's thousands format can reach a year: 2.019
  return yearLast
    ? valid(yearLast[2], yearLast[1])
    : valid(/^[12][.,]\d{3}$/.test(compact) ? compact.replace(/\D/, '') : undefined, 12);
}

/** The labels stand in one line of a box, and their values in the next. */
const BOXED = /\brok\b\W+mesic\b\W+ico?\b[^\d]{0,300}(\d{4})\W+(\d{1,2})\W+(\d{6,8})\b/;

function periodIn(folded: string): Period | undefined {
  const find = (pattern: RegExp) => pattern.exec(folded) ?? [];
  const boxed = find(BOXED);
  const monthFirst = find(/\b(?:obdobi|period|mesic)\W{0,4}(?:\d{1,2} ?- ?)?(\d{1,2}) ?[/.] ?(\d{4})\b/);
  const yearFirst = find(/\b(?:obdobi|period)\W{0,4}(\d{4}) ?[/-] ?(\d{1,2})\b/);
  // Only a month's last day: other dates say when the page was printed.
  const date = find(
    /(?:\b(?:k|ke dni|k datu|do|den|obdobi|as at)\W{0,3}|\d ?- ?)(?:28|29|30|31)\. ?(\d{1,2})\. ?(\d{4})\b/,
  );
  const year = find(/\b(?:rok|roku|roce|obdobi|year|rozpocet|rozpoctu)\W{0,4}(\d{4})\b/);
  const month = find(/\bmesic\W{0,4}(\d{1,2})\b/);
  return (
    valid(boxed[1], boxed[2]) ??
    valid(monthFirst[2], monthFirst[1]) ??
    valid(yearFirst[1], yearFirst[2]) ??
    valid(date[2], date[1]) ??
    valid(year[1], month[1] ?? 12)
  );
}

const NAME_WORD = String.raw`\p{Lu}\p{Ll}[\p{L}-]*`;
const NAME = new RegExp(
  String.raw`(?:^|[\s:])(?:OÚ|MěÚ|Obec|Město|Městys|Statutární město|Town):? +(?!Obec|Město|Městys|Období|Rok|Strana)(${NAME_WORD}(?: (?:nad|pod|u|na|v|ve|při) ${NAME_WORD}| (?!Období|Rok|Strana|Výkaz|Rozvaha)${NAME_WORD})*)`,
  'u',
);

/** Reads the town, the period and the unit out of a title or a page header. */
export function headingIn(lines: string[]): Heading {
  const folded = fold(lines.join(' \n '));
  const ico =
    BOXED.exec(folded)?.[3] ??
    /\b(?:ico?|identifikacni cislo)\b[^\d]{0,24}?(\d{3} \d{2} \d{3}|\d{5,10})\b/.exec(folded)?.[1];
  const found: Heading = {
    ico: ico === undefined ? undefined : parseIco(ico),
    name: lines.map((line) => NAME.exec(line)?.[1]).find(Boolean),
    period: periodIn(folded),
    unit: unitIn(folded),
  };
  return Object.fromEntries(Object.entries(found).filter(([, value]) => value !== undefined));
}
