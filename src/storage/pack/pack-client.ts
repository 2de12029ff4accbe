import * as z from 'zod/mini';
import type { PackIndex } from '@/analysis/peers';
import { phrase, text, type Text } from '@/i18n/text';
import type { Ico } from '@/statements/identity';
import { OWN_SPACE, TOWN_KINDS, type ImportRecord } from '@/statements/import-record';
import { lacksSums, onlyOf, withAddedSums } from '../added-sums';
import { recordFromJson } from '../record-json';
import { excerptSchema } from './excerpt-schema';
import {
  DIGESTS_SINCE,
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

export interface PackNeed {
  towns?: readonly Ico[];
  /** One of those, which needs its organisations and whatever an older pack did not sum. */
  inView?: Ico;
  /** For all towns. */
  years?: readonly number[];
  /** Of items and paragraphs. */
  names?: boolean;
}

/** Nothing when the site has no such file. */
export type FetchBytes = (path: string) => Promise<Uint8Array | undefined>;

export class PackError extends Error {
  override name = 'PackError';

  constructor(readonly reason: Text) {
    super(reason.en);
  }
}

const manifestSchema = z.object({
  format: z.literal(PACK_FORMAT),
  version: z.number(),
  edition: z.string().check(z.regex(/^\w+$/)),
  credit: z.string(),
  years: z.array(z.number()),
  excerpt: z.optional(excerptSchema),
});
const name = z.nullable(z.string());
const number = z.number();
const townsSchema = z.array(
  z.tuple([
    number,
    name,
    name,
    z.nullable(z.enum(TOWN_KINDS)),
    z.nullable(number),
    number,
    number,
    z.optional(z.nullable(number)),
  ]),
);

const parseJson = (bytes: Uint8Array): unknown => JSON.parse(new TextDecoder().decode(bytes));

function indexOf(towns: ListedTown[], { excerpt }: PackManifest): PackIndex {
  const entities = towns.map(([ico, name, district, kind, population, firstYear, lastYear, organisations]) => ({
    ico,
    name: name ?? undefined,
    district: district ?? undefined,
    kind: kind ?? undefined,
    registered: true,
    founded: organisations === 0 ? [] : undefined,
    listed: { population: population ?? undefined, firstYear, lastYear },
  }));
  return {
    id: PACK_ID,
    fileName: PACK_ID,
    importedAt: 0,
    space: OWN_SPACE,
    fingerprint: '',
    members: [],
    tables: [],
    units: entities,
    codeNames: [],
    warnings: [],
    excerpt,
  };
}

/** Reads a site's data pack, a file at a time, as views come to need them. */
export class PackClient {
  /** The list of towns, then everything fetched so far. */
  readonly pieces: ImportRecord[] = [];
  private readonly requests = new Map<string, Promise<void>>();
  private readonly homes = new Map<Ico, { shard: string; district?: string }>();
  private readonly sizes = new Map<string, number>();
  private readonly withOrganisations = new Set<Ico>();
  private readonly completed = new Set<Ico>();
  private readonly digests = new Map<string, Promise<Uint8Array>>();
  private lastRows: { ico: Ico; bytes: Uint8Array } | undefined;

  private constructor(
    readonly manifest: PackManifest,
    private readonly fetchBytes: FetchBytes,
  ) {}

  /** Nothing for a site without a pack. */
  static async open(fetchBytes: FetchBytes): Promise<PackClient | undefined> {
    const json = await fetchBytes(MANIFEST_PATH)
      .then((bytes) => bytes && (parseJson(bytes) as Partial<PackManifest> | null))
      .catch(() => undefined);
    if (json?.format !== PACK_FORMAT) return undefined;
    if (Number(json.version) > PACK_VERSION)
      throw new PackError(
        text('Data tohoto webu vytvořila novější verze Kondice.', 'This site’s data was made by a newer Kondice.'),
      );
    const client = new PackClient(manifestSchema.parse(json), fetchBytes);
    const towns = await client.read(packPath.towns, (bytes) => townsSchema.parse(parseJson(bytes)));
    towns.forEach(([ico, , district, , , , , organisations], index) => {
      if (organisations) client.withOrganisations.add(ico);
      const home = {
        shard: packPath.shard(Math.floor(index / TOWNS_PER_SHARD)),
        district: district ? packPath.district(district) : undefined,
      };
      client.homes.set(ico, home);
      for (const path of [home.shard, home.district ?? '']) client.sizes.set(path, (client.sizes.get(path) ?? 0) + 1);
    });
    client.pieces.push(indexOf(towns, client.manifest));
    return client;
  }

  async fetch(
    { towns = [], inView, years = [], names }: PackNeed,
    onPiece: (piece: ImportRecord) => void,
  ): Promise<void> {
    const paths = [
      ...this.pathsFor(towns),
      ...years.filter((year) => this.manifest.years.includes(year)).map(packPath.year),
      ...(names ? [packPath.names] : []),
      ...(inView && this.withOrganisations.has(inView) ? [packPath.organisations(inView)] : []),
    ];
    const requests = paths.map((path) => this.requests.get(path) ?? this.request(path, onPiece));
    // A retry must not meet a request that is still failing.
    await Promise.allSettled(requests);
    await Promise.all(requests);
    if (inView) await this.complete(inView, onPiece);
  }

  /** Of the town and the others in its shard or district. Nothing from a pack that is too old to have them. */
  async digestsOf(ico: Ico, year: number): Promise<Uint8Array | undefined> {
    const home = this.homes.get(ico);
    if (!home || this.manifest.version < DIGESTS_SINCE) return undefined;
    const isByDistrict =
      home.district !== undefined && this.requests.has(home.district) && !this.requests.has(home.shard);
    const path = packPath.digests(year, (isByDistrict && home.district) || home.shard);
    const request = this.digests.get(path) ?? this.read(path, (bytes) => bytes);
    this.digests.set(path, request);
    request.catch(() => this.digests.delete(path));
    return request;
  }

  async rowsOf(ico: Ico): Promise<Uint8Array> {
    if (this.lastRows?.ico === ico) return this.lastRows.bytes;
    const bytes = await this.read(packPath.rows(ico), (content) => content);
    this.lastRows = { ico, bytes };
    return bytes;
  }

  /** Gives a town, from its rows, the sums that were added after the pack was made. */
  private async complete(ico: Ico, onPiece: (piece: ImportRecord) => void): Promise<void> {
    if (this.completed.has(ico)) return;
    const outdated = this.pieces
      .map((piece) => ({ ...piece, loans: undefined, tables: onlyOf(ico, piece.tables.filter(lacksSums)) }))
      .filter(({ tables }) => tables.length > 0);
    if (outdated.length === 0) return;
    const rows = await this.rowsOf(ico);
    if (this.completed.has(ico)) return;
    this.completed.add(ico);
    for (const piece of outdated.map((each) => withAddedSums(each, [rows]))) {
      this.pieces.push(piece);
      onPiece(piece);
    }
  }

  /** By shards or by districts, whichever brings fewer towns that nobody asked for. */
  private pathsFor(towns: readonly Ico[]): string[] {
    const homes = towns.flatMap((ico) => this.homes.get(ico) ?? []);
    const cuts = (['shard', 'district'] as const).map((cut) => [
      ...new Set(
        homes.map(
          (home) =>
            [home.shard, home.district ?? ''].find((path) => this.requests.has(path)) ?? home[cut] ?? home.shard,
        ),
      ),
    ]);
    const cost = (paths: string[]) =>
      paths.reduce((total, path) => total + (this.requests.has(path) ? 0 : (this.sizes.get(path) ?? 0)), 0);
    return cuts.reduce((best, paths) => (cost(paths) < cost(best) ? paths : best));
  }

  private request(path: string, onPiece: (piece: ImportRecord) => void): Promise<void> {
    const request = this.read(path, (bytes) => recordFromJson(parseJson(bytes))).then((piece) => {
      this.pieces.push(piece);
      onPiece(piece);
    });
    this.requests.set(path, request);
    // A failed request may be tried again.
    request.catch(() => this.requests.delete(path));
    return request;
  }

  private async read<Value>(path: string, decode: (bytes: Uint8Array) => Value): Promise<Value> {
    try {
      return decode(await gzip((await this.fetchBytes(`${this.manifest.edition}/${path}`)) ?? '', 'unpack'));
    } catch {
      throw new PackError(
        phrase(
          'Data webu se nepodařilo načíst ({path}). Jste připojeni k síti?',
          'The site’s data could not be loaded ({path}). Are you online?',
          { path },
        ),
      );
    }
  }
}
