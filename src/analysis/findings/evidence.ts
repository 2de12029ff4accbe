import type { FigureId } from '@/figures/catalogue';
import { yearRange } from '@/figures/frame';
import type { Crowns } from '@/i18n/money';
import type { MeasureRef } from '@/methods/references';
import { budgetGroup, type BudgetGroup, type BudgetSources } from '../budget/budget-group';
import type { Study } from '../study';
import { advancesOf, bookOf, type Advances, type YearBook } from './books';

/** How far back a trend is followed. */
export const TREND_YEARS = 3;

const ABOVE_ZERO: FigureId[] = ['totalRevenue', 'currentRevenue', 'currentExpenditure', 'grossAssets', 'totalAssets'];
const OF_ANY_SIGN: FigureId[] = ['balance', 'currentBalance', 'cash', 'savings'];

/** A town as it stood at the end of one year. Amounts are in Kč. */
export class Evidence {
  private constructor(
    readonly study: Study,
    readonly year: number,
    private readonly books: Map<number, YearBook>,
    readonly advances: Advances | undefined,
    readonly budgetGroup: BudgetGroup | undefined,
  ) {}

  static async gather(study: Study, year: number, sources: BudgetSources): Promise<Evidence> {
    const { rowsOf } = sources;
    const group = await budgetGroup(study, year, sources);
    const books = new Map<number, YearBook>();
    for (const each of yearRange(year - TREND_YEARS, year)) books.set(each, await bookOf(study, each, rowsOf));
    return new Evidence(
      study,
      year,
      books,
      await advancesOf(study, year, rowsOf),
      'lacks' in group ? undefined : group,
    );
  }

  /** Nothing where it is unknown, or impossible, as is a debt below zero or below the loans that it holds. */
  amount(id: FigureId, year = this.year): Crowns | undefined {
    const amount = this.study.amount(id, year);
    if (amount === undefined || OF_ANY_SIGN.includes(id)) return amount;
    const isPossible = ABOVE_ZERO.includes(id) ? amount > 0 : amount >= 0;
    const isContradicted = id === 'debt' && amount < (this.study.amount('loansAndBonds', year) ?? 0);
    return isPossible && !isContradicted ? amount : undefined;
  }

  value(measure: MeasureRef, year = this.year): number | undefined {
    return this.study.value(measure, year);
  }

  book(year = this.year): YearBook {
    return this.books.get(year) ?? {};
  }

  /** The last `count` years, oldest first. */
  lastYears(count: number): number[] {
    return yearRange(this.year - count + 1, this.year);
  }

  /** Whether an amount is at least this share of the year's revenue. With no revenue known, any amount counts. */
  matters(amount: number, share: number, year = this.year): boolean {
    return amount > 0 && amount >= share * (this.amount('totalRevenue', year) ?? 0);
  }

  /** For how many years up to this one, and at most `most`, something has held without a break. */
  runOf(holds: (year: number) => boolean, most: number): number {
    const years = this.lastYears(most);
    return years.length - 1 - years.findLastIndex((year) => !holds(year));
  }
}
