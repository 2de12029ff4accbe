import type { FigureId } from './catalogue';
import { figure as f, minus, sum, type Formula } from './formula';

/** In an order in which each formula needs only the ones above it. */
export const DERIVED: Partial<Record<FigureId, Formula>> = {
  ownRevenue: sum(f.taxRevenue, f.nonTaxRevenue, f.capitalRevenue),
  transfers: sum(f.currentTransfers, f.capitalTransfers),
  currentRevenue: sum(f.taxRevenue, f.nonTaxRevenue, f.currentTransfers),
  totalRevenue: sum(f.ownRevenue, f.transfers),
  totalExpenditure: sum(f.currentExpenditure, f.capitalExpenditure),
  balance: minus(f.totalRevenue, f.totalExpenditure),
  currentBalance: minus(f.currentRevenue, f.currentExpenditure),
  repayments: sum(f.shortTermRepayments, f.longTermRepayments, f.bondRepayments),
  debtService: sum(f.interest, f.leasing, f.repayments),
  savings: sum(f.cash, f.longTermDeposits),
  debtBase: sum(f.taxRevenue, f.nonTaxRevenue, f.statutoryGrants),
  assetYield: sum(f.rentRevenue, f.financialRevenue),
  recurringRevenue: f.currentRevenue,
  recurringExpenditure: f.currentExpenditure,
  discretionaryGrants: minus(f.transfers, f.statutoryGrants, f.businessTransfers),
};

/** Their source names them without a list of items, so the formula is our assumption. */
export const ASSUMED_FORMULAS: readonly FigureId[] = [
  'recurringRevenue',
  'recurringExpenditure',
  'discretionaryGrants',
];
