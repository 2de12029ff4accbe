import type { StatementKind } from './model';
import { extractPath, FIRST_YEAR_OF_LOAN_REGISTER, loanRegisterPath, MONITOR, REGISTER_PATH } from './monitor-paths';

/** One of MONITOR's files. All but the register are of a year. */
export type Download = { kind: 'register'; year?: undefined } | { kind: StatementKind | 'loans'; year: number };

export const REGISTER: Download = { kind: 'register' };
export const FIRST_MONITOR_YEAR = 2010;

/** Rough, as the page cannot ask MONITOR. `docs/formats.md` says where each comes from. */
export const MEGABYTES: Record<Download['kind'], number> = {
  register: 390,
  budget: 24,
  balance: 24,
  income: 15,
  loans: 0.3,
};

const APRIL = 3;

/** A year's extracts appear in the spring after it. */
export const lastPublishedYear = (today: Date): number => today.getFullYear() - (today.getMonth() < APRIL ? 2 : 1);

export function isPublished({ kind, year }: Download, today: Date): boolean {
  const first = kind === 'loans' ? FIRST_YEAR_OF_LOAN_REGISTER : FIRST_MONITOR_YEAR;
  return year === undefined || (year >= first && year <= lastPublishedYear(today));
}

export function urlOf({ kind, year }: Download): string {
  if (kind === 'register') return `${MONITOR}/${REGISTER_PATH}`;
  return `${MONITOR}/${kind === 'loans' ? loanRegisterPath(year) : extractPath(kind, year)}`;
}

export const downloadKey = ({ kind, year }: Download): string => `${kind} ${year ?? ''}`;

export const budgetsOf = (years: number[]): Download[] => years.map((year) => ({ kind: 'budget', year }));

/** The two statements that a year's grades are made of. */
export const statementsOf = (years: number[]): Download[] =>
  years.flatMap((year): Download[] => [
    { kind: 'budget', year },
    { kind: 'balance', year },
  ]);
