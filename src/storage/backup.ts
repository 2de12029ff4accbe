import { BlobWriter, TextReader, Uint8ArrayReader, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';
import * as z from 'zod/mini';
import { openZip } from '@/readers/archive/zip';
import { checkLimit } from '@/readers/limits';
import { refusal, refusalFor } from '@/readers/refusal';
import { bytesOf, concat, headOf, sourceOf, type Source } from '@/readers/source';
import type { ImportRecord } from '@/statements/import-record';
import { newId } from './ids';
import type { Library } from './library';
import { notesFromJson } from './note-schemas';
import { recordFromJson, recordToJson } from './record-json';

export const BACKUP_VERSION = 3;
const MANIFEST = 'kondice-backup.json';
const ZIP_HEADER_SIZE = 30;

const preferencesSchema = z.object({
  language: z.optional(z.enum(['cs', 'en'])),
  settings: z.record(z.string(), z.string()),
  /** The IČO of the town that opens first; null once the user wants none. */
  myTown: z.optional(z.nullable(z.number())),
});
export type Preferences = z.infer<typeof preferencesSchema>;

const manifestSchema = z.object({
  preferences: preferencesSchema,
  notes: z.unknown(),
  /** For each import, the blocks that its file of rows is cut into. */
  imports: z.array(z.array(z.object({ bucket: z.number(), length: z.number() }))),
});

/** The manifest is the archive's first member, so its name follows the first header. */
export async function isBackup(source: Source): Promise<boolean> {
  const head = await headOf(source).catch(() => new Uint8Array());
  return new TextDecoder().decode(head.subarray(ZIP_HEADER_SIZE, ZIP_HEADER_SIZE + MANIFEST.length)) === MANIFEST;
}

export async function writeBackup(library: Library, preferences: Preferences): Promise<Blob> {
  const zip = new ZipWriter(new BlobWriter('application/zip'));
  const imports = [];
  for (const { id } of library.records)
    imports.push((await library.store.blocks(id)).map(({ bucket, bytes }) => ({ bucket, length: bytes.length })));
  const manifest = {
    format: 'kondice-backup',
    version: BACKUP_VERSION,
    preferences,
    notes: Object.fromEntries(library.notes),
    imports,
  };
  await zip.add(MANIFEST, new TextReader(JSON.stringify(manifest)));
  for (const [index, record] of library.records.entries()) {
    await zip.add(`imports/${index}.json`, new TextReader(JSON.stringify(recordToJson(record))));
    await zip.add(
      `rows/${index}.bin`,
      new Uint8ArrayReader(concat((await library.store.blocks(record.id)).map(({ bytes }) => bytes))),
    );
  }
  return zip.close();
}

const damaged = () =>
  refusal(
    'Záloha je neúplná nebo poškozená. Vaše data zůstala beze změny.',
    'The backup is cut short or damaged. Your data is unchanged.',
  );

async function stageBackup(library: Library, blob: Blob, staged: ImportRecord[]) {
  const members = await openZip(sourceOf(blob, MANIFEST));
  checkLimit(
    'unpacked',
    members.reduce((total, { size }) => total + size, 0),
  );
  const bytes = (name: string) => bytesOf(members.find((member) => member.name === name) ?? fail());
  const json = async (name: string): Promise<unknown> => JSON.parse(new TextDecoder().decode(await bytes(name)));

  const header = await json(MANIFEST);
  if (z.object({ version: z.number() }).parse(header).version > BACKUP_VERSION) {
    throw refusal(
      'Zálohu vytvořila novější verze Kondice. Aktualizujte aplikaci.',
      'The backup was made by a newer Kondice. Update the app.',
    );
  }
  const { preferences, notes, imports } = manifestSchema.parse(header);
  for (const [index, blocks] of imports.entries()) {
    // A new id keeps the rows apart from those of the data being replaced.
    const record = { ...recordFromJson(await json(`imports/${index}.json`)), id: newId() };
    const rows = await bytes(`rows/${index}.bin`);
    let at = 0;
    staged.push(record);
    await library.store.stage(
      record.id,
      blocks.map(({ bucket, length }) => ({ bucket, bytes: rows.slice(at, (at += length)) })),
    );
    if (at !== rows.length) fail();
  }
  return { preferences, notes: notesFromJson(notes) };
}

function fail(): never {
  throw damaged();
}

/** Replaces everything with the backup's contents, or changes nothing. */
export function restoreBackup(library: Library, blob: Blob): Promise<Preferences> {
  return library.store.whileStaging(async () => {
    const staged: ImportRecord[] = [];
    try {
      const { preferences, notes } = await stageBackup(library, blob, staged);
      const add: ImportRecord[] = [];
      for (const record of staged) add.push(await library.completed(record));
      const old = library.clearing();
      await library.commit({ add, remove: old.remove, notes: new Map([...old.notes, ...notes]) });
      return preferences;
    } catch (error) {
      await library.store.commit({ remove: staged.map(({ id }) => id) });
      throw refusalFor(error, damaged());
    }
  });
}
