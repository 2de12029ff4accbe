import type { FileEntry } from '@zip.js/zip.js/lib/zip-core-native.js';
import { chunksOf } from '../source';

const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);
const LOCAL_HEADER = { size: 30, nameLengthAt: 26, extraLengthAt: 28 };
/** Each piece is inflated whole before any of it is read, so its size bounds the memory taken. */
const PIECE = 65_536;

async function* asGzip(archive: Blob, entry: FileEntry): AsyncGenerator<Uint8Array> {
  const { size, nameLengthAt, extraLengthAt } = LOCAL_HEADER;
  const header = new DataView(await archive.slice(entry.offset, entry.offset + size).arrayBuffer());
  const start = entry.offset + size + header.getUint16(nameLengthAt, true) + header.getUint16(extraLengthAt, true);
  yield GZIP_HEADER;
  for await (const chunk of chunksOf(archive.slice(start, start + entry.compressedSize).stream()))
    for (let at = 0; at < chunk.length; at += PIECE) yield chunk.subarray(at, at + PIECE);
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, entry.crc32 ?? 0, true);
  trailer.setUint32(4, entry.uncompressedSize, true);
  yield new Uint8Array(trailer.buffer);
}

/**
 * Inflates a ZIP member, and fails on a wrong checksum or size. Dressed as gzip, the platform checks both,
 * and its output is read as it comes; the ZIP library would copy every byte once more.
 */
export function inflate(archive: Blob, entry: FileEntry): AsyncIterable<Uint8Array> {
  const pieces = asGzip(archive, entry);
  const gzip = new ReadableStream<BufferSource>({
    async pull(controller) {
      const step = await pieces.next();
      if (step.done) controller.close();
      else controller.enqueue(step.value as BufferSource);
    },
    cancel: async () => void (await pieces.return(undefined)),
  });
  return chunksOf(gzip.pipeThrough(new DecompressionStream('gzip')));
}
