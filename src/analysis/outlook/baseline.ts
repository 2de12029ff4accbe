import type { FigureId } from '@/figures/catalogue';
import { figure, sum } from '@/figures/formula';
import { yearRange, type Frame } from '@/figures/frame';
import { unknown, type Unknown } from '@/figures/result';
import { missingInputs, unknownFor } from '@/figures/unknowns';
import { join, text } from '@/i18n/text';
import { toCrowns } from '@/statements/model';
import { clamp, mean, median } from '../statistics';
import { STANDARD_TERMS, type Assumptions } from './plan';
import { FEWEST_YEARS, HISTORY_YEARS, trendOf } from './trend';

/** Where a projection starts from, in haléře. */
export interface Baseline {
  year: number;
  taxRevenue: number;
  sharedTaxShare: number;
  nonTaxRevenue: number;
  currentTransfers: number;
  /** Current expenditure without interest. */
  runningCosts: number;
  savings: number;
  debt: number;
  /** Of the last three years, for the debt rule. */
  pastRevenue: number[];
  defaults: Assumptions;
}

const EVERY_YEAR = sum(
  figure.currentRevenue,
  figure.capitalRevenue,
  figure.capitalTransfers,
  figure.currentExpenditure,
  figure.capitalExpenditure,
  figure.taxRevenue,
  figure.nonTaxRevenue,
  figure.currentTransfers,
);
const LAST_YEAR = sum(figure.savings, figure.debt, figure.interest, figure.repayments);
const TOO_SHORT = text(
  'Výhled potřebuje rozpočet za poslední tři roky a rozvahu za poslední rok.',
  'An outlook needs the budgets of the last three years and the last balance sheet.',
);

const DEFAULT_HORIZON = 5;
const LONG_RUN_GROWTH = 0.02;
const LEAST_SAVINGS_CAP = 12;
/** For a debt that has not begun to be repaid. */
const ASSUMED_TERM = 10;

const rounded = (value: number, step: number) => Math.round(value / step) * step;
const roundRate = (rate: number) => Math.round(rate * 1000) / 1000;

export function baselineOf(frame: Frame, townIndex: number, year: number): Baseline | Unknown {
  const missing = [
    ...yearRange(year - FEWEST_YEARS + 1, year).flatMap((each) => missingInputs(EVERY_YEAR, frame, townIndex, each)),
    ...missingInputs(LAST_YEAR, frame, townIndex, year),
  ];
  if (missing.length) {
    const lacking = unknownFor(missing);
    return unknown(join([TOO_SHORT, lacking.reason]), lacking.missing);
  }
  const at = (id: FigureId, when = year) => frame.column(id)[frame.row(townIndex, when)] ?? NaN;
  const gap = yearRange(year - HISTORY_YEARS, year).findLast(
    (each) => missingInputs(EVERY_YEAR, frame, townIndex, each).length > 0,
  );
  const years = yearRange((gap ?? year - HISTORY_YEARS) + 1, year);
  const trend = (valueIn: (when: number) => number) => trendOf(years.map(valueIn));

  const [taxes, nonTax, transfers] = [
    trend((each) => at('taxRevenue', each)),
    trend((each) => at('nonTaxRevenue', each)),
    trend((each) => at('currentTransfers', each)),
  ];
  const running = trend((each) => at('currentExpenditure', each) - (at('interest', each) || 0));
  const revenue = taxes.level + nonTax.level + transfers.level;
  const usual = (id: FigureId) =>
    Math.max(
      0,
      revenue * (median(years.map((each) => at(id, each) / at('currentRevenue', each)).filter(Number.isFinite)) || 0),
    );

  const debt = Math.max(0, at('debt'));
  // An overdraft repaid within the year does not bring the debt down.
  const repaidIn = (each: number) =>
    at('repayments', each) - (Math.min(at('shortTermRepayments', each), at('shortTermBorrowing', each)) || 0);
  const pace = Math.min(
    debt,
    median(
      years
        .slice(-3)
        .map(repaidIn)
        .filter((repaid) => repaid > 0),
    ) || debt / ASSUMED_TERM,
  );
  const debtBefore = at('debt', year - 1);
  const interestRate =
    debt === 0 ? 0 : debtBefore > 0 ? clamp(at('interest') / mean([debtBefore, debt]), 0, 0.1) : STANDARD_TERMS.rate;
  const [grants, sales] = [usual('capitalTransfers'), usual('capitalRevenue')];
  // Investment that the town paid for from loans or savings is not what it can do every year.
  const affordable = Math.max(0, revenue - running.level - debt * interestRate - pace + grants + sales);
  const crowns = (halere: number) => rounded(toCrowns(halere), 1000);

  return {
    year,
    taxRevenue: taxes.level,
    sharedTaxShare: clamp(at('sharedTaxes') / at('taxRevenue'), 0, 1) || 1,
    nonTaxRevenue: nonTax.level,
    currentTransfers: transfers.level,
    runningCosts: running.level,
    savings: at('savings'),
    debt,
    pastRevenue: years.slice(-3).map((each) => at('totalRevenue', each)),
    defaults: {
      horizon: DEFAULT_HORIZON,
      taxGrowth: roundRate(taxes.growth),
      otherRevenueGrowth: roundRate(trend((each) => at('nonTaxRevenue', each) + at('currentTransfers', each)).growth),
      expenditureGrowth: roundRate(running.growth),
      longRunGrowth: LONG_RUN_GROWTH,
      usualInvestment: crowns(Math.min(usual('capitalExpenditure'), affordable)),
      usualGrants: crowns(grants),
      usualSales: crowns(sales),
      savingsCap: Math.max(LEAST_SAVINGS_CAP, running.level > 0 ? Math.ceil((12 * at('savings')) / running.level) : 0),
      yearlyRepayments: Math.ceil(toCrowns(pace)),
      interestRate: roundRate(interestRate),
    },
  };
}
