import { describe, expect, test } from 'vitest';
import { StatementCollector } from '@/statements/collector';
import { accountCode, ASSETS_TOTAL, LIABILITIES_TOTAL, line } from '@/statements/line-code';
import { findSum } from '@/statements/forms';

const sequence = (heading, count) => Array.from({ length: count }, (_, index) => `${heading}${index + 1}.`);
const LIABILITY_LINES = ['D.I.', 'D.II.', 'D.III.', 'D.IV.'].flatMap((heading) => sequence(heading, 40));
const linesIn = (figure, year, candidates = LIABILITY_LINES) =>
  candidates.filter((label) => findSum(figure).weight(line(label), year)).join(' ');
const under = (heading, numbers) => numbers.map((number) => `${heading}${number}.`).join(' ');

describe.each([
  [[2010, 2011], 'D.III.', 'D.IV.', [1, 2, 3, 6, 7], [1, 2, 3, 4, 6, 10, 24], [1, 3, 8, 9]],
  [[2012, 2013], 'D.II.', 'D.III.', [1, 2, 3, 5, 6], [1, 2, 3, 4, 6, 9, 24], [1, 3, 7, 8]],
  [[2014], 'D.II.', 'D.III.', [1, 2, 3, 5, 6], [1, 2, 3, 4, 6, 9, 28], [1, 3, 7, 8]],
  [[2015, 2026], 'D.II.', 'D.III.', [1, 2, 3, 5, 6], [1, 2, 3, 4, 6, 9, 27], [1, 3, 7]],
])('the balance sheet of %j', (years, long, short, longDebt, shortDebt, longTermDebt) => {
  test.each(years)('in %d counts each debt account, and no other line', (year) => {
    expect(linesIn('debt', year)).toBe(`${under(long, longDebt)} ${under(short, shortDebt)}`);
    expect(linesIn('loansAndBonds', year)).toBe(`${under(long, [1, 3])} ${under(short, [1, 2, 3])}`);
    expect(linesIn('longTermDebt', year)).toBe(under(long, longTermDebt));
    expect(linesIn('otherLongTermLiabilities', year)).toBe(under(long, longTermDebt.slice(-1)));
  });
});

test('to 2009 debt is known by account', () => {
  const accounts = Array.from({ length: 1000 }, (_, account) => account).filter((account) =>
    findSum('debt').weight(accountCode(account, 'liabilities'), 2009),
  );
  expect(accounts).toEqual([272, 281, 282, 283, 289, 322, 951, 953, 958]);
});

test('bank balances follow the renumbering of 2012', () => {
  const assets = ['A.III.', 'B.III.', 'B.IV.'].flatMap((heading) => sequence(heading, 17));
  expect(linesIn('bankBalances', 2011, assets)).toBe(`A.III.6. ${under('B.IV.', [4, 9, 11, 12])}`);
  expect(linesIn('bankBalances', 2012, assets)).toBe(`A.III.5. ${under('B.III.', [4, 9, 11, 12])}`);
});

function sumsOf(kind, year, rows) {
  const collector = new StatementCollector();
  const statement = collector.open({ kind, ico: 1, period: year * 100 + 12, member: 0 });
  for (const [code, amount] of rows) statement.add(code, 0, amount, amount, amount);
  const [{ columns, values }] = collector.tables();
  return Object.fromEntries(columns.map((id, index) => [id, values[index]]));
}

test('to 2009 gross assets add accumulated depreciation back', () => {
  expect(
    sumsOf('balance', 2008, [
      [ASSETS_TOTAL, 70],
      [line('A.3.'), 100],
      [line('A.4.'), -30],
    ]),
  ).toMatchObject({ totalAssets: 70, grossAssets: 100, tangibleAssets: 70, liabilities: NaN });
});

test('a sheet with only its headings leaves debt unknown', () => {
  expect(
    sumsOf('balance', 2020, [
      [LIABILITIES_TOTAL, 9],
      [line('D.'), 5],
      [line('D.II.'), 5],
    ]),
  ).toMatchObject({ longTermLiabilities: 5, debt: NaN });
});

test('a budget is consolidated, classed by leading digits, and unknown where a part is absent', () => {
  const internal = [4133, 4134, 4137, 4138, 4139, 4251, 5342, 5344, 5345, 5347, 5348, 5349, 6363].map((item) => [
    item,
    1000,
  ]);
  expect(sumsOf('budget', 2020, [...internal, [4131, 1], [4299, 2], [1799, 4]])).toMatchObject({
    transfers: 3,
    businessTransfers: 1,
    taxRevenue: 4,
    capitalRevenue: 0,
    currentExpenditure: 0,
    capitalExpenditure: 0,
    longTermRepayments: NaN,
  });
});
