import type { Crowns } from '@/i18n/money';
import { meets } from '@/methods/grades';
import { STABILITY } from '@/methods/references';
import type { Stream } from '../../budget/streams';
import { TREND_YEARS, type Evidence } from '../evidence';
import { measured, type FindingOf, type Years } from '../finding';
import { operatingBalance } from './operating';

export interface DependenceClaim extends Years {
  subject: 'dependence';
  source: Stream;
  amount: Crowns;
  revenue: Crowns;
  balance: Crowns;
}

/** Own revenue has been under the lower limit in every year since `from`. */
export interface GrantsClaim extends Years {
  subject: 'grants';
  ownShare: number;
  transfers: Crowns;
}

/** They can vanish at another's decision, and no cost would go with them. */
const FICKLE: Stream[] = ['visitorFee', 'landfillFee', 'miningFee', 'gambling', 'yields', 'business'];
/** Of current revenue, and of the operating surplus. */
const LARGE_SOURCE = 0.05;
const DECISIVE_SOURCE = 0.5;
/** The part of a source that a town should be able to do without. */
export const BEARABLE_FALL = 0.5;

export function dependence(evidence: Evidence): FindingOf<DependenceClaim> | undefined {
  const { year } = evidence;
  const { streams } = evidence.book();
  const revenue = evidence.amount('currentRevenue');
  const balance = operatingBalance(evidence);
  if (!streams || revenue === undefined || balance === undefined) return undefined;
  const source = FICKLE.reduce((largest, each) => (streams[each] > streams[largest] ? each : largest));
  const amount = streams[source];
  if (amount < LARGE_SOURCE * revenue || amount < DECISIVE_SOURCE * balance) return undefined;
  return {
    id: 'dependence',
    kind: 'watch',
    claim: { subject: 'dependence', source, amount, revenue, balance, from: year, year },
    quantity: { of: 'stream', stream: source },
    stake: BEARABLE_FALL * amount,
  };
}

const OWN_SHARE = STABILITY.VPCP;

/** A large grant lowers the share too, so only a lasting shortfall is told, and no advice follows from it. */
export function grants(evidence: Evidence): FindingOf<GrantsClaim> | undefined {
  const { year } = evidence;
  const { best, worst } = OWN_SHARE.limits;
  const run = evidence.runOf((each) => meets(evidence.value(OWN_SHARE, each) ?? NaN, worst), TREND_YEARS);
  const ownShare = evidence.value(OWN_SHARE);
  const transfers = evidence.amount('transfers');
  if (run < TREND_YEARS || ownShare === undefined || transfers === undefined) return undefined;
  return {
    id: 'independence',
    kind: 'context',
    claim: { subject: 'grants', ownShare, transfers, from: year - TREND_YEARS + 1, year },
    quantity: measured(OWN_SHARE),
    stake: (best.value - ownShare) * (evidence.amount('totalRevenue') ?? 0),
    yardstick: { measure: OWN_SHARE, limit: best },
  };
}
