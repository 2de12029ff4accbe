import { BlobReader, configure, ZipReader, type FileEntry } from '@zip.js/zip.js/lib/zip-core-native.js';
import { checkLimit } from '../limits';
import { refusal, refusalFor } from '../refusal';
import { chunksOf, type Source } from '../source';
import { inflate } from './inflate';

// All reading already happens in a worker.
configure({ useWebWorkers: false });

const DEFLATE = 8;

const damaged = () =>
  refusal(
    'Archiv ZIP je neúplný nebo poškozený. Stáhněte jej znovu.',
    'The ZIP archive is cut short or damaged. Download it again.',
  );

export interface Member extends Source {
  /** Equal for two copies of one file. */
  signature: string;
}

/** For methods other than plain Deflate. */
async function* unpackByLibrary(entry: FileEntry): AsyncGenerator<Uint8Array> {
  let fail: (error: unknown) => void = () => undefined;
  const pipe = new TransformStream<Uint8Array, Uint8Array>({
    start: (controller) => void (fail = (error) => controller.error(error)),
  });
  const outcome = entry.getData(pipe.writable, { checkCrc32: true }).then(
    () => true,
    (error: unknown) => {
      fail(error);
      return false;
    },
  );
  yield* chunksOf(pipe.readable);
  if (!(await outcome)) throw damaged();
}

async function* unpack(archive: Blob, entry: FileEntry): AsyncGenerator<Uint8Array> {
  if (entry.encrypted)
    throw refusal(
      'Archiv je chráněn heslem. Rozbalte jej a vložte soubory z něj.',
      'The archive has a password. Unpack it and drop the files from it.',
    );
  const chunks = entry.compressionMethod === DEFLATE ? inflate(archive, entry) : unpackByLibrary(entry);
  let length = 0;
  try {
    for await (const chunk of chunks) {
      // The limits were checked against the declared size, so it must be true.
      if ((length += chunk.length) > entry.uncompressedSize) throw damaged();
      yield chunk;
    }
  } catch (error) {
    throw refusalFor(error, damaged());
  }
}

function memberOf(archive: Blob, entry: FileEntry): Member {
  return {
    name: entry.filename,
    size: entry.uncompressedSize,
    signature: `${entry.crc32} ${entry.uncompressedSize}`,
    chunks: () => unpack(archive, entry),
    async blob() {
      const parts: BlobPart[] = [];
      for await (const chunk of unpack(archive, entry)) parts.push(chunk as Uint8Array<ArrayBuffer>);
      return new Blob(parts);
    },
  };
}

export async function openZip(blob: Blob): Promise<Member[]> {
  const members: Member[] = [];
  try {
    for await (const entry of new ZipReader(new BlobReader(blob)).getEntriesGenerator()) {
      if (!entry.directory) checkLimit('archiveMembers', members.push(memberOf(blob, entry)));
    }
  } catch (error) {
    throw refusalFor(error, damaged());
  }
  return members;
}
