import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { averageWithShares } from '@/methods/stability/averaging';
import { sampleFiles } from '@/samples/sample-files';
import { mismatches, parseCsv } from '../support/expected';
import { libraryOf, reportOf } from '../support/library';

const published = (name) => readFileSync(`test/fixtures/published/${name}.csv`, 'utf8');
const reportOfSample = async (id) =>
  reportOf(await libraryOf(Object.fromEntries((await sampleFiles(id)).map((file) => [file.name, file]))));

test.each([
  ['four-towns', 'four-towns'],
  ['znojmo-district', 'znojmo-district'],
  ['eleven-towns', 'eleven-towns'],
  ['hodonice', 'hodonice-2006'],
])('the %s sample gives its source’s results', async (sample, expected) =>
  expect(mismatches(published(expected), await reportOfSample(sample))).toEqual([]),
);

test('Hodonice’s printout has no financing, so its repayments are unknown and not 0', async () => {
  const row = (await reportOfSample('hodonice')).find(({ id }) => id === 'figure.repayments');
  expect(row.value).toBeUndefined();
  expect(row.note).toMatch(/financing part of the budget statement/);
});

describe('Bravantice’s grade table', () => {
  const rows = parseCsv(published('bravantice-grades')).slice(0, -1);
  const average = (letters) => averageWithShares(Int8Array.from(letters, (letter) => 'ABC'.indexOf(letter)));

  test.each(rows)('$id averages to its last column', (row) => {
    const yearly = Object.keys(row)
      .filter((key) => /^\d{4}$/.test(key))
      .map((year) => row[year]);
    expect('ABC'[average(yearly).grade]).toBe(row['2010-2017']);
  });

  test('the period is a B, with 40, 40 and 20 %', () => {
    expect(average(rows.map((row) => row['2010-2017']))).toMatchObject({ grade: 1, shares: [0.4, 0.4, 0.2] });
  });
});

describe('the ratio sheet against Klatovy’s printed rows, 2004 to 2008', async () => {
  const rows = (await reportOfSample('four-towns')).filter(({ ico }) => ico === '00255661');
  const valuesOf = (id) => rows.filter((row) => row.id === `ratios.${id}`).map(({ value }) => value);
  const _ = undefined;

  // In per cent. Growth in 2004 needs 2003; debt before 2008 is known only to 100,000 Kč.
  test.each([
    ['revenueGrowth', [_, 6.7, -10.58, 44.17, 6.35]],
    ['expenditureGrowth', [_, -0.26, 3.19, 49.6, 16]],
    ['taxShare', [39.18, 40.22, 46.62, 33.12, 34.26]],
    ['transferShare', [71.41, 57.54, 68.48, 73.19, 75.68]],
    ['balanceShare', [9.59, 15.48, 2.46, -1.22, -10.4]],
    ['currentRevenueShare', [94.99, 77.32, 84.06, 70.29, 78.46]],
    ['currentExpenditureShare', [80.65, 63.53, 66.42, 52.76, 50.05]],
    ['taxToCurrentRevenue', [41.24, 52.01, 55.46, 47.11, 43.67]],
    ['transfersToCurrentRevenue', [72.72, 67.44, 73.81, 75.64, 79.63]],
    ['grossMargin', [23.24, 30.56, 22.93, 24.02, 29.57]],
    ['netMargin', [19.89, 24.96, 18.74, 20.23, 26.85]],
    ['balanceToCurrentRevenue', [10.09, 20.02, 2.93, -1.73, -13.26]],
    ['balanceAfterRepayments', [6.74, 14.43, -1.25, -5.52, -15.98]],
    ['capitalRevenueShare', [5.01, 22.68, 15.94, 29.71, 21.54]],
    ['investmentShare', [19.35, 36.47, 33.58, 47.24, 49.95]],
    ['grantShare', [46.55, 23.79, 40.34, 67.38, 61.28]],
    ['surplusToInvestment', [107.99, 62.62, 48.11, 29.74, 38.2]],
    ['repaymentsToSurplus', [14.42, 18.3, 18.25, 15.78, 9.21]],
    ['debtToRevenue', [20.87, 21.69, 20.76, 11.74, 8.9]],
    ['repaymentsToDebt', [15.25, 19.93, 16.94, 22.7, 24]],
    ['debtGrowth', [_, 10.91, -14.43, -18.5, -19.36], 0.05],
    // The source's interest before 2007 differs from the interest that it prints.
    ['interestShare', [_, _, _, 0.45, 0.34]],
    ['interestGrowth', [_, _, _, _, -20.18]],
    ['primaryMargin', [_, _, _, 24.67, 30.01]],
    ['debtServiceShare', [_, _, _, 3.12, 2.48]],
    ['debtServiceGrowth', [_, _, _, _, -15.53]],
  ])('%s', (id, printed, tolerance = 0.011) => {
    printed.forEach(
      (percent, year) => percent === _ || expect(Math.abs(valuesOf(id)[year] * 100 - percent)).toBeLessThan(tolerance),
    );
  });

  test.each([
    ['revenuePerHead', [22_139, 23_622, 21_122, 30_678, 32_624]],
    ['expenditurePerHead', [20_017, 19_965, 20_601, 31_050, 36_017]],
  ])('%s', (id, printed) => expect(valuesOf(id).map(Math.round)).toEqual(printed));
});
