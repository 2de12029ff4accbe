import type { ImportRecord } from '@/statements/import-record';
import type { RowBlock } from '@/statements/row-blocks';

/** What the user made, as opposed to imported: typed figures, groups, plans. By key; see `notes.ts`. */
export type Notes = Map<string, unknown>;

export interface Contents {
  records: ImportRecord[];
  notes: Notes;
}

/** An import is never changed, so its id stands for it. */
export interface Outline {
  ids: string[];
  notes: Notes;
}

/** Applied whole or not at all. An undefined note is deleted. */
export interface Change {
  add?: ImportRecord[];
  remove?: string[];
  notes?: Notes;
}

/** Rows that were not staged, by their import's id. They are written with the change. */
export type UnstagedRows = ReadonlyMap<string, RowBlock[]>;

export const onlyRemoves = ({ add = [], notes = new Map() }: Change): boolean =>
  add.length === 0 && [...notes.values()].every((note) => note === undefined);

export type StorageTrouble = 'unavailable' | 'full' | 'newer';

/**
 * An import's rows are staged under its id as they are read, and count only once its record is committed.
 * A crash in between leaves rows that nothing refers to, and the earlier data whole.
 */
export interface Store {
  readonly trouble?: StorageTrouble;
  /** Whether closing the page would lose anything. */
  readonly holdsUnsaved?: boolean;
  /** Tries again to save what is held in memory only. */
  retry?(): Promise<void>;
  load(): Promise<Contents>;
  note(key: string): Promise<unknown>;
  /** No other tab edits a note until the work ends. */
  whileEditing<Value>(work: () => Promise<Value>): Promise<Value>;
  /** Keeps staged rows from being swept away, by any tab, until the work ends. */
  whileStaging<Value>(work: () => Promise<Value>): Promise<Value>;
  stage(importId: string, blocks: RowBlock[]): Promise<void>;
  commit(change: Change, rows?: UnstagedRows): Promise<void>;
  blocks(importId: string, bucket?: number): Promise<RowBlock[]>;
}
