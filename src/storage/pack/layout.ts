import type { Excerpt } from '@/analysis/peers';
import type { Ico } from '@/statements/identity';
import type { TownKind } from '@/statements/import-record';

export const PACK_FORMAT = 'kondice-pack';
export const PACK_VERSION = 2;
/** The version that brought the budgets' digests. */
export const DIGESTS_SINCE = 2;
export const PACK_ID = 'pack';

/** Towns are sorted by kind and population and cut into shards, so a town's default peers lie in two or three. */
export const TOWNS_PER_SHARD = 16;

export interface PackManifest {
  format: typeof PACK_FORMAT;
  version: number;
  /** The folder with the files. It changes with the data, so a cache can never mix two packs. */
  edition: string;
  credit: string;
  years: number[];
  /** Only in a pack of some towns with their peers. */
  excerpt?: Excerpt;
  /** The files that `kondice site` downloaded for it, so that its next run can tell what has gone. */
  sources?: string[];
}

/** In shard order. */
export type ListedTown = [
  ico: Ico,
  name: string | null,
  district: string | null,
  kind: TownKind | null,
  population: number | null,
  firstYear: number,
  lastYear: number,
  /** Nothing where no register says which organisations it has. */
  organisations?: number | null,
];

export const MANIFEST_PATH = 'pack.json';

/** The same figures are cut three ways, so that each view fetches little. All are gzip. */
export const packPath = {
  towns: 'towns.bin',
  names: 'names.bin',
  shard: (index: number) => `shards/${index}.bin`,
  district: (code: string) => `districts/${code.replace(/\W/g, '_')}.bin`,
  year: (year: number) => `years/${year}.bin`,
  rows: (ico: Ico) => `rows/${ico}.bin`,
  organisations: (ico: Ico) => `organisations/${ico}.bin`,
  /** Of the towns in a shard or a district, given by its path. */
  digests: (year: number, cut: string) => `budgets/${year}/${cut}`,
};

/** Compressed by us, because a static host may not do it. */
export async function gzip(content: Uint8Array | string, direction: 'pack' | 'unpack' = 'pack'): Promise<Uint8Array> {
  const codec = direction === 'pack' ? new CompressionStream('gzip') : new DecompressionStream('gzip');
  return new Uint8Array(await new Response(new Blob([content as BlobPart]).stream().pipeThrough(codec)).arrayBuffer());
}
