import type { Crowns } from '@/i18n/money';
import { ADVISER } from '@/methods/adviser/indicators';
import { atLeast } from '@/methods/grades';
import { AGGREGATE } from '@/methods/references';
import { sumOf } from '../../statistics';
import { TREND_YEARS, type Evidence } from '../evidence';
import { measured, type FindingOf, type Years } from '../finding';

/** Investment was below depreciation in every year since `from`; the amounts are sums over those years. */
export interface RenewalClaim extends Years {
  subject: 'renewal';
  invested: Crowns;
  depreciated: Crowns;
}

export interface InvestmentClaim extends Years {
  subject: 'investment';
  state: 'more' | 'less';
  /** Kč a head a year. */
  own: Crowns;
  median: Crowns;
}

/** A village saves for years and builds at once, so an earlier burst within these years makes up for lean ones. */
const CYCLE_YEARS = 6;
/** Of revenue, a year. */
const NOTABLE_GAP = 0.02;

export function renewal(evidence: Evidence): FindingOf<RenewalClaim> | undefined {
  const { year } = evidence;
  const investedIn = (each: number) => evidence.amount('capitalExpenditure', each) ?? NaN;
  const depreciatedIn = (each: number) => evidence.amount('depreciation', each) ?? NaN;
  const gapIn = (each: number) => depreciatedIn(each) - investedIn(each);
  const run = evidence.runOf((each) => gapIn(each) > 0, CYCLE_YEARS);
  const invested = sumOf(evidence.lastYears(run).map(investedIn));
  const depreciated = sumOf(evidence.lastYears(run).map(depreciatedIn));
  const cycleGap = sumOf(evidence.lastYears(CYCLE_YEARS).map((each) => gapIn(each) || 0));
  if (run < TREND_YEARS || cycleGap <= 0 || !evidence.matters((depreciated - invested) / run, NOTABLE_GAP))
    return undefined;
  return {
    id: 'renewal',
    kind: 'watch',
    claim: { subject: 'renewal', invested, depreciated, from: year - run + 1, year },
    quantity: measured(AGGREGATE.renewal),
    stake: depreciated - invested,
    yardstick: { measure: AGGREGATE.renewal, limit: atLeast(1) },
  };
}

export function investment(evidence: Evidence): FindingOf<InvestmentClaim> | undefined {
  const { study, year } = evidence;
  const own = evidence.value(ADVISER.usualInvestment) ?? NaN;
  const spread = study.peerSpread(ADVISER.usualInvestment, year);
  if (!spread || !(own > spread.high || (own >= 0 && own < spread.low))) return undefined;
  const state = own > spread.high ? 'more' : 'less';
  return {
    id: 'investment',
    // Building more than others is no virtue in itself: it may be on credit.
    kind: 'context',
    claim: { subject: 'investment', state, own, median: spread.median, from: year - TREND_YEARS + 1, year },
    quantity: { of: 'measure', measure: ADVISER.usualInvestment, isAgainstPeers: true },
    stake: Math.abs(own - spread.median) * (evidence.amount('population') ?? 0),
  };
}
