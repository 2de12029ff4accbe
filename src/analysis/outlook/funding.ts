import { sumOf } from '../statistics';
import { blankLoan, hasAmount, STANDARD_TERMS, type Loan, type Plan } from './plan';

const amountOf = (loans: Loan[]) => sumOf(loans.map(({ amount }) => amount));
const isBridge = ({ bridging }: Loan) => bridging === true;

/** What neither the grants nor the ordinary loans pay for. */
export function uncoveredIn({ investments, loans }: Plan): number {
  const ownPart = sumOf(investments.map(({ amount, grantShare }) => amount * (1 - grantShare)));
  return ownPart - amountOf(loans.filter((loan) => !isBridge(loan)));
}

/** The first ordinary loan takes up the gap, in the year when building starts. */
export function withRestBorrowed(plan: Plan, baseYear: number): Plan {
  const starts = plan.investments.filter(hasAmount).map(({ firstYear }) => firstYear);
  const year = Math.max(baseYear + 1, Math.min(...starts));
  const first = plan.loans.find((loan) => !isBridge(loan)) ?? blankLoan(year);
  const raised = { ...first, year, amount: Math.round(first.amount + uncoveredIn(plan)) };
  return { ...plan, loans: [raised, ...plan.loans.filter((loan) => loan !== first)] };
}

/** One loan for each late grant, from the project's first year until the last of the grant has come. */
export function withBridgingLoans(plan: Plan): Plan {
  const bridges = plan.investments
    .filter((each) => hasAmount(each) && each.grantLate && each.grantShare > 0)
    .map(({ amount, grantShare, firstYear, years }): Loan => {
      const rate = plan.loans.find(({ bridging }) => bridging)?.rate ?? STANDARD_TERMS.rate;
      const own = { amount: Math.floor(amount * grantShare + 1e-6), year: firstYear, rate, term: years };
      return { ...STANDARD_TERMS, ...own, bridging: true };
    });
  return { ...plan, loans: [...plan.loans.filter(({ bridging }) => !bridging), ...bridges] };
}

export const lacksBridge = (plan: Plan): boolean =>
  amountOf(withBridgingLoans(plan).loans.filter(isBridge)) > amountOf(plan.loans.filter(isBridge));
