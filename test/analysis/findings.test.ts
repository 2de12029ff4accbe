import { expect, test } from 'vitest';
import { formatInWords } from '@/i18n/format';
import { outOf } from '@/i18n/text';
import { apiOf, emptyLibrary, libraryOf, summaryCsv } from '../support/library';

const ORDINARY = {
  taxRevenue: 9e6,
  nonTaxRevenue: 5e5,
  capitalRevenue: 0,
  currentTransfers: 5e5,
  capitalTransfers: 0,
  currentExpenditure: 7.2e6,
  capitalExpenditure: 2e6,
  interest: 0,
  debt: 0,
  cash: 6e6,
};
const plain = (words) => words.replaceAll('\u00a0', ' ');

async function findingsFor(changes, base = ORDINARY) {
  const years = Object.fromEntries([2017, 2018, 2019, 2020].map((year) => [year, { ...base, ...changes[year] }]));
  const { findings } = await apiOf(await libraryOf({ table: summaryCsv(years) })).town.overview({
    ico: 1,
    settings: {},
  });
  return findings.map(({ id, kind, headline, detail }) => ({
    id,
    kind,
    en: plain(`${headline.en}. ${detail.en}`),
    cs: plain(headline.cs),
  }));
}

test('a breach of the debt rule comes first, and is the only finding on debt', async () => {
  const findings = await findingsFor({ 2020: { debt: 9e6 } });
  expect(findings[0]).toMatchObject({
    kind: 'risk',
    en: expect.stringMatching(/90.0%.*In 2021 the town must cut it by at least 150 thousand Kč/),
  });
  expect(findings.filter(({ id }) => id === 'debt')).toHaveLength(1);
});

test('a trend of three years says when it would cross the limit', async () => {
  const findings = await findingsFor({
    2017: { cash: 6e6 },
    2018: { cash: 5.1e6 },
    2019: { cash: 4.2e6 },
    2020: { cash: 3.3e6 },
  });
  expect(findings.find(({ id }) => id === 'savings')).toMatchObject({
    kind: 'watch',
    cs: 'Úspor ubývá: stačily by na 5,5 měsíce provozu',
    en: expect.stringContaining('would cross 4 months in 2022'),
  });
});

test('a value near its limit is one to watch', async () => {
  expect((await findingsFor({ 2020: { cash: 2.5e6 } })).find(({ id }) => id === 'savings')).toMatchObject({
    kind: 'watch',
    en: expect.stringContaining('close to the limit'),
  });
});

test('an investment and a grant explain a one-off year instead of raising alarms', async () => {
  const findings = await findingsFor({ 2020: { capitalExpenditure: 12e6, capitalTransfers: 6e6 } });
  expect(findings.filter(({ kind }) => kind !== 'strength').map(({ id }) => id)).toEqual([
    'investment-2020',
    'grant-2020',
  ]);
});

test('an operating deficit breaks the golden rule', async () => {
  expect((await findingsFor({ 2020: { currentExpenditure: 11e6 } }))[0].en).toMatch(/fell 1m Kč short.*golden rule/);
});

test('nothing is claimed from unknown data', async () =>
  expect(await findingsFor({}, { taxRevenue: 1e6 })).toEqual([]));

test('Czech declines its numbers', () => {
  expect([1, 3, 5, 2.5].map((months) => plain(formatInWords(months, 'months').cs))).toEqual([
    '1 měsíc',
    '3 měsíce',
    '5 měsíců',
    '2,5 měsíce',
  ]);
  expect([7, 10, 31].map((count) => plain(outOf(count).cs))).toEqual(['ze 7', 'z 10', 'ze 31']);
});

test('the invented town’s statements add up, and tell of a loan, a squeeze and a recovery', async () => {
  const library = await emptyLibrary();
  const api = apiOf(library);
  await api.files.loadSample('invented');
  const { stability, findings } = await api.town.overview({ ico: 99_000_001, settings: {} });
  expect(library.records.flatMap(({ warnings }) => warnings)).toEqual([]);
  for (const { ico } of library.ledger('invented').towns())
    expect((await api.town.townHeader({ ico, settings: {} })).doubtfulPeriods).toEqual([]);
  expect(stability.history.map(({ cell }) => cell.grade.id).join('')).toMatch(/^A{4,}[BC]{3,}A{2,}$/);
  expect(findings.map(({ id }) => id)).toContain('loan-2018');
});

test('the budget drills down to items that add up, per head and in constant prices', async () => {
  const api = apiOf(await emptyLibrary());
  await api.files.loadSample('invented');
  const scope = { ico: 99_000_001, from: 2024, settings: {} };
  const first = async (query) =>
    (
      await api.town.budget(scope, { side: 'revenue', by: 'kind', path: '', prices: 'current', ...query })
    ).overYears.rows.map(({ code, cells }) => [code, cells[0].result.value]);
  const figure = async (id) => (await api.town.explanation(scope, `figure.${id}`, 2024)).cell.result.value;
  const [revenue, population] = [await figure('totalRevenue'), await figure('population')];
  expect((await first({})).at(-1)[1]).toBe(revenue);
  expect((await first({ prices: 'perHead' })).at(-1)[1]).toBeCloseTo(revenue / population);
  expect((await first({ prices: 'constant' })).at(-1)[1]).toBeCloseTo(revenue * 1.025);
  expect((await first({ path: '41' })).map(([code]) => code).sort()).toEqual(['4112', '4116', undefined]);
});
