import { icoLabel, periodLabel } from '@/statements/identity';
import type { StatementKey } from '@/statements/model';

const MOST_NAMED = 3;

/** For a message: the first few by IČO and period, and how many more there are. */
export function statementsNamed(statements: StatementKey[]): string {
  const named = statements.slice(0, MOST_NAMED).map(({ ico, period }) => `${icoLabel(ico)} (${periodLabel(period)})`);
  const more = statements.length - named.length;
  return more > 0 ? `${named.join(', ')} (+${more})` : named.join(', ');
}
