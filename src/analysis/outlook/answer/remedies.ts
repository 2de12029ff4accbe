import { yearRange } from '@/figures/frame';
import type { Crowns } from '@/i18n/money';
import { sumOf } from '../../statistics';
import { withBridgingLoans } from '../funding';
import { isBullet } from '../path/loan';
import { hasAmount, itemsAfter, LONGEST_TERM, type Loan, type Plan, type Stress } from '../plan';
import type { Baseline } from '../start/baseline';
import { AFFORDABILITIES, judge, type Affordability } from './limits';
import { largestPassing } from './means';

/** Changes, each enough on its own, that bring a plan to a better answer. */
export interface Remedies {
  reaches: Affordability;
  bridging?: boolean;
  noLoans?: boolean;
  noGrace?: boolean;
  /** The projects' cost in Kč, with grants and loans cut in proportion; of the loans, where there is no project. */
  smaller?: Crowns;
  /** Years. */
  later?: number;
  /** The loans' term. */
  longer?: number;
}

const LONGEST_DELAY = 10;

const rankOf = (affordability: Affordability) => AFFORDABILITIES.indexOf(affordability);

function sizeOfPlan({ investments, loans }: Plan): number {
  const totalOf = (items: { amount: number }[]) => sumOf(items.map(({ amount }) => amount));
  return totalOf(investments) || totalOf(loans);
}

export function scaledTo(plan: Plan, size: number): Plan {
  const factor = size / sizeOfPlan(plan);
  return {
    ...plan,
    investments: plan.investments.map((each) => ({ ...each, amount: each.amount * factor })),
    loans: plan.loans.map((loan) => ({ ...loan, amount: loan.amount * factor })),
  };
}

export const delayedBy = (plan: Plan, years: number): Plan => ({
  ...plan,
  investments: plan.investments.map((each) => ({ ...each, firstYear: each.firstYear + years })),
  loans: plan.loans.map((loan) => ({ ...loan, year: loan.year + years })),
});

const isOrdinary = (loan: Loan) => hasAmount(loan) && !loan.bridging;

/** A bullet becomes a loan in instalments. */
export function lengthenedTo(plan: Plan, term: number): Plan {
  const lengthened = (loan: Loan) => ({
    ...loan,
    term: Math.max(loan.term, term),
    grace: isBullet(loan) ? 0 : loan.grace,
  });
  return { ...plan, loans: plan.loans.map((loan) => (isOrdinary(loan) ? lengthened(loan) : loan)) };
}

export const withoutLoans = (plan: Plan): Plan => ({ ...plan, loans: [] });
export const withoutGrace = (plan: Plan): Plan => ({
  ...plan,
  loans: plan.loans.map((loan) => ({ ...loan, grace: 0 })),
});

function waysToFit(fits: (plan: Plan) => boolean, plan: Plan, year: number): Omit<Remedies, 'reaches'> {
  const bridged = withBridgingLoans(plan);
  const mayBridge = !plan.loans.some(({ bridging }) => bridging) && bridged.loans.length > plan.loans.length;
  // What has begun can be neither shrunk nor put off.
  const hasBegun = plan.investments.some(({ firstYear }) => firstYear <= year);
  const shortest = Math.min(LONGEST_TERM, ...plan.loans.filter(isOrdinary).map(({ term }) => term));
  const smaller = hasBegun ? 0 : largestPassing((size) => fits(scaledTo(plan, size)), sizeOfPlan(plan));
  return {
    bridging: (mayBridge && fits(bridged)) || undefined,
    noLoans: (plan.investments.length > 0 && plan.loans.length > 0 && fits(withoutLoans(plan))) || undefined,
    noGrace: (plan.loans.some(({ grace }) => grace > 0) && fits(withoutGrace(plan))) || undefined,
    smaller: smaller || undefined,
    later: yearRange(1, hasBegun ? 0 : LONGEST_DELAY).find((years) => fits(delayedBy(plan, years))),
    longer: yearRange(shortest + 1, LONGEST_TERM).find((term) => fits(lengthenedTo(plan, term))),
  };
}

/** For the best answer that any one change reaches. Nothing where none does better than `now`. */
export function remediesFor(
  baseline: Baseline,
  whole: Plan,
  now: Affordability,
  stresses: readonly Stress[] = [],
): Remedies | undefined {
  const plan = { ...whole, ...itemsAfter(baseline.year, whole) };
  if (sizeOfPlan(plan) === 0) return undefined;
  for (const target of AFFORDABILITIES.slice(0, rankOf(now))) {
    const fits = (changed: Plan) => rankOf(judge(baseline, changed, stresses).affordability) <= rankOf(target);
    const ways = waysToFit(fits, plan, baseline.year);
    if (Object.values(ways).some(Boolean)) return { reaches: target, ...ways };
  }
  return undefined;
}
