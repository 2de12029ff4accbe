/** Bytes that can be read any number of times without being held whole. */
export interface Source {
  name: string;
  size: number;
  chunks(): AsyncIterable<Uint8Array>;
  /** For formats that need random access. */
  blob(): Promise<Blob>;
}

export async function* chunksOf<Chunk = Uint8Array>(stream: ReadableStream<Chunk>): AsyncGenerator<Chunk> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

export const sourceOf = (blob: Blob, name: string): Source => ({
  name,
  size: blob.size,
  chunks: () => chunksOf(blob.stream()),
  blob: () => Promise.resolve(blob),
});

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

export const bytesOf = async (source: Source): Promise<Uint8Array> =>
  new Uint8Array(await (await source.blob()).arrayBuffer());
