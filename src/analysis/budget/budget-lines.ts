import type { RowsOf, Entity } from '@/figures/ledger';
import { entriesOf, entryWithPart } from '@/figures/statements-of';
import { budgetForm, budgetPartOf } from '@/statements/budget';
import { yearOf, type Period } from '@/statements/identity';
import { Part, type StatementRow } from '@/statements/model';
import { sumOf } from '../statistics';
import { isItemised } from './budget-rows';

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

export interface Budget {
  year: number;
  approved: BudgetLines;
  actual: BudgetLines;
}

const APPROVED = 0;
const ACTUAL = 2;

export const linesBy = (amountOf: (id: keyof BudgetLines) => number): BudgetLines =>
  Object.fromEntries(LINES.map((id) => [id, amountOf(id)])) as BudgetLines;

export const currentRevenueOf = (lines: BudgetLines): number =>
  lines.taxRevenue + lines.nonTaxRevenue + lines.currentTransfers;

export const currentBalanceOf = (lines: BudgetLines): number => currentRevenueOf(lines) - lines.currentExpenditure;

function linesIn(rows: StatementRow[], year: number, column: number): BudgetLines {
  return linesBy((id) => {
    const sum = budgetForm.sums.find((each) => each.id === id);
    return sumOf(rows.map(({ code, amounts }) => (sum?.weight(code, year) ?? 0) * (amounts[column] ?? 0)));
  });
}

/** Nothing unless both sides are there by item. */
export async function budgetRowsOf(town: Entity, period: Period, rowsOf: RowsOf): Promise<StatementRow[] | undefined> {
  const entries = entriesOf(town, 'budget', period);
  const rows: StatementRow[][] = [];
  for (const side of ['revenue', 'expenditure', 'financing'] as const) {
    const entry = entryWithPart(entries, Part[side]);
    if (side !== 'financing' && !(entry && isItemised(entry, side))) return undefined;
    if (entry) rows.push((await rowsOf(entry)).filter(({ code }) => budgetPartOf(code) === Part[side]));
  }
  return rows.flat();
}

/** Nothing unless each side has its approved budget. */
export function budgetIn(rows: StatementRow[], period: Period): Budget | undefined {
  const year = yearOf(period);
  const approved = linesIn(rows, year, APPROVED);
  const actual = linesIn(rows, year, ACTUAL);
  const isBudgeted = approved.taxRevenue > 0 && approved.currentExpenditure > 0 && currentRevenueOf(actual) > 0;
  return isBudgeted ? { year, approved, actual } : undefined;
}
