import { existsSync } from 'node:fs';
import { mkdir, open, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

/** The start of one version of a file. */
export interface Part {
  etag: string;
  size: number;
}

const textOf = (path: string) => readFile(path, 'utf8').catch(() => '');

/**
 * A download in the cache, and the unfinished next version beside it, each with its ETag.
 * An ETag is removed before its bytes change, so a run that is killed cannot leave it on other bytes.
 */
export class CachedFile {
  readonly partPath: string;

  constructor(readonly path: string) {
    this.partPath = `${path}.part`;
  }

  /** Empty when there is no whole copy to vouch for. */
  async etag(): Promise<string> {
    return existsSync(this.path) ? textOf(`${this.path}.etag`) : '';
  }

  /** The next request then fetches it anew. */
  distrust(): Promise<void> {
    return rm(`${this.path}.etag`, { force: true });
  }

  async partSize(): Promise<number> {
    return (await stat(this.partPath).catch(() => undefined))?.size ?? 0;
  }

  /** Nothing unless it can be resumed. */
  async part(): Promise<Part | undefined> {
    const etag = await textOf(`${this.partPath}.etag`);
    const size = await this.partSize();
    return etag && size > 0 ? { etag, size } : undefined;
  }

  /** Without an ETag, it will not be resumed. */
  async startPart(etag: string): Promise<void> {
    await this.dropPart();
    await mkdir(dirname(this.path), { recursive: true });
    await writeFile(`${this.partPath}.etag`, etag);
  }

  async dropPart(): Promise<void> {
    await rm(`${this.partPath}.etag`, { force: true });
    await rm(this.partPath, { force: true });
  }

  async isPartHtml(): Promise<boolean> {
    const file = await open(this.partPath);
    const { buffer, bytesRead } = await file.read(Buffer.alloc(512), 0, 512, 0).finally(() => file.close());
    return /^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body)/i.test(buffer.toString('utf8', 0, bytesRead));
  }

  async finishPart(etag: string): Promise<void> {
    await this.distrust();
    await rename(this.partPath, this.path);
    await writeFile(`${this.path}.etag`, etag);
    await this.dropPart();
  }
}
