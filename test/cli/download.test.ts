import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { download } from '@/cli/download';
import { kondice, scratchFolder } from '../support/command';
import { listen } from '../support/server';

async function serverOf(handler) {
  const server = await listen(handler);
  onTestFinished(server.close);
  return server.url;
}

test('a download is retried, then cached by its ETag', async () => {
  const answers = [];
  const url = await serverOf((request, response) => {
    const status = answers.length === 0 ? 503 : request.headers['if-none-match'] === '"1"' ? 304 : 200;
    answers.push(status);
    response.writeHead(status, { ETag: '"1"' }).end('content');
  });
  const path = join(scratchFolder(onTestFinished), 'file');
  expect([await download(url, path), await download(url, path), answers, readFileSync(path, 'utf8')]).toEqual([
    'downloaded',
    'unchanged',
    [503, 200, 304],
    'content',
  ]);
});

test('an HTML page and a broken transfer never reach the cache', async () => {
  const url = await serverOf((request, response) =>
    request.url === '/page'
      ? response.end('<!DOCTYPE html><p>Oops')
      : response.writeHead(200, { 'Content-Length': 99 }).write('PK', () => response.destroy()),
  );
  const path = join(scratchFolder(onTestFinished), 'file');
  expect(await download(`${url}/page`, path)).toBe('html');
  await expect(download(`${url}/cut`, path)).rejects.toThrow(/gave up after 4 attempts/);
  expect(existsSync(path)).toBe(false);
});

test('pack writes nothing when a file is refused', async () => {
  const out = join(scratchFolder(onTestFinished), 'data');
  expect([
    (await kondice('pack', 'src/samples/data/four-towns.csv', 'package.json', '--out', out)).status,
    existsSync(out),
  ]).toEqual([1, false]);
});
