import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { METHODS } from '@/methods/all-methods';
import { inventedFiles } from '@/samples/invented/files';
import { rulesToJson } from '@/storage/rules-file';
import { kondice, scratchFolder, writeFiles } from '../support/command';
import { parseCsv } from '../support/expected';
import { rulesOf } from '../support/own-rules';

const folder = scratchFolder(afterAll);
let help;
/** Whole ids, read back from the text. */
let listed;

beforeAll(async () => {
  help = (await kondice('--help')).stdout;
  const families = help.matchAll(/^ {2}(\S+\.) +(.*(?:\n {20}.*)*)/gm);
  listed = [...families].flatMap(([, prefix, ids]) => ids.split(/\s+/).map((id) => prefix + id));
});

function isListed(id) {
  const figures = listed.filter((each) => each.startsWith('figure.')).map((each) => each.split('.')[1]);
  const meanings = { RULES: 'rules\\d*', YEAR: '\\d{4}', INDICATOR: '\\w+-[\\w-]+', FIGURE: `(${figures.join('|')})` };
  const patternOf = (each) => each.replaceAll('.', '\\.').replace(/<(\w+)>/g, (_, name) => meanings[name]);
  return listed.some((each) => new RegExp(`^${patternOf(each)}$`).test(id));
}

test('the help lists every id of a report, and no measure that a report lacks', async () => {
  const draft = {
    year: 2026,
    totals: { currentRevenue: 1e7, currentExpenditure: 6.5e6, capitalIncome: 0, capitalExpenditure: 1e6 },
  };
  const [plan, ...files] = writeFiles(folder, {
    'plan.json': JSON.stringify({ draft }),
    ...inventedFiles(),
    'rules.json': rulesToJson(rulesOf('stability.BUKBV ≥ 6', 'figure.debt ≤ 1000')),
    'more-rules.json': rulesToJson(rulesOf('extended.SBR ≥ 0.3')),
    'draft.csv':
      'Obec Ukázkov, IČO 99000001\nNávrh rozpočtu na rok 2026\nPoložka;Návrh rozpočtu 2026\n1111;50000000\n5171;50000000',
  });
  const { stdout, stderr } = await kondice('report', files, 'src/samples/data/eleven-towns.csv', '--plan', plan);
  const printed = [...new Set<string>(parseCsv(stdout).map(({ id }) => id))];
  expect(printed, stderr).toEqual(expect.arrayContaining(['plan.taxRevenue', 'outlook.draft.rules2', 'rules.verdict']));
  expect(printed.filter((id) => !isListed(id))).toEqual([]);
  expect(listed.filter((id) => !/^(finding|advice)\.|</.test(id) && !printed.includes(id))).toEqual([]);
  expect(['figure.nope', 'finding.nope', 'plan.nope'].filter(isListed)).toEqual([]);
});

test('it lists exactly the findings and recommendations that the code can make', () => {
  const read = (path) => readFileSync(`src/analysis/findings/${path}`, 'utf8');
  const idsIn = (code) =>
    [...code.matchAll(/(?:(?<!\()\bid: |largestGap\(evidence, '\w+', )['`]([a-z-]+)(\$\{[\w.]+\})?['`]/g)].map(
      ([, id, year]) => id + (year ? '<YEAR>' : ''),
    );
  const topics = readdirSync('src/analysis/findings/topics').map((name) => read(`topics/${name}`));
  const made = [
    ...['headline', ...topics.flatMap(idsIn)].map((id) => `finding.${id}`),
    ...['none', ...idsIn(read('advice.ts'))].map((id) => `advice.${id}`),
  ];
  expect(new Set(listed.filter((id) => /^(finding|advice)\./.test(id)))).toEqual(new Set(made));
});

test('it lists every setting, as --set takes it', async () => {
  const pairs = [...help.matchAll(/^ {2}(\w+=\w+) /gm)].map(([, pair]) => pair);
  const settings = METHODS.flatMap((method) => method.settings ?? []);
  expect(new Set(pairs)).toEqual(new Set(settings.flatMap(({ id, options }) => options.map((o) => `${id}=${o.id}`))));
  const flags = pairs.map((pair) => `--set=${pair}`);
  expect((await kondice('report', 'src/samples/data/four-towns.csv', flags)).status).toBe(0);
});

test('other commands do not load the methods for the help’s sake', () => {
  const imports = readFileSync('src/cli/main.ts', 'utf8').match(/^import .*/gm);
  expect(imports.map((line) => line.split("'")[1])).toEqual(['../../package.json', './options']);
});
