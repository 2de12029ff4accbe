import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { PassThrough, pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { asGzip } from '@/readers/archive/inflate';
import type { Deflated, Source } from '@/readers/source';

const CHUNK = 1 << 20;
/** How far zlib, on its own thread, may run ahead of the reader. */
const CHUNKS_AHEAD = 4;

async function readRange(path: string, start: number, end: number): Promise<Uint8Array> {
  const file = await open(path);
  const { buffer, bytesRead } = await file
    .read(new Uint8Array(end - start), 0, end - start, start)
    .finally(() => file.close());
  return buffer.subarray(0, bytesRead);
}

/** Node's `DecompressionStream` hands over 16 kB at a time, and takes twice as long. */
async function* inflateByZlib(archive: Pick<Source, 'read'>, member: Deflated): AsyncGenerator<Uint8Array> {
  // Queued as objects, since a stream of bytes would join what waits into one more copy.
  const queue = new PassThrough({ objectMode: true, highWaterMark: CHUNKS_AHEAD });
  // A failure ends the loop below as well.
  const inflated = pipeline(asGzip(archive, member, CHUNK), createGunzip({ chunkSize: CHUNK }), queue, () => undefined);
  for await (const { buffer, byteOffset, length } of inflated as AsyncIterable<Buffer>)
    yield new Uint8Array(buffer, byteOffset, length);
}

/** Named without its folder, because names end up in packs that get published. */
export function fileSource(path: string, size: number): Source {
  const read = (start: number, end: number) => readRange(path, start, Math.max(start, Math.min(end, size)));
  return {
    name: basename(path),
    size,
    chunks: () => createReadStream(path, { highWaterMark: CHUNK }),
    read,
    inflate: (member) => inflateByZlib({ read }, member),
  };
}
