import type { Baseline } from './baseline';
import { DEBT_RULE, DEBT_SERVICE, type OutlookLimit } from './limits';
import { NO_PLAN, STANDARD_TERMS, type LoanTerms, type Plan, type Stress } from './plan';
import { project } from './projection';

export interface DebtCeiling {
  /** Whole Kč; 0 where there is no room. */
  amount: number;
  legalAmount: number;
  binds: 'debtRule' | 'debtService';
}

const PROBE = 1e8;
/** Below this, haléř rounding would matter more than the limits do. */
const SMALLEST_LOAN = 1000;

/** A loan drawn next year and spent on investment, followed to its last payment. */
export function planWithLoan(
  { year }: Baseline,
  amount: number,
  terms: LoanTerms,
  assumptions: Plan['assumptions'] = {},
): Plan {
  return {
    ...NO_PLAN,
    assumptions: { ...assumptions, horizon: terms.term + 1 },
    investments: [
      { name: '', amount, firstYear: year + 1, years: 1, grantShare: 0, grantLate: false, runningCosts: 0 },
    ],
    loans: [{ ...terms, amount, year: year + 1 }],
  };
}

export function debtCeiling(
  baseline: Baseline,
  terms = STANDARD_TERMS,
  assumptions: Plan['assumptions'] = {},
  stresses: readonly Stress[] = [],
): DebtCeiling {
  const yearsWith = (amount: number) =>
    project(baseline, planWithLoan(baseline, amount, terms, assumptions), { stresses });
  const [without, probed] = [yearsWith(0), yearsWith(PROBE)];

  // Each year's room falls in proportion to the loan, so two projections give the answer up to rounding.
  const largestUnder = (limit: OutlookLimit) => {
    const bounds = without.map((year, index) => {
      const [room, used] = [limit.room(year), limit.room(year) - limit.room(probed[index] ?? year)];
      return room < 0 ? 0 : used > 0 ? (PROBE * room) / used : Infinity;
    });
    let amount = Math.floor(Math.min(...bounds));
    for (let step = 1; amount >= SMALLEST_LOAN && yearsWith(amount).some((year) => limit.room(year) < 0); step *= 2)
      amount -= step;
    return amount >= SMALLEST_LOAN ? amount : 0;
  };
  const [legalAmount, serviceAmount] = [largestUnder(DEBT_RULE), largestUnder(DEBT_SERVICE)];
  return {
    amount: Math.min(legalAmount, serviceAmount),
    legalAmount,
    binds: legalAmount <= serviceAmount ? 'debtRule' : 'debtService',
  };
}
