import * as z from 'zod/mini';
import type { Excerpt, PackIndex } from '@/analysis/peers';
import type { Entity } from '@/figures/ledger';
import { concat } from '@/readers/source';
import { bucketOf, decodeRuns, encodeRuns } from '@/statements/row-blocks';
import type { Library } from './library';
import { MemoryStore } from './memory-store';
import { notesFromJson } from './note-schemas';
import { noteKey } from './notes';
import { excerptSchema } from './pack/excerpt-schema';
import { recordFromJson, recordToJson } from './record-json';
import { digestRun, Slicer } from './slice';

const HANDOUT_ID = 'handout';
const schema = z.object({ record: z.unknown(), notes: z.unknown(), rows: z.string(), excerpt: excerptSchema });

const toBase64 = (bytes: Uint8Array) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
const fromBase64 = (words: string) => Uint8Array.from(atob(words), (character) => character.charCodeAt(0));

export interface HandoutContent {
  space: string;
  town: Entity;
  peers: Entity[];
  /** Those for which the peers' budgets go with it. */
  budgetYears: number[];
  /** What the whole was like, so that these few towns do not pass for a district or the country. */
  excerpt: Excerpt;
}

function notesOf(library: Library, { space, town, peers }: HandoutContent) {
  const owned = [
    ...[town, ...peers].map(({ ico }) => noteKey('typed', space, ico)),
    noteKey('organisations', space, town.ico),
    noteKey('deck', space, town.ico),
    noteKey('plan', space, town.ico),
    noteKey('group', space),
    noteKey('rules', space),
  ];
  const isOwned = (key: string) => owned.some((prefix) => key === prefix || key.startsWith(`${prefix}/`));
  return Object.fromEntries([...library.notes].filter(([key]) => isOwned(key)));
}

/** One town with its rows, plans and slides, and its peers' figures, as JSON to put inside a page. */
export async function writeHandout(library: Library, content: HandoutContent): Promise<string> {
  const { space, town, peers, budgetYears, excerpt } = content;
  await library.ensure(space, { names: true });
  const ledger = library.ledger(space);
  const slicer = new Slicer(ledger, HANDOUT_ID);
  const towns = [town, ...peers];
  const organisations = slicer.organisationsOf(town);
  const figures = slicer.record(towns);
  const record = {
    ...figures,
    space,
    tables: [...organisations.tables, ...figures.tables],
    units: [
      ...towns.map(({ ico, name, district, kind }) => ({ ico, name, district, kind, registered: true })),
      ...organisations.units,
    ],
    codeNames: ledger.records.flatMap((each) => each.codeNames),
  };
  const digests = await Promise.all(
    peers.flatMap((peer) => budgetYears.map((year) => digestRun(peer, year, (entry) => library.digestOf(entry)))),
  );
  const rows = toBase64(concat([await slicer.rows(town, (entry) => library.rowsOf(entry)), encodeRuns(digests)]));
  return JSON.stringify({ record: recordToJson(record), notes: notesOf(library, content), rows, excerpt });
}

/** A handout lives in memory, apart from anything its reader has stored. */
export async function storeOfHandout(json: string): Promise<MemoryStore> {
  const { record, notes, rows, excerpt } = schema.parse(JSON.parse(json));
  const store = new MemoryStore();
  const blocks = decodeRuns(fromBase64(rows)).map((run) => ({
    bucket: bucketOf(run.ico),
    bytes: encodeRuns([run]),
  }));
  await store.stage(HANDOUT_ID, blocks);
  const index: PackIndex = { ...recordFromJson(record), excerpt };
  await store.commit({ add: [index], notes: notesFromJson(notes) });
  return store;
}
