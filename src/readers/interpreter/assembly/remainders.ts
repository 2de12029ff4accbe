import { ACTUAL, type Amounts } from '@/statements/model';
import type { Entry } from '../rows/entries';
import { consolidated, meetsTotal, under } from './sums';

export interface Filled {
  entries: Entry[];
  /** Remainders of groups that also have rows, which then do not add up to them. */
  gaps: Entry[];
  /** Groups whose whole amount the file states. */
  stated: string[];
}

const sumAt = (entries: Entry[], at: number) => entries.reduce((sum, { amounts }) => sum + (amounts[at] ?? 0), 0);

/** A group's amount, where the table gives it once, twice, or in parts with or without their sum. */
function statedAmount(entries: Entry[], grain: number): Entry | undefined {
  const distinct = [...new Map(entries.map((entry) => [entry.amounts[ACTUAL], entry])).values()];
  const [first] = distinct;
  if (!first || distinct.length === 1) return first;
  const othersThan = (entry: Entry) => distinct.filter((other) => other !== entry);
  const sum = distinct.find((entry) => distinct.length > 2 && meetsTotal(othersThan(entry), entry, grain));
  return sum ?? { ...first, amounts: first.amounts.map((_, at) => sumAt(entries, at)) as Amounts };
}

/** A plan that the group's own row leaves blank has no remainder. */
function remainderOf(whole: Entry, rows: Entry[]): Entry {
  const counted = consolidated(rows);
  const amounts = whole.amounts.map((amount, at) => (amount === 0 && at < 2 ? 0 : amount - sumAt(counted, at)));
  return { ...whole, amounts: amounts as Amounts };
}

/** Adds what each stated group holds beyond the rows under it, from the finest group to the class. */
export function withRemainders(details: Entry[], groups: Entry[], grain: number): Filled {
  const filled: Filled = { entries: [...details], gaps: [], stated: [] };
  const names = [...new Set(groups.map(({ group = '' }) => group))].sort((a, b) => b.length - a.length);
  for (const group of names) {
    const rows = under(filled.entries, group);
    const given = groups.filter((entry) => entry.group === group);
    const isMet = given.some((entry) => meetsTotal(rows, entry, grain));
    const unexplained = rows.length === 0 ? given : given.filter(({ isSum }) => !isSum).slice(-1);
    const whole = isMet ? undefined : statedAmount(unexplained, grain);
    if (isMet || whole) filled.stated.push(group);
    if (!whole) continue;
    const remainder = remainderOf(whole, rows);
    filled.entries.push(remainder);
    if (sumAt(rows, 2) !== 0) filled.gaps.push(remainder);
  }
  return filled;
}
