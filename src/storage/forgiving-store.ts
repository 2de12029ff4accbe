import type { ImportRecord } from '@/statements/import-record';
import type { RowBlock } from '@/statements/row-blocks';
import { MemoryStore } from './memory-store';
import type { Change, Contents, StorageTrouble, Store } from './store';

function troubleOf(error: unknown): StorageTrouble {
  const name = (error as { name?: string } | undefined)?.name;
  return name === 'QuotaExceededError' ? 'full' : name === 'VersionError' ? 'newer' : 'unavailable';
}

/** Writes to durable storage until that fails, then carries on in memory and says so. */
export class ForgivingStore implements Store {
  trouble: StorageTrouble | undefined;
  private durable: Store | undefined;
  private readonly memory = new MemoryStore();
  private readonly removed = new Set<string>();

  static async open(openDurable: () => Promise<Store>): Promise<ForgivingStore> {
    const store = new ForgivingStore();
    store.durable = await store.attempt(openDurable);
    return store;
  }

  async load(): Promise<Contents> {
    const [kept, held] = [await this.attempt(() => this.durable?.load()), await this.memory.load()];
    const isCurrent = ({ id }: ImportRecord) => !this.removed.has(id) && !held.records.some((each) => each.id === id);
    return {
      records: [...(kept?.records ?? []).filter(isCurrent), ...held.records],
      notes: new Map([...(kept?.notes ?? []), ...held.notes]),
    };
  }

  whileStaging<Value>(work: () => Promise<Value>): Promise<Value> {
    return (this.durable ?? this.memory).whileStaging(work);
  }

  async stage(importId: string, blocks: RowBlock[]): Promise<void> {
    if (!this.trouble) await this.attempt(() => this.durable?.stage(importId, blocks));
    if (this.trouble) await this.memory.stage(importId, blocks);
  }

  async commit(change: Change): Promise<void> {
    // Removing still goes through, as it makes room; but never the half of a replacement that would lose data.
    const onlyRemoves = !change.add?.length && [...(change.notes?.values() ?? [])].every((note) => note === undefined);
    if (!this.trouble || onlyRemoves) await this.attempt(() => this.durable?.commit(change));
    if (!this.trouble) return;
    for (const id of change.remove ?? []) this.removed.add(id);
    await this.memory.commit(change);
  }

  async blocks(importId: string, bucket?: number): Promise<RowBlock[]> {
    const kept = await this.attempt(() => this.durable?.blocks(importId, bucket));
    return [...(kept ?? []), ...(await this.memory.blocks(importId, bucket))];
  }

  private async attempt<Value>(step: () => Promise<Value> | undefined): Promise<Value | undefined> {
    try {
      return await step();
    } catch (error) {
      this.trouble ??= troubleOf(error);
      return undefined;
    }
  }
}
