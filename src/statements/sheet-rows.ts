import type { Halere } from '@/i18n/money';
import { ASSETS_TOTAL, headingOf, isLiabilityLine, LIABILITIES_TOTAL } from './line-code';
import type { Amounts, Sum } from './model';

const isTotal = (code: number) => code === ASSETS_TOTAL || code === LIABILITIES_TOTAL;
const lineAbove = (code: number) => headingOf(code) ?? (isLiabilityLine(code) ? LIABILITIES_TOTAL : ASSETS_TOTAL);

/** A balance sheet's rows, as far as they tell which of the others are nil. */
export class SheetRows {
  private readonly seen = new Set<number>();
  /** What each heading has over the rows under it. */
  private readonly gaps = new Map<number, Amounts>();

  constructor(private readonly tolerance: Halere) {}

  add(code: number, amounts: Amounts): void {
    this.seen.add(code);
    if (isTotal(code) || code % 100 === 0) this.widen(code, amounts, 1);
    if (!isTotal(code)) this.widen(lineAbove(code), amounts, -1);
  }

  /** A line that is not there is nil only if the lines beside it make up a heading that is known. */
  isKnown(code: number, column: Sum['column']): boolean {
    if (this.seen.has(code)) return true;
    if (isTotal(code)) return false;
    const heading = lineAbove(code);
    return Math.abs(this.gaps.get(heading)?.[column] ?? 0) <= this.tolerance && this.isKnown(heading, column);
  }

  private widen(heading: number, amounts: Amounts, sign: number): void {
    const gap = this.gaps.get(heading) ?? [0, 0, 0];
    for (const column of [0, 1, 2] as const) gap[column] += sign * amounts[column];
    this.gaps.set(heading, gap);
  }
}
