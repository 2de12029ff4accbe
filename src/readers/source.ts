/** Where a member's compressed bytes lie in its archive, and what they must inflate to. */
export interface Deflated {
  start: number;
  end: number;
  crc32: number;
  size: number;
}

/** Bytes that can be read any number of times without being held whole. Readers leave them as they are. */
export interface Source {
  name: string;
  size: number;
  chunks(): AsyncIterable<Uint8Array>;
  /** For formats that need random access. */
  read(start: number, end: number): Promise<Uint8Array>;
  /** Inflates a large member on another core, where the platform has a way to. */
  inflate?(member: Deflated): AsyncIterable<Uint8Array>;
}

export async function* chunksOf<Chunk = Uint8Array>(stream: ReadableStream<Chunk>): AsyncGenerator<Chunk> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** Each read of a file is a round trip to the browser, which for a small one costs more than all the rest. */
const SMALL_FILE = 262_144;

const HELD_CHUNK = 262_144;

/** A source that is loaded whole, when first asked for. */
export function heldSource(name: string, size: number, load: () => Promise<Uint8Array>): Source {
  return {
    name,
    size,
    async *chunks() {
      const bytes = await load();
      for (let at = 0; at < bytes.length; at += HELD_CHUNK) yield bytes.subarray(at, at + HELD_CHUNK);
    },
    read: async (start, end) => (await load()).subarray(start, end),
  };
}

/** For one that will be gone through several times. */
export function readOnce({ name, size, read }: Pick<Source, 'name' | 'size' | 'read'>): Source {
  let whole: Promise<Uint8Array> | undefined;
  return heldSource(name, size, () => (whole ??= read(0, size)));
}

export function sourceOf(blob: Blob, name: string): Source {
  const read = async (start: number, end: number) => new Uint8Array(await blob.slice(start, end).arrayBuffer());
  const source = { name, size: blob.size, chunks: () => chunksOf(blob.stream()), read };
  return blob.size > SMALL_FILE ? source : readOnce(source);
}

export function concat(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

const HEAD_SIZE = 65_536;

/** Enough of the beginning to tell the format. */
export async function headOf(source: Source): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of source.chunks()) {
    parts.push(chunk.subarray(0, HEAD_SIZE - length));
    if ((length += chunk.length) >= HEAD_SIZE) break;
  }
  return parts.length === 1 ? parts[0]! : concat(parts);
}

/** A copy, since a library may keep or change it. */
export const bytesOf = async (source: Source): Promise<Uint8Array<ArrayBuffer>> =>
  new Uint8Array(await source.read(0, source.size));
