import { yearRange } from '@/figures/frame';
import { DEBT_RULE_YEARS } from '@/methods/monitoring/indicators';
import { toHalere } from '@/statements/model';
import { clamp, mean, sumOf } from '../statistics';
import type { Baseline } from './baseline';
import { repaymentSchedule } from './loan';
import { LONGEST_HORIZON, type Assumptions, type Investment, type Plan, type Stress } from './plan';

/** Whole haléře. */
export interface ProjectedYear {
  year: number;
  taxRevenue: number;
  sharedTaxes: number;
  nonTaxRevenue: number;
  currentTransfers: number;
  capitalRevenue: number;
  capitalTransfers: number;
  currentExpenditure: number;
  capitalExpenditure: number;
  interest: number;
  borrowing: number;
  repayments: number;
  revenue: number;
  savings: number;
  debt: number;
  /** The current balance before interest. */
  capacity: number;
  /** Of this year and the three before, for the debt rule. */
  meanRevenue: number;
}

export interface Scenario {
  stresses?: readonly Stress[];
  /** Relative errors of the two trends, by years ahead, for the band of uncertainty. */
  taxError?(ahead: number): number;
  costError?(ahead: number): number;
}

const TREND_YEARS = 5;

/** The horizon reaches the end of the plan's last loan, unless the user set it. */
export function assumptionsOf({ defaults, year }: Baseline, plan: Plan): Assumptions {
  const ends = [
    ...plan.loans.filter(({ amount }) => amount > 0).map((loan) => loan.year + loan.term),
    ...plan.investments.filter(({ amount }) => amount > 0).map((each) => each.firstYear + each.years),
  ];
  const assumptions = {
    ...defaults,
    horizon: Math.max(defaults.horizon, ...ends.map((end) => end - year)),
    ...plan.assumptions,
  };
  return { ...assumptions, horizon: clamp(Math.round(assumptions.horizon), 1, LONGEST_HORIZON) };
}

function spentIn({ amount, firstYear, years }: Investment, year: number): number {
  const upTo = (last: number) => Math.round((toHalere(amount) * clamp(last - firstYear + 1, 0, years)) / years);
  return upTo(year) - upTo(year - 1);
}

export function project(
  baseline: Baseline,
  plan: Plan,
  { stresses = [], taxError, costError }: Scenario = {},
): ProjectedYear[] {
  const assumed = assumptionsOf(baseline, plan);
  const when = (stress: Stress, value: number) => (stresses.includes(stress) ? value : 0);
  const extraRate = when('interest', 0.02);
  // A plan saved before newer statements came may start in a year that is now history.
  const loans = plan.loans
    .filter((loan) => loan.year > baseline.year)
    .map((loan) => ({
      ...loan,
      schedule: repaymentSchedule(toHalere(loan.amount), { ...loan, rate: loan.rate + extraRate }),
    }));
  const lastPlannedYear = Math.max(
    0,
    ...plan.investments.filter(({ amount }) => amount > 0).map(({ firstYear, years }) => firstYear + years - 1),
  );
  const revenues = [...baseline.pastRevenue];
  let { savings, debt } = baseline;
  let oldDebt = debt;

  return yearRange(1, assumed.horizon).map((ahead) => {
    const year = baseline.year + ahead;
    const grown = (growth: number) =>
      (1 + growth) ** Math.min(ahead, TREND_YEARS) * (1 + assumed.longRunGrowth) ** Math.max(0, ahead - TREND_YEARS);
    const prices = (1 + assumed.longRunGrowth) ** ahead;
    const planned = (amountOf: (investment: Investment) => number) => Math.round(sumOf(plan.investments.map(amountOf)));
    const due = loans.flatMap((loan) => loan.schedule[year - loan.year - 1] ?? []);

    const taxes = baseline.taxRevenue * grown(assumed.taxGrowth) * (1 + (taxError?.(ahead) ?? 0));
    const sharedTaxes = Math.round(taxes * baseline.sharedTaxShare * (1 - when('taxes', 0.1)));
    const taxRevenue = sharedTaxes + Math.round(taxes * (1 - baseline.sharedTaxShare));
    const nonTaxRevenue = Math.round(baseline.nonTaxRevenue * grown(assumed.otherRevenueGrowth));
    const currentTransfers = Math.round(baseline.currentTransfers * grown(assumed.otherRevenueGrowth));
    const capitalRevenue = toHalere(assumed.usualSales * prices);
    const grants = planned(
      (each) => spentIn(each, year - Number(each.grantLate)) * each.grantShare * (1 - when('grant', 1)),
    );
    const capitalTransfers = toHalere(assumed.usualGrants * prices) + grants;

    const newCosts = planned((each) =>
      year >= each.firstYear + each.years ? toHalere(each.runningCosts) * prices : 0,
    );
    const running = Math.round(
      (baseline.runningCosts * grown(assumed.expenditureGrowth) * (1 + (costError?.(ahead) ?? 0)) + newCosts) *
        (1 + when('costs', 0.1)),
    );
    const interest = Math.round(oldDebt * (assumed.interestRate + extraRate)) + sumOf(due.map((each) => each.interest));
    const invested = toHalere(assumed.usualInvestment * prices) + planned((each) => spentIn(each, year));
    const oldRepaid = clamp(toHalere(assumed.yearlyRepayments), 0, oldDebt);
    const repayments = oldRepaid + sumOf(due.map((each) => each.principal));
    const borrowing = sumOf(loans.filter((loan) => loan.year === year).map((loan) => toHalere(loan.amount)));

    const currentRevenue = taxRevenue + nonTaxRevenue + currentTransfers;
    const revenue = currentRevenue + capitalRevenue + capitalTransfers;
    const currentExpenditure = running + interest;
    revenues.push(revenue);
    oldDebt -= oldRepaid;
    debt += borrowing - repayments;
    savings += revenue - currentExpenditure - invested + borrowing - repayments;
    // Towns do not hoard for ever, but one that has a project ahead is saving up for it.
    const surplus = year < lastPlannedYear ? 0 : Math.max(0, savings - Math.round((running * assumed.savingsCap) / 12));
    const capitalExpenditure = invested + surplus;
    savings -= surplus;
    return {
      year,
      taxRevenue,
      sharedTaxes,
      nonTaxRevenue,
      currentTransfers,
      capitalRevenue,
      capitalTransfers,
      currentExpenditure,
      capitalExpenditure,
      interest,
      borrowing,
      repayments,
      revenue,
      savings,
      debt,
      capacity: currentRevenue - running,
      meanRevenue: mean(revenues.slice(-DEBT_RULE_YEARS)),
    };
  });
}
