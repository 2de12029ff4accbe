import type { Halere } from '@/i18n/money';
import type { LoanTerms } from '../plan';

export interface Instalment {
  interest: Halere;
  principal: Halere;
}

/** Yearly payments in haléře, from the year after drawing. Interest runs on the opening balance; the last payment clears it. */
export function repaymentSchedule(amount: number, { rate, term, grace, repayment }: LoanTerms): Instalment[] {
  const payments = Math.max(1, term - grace);
  const annuity = rate < 1e-9 ? amount / payments : (amount * rate) / (1 - (1 + rate) ** -payments);
  let owed = amount;
  return Array.from({ length: term }, (_, year) => {
    const interest = Math.round(owed * rate);
    const due = repayment === 'annuity' ? Math.round(annuity) - interest : Math.round(amount / payments);
    const scheduled = year < grace ? 0 : Math.min(owed, due);
    const principal = year === term - 1 ? owed : scheduled;
    owed -= principal;
    return { interest, principal };
  });
}

/** All of it is repaid at once, which no year's surplus is meant to bear. */
export const isBullet = ({ term, grace }: LoanTerms): boolean => term - grace <= 1;

/** What some loans bring and cost in a year, in haléře. */
export interface DebtFlow {
  year: number;
  borrowing?: Halere;
  interest?: Halere;
  /** Principal that the operating surplus has to bear. */
  instalments?: Halere;
  /** Principal that is paid from a grant or from savings. */
  lumpSums?: Halere;
}

/** The payments on an amount owed at the end of a year. */
export function paymentsOn(owed: number, year: number, terms: LoanTerms, isLump = isBullet(terms)): DebtFlow[] {
  return repaymentSchedule(owed, terms).map(({ interest, principal }, index) => ({
    year: year + 1 + index,
    interest,
    [isLump ? 'lumpSums' : 'instalments']: principal,
  }));
}
