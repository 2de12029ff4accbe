import { checkOwnRules, type RulesCheck } from '../../own-rules';
import type { Evidence } from '../evidence';
import { measured, type FindingOf, type Years } from '../finding';

export interface OwnRulesClaim extends Years, RulesCheck {
  subject: 'ownRules';
}

/** Of revenue. A broken rule has no amount, and ranks with the middling warnings. */
const STAKE = 0.25;

/** Of the first set that is broken. */
export function ownRules(evidence: Evidence): FindingOf<OwnRulesClaim> | undefined {
  const { study, year } = evidence;
  const check = checkOwnRules(study.rulebook, [year], () => study.own).find(({ broken }) => broken.length > 0);
  const first = check?.broken[0];
  if (!check || !first) return undefined;
  return {
    id: 'own-rules',
    kind: 'watch',
    claim: { subject: 'ownRules', ...check, from: year, year },
    quantity: measured(first.rule),
    stake: STAKE * (evidence.amount('totalRevenue') ?? 0),
  };
}
