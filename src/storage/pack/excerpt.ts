// Cutting some towns out of the whole so that their results stay what they were in it.
import { nationalRatios } from '@/analysis/national';
import { choosePeers, excerptOf, townCounts, type Excerpt } from '@/analysis/peers';
import type { Ledger, Entity } from '@/figures/ledger';
import type { Ico } from '@/statements/identity';

/** In the ledger's order, which decides among towns of one size. */
export function withPeers(ledger: Ledger, icos: Ico[]): Entity[] {
  const listed = ledger.towns().filter(({ ico }) => icos.includes(ico));
  const kept = new Set(listed.flatMap((town) => [town, ...choosePeers(ledger, town, []).peers]));
  return ledger.towns().filter((town) => kept.has(town));
}

export const excerptFor = (ledger: Ledger, icos: Ico[], years: number[]): Excerpt => ({
  towns: [...new Set(icos)].sort((a, b) => a - b),
  counts: { ...townCounts(ledger), ...excerptOf(ledger)?.counts },
  national: nationalRatios(ledger, years),
});
