import { yearRange } from '@/figures/frame';
import { mean } from '../statistics';
import { TREND_YEARS, type Evidence } from './evidence';
import { COUNCIL_TERM } from './finding';
import type { Claim, Finding } from './findings';
import type { BudgetsClaim } from './topics/budgets';
import { HEAVY_SHARE, type DebtClaim } from './topics/debt';
import type { RenewalClaim } from './topics/investment';
import { HEALTHY_MARGIN, operatingBalance } from './topics/operating';
import { usualRepayments } from './topics/repayments';
import { BEARABLE_FALL, type DependenceClaim } from './topics/revenue';
import { reserveOf } from './topics/savings';

/** What to do, by one of the rules in docs/advice.md. `amount` is in Kč. */
export type Step = { amount: number } & (
  | { rule: 'cutDebt'; excess: number }
  | { rule: 'holdDebt'; target: number }
  | { rule: 'raiseSurplus'; target: number; isForRepayments: boolean; wasMetBefore: boolean }
  | { rule: 'keepSurplus'; balance: number; isForRepayments: boolean }
  | { rule: 'raiseSurplusAtLeast' | 'coverBills' | 'explainLiabilities' | 'keepReserve' | 'renew' | 'fundRenewal' }
  | { rule: 'buildReserve'; reserve: number; advances: number }
  | { rule: 'spreadRisk'; source: DependenceClaim['source'] }
  | { rule: 'planInvestment' | 'planOperations' }
  | { rule: 'invest'; savings: number; liabilities: number; reserve: number }
);

/** Of revenue. */
const WORTH_INVESTING = 0.05;

function onDebt(evidence: Evidence, claim: DebtClaim): Step | undefined {
  if (claim.state === 'overRule' && claim.requiredCut)
    return { rule: 'cutDebt', amount: claim.requiredCut, excess: claim.excess };
  const target = HEAVY_SHARE * (evidence.amount('totalRevenue') ?? NaN);
  return claim.debt > target ? { rule: 'holdDebt', amount: claim.debt - target, target } : undefined;
}

function onSurplus(evidence: Evidence): Step | undefined {
  const healthyIn = (year: number) => HEALTHY_MARGIN * (evidence.amount('currentRevenue', year) ?? NaN);
  const balance = operatingBalance(evidence) ?? NaN;
  if (Number.isNaN(balance + healthyIn(evidence.year))) return undefined;
  const repayments = usualRepayments(evidence);
  const target = Math.max(healthyIn(evidence.year), repayments);
  const isForRepayments = repayments > healthyIn(evidence.year);
  if (balance >= target) return { rule: 'keepSurplus', amount: target, balance, isForRepayments };
  const earlier = evidence.lastYears(TREND_YEARS).slice(0, -1);
  const wasMetBefore = earlier.every((year) => (operatingBalance(evidence, year) ?? NaN) >= target);
  return { rule: 'raiseSurplus', amount: target - balance, target, isForRepayments, wasMetBefore };
}

/** Advances are set aside only where a finding says that they matter. */
function onReserve(evidence: Evidence, findings: Finding[]): Step {
  const reserve = reserveOf(evidence);
  const savings = evidence.amount('savings') ?? NaN;
  const isAdvanced = findings.some(({ claim }) => claim.subject === 'advances');
  const advances = isAdvanced ? Math.min(savings, evidence.advances?.total ?? 0) : 0;
  const gap = reserve - (savings - advances);
  return gap > 0 ? { rule: 'buildReserve', amount: gap, reserve, advances } : { rule: 'keepReserve', amount: reserve };
}

export function toInvest(evidence: Evidence): Step | undefined {
  const savings = evidence.amount('savings') ?? NaN;
  const liabilities = evidence.amount('liabilities') ?? NaN;
  const reserve = reserveOf(evidence);
  const amount = savings - liabilities - reserve;
  return evidence.matters(amount, WORTH_INVESTING)
    ? { rule: 'invest', amount, savings, liabilities, reserve }
    : undefined;
}

/** The town can pay for it from what its budgets left over after repayments, and from free savings over a term. */
function onRenewal(evidence: Evidence, { depreciated, invested, from, year }: RenewalClaim, maySpend: boolean): Step {
  const years = yearRange(from, year);
  const amount = (depreciated - invested) / years.length;
  const leftOver = mean(years.map((each) => evidence.amount('balance', each) ?? NaN)) - usualRepayments(evidence);
  const means = leftOver + (toInvest(evidence)?.amount ?? 0) / COUNCIL_TERM;
  return { rule: maySpend && amount <= means ? 'renew' : 'fundRenewal', amount };
}

function onBudgets({ state, approved, actual }: BudgetsClaim, findings: Finding[]): Step | undefined {
  if (state !== 'unbuilt') return { rule: 'planOperations', amount: approved - actual };
  // A town that invests too little should not be told to plan for less.
  const isRunDown = findings.some(({ claim }) => claim.subject === 'renewal');
  return isRunDown ? undefined : { rule: 'planInvestment', amount: approved - actual };
}

/** `maySpend` is false where more spending would go against another warning. */
export function stepFor(evidence: Evidence, claim: Claim, findings: Finding[], maySpend: boolean): Step | undefined {
  switch (claim.subject) {
    case 'debt':
      return onDebt(evidence, claim);
    case 'operating':
    case 'repayments':
    case 'pastLosses':
      return onSurplus(evidence);
    case 'operatingBound':
      return { rule: 'raiseSurplusAtLeast', amount: claim.shortfall };
    case 'bills':
      return { rule: 'coverBills', amount: claim.bills - claim.cash };
    case 'liabilities': {
      const amount = claim.liabilities - (claim.debt ?? NaN);
      return amount > claim.liabilities / 2 ? { rule: 'explainLiabilities', amount } : undefined;
    }
    case 'otherLiabilities':
      return { rule: 'explainLiabilities', amount: claim.others };
    case 'savings':
    case 'advances':
      return onReserve(evidence, findings);
    case 'renewal':
      return onRenewal(evidence, claim, maySpend);
    case 'dependence':
      return { rule: 'spreadRisk', amount: BEARABLE_FALL * claim.amount, source: claim.source };
    case 'budgets':
      return onBudgets(claim, findings);
    case 'idle':
      return maySpend ? toInvest(evidence) : undefined;
    default:
      return undefined;
  }
}
