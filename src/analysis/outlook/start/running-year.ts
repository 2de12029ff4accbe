import { yearRange } from '@/figures/frame';
import { periodsOf, type Entity, type RowsOf } from '@/figures/ledger';
import { entriesOf } from '@/figures/statements-of';
import { isFullYear, monthOf, periodOf, yearOf, type Period } from '@/statements/identity';
import {
  budgetIn,
  budgetRowsOf,
  currentRevenueOf,
  linesBy,
  type Budget,
  type BudgetLines,
} from '../../budget/budget-lines';
import { median } from '../../statistics';

/** The year after the last closed one, from its latest statement. */
export interface RunningYear {
  year: number;
  month: number;
  approved: BudgetLines;
  soFar: BudgetLines;
  /** The approved budget, moved by what the town's earlier budgets missed by. */
  expected: BudgetLines;
  /** The years whose budgets that correction rests on. */
  checkedYears: number[];
}

const SPENDING = ['currentExpenditure', 'capitalExpenditure', 'interest'];
const YEARS_CHECKED = 3;

async function budgetOf(town: Entity, period: Period, rowsOf: RowsOf): Promise<Budget | undefined> {
  const rows = await budgetRowsOf(town, period, rowsOf);
  return rows && budgetIn(rows, period);
}

/**
 * Of the usual miss and last year's, the less favourable: a council that stops hiding a reserve in its budget does not
 * say so. Misses are shares of revenue, since grants are often budgeted at next to nothing.
 */
function corrected(running: Budget, earlier: Budget[]): BudgetLines {
  const missOf = (id: keyof BudgetLines) => {
    const misses = earlier.map(({ actual, approved }) => (actual[id] - approved[id]) / currentRevenueOf(approved));
    const lessFavourable = SPENDING.includes(id) ? Math.max : Math.min;
    return lessFavourable(median(misses), misses.at(-1) ?? NaN) || 0;
  };
  const expected = linesBy((id) => running.approved[id] + missOf(id) * currentRevenueOf(running.approved));
  // A budgeted loan is drawn as far as the investment gets done.
  const done = Math.min(1, expected.capitalExpenditure / running.approved.capitalExpenditure) || 0;
  const longTermBorrowing = running.approved.longTermBorrowing * done;
  const planned = { ...expected, longTermBorrowing };
  return linesBy((id) => Math.round(Math.max(planned[id], running.actual[id], 0)));
}

export async function runningYearOf(town: Entity, year: number, rowsOf: RowsOf): Promise<RunningYear | undefined> {
  const hasBudget = (period: Period) => entriesOf(town, 'budget', period).length > 0;
  const period = periodsOf(town).findLast((each) => yearOf(each) === year && !isFullYear(each) && hasBudget(each));
  const running = period === undefined ? undefined : await budgetOf(town, period, rowsOf);
  if (period === undefined || !running) return undefined;
  const closed = yearRange(year - YEARS_CHECKED, year - 1).map((each) => budgetOf(town, periodOf(each), rowsOf));
  const earlier = (await Promise.all(closed)).filter((budget) => budget !== undefined);
  return {
    year,
    month: monthOf(period),
    approved: running.approved,
    soFar: running.actual,
    expected: corrected(running, earlier),
    checkedYears: earlier.map((budget) => budget.year),
  };
}
