import { yearRange } from '@/figures/frame';
import { toHalere } from '@/statements/model';
import { clamp, sumOf } from '../../statistics';
import { STANDARD_TERMS, type BookLoan, type LoanBook, type LoanTerms, type Plan } from '../plan';
import { ASSUMED_TERM, type Baseline } from '../start/baseline';
import { paymentsOn, type DebtFlow } from './loan';

export interface OldDebt {
  flows: DebtFlow[];
  /** What is drawn on signed loans, and spent on what they were signed for. */
  draws: DebtFlow[];
}

const NO_BOOK: LoanBook = { year: 0, loans: [] };

export const bookOf = (baseline: Baseline, plan: Plan): LoanBook => plan.book ?? baseline.book ?? NO_BOOK;

const dueYearOf = ({ dueYear }: BookLoan, from: number) => Math.max(dueYear ?? from + ASSUMED_TERM, from + 1);

/** In haléře, for each loan of a book, what equal instalments leave of it by the end of a year. */
export function owedBy(year: number, book: LoanBook): number[] {
  return book.loans.map((loan) => {
    const due = dueYearOf(loan, book.year);
    return Math.round(toHalere(loan.owed) * clamp((due - year) / (due - book.year), 0, 1));
  });
}

function runOff(debt: number, pace: number, rate: number, years: number[]): DebtFlow[] {
  let owed = debt;
  return years.map((year) => {
    const flow = { year, interest: Math.round(owed * rate), instalments: clamp(Math.ceil(pace), 0, owed) };
    owed -= flow.instalments;
    return flow;
  });
}

const equalInstalments = (rate: number, term: number): LoanTerms => ({ rate, term, grace: 0, repayment: 'equal' });

/**
 * The debt on the last balance sheet, and loans signed before the plan. The book gives the schedule, and the balance
 * sheet the sum: debt beyond the book runs off at the usual pace, and a book that exceeds it is scaled down.
 */
export function oldDebtOf(baseline: Baseline, plan: Plan, horizon: number, extraRate: number): OldDebt {
  const { year, debt, defaults, running } = baseline;
  const { yearlyRepayments, interestRate } = plan.assumptions;
  const book = bookOf(baseline, plan);
  const rateOf = ({ rate }: BookLoan) => (rate ?? STANDARD_TERMS.rate) + extraRate;

  const owed = yearlyRepayments === undefined ? owedBy(year, book) : [];
  const scale = Math.min(1, debt / sumOf(owed)) || 0;
  const booked = owed.map((amount) => Math.floor(amount * scale));
  const scheduled = booked.flatMap((amount, at) => {
    const loan = book.loans[at] as BookLoan;
    const due = dueYearOf(loan, book.year);
    const terms = equalInstalments(rateOf({ ...loan, rate: interestRate ?? loan.rate }), Math.max(1, due - year));
    return paymentsOn(amount, year, terms, due === book.year + 1);
  });

  const rest = debt - sumOf(booked);
  const pace = toHalere(yearlyRepayments ?? defaults.yearlyRepayments) * (rest / debt || 0);
  const restRate = (interestRate ?? defaults.interestRate) + extraRate;
  const unscheduled = runOff(rest, pace, restRate, yearRange(year + 1, year + horizon));

  const signed = book.loans.flatMap((loan, at) => {
    // A book later than the balance sheet holds what has been drawn since.
    const since = { year: book.year, borrowing: (owed[at] ?? 0) - (booked[at] ?? 0) };
    const ahead = { year: loan.drawYear ?? year, borrowing: toHalere(loan.undrawn) };
    return [since, ahead]
      .filter((draw) => draw.year > year && draw.borrowing > 0)
      .map((draw) => ({ draw, terms: equalInstalments(rateOf(loan), dueYearOf(loan, draw.year) - draw.year) }));
  });
  const draws = signed.map(({ draw }) => draw);
  const repaid = signed.flatMap(({ draw, terms }) => paymentsOn(draw.borrowing, draw.year, terms));

  const borrowing = running?.expected.longTermBorrowing ?? 0;
  const budgetedTerms = equalInstalments(STANDARD_TERMS.rate + extraRate, ASSUMED_TERM);
  const budgeted = [{ year: year + 1, borrowing }, ...paymentsOn(borrowing, year + 1, budgetedTerms)];
  return { flows: [...scheduled, ...unscheduled, ...draws, ...repaid, ...budgeted], draws };
}
