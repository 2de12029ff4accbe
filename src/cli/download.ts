import { createWriteStream, existsSync } from 'node:fs';
import { mkdir, open, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { Failure } from './options';

/** `html` is how MONITOR answers for some paths that it does not have. */
export type Download = 'downloaded' | 'unchanged' | 'missing' | 'html';

const ATTEMPTS = 4;
const FIRST_PAUSE_MS = 250;
const TIMEOUT_MS = 15 * 60_000;

async function isHtml(path: string): Promise<boolean> {
  const file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(512), 0, 512, 0).finally(() => file.close());
  return /^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body)/i.test(buffer.toString('utf8', 0, bytesRead));
}

async function attempt(url: string, path: string): Promise<Download> {
  const [etagPath, partPath] = [`${path}.etag`, `${path}.part`];
  const etag = existsSync(path) ? await readFile(etagPath, 'utf8').catch(() => '') : '';
  const response = await fetch(url, {
    headers: etag ? { 'If-None-Match': etag } : {},
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (!response.ok || !response.body) {
    await response.body?.cancel();
    if (response.status === 304) return 'unchanged';
    if (response.status === 404 || response.status === 410) return 'missing';
    throw new Error(`HTTP ${response.status}`);
  }
  await mkdir(dirname(path), { recursive: true });
  try {
    await pipeline(response.body, createWriteStream(partPath));
    if (await isHtml(partPath)) return 'html';
    await rename(partPath, path);
    await writeFile(etagPath, response.headers.get('etag') ?? '');
    return 'downloaded';
  } finally {
    await rm(partPath, { force: true });
  }
}

/** Fetches a file unless the cached copy's ETag still holds. The cache never gets a partial file or an HTML page. */
export async function download(url: string, path: string): Promise<Download> {
  for (let tried = 1; ; tried++) {
    try {
      return await attempt(url, path);
    } catch (error) {
      if (tried === ATTEMPTS)
        throw new Failure(`${url}: gave up after ${ATTEMPTS} attempts (${(error as Error).message})`);
      await setTimeout(FIRST_PAUSE_MS * 3 ** (tried - 1));
    }
  }
}
