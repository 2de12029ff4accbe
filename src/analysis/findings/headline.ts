import type { FigureId } from '@/figures/catalogue';
import type { Grade } from '@/methods/grades';
import { DEBT_RULE_LIMIT, DEBT_RULE_YEARS } from '@/methods/monitoring/indicators';
import { STABILITY } from '@/methods/references';
import type { Judgement } from '../outlook/answer/limits';
import { sumOf } from '../statistics';
import type { Evidence } from './evidence';
import { isWarning, type FindingKind } from './finding';
import type { Finding, Subject } from './findings';
import { operatingBalance, operatingBounds } from './topics/operating';
import { reserveOf } from './topics/savings';

/** The things that must be known, and in order, before a headline reassures. */
const BASICS = ['operations', 'debt', 'bills', 'liabilities', 'reserve'] as const;
export type Basic = (typeof BASICS)[number];

export interface Headline {
  kind: FindingKind;
  state: 'alarm' | 'unknown' | 'caution' | 'outlook' | 'grade' | 'sound';
  year: number;
  /** What it is about, the gravest first. */
  concerns: Finding[];
  unchecked: Basic[];
  /** The grade that stands beside it, and how many indicators that is the mean of. */
  grade?: { year: number; grade: Grade; rated: number };
  /** With no new projects; only where it hits a limit. */
  outlook?: Judgement;
}

/** Warnings about how money is managed, not about whether there is enough. */
const HOUSEKEEPING: Subject[] = ['idle', 'budgets', 'dependence'];

function isDebtKnown(evidence: Evidence): boolean {
  const debt = evidence.amount('debt');
  const revenues = evidence.lastYears(DEBT_RULE_YEARS).flatMap((year) => evidence.amount('totalRevenue', year) ?? []);
  if (debt === undefined) return false;
  // The years that are missing could only raise the limit.
  return revenues.length === DEBT_RULE_YEARS || debt <= (DEBT_RULE_LIMIT * sumOf(revenues)) / DEBT_RULE_YEARS;
}

function areOperationsKnown(evidence: Evidence): boolean {
  const { least = -Infinity, most = Infinity } = operatingBounds(evidence);
  return operatingBalance(evidence) !== undefined || least > 0 || most < 0;
}

/** Without the long-term deposits, cash that falls short of the reserve settles nothing. */
function isReserveInDoubt(evidence: Evidence): boolean {
  return evidence.amount('savings') === undefined && (evidence.amount('cash') ?? NaN) < reserveOf(evidence);
}

function uncheckedIn(evidence: Evidence): Basic[] {
  const has = (id: FigureId) => evidence.amount(id) !== undefined;
  const isKnown: Record<Basic, boolean> = {
    operations: areOperationsKnown(evidence),
    debt: isDebtKnown(evidence),
    bills: has('cash') && has('shortTermLiabilities'),
    liabilities: has('liabilities') && (has('grossAssets') || has('totalAssets')),
    reserve: !isReserveInDoubt(evidence),
  };
  return BASICS.filter((basic) => !isKnown[basic]);
}

function gradeBeside(evidence: Evidence): Headline['grade'] {
  const { study } = evidence;
  const year = Math.min(evidence.year, study.latest);
  const { grade, partial } = study.cell(STABILITY.verdict, year);
  const all = study.rulebook.indicatorsUnder(study.rulebook.measure(STABILITY.verdict.id));
  return grade && { year, grade, rated: partial?.rated ?? all.length };
}

/** `answer` is the outlook's with no new projects, where one can be given. */
export function headlineOf(evidence: Evidence, findings: Finding[], answer?: Judgement): Headline {
  const outlook = answer?.breach && answer;
  const known = { year: evidence.year, unchecked: uncheckedIn(evidence), grade: gradeBeside(evidence), outlook };
  const grave = findings.filter(({ isGrave }) => isGrave);
  if (grave[0]) return { ...known, state: 'alarm', kind: grave[0].kind, concerns: grave };
  if (known.unchecked.length > 0) return { ...known, state: 'unknown', kind: 'context', concerns: [] };

  const warnings = findings.filter(isWarning);
  const weighty = warnings.filter(({ claim }) => !HOUSEKEEPING.includes(claim.subject));
  if (outlook?.affordability === 'unaffordable')
    return { ...known, state: 'outlook', kind: 'watch', concerns: weighty };
  if (weighty.length > 0) return { ...known, state: 'caution', kind: 'watch', concerns: weighty };
  if (outlook) return { ...known, state: 'outlook', kind: 'watch', concerns: [] };
  if (known.grade?.grade.tone === 'poor') return { ...known, state: 'grade', kind: 'watch', concerns: [] };
  return { ...known, state: 'sound', kind: 'strength', concerns: warnings };
}
