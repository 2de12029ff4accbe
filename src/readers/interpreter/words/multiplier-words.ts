const CROWN = String.raw`(?:kc|czk|korun[a-z]*)`;
const THOUSAND = String.raw`(?:tis|tisic(?:e|ich|u)?|thousands?)`;
const MILLION = String.raw`(?:mil|mill?ion(?:y|ech|u|s)?)`;

/** "v tis. Kč", "(mil.)", "Řád částek: tisíce". */
const multiple = (word: string) =>
  String.raw`\b(?:v|in)[ -](?:celych )?${word}\b\.?(?: ?${CROWN})?|\b${word}\.?[ -]?${CROWN}\b|(?:^|[(:[,/] ?|${CROWN} )${word}\b\.?(?= ?(?:$|[)\],]))`;

const MULTIPLIERS: [number, RegExp][] = [
  [
    1e3,
    new RegExp(
      String.raw`${multiple(THOUSAND)}|\b(?:tkc|kczk|tczk)\b|\b(?:v|x) ?1[ .]?000,?-? ?${CROWN}|\(x ?1 ?000\)|'000|[ -]tis\.?$`,
      'g',
    ),
  ],
  [1e6, new RegExp(String.raw`${multiple(MILLION)}|\bmczk\b|[ -]mil\.?$`, 'g')],
  [
    1,
    new RegExp(
      String.raw`\b(?:v|in)[ -](?:celych )?${CROWN}\b|(?:^|[(:[,] ?)${CROWN}(?= ?(?:$|[)\]]))|castek\W+jednotky|(?<=[a-z]) kc$`,
      'g',
    ),
  ],
];

/** "500 tis. Kč" is an amount in a sentence; "2024 tis. Kč" and "30.9. tis. Kč" are headers. */
const followsAmount = (before: string) =>
  /(^|[\s(])\d+([ .]\d{3})*(,\d+)? ?$/.test(before) &&
  !/\b((19|20)\d\d|(tabulka|tab\.|c\.|list|priloha|az|mesic) \d+) ?$/.test(before);

/** How many Kč a printed 1 stands for, each time a folded text says so. */
export function multiplierMentions(folded: string): { multipliers: number[]; rest: string } {
  const multipliers: number[] = [];
  let rest = folded.replaceAll('_', '-');
  for (const [multiplier, pattern] of MULTIPLIERS) {
    rest = rest.replace(pattern, (words: string, at: number, whole: string) => {
      const isAmount = /^ ?(tis|mil)/.test(words) && followsAmount(whole.slice(0, at));
      if (!isAmount && !multipliers.includes(multiplier)) multipliers.push(multiplier);
      return '·';
    });
  }
  return { multipliers, rest };
}
