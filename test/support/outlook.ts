// Towns and plans for the outlook's tests. Amounts are in Kč.
import fc from 'fast-check';
import { answerFor } from '@/analysis/outlook/answer/answer';
import { pathsOf } from '@/analysis/outlook/path/projection';
import { NO_PLAN, STANDARD_TERMS } from '@/analysis/outlook/plan';
import { baselineOf } from '@/analysis/outlook/start/baseline';
import { assess } from './assess';
import { apiOf, libraryOf, summaryCsv } from './library';

/** Current revenue of 22 million, of which 5 are left; it invests 4 and has 10 in the bank. */
export const YEAR = {
  population: 900,
  taxRevenue: 2e7,
  sharedTaxes: 1.6e7,
  nonTaxRevenue: 1e6,
  currentTransfers: 1e6,
  capitalRevenue: 1e5,
  capitalTransfers: 5e5,
  currentExpenditure: 1.7e7,
  capitalExpenditure: 4e6,
  interest: 0,
  repayments: 0,
  debt: 0,
  cash: 1e7,
  longTermDeposits: 0,
};

/** Years up to `last`, each the usual one with its own changes. */
export const yearsOf = (changes = [{}, {}, {}], last = 2020) =>
  Object.fromEntries(changes.map((own, at) => [last - changes.length + 1 + at, { ...YEAR, ...own }]));

export const steady = (changes = {}) => yearsOf([changes, changes, changes]);

export const baselineIn = (years, beside = {}) =>
  baselineOf(assess([years]).frame, 0, Math.max(...Object.keys(years).map(Number)), beside);

export const investment = (amount, more = {}) => ({
  name: '',
  amount,
  firstYear: 2021,
  years: 1,
  grantShare: 0,
  grantLate: false,
  runningCosts: 0,
  ...more,
});
export const loan = (amount, more = {}) => ({ ...STANDARD_TERMS, amount, year: 2021, ...more });
export const planOf = (investments = [], loans = [], more = {}) => ({ ...NO_PLAN, investments, loans, ...more });

export const inEnglish = (...texts) =>
  texts
    .flat()
    .flatMap((each) => each?.en ?? [])
    .join(' ')
    .replaceAll('\u00a0', ' ');

export function answerTo(baseline, plan) {
  const { affordability, sentence, remedy, provisos } = answerFor(baseline, plan, pathsOf(baseline, plan));
  return { affordability, said: inEnglish(sentence, remedy, provisos) };
}

export const SCOPE = { ico: 1, settings: {} };
export const apiFor = async (years) => apiOf(await libraryOf({ table: summaryCsv(years) }));

const between = (min, max) => fc.integer({ min, max });
const pastYear = fc.record({
  taxRevenue: between(18e6, 25e6),
  currentExpenditure: between(12e6, 21e6),
  interest: between(0, 2e5),
  debt: between(0, 1e7),
  repayments: between(0, 1e6),
  cash: between(0, 3e7),
});
export const anyYears = fc.array(pastYear, { minLength: 3, maxLength: 5 }).map((changes) => yearsOf(changes));
export const anyBaseline = anyYears.map((years) => baselineIn(years));

const anyLoan = fc.record({
  amount: between(0, 1.5e7),
  year: between(2021, 2025),
  rate: between(0, 120).map((tenths) => tenths / 1000),
  term: between(1, 30),
  grace: between(0, 3),
  repayment: fc.constantFrom('annuity', 'equal'),
  bridging: fc.constantFrom(false, false, true),
});
const anyInvestment = fc.record({
  name: fc.string(),
  amount: between(1, 3e7),
  firstYear: between(2021, 2025),
  years: between(1, 4),
  grantShare: between(0, 95).map((percent) => percent / 100),
  grantLate: fc.boolean(),
  runningCosts: between(0, 3e5),
});
export const anyPlan = fc
  .tuple(fc.array(anyInvestment, { minLength: 1, maxLength: 2 }), fc.array(anyLoan, { maxLength: 2 }))
  .map(([investments, loans]) => planOf(investments, loans));
