// One-offs of the period in view, which explain a swing in the charts.
import type { FigureId } from '@/figures/catalogue';
import { yearRange } from '@/figures/frame';
import type { Crowns } from '@/i18n/money';
import { meets } from '@/methods/grades';
import { figureRef, STABILITY } from '@/methods/references';
import { median, sumOf } from '../../statistics';
import type { Evidence } from '../evidence';
import { measured, type FindingOf, type Years } from '../finding';
import { operatingBalance } from './operating';

interface OneOff extends Years {
  amount: Crowns;
  /** The median of the years around it. */
  usual: Crowns;
}

/** A deficit in a year whose running costs were covered, and which usual investment would have avoided. */
export interface InvestmentYearClaim extends OneOff {
  subject: 'investmentYear';
  deficit: Crowns;
  surplus: Crowns;
}

/** Own revenue missed its limit, and without the capital grants it would not have. */
export interface GrantYearClaim extends OneOff {
  subject: 'grantYear';
  ownShare: number;
  ownShareWithout: number;
}

export interface LoanClaim extends Years {
  subject: 'loan';
  term: 'shortTerm' | 'longTerm';
  amount: Crowns;
  repaidIn?: number;
  /** All debt, once the loan was drawn. */
  debt?: Crowns;
}

/** Of a year's revenue: anything smaller is not an event. */
const NOTABLE = 0.08;
const UNUSUAL = 1.5;
const YEARS_AROUND = 4;

const yearsInView = ({ study, year }: Evidence) => yearRange(Math.min(study.from, year), year);
const isNotable = (evidence: Evidence, amount: number, year: number) =>
  evidence.amount('totalRevenue', year) !== undefined && evidence.matters(amount, NOTABLE, year);

function oneOff(evidence: Evidence, id: FigureId, year: number): OneOff | undefined {
  const others = yearRange(year - YEARS_AROUND, Math.min(evidence.year, year + YEARS_AROUND))
    .filter((each) => each !== year)
    .flatMap((each) => evidence.amount(id, each) ?? []);
  const amount = evidence.amount(id, year) ?? 0;
  const usual = median(others);
  const standsOut = others.length >= 2 && amount >= UNUSUAL * usual && isNotable(evidence, amount - usual, year);
  return standsOut ? { amount, usual, from: year, year } : undefined;
}

function investmentIn(evidence: Evidence, year: number): FindingOf<InvestmentYearClaim> | undefined {
  const deficit = -(evidence.amount('balance', year) ?? 0);
  const surplus = operatingBalance(evidence, year) ?? 0;
  const spent = deficit > 0 && surplus > 0 ? oneOff(evidence, 'capitalExpenditure', year) : undefined;
  if (!spent || spent.amount - spent.usual < deficit) return undefined;
  return {
    id: `investment-${year}`,
    kind: 'context',
    claim: { ...spent, subject: 'investmentYear', deficit, surplus },
    quantity: measured(figureRef('capitalExpenditure')),
    stake: spent.amount - spent.usual,
  };
}

function grantIn(evidence: Evidence, year: number): FindingOf<GrantYearClaim> | undefined {
  const grant = oneOff(evidence, 'capitalTransfers', year);
  if (!grant) return undefined;
  const own = evidence.amount('ownRevenue', year) ?? NaN;
  const total = evidence.amount('totalRevenue', year) ?? NaN;
  const ownShare = own / total;
  const ownShareWithout = own / (total - grant.amount);
  const { best } = STABILITY.VPCP.limits;
  if (meets(ownShare, best) || !meets(ownShareWithout, best)) return undefined;
  return {
    id: `grant-${year}`,
    kind: 'context',
    claim: { ...grant, subject: 'grantYear', ownShare, ownShareWithout },
    quantity: measured(figureRef('capitalTransfers')),
    stake: grant.amount - grant.usual,
  };
}

const latestOf =
  <Found>(find: (evidence: Evidence, year: number) => Found | undefined) =>
  (evidence: Evidence): Found | undefined =>
    yearsInView(evidence)
      .map((year) => find(evidence, year))
      .findLast(Boolean);

export const investmentYear = latestOf(investmentIn);
export const grantYear = latestOf(grantIn);

/** Statements do not say which loan a repayment is of, so it can be told only while no other of its term is about. */
function yearRepaid(evidence: Evidence, { term, amount, from, year }: LoanClaim): number | undefined {
  const totalOf = (id: 'Borrowing' | 'Repayments', first: number, last: number) =>
    sumOf(yearRange(first, last).map((each) => evidence.amount(`${term}${id}`, each) ?? NaN));
  const isFirst = evidence.amount('debt', from - 1) === 0 || totalOf('Repayments', from - 1, year) === 0;
  const repaidIn = yearRange(year + 1, evidence.year).find(
    (each) => totalOf('Repayments', year + 1, each) >= amount - 1,
  );
  return isFirst && repaidIn && totalOf('Borrowing', year + 1, repaidIn) === 0 ? repaidIn : undefined;
}

function loansOf(evidence: Evidence, term: LoanClaim['term']): LoanClaim[] {
  // An overdraft is drawn and repaid within the year, and is no loan.
  const overdraftIn = (year: number) =>
    term === 'shortTerm' ? (evidence.amount('shortTermRepayments', year) ?? 0) : 0;
  const drawnIn = (year: number) => (evidence.amount(`${term}Borrowing`, year) ?? 0) - overdraftIn(year);
  const years = yearsInView(evidence).filter((year) => isNotable(evidence, drawnIn(year), year));
  return years
    .filter((year) => !years.includes(year - 1))
    .map((from) => {
      const year = years.find((each) => each >= from && !years.includes(each + 1)) ?? from;
      return { subject: 'loan', term, from, year, amount: sumOf(yearRange(from, year).map(drawnIn)) };
    });
}

/** The largest, drawn in one year or in consecutive ones. */
export function largestLoan(evidence: Evidence): FindingOf<LoanClaim> | undefined {
  const loans = [...loansOf(evidence, 'shortTerm'), ...loansOf(evidence, 'longTerm')];
  const [loan] = loans.sort((a, b) => b.amount - a.amount);
  if (!loan) return undefined;
  return {
    id: `loan-${loan.from}`,
    kind: 'context',
    claim: { ...loan, repaidIn: yearRepaid(evidence, loan), debt: evidence.amount('debt', loan.year) },
    quantity: measured(figureRef(`${loan.term}Borrowing`)),
    stake: loan.amount,
  };
}
