// A budget cut down to what comparing towns takes: fewer rows, and actual amounts alone.
import { isBudgetItem, isInternalTransfer, sideOfItem } from './budget';
import type { StatementRow } from './model';

/** Grants that a town only hands on to its organisations. */
export const PASSED_ON = 5336;

export const isPaidToOtherTowns = (item: number): boolean => item >= 5320 && item < 5330;
export const isLent = (item: number): boolean => Math.floor(item / 100) === 56 || Math.floor(item / 100) === 64;

/** Where digests lie among a store's rows, this stands for their document. */
export const DIGEST_MEMBER = 2 ** 30;

const ACTUAL = 2;

/** Revenue keeps its item, and its paragraph where it is earned. Spending keeps its paragraph and its class, but for the three kinds above. */
function placeOf({ code, paragraph }: StatementRow): Omit<StatementRow, 'amounts'> {
  if (sideOfItem(code) === 'revenue') return { code, paragraph: code >= 2000 && code < 3000 ? paragraph : 0 };
  if (code === PASSED_ON) return { code, paragraph };
  if (isPaidToOtherTowns(code)) return { code: code - (code % 10), paragraph };
  return { code: code - (code % (isLent(code) ? 100 : 1000)), paragraph };
}

/** Consolidated. The digest of a digest is the same digest. */
export function digestOf(rows: readonly StatementRow[]): StatementRow[] {
  const digest = new Map<number, StatementRow>();
  for (const row of rows) {
    if (!isBudgetItem(row.code) || isInternalTransfer(row.code) || sideOfItem(row.code) === 'financing') continue;
    const place = placeOf(row);
    const key = place.paragraph * 10_000 + place.code;
    const sum = digest.get(key) ?? { ...place, amounts: [0, 0, 0] };
    sum.amounts[ACTUAL] += row.amounts[ACTUAL];
    digest.set(key, sum);
  }
  return [...digest.values()].filter(({ amounts }) => amounts[ACTUAL] !== 0);
}
