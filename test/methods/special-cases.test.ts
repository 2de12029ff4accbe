import { describe, expect, test } from 'vitest';
import { priceFactor } from '@/figures/prices';
import { Assessment } from '@/methods/assessment';
import { cellAt } from '@/methods/cells';
import { Rulebook } from '@/methods/rulebook';
import { assess, cellOf, gradeOf } from '../support/assess';

const NONE = {
  interest: 0,
  leasing: 0,
  investmentInterest: 0,
  bondRepayments: 0,
  shortTermRepayments: 0,
  shortTermBorrowing: 0,
  longTermBorrowing: 0,
};

describe.each([0, -5])('a denominator of %d', (bottom) => {
  test.each([
    ['stability.CDSBR', { debt: 0, currentBalance: bottom, interest: 0 }, 'value', 'A'],
    ['stability.CDSBR', { debt: 1, currentBalance: bottom, interest: 0 }, 'unbounded', 'C'],
    ['stability.DSSBR', { ...NONE, longTermRepayments: 0, currentBalance: bottom }, 'value', 'A'],
    ['stability.DSSBR', { ...NONE, longTermRepayments: 1, currentBalance: bottom }, 'unbounded', 'C'],
    ['stability.CL', { currentAssets: 1, shortTermLiabilities: bottom }, 'unbounded', 'A'],
    ['stability.OL', { cash: 0, shortTermLiabilities: bottom }, 'unbounded', 'A'],
    ['stability.FZ', { savings: 1, shortTermLiabilities: bottom, longTermLiabilities: 0 }, 'unbounded', 'A'],
    ['aggregate.debtCover', { ...NONE, currentBalance: -1, longTermRepayments: bottom }, 'unbounded', 'A'],
    [
      'aggregate.selfFinancing',
      { currentBalance: 0, capitalRevenue: 0, capitalTransfers: 0, capitalExpenditure: bottom },
      'unbounded',
      'A',
    ],
    [
      'aggregate.selfFinancing',
      { currentBalance: -1, capitalRevenue: 0, capitalTransfers: 0, capitalExpenditure: bottom },
      'unbounded',
      'C',
    ],
    [
      'quick.U5',
      { currentBalance: -1, capitalRevenue: 0, capitalTransfers: 0, capitalExpenditure: bottom },
      'unbounded',
      'fail',
    ],
    ['scoring.U6', { ...NONE, currentBalance: 1, debtService: bottom }, 'unbounded', undefined],
    ['scoring.U8', { debt: 0, liabilities: bottom }, 'value', undefined],
    ['monitoring.liquidity', { currentAssets: 0, shortTermLiabilities: bottom }, 'unbounded', 'pass'],
  ])('%s has a meaning: %j', (id, figures, kind, grade) => {
    const cell = cellOf(id, figures);
    expect([cell.result.kind, cell.grade?.id]).toEqual([kind, grade]);
  });

  test.each([
    ['stability.RS', { balance: 1, totalRevenue: bottom }],
    ['stability.BUKBV', { savings: 1, currentExpenditure: bottom }],
    ['stability.VPCP', { ownRevenue: 1, totalRevenue: bottom }],
    ['stability.CZCA', { liabilities: 1, grossAssets: bottom }],
    ['stability.DSC', { debt: 1, totalRevenue: bottom }],
    ['aggregate.renewal', { capitalExpenditure: 1, depreciation: bottom }],
    ['aggregate.debtPerHead', { longTermDebt: 1, population: bottom }],
  ])('%s is not rated, with the reason', (id, figures) => {
    const { result, grade } = cellOf(id, figures);
    expect([result.reason.en, grade]).toEqual([
      expect.stringMatching(/denominator \(.+\) is zero or negative/),
      undefined,
    ]);
  });
});

test('an unknown input is named, with the file that would supply it', () => {
  expect(cellOf('stability.DSC', { totalRevenue: 1 }).result.reason.en).toBe(
    'Missing: debt. Add the balance sheet for 2020.',
  );
  expect(cellOf('monitoring.debtRule', { debt: 1, totalRevenue: 1 }).result.reason.en).toMatch(
    /for 2017, 2018 and 2019/,
  );
});

describe('a deficit is compared with savings', () => {
  const deficit = { totalRevenue: 100, totalExpenditure: 150 };
  test('at last year’s close first', () =>
    expect(
      gradeOf('stability.RS', { ...deficit, savings: 0, openingSavings: 0 }, { earlier: { 2019: { savings: 60 } } }),
    ).toBe('B'));
  test('then in the previous-period column', () =>
    expect(gradeOf('stability.RS', { ...deficit, savings: 60, openingSavings: 40 })).toBe('C'));
  test('and with neither is a flagged B', () =>
    expect(cellOf('stability.RS', deficit)).toMatchObject({
      grade: { id: 'B' },
      note: { en: expect.stringMatching(/Savings are unknown/) },
    }));
});

describe('settings', () => {
  test.each([
    ['revenue', 0.1],
    ['liabilities', 0.5],
    ['service', 0.03],
  ])('DSC as %s', (dsc, value) => {
    expect(
      cellOf('stability.DSC', { debt: 10, totalRevenue: 100, liabilities: 20, debtService: 3 }, { settings: { dsc } })
        .result.value,
    ).toBe(value);
  });

  test('indexing lifts limits in Kč by inflation since the base year, and holds the last known level', () => {
    expect(priceFactor(2014, 2016)).toBeCloseTo(1.003 * 1.007, 12);
    expect(priceFactor(2025, 2030)).toBe(1);
    const grades = [{}, { limits: 'indexed' }].map((settings) =>
      gradeOf('aggregate.debtPerHead', { longTermDebt: 7200, population: 1 }, { year: 2024, settings }),
    );
    expect(grades).toEqual(['C', 'A']);
  });

  test('the location coefficient multiplies the points, or the amount', () => {
    const figures = { mobileAssets: 200_000, population: 1, locationCoefficient: 0.5 };
    expect(
      [{}, { coefficient: 'amount' }].map((settings) => cellOf('rating.HF-2', figures, { settings }).result.value),
    ).toEqual([0.5, 1]);
  });

  test('the quick rating can take the rated year’s national ratio', () => {
    const { frame } = assess([{ 2020: { debt: 14, currentRevenue: 100 } }]);
    const against = (benchmark) =>
      cellAt(
        new Assessment(frame, new Rulebook({ settings: { benchmark }, nationalRatio: () => 0.1 })),
        'quick.U1',
        0,
        2020,
      ).grade.id;
    expect([against('published'), against('national')]).toEqual(['pass', 'fail']);
  });
});
