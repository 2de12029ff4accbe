// What share of a service's running costs its own revenue covers.
import { yearRange } from '@/figures/frame';
import type { RowsOf } from '@/figures/ledger';
import type { Crowns } from '@/i18n/money';
import { toCrowns } from '@/statements/model';
import { FEWEST_PEERS } from '../peers';
import { median } from '../statistics';
import type { Study } from '../study';
import { hasEarningsByPurpose, MEAN_YEARS, ownTally, type BudgetGroup } from './budget-group';
import { SERVICES, type Service } from './headings';
import { amountIn, type Tally } from './tally';

export interface Cover {
  service: Service;
  /** Kč a year. */
  cost: Crowns;
  revenue: Crowns;
  /** Nothing where the budget does not seem to hold both sides of the service. */
  share?: number;
  /** Of the peers that have a share. */
  peersMedian?: number;
}

export interface Covers {
  years: number[];
  covers: Cover[];
}

const hasBothSides = ({ sections }: Tally) => sections.includes('running') && sections.includes('revenue');

/** Takings of more than this many times the cost are those of a service whose costs are booked elsewhere. */
const MOST_COVER = 5;

function shareIn(tallies: Tally[], service: Service): number | undefined {
  const share = amountIn(tallies, `cover/${service}`) / amountIn(tallies, `cost/${service}`);
  // Some towns charge nothing for waste. Water or flats with no takings are run by someone else.
  const isCharged = share > 0 || (share === 0 && service === 'waste');
  return amountIn(tallies, `cost/${service}`) > 0 && isCharged && share <= MOST_COVER ? share : undefined;
}

function coversOver(years: number[], tallies: Tally[], peers: BudgetGroup['peers']): Covers | undefined {
  if (tallies.length === 0 || !tallies.every(hasBothSides) || !hasEarningsByPurpose({ tallies })) return undefined;
  const covers = SERVICES.map((service): Cover => {
    const shares = peers.filter(hasEarningsByPurpose).flatMap((peer) => shareIn(peer.tallies, service) ?? []);
    return {
      service,
      cost: toCrowns(amountIn(tallies, `cost/${service}`)) / years.length,
      revenue: toCrowns(amountIn(tallies, `cover/${service}`)) / years.length,
      share: shareIn(tallies, service),
      peersMedian: shares.length >= FEWEST_PEERS ? median(shares) : undefined,
    };
  });
  return { years, covers };
}

/** Over the years of the comparison; with no peers, over the town's own last three. */
export async function costCovers(
  study: Study,
  group: BudgetGroup | undefined,
  rowsOf: RowsOf,
): Promise<Covers | undefined> {
  if (group) return coversOver(group.years, group.town.tallies, group.peers);
  const known = new Map<number, Tally>();
  for (const year of yearRange(study.latest - MEAN_YEARS + 1, study.latest)) {
    const tally = await ownTally(study, year, rowsOf);
    if (hasBothSides(tally)) known.set(year, tally);
  }
  return coversOver([...known.keys()], [...known.values()], []);
}
