// When to ask a server again, and when to give up.
import { basename } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { CachedFile } from './cached-file';
import { Failure, warn } from './options';
import { HttpError, transfer, type Download } from './transfer';

export interface Patience {
  /** Between any two requests. It doubles with each attempt that gets no further. */
  pauseMs: number;
  /** In a row that get no further. */
  attempts: number;
  stallMs: number;
  sleep(ms: number): Promise<unknown>;
  say(message: string): void;
}

export const PATIENCE: Patience = { pauseMs: 1000, attempts: 36, stallMs: 60_000, sleep: setTimeout, say: warn };

/** In pauses. */
const LONGEST_BACKOFF = 30;
const LONGEST_RETRY_AFTER_MS = 60 * 60_000;
/** A server that says no is unlikely to change its mind. */
const ATTEMPTS_WHEN_REFUSED = 4;
/** With this many files given up in a row the server is down, and trying the rest would take hours. */
const MOST_GIVEN_UP = 3;

const isRefusal = (error: Error) =>
  error instanceof HttpError && error.status < 500 && ![408, 429].includes(error.status);

/** `fetch` keeps the network's errors in `cause`, so one with its own system call is the disk's. */
const isLocal = (error: Error) => 'syscall' in error;

const causeOf = (error: Error) => (error.cause instanceof Error && error.cause.message) || error.message;

/** Fetches files from one server, one at a time. The cache never takes a partial file or an HTML page for a whole one. */
export class Downloader {
  private readonly patience: Patience;
  private nextPauseMs = 0;
  private givenUp = 0;

  constructor(patience: Partial<Patience> = {}) {
    this.patience = { ...PATIENCE, ...patience };
  }

  /** Fetches a file unless the cached copy's ETag still holds. Throws a `Failure` when it gives up. */
  async download(url: string, path: string): Promise<Download> {
    if (this.givenUp >= MOST_GIVEN_UP) throw new Failure('not tried, as the server is failing');
    try {
      const outcome = await this.persist(url, new CachedFile(path));
      this.givenUp = 0;
      return outcome;
    } catch (error) {
      this.givenUp++;
      throw error;
    }
  }

  private async persist(url: string, file: CachedFile): Promise<Download> {
    const { pauseMs, attempts, say } = this.patience;
    let furthest = await file.partSize();
    let fruitless = 0;
    for (let tried = 1; ; tried++) {
      const outcome = await this.attempt(url, file);
      if (!(outcome instanceof Error)) return outcome;

      // Bytes that had come once already are no progress, or a server that always starts over would never be given up.
      const size = await file.partSize();
      fruitless = size > furthest ? 0 : fruitless + 1;
      furthest = Math.max(furthest, size);

      const askedMs = outcome instanceof HttpError ? outcome.waitMs : 0;
      if (askedMs > LONGEST_RETRY_AFTER_MS) {
        this.givenUp = MOST_GIVEN_UP;
        throw new Failure(`the server asks to be left alone for ${Math.round(askedMs / 60_000)} minutes`);
      }
      const most = isRefusal(outcome) ? Math.min(attempts, ATTEMPTS_WHEN_REFUSED) : attempts;
      this.nextPauseMs = Math.max(askedMs, pauseMs * Math.min(2 ** fruitless, LONGEST_BACKOFF));
      if (fruitless >= most)
        throw new Failure(`gave up after ${tried} ${tried === 1 ? 'attempt' : 'attempts'} (${causeOf(outcome)})`);
      const held = size > 0 ? ` at ${(size / 2 ** 20).toFixed(1)} MB` : '';
      say(
        `${basename(file.path)}: ${causeOf(outcome)}${held}; trying again in ${Math.ceil(this.nextPauseMs / 1000)} s`,
      );
    }
  }

  private async attempt(url: string, file: CachedFile): Promise<Download | Error> {
    const { pauseMs, stallMs, sleep } = this.patience;
    if (this.nextPauseMs > 0) await sleep(this.nextPauseMs);
    this.nextPauseMs = pauseMs;
    return transfer(url, file, stallMs).catch((error: Error) => {
      if (isLocal(error)) throw error;
      return error;
    });
  }
}
