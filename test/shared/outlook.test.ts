import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { withBridgingLoans } from '@/analysis/outlook/funding';
import { sumOf } from '@/analysis/statistics';
import { apiOf, figuresOf, libraryOf } from '../support/library';
import { inEnglish, investment, loan, planOf } from '../support/outlook';
import { hasReal, REAL, realFiles } from '../support/shared';

const libraryOfFiles = (paths) => libraryOf(Object.fromEntries(paths.map((path) => [path, readFileSync(path)])));

describe.skipIf(!hasReal)('Mariánské Lázně’s outlook', () => {
  const scope = { ico: 254_061, settings: {} };
  let api;
  beforeAll(async () => void (api = apiOf(await libraryOfFiles(realFiles('marianske-lazne')))));
  const viewOf = (plan = planOf()) => api.outlook.view(scope, plan, []);
  const millionsIn = ({ table }, name) =>
    table.rows.find(({ label }) => label.en === name).cells.map(({ result }) => result.value / 1e6);

  test('does not turn a falling surplus round, nor pile up savings, and speaks of the 2026 budget', async () => {
    const view = await viewOf();
    expect(millionsIn(view, 'Operating balance')[0]).toBeLessThan(112);
    expect(Math.max(...millionsIn(view, 'Operating balance'))).toBeLessThan(137);
    expect(Math.max(...millionsIn(view, 'Savings at the year’s end'))).toBeLessThan(1.15 * 308);
    expect(inEnglish(view.basis)).toMatch(
      /approved budget for 2026.*investment of 212.7m Kč.*schools’ non-teaching staff.*puts that at [23]\d/,
    );
  });

  test.each([
    [3e8, 2026, /run out of money/],
    [3e8, 2027, /run out of money|would not cover even a month/],
    [1e9, 2035, /in 2035 the town would run out of money/],
  ])('does not afford %d from savings in %d', async (amount, firstYear, reason) => {
    const { affordability, sentence, remedy } = (await viewOf(planOf([investment(amount, { firstYear })]))).answer;
    expect([affordability === 'affordable', sentence.en, remedy.en]).toEqual([
      false,
      expect.stringMatching(reason),
      expect.stringContaining('at most'),
    ]);
  });

  test('affords 200 million with a late grant, bridged or not, and keeps its ceiling', async () => {
    const plan = planOf([investment(2e8, { firstYear: 2027, grantShare: 0.7, grantLate: true })]);
    const unmarked = { ...plan, loans: [loan(1.4e8, { year: 2027, term: 1 })] };
    const { means } = await viewOf();
    for (const each of [plan, withBridgingLoans(plan), unmarked])
      expect(await viewOf(each)).toMatchObject({ answer: { affordability: 'affordable' }, means });
  });

  test('affords its safe loan, and can just carry its ceiling', async () => {
    const { safeLoan, ceiling } = (await viewOf()).means;
    const answerTo = async (amount) =>
      (await viewOf(planOf([investment(amount, { firstYear: 2026 })], [loan(amount, { year: 2026 })]))).answer
        .affordability;
    expect([safeLoan > 0, safeLoan < ceiling / 2, await answerTo(safeLoan)]).toEqual([true, true, 'affordable']);
    expect(await answerTo(ceiling)).not.toBe('unaffordable');
  });

  test('gives long-term receivables from its balance sheet', async () => {
    const { sections } = await api.outlook.statutory(scope, planOf(), { budgetYear: 2027, years: 2 });
    expect(sections[1].tables[0].rows[2].cells[0].result.value).toBeCloseTo(2_625_000, -3);
  });
});

test.skipIf(!hasReal)('the original loan register of 2023 loads whole, with Litvínov’s three loans', async () => {
  const library = await libraryOfFiles([`${REAL}/originals/2023_12_Data_CSUIS_FINSZU.zip`]);
  const { loans } = await apiOf(library).outlook.registeredLoans({ ico: 266_027, settings: {} });
  const millionsOf = (id) => (sumOf(loans.map((each) => each[id])) / 1e6).toFixed(1);
  expect([library.records[0].loans.length, loans.length, millionsOf('owed'), millionsOf('undrawn')]).toEqual([
    5382,
    3,
    '120.9',
    '382.9',
  ]);
  expect(figuresOf(library)['00266027 2023 loansOutstanding']).toBe(120_946_151.45);
});
