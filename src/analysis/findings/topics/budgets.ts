import type { Crowns } from '@/i18n/money';
import { figureRef } from '@/methods/references';
import { toCrowns } from '@/statements/model';
import { type Budget, currentBalanceOf } from '../../budget/budget-lines';
import { mean } from '../../statistics';
import { TREND_YEARS, type Evidence } from '../evidence';
import { measured, type FindingOf, type Years } from '../finding';

/** The approved budget missed the same way in every year since `from`; the amounts are yearly means. */
export interface BudgetsClaim extends Years {
  subject: 'budgets';
  /** Of the operating balance, but for `unbuilt`, which is of investment. */
  state: 'hopeful' | 'unbuilt' | 'timid';
  approved: Crowns;
  actual: Crowns;
}

export interface BalanceClaim extends Years {
  subject: 'balance';
  balance: Crowns;
  revenue: Crowns;
  /** Borrowed in the year. */
  borrowed?: Crowns;
}

/** Of the approved investment. */
const MOSTLY_BUILT = 0.75;
/** Of revenue, a year. */
const NOTABLE_MISS = 0.05;

const investmentOf = ({ capitalExpenditure }: Budget['actual']) => capitalExpenditure;

/** The gravest first. */
const MISSES = [
  { state: 'hopeful', kind: 'watch', amountOf: currentBalanceOf, isMiss: (plan: number, real: number) => real < plan },
  {
    state: 'unbuilt',
    kind: 'watch',
    amountOf: investmentOf,
    isMiss: (plan: number, real: number) => real < MOSTLY_BUILT * plan,
  },
  { state: 'timid', kind: 'context', amountOf: currentBalanceOf, isMiss: (plan: number, real: number) => real > plan },
] as const;

export function budgets(evidence: Evidence): FindingOf<BudgetsClaim> | undefined {
  const { year } = evidence;
  const known = evidence.lastYears(TREND_YEARS).flatMap((each) => evidence.book(each).budget ?? []);
  if (known.length < TREND_YEARS) return undefined;
  const findings = MISSES.flatMap(({ state, kind, amountOf, isMiss }): FindingOf<BudgetsClaim>[] => {
    const approved = toCrowns(mean(known.map((budget) => amountOf(budget.approved))));
    const actual = toCrowns(mean(known.map((budget) => amountOf(budget.actual))));
    const stake = Math.abs(approved - actual);
    const isHabit = known.every((budget) => isMiss(amountOf(budget.approved), amountOf(budget.actual)));
    if (!isHabit || !evidence.matters(stake, NOTABLE_MISS)) return [];
    const claim = { subject: 'budgets', state, approved, actual, from: year - TREND_YEARS + 1, year } as const;
    // Money that was planned wrongly is not lost, so only a part of it is at stake.
    const quantity = { of: state === 'unbuilt' ? 'investmentDone' : 'operatingMiss' } as const;
    return [{ id: 'budgets', kind, claim, quantity, stake: stake / 4 }];
  });
  return findings[0];
}

/** A deficit is how a town builds from savings or loans; what it did to those has findings of its own. */
export function balance(evidence: Evidence): FindingOf<BalanceClaim> | undefined {
  const { year } = evidence;
  const amount = evidence.amount('balance');
  const revenue = evidence.amount('totalRevenue');
  if (!amount || revenue === undefined || !evidence.amount('currentExpenditure')) return undefined;
  const borrowed = amount < 0 ? evidence.amount('longTermBorrowing') || undefined : undefined;
  return {
    id: 'balance',
    kind: 'context',
    claim: { subject: 'balance', balance: amount, revenue, borrowed, from: year, year },
    quantity: measured(figureRef('balance')),
    stake: Math.abs(amount),
  };
}
