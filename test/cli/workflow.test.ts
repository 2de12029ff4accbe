import { existsSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { load } from 'js-yaml';
import { expect, onTestFinished, test } from 'vitest';
import { extractPath } from '@/statements/monitor-paths';
import { checkout, runIn } from '../support/checkout';
import { monitorOf, packAt, smallCountry } from '../support/monitor';

const source = readFileSync('.github/workflows/site.yml', 'utf8');
const workflow = load(source);
const { build, deploy, 'keep-cache': keepCache } = workflow.jobs;
const step = build.steps.find(({ id }) => id === 'site');
const using = (job, action) => job.steps.find(({ uses }) => uses?.startsWith(`actions/${action}@`));
const LAST_YEAR = new Date().getFullYear() - 1;

/** A fork beside a stand-in for MONITOR and one for its own published site. */
async function fork(files) {
  const root = checkout(onTestFinished);
  const monitor = await monitorOf(files, onTestFinished);
  const published = {};
  const pages = await monitorOf(published, onTestFinished);
  const run = async (variables = {}) => {
    const vars = { KONDICE_BASE_URL: monitor.url, KONDICE_PAUSE: '0', ...variables };
    const valueOf = (name) => (name === 'steps.pages.outputs.base_url' ? pages.url : vars[name.replace('vars.', '')]);
    const env = Object.fromEntries(
      Object.entries<string>(step.env).map(([name, value]) => [name, valueOf(/{{ (\S+) }}/.exec(value)[1]) ?? '']),
    );
    const bash = (script) => runIn(root, 'bash', ['-eo', 'pipefail', '-c', script], env);
    // A broken workflow must not send the test to the live service.
    expect((await bash(`npm() { echo "$@"; }; ${step.run}`)).stdout).toContain(`--base-url ${monitor.url}`);
    return bash(step.run);
  };
  const site = join(root, using(build, 'upload-pages-artifact').with.path);
  const cache = join(root, using(build, 'cache/save').with.path);
  return { run, site, cache, published, requests: monitor.requests };
}

test('with no settings, it writes all towns up to last year where it uploads from, and fills its cache', async () => {
  const { run, site, cache, requests } = await fork(smallCountry([2014, 2015]));
  expect((await run()).status).toBe(0);
  const library = await packAt(join(site, 'data'));
  expect([library.ledger().towns().length, library.pack.manifest.years]).toEqual([3, [2014, 2015]]);
  expect([join(site, 'index.html'), join(cache, 'ucjed.xml')].map((path) => existsSync(path))).toEqual([true, true]);
  const years = requests.flatMap(({ path }) => /\/(\d{4})_12/.exec(path)?.[1] ?? []).map(Number);
  expect([Math.min(...years), Math.max(...years)]).toEqual([2014, LAST_YEAR]);
});

test('its variables choose the years and the towns', async () => {
  const { run, site } = await fork(smallCountry([2023, 2024], 200));
  const { status } = await run({
    KONDICE_YEARS: '2024-',
    KONDICE_ICO: '1, 2',
    KONDICE_DISTRICT: 'Havlíčkův Brod',
    KONDICE_REGION: 'Jihomoravský kraj',
  });
  const { years, excerpt } = (await packAt(join(site, 'data'))).pack.manifest;
  expect([status, years, excerpt.towns.length]).toEqual([0, [2024], 102]);
});

test('on a new runner with no cache, it does not replace the published site by one with less', async () => {
  const files = smallCountry([2023, 2024]);
  const { run, site, cache, published } = await fork(files);
  await run();
  published['data/pack.json'] = readFileSync(join(site, 'data/pack.json'));
  for (const folder of [site, cache]) rmSync(folder, { recursive: true });
  const gone = extractPath('budget', 2024);
  delete files[gone];
  expect([(await run()).status, existsSync(site)]).toEqual([1, false]);
  expect((await run({ KONDICE_ALLOW_MISSING: basename(gone) })).status).toBe(0);
});

test('it builds monthly, deploys only what was built, and lets only the deployment write', () => {
  const [monthly, twiceWeekly] = workflow.on.schedule.map(({ cron }) => cron);
  expect(monthly).toMatch(/^\d+ \d+ \d+ \* \*$/);
  expect([build.if, keepCache.if]).toEqual([expect.stringContaining(monthly), expect.stringContaining(twiceWeekly)]);
  expect([deploy.needs, deploy.if, using(build, 'upload-pages-artifact').if]).toEqual(['build', undefined, undefined]);
  expect([workflow, build, deploy, keepCache].map(({ permissions }) => permissions)).toEqual([
    {},
    { contents: 'read', pages: 'read' },
    { pages: 'write', 'id-token': 'write' },
    undefined,
  ]);
  for (const job of [build, keepCache])
    expect(using(job, 'cache/restore').with).toMatchObject(using(build, 'cache/save').with);
});

test('no variable is pasted into its script, and each is documented', () => {
  expect(step.run).not.toContain('${{');
  const named = (text) => new Set(text.match(/KONDICE_\w+/g));
  expect(named(readFileSync('docs/hosting.md', 'utf8'))).toEqual(named(source));
});
