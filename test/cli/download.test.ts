import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Downloader } from '@/cli/download';
import { scratchFolder } from '../support/command';
import { etagOf, send } from '../support/monitor';
import { listen } from '../support/server';

const OLD = 'abcdefghij'.repeat(10);
const NEW = OLD.toUpperCase();

/** A server that gives these answers in turn and repeats the last, with a client that notes its pauses and skips them. */
async function line(answers, patience = {}) {
  const path = join(scratchFolder(onTestFinished), 'file');
  const asked = [];
  const pauses = [];
  const said = [];
  // A client drops what it has not yet read when the line is cut.
  const beforeCut = (size) =>
    vi.waitFor(() => expect(statSync(`${path}.part`).size).toBe(size), { interval: 2, timeout: 60_000 });
  const server = await listen((request, response) => {
    const answer = answers[asked.length] ?? answers.at(-1);
    asked.push(request.headers);
    answer(request, response, beforeCut);
  });
  onTestFinished(server.close);
  const newRun = () =>
    new Downloader({ sleep: async (ms) => pauses.push(ms), say: (message) => said.push(message), ...patience });
  const downloader = newRun();
  return {
    path,
    asked,
    pauses,
    said,
    newRun,
    get: (by = downloader) => by.download(server.url, path),
    stored: () => readFileSync(path, 'utf8'),
    ranges: () => asked.map(({ range }) => range),
  };
}

const whole = (content) => (request, response) => send(request, response, content);
const cut =
  (content, most, headers = {}) =>
  (request, response, beforeCut) =>
    send(request, response, content, { most, beforeCut, ...headers });
const status =
  (code, headers = {}, body = '') =>
  (_, response) =>
    response.writeHead(code, headers).end(body);
const deaf = (answer) => (_, response, beforeCut) => answer({ headers: {} }, response, beforeCut);

test('a download is retried, then cached by its ETag until that changes', async () => {
  const { get, stored, path } = await line([status(503), whole(OLD), whole(OLD), whole(NEW)]);
  expect([await get(), await get(), stored()]).toEqual(['downloaded', 'unchanged', OLD]);
  expect([await get(), stored()]).toEqual(['downloaded', NEW]);
  expect(readdirSync(dirname(path))).toEqual(['file', 'file.etag']);
});

test('an HTML page and a broken transfer never pass for the file', async () => {
  const { get, path } = await line([whole('<!DOCTYPE html><p>Oops'), deaf(cut(OLD, 2))]);
  expect(await get()).toBe('html');
  await expect(get()).rejects.toThrow(/gave up after 37 attempts/);
  expect(existsSync(path)).toBe(false);
});

test('a cut transfer goes on from where it broke off, for as long as it gets further', async () => {
  const { get, stored, asked, ranges, pauses } = await line([cut(OLD, 2)], { attempts: 2 });
  expect([await get(), stored(), asked.length]).toEqual(['downloaded', OLD, 50]);
  expect(ranges().slice(0, 3)).toEqual([undefined, 'bytes=2-', 'bytes=4-']);
  expect(asked[1]).toMatchObject({ 'if-range': etagOf(OLD), 'accept-encoding': expect.not.stringContaining('gzip') });
  expect(pauses).toEqual(Array(49).fill(1000));
});

test('progress starts the count of attempts again', async () => {
  const fail = status(500);
  const { get, stored } = await line([fail, fail, cut(OLD, 9), fail, fail, whole(OLD)], { attempts: 3 });
  expect([await get(), stored()]).toEqual(['downloaded', OLD]);
});

test('a later run goes on from an earlier one’s part, and the older version stays until then', async () => {
  const answers = [whole(OLD), cut(NEW, 30), status(500), whole(NEW)];
  const { get, newRun, stored, ranges } = await line(answers, { attempts: 1 });
  await get();
  await expect(get()).rejects.toThrow('HTTP 500');
  expect(stored()).toBe(OLD);
  expect([await get(newRun()), stored(), ranges().at(-1)]).toEqual(['downloaded', NEW, 'bytes=30-']);
});

const rest = (content, start, headers) =>
  status(206, { 'Content-Range': `bytes ${start}-99/100`, ...headers }, content.slice(start));

test.each([
  ['has a new version', whole(NEW)],
  ['ignores Range', deaf(whole(NEW))],
  ['heeds Range but not If-Range', rest(NEW, 30, { ETag: etagOf(NEW) })],
  ['does not say which version its range is of', rest(NEW, 30, {})],
  ['sends another range', rest(OLD, 20, { ETag: etagOf(OLD) })],
  ['compresses its range', rest(OLD, 30, { ETag: etagOf(OLD), 'Content-Encoding': 'gzip' })],
  ['answers 416', status(416)],
])('nothing is spliced when the server %s', async (_, second) => {
  const { get, stored, ranges } = await line([cut(OLD, 30), second, whole(NEW)]);
  expect([await get(), stored()]).toEqual(['downloaded', NEW]);
  expect(ranges().filter(Boolean)).toEqual(['bytes=30-']);
});

test.each([['W/"1"'], ['']])('a part with the ETag "%s" is not resumed', async (ETag) => {
  const { get, stored, ranges } = await line([cut(OLD, 30, { ETag }), whole(NEW)]);
  expect([await get(), stored(), ranges()]).toEqual(['downloaded', NEW, [undefined, undefined]]);
});

test('a range that ends early is not taken for the whole', async () => {
  const short = status(206, { ETag: etagOf(OLD), 'Content-Range': 'bytes 30-59/100' }, OLD.slice(30, 60));
  const { get, stored, ranges } = await line([cut(OLD, 30), short, whole(OLD)]);
  expect([await get(), stored(), ranges()]).toEqual(['downloaded', OLD, [undefined, 'bytes=30-', 'bytes=60-']]);
});

test('a body short of its Content-Length is resumed, even where the server closes politely', async () => {
  const short = (_, response, beforeCut) => {
    response.writeHead(200, { ETag: etagOf(OLD), 'Content-Length': 100 }).write(OLD.slice(0, 40));
    beforeCut(40).then(() => response.socket.end());
  };
  const { get, stored, ranges } = await line([short, whole(OLD)]);
  expect([await get(), stored(), ranges()]).toEqual(['downloaded', OLD, [undefined, 'bytes=40-']]);
});

test('a body that comes compressed is stored plain, and starts over when cut', async () => {
  const packed = gzipSync(OLD);
  const headers = { ETag: '"1"', 'Content-Encoding': 'gzip', 'Content-Length': packed.length };
  const withoutEnd = (_, response, beforeCut) => {
    response.writeHead(200, headers).write(packed.subarray(0, -8));
    beforeCut(100).then(() => response.destroy());
  };
  const { get, stored, ranges } = await line([withoutEnd, status(200, headers, packed)]);
  expect([await get(), stored(), ranges()]).toEqual(['downloaded', OLD, [undefined, undefined]]);
});

test.each([
  ['before its headers', () => {}],
  ['in its body', (_, response) => response.writeHead(200, { ETag: etagOf(OLD) }).write(OLD.slice(0, 30))],
])('a connection that stalls %s is dropped and tried again', async (_, stalling) => {
  const { get, stored, said } = await line([stalling, whole(OLD)], { stallMs: 200 });
  expect([await get(), stored(), said[0]]).toEqual(['downloaded', OLD, expect.stringContaining('stalled')]);
});

test('requests are paused between, and ever longer while they fail', async () => {
  const { get, pauses } = await line([whole(OLD), ...Array(6).fill(status(502)), whole(NEW)]);
  await get();
  await get();
  await get();
  expect(pauses).toEqual([1, 2, 4, 8, 16, 30, 30, 1].map((seconds) => seconds * 1000));
});

test('Retry-After is obeyed, in seconds or as a date', async () => {
  vi.spyOn(Date, 'now').mockReturnValue(Date.UTC(2025, 0, 1));
  const { get, pauses } = await line([
    status(429, { 'Retry-After': '120' }),
    status(503, { 'Retry-After': 'Wed, 01 Jan 2025 00:05:00 GMT' }),
    status(503, { 'Retry-After': 'soon' }),
    whole(OLD),
  ]);
  expect([await get(), pauses]).toEqual(['downloaded', [120_000, 300_000, 8000]]);
});

test('a server that asks for a day’s rest gets no further request', async () => {
  const { get, asked } = await line([status(429, { 'Retry-After': '86400' })]);
  await expect(get()).rejects.toThrow('left alone for 1440 minutes');
  await expect(get()).rejects.toThrow('not tried');
  expect(asked).toHaveLength(1);
});

test.each([
  [500, 36],
  [429, 36],
  [403, 4],
])('HTTP %i is tried %i times for a file, and for three files in a row at most', async (code, times) => {
  const { get, asked } = await line([status(code)]);
  for (let file = 0; file < 3; file++) await expect(get()).rejects.toThrow(`after ${times} attempts (HTTP ${code})`);
  await expect(get()).rejects.toThrow('not tried');
  expect(asked).toHaveLength(3 * times);
});

test('a cache that cannot be written is no reason to ask again', async () => {
  const server = await listen((request, response) => send(request, response, OLD));
  onTestFinished(server.close);
  const inTheWay = join(scratchFolder(onTestFinished), 'cache');
  writeFileSync(inTheWay, '');
  const sleep = vi.fn();
  await expect(new Downloader({ sleep }).download(server.url, join(inTheWay, 'file'))).rejects.toThrow(
    /ENOTDIR|EEXIST/,
  );
  expect(sleep).not.toHaveBeenCalled();
});
