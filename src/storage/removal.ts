import { freeRuleSetId } from '@/methods/rules/rule-set';
import type { ImportRecord } from '@/statements/import-record';
import type { RowBlock } from '@/statements/row-blocks';
import { newId } from './ids';
import type { Library } from './library';
import { mergeEdit } from './merge-edit';
import { noteKey, spaceOfNote } from './notes';
import type { Change, Notes } from './store';

/** All that a removal took. It is kept in memory, so that the room in storage is free at once. */
export interface Removed {
  imports: { record: ImportRecord; blocks: RowBlock[] }[];
  notes: Notes;
}

export async function removeReversibly(library: Library, change: Omit<Change, 'add'>): Promise<Removed> {
  const { remove = [], notes = new Map() } = change;
  const imports: Removed['imports'] = [];
  for (const record of library.records.filter(({ id }) => remove.includes(id)))
    imports.push({ record, blocks: await library.store.blocks(record.id) });
  const removed = { imports, notes: new Map([...library.notes].filter(([key]) => notes.has(key))) };
  await library.commit(change);
  return removed;
}

/** What was typed since is kept: it wins field by field, and a set of rules that took the id keeps it. */
function notesToPutBack(library: Library, removed: Notes): Notes {
  const notes: Notes = new Map();
  for (const [key, note] of removed) {
    const newer = library.notes.get(key);
    if (newer === undefined || !key.startsWith('rules/')) {
      notes.set(key, newer === undefined ? note : mergeEdit(undefined, newer, note));
      continue;
    }
    if (JSON.stringify(newer) === JSON.stringify(note)) continue;
    const prefix = `${noteKey('rules', spaceOfNote(key))}/`;
    const taken = [...library.notes.keys(), ...removed.keys(), ...notes.keys()]
      .filter((each) => each.startsWith(prefix))
      .map((each) => each.slice(prefix.length));
    notes.set(prefix + freeRuleSetId(taken), note);
  }
  return notes;
}

export function putBack(library: Library, { imports, notes }: Removed): Promise<void> {
  const isLoaded = ({ space, fingerprint }: ImportRecord) =>
    library.records.some((each) => each.space === space && each.fingerprint === fingerprint);
  return library.store.whileStaging(async () => {
    const add: ImportRecord[] = [];
    for (const { record, blocks } of imports.filter(({ record }) => !isLoaded(record))) {
      // A removal that still waits for storage must not take these rows with it.
      const id = newId();
      await library.store.stage(id, blocks);
      add.push({ ...record, id });
    }
    await library.commit({ add, notes: notesToPutBack(library, notes) });
  });
}
