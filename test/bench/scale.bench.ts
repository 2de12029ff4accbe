// How the work grows with the data, and what it takes of memory and of the network.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from '@playwright/test';
import { kondice } from '../support/command';
import { archive, CACHE, TOWN_COUNT, TOWNS } from './country';
import { buildYardsticks, race, show, wholeCountry, withPage, yardstick, YEARS } from './harness';
import { longestTask, peakMemory, timeImport } from './probes';
import { LONG_TABLES } from './tables';

test.beforeAll(buildYardsticks);

test('import', async () => {
  const whole = await archive('budget', [2024]);
  const tenth = await archive('budget', [2024], 10);
  const importOf = (path) => () => withPage(['dist'], (page) => timeImport(page, path));
  const { ours, small, papa, detail } = await race({
    ours: importOf(whole),
    small: importOf(tenth),
    papa: () => yardstick('papa', whole),
  });
  show('faster than unzipping and PapaParse', papa / ours, '×', ['≥', 3], detail);
  show('ten times the rows', ours / small, '×', ['≤', 12]);
});

test('tables', async () => {
  for (const [shape, linesOf] of Object.entries(LONG_TABLES)) {
    const readingOf = (count) => {
      const path = join(CACHE, `table-${count}.txt`);
      writeFileSync(path, linesOf(count).join('\n'));
      return async () => {
        const started = performance.now();
        const { status, stderr } = await kondice('report', path, '--ico', '1', '--ids', 'figure.debt');
        if (status !== 0) throw new Error(stderr);
        return performance.now() - started;
      };
    };
    const { long, short, detail } = await race({ long: readingOf(200_000), short: readingOf(20_000) });
    show(`ten times the rows of ${shape}`, long / short, '×', ['≤', 12], detail);
  }
});

test('methods', async () => {
  const { ours, small, json, detail } = await race({
    ours: () => yardstick('methods', TOWN_COUNT),
    small: () => yardstick('methods', Math.round(TOWN_COUNT / 10)),
    json: () => yardstick('json', TOWN_COUNT),
  });
  show('all methods against JSON.parse', ours / json, '×', ['≤', 1], detail);
  show('ten times the towns', ours / small, '×', ['≤', 12]);
});

test('memory', async () => {
  for (const years of [[2024], YEARS.slice(-6)]) {
    const path = await archive('budget', years);
    show(
      `peak memory, one file of ${years.length} year(s)`,
      await withPage(['dist'], (page) => peakMemory(page.context().browser(), () => timeImport(page, path))),
      'MB',
      ['≤', 300],
    );
  }
});

test('responsiveness', async () => {
  const paths = await wholeCountry();
  await withPage(['dist'], async (page) => {
    let took;
    show(
      'longest task, importing sixteen years',
      await longestTask(page, async () => (took = await timeImport(page, paths))),
      'ms',
      ['≤', 100],
      `the import took ${(took / 1000).toFixed(0)} s`,
    );
  });
});

test('pack', async () => {
  const folder = join(CACHE, 'site');
  if (!existsSync(join(folder, 'data/pack.json')))
    console.log((await kondice('pack', await wholeCountry(), '--out', join(folder, 'data'))).stdout.trim());
  const sizes = [];
  const ofOverview = [];
  const ofBudgets = [];
  for (const town of [0, 1, 2, 3, 4].map((index) => TOWNS[index * 1000])) {
    await withPage([folder, 'dist'], async (page, { url, sent }) => {
      const kilobytesAfter = async (screen, words) => {
        await page.goto(`${url}#/town/${town.ico}/${screen}`);
        await page.getByText(words).first().waitFor();
        return sent.filter(({ path }) => path.startsWith('/data/')).reduce((sum, { bytes }) => sum + bytes, 0) / 1000;
      };
      sizes.push(await kilobytesAfter('stability', 'peers’ median'));
      ofOverview.push(await kilobytesAfter('', 'Our conclusion'));
      ofBudgets.push((await kilobytesAfter('spending', 'The largest gap')) - ofOverview.at(-1));
    });
  }
  show('data to open a town with its peers, worst of five', Math.max(...sizes), 'kB', ['≤', 500]);
  show('data to open its Overview, worst of five', Math.max(...ofOverview), 'kB', ['≤', 500]);
  show('further data to compare its budget, worst of five', Math.max(...ofBudgets), 'kB', ['≤', 1000]);
});
