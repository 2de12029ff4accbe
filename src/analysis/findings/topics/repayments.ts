import type { Crowns } from '@/i18n/money';
import { ADVISER } from '@/methods/adviser/indicators';
import { STABILITY } from '@/methods/references';
import { median } from '../../statistics';
import { TREND_YEARS, type Evidence } from '../evidence';
import { COUNCIL_TERM, measured, type FindingOf, type Years } from '../finding';
import { operatingBalance } from './operating';

export interface RepaymentsClaim extends Years {
  subject: 'repayments';
  repayments: Crowns;
  balance: Crowns;
  /** Capital grants of this year and the last, where they would cover the gap. */
  grants?: Crowns;
}

/** Without those that an overdraft or a refinancing borrows back in the same year. */
function netRepayments(evidence: Evidence, year: number): number {
  const left = evidence.value(ADVISER.surplusAfterRepayments, year) ?? NaN;
  return (operatingBalance(evidence, year) ?? NaN) - left;
}

/** What the surplus will have to repay next year: nothing, if savings would clear the debt. */
export function usualRepayments(evidence: Evidence): number {
  const debt = evidence.amount('debt') ?? Infinity;
  if (debt <= (evidence.amount('savings') ?? 0)) return 0;
  const recent = evidence.lastYears(TREND_YEARS).map((year) => netRepayments(evidence, year));
  return Math.min(median(recent.filter((amount) => amount > 0)) || 0, debt);
}

export function repayments(evidence: Evidence): FindingOf<RepaymentsClaim> | undefined {
  const { year } = evidence;
  const balance = operatingBalance(evidence) ?? NaN;
  const repaid = netRepayments(evidence, year);
  const gap = repaid - balance;
  if (!(balance > 0 && gap > 0)) return undefined;
  const received = (evidence.amount('capitalTransfers') ?? 0) + (evidence.amount('capitalTransfers', year - 1) ?? 0);
  const grants = received >= gap ? received : undefined;
  const willRecur = grants === undefined && usualRepayments(evidence) > balance;
  return {
    id: 'repayments',
    kind: willRecur ? 'watch' : 'context',
    claim: { subject: 'repayments', repayments: repaid, balance, grants, from: year, year },
    quantity: measured(ADVISER.surplusAfterRepayments),
    stake: willRecur ? COUNCIL_TERM * gap : gap,
    isGrave: willRecur,
    yardstick: { measure: STABILITY.DSSBR },
  };
}
