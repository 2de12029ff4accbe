import type { Crowns } from '@/i18n/money';
/** Amounts are in Kč and rates are fractions. */
export interface Investment {
  name: string;
  amount: Crowns;
  firstYear: number;
  /** It is paid for in equal parts over this many years. */
  years: number;
  grantShare: number;
  /** The grant for each part arrives the year after. */
  grantLate: boolean;
  /** A year, from the year after it is finished. */
  runningCosts: Crowns;
}

export interface LoanTerms {
  rate: number;
  /** Years from drawing to the last payment. */
  term: number;
  /** The first years of the term, in which only interest is paid. */
  grace: number;
  repayment: 'annuity' | 'equal';
}

export interface Loan extends LoanTerms {
  amount: Crowns;
  /** The year in which it is drawn. Payments start the year after. */
  year: number;
  /** It is repaid as the plan's grants arrive, and what they leave at the end of its term. */
  bridging?: boolean;
}

/** A loan that the town has already signed. */
export interface BookLoan {
  name: string;
  owed: Crowns;
  undrawn: Crowns;
  /** Absent where it floats or is not known. */
  rate?: number;
  dueYear?: number;
  /** The year in which the rest will be drawn, if it will. */
  drawYear?: number;
}

/** The town's loans at the end of a year. */
export interface LoanBook {
  year: number;
  loans: BookLoan[];
}

export const DRAFT_TOTALS = [
  'currentRevenue',
  'currentExpenditure',
  'capitalIncome',
  'capitalExpenditure',
  'borrowing',
  'repayments',
] as const;
export type DraftTotal = (typeof DRAFT_TOTALS)[number];

/** A budget that the council has yet to vote on. `capitalIncome` is sales of assets and investment grants. */
export interface Draft {
  year: number;
  totals: Partial<Record<DraftTotal, Crowns>>;
}

export interface Assumptions {
  horizon: number;
  taxGrowth: number;
  otherRevenueGrowth: number;
  /** The share of current revenue that running costs leave. It holds unless the user sets their growth. */
  margin: number;
  expenditureGrowth: number;
  /** What the town gets, and spends, for its schools' non-teaching staff from 2026. */
  schoolCosts: Crowns;
  /** For revenue and expenditure alike, once the town's own trend has run its five years. */
  longRunGrowth: number;
  usualInvestment: Crowns;
  usualGrants: Crowns;
  usualSales: Crowns;
  /** Months of running costs; what the town would save beyond that, it invests. */
  savingsCap: number;
  yearlyRepayments: Crowns;
  interestRate: number;
}

export interface Plan {
  id: string;
  name: string;
  /** Only those that the user changed. */
  assumptions: Partial<Assumptions>;
  investments: Investment[];
  loans: Loan[];
  /** Absent until the user changes the one from the loan register. */
  book?: LoanBook;
  /** Only the totals that the user typed. */
  draft?: Draft;
}

export const STRESSES = ['taxes', 'costs', 'interest', 'grant'] as const;
export type Stress = (typeof STRESSES)[number];

export const NO_PLAN: Plan = { id: '', name: '', assumptions: {}, investments: [], loans: [] };
export const STANDARD_TERMS: LoanTerms = { rate: 0.05, term: 15, grace: 0, repayment: 'annuity' };
export const LONGEST_HORIZON = 40;
export const LONGEST_TERM = 30;

export const blankInvestment = (firstYear: number): Investment => ({
  name: '',
  amount: 0,
  firstYear,
  years: 1,
  grantShare: 0,
  grantLate: false,
  runningCosts: 0,
});
export const blankLoan = (year: number): Loan => ({ ...STANDARD_TERMS, amount: 0, year });

export const hasAmount = ({ amount }: Investment | Loan): boolean => amount > 0;

export const lastYearOf = ({ firstYear, years }: Investment): number => firstYear + years - 1;

/** What of a plan lies after the last year of actual figures, which hold the rest already. */
export const itemsAfter = (year: number, { investments, loans }: Plan): Pick<Plan, 'investments' | 'loans'> => ({
  investments: investments.filter((each) => hasAmount(each) && lastYearOf(each) + Number(each.grantLate) > year),
  loans: loans.filter((loan) => hasAmount(loan) && loan.year > year),
});
