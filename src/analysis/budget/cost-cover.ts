// What share of a service's running costs its own revenue covers.
import { yearRange } from '@/figures/frame';
import type { RowsOf } from '@/figures/ledger';
import { toCrowns } from '@/statements/model';
import { FEWEST_PEERS } from '../peers';
import { median } from '../statistics';
import type { Study } from '../study';
import { MEAN_YEARS, ownTally, type BudgetGroup } from './budget-group';
import { SERVICES, type Service } from './headings';
import { amountIn, type Tally } from './tally';

export interface Cover {
  service: Service;
  /** Kč a year. */
  cost: number;
  revenue: number;
  /** Nothing where the service has no cost in the budget. */
  share?: number;
  /** Of the peers that have such a cost. */
  peersMedian?: number;
}

export interface Covers {
  years: number[];
  covers: Cover[];
}

const hasBothSides = ({ sections }: Tally) => sections.includes('running') && sections.includes('revenue');

function shareIn(tallies: Tally[], service: Service): number | undefined {
  const cost = amountIn(tallies, `cost/${service}`);
  return cost > 0 ? amountIn(tallies, `cover/${service}`) / cost : undefined;
}

function coversOver(years: number[], tallies: Tally[], peers: BudgetGroup['peers']): Covers | undefined {
  if (tallies.length === 0 || !tallies.every((tally) => hasBothSides(tally) && tally.hasEarningsByPurpose))
    return undefined;
  const covers = SERVICES.map((service): Cover => {
    const shares = peers.flatMap((peer) => shareIn(peer.tallies, service) ?? []);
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
