import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { ImportRecord } from '@/statements/import-record';
import type { RowBlock } from '@/statements/row-blocks';
import type { Change, Contents, Outline, Store, UnstagedRows } from './store';

interface Schema extends DBSchema {
  imports: { key: string; value: ImportRecord };
  rows: { key: [importId: string, bucket: number, sequence: number]; value: RowBlock };
  notes: { key: string; value: unknown };
}

/** Step n takes a database from version n to n + 1. A released step is never edited; add another. */
const MIGRATIONS: ((database: IDBPDatabase<Schema>) => void)[] = [
  (database) => {
    database.createObjectStore('imports', { keyPath: 'id' });
    database.createObjectStore('rows');
    database.createObjectStore('notes');
  },
];

export const DATABASE_NAME = 'kondice';
export const DATABASE_VERSION = MIGRATIONS.length;
const STAGING_LOCK = 'kondice-staging';
const EDITING_LOCK = 'kondice-editing';

const rowsOf = (importId: string, bucket?: number) =>
  IDBKeyRange.bound([importId, bucket ?? 0, 0], [importId, bucket ?? Infinity, Infinity]);

const locks = (): LockManager | undefined =>
  typeof navigator === 'undefined' || globalThis.origin === 'null' ? undefined : navigator.locks;

export class BrowserStore implements Store {
  private sequence = 0;

  private constructor(private readonly database: IDBPDatabase<Schema>) {}

  /** Rejects with a VersionError, touching nothing, when a newer Kondice wrote the database. */
  static async open(): Promise<BrowserStore> {
    const database: IDBPDatabase<Schema> = await openDB<Schema>(DATABASE_NAME, DATABASE_VERSION, {
      upgrade: (upgrading, oldVersion) => MIGRATIONS.slice(oldVersion).forEach((migrate) => migrate(upgrading)),
      blocking: () => database.close(),
    });
    const store = new BrowserStore(database);
    await locks()
      ?.request(STAGING_LOCK, { ifAvailable: true }, (lock) => lock && store.sweep())
      .catch(() => undefined);
    return store;
  }

  /** What is stored, without the wait for the imports' contents. */
  async outline(): Promise<Outline> {
    const transaction = this.database.transaction(['imports', 'notes']);
    const notes = transaction.objectStore('notes');
    const [ids, keys, values] = await Promise.all([
      transaction.objectStore('imports').getAllKeys(),
      notes.getAllKeys(),
      notes.getAll(),
    ]);
    return { ids, notes: new Map(keys.map((key, index) => [key, values[index]])) };
  }

  async load(): Promise<Contents> {
    const transaction = this.database.transaction(['imports', 'notes']);
    const notes = transaction.objectStore('notes');
    const [records, keys, values] = await Promise.all([
      transaction.objectStore('imports').getAll(),
      notes.getAllKeys(),
      notes.getAll(),
    ]);
    return { records, notes: new Map(keys.map((key, index) => [key, values[index]])) };
  }

  note(key: string): Promise<unknown> {
    return this.database.get('notes', key);
  }

  async whileEditing<Value>(work: () => Promise<Value>): Promise<Value> {
    return locks()?.request(EDITING_LOCK, work) ?? work();
  }

  async whileStaging<Value>(work: () => Promise<Value>): Promise<Value> {
    return locks()?.request(STAGING_LOCK, { mode: 'shared' }, work) ?? work();
  }

  async stage(importId: string, blocks: RowBlock[]): Promise<void> {
    const { store, done } = this.database.transaction('rows', 'readwrite', { durability: 'relaxed' });
    await Promise.all([done, ...blocks.map((block) => store.put(block, [importId, block.bucket, this.sequence++]))]);
  }

  async commit(
    { add = [], remove = [], notes = new Map() }: Change,
    unstaged: UnstagedRows = new Map(),
  ): Promise<void> {
    const transaction = this.database.transaction(['imports', 'rows', 'notes'], 'readwrite');
    const imports = transaction.objectStore('imports');
    const rows = transaction.objectStore('rows');
    const noteStore = transaction.objectStore('notes');
    const requests: Promise<unknown>[] = [transaction.done];
    try {
      for (const id of remove) requests.push(imports.delete(id), rows.delete(rowsOf(id)));
      for (const [id, blocks] of unstaged)
        for (const block of blocks) requests.push(rows.put(block, [id, block.bucket, this.sequence++]));
      for (const record of add) requests.push(imports.put(record));
      for (const [key, note] of notes)
        requests.push(note === undefined ? noteStore.delete(key) : noteStore.put(note, key));
    } catch (error) {
      // A request that throws would leave those before it to go through.
      transaction.abort();
      await Promise.allSettled(requests);
      throw error;
    }
    await Promise.all(requests);
  }

  blocks(importId: string, bucket?: number): Promise<RowBlock[]> {
    return this.database.getAll('rows', rowsOf(importId, bucket));
  }

  /** Deletes rows that an interrupted import left behind. */
  async sweep(): Promise<void> {
    const committed = new Set(await this.database.getAllKeys('imports'));
    const orphans: string[] = [];
    // Listing every key would read every block, so the cursor leaps from import to import.
    let cursor = await this.database.transaction('rows').store.openKeyCursor();
    while (cursor) {
      const [importId] = cursor.key;
      if (!committed.has(importId)) orphans.push(importId);
      cursor = await cursor.continue([importId, Infinity, Infinity]);
    }
    if (orphans.length) await this.commit({ remove: orphans });
  }
}
