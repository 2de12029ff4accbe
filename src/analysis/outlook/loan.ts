import type { LoanTerms } from './plan';

export interface Instalment {
  interest: number;
  principal: number;
}

/** Yearly payments in haléře, from the year after drawing. Interest runs on the opening balance; the last payment clears it. */
export function repaymentSchedule(amount: number, { rate, term, grace, repayment }: LoanTerms): Instalment[] {
  const payments = Math.max(1, term - grace);
  const annuity = rate < 1e-9 ? amount / payments : (amount * rate) / (1 - (1 + rate) ** -payments);
  let owed = amount;
  return Array.from({ length: term }, (_, year) => {
    const interest = Math.round(owed * rate);
    const due = repayment === 'annuity' ? Math.round(annuity) - interest : Math.round(amount / payments);
    const principal = year === term - 1 ? owed : year < grace ? 0 : Math.min(owed, due);
    owed -= principal;
    return { interest, principal };
  });
}
