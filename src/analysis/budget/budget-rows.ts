import type { FigureId } from '@/figures/catalogue';
import { cellOf, type Entry, type RowsOf } from '@/figures/ledger';
import { entriesOf, entryWithPart } from '@/figures/statements-of';
import { budgetPartOf, isBudgetItem, isInternalTransfer, BUDGET_ITEMS } from '@/statements/budget';
import { findSum } from '@/statements/forms';
import { isFullYear, yearOf, type Period } from '@/statements/identity';
import { ACTUAL, Part, toHalere, type StatementRow } from '@/statements/model';
import type { Study } from '../study';

export type Side = 'revenue' | 'expenditure';

const CLASSES: Record<Side, [FigureId, number][]> = {
  revenue: [
    ['taxRevenue', 1000],
    ['nonTaxRevenue', 2000],
    ['capitalRevenue', 3000],
    ['transfers', 4000],
  ],
  expenditure: [
    ['currentExpenditure', 5000],
    ['capitalExpenditure', 6000],
  ],
};

export interface SideRows {
  rows: StatementRow[];
  /** False for the totals of classes that a summary table gives. */
  itemised: boolean;
}

/** A table that lacks a class, or gives one as a whole, leaves some of the side's sums unknown. */
export const isItemised = (entry: Entry, side: Side): boolean =>
  entry.table.columns.every(
    (id, column) => !(id in BUDGET_ITEMS) || findSum(id)?.part !== Part[side] || !Number.isNaN(cellOf(entry, column)),
  );

/** One side of a period's budget after consolidation; nothing when it is not known whole. */
export async function sideRows(
  study: Study,
  side: Side,
  period: Period,
  rowsOf: RowsOf,
): Promise<SideRows | undefined> {
  const entry = entryWithPart(entriesOf(study.input.town, 'budget', period), Part[side]);
  if (entry && isItemised(entry, side)) {
    const rows = (await rowsOf(entry)).filter(
      ({ code }) => isBudgetItem(code) && budgetPartOf(code) === Part[side] && !isInternalTransfer(code),
    );
    // A councillors' file has the other towns' sums, and not their rows.
    if (rows.length > 0) return { rows, itemised: true };
  }
  const rows = CLASSES[side].map(([id, code]): StatementRow => ({
    code,
    paragraph: 0,
    amounts: [0, 0, toHalere(study.amount(id, yearOf(period)) ?? NaN)],
  }));
  return isFullYear(period) && rows.every(({ amounts }) => !Number.isNaN(amounts[ACTUAL]))
    ? { rows, itemised: false }
    : undefined;
}
