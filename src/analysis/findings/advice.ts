import { ADVISER } from '@/methods/adviser/indicators';
import { figureRef } from '@/methods/references';
import type { Evidence } from './evidence';
import { isWarning, measured, type FindingKind, type Quantity } from './finding';
import type { Finding } from './findings';
import type { Headline } from './headline';
import { stepFor, toInvest, type Step } from './steps';

export interface Recommendation {
  id: string;
  kind: FindingKind;
  step: Step;
  quantity: Quantity;
  /** Its amount follows from our limits, and the council has its own, which may ask for more. */
  mayMissOwnRules?: boolean;
}

export interface Advice {
  /** Said where no recommendation corrects anything. */
  otherwise?: 'nothingToChange' | 'tooLittleData' | 'noRule';
  recommendations: Recommendation[];
}

const MOST_RECOMMENDATIONS = 3;
const WITH_OWN_LIMITS = ['invest', 'renewal', 'reserve', 'surplus', 'debt'];
const SHORT_OF_MONEY = ['savings', 'advances', 'debt', 'past-losses', 'own-rules'];

/** One recommendation for each thing that a council would vote on, whichever finding leads to it. */
const TARGETS: Record<Step['rule'], { id: string; quantity?: Quantity }> = {
  cutDebt: { id: 'debt', quantity: measured(figureRef('debt')) },
  holdDebt: { id: 'debt', quantity: measured(figureRef('debt')) },
  raiseSurplus: { id: 'surplus', quantity: measured(figureRef('currentBalance')) },
  keepSurplus: { id: 'surplus', quantity: measured(figureRef('currentBalance')) },
  raiseSurplusAtLeast: { id: 'surplus' },
  coverBills: { id: 'bills' },
  explainLiabilities: { id: 'liabilities', quantity: measured(ADVISER.otherLiabilities) },
  buildReserve: { id: 'reserve', quantity: measured(figureRef('savings')) },
  keepReserve: { id: 'reserve', quantity: measured(figureRef('savings')) },
  renew: { id: 'renewal', quantity: measured(figureRef('capitalExpenditure')) },
  fundRenewal: { id: 'renewal', quantity: measured(figureRef('capitalExpenditure')) },
  spreadRisk: { id: 'dependence' },
  planInvestment: { id: 'budget' },
  planOperations: { id: 'budget' },
  invest: { id: 'invest', quantity: measured(ADVISER.savingsAfterLiabilities) },
};

function otherwiseFor({ state, concerns }: Headline): Advice['otherwise'] {
  if (state === 'unknown') return 'tooLittleData';
  return state === 'sound' && concerns.length === 0 ? 'nothingToChange' : 'noRule';
}

/** Savings may be spoken for by a warning, or be gone already in a later year. */
function maySpendFrom({ study, year }: Evidence, findings: Finding[], { state, outlook }: Headline): boolean {
  const isShort = findings.some((finding) => isWarning(finding) && SHORT_OF_MONEY.includes(finding.id));
  const isOutdated = findings.some(({ id }) => id === 'new-debt') || (year < study.to && study.hasAccounts(year + 1));
  return (state === 'sound' || state === 'caution') && !outlook && !isShort && !isOutdated;
}

export function adviceOn(evidence: Evidence, findings: Finding[], headline: Headline): Advice {
  const maySpend = maySpendFrom(evidence, findings, headline);
  const recommend = (step: Step | undefined, kind: FindingKind, quantity: Quantity): Recommendation[] =>
    step ? [{ quantity, ...TARGETS[step.rule], kind, step }] : [];
  const corrections = findings
    .filter(isWarning)
    .flatMap(({ claim, kind, quantity }) => recommend(stepFor(evidence, claim, findings, maySpend), kind, quantity));
  const chance = maySpend ? recommend(toInvest(evidence), 'strength', measured(ADVISER.savingsAfterLiabilities)) : [];
  // Renewal draws on the same savings, and a town that cannot spend its budget needs no more to spend.
  const isSpokenFor = corrections.some(({ id, step }) => id === 'renewal' || step.rule === 'planInvestment');
  const all = [...corrections, ...chance].filter(({ id }) => !(isSpokenFor && id === 'invest'));
  const distinct = all.filter(({ id }, at) => all.findIndex((other) => other.id === id) === at);
  const hasOwnRules = evidence.study.rulebook.ownChapters().length > 0;
  return {
    otherwise: corrections.length === 0 ? otherwiseFor(headline) : undefined,
    recommendations: distinct
      .slice(0, MOST_RECOMMENDATIONS)
      .map((each) => (hasOwnRules && WITH_OWN_LIMITS.includes(each.id) ? { ...each, mayMissOwnRules: true } : each)),
  };
}
