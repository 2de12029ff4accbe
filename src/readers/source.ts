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

/** A source that is loaded whole, when first asked for. */
export function heldSource(name: string, size: number, load: () => Promise<Uint8Array>): Source {
  return {
    name,
    size,
    async *chunks() {
      yield await load();
    },
    read: async (start, end) => (await load()).subarray(start, end),
  };
}

export function sourceOf(blob: Blob, name: string): Source {
  const read = async (start: number, end: number) => new Uint8Array(await blob.slice(start, end).arrayBuffer());
  if (blob.size > SMALL_FILE) return { name, size: blob.size, chunks: () => chunksOf(blob.stream()), read };
  let whole: Promise<Uint8Array> | undefined;
  return heldSource(name, blob.size, () => (whole ??= read(0, blob.size)));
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
  return concat(parts);
}

/** A copy, since a library may keep or change it. */
export const bytesOf = async (source: Source): Promise<Uint8Array<ArrayBuffer>> =>
  new Uint8Array(await source.read(0, source.size));
