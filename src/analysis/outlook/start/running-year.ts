import { yearRange } from '@/figures/frame';
import { periodsOf, type Unit, type RowsOf } from '@/figures/ledger';
import { entriesOf, entryWithPart } from '@/figures/statements-of';
import { budgetForm, budgetPartOf } from '@/statements/budget';
import { isFullYear, monthOf, periodOf, yearOf, type Period } from '@/statements/identity';
import { Part, type StatementRow } from '@/statements/model';
import { isItemised } from '../../budget/budget-rows';
import { median, sumOf } from '../../statistics';

const LINES = [
  'taxRevenue',
  'nonTaxRevenue',
  'currentTransfers',
  'capitalRevenue',
  'capitalTransfers',
  'currentExpenditure',
  'capitalExpenditure',
  'interest',
  'longTermBorrowing',
] as const;

/** In haléře. */
export type BudgetLines = Record<(typeof LINES)[number], number>;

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

interface Budget {
  year: number;
  approved: BudgetLines;
  actual: BudgetLines;
}

const SPENDING = ['currentExpenditure', 'capitalExpenditure', 'interest'];
const YEARS_CHECKED = 3;
const APPROVED = 0;
const ACTUAL = 2;

const linesBy = (amountOf: (id: keyof BudgetLines) => number) =>
  Object.fromEntries(LINES.map((id) => [id, amountOf(id)])) as BudgetLines;

const currentRevenueOf = (lines: BudgetLines) => lines.taxRevenue + lines.nonTaxRevenue + lines.currentTransfers;

export const currentBalanceOf = (lines: BudgetLines): number => currentRevenueOf(lines) - lines.currentExpenditure;

function linesIn(rows: StatementRow[], year: number, column: number): BudgetLines {
  return linesBy((id) => {
    const sum = budgetForm.sums.find((each) => each.id === id);
    return sumOf(rows.map(({ code, amounts }) => (sum?.weight(code, year) ?? 0) * (amounts[column] ?? 0)));
  });
}

/** Nothing unless both sides are there by item, each with its approved budget. */
async function budgetOf(town: Unit, period: Period, rowsOf: RowsOf): Promise<Budget | undefined> {
  const entries = entriesOf(town, 'budget', period);
  const rows: StatementRow[][] = [];
  for (const side of ['revenue', 'expenditure', 'financing'] as const) {
    const entry = entryWithPart(entries, Part[side]);
    if (side !== 'financing' && !(entry && isItemised(entry, side))) return undefined;
    if (entry) rows.push((await rowsOf(entry)).filter(({ code }) => budgetPartOf(code) === Part[side]));
  }
  const year = yearOf(period);
  const approved = linesIn(rows.flat(), year, APPROVED);
  const actual = linesIn(rows.flat(), year, ACTUAL);
  const isBudgeted = approved.taxRevenue > 0 && approved.currentExpenditure > 0 && currentRevenueOf(actual) > 0;
  return isBudgeted ? { year, approved, actual } : undefined;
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

export async function runningYearOf(town: Unit, year: number, rowsOf: RowsOf): Promise<RunningYear | undefined> {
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
