// Signs in the rows themselves that a gap comes from a town's duties or its bookkeeping, and not from its choices.
import type { Crowns } from '@/i18n/money';
import { hasEarningsByPurpose, type BudgetGroup } from './budget-group';
import { gapOn, isOutsideMiddleHalf, meanPopulation, type Gap, type HeadingGap } from './gaps';
import type { Facility, Purpose } from './headings';
import type { Heading, Section, TallyKey } from './tally';

/** Another gap that goes with this one, in Kč a year. */
type Matched =
  'stateAdministration' | 'pupils' | 'fromTowns' | 'passedOn' | 'paidOut' | 'earnings' | 'catchAll' | 'businessAccount';
/** The peers, or the town, have all but nothing of it. */
type Absence = 'onlyHere' | 'notHere';
/** What follows from the heading alone. */
type Plain =
  'ownTax' | 'settlements' | 'byLaw' | 'forOthers' | 'followsInvestment' | 'comesBack' | 'ownFunds' | 'ownsForests';

export type Cause = { kind: Matched; difference: number } | { kind: Absence; facility?: Facility } | { kind: Plain };

interface Sign {
  kind: Matched;
  key: TallyKey;
  /** The share of the gap that it must match; negative where it goes the other way. */
  share: number;
  /** Kč a year that the larger side must have. */
  least?: Crowns;
  /** It is a part of a large amount, and tells something without being far from the median. */
  isSlight?: boolean;
}

const OWN_SIGNS: Partial<Record<Heading, Sign[]>> = {
  // A hamlet gets a fixed sum that is large per head, and serves nobody else for it.
  office: [{ kind: 'stateAdministration', key: 'revenue/stateAdministration', share: 0.25, least: 300_000 }],
  schools: [
    { kind: 'fromTowns', key: 'revenue/fromTowns', share: 0.25 },
    { kind: 'pupils', key: 'revenue/sharedTaxes', share: 0.5, isSlight: true },
  ],
  upkeep: [{ kind: 'catchAll', key: 'running/upkeep/3639', share: 0.5 }],
};

const signsOfRunning = (purpose: Purpose): Sign[] => [
  { kind: 'passedOn', key: `passed/${purpose}`, share: 1 / 3 },
  { kind: 'paidOut', key: `paid/${purpose}`, share: 0.5 },
  ...(OWN_SIGNS[purpose] ?? []),
  { kind: 'earnings', key: `earned/${purpose}`, share: 0.5 },
];

const REVENUE_SIGNS: Partial<Record<Heading, Sign[]>> = {
  rent: [{ kind: 'businessAccount', key: 'revenue/business', share: -0.25 }],
  sales: [{ kind: 'businessAccount', key: 'revenue/business', share: -0.25 }],
};

const OF_HEADING: Partial<Record<Heading, Plain>> = {
  settlements: 'settlements',
  loansGiven: 'comesBack',
  loansRepaid: 'comesBack',
  ownFunds: 'ownFunds',
  ownIncomeTax: 'ownTax',
  sharedTaxes: 'byLaw',
  stateAdministration: 'forOthers',
  fromTowns: 'forOthers',
  capitalGrants: 'followsInvestment',
};

/** Services that a town either provides, for its neighbours too, or leaves to another town or a company. */
const ALL_OR_NOTHING: Heading[] = ['schools', 'transit', 'water', 'housing', 'social', 'health', 'police', 'forests'];
const FACILITIES: Partial<Record<Heading, Facility[]>> = {
  schools: ['primarySchool', 'nursery'],
  water: ['sewers', 'waterworks'],
  social: ['careHome'],
  health: ['hospital'],
};
const ALL_BUT_ABSENT = 0.1;
/** Times the other side. */
const FAR = 1.5;

function isKnown({ sections, town, peers }: BudgetGroup, { kind, key }: Sign): boolean {
  const hasRevenue = sections.includes('revenue');
  if (kind === 'earnings') return hasRevenue && [town, ...peers].every(hasEarningsByPurpose);
  return hasRevenue || !key.startsWith('revenue');
}

function matched(group: BudgetGroup, gap: HeadingGap, signs: Sign[] = []): Cause | undefined {
  // A gap that is usual needs no explaining, and anything would match it.
  if (!isOutsideMiddleHalf(gap)) return undefined;
  for (const { kind, key, share, least = 0, isSlight } of signs) {
    const other = gapOn(group, key);
    const larger = Math.max(other.own, other.median);
    const isFar = isSlight || larger >= FAR * Math.min(other.own, other.median);
    const isTelling = isOutsideMiddleHalf(other) && isFar && larger * meanPopulation(group) >= least;
    if (isTelling && other.difference / (share * gap.difference) >= 1) return { kind, difference: other.difference };
  }
  return undefined;
}

function sideWithout({ own, median }: Gap): Absence | undefined {
  if (median < ALL_BUT_ABSENT * own) return 'onlyHere';
  return own < ALL_BUT_ABSENT * median ? 'notHere' : undefined;
}

/** Of one facility that makes the gap, as a primary school beside a nursery does, or else of the whole purpose. */
function absence(group: BudgetGroup, gap: HeadingGap): Cause | undefined {
  const { heading } = gap;
  if (!ALL_OR_NOTHING.includes(heading)) return undefined;
  for (const facility of FACILITIES[heading] ?? []) {
    const part = gapOn(group, `facility/${facility}`);
    const kind = part.difference / gap.difference >= 0.5 ? sideWithout(part) : undefined;
    if (kind) return { kind, facility };
  }
  const kind = sideWithout(gap);
  return kind && { kind: heading === 'forests' ? 'ownsForests' : kind };
}

/** Investment has none of these: it comes in waves, which is said of it as a whole. */
export function causeOf(group: BudgetGroup, section: Section, gap: HeadingGap): Cause | undefined {
  const { heading, difference } = gap;
  if (section === 'investment' || difference === 0) return undefined;
  const kind = OF_HEADING[heading];
  if (kind) return { kind };
  if (section === 'revenue') return matched(group, gap, REVENUE_SIGNS[heading]);
  const signs = signsOfRunning(heading as Purpose).filter((sign) => isKnown(group, sign));
  const found = matched(group, gap, signs);
  // A town that pays another for a service does not provide it.
  return found?.kind === 'paidOut' ? found : (absence(group, gap) ?? found);
}
