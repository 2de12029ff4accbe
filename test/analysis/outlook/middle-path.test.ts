import { describe, expect, test } from 'vitest';
import { basisInWords } from '@/views/outlook/basis';
import { currentBalanceIn, pathsOf, project } from '@/analysis/outlook/path/projection';
import { trendOf } from '@/analysis/outlook/start/trend';
import { apiOf, libraryOf, summaryCsv } from '../../support/library';
import { baselineIn, inEnglish, planOf, SCOPE, steady, YEAR, yearsOf } from '../../support/outlook';

const withCosts = (millions, more = {}) =>
  yearsOf(millions.map((each) => ({ currentExpenditure: each * 1e6, ...more })));
const marginAfter = (...args) => baselineIn(withCosts(...args)).defaults.margin;
const assuming = (assumptions) => planOf([], [], { assumptions });

test('a one-off year sets neither the level nor the trend, but two years do', () => {
  const usual = trendOf([100, 105, 110, 116, 122, 128]);
  const spiked = trendOf([100, 105, 110, 116, 122, 400]);
  expect(spiked.growth).toBeCloseTo(usual.growth, 2);
  expect(Math.abs(spiked.level - 128)).toBeLessThan(2);
  expect(trendOf([100, 105, 110, 116, 190, 200]).level).toBe(200);
});

describe('the margin', () => {
  test('is kept, so that revenue and costs do not drift apart', () => {
    const years = project(baselineIn(steady()), assuming({ horizon: 20 }));
    for (const { capacity, currentExpenditure } of years)
      expect(capacity / (capacity + currentExpenditure)).toBeCloseTo(5 / 22, 3);
  });

  test('mostly recovers from one dear year, and not at all from two', () => {
    expect(marginAfter([17, 17, 17, 17, 17, 22])).toBeGreaterThan(0.15);
    expect(marginAfter([17, 17, 17, 17, 22, 22])).toBe(0);
  });

  test('does not jump for a few crowns', () => {
    const after = (earlier) => marginAfter([17, 17, 17, earlier, 17, 22], { population: 9000 });
    expect(after(16.999)).toBeCloseTo(after(17.001), 2);
  });

  test('that has fallen twice running is not assumed to turn', () => {
    expect(marginAfter([16, 16, 16, 16, 17, 18], { population: 9000 })).toBeCloseTo(4 / 22, 3);
    expect(marginAfter([16, 16, 16, 16, 17, 18])).toBeCloseTo(4.5 / 22, 2);
  });
});

describe('a change in the law', () => {
  const growing = (last, stepOf) =>
    yearsOf(
      [0, 1, 2, 3].map((at) => {
        const { taxes = 0, costs = 0 } = stepOf(last - 3 + at);
        return { taxRevenue: (2e7 + taxes) * 1.05 ** at, currentExpenditure: (1.7e7 + costs) * 1.05 ** at };
      }),
      last,
    );

  test.each([2024, 2025])('to property tax, seen from %d, lasts and is not growth', (last) => {
    const { defaults, latest } = baselineIn(growing(last, (year) => ({ taxes: year >= 2024 ? 6e6 : 0 })));
    expect([defaults.taxGrowth, latest.taxRevenue / 100]).toEqual([
      expect.closeTo(0.05, 2),
      expect.closeTo(2.6e7 * 1.05 ** 3, 0),
    ]);
  });

  test('on school staff raises revenue and costs, and leaves the surplus', () => {
    const without = baselineIn(growing(2026, () => ({})));
    const stepped = baselineIn(growing(2026, (year) => (year === 2026 ? { taxes: 2e6, costs: 2e6 } : {})));
    const surplusOf = (baseline) => project(baseline, planOf())[2].capacity;
    expect(surplusOf(stepped) / surplusOf(without)).toBeCloseTo(1, 1.5);
    expect(inEnglish(basisInWords(stepped, planOf()))).toContain('puts that at 2.3m Kč in both revenue and costs');
  });

  test('on school staff can be typed in before any statement shows it', () => {
    const town = baselineIn(yearsOf(undefined, 2024));
    const [before, after] = [planOf(), assuming({ schoolCosts: 2e6 })].map((plan) => project(town, plan));
    const addedTo = (id) => [0, 1].map((at) => Math.round((after[at][id] - before[at][id]) / 100));
    expect([addedTo('taxRevenue'), addedTo('currentExpenditure')]).toEqual([
      [0, 2e6],
      [0, 2e6],
    ]);
    expect(inEnglish(basisInWords(town, planOf()))).toContain('is not entered');
  });
});

describe('a stored assumption keeps its meaning:', () => {
  const town = baselineIn(steady());

  test('slower taxes leave costs as they were', () => {
    const slow = project(town, assuming({ taxGrowth: 0.01 }))[1];
    expect([slow.taxRevenue / 100, slow.currentExpenditure]).toEqual([
      expect.closeTo(2e7 * 1.01 ** 2, 1),
      project(town, planOf())[1].currentExpenditure,
    ]);
  });

  test('a growth of costs outranks the margin', () => {
    const plan = assuming({ expenditureGrowth: 0.1 });
    expect(project(town, plan)[1].currentExpenditure / 100).toBeCloseTo(1.7e7 * 1.1 ** 2, 1);
    expect(inEnglish(basisInWords(town, plan))).toContain('Running costs grow by 10% a year');
  });

  test('savings beyond the cap are invested', () => {
    const { savings, currentExpenditure } = project(town, assuming({ savingsCap: 3 })).at(-1);
    expect(savings / currentExpenditure).toBeCloseTo(3 / 12);
  });
});

test('the range is wider for a village than for a city', () => {
  const widthFor = (population) => {
    const { low, high } = pathsOf(baselineIn(steady({ population })), planOf());
    return currentBalanceIn(high.year[2]) - currentBalanceIn(low.year[2]);
  };
  expect(widthFor(499)).toBeGreaterThan(widthFor(500));
  expect(widthFor(5000)).toBeGreaterThan(widthFor(5001));
});

test('a year of negative costs is nothing to build on', () => {
  expect(baselineIn(withCosts([17, -2, 17])).reason.en).toMatch(
    /^In 2019 current revenue or expenditure is not positive/,
  );
});

describe('the running year’s statement', () => {
  const statement = (period, { taxes, costs, borrowed }) =>
    [
      `IČO 1, období ${period}`,
      'Položka;Schválený rozpočet;Skutečnost',
      `1211;${taxes.join(';')}`,
      ...['2132', '4112'].map((item) => `${item};1000000;1000000`),
      '3111;0;0',
      `5169;${costs.join(';')}`,
      '6121;4000000;3000000',
      ...(borrowed ? [`8123;${borrowed.join(';')}`] : []),
    ].join('\n');
  const closed = { taxes: [1.8e7, 2e7], costs: [1.8e7, 1.7e7] };

  async function viewWith(earlier, running) {
    const budgets = earlier.map((year) => [`${year}.csv`, statement(`12/${year}`, closed)]);
    const table = summaryCsv(steady({ ...YEAR, capitalRevenue: 0, capitalTransfers: 0, capitalExpenditure: 3e6 }));
    const library = await libraryOf({ table, ...Object.fromEntries(budgets), 'now.csv': statement('6/2021', running) });
    const view = await apiOf(library).outlook.view(SCOPE, planOf(), []);
    const rowOf = (name) =>
      view.table.rows.find(({ label }) => label.en === name).cells.map(({ result }) => result.value);
    return { rowOf, said: inEnglish(view.basis) };
  }
  const dearer = { taxes: [1.8e7, 9e6], costs: [2.1e7, 9e6] };

  test('is corrected by how earlier budgets turned out, and the difference is told', async () => {
    const { rowOf, said } = await viewWith([2018, 2019, 2020], dearer);
    expect([rowOf('Operating balance')[0], rowOf('Capital expenditure')[0]]).toEqual([2e6, 3e6]);
    expect(said).toMatch(
      /for 6\/2021\) has an operating balance of −1m Kč and investment of 4m Kč; the outlook expects 2m Kč and 3m Kč.*budgets of 2018–2020/,
    );
  });

  test('is taken as it stands, and said to be, with no earlier budget', async () => {
    const { rowOf, said } = await viewWith([], dearer);
    expect([rowOf('Operating balance')[0], said]).toEqual([
      -1e6,
      expect.stringContaining('No earlier budget is loaded'),
    ]);
  });

  test('is never expected to end below what has already been spent, or borrowed', async () => {
    const { rowOf, said } = await viewWith([2020], { ...dearer, costs: [1.8e7, 1.9e7], borrowed: [0, 1.1e7] });
    expect([rowOf('Current expenditure')[0], rowOf('Debt at the year’s end')[0]]).toEqual([1.9e7, 1.1e7]);
    expect(said).toContain('draws 11m Kč of loans. The outlook has them already');
  });
});
