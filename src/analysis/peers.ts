import type { Ledger, Unit } from '@/figures/ledger';
import { formatNumber } from '@/i18n/format';
import { phrase, text, type Text } from '@/i18n/text';
import type { Ico } from '@/statements/identity';
import type { TownKind } from '@/statements/import-record';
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

const othersIn = (ledger: Ledger, town: Unit) =>
  directoryOf(ledger).filter((entry) => entry.hasData && entry.unit !== town);

const sizeOf = (entry: DirectoryEntry | undefined) => entry?.label.population ?? NaN;

/** The towns with figures and a population, the smallest first. */
const bySize = (ledger: Ledger, kind?: TownKind) =>
  ledger.remember(`towns by size ${kind}`, () =>
    directoryOf(ledger)
      .filter((entry) => entry.hasData && sizeOf(entry) > 0 && (kind === undefined || entry.unit.kind === kind))
      .sort((a, b) => sizeOf(a) - sizeOf(b)),
  );

function nearest(ledger: Ledger, town: Unit): DirectoryEntry[] {
  const population = latestPopulation(town);
  if (ledger.towns().length <= NEAREST_PEERS + 1) return othersIn(ledger, town);
  if (!population) return [];
  const sameKind = bySize(ledger, town.kind);
  const sized = sameKind.length > 2 * FEWEST_PEERS ? sameKind : bySize(ledger);
  // Only those around the town's own place can be among the nearest; sorting the whole country for each town is slow.
  const place = sized.findLastIndex((entry) => sizeOf(entry) < population) + 1;
  const least = sizeOf(sized[Math.max(0, place - NEAREST_PEERS)]);
  const most = sizeOf(sized[Math.min(sized.length - 1, place + NEAREST_PEERS)]);
  return sized
    .filter((entry) => sizeOf(entry) >= least && sizeOf(entry) <= most && entry.unit !== town)
    .map((entry) => ({ entry, distance: Math.abs(Math.log(sizeOf(entry) / population)) }))
    .sort((a, b) => a.distance - b.distance || a.entry.unit.ico - b.entry.unit.ico)
    .slice(0, NEAREST_PEERS)
    .map(({ entry }) => entry);
}

export interface Group {
  id: string;
  name: string;
  towns: Ico[];
}

/** The ways of choosing peers that make sense for a town, the default first. */
export function peerOptions(ledger: Ledger, town: Unit, groups: Group[]): PeerOption[] {
  const { district } = town;
  const [region, band] = [regionOf(district), sizeBandOf(latestPopulation(town))];
  const where = (id: string, name: Text, test: (entry: DirectoryEntry) => boolean): PeerOption => ({
    id,
    name,
    pick: () => othersIn(ledger, town).filter(test),
  });
  return [
    {
      id: '',
      name:
        ledger.towns().length > NEAREST_PEERS + 1
          ? text('obce podobné velikosti', 'towns of similar size')
          : text('všechny načtené obce', 'all loaded towns'),
      pick: () => nearest(ledger, town),
    },
    district &&
      where(
        'district',
        phrase('okres {name}', '{name} district', { name: districtName(district) }),
        ({ unit }) => unit.district === district,
      ),
    region &&
      where('region', text(regionName(region), regionName(region)), ({ unit }) => regionOf(unit.district) === region),
    band >= 0 && where('size', sizeBandName(band), ({ label }) => sizeBandOf(label.population) === band),
    ...groups.map(({ id, name, towns }) =>
      where(`group-${id}`, text(name, name), ({ unit }) => towns.includes(unit.ico)),
    ),
  ].filter((option) => typeof option === 'object');
}

export function choosePeers(
  ledger: Ledger,
  town: Unit,
  groups: Group[],
  choice = '',
): { option: PeerOption; peers: Unit[] } {
  const options = peerOptions(ledger, town, groups);
  const option = options.find(({ id }) => id === choice) ?? (options[0] as PeerOption);
  return { option, peers: option.pick().map(({ unit }) => unit) };
}
