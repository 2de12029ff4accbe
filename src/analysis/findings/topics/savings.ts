import { LAST_PRICE_YEAR, priceFactor } from '@/figures/prices';
import type { Crowns } from '@/i18n/money';
import { meets } from '@/methods/grades';
import { figureRef, STABILITY } from '@/methods/references';
import { TREND_YEARS, type Evidence } from '../evidence';
import { COUNCIL_TERM, measured, type FindingOf, type Years } from '../finding';

export interface SavingsClaim extends Years {
  subject: 'savings';
  /** `thinning`: the months have fallen each year since `from`, and are heading under the limit. */
  state: 'gone' | 'low' | 'thinning' | 'near' | 'ample';
  savings: Crowns;
  months: number;
  /** The savings in the year `from`. */
  before?: number;
  crossing?: number;
}

export interface AdvancesClaim extends Years {
  subject: 'advances';
  advances: Crowns;
  savings: Crowns;
}

export interface IdleClaim extends Years {
  subject: 'idle';
  /** The lower of the savings at the year's start and at its end. */
  held: Crowns;
  inflation: number;
  lost: Crowns;
  /** All yields on the town's money and shares. */
  earned?: Crowns;
}

const MONTHS = STABILITY.BUKBV;
export const RESERVE_MONTHS = MONTHS.limits.best.value;
const NEAR_MONTHS = 1.1 * RESERVE_MONTHS;
const FURTHEST_CROSSING = 5;
const IDLE_MONTHS = 12;

const monthsIn = (evidence: Evidence, year = evidence.year) =>
  evidence.amount('currentExpenditure', year) ? (evidence.value(MONTHS, year) ?? NaN) : NaN;

/** The savings that would pay for the recommended months of running costs. */
export const reserveOf = (evidence: Evidence): number =>
  (RESERVE_MONTHS * (evidence.amount('currentExpenditure') ?? NaN)) / 12;

function crossingOf(evidence: Evidence): number | undefined {
  const { year } = evidence;
  const run = evidence.runOf((each) => monthsIn(evidence, each) < monthsIn(evidence, each - 1), TREND_YEARS);
  if (run < TREND_YEARS) return undefined;
  const pace = (monthsIn(evidence, year - TREND_YEARS) - monthsIn(evidence)) / TREND_YEARS;
  const yearsLeft = (monthsIn(evidence) - RESERVE_MONTHS) / pace;
  return yearsLeft < FURTHEST_CROSSING ? year + Math.floor(yearsLeft) + 1 : undefined;
}

export function savings(evidence: Evidence): FindingOf<SavingsClaim> | undefined {
  const { year } = evidence;
  const amount = evidence.amount('savings');
  const months = monthsIn(evidence);
  if (amount === undefined || Number.isNaN(months)) return undefined;
  const reserve = reserveOf(evidence);
  const claim = { subject: 'savings', savings: amount, months, from: year, year } as const;
  const finding = { id: 'savings', quantity: measured(MONTHS), yardstick: { measure: MONTHS } };

  if (meets(months, MONTHS.limits.worst))
    return { ...finding, kind: 'risk', claim: { ...claim, state: 'gone' }, stake: reserve - amount, isGrave: true };
  if (!meets(months, MONTHS.limits.best)) {
    const yardstick = { measure: MONTHS, limit: MONTHS.limits.best };
    return { ...finding, kind: 'watch', claim: { ...claim, state: 'low' }, stake: reserve - amount, yardstick };
  }
  const crossing = crossingOf(evidence);
  if (crossing) {
    const from = year - TREND_YEARS;
    const thinning = { ...claim, state: 'thinning', from, before: evidence.amount('savings', from), crossing } as const;
    const stake = ((monthsIn(evidence, from) - months) / RESERVE_MONTHS) * reserve;
    return { ...finding, kind: 'watch', claim: thinning, stake };
  }
  if (months < NEAR_MONTHS) return { ...finding, kind: 'watch', claim: { ...claim, state: 'near' }, stake: 0 };
  return { ...finding, kind: 'strength', claim: { ...claim, state: 'ample' }, stake: amount };
}

/** Of savings, and of revenue. */
const TELLING_ADVANCES = 0.25;
const NOTABLE_ADVANCES = 0.05;

export function advances(evidence: Evidence): FindingOf<AdvancesClaim> | undefined {
  const { year } = evidence;
  const total = evidence.advances?.total ?? 0;
  const saved = evidence.amount('savings') ?? 0;
  if (saved <= 0 || total < TELLING_ADVANCES * saved || !evidence.matters(total, NOTABLE_ADVANCES)) return undefined;
  return {
    id: 'advances',
    kind: saved - total < reserveOf(evidence) ? 'watch' : 'context',
    claim: { subject: 'advances', advances: total, savings: saved, from: year, year },
    quantity: { of: 'advances' },
    stake: Math.min(total, saved),
  };
}

/** Of revenue. */
const NOTABLE_LOSS = 0.005;
const LARGE_LOSS = 0.02;

export function idleSavings(evidence: Evidence): FindingOf<IdleClaim> | undefined {
  const { year } = evidence;
  const run = evidence.runOf((each) => monthsIn(evidence, each) >= IDLE_MONTHS, TREND_YEARS);
  if (run < TREND_YEARS || year > LAST_PRICE_YEAR) return undefined;
  const held = Math.min(evidence.amount('savings') ?? 0, evidence.amount('savings', year - 1) ?? 0);
  const inflation = priceFactor(year - 1, year) - 1;
  const lost = held * (1 - 1 / (1 + inflation));
  const earned = evidence.amount('financialRevenue');
  const netLoss = lost - (earned ?? 0);
  if (!evidence.matters(netLoss, NOTABLE_LOSS)) return undefined;
  return {
    id: 'idle',
    kind: earned !== undefined && evidence.matters(netLoss, LARGE_LOSS) ? 'watch' : 'context',
    claim: { subject: 'idle', held, inflation, lost, earned, from: year - TREND_YEARS + 1, year },
    quantity: measured(figureRef('savings')),
    stake: COUNCIL_TERM * netLoss,
  };
}
