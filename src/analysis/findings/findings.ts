import type { Evidence } from './evidence';
import { isWarning, type FindingKind, type FindingOf } from './finding';
import { amongPeers, isCommon } from './standing';
import { balance, budgets } from './topics/budgets';
import { debt } from './topics/debt';
import { grantYear, investmentYear, largestLoan } from './topics/events';
import { revenueGap, spendingGap } from './topics/gaps';
import { investment, renewal } from './topics/investment';
import { bills, liabilities } from './topics/liabilities';
import { operating } from './topics/operating';
import { ownRules } from './topics/own-rules';
import { pastLosses } from './topics/past-losses';
import { repayments } from './topics/repayments';
import { dependence, grants } from './topics/revenue';
import { advances, idleSavings, savings } from './topics/savings';
import { loans, newDebt, widerDebt } from './topics/unsure-debt';

/** Each gives at most one finding, and none where its figures are unknown. */
const TOPICS = [
  debt,
  widerDebt,
  newDebt,
  loans,
  liabilities,
  bills,
  operating,
  pastLosses,
  repayments,
  savings,
  ownRules,
  advances,
  idleSavings,
  dependence,
  grants,
  renewal,
  investment,
  budgets,
  spendingGap,
  revenueGap,
  balance,
  investmentYear,
  grantYear,
  largestLoan,
];

export type Claim = NonNullable<ReturnType<(typeof TOPICS)[number]>>['claim'];
export type Subject = Claim['subject'];
export type Finding = FindingOf<Claim>;

const MOST_FINDINGS = 7;
/** However many worries there are, this many strengths keep their place. */
const FEWEST_STRENGTHS = 2;
const ALWAYS_TOLD = ['new-debt', 'own-rules'];
/** The first thing that a council asks after the grade. It takes no other finding's place. */
const TOLD_BESIDES = 'spending-gap';
const HALF_LIFE_YEARS = 2;
/** Context below this score is not worth a councillor's time. */
const LEAST_SCORE = 0.03;
const TIERS: Record<FindingKind, number> = { risk: 0, watch: 1, strength: 2, context: 2 };

/** The stake against revenue, halved every two years, and from half to one and a half times by how unusual it is. */
function scoreOf(evidence: Evidence, { stake, claim, standing, kind }: Finding): number {
  const size = stake / (evidence.amount('totalRevenue') ?? (stake || 1));
  const recency = 0.5 ** ((evidence.year - claim.year) / HALF_LIFE_YEARS);
  if (!standing) return size * recency;
  const unlike = kind === 'strength' ? standing.worse : standing.better;
  return size * recency * (0.5 + unlike / standing.count);
}

/** Praise that another finding would undo, and what another already tells. */
function isOvertaken({ claim, kind }: Finding, all: Finding[]): boolean {
  const isTold = (id: string) => all.some((other) => other.id === id);
  const isWarnedOf = (...ids: string[]) => all.some((other) => isWarning(other) && ids.includes(other.id));
  const isOwing = isWarnedOf('liabilities', 'liquidity');
  switch (claim.subject) {
    case 'debt':
      return kind === 'strength' && (isOwing || isWarnedOf('repayments', 'wider-debt') || isTold('new-debt'));
    case 'savings':
      return kind === 'strength' && (isOwing || isWarnedOf('advances') || isTold('idle'));
    case 'idle':
      return isOwing || isWarnedOf('advances');
    case 'operating':
    case 'operatingBound':
      return kind === 'strength' && isWarnedOf('repayments', 'past-losses');
    case 'balance':
      return isTold(`investment-${claim.year}`);
    default:
      return false;
  }
}

function shortlist(ranked: Finding[]): Finding[] {
  const grave = ranked.filter((finding) => finding.isGrave || ALWAYS_TOLD.includes(finding.id));
  const strengths = ranked.filter(({ kind }) => kind === 'strength').slice(0, FEWEST_STRENGTHS);
  const byClaimToPlace = new Set([...grave, ...strengths, ...ranked.filter(isWarning), ...ranked]);
  const wanted = [...byClaimToPlace].filter(({ id }) => id !== TOLD_BESIDES).slice(0, MOST_FINDINGS);
  return ranked.filter((finding) => wanted.includes(finding) || finding.id === TOLD_BESIDES);
}

/** A short list, the weightiest first. */
export function findingsOf(evidence: Evidence): Finding[] {
  const found = TOPICS.flatMap((topic): Finding | [] => topic(evidence) ?? []);
  const all = found.map((finding) => amongPeers(evidence, finding));
  const score = (finding: Finding) => scoreOf(evidence, finding);
  const isWorthTelling = (finding: Finding) =>
    finding.kind !== 'context' || isCommon(finding.standing) || score(finding) >= LEAST_SCORE;
  const ranked = all
    .filter((finding) => !isOvertaken(finding, all))
    .filter(isWorthTelling)
    .sort((a, b) => TIERS[a.kind] - TIERS[b.kind] || score(b) - score(a));
  return shortlist(ranked);
}
