import type { Ledger, Unit } from '@/figures/ledger';
import { formatNumber } from '@/i18n/format';
import { phrase, text, type Text } from '@/i18n/text';
import type { Ico } from '@/statements/identity';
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
  pick(others: DirectoryEntry[]): DirectoryEntry[];
}

function nearest(town: Unit, others: DirectoryEntry[]): DirectoryEntry[] {
  const population = latestPopulation(town);
  if (others.length <= NEAREST_PEERS) return others;
  if (!population) return [];
  const sized = others.filter(({ label }) => label.population);
  const sameKind = sized.filter(({ unit }) => town.kind !== undefined && unit.kind === town.kind);
  return (sameKind.length >= 2 * FEWEST_PEERS ? sameKind : sized)
    .map((entry) => ({ entry, distance: Math.abs(Math.log((entry.label.population ?? 1) / population)) }))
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
    pick: (others) => others.filter(test),
  });
  return [
    {
      id: '',
      name:
        ledger.towns().length > NEAREST_PEERS + 1
          ? text('obce podobné velikosti', 'towns of similar size')
          : text('všechny načtené obce', 'all loaded towns'),
      pick: (others: DirectoryEntry[]) => nearest(town, others),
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
  return {
    option,
    peers: option
      .pick(directoryOf(ledger).filter((entry) => entry.hasData && entry.unit !== town))
      .map(({ unit }) => unit),
  };
}
