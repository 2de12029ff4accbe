// A helper thread: it inflates a large member while the worker reads what has come.
import { expose, proxy, transfer } from 'comlink';
import { inflate } from '@/readers/archive/inflate';
import { sourceOf, type Deflated } from '@/readers/source';
import { oneAtATime } from '@/storage/in-turn';

const BATCH = 1 << 20;

function open(archive: Blob, member: Deflated) {
  const chunks = inflate(sourceOf(archive, ''), member)[Symbol.asyncIterator]();
  const inTurn = oneAtATime();
  /** Empty at the end. */
  async function nextBatch(): Promise<Uint8Array[]> {
    const batch: Uint8Array[] = [];
    for (let size = 0; size < BATCH;) {
      const step = await chunks.next();
      if (step.done) break;
      batch.push(step.value);
      size += step.value.length;
    }
    return transfer(batch, [...new Set(batch.map(({ buffer }) => buffer))]);
  }
  return proxy({ next: () => inTurn(nextBatch), close: () => inTurn(async () => void (await chunks.return?.())) });
}

export type Inflater = typeof open;

expose(open);
postMessage('started');
