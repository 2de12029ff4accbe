import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { baselineOf } from '@/analysis/outlook/baseline';
import { debtCeiling, planWithLoan } from '@/analysis/outlook/ceiling';
import { repaymentSchedule } from '@/analysis/outlook/loan';
import { NO_PLAN, STANDARD_TERMS, STRESSES } from '@/analysis/outlook/plan';
import { project } from '@/analysis/outlook/projection';
import { trendOf } from '@/analysis/outlook/trend';
import { assess } from '../support/assess';
import { apiOf, libraryOf, reportOf, summaryCsv } from '../support/library';

describe('repayment schedules', () => {
  // Capital recovery factors, as in any table of compound interest.
  test.each([
    [0.05, 15, 0.096342],
    [0.1, 10, 0.162745],
    [0.06, 5, 0.237396],
    [0.03, 20, 0.067216],
  ])('an annuity at %d over %d years pays %d a year', (rate, term, factor) => {
    for (const { interest, principal } of repaymentSchedule(1e10, { rate, term, grace: 0, repayment: 'annuity' }))
      expect((interest + principal) / 1e10).toBeCloseTo(factor, 6);
  });

  test('equal instalments after a year of grace', () => {
    expect(repaymentSchedule(900, { rate: 0.1, term: 4, grace: 1, repayment: 'equal' }).map(Object.values)).toEqual([
      [90, 0],
      [90, 300],
      [60, 300],
      [30, 300],
    ]);
  });
});

test('a one-off year sets neither the level nor the trend', () => {
  const [steady, spiked] = [trendOf([100, 105, 110, 116, 122, 128]), trendOf([100, 105, 110, 116, 122, 400])];
  expect(spiked.growth).toBeCloseTo(steady.growth, 2);
  expect(Math.abs(spiked.level - 128)).toBeLessThan(2);
});

const between = (min, max) => fc.integer({ min, max });
const YEAR = {
  nonTaxRevenue: 1e6,
  currentTransfers: 1e6,
  capitalRevenue: 1e5,
  capitalTransfers: 5e5,
  capitalExpenditure: 4e6,
  interest: 1e5,
  longTermDeposits: 0,
};
const pastYear = fc
  .record({
    taxRevenue: between(18e6, 25e6),
    currentExpenditure: between(12e6, 21e6),
    debt: between(0, 15e6),
    repayments: between(0, 2e6),
    cash: between(0, 2e7),
  })
  .map((year) => ({ ...YEAR, ...year }));
const baseline = fc
  .record({ 2018: pastYear, 2019: pastYear, 2020: pastYear })
  .map((years) => baselineOf(assess([years]).frame, 0, 2020));
const terms = fc.record({
  rate: between(0, 120).map((tenths) => tenths / 1000),
  term: between(4, 30),
  grace: between(0, 3),
  repayment: fc.constantFrom('annuity', 'equal'),
});
const loan = fc
  .tuple(terms, between(0, 5e7), between(2021, 2025))
  .map(([own, amount, year]) => ({ ...own, amount, year }));
const investment = fc.record({
  amount: between(0, 9e7),
  firstYear: between(2021, 2025),
  years: between(1, 4),
  grantShare: between(0, 100).map((percent) => percent / 100),
  grantLate: fc.boolean(),
  runningCosts: between(0, 1e6),
});
const plan = fc
  .record({ investments: fc.array(investment, { maxLength: 3 }), loans: fc.array(loan, { maxLength: 3 }) })
  .map((items) => ({ ...NO_PLAN, ...items }));

test('cash and debt reconcile to the haléř in every projected year, and new loans end repaid', () => {
  fc.assert(
    fc.property(baseline, plan, fc.subarray([...STRESSES]), (start, chosen, stresses) => {
      const years = project(start, chosen, { stresses });
      years.forEach((year, index) => {
        const opening = years[index - 1] ?? start;
        const revenue =
          year.taxRevenue + year.nonTaxRevenue + year.capitalRevenue + year.currentTransfers + year.capitalTransfers;
        expect(year.savings).toBe(
          opening.savings +
            revenue -
            year.currentExpenditure -
            year.capitalExpenditure +
            year.borrowing -
            year.repayments,
        );
        expect(year.debt).toBe(opening.debt + year.borrowing - year.repayments);
      });
      expect(years.at(-1).debt).toBe(
        project(start, { ...NO_PLAN, assumptions: { horizon: years.length } }).at(-1).debt,
      );
    }),
  );
});

test('a loan of exactly the ceiling passes, and 1 % more fails', () => {
  let withRoom = 0;
  fc.assert(
    fc.property(baseline, terms, (start, own) => {
      const passes = (amount) => {
        const revenues = [...start.pastRevenue];
        return project(start, planWithLoan(start, amount, own)).every(
          ({ revenue, debt, interest, repayments, capacity }) => {
            const mean = [...revenues.splice(0, 3, ...revenues.slice(1), revenue), revenue].reduce((a, b) => a + b) / 4;
            return debt <= 0.6 * mean && interest + repayments <= 0.4 * Math.max(0, capacity);
          },
        );
      };
      const { amount, legalAmount } = debtCeiling(start, own);
      expect(legalAmount).toBeGreaterThanOrEqual(amount);
      expect(amount > 0 ? [passes(amount), passes(amount * 1.01)] : [true, passes(2000)]).toEqual([true, false]);
      if (amount > 0) withRoom++;
    }),
    { numRuns: 200 },
  );
  expect(withRoom).toBeGreaterThan(50);
});

describe('the answer', () => {
  const year = {
    ...YEAR,
    taxRevenue: 2e7,
    sharedTaxes: 1.6e7,
    currentExpenditure: 1.7e7,
    interest: 0,
    debt: 0,
    repayments: 0,
    cash: 1e7,
  };
  const libraryFor = (years) => libraryOf({ table: summaryCsv(years) });
  const outlook = async (cost, borrowed, stresses = [], extra = {}) => {
    const items = {
      investments: [
        { amount: cost, firstYear: 2021, years: 1, grantShare: 0, grantLate: false, runningCosts: 0, ...extra },
      ],
      loans: [{ ...STANDARD_TERMS, amount: borrowed, year: 2021 }],
    };
    return apiOf(await libraryFor({ 2018: year, 2019: year, 2020: year })).town.outlook(
      { ico: 1, settings: {} },
      { ...NO_PLAN, ...items },
      stresses,
    );
  };

  test.each([
    [5e6, 0, 'affordable', /^Yes/],
    [10.5e6, 0, 'tight', /in 2021 savings would not cover even a month/],
    [4e7, 0, 'notAffordable', /in 2021 the town would run out of money/],
    [4e7, 4e7, 'notAffordable', /in 2021 debt would pass the legal 60%/],
  ])('for %d with a loan of %d is %s', async (cost, borrowed, affordability, answer) => {
    expect(await outlook(cost, borrowed)).toMatchObject({
      affordability,
      answer: { en: expect.stringMatching(answer) },
    });
  });

  test.each(STRESSES)('stress "%s" leaves less in the bank', async (stress) => {
    const savings = async (stresses) =>
      (await outlook(2e7, 5e6, stresses, { grantShare: 0.5, grantLate: true })).statutory.rows.at(-1).cells[1].result
        .value;
    expect(await savings([stress])).toBeLessThan(await savings([]));
  });

  test('projected years are marked, graded by the same methods, and carry a band', async () => {
    const { points } = (await outlook(5e6, 5e6)).charts.find(({ id }) => id === 'monitoring.debtRule');
    expect(points.find((point) => point.year === 2021)).toMatchObject({
      projected: true,
      cell: { grade: { id: 'pass' } },
      rangeAt: [expect.any(Number), expect.any(Number)],
    });
  });

  test('the report gives 0 where there is no room, and says what a short history lacks', async () => {
    const ceilingFor = async (years) => reportOf(await libraryFor(years), { ids: ['outlook'] });
    expect(await ceilingFor({ 2018: year, 2019: year, 2020: { ...year, debt: 5e7 } })).toMatchObject([
      { period: '2020', id: 'outlook.debtCeiling', value: 0 },
    ]);
    expect(await ceilingFor({ 2020: year })).toMatchObject([
      { value: undefined, note: expect.stringContaining('for 2018 and 2019') },
    ]);
  });
});
