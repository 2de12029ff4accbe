import type { Crowns } from '@/i18n/money';
import { ADVISER } from '@/methods/adviser/indicators';
import { meets } from '@/methods/grades';
import { MONITORING, STABILITY } from '@/methods/references';
import type { Evidence } from '../evidence';
import { measured, type FindingOf, type Years } from '../finding';

export interface LiabilitiesClaim extends Years {
  subject: 'liabilities';
  /** `beyond` where the town owes more than it owns. */
  state: 'beyond' | 'high';
  liabilities: Crowns;
  assets: Crowns;
  /** The assets are after depreciation, not at cost. */
  isNet: boolean;
  debt?: Crowns;
  advances?: Crowns;
}

/** They are small beside the assets, but exceed both a year's revenue and the savings. */
export interface OtherLiabilitiesClaim extends Years {
  subject: 'otherLiabilities';
  /** All but the debt. */
  others: Crowns;
  revenue: Crowns;
  savings: Crowns;
  advances?: Crowns;
}

export interface BillsClaim extends Years {
  subject: 'bills';
  bills: Crowns;
  cash: Crowns;
  /** Short-term advances on grants, which are among the bills. */
  advances?: Crowns;
  deposits?: Crowns;
}

const SHARE = MONITORING.liabilityShare;

function againstAssets(evidence: Evidence): FindingOf<LiabilitiesClaim> | undefined {
  const { year } = evidence;
  const owed = evidence.amount('liabilities') ?? 0;
  const gross = evidence.amount('grossAssets');
  const net = evidence.amount('totalAssets');
  const isBeyondNet = net !== undefined && owed > net;
  const isNet = gross === undefined || (isBeyondNet && owed <= gross);
  const assets = isNet ? net : gross;
  if (assets === undefined || meets(owed / assets, SHARE.limits.best)) return undefined;

  const state = owed > assets ? 'beyond' : 'high';
  const advances = evidence.advances?.total;
  // An advance on a grant is settled by the grant's accounts, not in money.
  const isExplained = meets((owed - (advances ?? 0)) / assets, SHARE.limits.best);
  const kinds = state === 'beyond' ? (['risk', 'watch'] as const) : (['watch', 'context'] as const);
  const kind = isExplained ? kinds[1] : kinds[0];
  const measure = isNet ? ADVISER.liabilitiesToNetAssets : SHARE;
  const debt = evidence.amount('debt');
  return {
    id: 'liabilities',
    kind,
    claim: { subject: 'liabilities', state, liabilities: owed, assets, isNet, debt, advances, from: year, year },
    quantity: measured(measure),
    // The debt has a finding of its own.
    stake: Math.max(0, owed - (debt ?? 0)),
    isGrave: kind !== 'context',
    yardstick: { measure },
  };
}

/** Roads and pipes make a town's assets large, but pay no bills. */
function againstRevenue(evidence: Evidence): FindingOf<OtherLiabilitiesClaim> | undefined {
  const { year } = evidence;
  const others = (evidence.amount('liabilities') ?? NaN) - (evidence.amount('debt') ?? NaN);
  const revenue = evidence.amount('totalRevenue') ?? NaN;
  const savings = evidence.amount('savings') ?? NaN;
  const advances = evidence.advances?.total;
  if (!(others - (advances ?? 0) > Math.max(revenue, savings))) return undefined;
  return {
    id: 'liabilities',
    kind: 'watch',
    claim: { subject: 'otherLiabilities', others, revenue, savings, advances, from: year, year },
    quantity: measured(ADVISER.otherLiabilities),
    stake: others,
    isGrave: true,
  };
}

export function liabilities(evidence: Evidence): FindingOf<LiabilitiesClaim | OtherLiabilitiesClaim> | undefined {
  const ofAssets = againstAssets(evidence);
  return ofAssets?.isGrave ? ofAssets : (againstRevenue(evidence) ?? ofAssets);
}

/** Of a year's revenue. */
const A_MONTH = 1 / 12;

export function bills(evidence: Evidence): FindingOf<BillsClaim> | undefined {
  const { year } = evidence;
  const due = evidence.amount('shortTermLiabilities');
  const cash = evidence.amount('cash');
  if (due === undefined || cash === undefined || cash >= due) return undefined;
  const advances = evidence.advances?.shortTerm || undefined;
  const deposits = evidence.amount('longTermDeposits') || undefined;
  const means = Math.max(cash, evidence.amount('currentAssets') ?? cash) + (deposits ?? 0);
  const isAcute = evidence.matters(due - (advances ?? 0) - means, A_MONTH);
  return {
    id: 'liquidity',
    kind: isAcute ? 'risk' : 'watch',
    claim: { subject: 'bills', bills: due, cash, advances, deposits, from: year, year },
    quantity: measured(ADVISER.cashAfterBills),
    stake: due - cash,
    isGrave: true,
    yardstick: { measure: STABILITY.OL },
  };
}
