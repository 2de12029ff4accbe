import { describe, expect, test } from 'vitest';
import { Rulebook } from '@/methods/rulebook';
import { gradeOf } from '../support/assess';

const M = 1e7;
const NO_EXTRAS = { interest: 0, leasing: 0, investmentInterest: 0, bondRepayments: 0 };
const NO_LOANS = { ...NO_EXTRAS, shortTermRepayments: 0, shortTermBorrowing: 0, longTermBorrowing: 0 };
const perHead = { population: 1000 };

/** By indicator: the figure that moves, the others, then each amount on a limit with the grades a haléř below it, on it and above it. */
const CASES = {
  'stability.RS': ['totalExpenditure', { totalRevenue: M, savings: 500 }, [M, 'A A B'], [M + 500, 'B B C']],
  'stability.BUKBV': ['savings', { currentExpenditure: 3_600_000.36 }, [1_200_000.12, 'B A A'], [300_000.03, 'C B B']],
  'stability.VPCP': ['ownRevenue', { totalRevenue: 1_000_000.1 }, [900_000.09, 'B A A'], [800_000.08, 'C B B']],
  'stability.CDSBR': ['debt', { currentBalance: 100_000.1, interest: 0.2 }, [300_000.9, 'A A B'], [600_001.8, 'B B C']],
  'stability.DSSBR': ['longTermRepayments', { ...NO_LOANS, currentBalance: M }, [0.4 * M, 'A A B'], [0.8 * M, 'B B C']],
  'stability.CZCA': ['liabilities', { grossAssets: 3e11 }, [3e10, 'A A B'], [7.5e10, 'B B C']],
  'stability.DSC': ['debt', { totalRevenue: 1.1 }, [0.22, 'A A B'], [0.33, 'B B C']],
  'stability.CL': ['currentAssets', { shortTermLiabilities: M }, [5 * M, 'B B A'], [M, 'C C B']],
  'stability.OL': ['cash', { shortTermLiabilities: M }, [1.75 * M, 'B B A'], [M, 'C C B']],
  'stability.FZ': [
    'savings',
    { shortTermLiabilities: 0.1, longTermLiabilities: 999_999.9 },
    [500_000, 'B B A'],
    [50_000, 'C C B'],
  ],
  'stability.currentSurplus': ['currentBalance', {}, [0, 'fail fail pass']],
  'stability.debtServiceCovered': ['repayments', { currentBalance: M, interest: 777 }, [M, 'pass pass fail']],
  'aggregate.currentBalance': ['currentBalance', {}, [0, 'C C A']],
  'aggregate.surplusShare': ['currentBalance', { ...NO_EXTRAS, currentRevenue: M }, [0.1 * M, 'B A A'], [0, 'C C B']],
  'aggregate.debtCover': ['currentBalance', { ...NO_EXTRAS, longTermRepayments: M }, [1.2 * M, 'B B A'], [M, 'C C B']],
  'aggregate.debtPerHead': ['longTermDebt', perHead, [5e6, 'A B B'], [7e6, 'B B C']],
  'aggregate.selfFinancing': [
    'currentBalance',
    { capitalRevenue: 0, capitalTransfers: 0, capitalExpenditure: M },
    [M, 'B A A'],
    [0.8 * M, 'C B B'],
  ],
  'aggregate.capitalBalance': ['capitalRevenue', { capitalTransfers: 0, capitalExpenditure: M }, [M, 'B B A']],
  'aggregate.investmentShare': ['capitalExpenditure', { totalExpenditure: M }, [0.2 * M, 'B A A'], [0.15 * M, 'C B B']],
  'aggregate.renewal': ['capitalExpenditure', { depreciation: M }, [2 * M, 'B A A'], [M, 'C B B']],
  'quick.U1': ['debt', { currentRevenue: M }, [1_520_000, 'pass pass fail']],
  'quick.U2': ['currentBalance', { currentRevenue: M }, [122_000, 'fail pass pass']],
  'quick.U3': ['balance', { totalRevenue: M }, [-332_000, 'fail pass pass']],
  'quick.U4': ['sharedTaxes', { currentTransfers: 0, currentRevenue: M }, [6_922_000, 'fail pass pass']],
  'quick.U5': [
    'capitalRevenue',
    { currentBalance: 0, capitalTransfers: 0, capitalExpenditure: M },
    [0.8 * M, 'fail pass pass'],
  ],
  'quick.U6': ['capitalExpenditure', { totalExpenditure: M }, [1_615_000, 'fail pass pass']],
  'creditworthiness.taxPerHead': ['taxRevenue', perHead, [6_831_000, '0 0 +'], [5_589_000, '- 0 0']],
  'creditworthiness.rentPerHead': ['rentRevenue', perHead, [851_000, '0 0 +'], [697_000, '- 0 0']],
  'creditworthiness.grantsPerHead': ['discretionaryGrants', perHead, [1_157_000, '0 0 +'], [947_000, '- 0 0']],
  'creditworthiness.recurringCover': ['recurringRevenue', { currentExpenditure: M }, [1.2 * M, '0 0 +'], [M, '- 0 0']],
  'creditworthiness.investmentPerHead': ['capitalExpenditure', perHead, [5_939_000, '0 0 +'], [4_712_000, '- 0 0']],
  'creditworthiness.debtServiceRatio': ['debtService', { debtBase: M }, [0.3 * M, '+ - -']],
  'creditworthiness.debtPerHead': ['debt', perHead, [3_500_000, '+ 0 0'], [4_276_000, '0 0 -']],
  'creditworthiness.assetsPerHead': ['totalAssets', perHead, [95_802_000, '0 0 +'], [78_384_000, '- 0 0']],
  'creditworthiness.tangiblePerHead': ['tangibleAssets', perHead, [87_061_000, '0 0 +'], [71_233_000, '- 0 0']],
  'creditworthiness.yield': ['assetYield', { totalAssets: M }, [110_000, '0 0 +'], [90_000, '- 0 0']],
  'creditworthiness.liabilityShare': ['liabilities', { totalAssets: M }, [760_000, '+ 0 0'], [940_000, '0 0 -']],
  'monitoring.debtRule': ['debt', { totalRevenue: 4 * M }, [1.5 * M, 'pass pass fail']],
  'monitoring.liabilityShare': ['liabilities', { grossAssets: M }, [0.25 * M, 'pass pass fail']],
  'monitoring.liquidity': ['currentAssets', { shortTermLiabilities: M }, [M, 'fail fail pass']],
  'monitoring.groupLiabilityShare': [
    'organisationsLiabilities',
    { liabilities: 0.1 * M, grossAssets: 0.6 * M, organisationsGrossAssets: 0.4 * M },
    [0.15 * M, 'pass pass fail'],
  ],
  'monitoring.groupLiquidity': [
    'organisationsCurrentAssets',
    { currentAssets: M, shortTermLiabilities: M, organisationsShortTermLiabilities: 2 * M },
    [2 * M, 'fail fail pass'],
  ],
  'extended.SBR': ['currentBalance', { currentRevenue: M }, [0.25 * M, 'B A A'], [0, 'C B B']],
  'extended.BUKBP': ['savings', { currentRevenue: M }, [0.3 * M, 'B A A'], [0.08 * M, 'C B B']],
  'extended.KVBP': ['totalExpenditure', { currentRevenue: M }, [M, 'A A B'], [1.2 * M, 'B B C']],
  'extended.TRKV': ['capitalTransfers', { capitalExpenditure: M }, [0.4 * M, 'A A B'], [0.8 * M, 'B C C']],
  'extended.PUSBR': ['interest', { currentBalance: 552_000 }, [23_000, 'A A B'], [48_000, 'B B C']],
  'extended.CZCA1': ['liabilities', { grantAdvances: M, grossAssets: M }, [1.1 * M, 'A A B'], [1.25 * M, 'B B C']],
  'monitoring.debtServiceRatio': ['debtService', { debtBase: M }, [0.3 * M, 'pass pass fail']],
};

const earlier = { 2017: { totalRevenue: M }, 2018: { totalRevenue: 2 * M }, 2019: { totalRevenue: 3 * M } };

describe.each(Object.entries(CASES))('%s', (id, [moving, fixed, ...limits]) => {
  test.each(limits)('a haléř either side of %d gives %s', (amount, grades) => {
    expect(
      [-0.01, 0, 0.01].map((step) => gradeOf(id, { ...fixed, [moving]: amount + step }, { earlier })).join(' '),
    ).toBe(grades);
  });
});

test('every indicator that has limits on an amount is listed above', () => {
  const limited = new Rulebook().chapters
    .flatMap(({ measures }) => measures)
    .filter(({ limits, unit }) => limits && unit !== 'choice');
  expect(limited.map(({ id }) => id).sort()).toEqual(Object.keys(CASES).sort());
});
