import { yearRange } from '@/figures/frame';
import type { Halere } from '@/i18n/money';
import { DEBT_CUT_SHARE, DEBT_RULE_LIMIT, DEBT_RULE_YEARS } from '@/methods/monitoring/indicators';
import { toHalere } from '@/statements/model';
import { clamp, mean, sumOf } from '../../statistics';
import { hasAmount, itemsAfter, lastYearOf, type Assumptions, type Investment, type Plan, type Stress } from '../plan';
import type { Baseline } from '../start/baseline';
import { adjustmentsFor } from './cash';
import type { DebtFlow } from './loan';
import { newLoanFlows } from './new-loans';
import { oldDebtOf } from './old-debt';
import { assumptionsOf, operatingYear } from './operating-path';
import { missOf, type Edge, type Span } from './range';

/** One year's budget, in whole haléře. */
interface BudgetYear {
  year: number;
  taxRevenue: Halere;
  sharedTaxes: Halere;
  nonTaxRevenue: Halere;
  currentTransfers: Halere;
  capitalRevenue: Halere;
  capitalTransfers: Halere;
  /** The part of capital transfers that is for the plan's projects. */
  planGrants: Halere;
  revenue: Halere;
  currentExpenditure: Halere;
  capitalExpenditure: Halere;
  interest: Halere;
  /** The operating balance before interest. */
  capacity: Halere;
  borrowing: Halere;
  repayments: Halere;
  /** The part of repayments that is paid from a grant or from savings. */
  lumpSums: Halere;
  /** Interest and instalments. */
  service: Halere;
}

export interface ProjectedYear extends BudgetYear {
  /** Usual investment that is put off to keep the reserve. */
  cut: Halere;
  savings: Halere;
  debt: Halere;
  /** Of this year and the three before, without the plan's grants. */
  meanRevenue: Halere;
  /** What the law asks debt to fall by this year. */
  requiredCut: Halere;
  /** Within a bridging loan's term, when debt moves with the timing of a grant. */
  isBridging: boolean;
}

export interface Scenario {
  stresses?: readonly Stress[];
  /** Absent for the middle path. */
  off?: { span: Span; edge: Edge };
}

/** All that a year is made from. */
interface Setting {
  baseline: Baseline;
  plan: Plan;
  assumed: Assumptions;
  scenario: Scenario;
  grants: ReadonlyMap<number, number>;
  flows: DebtFlow[];
  draws: DebtFlow[];
}

const STRESS_SIZES: Record<Stress, number> = { taxes: 0.1, costs: 0.1, interest: 0.02, grant: 1 };
const MOST_CUT = 0.5;

const sizeOf = (stress: Stress, { stresses = [] }: Scenario) => (stresses.includes(stress) ? STRESS_SIZES[stress] : 0);

export function spentIn({ amount, firstYear, years }: Investment, year: number): number {
  const upTo = (last: number) => Math.round((toHalere(amount) * clamp(last - firstYear + 1, 0, years)) / years);
  return upTo(year) - upTo(year - 1);
}

export const grantIn = (investment: Investment, year: number): number =>
  Math.round(spentIn(investment, year - Number(investment.grantLate)) * investment.grantShare);

export const reserveOf = ({ currentExpenditure }: BudgetYear): number => Math.ceil(currentExpenditure / 12);

const pricesIn = (year: number, { baseline, assumed }: Setting) =>
  (1 + assumed.longRunGrowth) ** (year - baseline.year);

/** The running year's own budget stands for the usual amounts, unless the user has set those. */
function usualCapitalIn(year: number, setting: Setting) {
  const { baseline, plan, assumed } = setting;
  const running = baseline.running?.year === year ? baseline.running : undefined;
  const usual = (id: 'usualSales' | 'usualGrants' | 'usualInvestment', budgeted: number | undefined) =>
    (plan.assumptions[id] === undefined ? budgeted : undefined) ?? toHalere(assumed[id] * pricesIn(year, setting));
  const investment = usual('usualInvestment', running?.expected.capitalExpenditure);
  return {
    sales: usual('usualSales', running?.expected.capitalRevenue),
    grants: usual('usualGrants', running?.expected.capitalTransfers),
    investment,
    unspent: Math.max(0, investment - (running?.soFar.capitalExpenditure ?? 0)),
  };
}

function currentPartOf(year: number, setting: Setting) {
  const { baseline, plan, scenario } = setting;
  const { off } = scenario;
  const operating = operatingYear(baseline, plan.assumptions, year);
  const outturn = 1 + (off ? missOf(baseline.size, off.span, off.edge, year - baseline.year) : 0);
  const taxes = operating.taxRevenue * outturn;
  const sharedTaxes = Math.round(taxes * baseline.sharedTaxShare * (1 - sizeOf('taxes', scenario)));
  const finished = plan.investments.filter((each) => hasAmount(each) && year > lastYearOf(each));
  const newCosts = toHalere(sumOf(finished.map(({ runningCosts }) => runningCosts))) * pricesIn(year, setting);
  return {
    taxRevenue: sharedTaxes + Math.round(taxes * (1 - baseline.sharedTaxShare)),
    sharedTaxes,
    nonTaxRevenue: Math.round(operating.nonTaxRevenue * outturn),
    currentTransfers: Math.round(operating.currentTransfers * outturn),
    runningCosts: Math.round((operating.runningCosts + newCosts) * (1 + sizeOf('costs', scenario))),
  };
}

function budgetOf(year: number, setting: Setting): BudgetYear {
  const { taxRevenue, sharedTaxes, nonTaxRevenue, currentTransfers, runningCosts } = currentPartOf(year, setting);
  const usual = usualCapitalIn(year, setting);
  const totalOf = (id: keyof DebtFlow, flows = setting.flows) =>
    flows.reduce((total, flow) => total + (flow.year === year ? (flow[id] ?? 0) : 0), 0);
  const planGrants = setting.grants.get(year) ?? 0;
  const projects = sumOf(setting.plan.investments.map((each) => spentIn(each, year)));
  const currentRevenue = taxRevenue + nonTaxRevenue + currentTransfers;
  const interest = totalOf('interest');
  const instalments = totalOf('instalments');
  const lumpSums = totalOf('lumpSums');
  return {
    year,
    taxRevenue,
    sharedTaxes,
    nonTaxRevenue,
    currentTransfers,
    capitalRevenue: usual.sales,
    capitalTransfers: usual.grants + planGrants,
    planGrants,
    revenue: currentRevenue + usual.sales + usual.grants + planGrants,
    currentExpenditure: runningCosts + interest,
    capitalExpenditure: usual.investment + projects + totalOf('borrowing', setting.draws),
    interest,
    capacity: currentRevenue - runningCosts,
    borrowing: totalOf('borrowing'),
    repayments: instalments + lumpSums,
    lumpSums,
    service: interest + instalments,
  };
}

const cashFlowOf = (year: BudgetYear) =>
  year.revenue - year.currentExpenditure - year.capitalExpenditure + year.borrowing - year.repayments;

/** On the cautious path the town may halve its usual investment; otherwise that gives way to debt service alone. */
function adjustmentsOf(budgets: BudgetYear[], setting: Setting): number[] {
  let { savings } = setting.baseline;
  const years = budgets.map((budget) => {
    savings += cashFlowOf(budget);
    const half = Math.floor(usualCapitalIn(budget.year, setting).unspent * MOST_CUT);
    return {
      savings,
      reserve: reserveOf(budget),
      cap: Math.round(((budget.currentExpenditure - budget.interest) * setting.assumed.savingsCap) / 12),
      mayCut: setting.scenario.off?.edge === 'low' ? half : Math.min(half, budget.service),
    };
  });
  return adjustmentsFor(years);
}

function settingOf(baseline: Baseline, plan: Plan, scenario: Scenario): Setting {
  const assumed = assumptionsOf(baseline, plan);
  const extraRate = sizeOf('interest', scenario);
  const granted = sizeOf('grant', scenario) ? [] : plan.investments;
  const years = yearRange(baseline.year + 1, baseline.year + assumed.horizon);
  const grants = new Map(years.map((year) => [year, sumOf(granted.map((each) => grantIn(each, year)))]));
  const loans = itemsAfter(baseline.year, plan).loans.map((loan) => ({ ...loan, rate: loan.rate + extraRate }));
  const { flows, draws } = oldDebtOf(baseline, plan, assumed.horizon, extraRate);
  return { baseline, plan, assumed, scenario, grants, flows: [...flows, ...newLoanFlows(loans, grants)], draws };
}

export function project(baseline: Baseline, plan: Plan, scenario: Scenario = {}): ProjectedYear[] {
  const setting = settingOf(baseline, plan, scenario);
  const budgets = yearRange(1, setting.assumed.horizon).map((ahead) => budgetOf(baseline.year + ahead, setting));
  const adjustments = adjustmentsOf(budgets, setting);
  const bridges = itemsAfter(baseline.year, plan).loans.filter(({ bridging }) => bridging);
  const revenues = [...baseline.pastRevenue];
  const meanRevenue = () => mean(revenues.slice(-DEBT_RULE_YEARS));
  let { savings, debt } = baseline;

  return budgets.map((usual, at) => {
    const adjustment = adjustments[at] ?? 0;
    const budget = { ...usual, capitalExpenditure: usual.capitalExpenditure + adjustment };
    const requiredCut = DEBT_CUT_SHARE * Math.max(0, debt - DEBT_RULE_LIMIT * meanRevenue());
    revenues.push(budget.revenue - budget.planGrants);
    savings += cashFlowOf(budget);
    debt += budget.borrowing - budget.repayments;
    const isBridging = bridges.some(({ year, term }) => year <= budget.year && budget.year <= year + term);
    const cut = Math.max(0, -adjustment);
    return { ...budget, cut, savings, debt, meanRevenue: meanRevenue(), requiredCut, isBridging };
  });
}

/** The middle path, and the edges of the 80 % range: of a single year, and of all the years up to it. */
export interface Paths {
  middle: ProjectedYear[];
  low: Record<Span, ProjectedYear[]>;
  high: Record<Span, ProjectedYear[]>;
}

export function pathsOf(baseline: Baseline, plan: Plan, stresses: readonly Stress[] = []): Paths {
  const edgeOf = (edge: Edge) => ({
    year: project(baseline, plan, { stresses, off: { span: 'year', edge } }),
    run: project(baseline, plan, { stresses, off: { span: 'run', edge } }),
  });
  return { middle: project(baseline, plan, { stresses }), low: edgeOf('low'), high: edgeOf('high') };
}

export const currentBalanceIn = ({ capacity, interest }: ProjectedYear): number => capacity - interest;
