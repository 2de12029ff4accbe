import { ADVISER } from '@/methods/adviser/indicators';
import { meets } from '@/methods/grades';
import { FIRST_YEAR_OF_DEBT_RULE } from '@/methods/monitoring/monitoring';
import { figureRef, MONITORING, STABILITY } from '@/methods/references';
import type { Evidence } from '../evidence';
import { measured, type FindingOf, type Years } from '../finding';
import { operatingBalance } from './operating';

interface Owed extends Years {
  subject: 'debt';
  debt: number;
  /** A year earlier. */
  before?: number;
}

export interface OverRuleClaim extends Owed {
  state: 'overRule';
  /** Of mean revenue over four years. */
  share: number;
  excess: number;
  /** Absent for the years before the rule. */
  requiredCut?: number;
}

export interface DebtLevelClaim extends Owed {
  state: 'heavy' | 'moderate' | 'light';
  revenue: number;
  /** That repaying it would take from the surplus; infinite with none. */
  months?: number;
  savings?: number;
}

/** `from` is the first of the years closed without debt. */
export interface NoDebtClaim extends Owed {
  state: 'none';
  liabilities?: number;
}

export type DebtClaim = OverRuleClaim | DebtLevelClaim | NoDebtClaim;

/** The debt keeps the rule, but would not with the other long-term liabilities. */
export interface WiderDebtClaim extends Years {
  subject: 'widerDebt';
  share: number;
  other: number;
}

const RULE = MONITORING.debtRule;
const { best: LIGHT, worst: HEAVY } = STABILITY.DSC.limits;
export const HEAVY_SHARE = HEAVY.value;
const DEBT = measured(figureRef('debt'));

function overRule(evidence: Evidence, owed: Owed): FindingOf<OverRuleClaim> | undefined {
  const share = evidence.value(RULE);
  if (share === undefined || meets(share, RULE.limits.best)) return undefined;
  const excess = owed.debt * (1 - RULE.limits.best.value / share);
  const isInForce = evidence.year >= FIRST_YEAR_OF_DEBT_RULE;
  const requiredCut = isInForce ? evidence.value(MONITORING.requiredCut) : undefined;
  return {
    id: 'debt',
    kind: 'risk',
    claim: { ...owed, state: 'overRule', share, excess, requiredCut },
    quantity: measured(RULE),
    stake: owed.debt,
    isGrave: true,
    yardstick: { measure: RULE },
  };
}

function monthsToRepay(evidence: Evidence): number | undefined {
  if (operatingBalance(evidence) === undefined) return undefined;
  const { result } = evidence.study.cell(STABILITY.CDSBR, evidence.year);
  return result.kind === 'unbounded' ? Infinity : evidence.value(STABILITY.CDSBR);
}

function levelOf({ debt, revenue, months, savings = 0 }: Omit<DebtLevelClaim, 'state'>, isRuleKept: boolean) {
  const share = debt / revenue;
  const { best, worst } = STABILITY.CDSBR.limits;
  const isSlowToRepay = meets(months ?? 0, worst) && meets(share, HEAVY) && debt > savings;
  const mayBreakRule = !isRuleKept && !meets(share, RULE.limits.best);
  if (isSlowToRepay || mayBreakRule) return 'heavy';
  return meets(share, LIGHT) && meets(months ?? 0, best) ? 'light' : 'moderate';
}

function noDebt(evidence: Evidence, owed: Owed): FindingOf<NoDebtClaim> {
  const { study, year } = evidence;
  const run = evidence.runOf((each) => evidence.amount('debt', each) === 0, year - study.own.frame.firstYear + 1);
  return {
    id: 'debt',
    kind: 'strength',
    claim: { ...owed, state: 'none', from: year - run + 1, liabilities: evidence.amount('liabilities') },
    quantity: DEBT,
    stake: HEAVY_SHARE * (evidence.amount('totalRevenue') ?? 0),
  };
}

const KINDS = { heavy: 'watch', moderate: 'context', light: 'strength' } as const;

export function debt(evidence: Evidence): FindingOf<DebtClaim> | undefined {
  const { year } = evidence;
  const amount = evidence.amount('debt');
  if (amount === undefined) return undefined;
  const before = evidence.amount('debt', year - 1);
  const owed: Owed = { subject: 'debt', debt: amount, before, from: year - 1, year };
  if (amount === 0) return noDebt(evidence, owed);
  const breach = overRule(evidence, owed);
  const revenue = evidence.amount('totalRevenue');
  if (breach || revenue === undefined) return breach;

  const level = { ...owed, revenue, months: monthsToRepay(evidence), savings: evidence.amount('savings') };
  const state = levelOf(level, evidence.value(RULE) !== undefined);
  return {
    id: 'debt',
    kind: KINDS[state],
    claim: { ...level, state },
    quantity: DEBT,
    stake: state === 'light' ? HEAVY_SHARE * revenue - amount : amount,
    isGrave: state === 'heavy',
    yardstick: { measure: ADVISER.debtToRevenue },
  };
}

/** From then on a part of account 459 may count as debt; which part is not established. */
const FIRST_YEAR_OF_WIDER_DEBT = 2023;

export function widerDebt(evidence: Evidence): FindingOf<WiderDebtClaim> | undefined {
  const { year } = evidence;
  const share = evidence.value(MONITORING.debtRuleWide) ?? 0;
  const other = evidence.amount('otherLongTermLiabilities') ?? 0;
  const isDecisive = meets(evidence.value(RULE) ?? NaN, RULE.limits.best) && !meets(share, RULE.limits.best);
  if (year < FIRST_YEAR_OF_WIDER_DEBT || !isDecisive) return undefined;
  return {
    id: 'wider-debt',
    kind: 'watch',
    claim: { subject: 'widerDebt', share, other, from: year, year },
    quantity: measured(MONITORING.debtRuleWide),
    stake: other,
    isGrave: true,
  };
}
