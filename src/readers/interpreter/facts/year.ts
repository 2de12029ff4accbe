import { list, phrase } from '@/i18n/text';
import { ASK_YEAR, type Question } from '../../questions';
import { quoted, type Clue } from '../clues';
import type { PeriodMention } from '../words/period-words';
import type { Surroundings } from './context';
import { open, setByUser, shownBy, type Fact } from './fact';

export interface Sighting extends PeriodMention {
  clue: Clue;
}

export const sightingsIn = (clues: Clue[]): Sighting[] =>
  clues.flatMap((clue) =>
    clue.periods.filter(({ use }) => use !== 'printed' && use !== 'opening').map((mention) => ({ ...mention, clue })),
  );

/** A plan is for the year that it names; actual amounts never are for the year of a draft. */
function weightOf({ use, month, isCued }: Sighting, isPlan: boolean): number {
  if (isPlan) return use === 'period' ? 1 : 2;
  if (use === 'draft' && !(month !== undefined && isCued)) return 0;
  if (month !== undefined && isCued) return 3;
  return use === 'period' ? 2 : 1;
}

/** The years with the best claim, one sighting each. */
function yearsIn(clues: Clue[], isPlan: boolean): Sighting[] {
  const dated = sightingsIn(clues).filter(({ year }) => year !== undefined);
  // A bare date in the year after is the day of printing.
  const isPrintDate = ({ year = 0, month, isCued }: Sighting) =>
    month !== undefined && !isCued && dated.some((other) => other.year === year - 1);
  const claims = dated.filter((sighting) => !isPrintDate(sighting));
  const best = Math.max(1, ...claims.map((sighting) => weightOf(sighting, isPlan)));
  const strongest = claims.filter((sighting) => weightOf(sighting, isPlan) === best);
  return strongest.filter(({ year }, index) => strongest.findIndex((other) => other.year === year) === index);
}

const severalYears = (sightings: Sighting[]): Question => ({
  kind: 'year',
  message: phrase(
    'Není jasné, za který rok částky jsou ({clues}).',
    'It is not clear which year the amounts are for ({clues}).',
    {
      clues: list([...new Set(sightings.map(({ clue }) => clue))].slice(0, 3).map(quoted)),
    },
  ),
});

/** A year alone in a file's name may be the year it was saved in. */
const isFirm = ({ month, clue }: Sighting) =>
  month !== undefined || /\b(rok[uy]?|za|ucet|year)[ -]+\d{4}/.test(clue.folded) || clue.basis.length > 0;

function claimsAround(around: Surroundings, isPlan: boolean): Sighting[] {
  const titled = [around.header, ...around.periods]
    .map((title) => yearsIn(title, isPlan))
    .filter((years) => years.length > 0);
  const ofSheet = yearsIn([around.sheetName], isPlan);
  const [nearest, above = []] = titled;
  if (!nearest) return ofSheet;
  // "Dotace z roku 2023" under a title of 2024 may name a year of its own, or not.
  const isPassing = nearest.every(({ clue }) => !clue.isGeneric && clue.basis.length === 0 && clue.owners.length === 0);
  const ofTitleAbove = isPassing ? above : [];
  const rivals = titled.length > 1 ? ofTitleAbove : ofSheet;
  const agreed = nearest.filter(({ year }) => rivals.some((rival) => rival.year === year));
  return agreed.length > 0 ? agreed : [...nearest, ...rivals];
}

/** `own` are the header or key cells of these very amounts, which nothing further off overrides. */
export function yearOfAmounts(
  own: Clue[][],
  around: Surroundings,
  isPlan: boolean,
  answer: number | undefined,
): Fact<number> {
  const ownYears = own
    .map((clues) => sightingsIn(clues).filter(({ year }) => year !== undefined))
    .find((years) => years.length > 0);
  const isOneYear = ownYears?.every(({ year }) => year === ownYears[0]?.year);
  const levels = [
    isOneYear ? (ownYears ?? []).slice(0, 1) : (ownYears ?? []),
    claimsAround(around, isPlan),
    yearsIn(
      around.notes.filter((note) => note.isGeneric || note.periods.some(({ isCued }) => isCued)),
      isPlan,
    ),
    yearsIn(around.cover, isPlan),
  ];
  const claims = levels.find((level) => level.length > 0) ?? [];
  const [first] = claims;
  if (first?.year !== undefined && claims.length === 1) return shownBy(first.year, first.clue);
  if (answer !== undefined) return setByUser(answer);
  if (first) return open(severalYears(claims));
  const [named, rival] = yearsIn([around.fileName], isPlan);
  if (named?.year !== undefined && !rival && isFirm(named)) return shownBy(named.year, named.clue);
  return open(named && !rival ? { ...ASK_YEAR, suggestion: named.year } : ASK_YEAR);
}
