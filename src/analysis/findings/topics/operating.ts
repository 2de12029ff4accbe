import type { Crowns } from '@/i18n/money';
import { ADVISER } from '@/methods/adviser/indicators';
import { figureRef } from '@/methods/references';
import { TREND_YEARS, type Evidence } from '../evidence';
import { COUNCIL_TERM, measured, type FindingOf, type Years } from '../finding';
import { movementSince, type Movement } from './drivers';

export interface OperatingClaim extends Years {
  subject: 'operating';
  state: 'loss' | 'falling' | 'thin' | 'rising' | 'healthy';
  balance: Crowns;
  revenue: Crowns;
  /** The balance in the year `from`, and what moved it since. */
  before?: Crowns;
  movement?: Movement;
  /** Of the last three years. */
  lossYears: number;
}

/** Where grants are not split, the balance is known only to lie between none of them and all. */
export interface OperatingBoundClaim extends Years {
  subject: 'operatingBound';
  state: 'loss' | 'thin' | 'surplus';
  /** The least that the loss or the surplus can be; the most, where it is thin. */
  amount: Crowns;
  /** The least that is missing to a healthy margin. */
  shortfall: Crowns;
}

const MARGIN = ADVISER.operatingMargin;
export const HEALTHY_MARGIN = MARGIN.limits.best.value;
/** From here up, a fall is no worry. */
const AMPLE_MARGIN = 0.25;
/** Of the earlier balance: over several years, and in one, which is more often a swing. */
const CLEAR_CHANGE = 0.15;
const CLEAR_DROP = 1 / 3;
/** Of revenue. */
const SLIGHT = 0.02;

export function operatingBalance(evidence: Evidence, year = evidence.year): number | undefined {
  const isImpossible = (id: 'currentRevenue' | 'currentExpenditure') => (evidence.study.amount(id, year) ?? 1) <= 0;
  if (isImpossible('currentRevenue') || isImpossible('currentExpenditure')) return undefined;
  return evidence.amount('currentBalance', year);
}

export function operatingBounds(evidence: Evidence, year = evidence.year): { least?: number; most?: number } {
  const hasOddGrants = (evidence.study.amount('transfers', year) ?? 0) < 0;
  if (hasOddGrants || !evidence.amount('currentExpenditure', year) || !evidence.amount('taxRevenue', year)) return {};
  return { least: evidence.value(ADVISER.leastOperating, year), most: evidence.value(ADVISER.mostOperating, year) };
}

/** The year since which the balance has moved one way every year, if it has moved clearly. */
function startOfRun(evidence: Evidence, direction: 1 | -1): number | undefined {
  const balanceIn = (year: number) => operatingBalance(evidence, year) ?? NaN;
  const run = evidence.runOf((year) => direction * (balanceIn(year) - balanceIn(year - 1)) > 0, TREND_YEARS);
  const from = evidence.year - run;
  const change = Math.abs(balanceIn(evidence.year) - balanceIn(from));
  const least = (run > 1 ? CLEAR_CHANGE : CLEAR_DROP) * Math.abs(balanceIn(from));
  return change >= least && evidence.matters(change, SLIGHT) ? from : undefined;
}

function stateOf(evidence: Evidence, margin: number): Pick<OperatingClaim, 'state' | 'from'> {
  const { year } = evidence;
  const fallingFrom = startOfRun(evidence, -1);
  if (margin < 0) return { state: 'loss', from: fallingFrom ?? year };
  if (fallingFrom) return { state: 'falling', from: fallingFrom };
  if (margin < HEALTHY_MARGIN) return { state: 'thin', from: year };
  const risingFrom = startOfRun(evidence, 1) ?? year;
  return risingFrom < year - 1 ? { state: 'rising', from: risingFrom } : { state: 'healthy', from: year };
}

type Weight = Pick<FindingOf<Years>, 'kind' | 'stake' | 'isGrave' | 'yardstick'>;

function weightOf(
  evidence: Evidence,
  { state, balance, revenue, before = balance, from, lossYears }: OperatingClaim,
): Weight {
  const shortfall = HEALTHY_MARGIN * revenue - balance;
  const stake = COUNCIL_TERM * Math.max(shortfall, before - balance);
  if (state === 'loss') {
    const isCovered = (evidence.amount('savings') ?? 0) >= -balance;
    const isSlight = isCovered && lossYears === 1 && !evidence.matters(-balance, SLIGHT);
    return { kind: isSlight ? 'watch' : 'risk', stake, isGrave: true, yardstick: { measure: MARGIN } };
  }
  if (balance / revenue < HEALTHY_MARGIN) {
    const limit = state === 'thin' ? MARGIN.limits.best : undefined;
    return { kind: 'watch', stake, isGrave: true, yardstick: { measure: MARGIN, limit } };
  }
  if (state !== 'falling') return { kind: 'strength', stake: COUNCIL_TERM * balance, yardstick: { measure: MARGIN } };
  const isTrend = evidence.year - from > 1 && balance / revenue < AMPLE_MARGIN;
  return { kind: isTrend ? 'watch' : 'context', stake, yardstick: { measure: MARGIN } };
}

function bounded(evidence: Evidence): FindingOf<OperatingBoundClaim> | undefined {
  const { year } = evidence;
  const { least = -Infinity, most = Infinity } = operatingBounds(evidence);
  const mostRevenue = most + (evidence.amount('currentExpenditure') ?? NaN);
  const shortfall = HEALTHY_MARGIN * mostRevenue - most;
  const claim = { subject: 'operatingBound', shortfall, from: year, year } as const;
  if (least >= HEALTHY_MARGIN * mostRevenue) {
    const quantity = measured(ADVISER.leastOperating);
    return {
      id: 'operating',
      kind: 'strength',
      claim: { ...claim, state: 'surplus', amount: least },
      quantity,
      stake: COUNCIL_TERM * least,
    };
  }
  if (!(shortfall > 0)) return undefined;
  return {
    id: 'operating',
    kind: evidence.matters(-most, SLIGHT) ? 'risk' : 'watch',
    claim: { ...claim, state: most < 0 ? 'loss' : 'thin', amount: Math.abs(most) },
    quantity: measured(ADVISER.mostOperating),
    stake: COUNCIL_TERM * shortfall,
    isGrave: true,
  };
}

export function operating(evidence: Evidence): FindingOf<OperatingClaim | OperatingBoundClaim> | undefined {
  const balance = operatingBalance(evidence);
  if (balance === undefined) return bounded(evidence);
  // A table may give the balance alone, and a loss is one whatever the revenue.
  const revenue = evidence.amount('currentRevenue') ?? 0;
  if (revenue === 0 && balance >= 0) return undefined;
  const { state, from } = stateOf(evidence, balance / revenue);
  const claim: OperatingClaim = {
    subject: 'operating',
    state,
    from,
    year: evidence.year,
    balance,
    revenue,
    before: from < evidence.year ? operatingBalance(evidence, from) : undefined,
    movement: movementSince(evidence, from),
    lossYears: evidence.lastYears(TREND_YEARS).filter((year) => (operatingBalance(evidence, year) ?? 0) < 0).length,
  };
  return { id: 'operating', claim, quantity: measured(figureRef('currentBalance')), ...weightOf(evidence, claim) };
}
