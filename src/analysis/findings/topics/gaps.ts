import { causeOf, type Cause } from '../../budget/gap-causes';
import { isOutsideMiddleHalf, sectionGaps, type HeadingGap } from '../../budget/gaps';
import { isBookkeeping, isCurrent } from '../../budget/headings';
import { TREND_YEARS, type Evidence } from '../evidence';
import { COUNCIL_TERM, type FindingOf, type Years } from '../finding';

export interface GapClaim extends Years, HeadingGap {
  subject: 'gap';
  section: 'running' | 'revenue';
  years: number[];
  peerCount: number;
  cause?: Cause;
}

/** Of revenue, a year. */
const NOTABLE_GAP = 0.02;

const isTelling = (gap: HeadingGap) =>
  isCurrent(gap.heading) && !isBookkeeping(gap.heading) && isOutsideMiddleHalf(gap);

/** A gap is no fault, since the town may have chosen it: it is only ever context. */
function largestGap(evidence: Evidence, section: GapClaim['section'], id: string): FindingOf<GapClaim> | undefined {
  const group = evidence.budgetGroup;
  const year = group?.years.at(-1);
  if (!group?.sections.includes(section) || !year || evidence.year - year >= TREND_YEARS) return undefined;
  const gap = sectionGaps(group, section).parts.find(isTelling);
  if (!gap || !evidence.matters(Math.abs(gap.difference), NOTABLE_GAP)) return undefined;
  const { years, peers } = group;
  const cause = causeOf(group, section, gap);
  return {
    id,
    kind: 'context',
    claim: { subject: 'gap', section, ...gap, cause, years, peerCount: peers.length, from: years[0] ?? year, year },
    quantity: { of: 'gaps', section },
    // One that duties or bookkeeping may explain is less of a choice that the council could make otherwise.
    stake: Math.abs(gap.difference) * (cause ? COUNCIL_TERM / 2 : COUNCIL_TERM),
  };
}

export const spendingGap = (evidence: Evidence) => largestGap(evidence, 'running', 'spending-gap');
export const revenueGap = (evidence: Evidence) => largestGap(evidence, 'revenue', 'revenue-gap');
