import { configure, Reader, ZipReader, type FileEntry } from '@zip.js/zip.js/lib/zip-core-native.js';
import { checkLimit } from '../limits';
import { refusal, refusalFor } from '../refusal';
import { chunksOf, concat, heldSource, type Deflated, type Source } from '../source';
import { inflate } from './inflate';

// All reading already happens in a worker.
configure({ useWebWorkers: false });

const DEFLATE = 8;
const LOCAL_HEADER = { size: 30, nameLengthAt: 26, extraLengthAt: 28 };
/** Up to this size a member is inflated once and held, though its head is read apart from the rest. */
const SMALL_MEMBER = 1 << 21;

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

async function deflatedIn(archive: Source, entry: FileEntry): Promise<Deflated> {
  const { size, nameLengthAt, extraLengthAt } = LOCAL_HEADER;
  const header = new DataView(new Uint8Array(await archive.read(entry.offset, entry.offset + size)).buffer);
  const start = entry.offset + size + header.getUint16(nameLengthAt, true) + header.getUint16(extraLengthAt, true);
  return { start, end: start + entry.compressedSize, crc32: entry.crc32 ?? 0, size: entry.uncompressedSize };
}

async function chunksOfEntry(archive: Source, entry: FileEntry): Promise<AsyncIterable<Uint8Array>> {
  if (entry.compressionMethod !== DEFLATE) return unpackByLibrary(entry);
  const member = await deflatedIn(archive, entry);
  return archive.inflate?.(member) ?? inflate(archive, member);
}

async function* unpack(archive: Source, entry: FileEntry): AsyncGenerator<Uint8Array> {
  if (entry.encrypted)
    throw refusal(
      'Archiv je chráněn heslem. Rozbalte jej a vložte soubory z něj.',
      'The archive has a password. Unpack it and drop the files from it.',
    );
  let length = 0;
  try {
    for await (const chunk of await chunksOfEntry(archive, entry)) {
      // The limits were checked against the declared size, so it must be true.
      if ((length += chunk.length) > entry.uncompressedSize) throw damaged();
      yield chunk;
    }
  } catch (error) {
    throw refusalFor(error, damaged());
  }
}

async function unpackWhole(archive: Source, entry: FileEntry): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for await (const chunk of unpack(archive, entry)) parts.push(chunk);
  return concat(parts);
}

/** Only the member that was last read whole stays in memory. */
function membersOf(archive: Source): (entry: FileEntry) => Member {
  let last: { entry: FileEntry; bytes: Promise<Uint8Array> } | undefined;
  return (entry) => {
    const { filename, uncompressedSize: size } = entry;
    const load = () => {
      if (last?.entry !== entry) last = { entry, bytes: unpackWhole(archive, entry) };
      return last.bytes;
    };
    const held = { ...heldSource(filename, size, load), signature: `${entry.crc32} ${size}` };
    async function* chunks() {
      // A damaged member is streamed too, so that its head can show that we do not need the rest.
      const isHeld = size <= SMALL_MEMBER && (await load().then(Boolean, () => false));
      yield* isHeld ? held.chunks() : unpack(archive, entry);
    }
    return { ...held, chunks };
  };
}

class SourceReader extends Reader<Source> {
  constructor(private readonly source: Source) {
    super(source);
    this.size = source.size;
  }

  /** A copy, as the library takes each array for the whole of its buffer. */
  override async readUint8Array(start: number, length: number): Promise<Uint8Array<ArrayBuffer>> {
    return new Uint8Array(await this.source.read(start, start + length));
  }
}

export async function openZip(archive: Source): Promise<Member[]> {
  const members: Member[] = [];
  const memberOf = membersOf(archive);
  try {
    for await (const entry of new ZipReader(new SourceReader(archive)).getEntriesGenerator()) {
      if (!entry.directory) checkLimit('archiveMembers', members.push(memberOf(entry)));
    }
  } catch (error) {
    throw refusalFor(error, damaged());
  }
  return members;
}
