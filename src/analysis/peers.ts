import type { Ledger, Entity } from '@/figures/ledger';
import { formatNumber } from '@/i18n/format';
import { phrase, text, type Text } from '@/i18n/text';
import type { Ico } from '@/statements/identity';
import type { ImportRecord, TownKind } from '@/statements/import-record';
import { districtName, regionName, regionOf } from './districts';
import { directoryOf, latestPopulation, type DirectoryEntry } from './towns';

const NEAREST_PEERS = 30;
/** Quartiles of fewer towns would mislead. */
export const FEWEST_PEERS = 5;

const SIZE_BANDS = [0, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000];
export const sizeBandOf = (population: number | undefined): number =>
  SIZE_BANDS.findLastIndex((least) => (population ?? -1) >= least);

export function sizeBandName(band: number): Text {
  const [least = 0, next] = SIZE_BANDS.slice(band);
  const values = { least: formatNumber(least), most: formatNumber((next ?? 0) - 1) };
  if (next === undefined) return phrase('{least} a více obyvatel', '{least} residents or more', values);
  return least === 0
    ? phrase('do {most} obyvatel', 'up to {most} residents', values)
    : phrase('{least}–{most} obyvatel', '{least}–{most} residents', values);
}

export interface PeerOption {
  /** As the URL has it; empty for the default. */
  id: string;
  name: Text;
  pick(): DirectoryEntry[];
}

/** What a pack of some towns with their peers keeps of the whole that it was cut from. */
export interface Excerpt {
  /** The towns that it was made for. Only these are sure to have their default peers in it. */
  towns: Ico[];
  /** Towns in the whole, and in each of its districts, regions and size bands. */
  counts: Record<string, number>;
  /** The whole country's ratios, by formula and year. */
  national: Record<string, Record<string, number>>;
}

/** A pack's list of towns, which says whether it is an excerpt. */
export interface PackIndex extends ImportRecord {
  excerpt?: Excerpt;
}

export const excerptOf = (ledger: Ledger): Excerpt | undefined =>
  ledger.remember('excerpt', () => ledger.records.map((record: PackIndex) => record.excerpt).find(Boolean));

const ALL = 'all';
const sizeKey = (band: number) => `size ${band}`;

export function townCounts(ledger: Ledger): Excerpt['counts'] {
  return ledger.remember('town counts', () => {
    const counts: Excerpt['counts'] = {};
    for (const { entity, label } of directoryOf(ledger).filter(({ hasData }) => hasData))
      for (const key of [ALL, entity.district, regionOf(entity.district), sizeKey(sizeBandOf(label.population))])
        if (key) counts[key] = (counts[key] ?? 0) + 1;
    return counts;
  });
}

/** An excerpt has only a part of most groups, picked by size, unless the user has loaded the rest. */
function isWhole(ledger: Ledger, key: string): boolean {
  const count = excerptOf(ledger)?.counts[key];
  return count === undefined || (townCounts(ledger)[key] ?? 0) >= count;
}

export const holdsSomeTownsOnly = (ledger: Ledger): boolean => !isWhole(ledger, ALL);

const areAllPeers = (ledger: Ledger) => ledger.towns().length <= NEAREST_PEERS + 1 && isWhole(ledger, ALL);

function nameOfNearest(ledger: Ledger, town: Entity): Text {
  if (areAllPeers(ledger)) return text('všechny načtené obce', 'all loaded towns');
  if (isWhole(ledger, ALL) || excerptOf(ledger)?.towns.includes(town.ico))
    return text('obce podobné velikosti', 'towns of similar size');
  return text('velikostí nejbližší obce tohoto webu', 'this site’s towns nearest in size');
}

const othersIn = (ledger: Ledger, town: Entity) =>
  directoryOf(ledger).filter((entry) => entry.hasData && entry.entity !== town);

const sizeOf = (entry: DirectoryEntry | undefined) => entry?.label.population ?? NaN;

/** The towns with figures and a population, the smallest first. */
const bySize = (ledger: Ledger, kind?: TownKind) =>
  ledger.remember(`towns by size ${kind}`, () =>
    directoryOf(ledger)
      .filter((entry) => entry.hasData && sizeOf(entry) > 0 && (kind === undefined || entry.entity.kind === kind))
      .sort((a, b) => sizeOf(a) - sizeOf(b)),
  );

function nearest(ledger: Ledger, town: Entity): DirectoryEntry[] {
  const population = latestPopulation(town);
  if (areAllPeers(ledger)) return othersIn(ledger, town);
  if (!population) return [];
  const sameKind = bySize(ledger, town.kind);
  const sized = sameKind.length > 2 * FEWEST_PEERS ? sameKind : bySize(ledger);
  // Only those around the town's own place can be among the nearest; sorting the whole country for each town is slow.
  const place = sized.findLastIndex((entry) => sizeOf(entry) < population) + 1;
  const least = sizeOf(sized[Math.max(0, place - NEAREST_PEERS)]);
  const most = sizeOf(sized[Math.min(sized.length - 1, place + NEAREST_PEERS)]);
  return sized
    .filter((entry) => sizeOf(entry) >= least && sizeOf(entry) <= most && entry.entity !== town)
    .map((entry) => ({ entry, distance: Math.abs(Math.log(sizeOf(entry) / population)) }))
    .sort((a, b) => a.distance - b.distance || a.entry.entity.ico - b.entry.entity.ico)
    .slice(0, NEAREST_PEERS)
    .map(({ entry }) => entry);
}

export interface PeerGroup {
  id: string;
  name: string;
  towns: Ico[];
}

/** The ways of choosing peers that make sense for a town, the default first. */
export function peerOptions(ledger: Ledger, town: Entity, groups: PeerGroup[]): PeerOption[] {
  const { district } = town;
  const region = regionOf(district);
  const band = sizeBandOf(latestPopulation(town));
  const where = (id: string, name: Text, test: (entry: DirectoryEntry) => boolean): PeerOption => ({
    id,
    name,
    pick: () => othersIn(ledger, town).filter(test),
  });
  return [
    { id: '', name: nameOfNearest(ledger, town), pick: () => nearest(ledger, town) },
    district &&
      isWhole(ledger, district) &&
      where(
        'district',
        phrase('okres {name}', '{name} district', { name: districtName(district) }),
        ({ entity }) => entity.district === district,
      ),
    region &&
      isWhole(ledger, region) &&
      where(
        'region',
        text(regionName(region), regionName(region)),
        ({ entity }) => regionOf(entity.district) === region,
      ),
    band >= 0 &&
      isWhole(ledger, sizeKey(band)) &&
      where('size', sizeBandName(band), ({ label }) => sizeBandOf(label.population) === band),
    ...groups.map(({ id, name, towns }) =>
      where(`group-${id}`, text(name, name), ({ entity }) => towns.includes(entity.ico)),
    ),
  ].filter((option) => typeof option === 'object');
}

export function choosePeers(
  ledger: Ledger,
  town: Entity,
  groups: PeerGroup[],
  choice = '',
): { option: PeerOption; peers: Entity[] } {
  const options = peerOptions(ledger, town, groups);
  const option = options.find(({ id }) => id === choice) ?? (options[0] as PeerOption);
  return { option, peers: option.pick().map(({ entity }) => entity) };
}
