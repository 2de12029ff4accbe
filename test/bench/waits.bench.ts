// Where users wait. This is the whole of the quick form.
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInflateRaw } from 'node:zlib';
import { test } from '@playwright/test';
import { BlobReader, Uint8ArrayWriter, ZipReader } from '@zip.js/zip.js';
import { unzipSync } from 'fflate';
import { kondice } from '../support/command';
import { serveSiteAt } from '../support/server';
import { hasReal, NO_REAL, REAL, realFiles } from '../support/shared';
import { archive, CACHE, TOWNS } from './country';
import { buildYardsticks, inProfile, race, show, timed, wholeCountry, withPage, yardstick, YEARS } from './harness';
import { longestTask, timeImport, timeReload } from './probes';

test.beforeAll(buildYardsticks);

const importOf = (paths) => () => withPage(['dist'], (page) => timeImport(page, paths));

test('a national budget in the browser', async () => {
  const path = await archive('budget', [2024]);
  const { ours, inflating, detail } = await race({
    ours: importOf(path),
    inflating: () => yardstick('ownUnzip', path),
  });
  show('a national budget in the browser, against our own inflating', ours / inflating, '×', ['≤', 2], detail);
});

async function command(...args) {
  const { status, stderr } = await kondice(...args);
  if (status !== 0) throw new Error(stderr);
}

test('a national budget in the command', async () => {
  const path = await archive('budget', [2024]);
  const entries = await new ZipReader(new BlobReader(new Blob([readFileSync(path)]))).getEntries();
  const members = await Promise.all(
    entries.map((entry) => entry.getData(new Uint8ArrayWriter(), { passThrough: true })),
  );
  // In large pieces that are let go at once, which is zlib at its fastest.
  const inflated = async (member) => {
    for await (const piece of createInflateRaw({ chunkSize: 1 << 20 }).end(member)) void piece;
  };
  const reportOf = (file) => () => timed(() => command('report', file, '--ico', TOWNS[0].ico, '--ids', 'figure.debt'));
  const { ours, startUp, zlib, detail } = await race({
    ours: reportOf(path),
    startUp: reportOf(await archive('budget', [2024], TOWNS.length)),
    zlib: () => timed(() => Promise.all(members.map(inflated))),
  });
  show('the same in the command, less start-up, against zlib', (ours - startUp) / zlib, '×', ['≤', 2.5], detail);
});

test('the country’s summary table', async () => {
  test.skip(!hasReal, NO_REAL);
  const [content] = Object.values(unzipSync(readFileSync(join(REAL, 'country/figures-2010-2025.zip'))));
  const path = join(CACHE, 'summary.csv');
  writeFileSync(path, content);
  const { ours, papa, detail } = await race({ ours: importOf(path), papa: () => yardstick('papaWithHeaders', path) });
  rmSync(path);
  show('the 100,000-row summary, against PapaParse with headers', ours / papa, '×', ['≤', 2.5], detail);
});

test('one town’s small files', async () => {
  test.skip(!hasReal, NO_REAL);
  let reloading;
  const dropThenReload = async (page) => {
    const took = await timeImport(page, realFiles('marianske-lazne'), '.headline');
    reloading = await timeReload(page);
    return took;
  };
  const { drop, reload, detail } = await race({
    drop: () => withPage(['dist'], dropThenReload),
    reload: () => reloading,
  });
  show('52 small files to the Overview, against its reload', drop / reload, '×', ['≤', 2], detail);
});

test.describe('with sixteen national years stored', () => {
  /** Storage belongs to an address, so a profile that is kept between runs needs the same port. */
  const PORT = 41_731;
  const COUNTRY = join(CACHE, 'stored-country');
  const ONE_TOWN = join(CACHE, 'stored-town');
  let site;

  async function stored(profile, paths) {
    if (existsSync(profile)) return;
    rmSync(`${profile}.part`, { recursive: true, force: true });
    await inProfile(`${profile}.part`, site, async (page) => timeImport(page, await paths()));
    renameSync(`${profile}.part`, profile);
  }

  test.beforeAll(async () => {
    site = await serveSiteAt(PORT, 'dist');
    const ofOneTown = () =>
      YEARS.flatMap((year) => ['budget', 'balance'].map((kind) => archive(kind, [year], TOWNS.length)));
    await stored(COUNTRY, wholeCountry);
    await stored(ONE_TOWN, () => Promise.all(ofOneTown()));
  });
  test.afterAll(() => site.close());

  const open = async (page, town, screen, sign) => {
    await page.goto(`${site.url}#/town/${town.ico}/${screen}`);
    await page.locator(sign).first().waitFor();
  };

  test('a reload', async () => {
    const reloadIn = (profile) => () =>
      inProfile(profile, site, async (page) => {
        await open(page, TOWNS[0], '', '.headline');
        return timeReload(page);
      });
    const { country, town, detail } = await race({ country: reloadIn(COUNTRY), town: reloadIn(ONE_TOWN) });
    show('a reload to the Overview, against one town stored', country / town, '×', ['≤', 1.5], detail);
  });

  const RUNS = [0, 1, 2, 3, 4];
  const PAUSE_MS = 300;

  async function showLongest(measure, page, run) {
    const longest = [];
    for (const index of RUNS) longest.push(await longestTask(page, () => run(index)));
    show(`longest task, ${measure}, worst of five`, Math.max(...longest), 'ms', ['≤', 100], `ms: ${longest}`);
  }

  test('long tasks', () =>
    inProfile(COUNTRY, site, async (page) => {
      // Playwright's own waiting would be a long task in the page.
      const until = (test, value) => page.waitForFunction(test, value, { polling: 100 });
      const isDrawn = (name) =>
        document.querySelector('h1')?.textContent.trim() === name &&
        !document.querySelector('.loading, .chart-plot:empty');
      await open(page, TOWNS[9], 'stability', '.chart-plot svg');
      await until(isDrawn, TOWNS[9].name);
      await showLongest('changing town', page, async (index) => {
        for (const [step, screen] of ['stability', ''].entries()) {
          const { ico, name } = TOWNS[100 + 2 * index + step];
          await page.evaluate((hash) => void (location.hash = hash), `#/town/${ico}/${screen}`);
          await until(isDrawn, name);
        }
      });

      await open(page, TOWNS[9], 'compare?field=all', '.ranking tbody a');
      await until(isDrawn, TOWNS[9].name);
      await showLongest('sorting', page, async (index) => {
        for (const column of [index, index + 5]) {
          await page.evaluate(
            (at) => document.querySelectorAll('.ranking thead tr:first-child button')[at].click(),
            column,
          );
          await page.waitForTimeout(PAUSE_MS);
        }
      });

      await open(page, TOWNS[9], 'outlook', '.chart-plot svg');
      await until(isDrawn, TOWNS[9].name);
      await page.locator('.outlook-top input.number').first().fill('');
      await showLongest('a keystroke in a plan', page, async (index) => {
        for (const key of [String(index + 1), '0', 'Backspace', 'Backspace'])
          await page.keyboard.press(key, { delay: PAUSE_MS });
      });
    }));
});
