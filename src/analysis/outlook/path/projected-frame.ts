import { FIGURE_IDS, FIGURES, type FigureId } from '@/figures/catalogue';
import { Frame, yearRange } from '@/figures/frame';
import type { ProjectedYear } from './projection';

export interface Reading {
  /** As the statements will show the years. */
  keepsPlanGrants?: boolean;
  /** The last year is a draft's totals, which do not say what kind its revenue is of. */
  endsInDraft?: boolean;
  /** What is otherwise held still stays unknown. */
  holdsNothing?: boolean;
}

const HELD_STILL: FigureId[] = ['population', 'shortTermLiabilities', 'otherLongTermLiabilities', 'grantAdvances'];

export const isHeldStill = (id: FigureId): boolean => FIGURES[id].group === 'local' || HELD_STILL.includes(id);

const KINDS_OF_REVENUE: FigureId[] = [
  'taxRevenue',
  'sharedTaxes',
  'nonTaxRevenue',
  'capitalRevenue',
  'transfers',
  'currentTransfers',
  'capitalTransfers',
  'ownRevenue',
];

/**
 * One town's frame, continued by projected years so that the ordinary methods can grade them.
 * The balance sheet moves only with cash, debt and investment; what cannot be projected stays unknown.
 * The plan's own grants are taken out of both sides, so that they do not lift the legal limit on debt.
 * The methods net repayments against new loans. Here a new loan hides no instalment, and lump sums net out.
 */
export function projectedFrame(history: Frame, lastYear: number, years: ProjectedYear[], reading: Reading = {}): Frame {
  const frame = new Frame(history.towns, history.firstYear, lastYear - history.firstYear + 1 + years.length);
  const kept = yearRange(history.firstYear, lastYear).length;
  frame.present.fill(1).set(history.present.subarray(0, kept));
  for (const id of FIGURE_IDS) frame.column(id).set(history.column(id).subarray(0, kept));

  const last = (id: FigureId) => history.column(id)[history.row(0, lastYear)] ?? NaN;
  const unchanged = reading.holdsNothing ? [] : FIGURE_IDS.filter(isHeldStill);
  let invested = 0;
  for (const { year, repayments, lumpSums, savings, debt, ...budget } of years) {
    invested += budget.capitalExpenditure;
    const leftOut = reading.keepsPlanGrants ? 0 : budget.planGrants;
    const moreCash = savings - last('savings');
    const moreDebt = debt - last('debt');
    const values: Partial<Record<FigureId, number>> = {
      ...Object.fromEntries(unchanged.map((id) => [id, last(id)])),
      ...budget,
      capitalTransfers: budget.capitalTransfers - leftOut,
      capitalExpenditure: budget.capitalExpenditure - leftOut,
      leasing: 0,
      investmentInterest: 0,
      businessTransfers: 0,
      shortTermBorrowing: lumpSums,
      shortTermRepayments: lumpSums,
      bondRepayments: 0,
      longTermBorrowing: 0,
      longTermRepayments: repayments - lumpSums,
      debt,
      cash: savings,
      longTermDeposits: 0,
      currentAssets: last('currentAssets') + savings - last('cash'),
      grossAssets: last('grossAssets') + moreCash + invested,
      liabilities: last('liabilities') + moreDebt,
      longTermLiabilities: Math.max(0, last('longTermLiabilities') + moreDebt),
      longTermDebt: Math.max(0, last('longTermDebt') + moreDebt),
    };
    for (const id of FIGURE_IDS) frame.column(id)[frame.row(0, year)] = values[id] ?? NaN;
  }
  frame.derive();
  if (reading.endsInDraft) for (const id of KINDS_OF_REVENUE) frame.column(id)[frame.size - 1] = NaN;
  return frame;
}
