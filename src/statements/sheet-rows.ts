import type { Halere } from '@/i18n/money';
import { ASSETS_TOTAL, headingOf, isLiabilityLine, LIABILITIES_TOTAL } from './line-code';
import type { Amounts, Sum } from './model';

const isTotal = (code: number) => code === ASSETS_TOTAL || code === LIABILITIES_TOTAL;
const lineAbove = (code: number) => headingOf(code) ?? (isLiabilityLine(code) ? LIABILITIES_TOTAL : ASSETS_TOTAL);

/** What each heading has over the rows under it. */
type Gaps = Map<number, Amounts>;

function widen(gaps: Gaps, heading: number, amounts: Amounts, sign: number): void {
  const gap = gaps.get(heading) ?? [0, 0, 0];
  for (const column of [0, 1, 2] as const) gap[column] += sign * amounts[column];
  gaps.set(heading, gap);
}

/** A balance sheet's rows, as far as they tell which of the others are nil. */
export class SheetRows {
  private readonly seen = new Set<number>();
  private readonly gaps: Gaps = new Map();
  private settled: Gaps | undefined;

  constructor(private readonly tolerance: Halere) {}

  add(code: number, amounts: Amounts): void {
    this.seen.add(code);
    this.settled = undefined;
    if (isTotal(code) || code % 100 === 0) widen(this.gaps, code, amounts, 1);
    if (!isTotal(code)) widen(this.gaps, lineAbove(code), amounts, -1);
  }

  /** A line that is not there is nil only if it has no rows of its own, and the others make up the heading above. */
  isKnown(code: number, column: Sum['column']): boolean {
    if (this.seen.has(code)) return true;
    if (this.gaps.get(code)?.[column]) return false;
    const heading = this.givenAbove(code);
    return heading === undefined || Math.abs(this.gapsUnderGiven().get(heading)?.[column] ?? 0) <= this.tolerance;
  }

  private givenAbove(code: number): number | undefined {
    if (isTotal(code)) return undefined;
    const heading = lineAbove(code);
    return this.seen.has(heading) ? heading : this.givenAbove(heading);
  }

  /** Rows whose own heading is left out count towards the next one up. */
  private gapsUnderGiven(): Gaps {
    if (this.settled) return this.settled;
    const settled: Gaps = new Map();
    for (const [code, gap] of this.gaps) {
      const heading = this.seen.has(code) ? code : this.givenAbove(code);
      if (heading !== undefined) widen(settled, heading, gap, 1);
    }
    return (this.settled = settled);
  }
}
