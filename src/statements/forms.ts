import { balanceForm } from './balance';
import { budgetForm } from './budget';
import { incomeForm } from './income';
import { STATEMENT_KINDS, type StatementForm, type StatementKind, type Sum } from './model';

export const FORMS: Record<StatementKind, StatementForm> = {
  budget: budgetForm,
  balance: balanceForm,
  income: incomeForm,
};

const SUMS = new Map(
  STATEMENT_KINDS.flatMap((kind) => FORMS[kind].sums.map((sum) => [sum.id, { ...sum, kind }] as const)),
);

export const findSum = (id: string): (Sum & { kind: StatementKind }) | undefined => SUMS.get(id);
