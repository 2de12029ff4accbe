import { latestPopulation } from '@/analysis/towns';
import { cellOf, fullYearsOf, periodOfEntry, periodsOf, type Entry, type Entity } from '@/figures/ledger';
import { entriesOf } from '@/figures/statements-of';
import { concat } from '@/readers/source';
import { periodOf, yearOf, type Ico } from '@/statements/identity';
import { Column, isStatementTable, TOWN_KINDS } from '@/statements/import-record';
import type { StatementKey, StatementRow } from '@/statements/model';
import { bucketOf, decodeRuns, encodeRuns } from '@/statements/row-blocks';
import type { Library } from '../library';
import { recordToJson } from '../record-json';
import { digestRun, Slicer } from '../slice';
import { excerptFor, withPeers } from './excerpt';
import {
  gzip,
  MANIFEST_PATH,
  PACK_FORMAT,
  PACK_ID,
  PACK_VERSION,
  packPath,
  TOWNS_PER_SHARD,
  type ListedTown,
  type PackManifest,
} from './layout';

export type WriteFile = (path: string, content: Uint8Array | string) => Promise<void>;

export interface PackOptions {
  /** Pack these towns alone, with their default peers. */
  only?: Ico[];
  sources?: string[];
}

function groupBy<Key>(towns: Entity[], keyOf: (town: Entity, index: number) => Key): Map<Key, Entity[]> {
  const groups = new Map<Key, Entity[]>();
  towns.forEach((town, index) => {
    const key = keyOf(town, index);
    groups
      .set(key, groups.get(key) ?? [])
      .get(key)
      ?.push(town);
  });
  return groups;
}

/** Decodes each block of a bucket once, not once for every town in it. */
async function rowsInBucket(library: Library, bucket: number): Promise<(entry: Entry) => StatementRow[]> {
  const rows = new Map<string, StatementRow[]>();
  const keyOf = (id: string, { kind, ico, period, member }: Omit<StatementKey, 'kind'> & { kind: string }) =>
    [id, kind, ico, period, member].join();
  for (const { id } of library.records) {
    for (const run of (await library.store.blocks(id, bucket)).flatMap(({ bytes }) => decodeRuns(bytes)))
      rows.set(keyOf(id, run), [...(rows.get(keyOf(id, run)) ?? []), ...run.rows]);
  }
  return (entry) =>
    rows.get(
      keyOf(entry.record.id, {
        kind: entry.table.kind,
        ico: cellOf(entry, Column.ico),
        period: periodOfEntry(entry),
        member: cellOf(entry, Column.member),
      }),
    ) ?? [];
}

const yearsWithBudget = (town: Entity) =>
  fullYearsOf(town).filter((year) => entriesOf(town, 'budget', periodOf(year)).length > 0);

/** Writes the municipalities of the user's own space as a static folder. The manifest comes last. */
export async function writePack(
  library: Library,
  credit: string,
  write: WriteFile,
  { only, sources }: PackOptions = {},
): Promise<PackManifest & { townCount: number }> {
  const ledger = library.ledger();
  const rank = (town: Entity) => TOWN_KINDS.indexOf(town.kind ?? 'village') * 1e8 + (latestPopulation(town) ?? 0);
  const towns = (only ? withPeers(ledger, only) : ledger.towns())
    .map((town) => ({ town, rank: rank(town) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ town }) => town);
  const yearsOf = (town: Entity) => periodsOf(town).map(yearOf);
  const years = [...new Set(towns.flatMap(yearsOf))].sort();
  const excerpt = only && towns.length < ledger.towns().length ? excerptFor(ledger, only, years) : undefined;
  const fingerprints = library.records.map((record) => record.fingerprint);
  const edition = [...[PACK_VERSION, ...fingerprints, ...(excerpt?.towns ?? [])].join()]
    .reduce((hash, character) => (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0, 7)
    .toString(36);

  const slicer = new Slicer(ledger, PACK_ID);
  const put = async (path: string, content: Uint8Array | object) =>
    write(`${edition}/${path}`, await gzip(content instanceof Uint8Array ? content : JSON.stringify(content)));
  const listed = towns.map((town): ListedTown => {
    const own = yearsOf(town);
    return [
      town.ico,
      town.name ?? null,
      town.district ?? null,
      town.kind ?? null,
      latestPopulation(town) ?? null,
      own[0] ?? 0,
      own.at(-1) ?? 0,
      town.organisations?.length ?? null,
    ];
  });

  await put(packPath.towns, listed);
  await put(
    packPath.names,
    recordToJson({ ...slicer.record([]), codeNames: library.records.flatMap((record) => record.codeNames) }),
  );
  const cuts = new Map([
    ...groupBy(towns, (_, at) => packPath.shard(Math.floor(at / TOWNS_PER_SHARD))),
    ...groupBy(
      towns.filter(({ district }) => district),
      ({ district = '' }) => packPath.district(district),
    ),
  ]);
  for (const [path, members] of cuts) await put(path, recordToJson(slicer.record(members)));
  for (const year of years) await put(packPath.year(year), recordToJson(slicer.record(towns, year)));
  for (const town of towns)
    if (town.organisations?.length)
      await put(packPath.organisations(town.ico), recordToJson(slicer.organisationsOf(town)));

  const digests = new Map<string, Uint8Array>();
  for (const [bucket, inBucket] of groupBy(towns, (town) => bucketOf(town.ico))) {
    const rowsOf = await rowsInBucket(library, bucket);
    const withRows = inBucket.filter((town) => town.entries.some((entry) => isStatementTable(entry.table)));
    await Promise.all(withRows.map(async (town) => put(packPath.rows(town.ico), await slicer.rows(town, rowsOf))));
    for (const town of withRows)
      for (const year of yearsWithBudget(town))
        digests.set(`${town.ico} ${year}`, encodeRuns([await digestRun(town, year, rowsOf)]));
  }
  for (const [path, members] of cuts)
    await Promise.all(
      years.map(async (year) => {
        const blocks = members.flatMap(({ ico }) => digests.get(`${ico} ${year}`) ?? []);
        if (blocks.length > 0) await put(packPath.digests(year, path), concat(blocks));
      }),
    );
  const manifest: PackManifest = {
    format: PACK_FORMAT,
    version: PACK_VERSION,
    edition,
    credit,
    years,
    excerpt,
    sources,
  };
  await write(MANIFEST_PATH, JSON.stringify(manifest, null, 2));
  return { ...manifest, townCount: towns.length };
}
