/** Amounts are in Kč and rates are fractions. */
export interface Investment {
  name: string;
  amount: number;
  firstYear: number;
  /** It is paid for in equal parts over this many years. */
  years: number;
  grantShare: number;
  /** The grant for each part arrives the year after. */
  grantLate: boolean;
  /** A year, from the year after it is finished. */
  runningCosts: number;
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
  amount: number;
  /** The year in which it is drawn. Payments start the year after. */
  year: number;
}

export interface Assumptions {
  horizon: number;
  taxGrowth: number;
  otherRevenueGrowth: number;
  expenditureGrowth: number;
  /** For revenue and expenditure alike, once the town's own trend has run its five years. */
  longRunGrowth: number;
  usualInvestment: number;
  usualGrants: number;
  usualSales: number;
  /** Months of running costs; what the town would save beyond that, it invests. */
  savingsCap: number;
  yearlyRepayments: number;
  interestRate: number;
}

export interface Plan {
  id: string;
  name: string;
  /** Only those that the user changed. */
  assumptions: Partial<Assumptions>;
  investments: Investment[];
  loans: Loan[];
}

export const STRESSES = ['taxes', 'costs', 'interest', 'grant'] as const;
export type Stress = (typeof STRESSES)[number];

export const NO_PLAN: Plan = { id: '', name: '', assumptions: {}, investments: [], loans: [] };
export const STANDARD_TERMS: LoanTerms = { rate: 0.05, term: 15, grace: 0, repayment: 'annuity' };
export const LONGEST_HORIZON = 40;
