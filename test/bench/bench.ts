// Prints each measure beside its target. It asserts nothing about time: a miss is for a person to read.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chromium, test } from '@playwright/test';
import { build } from 'vite';
import { median } from '@/analysis/statistics';
import { yearRange } from '@/figures/frame';
import { browserOptions } from '../support/browser-options';
import { kondice } from '../support/command';
import { serveSite } from '../support/server';
import { archive, CACHE, register, TOWN_COUNT, TOWNS } from './country';
import { longestTask, peakMemory, timeImport } from './probes';
import { LONG_TABLES } from './tables';

const ROUNDS = 5;
const YEARS = yearRange(2010, 2025);
const TOOLS = join(CACHE, 'tools');

function show(measure, value, unit, [relation, target], detail = '') {
  const met = relation === '≥' ? value >= target : value <= target;
  console.log(
    `${met ? 'met   ' : 'MISSED'} ${measure}: ${value.toFixed(unit === '×' ? 2 : 0)} ${unit} (target ${relation} ${target}) ${detail}`,
  );
}

/** A profile on disk, because a private window would keep its IndexedDB in memory. */
async function withPage(folders, work) {
  const site = await serveSite(...folders);
  const profile = mkdtempSync(join(CACHE, 'profile-'));
  const { launchOptions, ...options } = browserOptions;
  const context = await chromium.launchPersistentContext(profile, { ...launchOptions, ...options });
  try {
    const page = await context.newPage();
    await page.goto(site.url);
    await page.waitForTimeout(1500);
    return await work(page, site);
  } finally {
    await context.close();
    site.close();
    rmSync(profile, { recursive: true });
  }
}

const yardstick = (task, input) =>
  withPage([TOOLS], async (page) => {
    if (typeof input === 'string') await page.locator('input').setInputFiles(input);
    return page.evaluate(
      ([name, size]) =>
        new Promise((done) =>
          Object.assign(new Worker('yardsticks.js', { type: 'module' }), {
            onmessage: ({ data }) => done(data),
          }).postMessage([name, document.querySelector('input').files[0] ?? size]),
        ),
      [task, input],
    );
  });

/** Medians of rounds in which each contender runs once, in a new browser. */
async function race(contenders) {
  const times = Object.keys(contenders).map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, run] of Object.values(contenders).entries()) times[index].push(await run());
  const medians = Object.fromEntries(
    Object.keys(contenders).map((name, index) => [name, Math.round(median(times[index]))]),
  );
  return { ...medians, detail: `ms: ${JSON.stringify(medians)}` };
}

async function wholeCountry() {
  const paths = [await register()];
  for (const year of YEARS) paths.push(await archive('budget', [year]), await archive('balance', [year]));
  return paths;
}

test.beforeAll(async () => {
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    resolve: { alias: { '@': resolve('src') } },
    build: {
      outDir: TOOLS,
      emptyOutDir: true,
      rolldownOptions: { input: 'test/bench/yardsticks.ts', output: { entryFileNames: 'yardsticks.js' } },
    },
  });
  writeFileSync(join(TOOLS, 'index.html'), '<input type="file">');
});

test('import', async () => {
  const whole = await archive('budget', [2024]);
  const tenth = await archive('budget', [2024], 10);
  const importOf = (path) => () => withPage(['dist'], (page) => timeImport(page, path));
  const { ours, small, unzip, papa, detail } = await race({
    ours: importOf(whole),
    small: importOf(tenth),
    unzip: () => yardstick('unzip', whole),
    ownUnzip: () => yardstick('ownUnzip', whole),
    papa: () => yardstick('papa', whole),
  });
  show('faster than unzipping and PapaParse', papa / ours, '×', ['≥', 3], detail);
  show('against unzipping alone', ours / unzip, '×', ['≤', 2.5]);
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
  await withPage(['dist'], async (page, { url }) => {
    let took;
    show(
      'longest task, importing sixteen years',
      await longestTask(page, async () => (took = await timeImport(page, paths))),
      'ms',
      ['≤', 100],
      `the import took ${(took / 1000).toFixed(0)} s`,
    );
    await page.goto(`${url}#/town/${TOWNS[9].ico}/compare?field=all`);
    await page.locator('.ranking tbody a').first().waitFor();
    await page.waitForTimeout(2000);
    const sort = async () => {
      // Finding a button by role is itself a long task in the page.
      for (const hasText of [/BUKBV/, /BUKBV/, /^Town/, /^Population/, /CZCA/])
        await page
          .locator('.ranking thead button', { hasText })
          .first()
          .click()
          .then(() => page.waitForTimeout(700));
    };
    show('longest task, sorting', await longestTask(page, sort), 'ms', ['≤', 100]);
    await page.goto(`${url}#/town/${TOWNS[9].ico}/stability`);
    await page.waitForTimeout(3000);
    const changeTown = async () => {
      for (const [index, screen] of ['stability', 'stability', '', ''].entries())
        await page.goto(`${url}#/town/${TOWNS[100 + index].ico}/${screen}`).then(() => page.waitForTimeout(2000));
    };
    show('longest task, changing town', await longestTask(page, changeTown), 'ms', ['≤', 100]);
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
