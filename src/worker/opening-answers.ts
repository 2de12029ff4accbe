// A whole country takes a second to load, and the page opens on the same town as last time. So the answers that make
// that first screen are kept, with a stamp of all that they were worked out from, and given again while it loads.
import { openDB, type IDBPDatabase } from 'idb';
import type { Library } from '@/storage/library';
import type { Outline } from '@/storage/store';
import { answerKey } from './api-proxy';

const DATABASE = 'kondice-opening';
const STORE = 'answers';
const KEY = 'last';
const OPENING_CALLS = ['session.ownTown', 'town.townHeader', 'town.overview'];
/** With fewer, the data loads as soon as the answers would. */
const FEWEST_TOWNS = 500;
const WRITE_AFTER_MS = 200;

export type Answers = Map<string, unknown>;

interface Kept {
  stamp: string;
  answers: Answers;
}

/** `edition` names the app's code and the site's data. */
function stampOf({ ids, notes }: Outline, edition: string): string {
  const byKey = [...notes].sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify([edition, new Date().toDateString(), [...ids].sort(), byKey]);
}

/** It is no record of anything, so a failure only means that the page waits for the data. */
async function inDatabase<Value>(step: (database: IDBPDatabase) => Promise<Value>): Promise<Value | undefined> {
  try {
    const database = await openDB(DATABASE, 1, { upgrade: (created) => void created.createObjectStore(STORE) });
    return await step(database).finally(() => database.close());
  } catch {
    return undefined;
  }
}

export async function keptAnswers(outline: Outline, edition: string): Promise<Kept | undefined> {
  const kept = await inDatabase((database) => database.get(STORE, KEY) as Promise<Kept | undefined>);
  return kept?.stamp === stampOf(outline, edition) ? kept : undefined;
}

export class AnswerKeeper {
  private writing: ReturnType<typeof setTimeout> | undefined;

  /** `kept` comes with its own stamp, since another tab may have changed the data while it loaded. */
  constructor(
    private readonly library: Library,
    private readonly edition: string,
    private kept: Kept = { stamp: '', answers: new Map() },
  ) {}

  /** Keeps the latest answer to each opening call, unless the data changed meanwhile. */
  async watch(group: string, name: string, args: unknown[], answering: () => Promise<unknown>): Promise<unknown> {
    if (!OPENING_CALLS.includes(`${group}.${name}`)) return answering();
    const stamp = this.stamp();
    const answer = await answering();
    if (stamp !== this.stamp() || this.library.ledger().towns().length < FEWEST_TOWNS) return answer;
    const sameCall = JSON.stringify([group, name]).slice(0, -1);
    const others = stamp === this.kept.stamp ? [...this.kept.answers].filter(([key]) => !key.startsWith(sameCall)) : [];
    this.kept = { stamp, answers: new Map([...others, [answerKey(group, name, args), answer]]) };
    clearTimeout(this.writing);
    this.writing = setTimeout(() => void inDatabase((database) => database.put(STORE, this.kept, KEY)), WRITE_AFTER_MS);
    return answer;
  }

  /** What the user removes must not live on here. */
  forget(): void {
    clearTimeout(this.writing);
    void inDatabase((database) => database.clear(STORE));
  }

  private stamp(): string {
    const { records, notes } = this.library;
    return stampOf({ ids: records.map(({ id }) => id), notes }, this.edition);
  }
}
