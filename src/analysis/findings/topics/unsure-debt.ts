// Debt that the year's own figure leaves out.
import { buildFrame } from '@/figures/build-frame';
import { periodsOf } from '@/figures/ledger';
import type { Crowns } from '@/i18n/money';
import { meets } from '@/methods/grades';
import { DEBT_RULE_LIMIT } from '@/methods/monitoring/indicators';
import { figureRef, MONITORING } from '@/methods/references';
import { monthOf, yearOf } from '@/statements/identity';
import { toCrowns } from '@/statements/model';
import type { Evidence } from '../evidence';
import { measured, type FindingOf, type Years } from '../finding';

/** The debt keeps the rule, but would not with the other long-term liabilities. */
export interface WiderDebtClaim extends Years {
  subject: 'widerDebt';
  share: number;
  other: number;
}

/** Statements of the next year, which cannot be graded yet, show that the debt has risen. */
export interface NewDebtClaim extends Years {
  subject: 'newDebt';
  rise: Crowns;
  /** The debt with the rise, against the year's revenue. */
  share: number;
}

/** The debt is not known, but the loans within it are. */
export interface LoansClaim extends Years {
  subject: 'loans';
  loans: Crowns;
  share: number;
}

/** From then on a part of account 459 may count as debt; which part is not established. */
const FIRST_YEAR_OF_WIDER_DEBT = 2023;
/** Of revenue. */
const NOTABLE_RISE = 0.08;

export function widerDebt(evidence: Evidence): FindingOf<WiderDebtClaim> | undefined {
  const { year } = evidence;
  const { debtRule, debtRuleWide } = MONITORING;
  const share = evidence.value(debtRuleWide) ?? 0;
  const other = evidence.amount('otherLongTermLiabilities') ?? 0;
  const isDecisive =
    meets(evidence.value(debtRule) ?? NaN, debtRule.limits.best) && !meets(share, debtRule.limits.best);
  if (year < FIRST_YEAR_OF_WIDER_DEBT || !isDecisive) return undefined;
  return {
    id: 'wider-debt',
    kind: 'watch',
    claim: { subject: 'widerDebt', share, other, from: year, year },
    quantity: measured(debtRuleWide),
    stake: other,
    isGrave: true,
  };
}

/** From the next year's latest balance sheet, or else from what its budget drew and repaid. */
function riseSince({ study, year }: Evidence, debt: number): number {
  const { town } = study.input;
  const next = year + 1;
  const period = periodsOf(town).findLast((each) => yearOf(each) === next);
  if (period === undefined || !(study.reachesEnd || next <= study.to)) return NaN;
  const frame = buildFrame([town], { from: next, to: next, month: monthOf(period) });
  const amountOf = (id: 'debt' | 'longTermBorrowing' | 'longTermRepayments') => toCrowns(frame.column(id)[0] ?? NaN);
  const fromSheet = amountOf('debt') - debt;
  return Number.isNaN(fromSheet) ? amountOf('longTermBorrowing') - (amountOf('longTermRepayments') || 0) : fromSheet;
}

export function newDebt(evidence: Evidence): FindingOf<NewDebtClaim> | undefined {
  const { year } = evidence;
  const debt = evidence.amount('debt');
  const revenue = evidence.amount('totalRevenue');
  if (debt === undefined || revenue === undefined) return undefined;
  const rise = riseSince(evidence, debt);
  if (!evidence.matters(rise, NOTABLE_RISE)) return undefined;
  const share = (debt + rise) / revenue;
  return {
    id: 'new-debt',
    kind: share > DEBT_RULE_LIMIT ? 'watch' : 'context',
    claim: { subject: 'newDebt', rise, share, from: year, year },
    quantity: { of: 'debtSince', debt: debt + rise },
    stake: rise,
    isGrave: share > DEBT_RULE_LIMIT,
  };
}

export function loans(evidence: Evidence): FindingOf<LoansClaim> | undefined {
  const { year } = evidence;
  const amount = evidence.amount('loansAndBonds') ?? 0;
  const share = amount / (evidence.amount('totalRevenue') ?? NaN);
  if (evidence.amount('debt') !== undefined || !(share > DEBT_RULE_LIMIT)) return undefined;
  return {
    id: 'debt',
    kind: 'watch',
    claim: { subject: 'loans', loans: amount, share, from: year, year },
    quantity: measured(figureRef('loansAndBonds')),
    stake: amount,
    isGrave: true,
  };
}
