import {
  cellOf,
  Ledger,
  periodOfEntry,
  type Entry,
  type PickedOrganisations,
  type TypedFigures,
} from '@/figures/ledger';
import type { RuleSet } from '@/methods/rules/rule-set';
import { DIGEST_MEMBER, digestOf } from '@/statements/budget-digest';
import { yearOf, type Ico } from '@/statements/identity';
import { Column, OWN_SPACE, type ImportRecord } from '@/statements/import-record';
import type { StatementKey, StatementRow } from '@/statements/model';
import { bucketOf, decodeRuns } from '@/statements/row-blocks';
import { lacksSums, withAddedSums } from './added-sums';
import { oneAtATime } from './in-turn';
import { noteKey, spaceOfNote, type NoteKind, type NoteKinds } from './notes';
import { PACK_ID } from './pack/layout';
import type { PackClient, PackNeed } from './pack/pack-client';
import type { Change, Contents, Notes, Store, UnstagedRows } from './store';

const icoOf = (entry: Entry): Ico => cellOf(entry, Column.ico);
const isPacked = ({ record }: Entry) => record.id === PACK_ID;

function rowsIn(blocks: Uint8Array[], entry: Entry, members: number[]): StatementRow[] {
  const ico = icoOf(entry);
  const period = periodOfEntry(entry);
  const isWanted = (key: StatementKey) =>
    key.ico === ico && key.period === period && key.kind === entry.table.kind && members.includes(key.member);
  return blocks.flatMap((bytes) => decodeRuns(bytes, isWanted)).flatMap((run) => run.rows);
}

/** All the data there is: what the store holds, over the site's pack if it has one, indexed by space. */
export class Library {
  records: ImportRecord[] = [];
  notes: Notes = new Map();
  private readonly ledgers = new Map<string, Ledger>();
  private readonly inTurn = oneAtATime();
  /** For each reload under way, the changes made here since it began, which what it reads may lack. */
  private readonly missedByReloads = new Set<Change[]>();
  private readonly blockReads = new Map<string, Promise<Uint8Array[]>>();

  private constructor(
    readonly store: Store,
    readonly pack?: PackClient,
  ) {}

  static async open(store: Store, pack?: PackClient): Promise<Library> {
    const library = new Library(store, pack);
    await library.reload();
    return library;
  }

  /** Reads the store again, after another tab changed it. */
  async reload(): Promise<void> {
    const meanwhile: Change[] = [];
    this.missedByReloads.add(meanwhile);
    try {
      const { records, notes } = await this.stored();
      this.records = records;
      this.notes = notes;
      this.ledgers.clear();
      for (const change of meanwhile) this.index(change);
    } finally {
      this.missedByReloads.delete(meanwhile);
    }
  }

  private async stored(): Promise<Contents> {
    const { records, notes } = await this.store.load();
    const current: ImportRecord[] = [];
    for (const record of records) {
      const complete = await this.completed(record);
      if (complete !== record) await this.store.commit({ add: [complete] });
      current.push(complete);
    }
    return {
      records: current.sort((a, b) => a.importedAt - b.importedAt),
      notes: new Map([...notes].filter(([, note]) => note !== undefined)),
    };
  }

  /** The record with every sum that today's forms have. Its rows must be in the store. */
  async completed(record: ImportRecord): Promise<ImportRecord> {
    if (!record.tables.some(lacksSums)) return record;
    const blocks = await this.store.blocks(record.id);
    return withAddedSums(
      record,
      blocks.map(({ bytes }) => bytes),
    );
  }

  /** The user's own space first, then the loaded samples. */
  spaces(): string[] {
    return [...new Set([OWN_SPACE, ...this.records.map((record) => record.space)])];
  }

  ledger(space = OWN_SPACE): Ledger {
    let ledger = this.ledgers.get(space);
    if (!ledger) {
      this.ledgers.set(space, (ledger = new Ledger()));
      if (space === OWN_SPACE) for (const piece of this.pack?.pieces ?? []) ledger.add(piece);
      for (const record of this.records) if (record.space === space) ledger.add(record);
      for (const [ico, typed] of this.notesUnder('typed', space)) ledger.setTyped(Number(ico), typed);
      for (const [ico, picked] of this.notesUnder('organisations', space)) ledger.setPicked(Number(ico), picked);
    }
    return ledger;
  }

  /** Fetches from the pack what a view needs and does not have yet. */
  async ensure(space: string, need: PackNeed): Promise<void> {
    if (space === OWN_SPACE)
      await this.pack?.fetch(need, (piece) => this.ledgers.get(OWN_SPACE)?.add(piece, 'beneath'));
  }

  async commit(change: Change, rows?: UnstagedRows): Promise<void> {
    await this.store.commit(change, rows);
    this.absorb(change);
  }

  /** The change counts at once; the promise tells when it is stored. */
  commitAhead(change: Change, rows: UnstagedRows): Promise<void> {
    const saving = this.store.commit(change, rows);
    this.absorb(change);
    return saving;
  }

  /** Reads these notes again, after another tab changed them. */
  reloadNotes(keys: string[]): Promise<void> {
    return this.inTurn(async () => {
      const notes: Notes = new Map();
      for (const key of keys) notes.set(key, await this.storedNote(key));
      this.absorb({ notes });
    });
  }

  private storedNote(key: string): Promise<unknown> {
    return this.store.note(key).catch(() => this.notes.get(key));
  }

  /** Takes in a change that the store has, or is about to. */
  private absorb(change: Change): void {
    for (const missed of this.missedByReloads) missed.push(change);
    this.index(change);
  }

  private index(change: Change): void {
    const { add = [], remove = [], notes = new Map<string, unknown>() } = change;
    for (const { id, space } of this.records) if (remove.includes(id)) this.ledgers.delete(space);
    const kept = this.records.filter(({ id }) => !remove.includes(id) && !add.some((added) => added.id === id));
    // A record that is put back lies beneath those imported after it.
    for (const { importedAt, space } of add)
      if (importedAt < (kept.at(-1)?.importedAt ?? 0)) this.ledgers.delete(space);
    this.records = [...kept, ...add].sort((a, b) => a.importedAt - b.importedAt);
    for (const record of add) this.ledgers.get(record.space)?.add(record);
    for (const [key, note] of notes) {
      if (note === undefined) this.notes.delete(key);
      else this.notes.set(key, note);
      const [kind, space = '', ico] = key.split('/');
      const ledger = this.ledgers.get(space);
      if (kind === 'typed') ledger?.setTyped(Number(ico), note as TypedFigures | undefined);
      if (kind === 'rules') ledger?.forget();
      if (kind === 'organisations') ledger?.setPicked(Number(ico), note as PickedOrganisations | undefined);
    }
  }

  /** The change that empties one space, or all of them. */
  clearing(space?: string): Required<Omit<Change, 'add'>> {
    const within = (each: string) => space === undefined || each === space;
    return {
      remove: this.records.filter((record) => within(record.space)).map(({ id }) => id),
      notes: new Map([...this.notes.keys()].filter((key) => within(spaceOfNote(key))).map((key) => [key, undefined])),
    };
  }

  note<Kind extends NoteKind>(kind: Kind, space: string, ...path: (string | number)[]): NoteKinds[Kind] | undefined {
    return this.notes.get(noteKey(kind, space, ...path)) as NoteKinds[Kind] | undefined;
  }

  /** Notes below a path, each with the rest of its key, in the order of those: the same after a reload. */
  notesUnder<Kind extends NoteKind>(
    kind: Kind,
    space: string,
    ...path: (string | number)[]
  ): [string, NoteKinds[Kind]][] {
    const prefix = `${noteKey(kind, space, ...path)}/`;
    return [...this.notes]
      .filter(([key]) => key.startsWith(prefix))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, note]) => [key.slice(prefix.length), note as NoteKinds[Kind]]);
  }

  /** By their ids, in the order of those. */
  ruleSets(space = OWN_SPACE): [string, RuleSet][] {
    return this.notesUnder('rules', space).sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
  }

  setNote<Kind extends NoteKind>(
    kind: Kind,
    space: string,
    path: (string | number)[],
    note: NoteKinds[Kind] | undefined,
  ): Promise<void> {
    return this.editNote(kind, space, path, () => note);
  }

  /** Edits the note as storage has it now, so that no edit made meanwhile, here or in another tab, is overwritten. */
  editNote<Kind extends NoteKind>(
    kind: Kind,
    space: string,
    path: (string | number)[],
    edit: (note: NoteKinds[Kind] | undefined) => NoteKinds[Kind] | undefined,
  ): Promise<void> {
    const key = noteKey(kind, space, ...path);
    return this.inTurn(() =>
      this.store.whileEditing(async () => {
        const note = (await this.storedNote(key)) as NoteKinds[Kind] | undefined;
        await this.commit({ notes: new Map([[key, edit(note)]]) });
      }),
    );
  }

  /** A statement's rows are read from storage only when someone looks at them. */
  async rowsOf(entry: Entry): Promise<StatementRow[]> {
    const blocks = this.pack && isPacked(entry) ? [await this.pack.rowsOf(icoOf(entry))] : await this.blocksOf(entry);
    return rowsIn(blocks, entry, [cellOf(entry, Column.member)]);
  }

  /** What comparing budgets takes of one. Nothing where it lies in a pack that is too old to have digests. */
  async digestOf(entry: Entry): Promise<StatementRow[] | undefined> {
    if (!this.pack || !isPacked(entry))
      return digestOf(rowsIn(await this.blocksOf(entry), entry, [cellOf(entry, Column.member), DIGEST_MEMBER]));
    const block = await this.pack.digestsOf(icoOf(entry), yearOf(periodOfEntry(entry)));
    return block && rowsIn([block], entry, [DIGEST_MEMBER]);
  }

  /** Towns that are asked for together, and share a bucket, share its read. */
  private blocksOf(entry: Entry): Promise<Uint8Array[]> {
    const bucket = bucketOf(icoOf(entry));
    const key = `${entry.record.id} ${bucket}`;
    const read =
      this.blockReads.get(key) ??
      this.store
        .blocks(entry.record.id, bucket)
        .then((blocks) => blocks.map(({ bytes }) => bytes))
        .finally(() => this.blockReads.delete(key));
    this.blockReads.set(key, read);
    return read;
  }
}
