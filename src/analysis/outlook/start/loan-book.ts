import { loansOf, yearsOfLoans, type Entity } from '@/figures/ledger';
import type { RegisteredLoan } from '@/statements/import-record';
import { toCrowns } from '@/statements/model';
import type { BookLoan, LoanBook } from '../plan';

export interface RegisterBook extends LoanBook {
  /** Loans in another currency, which the book leaves out. */
  foreignCount: number;
}

function bookLoanOf({ year, purpose, lender, agreed, drawn, repaid, rate, dueYear }: RegisteredLoan): BookLoan {
  const canBeDrawn = dueYear === undefined || dueYear > year;
  return {
    name: [purpose, lender].filter(Boolean).join(' · '),
    owed: toCrowns(Math.max(0, drawn - repaid)),
    undrawn: canBeDrawn ? toCrowns(Math.max(0, agreed - drawn)) : 0,
    rate,
    dueYear,
  };
}

const isLive = ({ owed, undrawn }: BookLoan) => owed + undrawn > 0;

/** The town's loans in the latest register up to a year. */
export function registerBookOf(town: Entity, upTo = Infinity): RegisterBook | undefined {
  const year = yearsOfLoans(town).findLast((each) => each <= upTo);
  if (year === undefined) return undefined;
  const live = loansOf(town, year).filter((loan) => isLive(bookLoanOf(loan)));
  const inCrowns = live.filter(({ currency }) => !currency);
  return { year, loans: inCrowns.map(bookLoanOf), foreignCount: live.length - inCrowns.length };
}
