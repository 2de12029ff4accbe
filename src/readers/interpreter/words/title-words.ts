/** Words that any budget's title may have, and that say nothing of what part of the budget it covers. */
const GENERIC = new RegExp(
  `^(${[
    'rok[uy]?|roce|let|letech|obdobi|mesic[eu]?|stav|dni|datu|konci|pro|podle|dle|celkem|cely|rocni|udaje|castky|jsou',
    'rozpoc[a-z]+|plneni|cerpani|skutecn[a-z]*|hospodareni|zaverecn[a-z]+|ucet|uctu|schvalen[a-z]+|upraven[a-z]+|navrh|plan',
    'ocekavan[a-z]+|odhad|vyhled|prijm[yu]|vydaj[eu]|financovani|obec|obce|mest[oa]|mestyse?|prehled|rozbor|rozpis|vykaz',
    'tabulka|tab|list|sheet|cast|priloha|strana|pokracovani|souhrnny|souhrn|rozklikavaci|odvetvovy|odvetvi|paragrafu|polozek|trid|trida|ico?',
    'year|budget|actuals?|revenue|expenditure|financing|the|for|and|town|iii|xlsx?|csv|ods|txt|pdf|html?',
  ].join('|')})$`,
);

/** Expects folded text without its town, period and unit. */
export const isGenericTitle = (rest: string): boolean =>
  (rest.match(/[a-z]{3,}/g) ?? []).every((word) => GENERIC.test(word));

const EXCERPT =
  /\b(fond[uy]?|vhc|vybran[a-z]+|vyber|kapitol[ay]|odboru? [a-z]+|orj \d+|oddilu? \d+|paragrafu? \d+|opravy|poplatku|odpadov[a-z]+)\b|§ ?\d{4}|hospodarsk[a-z]+ cinnost|\b(vydaje|vydaju) na (?!rok|obdobi)|\b(prijmy|prijmu) ze? (?!rok)/;
/** The office that drew a table up signs it, whatever the table covers. */
const AUTHOR = /zpracoval|predklada|financni odbor|odbor financni|ekonomick|vcetne/;

/** The title says that the table covers a fund, a department or a topic, not the town. */
export const namesExcerpt = (folded: string): boolean => EXCERPT.test(folded) && !AUTHOR.test(folded);

/** The title limits the table to some classes, so that its total is theirs, whatever it is called. */
export const namesClass = (folded: string): boolean =>
  /\b(bezn|kapitalov|(ne)?investicn|provozn|(ne)?danov|vlastn)[a-z]* (vydaj|prijm|akc|rozpoc)|\binvestice\b/.test(
    folded,
  );

/** The same for a statutory form, which a program can print for a selection of rows or for the business activity alone. */
export const namesSelection = (folded: string): boolean =>
  /\b(vyber|filtr|omezeni)\W+(paragraf|odpa|pol|orj|org|uz|§)|\bvhc\b|(^|- )hospodarska cinnost$/.test(folded);
