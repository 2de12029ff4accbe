import { ACTUAL } from '@/statements/model';
import { isWordedAsSum } from '../words/total-words';
import type { BudgetLine } from './budget-lines';
import { Runs } from './runs';

export const measureOf = ({ amounts }: BudgetLine): number => amounts[ACTUAL];
/** The runs of rows, beyond its paragraph's, that an item's amount adds to. */
export const rangesOf = ({ item, side }: BudgetLine): string[] => [String(side), `class ${String(item)[0]}`];

/** For rows without an item, how many of the items just below them they are the sum of. */
export function sumsOfFollowing(
  lines: BudgetLine[],
  grain: number,
  subtotals: ReadonlySet<BudgetLine>,
): Map<BudgetLine, number> {
  const runs = new Runs(grain);
  const counts = new Map<BudgetLine, number>();
  for (const line of lines.toReversed()) {
    if (line.item !== undefined && !subtotals.has(line) && !isWordedAsSum(line.label)) {
      runs.add(measureOf(line), ...rangesOf(line));
      continue;
    }
    if (!line.isBlank) counts.set(line, runs.summedBy(measureOf(line)));
    runs.cut();
  }
  return counts;
}
