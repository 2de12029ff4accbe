import { chunksOf, type Deflated, type Source } from '../source';

const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);
const READ = 1 << 20;
/** Each piece is inflated whole before any of it is read, so its size bounds the memory taken. */
export const PIECE = 65_536;

/** Dressed as gzip, a ZIP member has its checksum and size checked by whatever inflates it. */
export async function* asGzip(
  archive: Pick<Source, 'read'>,
  { start, end, crc32, size }: Deflated,
  pieceSize = PIECE,
): AsyncGenerator<Uint8Array> {
  const readAt = (from: number) => archive.read(from, Math.min(end, from + READ));
  yield GZIP_HEADER;
  let next = readAt(start);
  for (let from = start; from < end; from += READ) {
    const chunk = await next;
    if (from + READ < end) next = readAt(from + READ);
    // It fails when it is awaited, if it ever is.
    next.catch(() => undefined);
    for (let at = 0; at < chunk.length; at += pieceSize) yield chunk.subarray(at, at + pieceSize);
  }
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, crc32, true);
  trailer.setUint32(4, size, true);
  yield new Uint8Array(trailer.buffer);
}

/** The platform's output is read as it comes; the ZIP library would copy every byte once more. */
export function inflate(archive: Pick<Source, 'read'>, member: Deflated): AsyncIterable<Uint8Array> {
  const pieces = asGzip(archive, member);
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
