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
const COUNTS = ['jeden', 'dva', 'tri', 'ctyri', 'pet', 'sest', 'sedm', 'osm', 'devet', 'deset', 'jedenact', 'dvanact'];
const ORDINALS = ['prvni|first|jedno', 'druh|second|dve', 'treti|third|tri', 'ctvrt|fourth|ctyri'];
/** Accounting programs number the closed year as a thirteenth period. */
export const CLOSED_YEAR = 13;

// Parts of patterns over folded text.
export const MONTH_NAME = `(?:${MONTH_NAMES.join('|')})\\b`;
export const NUMERAL = String.raw`(?:\d{1,2}|[ivx]{1,4})`;
export const COUNT = `(?:${COUNTS.toReversed().join('|')})`;
export const ORDINAL = String.raw`([1-4]|iv|i{1,3}|(?:${ORDINALS.join('|')})[a-z]{0,3})`;

const NAME_PATTERNS = MONTH_NAMES.map((names) => new RegExp(`^(?:${names})$`));
const ORDINAL_PATTERNS = ORDINALS.map((stems) => new RegExp(`^(?:${stems})`));

/** "9", "ix", "zari" and "devet" are all 9. Anything else is 0. */
export function monthOfWord(word: string): number {
  if (/^\d+$/.test(word)) return Number(word) === CLOSED_YEAR ? 12 : Number(word);
  const index = Math.max(
    ROMAN.indexOf(word),
    COUNTS.indexOf(word),
    NAME_PATTERNS.findIndex((pattern) => pattern.test(word)),
  );
  return index + 1;
}

export const ordinalOf = (word: string): number =>
  monthOfWord(word) || ORDINAL_PATTERNS.findIndex((pattern) => pattern.test(word)) + 1;
