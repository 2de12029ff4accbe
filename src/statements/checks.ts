import type { Crowns, Halere } from '@/i18n/money';
import { text, type Text } from '@/i18n/text';
import { toCrowns, type StatementKind } from './model';

interface CheckRule {
  name: Text;
  /** Readings of which one must match. Each lists sums to add up; a leading minus subtracts. */
  readings: string[][];
  stated: string;
}

const rule = (read: string, stated: string, cs: string, en: string): CheckRule => ({
  readings: read.split(' or ').map((terms) => terms.split(' ')),
  stated,
  name: text(cs, en),
});

const RULES: Record<StatementKind, CheckRule[]> = {
  budget: [
    rule(
      'revenueRows or consolidatedRevenueRows',
      'statedRevenue',
      'Řádky příjmů a jejich součet',
      'Revenue rows against their total',
    ),
    rule(
      'expenditureRows or consolidatedExpenditureRows',
      'statedExpenditure',
      'Řádky výdajů a jejich součet',
      'Expenditure rows against their total',
    ),
    rule('financingRows', 'statedFinancing', 'Řádky financování a jejich součet', 'Financing rows against their total'),
    rule(
      'consolidatedRevenueRows',
      'statedConsolidatedRevenue',
      'Příjmy a rekapitulace',
      'Revenue against the recapitulation',
    ),
    rule(
      'consolidatedExpenditureRows',
      'statedConsolidatedExpenditure',
      'Výdaje a rekapitulace',
      'Expenditure against the recapitulation',
    ),
    rule(
      'consolidatedExpenditureRows -consolidatedRevenueRows',
      'financingRows',
      'Saldo a financování',
      'Balance against financing',
    ),
  ],
  balance: [
    rule('totalAssets', 'totalLiabilities', 'Aktiva a pasiva', 'Assets against liabilities and equity'),
    rule('assetHeadings', 'totalAssets', 'Oddíly aktiv a jejich součet', 'Asset headings against their total'),
    rule('fixedAssetHeadings', 'fixedAssets', 'Stálá aktiva a jejich součet', 'Fixed assets against their total'),
    rule(
      'currentAssetHeadings',
      'currentAssets',
      'Oběžná aktiva a jejich součet',
      'Current assets against their total',
    ),
    rule(
      'liabilityHeadings',
      'totalLiabilities',
      'Oddíly pasiv a jejich součet',
      'Equity and liabilities against their total',
    ),
    rule(
      'foreignSourceHeadings',
      'foreignSources',
      'Cizí zdroje a jejich součet',
      'Liability headings against their total',
    ),
    rule('payableLines', 'payables', 'Řádky závazků a jejich součet', 'Liability lines against their headings'),
  ],
  income: [
    rule('costLines', 'statedCosts', 'Náklady z činnosti a jejich součet', 'Operating costs against their total'),
  ],
};

/** Amounts in Kč. */
export interface Check {
  name: Text;
  read: Crowns;
  stated: Crowns;
  passed: boolean;
}

/** Runs the checks whose two sides are both known. `sumOf` gives haléře, or NaN for unknown. */
export function runChecks(kind: StatementKind, sumOf: (id: string) => number, tolerance: number): Check[] {
  const add = (terms: string[]) =>
    terms.reduce((sum, id) => sum + (id.startsWith('-') ? -sumOf(id.slice(1)) : sumOf(id)), 0);
  return RULES[kind].flatMap(({ name, readings, stated: total }) => {
    const stated = sumOf(total);
    const sums = readings.map(add);
    const match = sums.find((sum) => Math.abs(sum - stated) <= tolerance);
    const read = match ?? sums[0] ?? NaN;
    if (Number.isNaN(read - stated)) return [];
    return { name, read: toCrowns(read), stated: toCrowns(stated), passed: match !== undefined };
  });
}

/** Rounding errors of rows printed to `grain` haléřů add up like a random walk; a crown is always allowed. */
export const roundingTolerance = (grain: number, rowCount: number): Halere =>
  Math.max(100, Math.ceil(grain * (1 + Math.sqrt(rowCount))));
