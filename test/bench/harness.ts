// How a measure is taken and shown. Nothing is asserted about time: a miss is for a person to read.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chromium } from '@playwright/test';
import { build } from 'vite';
import { median } from '@/analysis/statistics';
import { yearRange } from '@/figures/frame';
import { browserOptions } from '../support/browser-options';
import { serveSite } from '../support/server';
import { archive, CACHE, register } from './country';

const ROUNDS = process.env.npm_lifecycle_event === 'bench:quick' ? 3 : 5;
const SETTLE_MS = 500;
export const YEARS = yearRange(2010, 2025);
const TOOLS = join(CACHE, 'tools');

export function show(measure, value, unit, [relation, target], detail = '') {
  const met = relation === '≥' ? value >= target : value <= target;
  console.log(
    `${met ? 'met   ' : 'MISSED'} ${measure}: ${value.toFixed(unit === '×' ? 2 : 0)} ${unit} (target ${relation} ${target}) ${detail}`,
  );
}

/** A profile on disk, because a private window would keep its IndexedDB in memory. */
export async function inProfile(profile, site, work) {
  const { launchOptions, ...options } = browserOptions;
  const context = await chromium.launchPersistentContext(profile, { ...launchOptions, ...options });
  try {
    const [page] = context.pages();
    await page.goto(site.url);
    await page.waitForTimeout(SETTLE_MS);
    return await work(page, site);
  } finally {
    await context.close();
  }
}

/** In a new browser, with nothing stored. */
export async function withPage(folders, work) {
  const site = await serveSite(...folders);
  const profile = mkdtempSync(join(CACHE, 'profile-'));
  return inProfile(profile, site, work).finally(() => {
    site.close();
    rmSync(profile, { recursive: true });
  });
}

export const yardstick = (task, input) =>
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

/** Medians of rounds in which each contender runs once. */
export async function race(contenders) {
  const times = Object.keys(contenders).map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, run] of Object.values(contenders).entries()) times[index].push(await run());
  const medians = Object.fromEntries(
    Object.keys(contenders).map((name, index) => [name, Math.round(median(times[index]))]),
  );
  return { ...medians, detail: `ms: ${JSON.stringify(medians)}` };
}

export async function wholeCountry() {
  const paths = [await register()];
  for (const year of YEARS) paths.push(await archive('budget', [year]), await archive('balance', [year]));
  return paths;
}

export async function buildYardsticks() {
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
}

export async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}
