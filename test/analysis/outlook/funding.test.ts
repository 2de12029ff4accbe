import { expect, test } from 'vitest';
import { lacksBridge, uncoveredIn, withBridgingLoans, withRestBorrowed } from '@/analysis/outlook/funding';
import { investment, loan, planOf } from '../../support/outlook';

const sewer = investment(1e7, { firstYear: 2023, grantShare: 0.6, grantLate: true });
const bridge = loan(6e6, { bridging: true, rate: 0.07 });

test('the gap is what grants and ordinary loans leave, and a bridge closes none of it', () => {
  expect(uncoveredIn(planOf([sewer, investment(1e6)], [bridge, loan(1.5e6)]))).toBe(3.5e6);
});

test('borrowing the rest raises the first ordinary loan, in the year when building starts', () => {
  const { loans } = withRestBorrowed(planOf([sewer, investment(0)], [bridge, loan(1e6, { term: 7 })]), 2020);
  expect(loans).toEqual([loan(4e6, { term: 7, year: 2023 }), bridge]);
  expect(withRestBorrowed(planOf([sewer]), 2024).loans).toEqual([loan(4e6, { year: 2025 })]);
});

test('a late grant lacks a bridge until one covers it, and a new bridge keeps the old one’s rate', () => {
  const plans = [[loan(6e6)], [{ ...bridge, amount: 5e6 }], [bridge]].map((loans) => planOf([sewer], loans));
  expect(plans.map(lacksBridge)).toEqual([true, true, false]);
  expect(
    [{ grantLate: false }, { grantShare: 0 }, { amount: 0 }].map(
      (own) => withBridgingLoans(planOf([{ ...sewer, ...own }])).loans,
    ),
  ).toEqual([[], [], []]);
  expect(withBridgingLoans(plans[1]).loans).toEqual([{ ...bridge, year: 2023, term: 1 }]);
});
