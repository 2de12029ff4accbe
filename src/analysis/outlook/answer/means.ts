import { roundedDownAsShown } from '@/i18n/format';
import type { Crowns } from '@/i18n/money';
import { toCrowns } from '@/statements/model';
import { sumOf } from '../../statistics';
import { currentBalanceIn, project, reserveOf, type ProjectedYear, type Scenario } from '../path/projection';
import { blankInvestment, blankLoan, STANDARD_TERMS, type Plan, type Stress } from '../plan';
import type { Baseline } from '../start/baseline';
import { DEBT_RULE, DEBT_SERVICE, firstBreach, judge, type OutlookLimit } from './limits';

/** What the town can do, leaving aside a plan's items. In Kč, rounded down; 0 where there is no room. */
export interface Means {
  /** For investment over five years without new debt, on the middle path and on the cautious one. */
  room: Crowns;
  cautiousRoom: Crowns;
  /** What of that the town's usual investment would take, beyond its usual grants and sales. */
  usualPart: Crowns;
  safeLoan: Crowns;
  /** Why there is no safe loan. */
  noLoanFor?: 'service' | 'answer';
  ceiling: Crowns;
  legalCeiling: Crowns;
  ceilingBinds: 'debtRule' | 'debtService';
}

export const ROOM_YEARS = 5;
const SMALLEST_AMOUNT = 10_000;

const shown = (crowns: Crowns) => (crowns >= SMALLEST_AMOUNT ? roundedDownAsShown(crowns) : 0);

/** The plan's assumptions and book, with only a loan drawn next year and spent on investment. */
export function planWithLoan({ year }: Baseline, plan: Plan, amount: number): Plan {
  return {
    ...plan,
    assumptions: { ...plan.assumptions, horizon: STANDARD_TERMS.term + 1 },
    investments: [{ ...blankInvestment(year + 1), amount }],
    loans: [{ ...blankLoan(year + 1), amount }],
  };
}

/** The largest amount, as it would be shown, that passes a test which all smaller ones pass too. */
export function largestPassing(passes: (amount: number) => boolean, most: number): number {
  if (shown(most) === 0 || !passes(SMALLEST_AMOUNT)) return 0;
  if (passes(shown(most))) return shown(most);
  let low = SMALLEST_AMOUNT;
  let high = shown(most);
  while (high - low > 1 && shown(low) !== shown(high - 1)) {
    const middle = Math.floor((low + high) / 2);
    if (passes(shown(middle))) low = middle;
    else high = middle;
  }
  return shown(low);
}

function roomIn(years: ProjectedYear[], { savings }: Baseline): number {
  const kept = sumOf(years.map((year) => currentBalanceIn(year) - year.repayments));
  return shown(toCrowns(savings + kept - Math.max(...years.map(reserveOf))));
}

function usualPartOf(baseline: Baseline, idle: Plan, stresses: readonly Stress[]): number {
  const uncapped = { ...idle, assumptions: { ...idle.assumptions, savingsCap: Infinity } };
  const years = project(baseline, uncapped, { stresses }).slice(0, ROOM_YEARS);
  const ownPartOf = (year: ProjectedYear) =>
    year.capitalExpenditure + year.cut - year.capitalRevenue - year.capitalTransfers - year.borrowing;
  return Math.max(0, toCrowns(sumOf(years.map(ownPartOf))));
}

export function meansOf(baseline: Baseline, plan: Plan, stresses: readonly Stress[] = []): Means {
  const idle = { ...plan, investments: [], loans: [], assumptions: { ...plan.assumptions, horizon: ROOM_YEARS } };
  const roomOn = (off?: Scenario['off']) =>
    roomIn(project(baseline, idle, { stresses, off }).slice(0, ROOM_YEARS), baseline);
  const keeps = (limit: OutlookLimit, amount: number, off?: Scenario['off']) =>
    !firstBreach(project(baseline, planWithLoan(baseline, plan, amount), { stresses, off }), [limit]);
  const isLight = (amount: number) => keeps(DEBT_SERVICE, amount, { span: 'year', edge: 'low' });
  const isSafe = (amount: number) =>
    isLight(amount) && judge(baseline, planWithLoan(baseline, plan, amount), stresses).affordability === 'affordable';

  const firstYear = project(baseline, idle, { stresses })[0];
  const legalCeiling = largestPassing((amount) => keeps(DEBT_RULE, amount), toCrowns(firstYear?.meanRevenue ?? 0));
  const ceiling = largestPassing((amount) => keeps(DEBT_SERVICE, amount), legalCeiling);
  const safeLoan = largestPassing(isSafe, ceiling);
  const obstacle = isLight(SMALLEST_AMOUNT) ? 'answer' : 'service';
  return {
    room: roomOn(),
    cautiousRoom: roomOn({ span: 'run', edge: 'low' }),
    usualPart: usualPartOf(baseline, idle, stresses),
    safeLoan,
    noLoanFor: safeLoan === 0 ? obstacle : undefined,
    ceiling,
    legalCeiling,
    ceilingBinds: ceiling === legalCeiling ? 'debtRule' : 'debtService',
  };
}
