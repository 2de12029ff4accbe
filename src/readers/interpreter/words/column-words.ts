import { fold } from '@/i18n/text';
import type { Side } from '@/statements/budget';
import type { CellValue } from '../../decoding/numbers';
import { labelKey } from './label-key';

/** Headers of columns that say whose and which amounts a row holds. `code` is any number that we do not need. */
const KEY_WORDS = {
  ico: /^(ico?|icoobce|identifikacnicislo)$/,
  town: /^(town|obec|mesto|nazevobce|municipality|townname|obecnazev)$/,
  year: /^(year|rok|obdobi|period|ucetnirok|rozpoctovyrok|rokobdobi)$/,
  month: /^(month|mesic|ctvrtleti)$/,
  date: /^((doklad|ucetni)?(datum|date)(dokladu|zauctovani|uctovani|ucetnihopripadu|uhrady)?|den)$/,
  item: /^((rozpoctova|cislo|kod|druhova)?(polozk[ay]|pol)(kod|cislo|vykazu|rs|rozpoctu)?|item(code)?|radek|line|popiskyradku|rowlabels)$/,
  paragraph:
    /^((cislo|kod)?(paragrafu?|odpa|para?|§)(kod|cislo)?|paragraph(code)?|(oddil|skupina|trida)[a-z]*(§|paragraf))$/,
  line: /^radekvykazu$/,
  either: /^((paragraf|odpa|par|§)(polozka|pol)|(polozka|pol)(paragraf|par|§))$/,
  code: /^(orj|org|uz|nz|nzuz|zj|su|au|ucet|syntetickyucet|kap|kapitola|partner|akce|zdroj|nastroj|trida|seskupeni|podseskupeni|oddil|kod|code|cislo|c|cr|pc|por|porc|cisloradku|poradi|id)$/,
  name: /^(text|nazev[a-z]*|popis[a-z]*|ukazatel[a-z]*|udaj|druh[a-z]*|kategorie|name|figure|description|indicator)$/,
};

export type KeyWord = keyof typeof KEY_WORDS;
const KEY_WORD_LIST = Object.keys(KEY_WORDS) as KeyWord[];

export function keyWordOf(cell: CellValue | undefined): KeyWord | undefined {
  if (typeof cell !== 'string' || cell === '') return undefined;
  const key = labelKey(cell);
  return KEY_WORD_LIST.find((word) => KEY_WORDS[word].test(key));
}

/** `derived` is worked out from other columns, such as a percentage; `amount` does not say of what kind it is. */
export type AmountWord =
  | 'derived'
  | 'estimate'
  | 'amended'
  | 'approved'
  | 'actual'
  | 'amount'
  | 'gross'
  | 'net'
  | 'previous'
  | 'current'
  | 'main'
  | 'business';

/** Whichever line of a stacked header has one of these decides, the first here before the others. */
const DECISIVE: [AmountWord, RegExp][] = [
  [
    'derived',
    /%|procent|percent|\bindex|\bpodil|na (1 |jednoho )?obyv|\/ ?obyv|per (head|capita)|rozdil|odchylk|zbyva|(?<!po )\b(zmena|zmeny|uprava|upravy)\b|narust|mezirocn|\+ ?\/ ?-|korekce|nedocerp|difference|variance|prumer|opatreni/,
  ],
  ['estimate', /\bos\b|ocekav|ocek\.|odhad|predikc|predpokl|prognoz|predbezn|vyhled|estimat|forecast|expected|outlook/],
  ['previous', /minul|predchoz|lonsk|\bloni\b|previous|\bk 0?1\. ?0?1\.|pocatecni/],
  ['gross', /brutto|\bgross\b/],
  ['net', /netto|\bnet\b/],
  ['business', /hospodarsk[ae]( cinnost|$| )|\b(hosp\.|doplnkova|vedlejsi) ?cinn/],
  ['main', /\bhlavni\b/],
  ['amended', /zmenach|po zmene|po uprav|uprav(en|\.)|\b(ur|ru)\d*\b|amended|konecny rozpocet/],
  ['approved', /schval|navrh|\b(sr|rs|nr)\d*\b|approved|draft|puvodni rozpocet/],
];
const ACTUAL = /^s \d{4}$|^\d{4} \(?s\)?$|vysledek|skut|plneni|cerpan|actual|realit|zaverecn/;
const PLAN = /^[rp] \d{4}$|^\d{4} \(?[rp]\)?$|\brozpocet\b|\brozp\.|\bplan\b|\bbudget\b/;
const CURRENT = /\bbezne\b(?! (vydaje|prijmy))|\bstav k/;
const AMOUNT =
  /^(soucetz|sumaz|sumof)?(castka|hodnota|amount|value|celkem|total|suma|objem|prijmy|vydaje|revenue|expenditure|)(celkem)?\d*$/;

/** `lines` are a column's header cells from the top down. */
export function amountWordOf(lines: string[]): AmountWord | undefined {
  const folded = lines.map((line) => fold(line).replaceAll('_', ' '));
  const whole = folded.join(' ');
  const decisive = DECISIVE.find(([, pattern]) => pattern.test(whole))?.[0];
  if (decisive) return decisive;
  const lowest = folded.findLast((line) => ACTUAL.test(line) || PLAN.test(line));
  if (lowest) return ACTUAL.test(lowest) ? 'actual' : 'approved';
  if (CURRENT.test(whole)) return 'current';
  return lines.some(
    (line) => /\p{L}/u.test(line) && (AMOUNT.test(labelKey(line)) || /^(castka|amount)/.test(labelKey(line))),
  )
    ? 'amount'
    : undefined;
}

/** The side of the budget that a header or a heading names, when it names only one. */
export function sideNamedIn(folded: string): Side | undefined {
  const isRevenue = /prijm|revenue/.test(folded);
  const isExpenditure = /vydaj|expenditure/.test(folded);
  if (isRevenue !== isExpenditure) return isRevenue ? 'revenue' : 'expenditure';
  return !isRevenue && /financovani|financing/.test(folded) ? 'financing' : undefined;
}
