import { Part, type StatementForm, type Sum } from './model';

/** Transfers between a town's own accounts: counted, they would treble its revenue. */
const INTERNAL_TRANSFERS = new Set([4133, 4134, 4137, 4138, 4139, 4251, 5342, 5344, 5345, 5347, 5348, 5349, 6363]);

export const isInternalTransfer = (item: number): boolean => INTERNAL_TRANSFERS.has(item);

export const SIDES = ['revenue', 'expenditure', 'financing'] as const;
export type Side = (typeof SIDES)[number];

/** The figure that each class of items adds up to, by its first digit. */
export const CLASS_FIGURES = {
  revenue: { 1: 'taxRevenue', 2: 'nonTaxRevenue', 3: 'capitalRevenue', 4: 'transfers' },
  expenditure: { 5: 'currentExpenditure', 6: 'capitalExpenditure' },
  financing: {},
} as const;

export function sideOfItem(item: number): Side {
  if (item >= 8000) return 'financing';
  return item >= 5000 ? 'expenditure' : 'revenue';
}

/** Codes for the totals a file states. They lie below 1000 because recapitulation rows collide with items. */
export const BudgetTotal = {
  revenue: 1,
  expenditure: 2,
  consolidatedRevenue: 3,
  consolidatedExpenditure: 4,
  financing: 8000,
} as const;

/** The recapitulation rows that the self-check uses. */
export const RECAPITULATION_ROWS: Readonly<Record<number, number>> = {
  4200: BudgetTotal.consolidatedRevenue,
  4430: BudgetTotal.consolidatedExpenditure,
};

export const isBudgetItem = (code: number): boolean => (code >= 1000 && code < 7000) || (code > 8000 && code < 9000);

export function budgetPartOf(code: number): number {
  if (code === BudgetTotal.consolidatedRevenue || code === BudgetTotal.consolidatedExpenditure)
    return Part.recapitulation;
  if (code >= 8000) return Part.financing;
  if (code >= 5000) return Part.expenditure;
  return code >= 1000 ? Part.revenue : 0;
}

/** Items by their leading digits, so that new items need no change here. */
export const BUDGET_ITEMS = {
  taxRevenue: '1xxx',
  sharedTaxes: '1111 1112 1113 1121 1211',
  nonTaxRevenue: '2xxx',
  rentRevenue: '213x',
  financialRevenue: '214x',
  capitalRevenue: '3xxx',
  transfers: '4xxx',
  currentTransfers: '41xx',
  capitalTransfers: '42xx',
  businessTransfers: '4131',
  statutoryGrants: '4112 4212',
  currentExpenditure: '5xxx',
  capitalExpenditure: '6xxx',
  interest: '5141',
  leasing: '5178',
  investmentInterest: '6143',
  shortTermBorrowing: '8113 8213',
  longTermBorrowing: '8123 8223',
  bondsIssued: '8111 8121 8211 8221',
  shortTermRepayments: '− 8114 8214',
  longTermRepayments: '− 8124 8224',
  bondRepayments: '− 8112 8122 8212 8222',
} as const;

function items(id: string, patterns: string, { consolidated = true } = {}): Sum {
  const sign = patterns.startsWith('−') ? -1 : 1;
  const prefixes = patterns.match(/\d+/g) ?? [];
  return {
    id,
    part: budgetPartOf(Number(prefixes[0]?.padEnd(4, '0'))),
    column: 2,
    weight: (code) =>
      isBudgetItem(code) &&
      !(consolidated && isInternalTransfer(code)) &&
      prefixes.some((prefix) => String(code).startsWith(prefix))
        ? sign
        : 0,
  };
}

const stated = (id: string, total: number, part: number): Sum => ({
  id,
  part,
  column: 2,
  stated: true,
  weight: (code) => Number(code === total),
});

export const budgetForm: StatementForm = {
  partOf: budgetPartOf,
  sums: [
    ...Object.entries(BUDGET_ITEMS).map(([id, patterns]) => items(id, patterns)),
    items('revenueRows', '1 2 3 4', { consolidated: false }),
    items('expenditureRows', '5 6', { consolidated: false }),
    items('consolidatedRevenueRows', '1 2 3 4'),
    items('consolidatedExpenditureRows', '5 6'),
    items('financingRows', '8'),
    stated('statedRevenue', BudgetTotal.revenue, Part.revenue),
    stated('statedExpenditure', BudgetTotal.expenditure, Part.expenditure),
    stated('statedFinancing', BudgetTotal.financing, Part.financing),
    stated('statedConsolidatedRevenue', BudgetTotal.consolidatedRevenue, Part.recapitulation),
    stated('statedConsolidatedExpenditure', BudgetTotal.consolidatedExpenditure, Part.recapitulation),
  ],
};
