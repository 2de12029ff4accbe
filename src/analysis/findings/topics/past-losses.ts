import type { Crowns } from '@/i18n/money';
import { ADVISER } from '@/methods/adviser/indicators';
import { figureRef } from '@/methods/references';
import { sumOf } from '../../statistics';
import type { Evidence } from '../evidence';
import { measured, type FindingOf, type Years } from '../finding';
import { operatingBalance, operatingBounds } from './operating';

/** Last year and one of the two before it ran at a loss, and this one is not known to. `from` is the earlier. */
export interface PastLossesClaim extends Years {
  subject: 'pastLosses';
  /** Of both years together. */
  loss: Crowns;
  /** Grants are not split, so the loss may be larger. */
  isLeast: boolean;
}

/** One good year may be no more than a one-off grant. */
export function pastLosses(evidence: Evidence): FindingOf<PastLossesClaim> | undefined {
  const { year } = evidence;
  const bestIn = (each: number) => operatingBalance(evidence, each) ?? operatingBounds(evidence, each).most ?? NaN;
  const from = bestIn(year - 2) < 0 ? year - 2 : year - 3;
  const earlier = [from, year - 1];
  if (bestIn(year) < 0 || !earlier.every((each) => bestIn(each) < 0)) return undefined;
  const isLeast = earlier.some((each) => operatingBalance(evidence, each) === undefined);
  const loss = -sumOf(earlier.map(bestIn));
  return {
    id: 'past-losses',
    kind: 'watch',
    claim: { subject: 'pastLosses', loss, isLeast, from, year: year - 1 },
    quantity: measured(isLeast ? ADVISER.mostOperating : figureRef('currentBalance')),
    stake: loss,
  };
}
