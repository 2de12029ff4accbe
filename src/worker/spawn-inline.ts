import InlineWorker from './worker?worker&inline';

/** Takes the place of `spawn.ts` in the single-file build: a page on `file://` gets no module worker. */
export const spawnWorker = (): Worker => new InlineWorker();
