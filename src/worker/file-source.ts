import { releaseProxy, wrap, type Remote } from 'comlink';
import { inflate } from '@/readers/archive/inflate';
import { sourceOf, type Deflated, type Source } from '@/readers/source';
import type { Inflater } from './inflater';

const LARGE_MEMBER = 8 << 20;
const BATCHES_AHEAD = 3;

/** Absent until it has started, and wherever it cannot: the work is then done here. */
let inflater: Remote<Inflater> | undefined;
let isStarted = false;

export function startInflater(): void {
  if (isStarted || import.meta.env.MODE === 'single' || !globalThis.Worker || navigator.hardwareConcurrency < 2) return;
  isStarted = true;
  const thread = new Worker(new URL('./inflater.ts', import.meta.url), { type: 'module' });
  thread.addEventListener('error', (event) => event.preventDefault());
  thread.addEventListener('message', () => (inflater = wrap<Inflater>(thread)), { once: true });
}

async function* inflatedBy(open: Remote<Inflater>, archive: Blob, member: Deflated): AsyncGenerator<Uint8Array> {
  const job = await open(archive, member);
  const ask = () => {
    const batch = job.next();
    // It fails when it is awaited, if it ever is.
    batch.catch(() => undefined);
    return batch;
  };
  // Often only the head is wanted, so the helper runs ahead from the second batch on.
  const ahead = [ask()];
  try {
    for (let batch = await ahead.shift(); batch?.length; batch = await ahead.shift()) {
      yield* batch.slice(0, 2);
      while (ahead.length < BATCHES_AHEAD) ahead.push(ask());
      yield* batch.slice(2);
    }
  } finally {
    void job.close().finally(() => job[releaseProxy]());
  }
}

export function fileSource(file: File): Source {
  const source = sourceOf(file, file.name);
  return {
    ...source,
    inflate: (member) =>
      inflater && member.size > LARGE_MEMBER ? inflatedBy(inflater, file, member) : inflate(source, member),
  };
}
