import type { FigureId } from '@/figures/catalogue';
import { figure, sum } from '@/figures/formula';
import { yearRange, type Frame } from '@/figures/frame';
import type { Entity, RowsOf } from '@/figures/ledger';
import { unknown, type Unknown } from '@/figures/result';
import { missingInputs, unknownFor } from '@/figures/unknowns';
import type { Halere } from '@/i18n/money';
import { join, phrase, text } from '@/i18n/text';
import { DEBT_RULE_YEARS } from '@/methods/monitoring/indicators';
import { toCrowns } from '@/statements/model';
import { clamp, mean, median } from '../../statistics';
import { sizeOf, type Size } from '../path/range';
import { STANDARD_TERMS, type Assumptions, type LoanBook } from '../plan';
import { registerBookOf } from './loan-book';
import {
  marginIn,
  marginOf,
  revenueOf,
  schoolCostsIn,
  trendsOf,
  withSchoolCosts,
  type OperatingYear,
} from './operations';
import { runningYearOf, type RunningYear } from './running-year';
import { FEWEST_YEARS, HISTORY_YEARS } from './trend';

/** Where a projection starts from, in haléře. */
export interface Baseline {
  year: number;
  size: Size;
  /** The last closed year without its one-offs. Growth that the user sets starts here. */
  closed: OperatingYear;
  /** The same of the running year, where that is loaded. */
  latest: OperatingYear;
  running?: RunningYear;
  /** Of the latest year, one-offs and all. */
  lastMargin: number;
  /** What of the rise in 2026 was taken as money for school staff. */
  schoolCosts: Halere;
  sharedTaxShare: number;
  savings: Halere;
  debt: Halere;
  /** Of the last four years, for the debt rule. */
  pastRevenue: Halere[];
  book?: LoanBook;
  /** The growth of costs follows from the margin. */
  defaults: Omit<Assumptions, 'expenditureGrowth'>;
}

type Beside = Pick<Baseline, 'running' | 'book'>;
type FigureIn = (id: FigureId, year: number) => number;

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
const notPositive = (year: number) =>
  phrase(
    'V roce {year} nejsou běžné příjmy nebo výdaje kladné, a na takovém roce výhled stavět nelze.',
    'In {year} current revenue or expenditure is not positive, and no outlook can be built on such a year.',
    { year },
  );

const DEFAULT_HORIZON = 5;
const LONG_RUN_GROWTH = 0.02;
const LEAST_SAVINGS_CAP = 12;
const RECENT_YEARS = 3;
/** For a debt whose term is not known. */
export const ASSUMED_TERM = 10;

const roundRate = (rate: number) => Math.round(rate * 1000) / 1000;
const inThousands = (halere: Halere) => Math.floor(toCrowns(halere) / 1000) * 1000;

export function operatingPart(
  year: number,
  amountOf: (id: FigureId & keyof RunningYear['expected']) => number,
): OperatingYear {
  return {
    year,
    taxRevenue: amountOf('taxRevenue'),
    nonTaxRevenue: amountOf('nonTaxRevenue'),
    currentTransfers: amountOf('currentTransfers'),
    runningCosts: amountOf('currentExpenditure') - (amountOf('interest') || 0),
  };
}

/** A fall in revenue that the council has budgeted for is not taken for a one-off. */
const notAbove = (level: OperatingYear, budgeted: OperatingYear): OperatingYear => ({
  ...level,
  nonTaxRevenue: Math.min(level.nonTaxRevenue, budgeted.nonTaxRevenue),
  currentTransfers: Math.min(level.currentTransfers, budgeted.currentTransfers),
});

/** The pace and price of a debt, as its last years show them. */
function debtTermsOf(at: FigureIn, years: number[], year: number): { pace: number; rate: number } {
  const debt = Math.max(0, at('debt', year));
  if (debt === 0) return { pace: 0, rate: 0 };
  // An overdraft repaid within the year does not bring the debt down.
  const repaidIn = (each: number) =>
    at('repayments', each) - (Math.min(at('shortTermRepayments', each), at('shortTermBorrowing', each)) || 0);
  const repaid = years.slice(-RECENT_YEARS).map(repaidIn);
  const pace = median(repaid.filter((amount) => amount > 0)) || debt / ASSUMED_TERM;
  const before = at('debt', year - 1);
  const rate = before > 0 ? clamp(at('interest', year) / mean([before, debt]), 0, 0.1) : STANDARD_TERMS.rate;
  return { pace: Math.min(debt, pace), rate };
}

function baselineFrom(at: FigureIn, years: number[], { running, book }: Beside): Baseline {
  const year = years.at(-1) ?? 0;
  const stated = years.map((each) => operatingPart(each, (id) => at(id, each)));
  if (running) stated.push(operatingPart(running.year, (id) => running.expected[id]));
  const history = withSchoolCosts(stated);
  const { level, taxGrowth, otherRevenueGrowth } = trendsOf(history);
  const closed = trendsOf(history.filter((each) => each.year <= year)).level;
  const size = sizeOf(years.map((each) => at('population', each)).findLast(Boolean), toCrowns(at('taxRevenue', year)));
  const margin = roundRate(marginOf(history, size === 'large'));

  const revenue = revenueOf(closed);
  const sharesOf = (id: FigureId) => years.map((each, index) => at(id, each) / revenueOf(history[index] ?? closed));
  const usual = (id: FigureId) => Math.max(0, revenue * median(sharesOf(id)));
  const grants = usual('capitalTransfers');
  const sales = usual('capitalRevenue');
  const habit = Math.max(
    usual('capitalExpenditure'),
    revenue * median(sharesOf('capitalExpenditure').slice(-RECENT_YEARS)),
  );
  const debt = Math.max(0, at('debt', year));
  const { pace, rate } = debtTermsOf(at, years, year);
  // Investment that the town paid for from loans or savings is not what it can do every year.
  const means = Math.max(0, revenue * margin - debt * rate - pace + grants + sales);
  const monthsSaved = Math.ceil((12 * at('savings', year)) / closed.runningCosts);

  return {
    year,
    size,
    closed,
    latest: running ? notAbove(level, stated.at(-1) ?? level) : level,
    running,
    lastMargin: marginIn(stated.at(-1) ?? level),
    schoolCosts: schoolCostsIn(stated),
    sharedTaxShare: clamp(at('sharedTaxes', year) / at('taxRevenue', year), 0, 1) || 1,
    savings: at('savings', year),
    debt,
    pastRevenue: years.slice(-DEBT_RULE_YEARS).map((each) => at('totalRevenue', each)),
    book,
    defaults: {
      horizon: DEFAULT_HORIZON,
      taxGrowth: roundRate(taxGrowth),
      otherRevenueGrowth: roundRate(otherRevenueGrowth),
      margin,
      schoolCosts: 0,
      longRunGrowth: LONG_RUN_GROWTH,
      usualInvestment: inThousands(Math.min(habit, means)),
      usualGrants: inThousands(grants),
      usualSales: inThousands(sales),
      savingsCap: Math.max(LEAST_SAVINGS_CAP, monthsSaved),
      yearlyRepayments: Math.ceil(toCrowns(pace)),
      interestRate: roundRate(rate),
    },
  };
}

export function baselineOf(frame: Frame, townIndex: number, year: number, beside: Beside = {}): Baseline | Unknown {
  const lackingIn = (each: number) => missingInputs(EVERY_YEAR, frame, townIndex, each);
  const needed = yearRange(year - FEWEST_YEARS + 1, year);
  const missing = [...needed.flatMap(lackingIn), ...missingInputs(LAST_YEAR, frame, townIndex, year)];
  if (missing.length) {
    const lacking = unknownFor(missing);
    return unknown(join([TOO_SHORT, lacking.reason]), lacking.missing);
  }
  const at: FigureIn = (id, when) => frame.column(id)[frame.row(townIndex, when)] ?? NaN;
  const isOdd = (each: number) => {
    const operating = operatingPart(each, (id) => at(id, each));
    return !(revenueOf(operating) > 0 && operating.runningCosts > 0);
  };
  const odd = needed.find(isOdd);
  if (odd !== undefined) return unknown(notPositive(odd));
  const span = yearRange(year - HISTORY_YEARS + 1, year);
  const gap = span.findLastIndex((each) => lackingIn(each).length > 0 || isOdd(each));
  return baselineFrom(at, span.slice(gap + 1), beside);
}

/** With the running year's statement and the loan register, where the town has them. `frame` is the town's alone. */
export async function townBaseline(
  town: Entity,
  frame: Frame,
  year: number,
  rowsOf: RowsOf,
): Promise<Baseline | Unknown> {
  const running = await runningYearOf(town, year + 1, rowsOf);
  return baselineOf(frame, 0, year, { running, book: registerBookOf(town, year) });
}
