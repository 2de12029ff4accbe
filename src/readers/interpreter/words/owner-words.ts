import { fold } from '@/i18n/text';
import { parseIco, type Ico } from '@/statements/identity';
import { bodyNamedIn, type Body } from '../../bodies';

/** Whom a text names. A founder and a software vendor are printed on statements that are not theirs. */
export interface OwnerMention {
  ico?: Ico;
  name?: string;
  body?: Body;
  isBystander: boolean;
}

const NAME_WORD = String.raw`\p{Lu}[\p{L}-]+`;
const NOT_A_NAME = String.raw`(?!(?:Obec|Město|Městys|Období|Rok|Strana|Výkaz|Rozvaha|Rozpočet|Plnění|Příjmy|Výdaje|Závěrečný|\p{Lu}{2,5}\b|I[ČC]))`;
const WORDS_OF_NAME = String.raw`${NOT_A_NAME}${NAME_WORD}(?: (?:nad|pod|u|na|v|ve|při) ${NAME_WORD}| ${NOT_A_NAME}${NAME_WORD})*`;
const TOWN = new RegExp(
  String.raw`(?:^|[\s:])(?:OÚ|MěÚ|Obec|Město|Městys|Statutární město|Town):? +(${WORDS_OF_NAME})`,
  'u',
);
const DISTRICT = new RegExp(String.raw`[Mm]ěstsk(?:á část|ý obvod) ${WORDS_OF_NAME}(?: \d{1,2}\b)?`, 'u');

const ICO = /\b(?:ico?|identifikacni cislo)\b(?:[^\d]{0,24}?(\d{3} \d{2} \d{3}|\d{5,10})\b|[\s:]*(\d{1,4})(?=,|$))/g;
const BYSTANDER =
  /\b(zrizovatel|zakladatel|nadrizen|dodavatel|prijemce|zpracova|licence|software|program|auditor)|s\. ?r\. ?o|\ba\. ?s\.|spol\./;
const OWN_OFFICE = /\b(obecni|mestsky) urad\b/;
const FOUNDER = /(z[řr]izovatel|zakladatel)/i;

export const withoutTownName = (text: string): string => text.replace(TOWN, ' ');

function mentionIn(text: string): OwnerMention[] {
  const folded = fold(text);
  const body = bodyNamedIn(folded);
  const name = body === 'district' ? DISTRICT.exec(text)?.[0] : TOWN.exec(text)?.[1];
  const icos = [...folded.matchAll(ICO)].flatMap(([, long, short]) => parseIco(long ?? short ?? '') ?? []);
  if (icos.length === 0 && !name && !body) return [];
  const mention = {
    name,
    body,
    isBystander: BYSTANDER.test(folded) && !((name || OWN_OFFICE.test(folded)) && !FOUNDER.test(text)),
  };
  return icos.length === 0 ? [mention] : icos.map((ico) => ({ ...mention, ico }));
}

/** One line may name an organisation and then its founder, each with an IČO. */
export function ownerMentions(text: string): OwnerMention[] {
  const founderAt = text.search(FOUNDER);
  return founderAt <= 0
    ? mentionIn(text)
    : [...mentionIn(text.slice(0, founderAt)), ...mentionIn(text.slice(founderAt))];
}
