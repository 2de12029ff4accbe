import { ExplainedError } from '@/i18n/cause';
import { text, type Text } from '@/i18n/text';
import type { Call } from './api';

/** One run of the worker. */
export interface Thread {
  call: Call;
  ping(): Promise<void>;
  terminate(): void;
}

export interface ThreadEvents {
  onDeath(): void;
  onFailedStart(cause: Text): void;
}

export interface Supervision {
  spawn(events: ThreadEvents): Thread;
  /** A restart would lose something. */
  holdsUnsaved(): boolean;
  onRestart(): void;
}

interface Pending {
  group: string;
  name: string;
  args: unknown[];
  restarts: number;
  resolve(answer: unknown): void;
  reject(error: unknown): void;
}

export class WorkerStopped extends ExplainedError {
  override name = 'WorkerStopped';

  constructor() {
    super(
      text(
        'Prohlížeč výpočet opakovaně zastavil, nejspíš pro nedostatek paměti. Zavřete jiné karty a zkuste to znovu.',
        'The browser stopped the work more than once, most likely for want of memory. Close other tabs and try again.',
      ),
    );
  }
}

const MOST_RESTARTS = 2;
/** Seconds of silence after which a worker is taken for dead. They are counted in ticks, which a sleeping laptop skips. */
const PATIENCE = { cancelling: 2, usual: 10, cancellingWithUnsaved: 30, longWork: 120 };

const isImport = ({ name }: Pending) => name === 'importFiles';
const isCancel = ({ name }: Pending) => name === 'cancelImport';
/** A library may read a large file in one go, answering nothing meanwhile. */
const isLongWork = ({ group, name }: Pending) => group === 'files' && name !== 'loadReaders';

/** Keeps a worker running. When one dies, the next is sent every call that was not answered, in order. */
export class Supervisor {
  private thread: Thread | undefined;
  private readonly pending = new Set<Pending>();
  private ticking: ReturnType<typeof setInterval> | undefined;
  private silence = 0;
  private hasAnswered = false;
  private silentDeaths = 0;

  constructor(private readonly supervision: Supervision) {
    this.start();
  }

  readonly call: Call = (group, name, ...args) =>
    new Promise((resolve, reject) => {
      const pending = { group, name, args, restarts: 0, resolve, reject };
      this.pending.add(pending);
      this.ticking ??= setInterval(() => this.tick(), 1000);
      this.send(pending);
    });

  private start(): Thread {
    const thread: Thread = this.supervision.spawn({
      onDeath: () => thread === this.thread && this.restart(),
      onFailedStart: (cause) => thread === this.thread && this.giveUp(cause),
    });
    this.thread = thread;
    this.hasAnswered = false;
    this.silence = 0;
    this.listen(thread);
    return thread;
  }

  private send(pending: Pending): void {
    const thread = this.thread ?? this.start();
    thread
      .call(pending.group, pending.name, ...pending.args)
      .then(pending.resolve, pending.reject)
      .finally(() => this.pending.delete(pending));
  }

  private listen(thread: Thread): void {
    void thread.ping().then(() => {
      this.silence = 0;
      this.hasAnswered = true;
    });
  }

  private tick(): void {
    if (this.pending.size === 0 || !this.thread) {
      clearInterval(this.ticking);
      this.ticking = undefined;
      this.silence = 0;
    } else if (++this.silence <= this.patience()) this.listen(this.thread);
    else {
      this.silentDeaths++;
      this.restart();
    }
  }

  private patience(): number {
    const pending = [...this.pending];
    const holdsUnsaved = this.supervision.holdsUnsaved();
    if (!this.hasAnswered) return PATIENCE.longWork;
    if (pending.some(isCancel)) return holdsUnsaved ? PATIENCE.cancellingWithUnsaved : PATIENCE.cancelling;
    if (holdsUnsaved || pending.some(isLongWork)) return PATIENCE.longWork;
    // It may only have been slow.
    return Math.min(PATIENCE.longWork, PATIENCE.usual * 2 ** this.silentDeaths);
  }

  private restart(): void {
    this.thread?.terminate();
    this.thread = undefined;
    for (const pending of [...this.pending]) {
      // Whoever asked for an import knows which of its files are done.
      if (!isImport(pending) && ++pending.restarts <= MOST_RESTARTS) this.send(pending);
      else this.fail(pending, new WorkerStopped());
    }
    this.supervision.onRestart();
  }

  /** The next call tries a new worker. */
  private giveUp(cause: Text): void {
    this.thread?.terminate();
    this.thread = undefined;
    for (const pending of this.pending) this.fail(pending, new ExplainedError(cause));
  }

  private fail(pending: Pending, error: Error): void {
    this.pending.delete(pending);
    pending.reject(error);
  }
}
