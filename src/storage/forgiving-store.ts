import type { RowBlock } from '@/statements/row-blocks';
import { Backlog } from './backlog';
import { oneAtATime } from './in-turn';
import { onlyRemoves, type Change, type Contents, type StorageTrouble, type Store, type UnstagedRows } from './store';

function troubleOf(error: unknown): StorageTrouble {
  const name = (error as { name?: string } | undefined)?.name;
  if (name === 'QuotaExceededError') return 'full';
  return name === 'VersionError' ? 'newer' : 'unavailable';
}

const NOTHING: Contents = { records: [], notes: new Map() };

/** Holds in memory whatever durable storage refuses, says so, and saves it once there is room. */
export class ForgivingStore implements Store {
  /** Told of each change as it reaches durable storage. */
  onSaved?: (change: Change) => void;
  /** Absent where it could not be opened or read: writing blind could overwrite what it holds. */
  private durable: Store | undefined;
  private lastTrouble: StorageTrouble | undefined;
  private wasLastChangeRefused = false;
  private readonly backlog = new Backlog();
  /** All the rows of each import that did not fit, or that came with its record. */
  private readonly heldRows = new Map<string, RowBlock[]>();
  private readonly inTurn = oneAtATime();

  private constructor(private readonly openDurable: () => Promise<Store>) {}

  static async open(openDurable: () => Promise<Store>): Promise<ForgivingStore> {
    const store = new ForgivingStore(openDurable);
    try {
      store.durable = await openDurable();
    } catch (error) {
      store.lastTrouble = troubleOf(error);
    }
    return store;
  }

  get holdsUnsaved(): boolean {
    return this.backlog.changes.length > 0;
  }

  get trouble(): StorageTrouble | undefined {
    return this.holdsUnsaved || !this.durable ? this.lastTrouble : undefined;
  }

  load(): Promise<Contents> {
    return this.inTurn(async () => {
      const kept = await this.attempt((durable) => durable.load());
      if (!kept) this.durable = undefined;
      return this.backlog.over(kept?.value ?? NOTHING);
    });
  }

  note(key: string): Promise<unknown> {
    return this.inTurn(async () => {
      const unsaved = this.backlog.withNote(key);
      return unsaved ? unsaved.notes.get(key) : this.durable && this.withDurable((durable) => durable.note(key));
    });
  }

  whileEditing<Value>(work: () => Promise<Value>): Promise<Value> {
    return this.durable?.whileEditing(work) ?? work();
  }

  whileStaging<Value>(work: () => Promise<Value>): Promise<Value> {
    return this.durable?.whileStaging(work) ?? work();
  }

  stage(importId: string, blocks: RowBlock[]): Promise<void> {
    return this.inTurn(async () => {
      if (!this.heldRows.has(importId) && (await this.attempt((durable) => durable.stage(importId, blocks)))) return;
      await this.holdRows(importId);
      this.heldRows.get(importId)?.push(...blocks);
    });
  }

  async commit(change: Change, rows?: UnstagedRows): Promise<void> {
    for (const [id, blocks] of rows ?? []) this.heldRows.set(id, blocks);
    const mayHaveRoom = await this.inTurn(() => this.saveOrHold(change));
    if (mayHaveRoom) await this.retry();
  }

  async retry(): Promise<void> {
    if (!this.holdsUnsaved) return;
    await this.inTurn(async () => {
      for (const change of this.backlog.changes) if (await this.save(change)) this.backlog.settle(change);
    });
  }

  blocks(importId: string, bucket?: number): Promise<RowBlock[]> {
    const held = this.heldRows.get(importId);
    if (held) return Promise.resolve(held.filter((block) => bucket === undefined || block.bucket === bucket));
    return this.durable ? this.withDurable((durable) => durable.blocks(importId, bucket)) : Promise.resolve([]);
  }

  /** True when there is reason to think that what waits would now fit. */
  private async saveOrHold(change: Change): Promise<boolean> {
    const { add = [], remove = [] } = change;
    this.backlog.supersede(change);
    for (const id of remove) this.heldRows.delete(id);
    const wasRefused = this.wasLastChangeRefused;
    const isSaved = await this.save(change);
    this.wasLastChangeRefused = !isSaved;
    if (isSaved) return wasRefused || onlyRemoves(change);

    // A record that replaces itself has its rows safe in storage already.
    const stored = add.some(({ id }) => !this.heldRows.has(id))
      ? await this.attempt((durable) => durable.load())
      : undefined;
    const isStored = (id: string) => stored?.value.records.some((record) => record.id === id) ?? true;
    for (const { id } of add) if (!isStored(id)) await this.holdRows(id);
    if (this.durable || !onlyRemoves(change)) this.backlog.add(change);
    return false;
  }

  private async save(change: Change): Promise<boolean> {
    const rows = new Map([...this.heldRows].filter(([id]) => change.add?.some((record) => record.id === id)));
    if (!(await this.attempt((durable) => durable.commit(change, rows)))) return false;
    for (const id of rows.keys()) this.heldRows.delete(id);
    this.onSaved?.(change);
    return true;
  }

  /** Rows with no record would take up room, and the next tab to open would sweep them away. */
  private async holdRows(importId: string): Promise<void> {
    if (this.heldRows.has(importId)) return;
    this.heldRows.set(importId, await this.blocks(importId));
    await this.attempt((durable) => durable.commit({ remove: [importId] }));
  }

  /** Browsers close a connection that idles, so one that fails is opened again once. */
  private async withDurable<Value>(step: (durable: Store) => Promise<Value>): Promise<Value> {
    try {
      return await step(this.durable as Store);
    } catch (error) {
      if (troubleOf(error) === 'full') throw error;
      this.durable = await this.openDurable();
      return step(this.durable);
    }
  }

  private async attempt<Value>(step: (durable: Store) => Promise<Value>): Promise<{ value: Value } | undefined> {
    if (!this.durable) return undefined;
    try {
      return { value: await this.withDurable(step) };
    } catch (error) {
      this.lastTrouble = troubleOf(error);
      return undefined;
    }
  }
}
