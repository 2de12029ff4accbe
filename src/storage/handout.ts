import * as z from 'zod/mini';
import type { Unit } from '@/figures/ledger';
import { bucketOf } from '@/statements/row-blocks';
import type { Library } from './library';
import { MemoryStore } from './memory-store';
import { notesFromJson } from './note-schemas';
import { noteKey } from './notes';
import { recordFromJson, recordToJson } from './record-json';
import { Slicer } from './slice';

const HANDOUT_ID = 'handout';
const schema = z.object({ record: z.unknown(), notes: z.unknown(), rows: z.array(z.number()), ico: z.number() });

/** One town with its rows, plans and slides, and its peers' figures, as JSON to put inside a page. */
export async function writeHandout(library: Library, space: string, town: Unit, peers: Unit[]): Promise<string> {
  await library.ensure(space, { names: true });
  const ledger = library.ledger(space);
  const slicer = new Slicer(ledger, HANDOUT_ID);
  const towns = [town, ...peers];
  const record = {
    ...slicer.record(towns),
    space,
    units: towns.map(({ ico, name, district, kind }) => ({ ico, name, district, kind, registered: true })),
    codeNames: ledger.records.flatMap((each) => each.codeNames),
  };
  const owned = [
    ...towns.map(({ ico }) => noteKey('typed', space, ico)),
    noteKey('deck', space, town.ico),
    noteKey('plan', space, town.ico),
    noteKey('group', space),
  ];
  const notes = [...library.notes].filter(([key]) =>
    owned.some((prefix) => key === prefix || key.startsWith(`${prefix}/`)),
  );
  const rows = [...(await slicer.rows(town, (entry) => library.rowsOf(entry)))];
  return JSON.stringify({ record: recordToJson(record), notes: Object.fromEntries(notes), rows, ico: town.ico });
}

/** A handout lives in memory, apart from anything its reader has stored. */
export async function storeOfHandout(json: string): Promise<MemoryStore> {
  const { record, notes, rows, ico } = schema.parse(JSON.parse(json));
  const store = new MemoryStore();
  await store.stage(HANDOUT_ID, [{ bucket: bucketOf(ico), bytes: Uint8Array.from(rows) }]);
  await store.commit({ add: [recordFromJson(record)], notes: notesFromJson(notes) });
  return store;
}
