import type { RowBlock } from '@/statements/row-blocks';
import type { Store } from './store';

const MOST_BYTES_WAITING = 16_000_000;

/** Writes an import's rows while more are read. Blocks that arrive during a write go together in the next. */
export class Staging {
  private waiting: RowBlock[] = [];
  private writing: Promise<void> = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly importId: string,
  ) {}

  /** Holds the reader up only when storage falls far behind. */
  async add(blocks: RowBlock[]): Promise<void> {
    if (this.waiting.length === 0) {
      this.writing = this.writing.then(() => this.store.stage(this.importId, this.waiting.splice(0)));
      // A failure is reported by whoever waits next.
      this.writing.catch(() => undefined);
    }
    this.waiting.push(...blocks);
    if (this.waiting.reduce((total, { bytes }) => total + bytes.length, 0) > MOST_BYTES_WAITING) await this.writing;
  }

  finish(): Promise<void> {
    return this.writing;
  }
}
