import { phrase } from '@/i18n/text';
import type { Basis, Question } from '../../questions';
import { quoted, type Clue } from '../clues';
import type { BasisWord } from '../words/basis-words';
import type { PeriodMention } from '../words/period-words';
import type { Surroundings } from './context';
import { assumed, open, setByUser, shownBy, type Fact } from './fact';

/** Estimates and amendments are neither, and are never loaded. */
export type Nature = Basis | 'estimate' | 'amendment';

const planOrActual = (clue: Clue): Question => ({
  kind: 'basis',
  message: phrase(
    'Není jasné, zda jsou částky skutečnost, nebo jen plán či odhad ({clue}).',
    'It is not clear whether the amounts are actual, or only a plan or an estimate ({clue}).',
    { clue: quoted(clue) },
  ),
});

const inDoubt = (clue: Clue, answer: Basis | undefined): Fact<Nature> =>
  answer ? setByUser(answer) : open(planOrActual(clue), 'actual');

/** "Skutečnost 2023–2024 a rozpočet 2025" */
function callsItsYearPlan(title: Clue, own: Clue): boolean {
  const isOwn = ({ year }: PeriodMention) => own.periods.some((mention) => mention.year === year);
  const isPlanned = ({ use }: PeriodMention) => use === 'budget' || use === 'draft';
  return (
    title.basis.includes('actual') &&
    title.periods.some(isOwn) &&
    title.periods.filter(isOwn).every(isPlanned) &&
    !title.periods.every(isPlanned)
  );
}

const saying = (clues: Clue[], word: BasisWord) => clues.find(({ basis }) => basis.includes(word));

/** A note such as "* rok 2025 je odhad" speaks of the column with its mark, or of the year that it names. */
function speaksOf(clue: Clue, own: Clue, hasSiblings: boolean): boolean {
  const mark = /^(\*+|\d\))/.exec(clue.folded)?.[0];
  if (mark && hasSiblings) return own.folded.includes(mark);
  const yearsOf = ({ periods }: Clue) => periods.flatMap(({ year }) => year ?? []);
  const years = yearsOf(clue);
  const [ownYear] = yearsOf(own);
  if (years.length === 0 || ownYear === undefined) return true;
  return Math.min(...years) <= ownYear && ownYear <= Math.max(...years);
}

export interface BasisQuery {
  /** The header or key cell of these very amounts, and what it says. */
  own: Clue;
  stated?: Nature;
  /** The table has amounts for other years too. */
  hasSiblings: boolean;
  isLatest: boolean;
  /** Some other column is labelled as a plan or an estimate, which accounts for such words in the title. */
  hasPlanBeside: boolean;
  /** A table with a column of years is Kondice's own format, which holds actual amounts. */
  isKeyed: boolean;
  answer?: Basis;
}

export function basisOfAmounts(query: BasisQuery, around: Surroundings): Fact<Nature> {
  const { own, stated, hasSiblings, hasPlanBeside, isLatest, answer } = query;
  if (around.isStatutory && stated) return shownBy(stated, own);

  const isRelevant = (clue: Clue) => speaksOf(clue, own, hasSiblings) && (isLatest || !/posledn/.test(clue.folded));
  const titles = [...around.header, ...around.basis].filter(isRelevant);
  const names = [around.sheetName, around.fileName].filter(isRelevant);
  const notes = around.notes.filter(isRelevant);
  const all = [...titles, ...names, ...notes];

  const amendment = saying([...titles, ...names], 'amendment');
  if (amendment && stated !== 'actual') return answer ? setByUser(answer) : shownBy('amendment', amendment);
  if (stated && stated !== 'actual') return shownBy(stated, own);
  const estimate = saying(hasPlanBeside ? notes : all, 'estimate');
  if (estimate && !(stated && /vyhled/.test(estimate.folded))) return inDoubt(estimate, answer);
  // Only the user can have said so of a column with no header.
  if (stated) return own.text ? shownBy(stated, own) : setByUser(stated);

  const ofItsYear = hasSiblings ? titles.find((title) => callsItsYearPlan(title, own)) : undefined;
  if (ofItsYear) return shownBy('plan', ofItsYear);
  return basisByWords(
    hasPlanBeside ? { titles: [], names: [], notes, cover: [] } : { titles, names, notes, cover: around.cover },
    query,
    around.sheetName,
  );
}

/** For amounts under a header, such as "Částka" or a year, that does not say what they are. */
function basisByWords(
  { titles, names, notes, cover }: Record<'titles' | 'names' | 'notes' | 'cover', Clue[]>,
  query: BasisQuery,
  sheetName: Clue,
): Fact<Nature> {
  const { hasSiblings, isKeyed, answer } = query;
  const speaking = [titles, names, notes, cover].find((clues) => clues.some(({ basis }) => basis.length > 0)) ?? [];
  const actual = saying([...titles, ...names, ...notes, ...speaking], 'actual');
  const elsewhere = [...names, ...notes].filter(({ basis }) => !basis.includes('actual'));
  const notedAsBudget = hasSiblings ? saying(notes, 'budget') : undefined;
  const plan = saying(speaking, 'plan') ?? saying(elsewhere, 'plan') ?? notedAsBudget;
  const isFirm =
    plan !== undefined && !hasSiblings && !saying(speaking, 'actual') && (speaking === titles || plan === sheetName);
  if (plan) return isFirm ? shownBy('plan', plan) : inDoubt(plan, answer);
  if (actual) return shownBy('actual', actual);
  const budget = isKeyed ? undefined : saying(speaking, 'budget');
  if (budget) return inDoubt(budget, answer);
  return answer && !isKeyed && !hasSiblings ? setByUser(answer) : assumed('actual');
}
