import { text, type Text } from '@/i18n/text';
import type { Question } from '../../questions';
import { quoted, type Clue } from '../clues';

/** One thing known about some amounts, with what shows it; or the question that would settle it. */
export interface Fact<Value> {
  value?: Value;
  /** `assumed` is what a table means when nothing says otherwise. */
  source: 'file' | 'user' | 'assumed' | 'open';
  proof?: Text;
  question?: Question;
}

export const shownBy = <Value>(value: Value, clue: Pick<Clue, 'place' | 'text'>): Fact<Value> => ({
  value,
  source: 'file',
  proof: quoted(clue),
});

export const setByUser = <Value>(value: Value): Fact<Value> => ({
  value,
  source: 'user',
  proof: text('podle vašeho zadání', 'as you set it'),
});

export const assumed = <Value>(value: Value): Fact<Value> => ({
  value,
  source: 'assumed',
  proof: text('soubor neuvádí nic jiného', 'nothing in the file says otherwise'),
});

/** `standIn` lets the amounts be shown while the question waits. */
export const open = <Value>(question: Question, standIn?: Value): Fact<Value> => ({
  value: standIn,
  source: 'open',
  question,
});
