// One request for a file, which goes on from where the last one broke off.
import { open } from 'node:fs/promises';
import type { CachedFile, Part } from './cached-file';

/** `html` is how MONITOR answers for some paths that it does not have. */
export type Download = 'downloaded' | 'unchanged' | 'missing' | 'html';

export class HttpError extends Error {
  readonly status: number;
  /** How long the server asks to be left alone. */
  readonly waitMs: number;

  constructor({ status, headers }: Response) {
    super(`HTTP ${status}`);
    this.status = status;
    const asked = headers.get('retry-after') ?? '';
    const waitMs = /^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now();
    this.waitMs = waitMs > 0 ? waitMs : 0;
  }
}

/** `fetch` decodes such a body, so what is stored no longer lines up with the server's lengths and ranges. */
const isEncoded = ({ headers }: Response) => (headers.get('content-encoding') ?? 'identity') !== 'identity';

/** Only a strong ETag promises the same bytes. MONITOR's Last-Modified is no guide. */
function resumableBy(response: Response): string {
  const etag = response.headers.get('etag') ?? '';
  return isEncoded(response) || etag.startsWith('W/') ? '' : etag;
}

/** The file's whole length, if the answer goes on from this very part. A server may heed Range and not If-Range. */
function lengthIfContinues(response: Response, part: Part | undefined): number | undefined {
  const [, start, length] = /^bytes (\d+)-\d+\/(\d+)$/.exec(response.headers.get('content-range') ?? '') ?? [];
  const continues = part && resumableBy(response) === part.etag && Number(start) === part.size;
  return continues ? Number(length) : undefined;
}

/** Readies the part for the answer's body, and gives the length that it should reach, where that is known. */
async function readyPart(response: Response, file: CachedFile, part: Part | undefined): Promise<number | undefined> {
  if (response.status === 200) {
    await file.startPart(resumableBy(response));
    const length = response.headers.get('content-length');
    return length === null || isEncoded(response) ? undefined : Number(length);
  }
  if (response.status !== 206 && response.status !== 416) throw new HttpError(response);
  const length = response.status === 206 ? lengthIfContinues(response, part) : undefined;
  if (length !== undefined) return length;
  await file.dropPart();
  throw new Error('the server could not go on from the part that had come');
}

async function append({ body }: Response, path: string, onBytes: () => void): Promise<void> {
  const handle = await open(path, 'a');
  try {
    for await (const chunk of body ?? []) {
      onBytes();
      await handle.appendFile(chunk);
    }
  } finally {
    await handle.close();
  }
}

async function exchange(url: string, file: CachedFile, signal: AbortSignal, onBytes: () => void): Promise<Download> {
  const etag = await file.etag();
  const part = await file.part();
  const headers = {
    'Accept-Encoding': 'identity',
    ...(etag && { 'If-None-Match': etag }),
    ...(part && { Range: `bytes=${part.size}-`, 'If-Range': part.etag }),
  };
  const response = await fetch(url, { headers, signal });
  onBytes();
  if (response.status === 404 || response.status === 410) return 'missing';
  if (response.status === 304 && etag) {
    await file.dropPart();
    return 'unchanged';
  }

  const length = await readyPart(response, file, part);
  await append(response, file.partPath, onBytes);
  const size = await file.partSize();
  if (length !== undefined && size !== length) throw new Error(`${size} of ${length} bytes came`);
  if (await file.isPartHtml()) {
    await file.dropPart();
    return 'html';
  }
  await file.finishPart(response.headers.get('etag') ?? '');
  return 'downloaded';
}

/** Throws unless the matter is settled. A slow line may take as long as it needs, but not fall silent for `stallMs`. */
export async function transfer(url: string, file: CachedFile, stallMs: number): Promise<Download> {
  const connection = new AbortController();
  const silence = setTimeout(() => connection.abort(new Error('the connection stalled')), stallMs);
  try {
    return await exchange(url, file, connection.signal, () => silence.refresh());
  } finally {
    clearTimeout(silence);
    // Frees the connection of a body that was not read.
    connection.abort();
  }
}
