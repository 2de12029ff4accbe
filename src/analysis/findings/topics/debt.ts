import type { Crowns } from '@/i18n/money';
import { ADVISER } from '@/methods/adviser/indicators';
import { meets } from '@/methods/grades';
import { FIRST_YEAR_OF_DEBT_RULE } from '@/methods/monitoring/monitoring';
import { figureRef, MONITORING, STABILITY } from '@/methods/references';
import type { Evidence } from '../evidence';
import { measured, type FindingOf, type Years } from '../finding';
import { operatingBalance } from './operating';

interface Owed extends Years {
  subject: 'debt';
  debt: Crowns;
  /** A year earlier. */
  before?: Crowns;
}

export interface OverRuleClaim extends Owed {
  state: 'overRule';
  /** Of mean revenue over four years. */
  share: number;
  excess: Crowns;
  /** Absent for the years before the rule. */
  requiredCut?: Crowns;
}

export interface DebtLevelClaim extends Owed {
  /** `near` is near the legal limit. */
  state: 'heavy' | 'near' | 'moderate' | 'light';
  revenue: Crowns;
  /** Of mean revenue over four years. */
  ruleShare?: number;
  /** That repaying it would take from the surplus; infinite with none. */
  months?: number;
  savings?: Crowns;
}

/** `from` is the first of the years closed without debt. */
export interface NoDebtClaim extends Owed {
  state: 'none';
  liabilities?: Crowns;
}

export type DebtClaim = OverRuleClaim | DebtLevelClaim | NoDebtClaim;

const RULE = MONITORING.debtRule;
const { best: LIGHT, worst: HEAVY } = STABILITY.DSC.limits;
export const HEAVY_SHARE = HEAVY.value;
const NEAR_RULE = 0.9 * RULE.limits.best.value;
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

function levelOf({ debt, revenue, ruleShare, months = 0, savings = 0 }: Omit<DebtLevelClaim, 'state'>) {
  const share = debt / revenue;
  const { best, worst } = STABILITY.CDSBR.limits;
  const isSlowToRepay = meets(months, worst) && meets(share, HEAVY);
  // One large grant lifts the rule's mean for four years, and then drops out of it.
  const isLarge = !meets(share, RULE.limits.best);
  if ((isLarge && ruleShare === undefined) || ((isLarge || isSlowToRepay) && debt > savings)) return 'heavy';
  if ((ruleShare ?? 0) > NEAR_RULE) return 'near';
  return meets(share, LIGHT) && meets(months, best) ? 'light' : 'moderate';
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

const KINDS = { heavy: 'watch', near: 'watch', moderate: 'context', light: 'strength' } as const;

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

  const ruleShare = evidence.value(RULE);
  const level = { ...owed, revenue, ruleShare, months: monthsToRepay(evidence), savings: evidence.amount('savings') };
  const state = levelOf(level);
  const isSurelyTooHigh = ruleShare === undefined && amount > revenue;
  return {
    id: 'debt',
    kind: isSurelyTooHigh ? 'risk' : KINDS[state],
    claim: { ...level, state },
    quantity: DEBT,
    stake: state === 'light' ? HEAVY_SHARE * revenue - amount : amount,
    isGrave: state === 'heavy',
    yardstick: { measure: ADVISER.debtToRevenue },
  };
}
