import { yearRange } from '@/figures/frame';
import { inBoth, type Text } from '@/i18n/text';
import type { Basis } from '@/readers/questions';
import { FIRST_YEAR } from '@/statements/identity';
import { yearOptions, type Option } from '@/ui/controls/fields';
import { BASIS_NAMES, m, MULTIPLIER_NAMES } from './messages';

type Say = (wording: Text) => string;

const YEARS_AHEAD = 2;

export const monthName = (month: number): Text =>
  inBoth((language) => new Date(2001, month - 1).toLocaleString(language, { month: 'long' }));

/** The first option, which stands for no answer. */
export const blank = <Id>(t: Say, id: Id): Option<Id> => ({ id, name: t(m.choose) });

export const yearChoices = (): Option<number>[] =>
  yearOptions(yearRange(FIRST_YEAR, new Date().getFullYear() + YEARS_AHEAD).reverse());

export const monthChoices = (t: Say): Option<number>[] => [
  { id: 12, name: t(m.wholeYear) },
  ...yearRange(1, 11).map((month) => ({ id: month, name: t(monthName(month)) })),
];

export const multiplierChoices = (t: Say): Option<number>[] =>
  Object.entries(MULTIPLIER_NAMES).map(([multiplier, names]) => ({ id: Number(multiplier), name: t(names.in) }));

export const basisChoices = (t: Say): Option<Basis>[] =>
  (['actual', 'plan'] as const).map((id) => ({ id, name: t(BASIS_NAMES[id]) }));
