import type { Halere } from '@/i18n/money';
import { BudgetTotal, isInternalTransfer } from '@/statements/budget';
import { roundingTolerance } from '@/statements/checks';
import { ACTUAL } from '@/statements/model';
import type { Entry } from '../rows/entries';

export const actualOf = (entries: readonly Entry[]): Halere =>
  entries.reduce((sum, { amounts }) => sum + amounts[ACTUAL], 0);

export const consolidated = (entries: readonly Entry[]): Entry[] =>
  entries.filter(({ code }) => !isInternalTransfer(code));

export const under = (entries: readonly Entry[], group: string): Entry[] =>
  entries.filter(({ code }) => String(code).startsWith(group));

const isConsolidatedTotal = ({ code, group }: Entry) =>
  !group && (code === BudgetTotal.consolidatedRevenue || code === BudgetTotal.consolidatedExpenditure);

/** Whether rows add up to a total, with or without the transfers between the town's own accounts. */
export function meetsTotal(entries: readonly Entry[], total: Entry, grain: number): boolean {
  const readings = isConsolidatedTotal(total) ? [consolidated(entries)] : [entries, consolidated(entries)];
  const tolerance = roundingTolerance(grain, entries.length);
  return readings.some((rows) => Math.abs(actualOf(rows) - total.amounts[ACTUAL]) <= tolerance);
}
