import type { Change, Contents } from './store';

/** Changes that storage refused, oldest first. None depends on another, so each can be saved when it fits. */
export class Backlog {
  changes: Required<Change>[] = [];

  add({ add = [], remove = [], notes = new Map() }: Change): void {
    this.changes.push({ add, remove, notes: new Map(notes) });
    this.dropEmpty();
  }

  settle(change: Change): void {
    this.changes = this.changes.filter((each) => each !== change);
  }

  /** Forgets whatever a newer change says anew. */
  supersede({ add = [], remove = [], notes = new Map() }: Change): void {
    const touched = [...remove, ...add.map(({ id }) => id)];
    for (const change of this.changes) {
      change.add = change.add.filter(({ id }) => !touched.includes(id));
      change.remove = change.remove.filter((id) => !touched.includes(id));
      for (const key of notes.keys()) change.notes.delete(key);
    }
    this.dropEmpty();
  }

  withNote(key: string): Required<Change> | undefined {
    return this.changes.find(({ notes }) => notes.has(key));
  }

  over({ records, notes }: Contents): Contents {
    const added = this.changes.flatMap(({ add }) => add);
    const outdated = [...this.changes.flatMap(({ remove }) => remove), ...added.map(({ id }) => id)];
    return {
      records: [...records.filter(({ id }) => !outdated.includes(id)), ...added],
      notes: new Map([...notes, ...this.changes.flatMap((change) => [...change.notes])]),
    };
  }

  private dropEmpty(): void {
    this.changes = this.changes.filter(({ add, remove, notes }) => add.length + remove.length + notes.size > 0);
  }
}
