import { describe, expect, test } from 'vitest';
import { periodCell } from '@/methods/cells';
import { UNGRADED } from '@/methods/grades';
import { Rulebook } from '@/methods/rulebook';
import { assess, cellOf } from '../support/assess';

describe('verdicts', () => {
  const decide = (id, grades, values = [], year = 2020) => {
    const verdict = new Rulebook().measure(id);
    return verdict.scale[
      verdict.decide({ year, grades: Int8Array.from(grades), value: (index) => values[index] })?.grade
    ]?.id;
  };

  test.each([
    ['AAAAAAAA', 'A'],
    ['AAACAAAA', 'B'],
    ['AACCAAAA', 'C'],
    ['BBAABBAA', 'B'],
    ['BBAABAAA', 'A'],
    ['AAA?????', undefined],
    ['AAAA????', 'A'],
  ])('aggregate of %s is %s', (letters, grade) =>
    expect(
      decide(
        'aggregate.verdict',
        [...letters].map((letter) => 'ABC'.indexOf(letter)),
      ),
    ).toBe(grade),
  );

  test('the quick rating counts passes, and needs all six', () => {
    const withPasses = (passes) =>
      decide(
        'quick.verdict',
        [0, 1, 2, 3, 4, 5].map((index) => Number(index >= passes)),
      );
    expect([0, 1, 2, 3, 4, 5, 6].map(withPasses)).toEqual(['C', 'B', 'Baa', 'A', 'Aa', 'Aa', 'Aaa']);
    expect(decide('quick.verdict', [0, 0, 0, 0, 0, -1])).toBeUndefined();
  });

  test.each([
    [1.4, 'BBB'],
    [1.404, 'BBB'],
    [1.405, 'A'],
    [0, 'D'],
    [0.21, 'C'],
    [2.7, 'AAA'],
  ])('a short-term rating of %d is %s', (points, grade) => {
    expect(decide('rating.shortTerm', [UNGRADED, UNGRADED], [points, 0])).toBe(grade);
  });

  test.each([
    [-0.01, 0, 0.5],
    [300, 0, 0.55],
    [300.01, 760, 0.55],
    [9000, 760.01, 0.9],
    [0, 9000, 0.05],
  ])('HF-1 of a surplus of %d and debt service of %d a head', (surplus, debtService, points) => {
    expect(
      cellOf('rating.HF-1', { recurringRevenue: surplus, recurringExpenditure: 0, debtService, population: 1 }).result
        .value,
    ).toBeCloseTo(points, 12);
  });

  test('the Ministry needs all three tests failed from 2017, and two before, with 25 % included', () => {
    expect([
      decide('monitoring.verdict', [1, 1, 1]),
      decide('monitoring.verdict', [0, 1, 1]),
      decide('monitoring.verdict', [-1, 1, 1]),
    ]).toEqual(['fail', 'pass', undefined]);
    expect(decide('monitoring.verdict', [0, 0, 1], [0, 0.25, 1], 2016)).toBe('fail');
  });

  test('the required cut is 5 % of the excess', () => {
    const earlier = Object.fromEntries([2017, 2018, 2019].map((year) => [year, { totalRevenue: 1000 }]));
    expect(cellOf('monitoring.requiredCut', { debt: 800, totalRevenue: 1000 }, { earlier }).result.value).toBeCloseTo(
      10,
      9,
    );
  });

  test('with unknown inputs a verdict is partial, or absent below half', () => {
    const liquid = {
      currentAssets: 9,
      cash: 9,
      savings: 9,
      shortTermLiabilities: 1,
      longTermLiabilities: 0,
      currentExpenditure: 1,
    };
    expect(cellOf('stability.verdict', liquid).grade).toBeUndefined();
    expect(cellOf('stability.verdict', { ...liquid, liabilities: 1, grossAssets: 99 })).toMatchObject({
      grade: { id: 'A' },
      partial: { rated: 5, of: 10 },
    });
  });
});

describe('scoring', () => {
  const town = (values) => ({
    2020: Object.fromEntries(
      [1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((number) => [`scoring.U${number}`, values[`U${number}`] ?? 1]),
    ),
  });
  const results = (id, ...towns) =>
    towns.map((_, index) => periodCell(assess(towns), `scoring.${id}`, index, 2000, 2020));

  test('gives debt-free towns full points, and measures the rest against the smallest debt', () => {
    const towns = [town({ U5: 0, U6: Infinity }), town({ U5: 0.02, U6: 50 }), town({ U5: 0.08, U6: -3 })];
    expect(results('U5', ...towns).map(({ points }) => points)).toEqual([100, 100, 25]);
    expect(results('U6', ...towns).map(({ points }) => points)).toEqual([100, 50, 0]);
    expect(results('verdict', ...towns).map(({ rank }) => rank)).toEqual([1, 2, 3]);
  });

  test('weighs recent years more, drops missing ones, and counts a rare unbounded year as 100', () => {
    const years = { 2017: { 'scoring.U9': 500 }, 2019: { 'scoring.U9': 2 }, 2020: { 'scoring.U9': 4 } };
    expect(results('U9', years)[0].result.value).toBeCloseTo((9 * 100 + 13 * 2 + 13 * 4) / 35, 12);
  });

  test('uses only indicators known for all, and needs two towns', () => {
    expect(results('verdict', town({}), town({ U1: NaN }))[0]).toMatchObject({
      rank: 1,
      partial: { rated: 9, of: 10 },
    });
    expect(results('verdict', town({}))[0].result.kind).toBe('unknown');
  });
});
