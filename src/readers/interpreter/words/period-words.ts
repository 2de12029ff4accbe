import { isYear } from '@/statements/identity';

/** Something that a text says about time. */
export interface PeriodMention {
  year?: number;
  /** The month to whose end the amounts run. */
  month?: number;
  /** It speaks of part of a year, but not of one that runs from January to a month's end. */
  isUnclear?: boolean;
  /** Words such as "k" or "za" tie it to the amounts. */
  isCued?: boolean;
  /** `printed` is when the page was made; `draft` and `budget` are the years that a plan is for. */
  use: 'period' | 'printed' | 'draft' | 'budget' | 'opening';
}

const MONTH_NAMES = [
  'led(?:en|na|nu)|january',
  'unor[au]?|february',
  'brez(?:en|na|nu)|march',
  'dub(?:en|na|nu)|april',
  'kvet(?:en|na|nu)',
  'cerv(?:en|na|nu)|june',
  'cerven(?:ec|ce|ci)|july',
  'srp(?:en|na|nu)|august',
  'zari|september',
  'rij(?:en|na|nu)|october',
  'listopadu?|november',
  'prosin(?:ec|ce|ci)|december',
];
const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'];
const ORDINALS = ['prvni|first|jedno', 'druh|second|dve', 'treti|third|tri', 'ctvrt|fourth|ctyri'];
const CLOSED_YEAR = 13;

const NAME = `(?:${MONTH_NAMES.join('|')})\\b`;
const NUMERAL = String.raw`(?:\d{1,2}|[ivx]{1,4})`;
const YEAR = String.raw`((?:19|20)\d\d)(?!\d)`;
const OF_YEAR = String.raw`(?:[ ,./-]{0,3}(?:roku? |r\. ?|of )?${YEAR})?`;
const TO = String.raw` ?(?:-|az|do|to|\+|a) ?`;
const ORDINAL = String.raw`([1-4]|iv|i{1,3}|(?:${ORDINALS.join('|')})[a-z]{0,3})`;

const NAME_PATTERNS = MONTH_NAMES.map((names) => new RegExp(`^(?:${names})$`));

export function monthOfWord(word: string): number {
  if (/^\d+$/.test(word)) return Number(word) === CLOSED_YEAR ? 12 : Number(word);
  if (ROMAN.includes(word)) return ROMAN.indexOf(word) + 1;
  return NAME_PATTERNS.findIndex((pattern) => pattern.test(word)) + 1;
}

const ordinalOf = (word: string) =>
  monthOfWord(word) || ORDINALS.findIndex((stems) => new RegExp(`^(${stems})`).test(word)) + 1;

type Parts = (string | undefined)[];
type Found = Omit<PeriodMention, 'use'> & { use?: PeriodMention['use']; isDate?: boolean };

function yearOfWord(word: string | undefined): number | undefined {
  if (word === undefined) return undefined;
  return word.length === 2 ? 2000 + Number(word) : Number(word);
}

const until = (month: string | undefined, year: string | undefined, from = '1'): Found => ({
  year: yearOfWord(year),
  month: monthOfWord(month ?? ''),
  isUnclear: monthOfWord(from) !== 1,
});

function date(day: string | undefined, monthWord: string | undefined, year: string | undefined): Found {
  const month = monthOfWord(monthWord ?? '');
  if (Number(day) === 1 && month === 1) return { year: yearOfWord(year), use: 'opening' };
  const lastDay = month === 2 ? 28 : new Date(2001, month, 0).getDate();
  return { year: yearOfWord(year), month, isUnclear: Number(day) < lastDay, isDate: true };
}

function dateRange([fromDay, fromMonth, day, month, year]: Parts): Found {
  const end = date(day, month, year);
  const startsTheYear = Number(fromDay) === 1 && Number(fromMonth) === 1;
  return { ...end, isDate: false, isCued: true, isUnclear: end.isUnclear || !startsTheYear };
}

/** "The third quarter" is how people say "to September"; of the last one it may as well mean that one alone. */
function portion(months: number, first: string | undefined, last: string | undefined, year: string | undefined): Found {
  const month = ordinalOf(last ?? '') * months;
  const isUnclear = first === undefined ? month === 12 : ordinalOf(first) !== 1;
  return { year: yearOfWord(year), month, isUnclear };
}

const rule = (pattern: string, read: (parts: Parts) => Found | undefined) => ({
  pattern: new RegExp(pattern, 'g'),
  read,
});

/** In order: each takes its words out of the text, so that a later one cannot read them again. */
const RULES = [
  // Laws, resolutions, times and the form's own name have numbers that look like periods.
  rule(
    String.raw`\d+/\d{4} ?sb\b|\b(?:c|cislo|usneseni|vyhlask\w+|zakon\w*|verze|strana|str)[.: ]+[\w.-]*\d[\d./]*`,
    () => undefined,
  ),
  rule(String.raw`\d+:\d\d(?::\d\d)?|\b2 ?- ?12 ?m?\b(?! ?[/.] ?\d{4})`, () => undefined),
  rule(String.raw`\b(\d{1,2})\. ?(\d{1,2})\.? ?(?:\d{4})?${TO}(\d{1,2})\. ?(\d{1,2})\.? ?(?:${YEAR})?`, dateRange),
  rule(String.raw`\b${YEAR}[-.](\d{1,2})[-.](\d{1,2})(?!\d)`, ([year, month, day]) => date(day, month, year)),
  rule(String.raw`\b${YEAR.replace(String.raw`(?!\d)`, '')}(0\d|1[0-2])([0-3]\d)\b`, ([year, month, day]) =>
    date(day, month, year),
  ),
  rule(String.raw`\b([0-3]\d)(0\d|1[0-2])${YEAR}`, ([day, month, year]) => date(day, month, year)),
  rule(
    String.raw`\b(${NUMERAL}|${NAME})\.?(?: ?/ ?\d{4})?${TO}(${NUMERAL})\.? ?[/. ] ?${YEAR}(?<!\b(?:[23]\d)-\d\d?.\d{4})`,
    ([from, month, year]) => until(month, year, from),
  ),
  rule(
    String.raw`\b([ivx]{1,4})\.? ?(?:-|az) ?([ivx]{1,4})\b\.?(?! ?(?:ctv|pol|kvar|q\b))${OF_YEAR}`,
    ([from, month, year]) => until(month, year, from),
  ),
  rule(String.raw`\b(\d{1,2}) ?[./-] ?(\d{1,2}) ?[./-] ?${YEAR}`, ([day, month, year]) => date(day, month, year)),
  rule(String.raw`\b(\d{1,2})\. ?(\d{1,2})\.(\d\d\b)?(?! ?(?:ctvrt|polol|mes))`, ([day, month, year]) =>
    date(day, month, year),
  ),
  rule(String.raw`(?<=\b(?:k|do) )(\d{1,2})\. ?(\d{1,2})\b`, ([day, month]) => date(day, month, undefined)),
  rule(String.raw`\b(\d{1,2})\.? ?(${NAME})${OF_YEAR}`, ([day, month, year]) => date(day, month, year)),
  rule(
    String.raw`\b(?:${ORDINAL}\.?${TO})?${ORDINAL}\.?[ -]?(?:ctvrtlet[a-z]*|ctvrt\.|ctv\b|kvartal[a-z]*|quarter|q\b)${OF_YEAR}`,
    ([first, last, year]) => portion(3, first, last, year),
  ),
  rule(String.raw`(?<![a-z])(?:q([1-4])${TO})?q([1-4])\b${OF_YEAR}`, ([first, last, year]) =>
    portion(3, first, last, year),
  ),
  rule(
    String.raw`\b${ORDINAL}\.?[ -]?(?:pololet[a-z]*|pol\b\.?(?= ?(?:roku|\d{4}\b|$))|polovin[a-z]* roku|half|h\b)${OF_YEAR}`,
    ([half, year]) => portion(6, undefined, half, year),
  ),
  rule(String.raw`\bh([12])\b${OF_YEAR}`, ([half, year]) => portion(6, undefined, half, year)),
  rule(String.raw`\b(?:pololet[a-z]*|pul ?ro[kc][a-z]*|half[ -]year)${OF_YEAR}`, ([year]) => until('6', year)),
  rule(String.raw`\b(${NAME})(?: \d{4})?${TO}(${NAME})${OF_YEAR}`, ([from, month, year]) => until(month, year, from)),
  rule(String.raw`\b(${NUMERAL})\.?${TO}(${NUMERAL})\.? ?mesic[a-z]*${OF_YEAR}`, ([from, month, year]) =>
    until(month, year, from),
  ),
  rule(String.raw`\b(${NUMERAL})\.? ?(?:mesic[a-z]*|months)\b(?!\W{0,3}\d{1,2}\b)${OF_YEAR}`, ([month, year]) =>
    until(month, year),
  ),
  rule(
    String.raw`(?<=\b(?:obdobi|mesic[ey]?|za|skutecnost|plneni|cerpani)\W{1,4})(${NUMERAL})\.?${TO}(${NUMERAL})\b`,
    ([from, month]) => until(month, undefined, from),
  ),
  rule(String.raw`(?<![\d.,])\b(${NUMERAL})(?: ?[/.] ?|-)${YEAR}(?<!\b[ivx]+\. \d{4})`, ([month, year]) =>
    until(month, year),
  ),
  rule(String.raw`\b${YEAR}(?: ?/ ?|[-.])(\d{1,2})\b`, ([year, month]) =>
    Number(month) > CLOSED_YEAR ? { year: Number(year) } : until(month, year),
  ),
  rule(String.raw`\b((?:19|20)\d\d)0?(0[1-9]|1[0-2])\b`, ([year, month]) => until(month, year)),
  rule(String.raw`(?<=\b(?:mesic|obdobi|month|period)\W{1,4})(\d{1,2})\b`, ([month]) => until(month, undefined)),
  rule(String.raw`\b(${NAME})${OF_YEAR}`, ([month, year]) => until(month, year)),
  rule(String.raw`\b(?:ctvrtlet|kvartal|mesicni\b|prubezn|neupln|cast roku|dosavadn|zatim\b)[a-z]*`, () => ({
    isUnclear: true,
  })),
  rule(String.raw`(?<![\d.,])${YEAR}`, ([year]) => ({ year: Number(year) })),
];

const CUE = /\b(k|ke dni|ke konci|k datu|do|za|obdobi|stav|mesic|as at|as of|period|to)\W{0,4}$/;
const PRINT_CUE =
  /\b(vyti[sš]t|tisk|zpracova|vyhotov|vytvor|vyves|sejmut|schvaleno|projednan|exportov|generov|aktualiz|okamzik|podpis|printed|datum\b|dne\b)[^|]{0,30}$/;
const USE_WORDS =
  /(?<draft>navrh|podklad|priprav|vyhled|draft)|(?<period>plneni|skutecn|zaverecn|hospodareni|cerpani|vykaz|actual)|(?<budget>\brozpocet\b)/g;

function purposeAfter(before: string, { isDate, isUnclear }: Found): PeriodMention['use'] {
  const isCued = CUE.test(before);
  if (!isCued && (PRINT_CUE.test(before) || (isDate && isUnclear))) return 'printed';
  const words = [...before.slice(-60).matchAll(USE_WORDS)].map((match) => match.groups ?? {});
  const lastActual = words.findLastIndex((word) => word.period);
  const since = words.slice(lastActual + 1);
  if (since.some((word) => word.draft)) return 'draft';
  return since.length > 0 ? 'budget' : 'period';
}

const isValid = ({ year, month }: Found) =>
  (year === undefined || isYear(year)) && (month === undefined || (month >= 1 && month <= 12));

/** Every date, month, quarter and year in a folded text. */
export function periodMentions(folded: string): { mentions: PeriodMention[]; rest: string } {
  const original = folded.replace(/[–—−_]/g, '-');
  const mentions: PeriodMention[] = [];
  let rest = original;
  for (const { pattern, read } of RULES) {
    for (const match of rest.matchAll(pattern)) {
      const found = read(match.slice(1));
      if (found && !isValid(found)) continue;
      const end = match.index + match[0].length;
      rest = rest.slice(0, match.index) + '·'.repeat(match[0].length) + rest.slice(end);
      if (!found) continue;
      const before = original.slice(0, match.index);
      const { year, month, isUnclear } = found;
      mentions.push({
        year,
        month,
        isUnclear,
        isCued: found.isCued ?? CUE.test(before),
        use: found.use ?? purposeAfter(before, found),
      });
    }
  }
  return { mentions, rest };
}
