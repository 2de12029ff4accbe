import { cellOf, EVERY_YEAR, hasData, isTown, periodOfEntry, type Ledger, type Entity } from '@/figures/ledger';
import { fold } from '@/i18n/text';
import { icoLabel, periodOf, type Ico } from '@/statements/identity';
import { districtName } from './districts';

export interface TownLabel {
  ico: Ico;
  name: string;
  district?: string;
  population?: number;
}

export const townName = (entity: Entity): string => entity.typed?.name ?? entity.name ?? `IČO ${icoLabel(entity.ico)}`;

/** A pack's listed figure comes first, so that peers do not shift as more of the pack is fetched. */
export function latestPopulation(entity: Entity): number | undefined {
  if (entity.listed?.population) return entity.listed.population;
  let latest = { period: -1, population: entity.typed?.years[EVERY_YEAR]?.population };
  const consider = (period: number, population: number | undefined) => {
    if (period >= latest.period && population !== undefined && population > 0) latest = { period, population };
  };
  for (const entry of entity.entries) {
    const column =
      entry.table.kind === 'summary' || entry.table.kind === 'register'
        ? entry.table.columns.indexOf('population')
        : -1;
    if (column >= 0) consider(periodOfEntry(entry), cellOf(entry, column));
  }
  for (const [year, values] of Object.entries(entity.typed?.years ?? {}))
    consider(periodOf(Number(year)), values.population);
  return latest.population;
}

export const labelOf = (entity: Entity): TownLabel => ({
  ico: entity.ico,
  name: townName(entity),
  district: entity.district && districtName(entity.district),
  population: latestPopulation(entity),
});

export interface DirectoryEntry {
  entity: Entity;
  label: TownLabel;
  folded: string;
  hasData: boolean;
}

/** Every municipality that the ledger knows, with or without figures. */
export const directoryOf = (ledger: Ledger): DirectoryEntry[] =>
  ledger.remember('directory', () =>
    [...ledger.entities.values()].filter(isTown).map((entity) => ({
      entity,
      label: labelOf(entity),
      folded: fold(townName(entity)),
      hasData: hasData(entity),
    })),
  );

/** Lower is a better match; nothing is no match. Words beyond the name may pick the district. */
export function matchRank({ folded, label }: DirectoryEntry, query: string): number | undefined {
  if (/^[\d ]+$/.test(query)) {
    const digits = query.replaceAll(' ', '');
    return [icoLabel(label.ico), String(label.ico)].some((ico) => ico.startsWith(digits)) ? 0 : undefined;
  }
  if (folded.startsWith(query)) return folded === query ? 0 : 1;
  const [first = '', ...rest] = query.split(' ');
  if (!folded.includes(first)) return undefined;
  const withDistrict = `${folded} ${fold(label.district ?? '')}`;
  if (!rest.every((word) => withDistrict.includes(word))) return undefined;
  return folded.includes(` ${first}`) ? 2 : 3;
}

export function searchTowns(ledger: Ledger, input: string, most: number): DirectoryEntry[] {
  const query = fold(input);
  return directoryOf(ledger)
    .flatMap((entry) => {
      if (!query && !entry.hasData) return [];
      const rank = query ? matchRank(entry, query) : 0;
      return rank === undefined ? [] : { entry, rank: rank + (entry.hasData ? 0 : 4) };
    })
    .sort((a, b) => a.rank - b.rank || (b.entry.label.population ?? 0) - (a.entry.label.population ?? 0))
    .slice(0, most)
    .map(({ entry }) => entry);
}
