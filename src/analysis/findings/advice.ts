import { ADVISER } from '@/methods/adviser/indicators';
import { figureRef } from '@/methods/references';
import { TREND_YEARS, type Evidence } from './evidence';
import { isWarning, measured, type FindingKind, type Quantity } from './finding';
import type { Claim, Finding } from './findings';
import type { Headline } from './headline';
import type { BudgetsClaim } from './topics/budgets';
import { HEAVY_SHARE, type DebtClaim } from './topics/debt';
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
  | { rule: 'raiseSurplusAtLeast' | 'coverBills' | 'explainLiabilities' | 'keepReserve' | 'renew' }
  | { rule: 'buildReserve'; reserve: number; advances: number }
  | { rule: 'spreadRisk'; source: DependenceClaim['source'] }
  | { rule: 'planInvestment' | 'planOperations' }
  | { rule: 'invest'; savings: number; liabilities: number; reserve: number }
);

export interface Recommendation {
  id: string;
  kind: FindingKind;
  step: Step;
  quantity: Quantity;
}

export interface Advice {
  /** Said where no recommendation corrects anything. */
  otherwise?: 'nothingToChange' | 'tooLittleData' | 'noRule';
  recommendations: Recommendation[];
}

const MOST_RECOMMENDATIONS = 3;
/** Of revenue. */
const WORTH_INVESTING = 0.05;

/** One recommendation for each thing that a council would vote on, whichever finding leads to it. */
const TARGETS: Record<Step['rule'], { id: string; quantity?: Quantity }> = {
  cutDebt: { id: 'debt', quantity: measured(figureRef('debt')) },
  holdDebt: { id: 'debt', quantity: measured(figureRef('debt')) },
  raiseSurplus: { id: 'surplus', quantity: measured(figureRef('currentBalance')) },
  keepSurplus: { id: 'surplus' },
  raiseSurplusAtLeast: { id: 'surplus' },
  coverBills: { id: 'bills' },
  explainLiabilities: { id: 'liabilities', quantity: measured(figureRef('liabilities')) },
  buildReserve: { id: 'reserve', quantity: measured(figureRef('savings')) },
  keepReserve: { id: 'reserve', quantity: measured(figureRef('savings')) },
  renew: { id: 'renewal', quantity: measured(figureRef('capitalExpenditure')) },
  spreadRisk: { id: 'dependence' },
  planInvestment: { id: 'budget' },
  planOperations: { id: 'budget' },
  invest: { id: 'invest', quantity: measured(ADVISER.savingsAfterLiabilities) },
};

function onDebt(evidence: Evidence, claim: DebtClaim): Step | undefined {
  if (claim.state === 'overRule' && claim.requiredCut)
    return { rule: 'cutDebt', amount: claim.requiredCut, excess: claim.excess };
  const target = HEAVY_SHARE * (evidence.amount('totalRevenue') ?? NaN);
  return claim.debt > target ? { rule: 'holdDebt', amount: claim.debt - target, target } : undefined;
}

function onSurplus(evidence: Evidence): Step {
  const healthyIn = (year: number) => HEALTHY_MARGIN * (evidence.amount('currentRevenue', year) ?? NaN);
  const balance = operatingBalance(evidence) ?? NaN;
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

function toInvest(evidence: Evidence): Step | undefined {
  const savings = evidence.amount('savings') ?? NaN;
  const liabilities = evidence.amount('liabilities') ?? NaN;
  const reserve = reserveOf(evidence);
  const amount = savings - liabilities - reserve;
  return evidence.matters(amount, WORTH_INVESTING)
    ? { rule: 'invest', amount, savings, liabilities, reserve }
    : undefined;
}

function onBudgets({ state, approved, actual }: BudgetsClaim, findings: Finding[]): Step | undefined {
  if (state !== 'unbuilt') return { rule: 'planOperations', amount: approved - actual };
  // A town that invests too little should not be told to plan for less.
  const isRunDown = findings.some(({ claim }) => claim.subject === 'renewal');
  return isRunDown ? undefined : { rule: 'planInvestment', amount: approved - actual };
}

/** `maySpend` is false where more spending would go against another warning. */
function stepFor(evidence: Evidence, claim: Claim, findings: Finding[], maySpend: boolean): Step | undefined {
  switch (claim.subject) {
    case 'debt':
      return onDebt(evidence, claim);
    case 'operating':
    case 'repayments':
      return onSurplus(evidence);
    case 'operatingBound':
      return { rule: 'raiseSurplusAtLeast', amount: claim.shortfall };
    case 'bills':
      return { rule: 'coverBills', amount: claim.bills - claim.cash };
    case 'liabilities': {
      const amount = claim.liabilities - (claim.debt ?? NaN);
      return amount > claim.liabilities / 2 ? { rule: 'explainLiabilities', amount } : undefined;
    }
    case 'savings':
    case 'advances':
      return onReserve(evidence, findings);
    case 'renewal': {
      const amount = (claim.depreciated - claim.invested) / (claim.year - claim.from + 1);
      return maySpend ? { rule: 'renew', amount } : undefined;
    }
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

function otherwiseFor({ state, concerns }: Headline): Advice['otherwise'] {
  if (state === 'unknown') return 'tooLittleData';
  return state === 'sound' && concerns.length === 0 ? 'nothingToChange' : 'noRule';
}

export function adviceOn(evidence: Evidence, findings: Finding[], headline: Headline): Advice {
  const warnings = findings.filter(isWarning);
  const isShort = warnings.some(({ claim }) => claim.subject === 'savings' || claim.subject === 'advances');
  const isInOrder =
    ['caution', 'sound'].includes(headline.state) && (headline.outlook ?? 'affordable') === 'affordable';
  const maySpend = isInOrder && !isShort;

  const recommend = (step: Step | undefined, kind: FindingKind, quantity: Quantity): Recommendation[] =>
    step ? [{ id: TARGETS[step.rule].id, kind, step, quantity: TARGETS[step.rule].quantity ?? quantity }] : [];
  const corrections = warnings.flatMap(({ claim, kind, quantity }) =>
    recommend(stepFor(evidence, claim, findings, maySpend), kind, quantity),
  );
  const chance = maySpend ? recommend(toInvest(evidence), 'strength', measured(ADVISER.savingsAfterLiabilities)) : [];
  const all = [...corrections, ...chance];
  return {
    otherwise: corrections.length === 0 ? otherwiseFor(headline) : undefined,
    recommendations: all
      .filter(({ id }, at) => all.findIndex((other) => other.id === id) === at)
      .slice(0, MOST_RECOMMENDATIONS),
  };
}
