import { toHalere } from '@/statements/model';
import { clamp } from '../../statistics';
import { itemsAfter, lastYearOf, LONGEST_HORIZON, type Assumptions, type Plan } from '../plan';
import { operatingPart, type Baseline } from '../start/baseline';
import { revenueOf, SCHOOL_STAFF_YEAR, type OperatingYear } from '../start/operations';

export const OWN_TREND_HORIZON = 5;
/** A project's running costs can take years to eat up savings. Without them, only its last grant is still to come. */
const YEARS_OF_RUNNING = 10;

type Changed = Plan['assumptions'];

/** Whether the money for school staff is in no loaded statement, so that only the user can give it. */
export const lacksSchoolCosts = ({ latest }: Baseline): boolean => latest.year < SCHOOL_STAFF_YEAR;

/** What a yearly growth has made of 1 by some year after the last closed one. */
function grownBy(growth: number, { year: closed, defaults }: Baseline, changed: Changed, year: number): number {
  const ahead = year - closed;
  const longRun = changed.longRunGrowth ?? defaults.longRunGrowth;
  return (1 + growth) ** Math.min(ahead, OWN_TREND_HORIZON) * (1 + longRun) ** Math.max(0, ahead - OWN_TREND_HORIZON);
}

/** The running year as expected; then revenue by its trends, and costs by the margin. */
function estimatedYear(baseline: Baseline, changed: Changed, year: number): OperatingYear {
  const { running, latest, defaults } = baseline;
  if (running?.year === year) return operatingPart(year, (id) => running.expected[id]);
  const since = (growth: number) =>
    grownBy(growth, baseline, changed, year) / grownBy(growth, baseline, changed, latest.year);
  const revenue = {
    year,
    taxRevenue: latest.taxRevenue * since(defaults.taxGrowth),
    nonTaxRevenue: latest.nonTaxRevenue * since(defaults.otherRevenueGrowth),
    currentTransfers: latest.currentTransfers * since(defaults.otherRevenueGrowth),
    runningCosts: 0,
  };
  return { ...revenue, runningCosts: revenueOf(revenue) * (1 - (changed.margin ?? defaults.margin)) };
}

/** A growth that the user sets moves its own line alone: costs do not fall because taxes are told to. */
export function operatingYear(baseline: Baseline, changed: Changed, year: number): OperatingYear {
  const estimated = estimatedYear(baseline, changed, year);
  const lineOf = (id: keyof OperatingYear, growth: number | undefined) =>
    growth === undefined ? estimated[id] : baseline.closed[id] * grownBy(growth, baseline, changed, year);
  const growthOfTaxes = (until: number) => grownBy(baseline.defaults.taxGrowth, baseline, changed, until);
  const paysSchools = lacksSchoolCosts(baseline) && year >= SCHOOL_STAFF_YEAR;
  const schools = paysSchools
    ? (toHalere(changed.schoolCosts ?? 0) * growthOfTaxes(year)) / growthOfTaxes(SCHOOL_STAFF_YEAR)
    : 0;
  return {
    year,
    taxRevenue: lineOf('taxRevenue', changed.taxGrowth) + schools,
    nonTaxRevenue: lineOf('nonTaxRevenue', changed.otherRevenueGrowth),
    currentTransfers: lineOf('currentTransfers', changed.otherRevenueGrowth),
    runningCosts: lineOf('runningCosts', changed.expenditureGrowth) + schools,
  };
}

/** However short the user sets it, the outlook reaches the end of all that the plan commits the town to. */
function horizonOf({ year, defaults }: Baseline, plan: Plan): number {
  const { investments, loans } = itemsAfter(year, plan);
  const draws = plan.book?.loans.flatMap(({ drawYear, undrawn }) => (undrawn > 0 && drawYear) || []) ?? [];
  const ends = [
    ...loans.map((loan) => loan.year + loan.term),
    ...investments.map((each) => lastYearOf(each) + (each.runningCosts > 0 ? YEARS_OF_RUNNING : 1)),
    ...draws.map((drawYear) => drawYear + 1),
  ];
  const chosen = clamp(Math.round(plan.assumptions.horizon ?? defaults.horizon), 1, LONGEST_HORIZON);
  return Math.max(chosen, ...ends.map((end) => end - year));
}

export function assumptionsOf(baseline: Baseline, plan: Plan): Assumptions {
  const { runningCosts } = estimatedYear(baseline, plan.assumptions, baseline.year + OWN_TREND_HORIZON);
  const implied = (runningCosts / baseline.closed.runningCosts) ** (1 / OWN_TREND_HORIZON) - 1;
  return {
    ...baseline.defaults,
    expenditureGrowth: Math.round(implied * 1000) / 1000,
    ...plan.assumptions,
    horizon: horizonOf(baseline, plan),
  };
}
