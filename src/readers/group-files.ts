import { halfNamed } from '@/statements/monitor-paths';
import { isOfCityDistricts } from './monitor/layout';
import { extractKindOf } from './monitor/read-extract';
import { headTextOf } from './read-document';
import { containerOf } from './signatures';
import { headOf, type Source } from './source';

export interface FileGroup {
  name: string;
  sources: Source[];
}

interface Half {
  period: string;
  firstRow: string;
}

/** A system lets only so many files be open, and a half that fails to open would be read without its partner. */
const OPEN_AT_ONCE = 16;

async function textOpening(source: Source): Promise<string> {
  const head = await headOf(source);
  return containerOf(head) === 'text' ? headTextOf(head) : '';
}

/** The period of a bare balance-sheet extract and its first row, which tells its halves from copies of one half. */
async function balanceHalf(source: Source): Promise<Half | undefined> {
  if (isOfCityDistricts(source.name)) return undefined;
  const text = await textOpening(source).catch(() => '');
  const firstRow = text.split('\n', 2)[1] ?? '';
  const period = /(?:^|;)(\d{4}0\d\d);/.exec(firstRow)?.[1];
  return period && extractKindOf(text) === 'balance' ? { period, firstRow } : undefined;
}

async function balanceHalves(sources: Source[]): Promise<(Half | undefined)[]> {
  const halves: (Half | undefined)[] = [];
  for (let at = 0; at < sources.length; at += OPEN_AT_ONCE)
    halves.push(...(await Promise.all(sources.slice(at, at + OPEN_AT_ONCE).map(balanceHalf))));
  return halves;
}

/** Whether one of the two files is here without the other, or with one that holds no rows. */
export async function hasLoneHalf(sources: Source[]): Promise<boolean> {
  const named = sources.filter(({ name }) => halfNamed(name) && !isOfCityDistricts(name));
  const openings = named.length > 1 ? await balanceHalves(named) : [];
  const halves = named.flatMap(({ name }) => halfNamed(name) ?? []);
  const sound = halves.filter((_, index) => openings[index]);
  return halves.some((one) => !sound.some((other) => other.half !== one.half && other.pair === one.pair));
}

/** MONITOR splits a year's balance sheets between two files. Dropped bare, they are still read as one. */
export async function groupFiles(sources: Source[]): Promise<FileGroup[]> {
  const groups: (FileGroup & { period?: string; firstRows: string[] })[] = [];
  const halves = sources.length > 1 ? await balanceHalves(sources) : [];
  for (const [index, source] of sources.entries()) {
    const half = halves[index];
    const partner =
      half &&
      groups.find(
        (group) =>
          group.period === half.period && group.sources.length === 1 && !group.firstRows.includes(half.firstRow),
      );
    if (partner)
      Object.assign(partner, { name: `${partner.name} + ${source.name}`, sources: [...partner.sources, source] });
    else
      groups.push({
        name: source.name,
        sources: [source],
        period: half?.period,
        firstRows: half ? [half.firstRow] : [],
      });
  }
  return groups;
}
