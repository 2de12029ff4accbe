/**
 * What a text says that amounts are. `budget` is the bare word, which people use for a plan and for its outcome alike.
 * An amendment lists changes to a plan.
 */
export type BasisWord = 'actual' | 'plan' | 'budget' | 'estimate' | 'amendment';

const WORDS: [BasisWord, RegExp][] = [
  [
    'amendment',
    /\brozpoctov[a-z]+[ _-](opatreni|zmen[ay])|\b(zmen|uprav)[ay][ _-]rozpoctu|\bro[ _-]?c?\.? ?\d{1,2}\b|\bamendment/,
  ],
  [
    'estimate',
    /(?<![a-z])(ocekav|ocek\.|odhad|predikc|predpokl|prognoz|predbezn|vyhled(?!av)|estimat|forecast|expected|outlook)/,
  ],
  [
    'actual',
    /(?<![a-z])(skutecn|skut\b|plneni|cerpani|zaverecn|vysledek|vysledky|hospodareni|realit|fin ?2|actual|outturn)/,
  ],
  [
    'plan',
    /(?<![a-z])(navrh|schvalen[yae]|upraven[yae]|po zmenach|plan(u|ovan[a-z]+|ned)?(?![a-z])|provizori|rozpoc(et|tu)[^,;:]{0,40} na rok|draft|approved|proposed)/,
  ],
  ['budget', /(?<![a-z])rozpocet(?![a-z])/],
];

/** A final account is itself drafted and approved. */
const FINAL_ACCOUNT = /(navrh|schvaleny)[ _-]zaverecn/g;

export function basisWords(folded: string): BasisWord[] {
  const bare = folded.replace(FINAL_ACCOUNT, 'zaverecn');
  return WORDS.filter(([, pattern]) => pattern.test(bare)).map(([word]) => word);
}
