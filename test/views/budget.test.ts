import { expect, test } from 'vitest';
import { codeName } from '@/views/budget/code-names';
import { span } from '../support/claims/facts';
import { inventedApi } from '../support/council';
import { apiOf, emptyLibrary, libraryOf } from '../support/library';
import { always, M, tableOf } from '../support/ordinary-town';
import { printed, stackLines, tableLines } from '../support/printed';

const QUERY = { side: 'revenue', by: 'kind', path: '', prices: 'current' };
const SCOPE = { ico: 1, settings: {} };

const statement = (period, header, rows) =>
  [`IČO 1, období ${period}`, `Paragraf;Položka;${header}`, ...rows].join('\n');
const PLANNED = 'Schválený rozpočet;Rozpočet po změnách;Skutečnost';
const FILES = {
  table: tableOf([Object.fromEntries(Object.entries(always({}, 2019)).slice(2))]),
  2020: statement('12/2020', 'Skutečnost', [
    '0;1211;9000000',
    '3612;2132;500000',
    '0;3111;0',
    '0;4112;400000',
    '0;4134;7000000',
    '6171;5011;3000000',
    '2212;5171;4500000',
    '6330;5345;7000000',
    '6402;5364;-100000',
    '2212;6121;2000000',
  ]),
  2021: statement('6/2021', PLANNED, [
    '0;1211;9000000;9500000;4750000',
    '3612;2132;0;0;100000',
    '0;3111;0;0;0',
    '0;4112;400000;400000;200000',
    '6171;5011;3000000;3200000;1600000',
    '2212;6121;5000000;4000000;1000000',
  ]),
};

const viewLines = ({ trail, stack, overYears, periods, period, execution, priceYear }) => [
  `# ${trail.map(({ path, name }) => `${path} ${name.cs} / ${name.en}`).join(' › ')}; periods ${periods}, showing ${period}; prices of ${priceYear}`,
  stackLines(stack),
  tableLines(overYears),
  execution ? tableLines(execution) : [],
];

test('a town with a summary, a statement and a part-year, in each view', async () => {
  const { town } = apiOf(await libraryOf(FILES));
  const queries = [
    {},
    { prices: 'perHead', period: 202012 },
    { side: 'expenditure', prices: 'constant' },
    { side: 'expenditure', by: 'purpose' },
    { side: 'expenditure', by: 'purpose', path: '64' },
    { side: 'expenditure', path: '5' },
    { side: 'expenditure', path: '51' },
  ];
  const views = await Promise.all(queries.map((query) => town.budget(SCOPE, { ...QUERY, ...query })));
  const { currentAndCapital } = views[0];
  const explained = currentAndCapital.rows.map(({ measure }) => measure ?? '–').join(' ');
  await expect(printed([views.map(viewLines), tableLines(currentAndCapital), explained])).toMatchFileSnapshot(
    'snapshots/budget.txt',
  );
});

test('the period in view bounds the full years, but not the running one', async () => {
  const { town } = apiOf(await libraryOf(FILES));
  const { stack, periods } = await town.budget({ ...SCOPE, from: 2019, to: 2019 }, QUERY);
  expect([stack.years, periods]).toEqual([[2019], [202106]]);
});

test('a summary that lacks a class gives no total', async () => {
  const { town } = apiOf(await libraryOf({ table: tableOf([{ 2020: { taxRevenue: M } }]) }));
  expect((await town.budget(SCOPE, QUERY)).stack).toMatchObject({ totals: [undefined], series: [] });
});

test('the budget drills down to items that add up, per head and in constant prices', async () => {
  const { town } = await inventedApi();
  const scope = { ico: 99_000_001, from: 2024, settings: {} };
  const first = async (query) =>
    (await town.budget(scope, { ...QUERY, ...query })).overYears.rows.map(({ code, cells }) => [
      code,
      cells[0].result.value,
    ]);
  const figure = async (id) => (await town.explanation(scope, `figure.${id}`, 2024)).cell.result.value;
  const revenue = await figure('totalRevenue');
  expect((await first({})).at(-1)[1]).toBe(revenue);
  expect((await first({ prices: 'perHead' })).at(-1)[1]).toBeCloseTo(revenue / (await figure('population')));
  expect((await first({ prices: 'constant' })).at(-1)[1]).toBeCloseTo(revenue * 1.025);
  expect((await first({ path: '41' })).map(([code]) => code).sort()).toEqual(['4112', '4116', undefined]);
});

test('the smallest parts of a chart are joined, and still add up to the total', async () => {
  const { town } = await inventedApi();
  const { stack, overYears } = await town.budget(
    { ico: 99_000_001, from: 2025, settings: {} },
    { ...QUERY, side: 'expenditure', path: '51' },
  );
  const total = stack.series.reduce((sum, { values }) => sum + values[0], 0) / stack.shown.factor;
  expect(stack.series.map(({ name }) => name.en)).toEqual([
    'Other services',
    'Repairs and upkeep',
    'Electricity',
    'Materials',
    'Public transport services',
    'Other',
  ]);
  expect([stack.series.at(-1).name.cs, total]).toEqual([
    'Ostatní',
    expect.closeTo(overYears.rows.at(-1).cells[0].result.value),
  ]);
});

test('classes and groups are named with no code list', async () => {
  const ledger = (await emptyLibrary()).ledger();
  const codes = ['00', ...span(0, 69).map(String)];
  const namesIn = (list) =>
    codes
      .map((code) => [code, codeName(ledger, list, code, 2020)])
      .flatMap(([code, name]) => (name ? `${list} ${code} ${name.cs} / ${name.en}` : []));
  await expect(printed(['item', 'paragraph'].map(namesIn))).toMatchFileSnapshot('snapshots/code-names.txt');
});
