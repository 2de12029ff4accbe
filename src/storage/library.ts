import { cellOf, Ledger, periodOfEntry, type Entry, type TypedFigures } from '@/figures/ledger';
import type { Ico } from '@/statements/identity';
import { Column, OWN_SPACE, type ImportRecord } from '@/statements/import-record';
import type { StatementRow } from '@/statements/model';
import { bucketOf, decodeRuns } from '@/statements/row-blocks';
import { noteKey, spaceOfNote, type NoteKind, type NoteKinds } from './notes';
import { PACK_ID } from './pack/layout';
import type { PackClient, PackNeed } from './pack/pack-client';
import type { Change, Notes, Store } from './store';

/** All the data there is: what the store holds, over the site's pack if it has one, indexed by space. */
export class Library {
  records: ImportRecord[] = [];
  notes: Notes = new Map();
  /** For telling other tabs. */
  onCommit?: (change: Change) => void;
  private readonly ledgers = new Map<string, Ledger>();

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
    const { records, notes } = await this.store.load();
    this.records = records.sort((a, b) => a.importedAt - b.importedAt);
    this.notes = new Map([...notes].filter(([, note]) => note !== undefined));
    this.ledgers.clear();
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
    }
    return ledger;
  }

  /** Fetches from the pack what a view needs and does not have yet. */
  async ensure(space: string, need: PackNeed): Promise<void> {
    if (space === OWN_SPACE)
      await this.pack?.fetch(need, (piece) => this.ledgers.get(OWN_SPACE)?.add(piece, 'beneath'));
  }

  async commit(change: Change): Promise<void> {
    await this.store.commit(change);
    this.absorb(change);
    if (!this.store.trouble || !change.notes) this.onCommit?.(change);
  }

  /** Takes in a change that the store already has. */
  absorb(change: Change): void {
    const { add = [], remove = [], notes = new Map<string, unknown>() } = change;
    for (const { id, space } of this.records) if (remove.includes(id)) this.ledgers.delete(space);
    this.records = [
      ...this.records.filter(({ id }) => !remove.includes(id) && !add.some((added) => added.id === id)),
      ...add,
    ];
    for (const record of add) this.ledgers.get(record.space)?.add(record);
    for (const [key, note] of notes) {
      if (note === undefined) this.notes.delete(key);
      else this.notes.set(key, note);
      if (key.startsWith('typed/'))
        this.ledgers.get(spaceOfNote(key))?.setTyped(Number(key.split('/')[2]), note as TypedFigures | undefined);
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

  /** Notes below a path, each with the rest of its key. */
  notesUnder<Kind extends NoteKind>(
    kind: Kind,
    space: string,
    ...path: (string | number)[]
  ): [string, NoteKinds[Kind]][] {
    const prefix = `${noteKey(kind, space, ...path)}/`;
    return [...this.notes]
      .filter(([key]) => key.startsWith(prefix))
      .map(([key, note]) => [key.slice(prefix.length), note as NoteKinds[Kind]]);
  }

  setNote<Kind extends NoteKind>(
    kind: Kind,
    space: string,
    path: (string | number)[],
    note: NoteKinds[Kind] | undefined,
  ): Promise<void> {
    return this.commit({ notes: new Map([[noteKey(kind, space, ...path), note]]) });
  }

  /** A statement's rows are read from storage only when someone looks at them. */
  async rowsOf(entry: Entry): Promise<StatementRow[]> {
    const [ico, period, member]: [Ico, number, number] = [
      cellOf(entry, Column.ico),
      periodOfEntry(entry),
      cellOf(entry, Column.member),
    ];
    const blocks =
      entry.record.id === PACK_ID && this.pack
        ? [await this.pack.rowsOf(ico)]
        : (await this.store.blocks(entry.record.id, bucketOf(ico))).map(({ bytes }) => bytes);
    return blocks
      .flatMap((bytes) =>
        decodeRuns(
          bytes,
          (key) => key.ico === ico && key.period === period && key.member === member && key.kind === entry.table.kind,
        ),
      )
      .flatMap((run) => run.rows);
  }
}
