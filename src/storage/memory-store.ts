import type { ImportRecord } from '@/statements/import-record';
import type { RowBlock } from '@/statements/row-blocks';
import type { Change, Contents, Notes, Store, UnstagedRows } from './store';

export class MemoryStore implements Store {
  private readonly records = new Map<string, ImportRecord>();
  private readonly rows = new Map<string, RowBlock[]>();
  private readonly notes: Notes = new Map();

  async load(): Promise<Contents> {
    return { records: [...this.records.values()], notes: new Map(this.notes) };
  }

  async note(key: string): Promise<unknown> {
    return this.notes.get(key);
  }

  whileEditing<Value>(work: () => Promise<Value>): Promise<Value> {
    return work();
  }

  whileStaging<Value>(work: () => Promise<Value>): Promise<Value> {
    return work();
  }

  async stage(importId: string, blocks: RowBlock[]): Promise<void> {
    this.rows.set(importId, [...(this.rows.get(importId) ?? []), ...blocks]);
  }

  async commit({ add = [], remove = [], notes = new Map() }: Change, rows?: UnstagedRows): Promise<void> {
    for (const id of remove) {
      this.records.delete(id);
      this.rows.delete(id);
    }
    for (const [id, blocks] of rows ?? []) this.rows.set(id, [...blocks]);
    for (const record of add) this.records.set(record.id, record);
    for (const [key, note] of notes) this.notes.set(key, note);
  }

  async blocks(importId: string, bucket?: number): Promise<RowBlock[]> {
    return (this.rows.get(importId) ?? []).filter((block) => bucket === undefined || block.bucket === bucket);
  }
}
