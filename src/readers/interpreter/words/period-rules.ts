import { CLOSED_YEAR, COUNT, MONTH_NAME, monthOfWord, NUMERAL, ORDINAL, ordinalOf } from './month-words';

/** What a rule makes of its words. */
export interface Found {
  year?: number;
  month?: number;
  isUnclear?: boolean;
  isCued?: boolean;
  isDate?: boolean;
  isOpening?: boolean;
}

type Parts = (string | undefined)[];
type Read = (parts: Parts) => Found | undefined;

const YEAR = String.raw`((?:19|20)\d\d)(?!\d)`;
const OF_YEAR = String.raw`(?:[ ,./-]{0,3}(?:roku? |r\. ?|of )?${YEAR})?`;
const TO = String.raw` ?(?:-|az|do|to|\+|a) ?`;
const DAY_AND_MONTH = String.raw`(\d{1,2})\. ?(\d{1,2})`;
const QUARTER = String.raw`(?:ctvrtlet[a-z]*|ctvrt\.|ctv\b|kvartal[a-z]*|quarter|(?<![a-z])q\b)`;
const HALF = String.raw`(?:pololet[a-z]*|pol\b\.?(?= ?(?:roku|\d{4}\b|$))|polovin[a-z]* roku|half|(?<![a-z])h\b)`;
const PERIOD_LABEL = String.raw`\b(?:obdobi|obd|mesic[ey]?|month|period)\W{1,4}`;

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
  if (Number(day) === 1 && month === 1) return { year: yearOfWord(year), isOpening: true };
  const lastDay = month === 2 ? 28 : new Date(2001, month, 0).getDate();
  return { year: yearOfWord(year), month, isUnclear: Number(day) < lastDay, isDate: true };
}

const dateRange: Read = ([fromDay, fromMonth, day, month, year]) => {
  const end = date(day, month, year);
  const startsTheYear = Number(fromDay) === 1 && Number(fromMonth) === 1;
  return { ...end, isDate: false, isCued: true, isUnclear: end.isUnclear || !startsTheYear };
};

/** "The third quarter" is how people say "to September"; of the last one it may as well mean that one alone. */
const portionsOf =
  (months: number): Read =>
  ([first, last, year]) => {
    const month = ordinalOf(last ?? '') * months;
    return { year: yearOfWord(year), month, isUnclear: first === undefined ? month === 12 : ordinalOf(first) !== 1 };
  };

const nothing: Read = () => undefined;
const dayFirst: Read = ([day, month, year]) => date(day, month, year);
const yearFirst: Read = ([year, month, day]) => date(day, month, year);
const monthRange: Read = ([from, month, year]) => until(month, year, from);
const monthFirst: Read = ([month, year]) => until(month, year);
const monthLast: Read = ([year, month]) => (Number(month) > CLOSED_YEAR ? { year: Number(year) } : until(month, year));

const rule = (example: string, pattern: string, read: Read) => ({ example, pattern: new RegExp(pattern, 'g'), read });

/** Over folded text, and in order: each takes its words out, so that a later one cannot read them again. */
export const PERIOD_RULES = [
  rule('250/2000 sb.', String.raw`\d+/\d{4} ?sb\b`, nothing),
  rule(
    'usneseni 5/2024',
    String.raw`\b(?:c|cislo|usneseni|vyhlask\w+|zakon\w*|verze|ver|v(?=\.)|strana|str)[.: ]+[\w.-]*\d[\d./]*`,
    nothing,
  ),
  rule(
    'munis 2024.3',
    String.raw`(?<=\b(?!obdobi|rok|mesic|za|plneni|skutecnost)[a-z]{3,} )20\d\d\.\d{1,2}\b(?!\.\d\d\b)`,
    nothing,
  ),
  rule('ico 2019', String.raw`\bico?[.: ]+\d+`, nothing),
  rule('12:52', String.raw`\d+:\d\d(?::\d\d)?`, nothing),
  rule('fin 2-12 m', String.raw`\b2 ?- ?12 ?m?\b(?! ?[/.] ?\d{4})`, nothing),

  rule(
    '1.1.-30.9.2024',
    String.raw`\b${DAY_AND_MONTH}\.? ?(?:\d{4})?${TO}${DAY_AND_MONTH}\.? ?(?:${YEAR})?`,
    dateRange,
  ),
  rule('2024-09-30', String.raw`\b${YEAR}[-.](\d{1,2})[-.](\d{1,2})(?!\d)`, yearFirst),
  rule('20240930', String.raw`\b((?:19|20)\d\d)(0\d|1[0-2])([0-3]\d)\b`, yearFirst),
  rule('30092024', String.raw`\b([0-3]\d)(0\d|1[0-2])${YEAR}`, dayFirst),

  rule('i.-iii. ctvrtleti', String.raw`\b(?:${ORDINAL}\.?${TO})?${ORDINAL}\.?[ -]?${QUARTER}${OF_YEAR}`, portionsOf(3)),
  rule('q3 2024', String.raw`(?<![a-z])(?:q([1-4])${TO})?q([1-4])\b${OF_YEAR}`, portionsOf(3)),
  rule('3/4 roku', String.raw`()??\b([1-3])/4 (?=rok)${OF_YEAR}`, portionsOf(3)),
  rule('1. pololeti', String.raw`\b(?:${ORDINAL}\.?${TO})?${ORDINAL}\.?[ -]?${HALF}${OF_YEAR}`, portionsOf(6)),
  rule('h1 2024', String.raw`()??\bh([12])\b${OF_YEAR}`, portionsOf(6)),
  rule('pololeti', String.raw`\b(?:pololet[a-z]*|pul ?ro[kc][a-z]*|half[ -]year)${OF_YEAR}`, ([year]) =>
    until('6', year),
  ),

  rule(
    '1-9/2024',
    String.raw`\b(${NUMERAL}|${MONTH_NAME})\.?(?: ?/ ?\d{4})?${TO}(${NUMERAL})\.? ?[/. ] ?${YEAR}(?<!\b[23]\d-\d\d?.\d{4})`,
    monthRange,
  ),
  rule('1.-9. mesic', String.raw`\b(${NUMERAL})\.?${TO}(${NUMERAL})\.? ?mesic[a-z]*${OF_YEAR}`, monthRange),
  rule('i.-ix.', String.raw`\b([ivx]{1,4})\.? ?(?:-|az) ?([ivx]{1,4})\b\.?${OF_YEAR}`, monthRange),
  rule('30.9.2024', String.raw`\b(\d{1,2}) ?[./-] ?(\d{1,2}) ?[./-] ?${YEAR}`, dayFirst),
  rule('30.9.', String.raw`\b${DAY_AND_MONTH}\.(\d\d\b)?(?! ?mes)`, dayFirst),
  rule('k 30. ix.', String.raw`(?<=\b(?:k|do|dni) )(\d{1,2})\. ?(${NUMERAL})\b\.?${OF_YEAR}`, dayFirst),
  rule('30. zari 2024', String.raw`\b(\d{1,2})\.? ?(${MONTH_NAME})${OF_YEAR}`, dayFirst),
  rule('leden az zari', String.raw`\b(${MONTH_NAME})(?: \d{4})?${TO}(${MONTH_NAME})${OF_YEAR}`, monthRange),
  rule(
    'obdobi od 1 do 9',
    String.raw`(?<=(?:${PERIOD_LABEL}|\b(?:za|skutecnost|plneni|cerpani) )(?:od )?)(${NUMERAL})\.?${TO}(${NUMERAL})\b`,
    monthRange,
  ),
  rule(
    'devet mesicu',
    String.raw`\b(${NUMERAL}|${COUNT})\.? ?(?:mesic[a-z]*|months)\b(?!\W{0,3}\d{1,2}\b)${OF_YEAR}`,
    monthFirst,
  ),
  rule('9m 2024', String.raw`\b(\d{1,2})m\b${OF_YEAR}`, monthFirst),
  rule('9/2024', String.raw`(?<![\d.,])\b(${NUMERAL})(?: ?[/.] ?|-)${YEAR}(?<!\b[ivx]+\. \d{4})`, monthFirst),
  rule('2024/09', String.raw`\b${YEAR}(?: ?/ ?|[-.])(\d{1,2})\b`, monthLast),
  rule('obdobi 2024 09', String.raw`(?<=${PERIOD_LABEL})${YEAR} (0?[1-9]|1[0-3])\b(?![.,]\d)`, monthLast),
  rule('202409', String.raw`\b((?:19|20)\d\d)0?(0[1-9]|1[0-2])\b`, monthLast),
  rule('mesic: 9', String.raw`(?<=${PERIOD_LABEL})(\d{1,2})\b(?: ${YEAR})?`, monthFirst),
  rule('fin 09', String.raw`(?<=\b(?:fin|vykaz|rozvaha)[ ·-]+)(0[1-9]|1[0-2])(\d\d)?$`, monthFirst),
  // A December named alone, or left out, is not the year.
  rule('bez prosince', String.raw`\b(?:bez|krome|jen|pouze|za(?: mesic)?) prosin[a-z]+${OF_YEAR}`, ([year]) => ({
    ...until('12', year),
    isUnclear: true,
    isCued: true,
  })),
  rule('zari 2024', String.raw`\b(${MONTH_NAME})${OF_YEAR}`, monthFirst),
  rule(
    'prubezne',
    String.raw`\b(?:ctvrtlet|kvartal|mesicni\b|mesicu\b|prubezn|neupln|cast roku|dosavadn|zatim\b)[a-z]*`,
    () => ({ isUnclear: true }),
  ),
  rule('2024', String.raw`(?<![\d.,])${YEAR}`, ([year]) => ({ year: Number(year) })),
];
