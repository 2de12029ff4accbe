import type { RowBlock } from '@/statements/row-blocks';
import type { Store, UnstagedRows } from './store';

const MOST_BYTES_WAITING = 16_000_000;
/** One town's rows are written with their record, in one transaction. */
const FEW_BYTES = 100_000;

const sizeOf = (blocks: RowBlock[]) => blocks.reduce((total, { bytes }) => total + bytes.length, 0);

/** Writes an import's rows while more are read. Blocks that arrive during a write go together in the next. */
export class Staging {
  private waiting: RowBlock[] = [];
  private writing: Promise<void> | undefined;
  private isWriteDue = false;

  constructor(
    private readonly store: Store,
    private readonly importId: string,
  ) {}

  /** Holds the reader up only when storage falls far behind. */
  async add(blocks: RowBlock[]): Promise<void> {
    this.waiting.push(...blocks);
    const size = sizeOf(this.waiting);
    if (!this.isWriteDue && (this.writing || size > FEW_BYTES)) {
      this.isWriteDue = true;
      this.writing = Promise.resolve(this.writing).then(() => this.write());
      // A failure is reported by whoever waits next.
      this.writing.catch(() => undefined);
    }
    if (size > MOST_BYTES_WAITING) await this.writing;
  }

  async finish(): Promise<void> {
    await this.writing;
  }

  /** After `finish`: all the rows, where they were too few to stage. */
  get unstaged(): UnstagedRows {
    return new Map(this.writing || this.waiting.length === 0 ? [] : [[this.importId, this.waiting]]);
  }

  private write(): Promise<void> {
    this.isWriteDue = false;
    return this.store.stage(this.importId, this.waiting.splice(0));
  }
}
