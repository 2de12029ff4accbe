import type { Study } from '@/analysis/study';
import type { RowsOf } from '@/figures/ledger';
import type { ToldTable } from '../tables/table-spec';
import { budgetsMet } from './budgets-met';
import { growth } from './growth';
import { moneyFlow, type BarsView } from './money-flow';
import { partYear } from './part-year';

/** What the Budget screen opens on. Each part is left out where its figures are unknown. */
export interface BudgetStory {
  flow?: BarsView;
  growth?: BarsView;
  partYear?: ToldTable;
  met?: ToldTable;
}

export const budgetStory = async (study: Study, rowsOf: RowsOf): Promise<BudgetStory> => ({
  flow: await moneyFlow(study, rowsOf),
  growth: await growth(study, rowsOf),
  partYear: await partYear(study, rowsOf),
  met: await budgetsMet(study, rowsOf),
});
