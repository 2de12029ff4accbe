import { BudgetTotal } from '@/statements/budget';

export type BudgetSection = 'revenue' | 'expenditure' | 'financing';

const NAMES: Record<BudgetSection, string> = {
  revenue: 'prijmy|prijmu|revenue',
  expenditure: 'vydaje|vydaju|expenditure',
  financing: 'financovani|financing',
};
const TOTAL = '(?:celkem|celkove|uhrn|uhrnem|soucet|total)';

/** Which of a budget's own totals a label names. A bare "Celkem" is its section's, but gives way to an explicit one. */
export function statedTotalOf(
  foldedLabel: string,
  section: BudgetSection | undefined,
): { code: number; explicit: boolean } | undefined {
  const words = foldedLabel.replace(/[^a-z]/g, '').replace(/^x+|rozpoctov(e|ych)|trida|soucetzatridy|(v|tis)*kc$/g, '');
  const consolidated = words.endsWith('pokonsolidaci');
  const label = words.replace(/pokonsolidaci$/, '');
  for (const [name, pattern] of Object.entries(NAMES) as [BudgetSection, string][]) {
    if (!new RegExp(`^(?:(?:${pattern})${TOTAL}${consolidated ? '?' : ''}|${TOTAL}(?:za)?(?:${pattern}))$`).test(label))
      continue;
    if (!consolidated || name === 'financing') return { code: BudgetTotal[name], explicit: true };
    return {
      code: name === 'revenue' ? BudgetTotal.consolidatedRevenue : BudgetTotal.consolidatedExpenditure,
      explicit: true,
    };
  }
  return section && new RegExp(`^${TOTAL}$`).test(words) ? { code: BudgetTotal[section], explicit: false } : undefined;
}
