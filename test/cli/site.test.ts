import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { extractsOf } from '@/samples/invented/files';
import { extractPath, REGISTER_PATH } from '@/statements/monitor-paths';
import { checkout, runIn } from '../support/checkout';
import { scratchFolder, writeFiles } from '../support/command';
import { zipOf } from '../support/formats/all';
import { figuresOf } from '../support/library';
import { contentsOf, monitorOf, packAt, send, smallCountry } from '../support/monitor';
import { serveSite } from '../support/server';
import { townYear, YEAR } from '../support/town-year';

const YEARS = [2022, 2023, 2024];
const HTML = '<!doctype html><title>MONITOR</title>';
const root = checkout(afterAll);
beforeAll(() => runIn(root, process.execPath, ['scripts/ready.js', 'cli', 'page']));

async function setUp(files = smallCountry(YEARS)) {
  const folder = scratchFolder(onTestFinished);
  const out = join(folder, 'out');
  const cache = join(folder, 'cache');
  const { url, requests } = await monitorOf(files, onTestFinished);
  const usual = ['--base-url', url, '--years', '2022-2024', '--out', out, '--cache', cache, '--pause', '0'];
  const run = (...flags) => runIn(root, process.execPath, ['build/kondice.js', 'site', ...usual, ...flags]);
  const figures = async () => figuresOf(await packAt(join(out, 'data')));
  return { files, out, cache, requests, run, figures };
}

async function withEarlierSite() {
  const site = await setUp();
  expect((await site.run()).status).toBe(0);
  return { ...site, before: contentsOf(site.out) };
}

const missingIn = (stderr) => stderr.split('Missing:\n')[1].trimEnd().split('\n');
const lineOn = (path, words) => expect.stringMatching(new RegExp(`^ +${basename(path)}: ${words}`));

test('over connections that are always cut, the site is the same as over whole ones', async () => {
  const { files, before } = await withEarlierSite();
  const cutting = Object.entries(files).map(([path, content]) => [
    path,
    (request, response) => send(request, response, content, { most: 150, beforeCut: () => setTimeout(20) }),
  ]);
  const { run, out, requests } = await setUp(Object.fromEntries(cutting));
  expect((await run()).status).toBe(0);
  expect(contentsOf(out)).toEqual(before);
  expect(new Set(requests.filter(({ status }) => status === 206).map(({ path }) => path)).size).toBe(cutting.length);
});

test('the MC members of the archives do not double Prague', async () => {
  const prague = extractsOf([{ ...townYear, ico: 64581 }]);
  const figuresFrom = async (names) => {
    const zip = (member) => zipOf(Object.fromEntries(names[member].map((name) => [name, prague[`${member}.csv`]])));
    const { run, figures } = await setUp({
      [REGISTER_PATH]:
        '<data><row><ico>64581</ico><nazev>Hlavní město Praha</nazev><druhuj_id>4</druhuj_id></row></data>',
      [extractPath('budget', YEAR)]: zip('FINM201'),
      [extractPath('balance', YEAR)]: zip('ROZV'),
      [extractPath('income', YEAR)]: zip('VYKZZ'),
    });
    expect((await run('--years', String(YEAR))).status).toBe(0);
    return figures();
  };
  const alone = await figuresFrom({ FINM201: ['FINM201.csv'], ROZV: ['ROZV1.csv'], VYKZZ: ['VYKZZ.csv'] });
  for (const id of ['taxRevenue', 'totalAssets', 'depreciation'])
    expect(alone[`00064581 ${YEAR} ${id}`]).toBeGreaterThan(0);
  expect(
    await figuresFrom({
      FINM201: ['FINM201.csv', `FINM201_MC_${YEAR}012.csv`],
      ROZV: [`ROZV1MC_${YEAR}012.csv`, 'ROZV1.csv', 'ROZVMC2.csv'],
      VYKZZ: ['VYKZZ.csv', 'VYKZZ_MC.csv'],
    }),
  ).toEqual(alone);
});

test('a failed run names all that is missing, and leaves the earlier site as it was', async () => {
  const { files, run, out, before } = await withEarlierSite();
  const whole = { ...files };
  files[extractPath('budget', 2022)] = (_, response) => response.writeHead(500).end();
  files[extractPath('balance', 2022)] = undefined;
  files[extractPath('budget', 2023)] = 'PK\x03\x04 and no more';
  files[extractPath('balance', 2024)] = HTML;
  const { status, stdout, stderr } = await run();
  expect([status, stdout, contentsOf(out)]).toEqual([1, '', before]);
  expect(missingIn(stderr)).toEqual([
    lineOn(extractPath('budget', 2022), 'gave up after 36 attempts \\(HTTP 500\\)'),
    lineOn(extractPath('balance', 2022), 'not published, though the earlier site has it'),
    lineOn(extractPath('balance', 2024), 'the server sent an HTML page in its place, though the earlier site has it'),
    lineOn(extractPath('budget', 2023), 'refused'),
  ]);
  Object.assign(files, whole);
  expect([(await run()).status, contentsOf(out)]).toEqual([0, before]);
});

test('a damaged file does not stay in the cache on the strength of its ETag', async () => {
  const { files, run, out } = await setUp();
  const path = extractPath('budget', 2023);
  const whole = files[path] as Uint8Array;
  let content = whole.subarray(0, 100);
  files[path] = ({ headers }, response) =>
    response.writeHead(headers['if-none-match'] ? 304 : 200, { ETag: '"1"' }).end(content);
  expect([(await run()).status, existsSync(out)]).toEqual([1, false]);
  content = whole;
  expect((await run()).status).toBe(0);
});

test('a file that has gone is noticed by the cache alone, by the folder alone, and by the published site alone', async () => {
  const { files, run, out, cache } = await withEarlierSite();
  const gone = extractPath('budget', 2024);
  delete files[gone];
  const elsewhere = ['--out', `${out}2`];
  const site = await serveSite(out);
  onTestFinished(site.close);
  expect(missingIn((await run(...elsewhere)).stderr)).toEqual([lineOn(gone, '.*an earlier run downloaded it')]);
  rmSync(cache, { recursive: true });
  expect(missingIn((await run()).stderr)).toEqual([lineOn(gone, '.*the earlier site has it')]);
  expect(missingIn((await run(...elsewhere, '--published-at', site.url)).stderr)).toEqual([
    lineOn(gone, '.*the earlier site has it'),
  ]);
  expect((await run('--years', '2022-2023')).status).toBe(0);
});

test('a published site that cannot be read is not taken for none', async () => {
  const { run, out } = await setUp();
  const site = await monitorOf({ 'data/pack.json': (_, response) => response.writeHead(500).end() }, onTestFinished);
  const { status, stderr } = await run('--published-at', site.url, '--attempts', '2');
  expect([status, existsSync(out), stderr]).toEqual([1, false, expect.stringContaining('could not be read')]);
});

test('a year missing between two others is a hole, unless it is allowed, and is then unknown', async () => {
  const { files, run, figures } = await setUp();
  const gone = extractPath('budget', 2023);
  delete files[gone];
  expect(missingIn((await run()).stderr)).toEqual([lineOn(gone, '.*the years around it are there')]);
  const { status, stderr } = await run('--allow-missing', basename(gone));
  expect([status, stderr]).toEqual([0, expect.stringMatching(`warning: skipped.*${basename(gone)}`)]);
  const known = await figures();
  expect(YEARS.map((year) => known[`00000001 ${year} taxRevenue`])).toEqual([15.6e6, undefined, 15.6e6]);
});

test('no site goes without the register', async () => {
  const { files, run } = await setUp();
  delete files[REGISTER_PATH];
  const { status, stderr } = await run('--allow-missing', 'ucjed.xml');
  expect([status, missingIn(stderr)]).toEqual([1, [lineOn(REGISTER_PATH, 'not published')]]);
});

test('a write that fails at its very end is taken back', async () => {
  const { run, out, files } = await withEarlierSite();
  Object.assign(files, smallCountry(YEARS, 4));
  writeFiles(out, { 'index.html': 'an older page' });
  rmSync(join(out, 'sw.js'));
  mkdirSync(join(out, 'sw.js'));
  const before = contentsOf(out);
  const { status, stderr } = await run();
  expect([status, stderr, contentsOf(out)]).toEqual([1, expect.stringContaining('sw.js'), before]);
});

test('a new site keeps other people’s files, sweeps up after a killed run, and links to the terms', async () => {
  const { run, out, files, figures } = await withEarlierSite();
  Object.assign(files, smallCountry(YEARS, 4));
  const others = [...writeFiles(out, { CNAME: 'a' }), ...writeFiles(join(out, 'data'), { 'ours.csv': 'b' })];
  const leftOver = join(out, `.kondice-unfinished-${spawnSync(process.execPath, ['-v']).pid}`);
  writeFiles(leftOver, { half: 'c' });
  const { stdout } = await run();
  expect([...others, leftOver].map((path) => existsSync(path))).toEqual([true, true, false]);
  expect(await figures()).toHaveProperty(['00000004 2024 taxRevenue']);
  for (const text of [stdout, readFileSync(join(out, 'data/pack-notice.txt'), 'utf8')])
    expect(text).toContain('https://monitor.statnipokladna.gov.cz/datovy-katalog/licence');
});

test.each(['--years=2099-', '--years=-', '--years=2020-2021-', '--pause=-1', '--attempts=0', '--published-at=x'])(
  '%s is a mistake in the command line, found before any request',
  async (flag) => {
    const { run, requests } = await setUp();
    expect([(await run(flag)).status, requests]).toEqual([2, []]);
  },
);
