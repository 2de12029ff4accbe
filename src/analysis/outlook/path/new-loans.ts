import { yearRange } from '@/figures/frame';
import { toHalere } from '@/statements/model';
import type { Loan } from '../plan';
import { paymentsOn, type DebtFlow } from './loan';

/** Takes what it repays with out of `grants`, by year, so that two loans never count on the same money. */
function bridgingPayments({ amount, year: drawn, term, rate }: Loan, grants: Map<number, number>): DebtFlow[] {
  let owed = toHalere(amount);
  return yearRange(drawn + 1, drawn + term).map((year) => {
    const opening = owed;
    for (const arrival of yearRange(drawn, year)) {
      const taken = Math.min(owed, grants.get(arrival) ?? 0);
      grants.set(arrival, (grants.get(arrival) ?? 0) - taken);
      owed -= taken;
    }
    if (year === drawn + term) owed = 0;
    return { year, interest: Math.round(opening * rate), lumpSums: opening - owed };
  });
}

/** The plan's loans. `grants` are the plan's own, by year of arrival. */
export function newLoanFlows(loans: Loan[], grants: ReadonlyMap<number, number>): DebtFlow[] {
  const unspent = new Map(grants);
  return loans
    .toSorted((a, b) => a.year - b.year)
    .flatMap((loan) => [
      { year: loan.year, borrowing: toHalere(loan.amount) },
      ...(loan.bridging ? bridgingPayments(loan, unspent) : paymentsOn(toHalere(loan.amount), loan.year, loan)),
    ]);
}
