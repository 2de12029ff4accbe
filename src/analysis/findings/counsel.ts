import type { DigestOf, RowsOf } from '@/figures/ledger';
import { STABILITY } from '@/methods/references';
import { sourcesOver } from '../budget/budget-group';
import { judge, type Judgement } from '../outlook/answer/limits';
import { NO_PLAN } from '../outlook/plan';
import { townBaseline } from '../outlook/start/baseline';
import type { Study } from '../study';
import { adviceOn, type Advice } from './advice';
import { Evidence } from './evidence';
import { findingsOf, type Finding } from './findings';
import { headlineOf, type Headline } from './headline';

/** All that Kondice says of a town in its own words, as data. */
export interface Counsel {
  headline: Headline;
  findings: Finding[];
  advice: Advice;
  /** Where the last graded year and the last loaded one differ: the one that this is not about. */
  otherYear?: { year: number; grave: Finding[] };
}

/** Only a view of the town's last years has an outlook beside it. */
async function outlookFrom({ study, year }: Evidence, rowsOf: RowsOf): Promise<Judgement | undefined> {
  if (!study.reachesEnd) return undefined;
  const baseline = await townBaseline(study.input.town, study.own.frame, year, rowsOf);
  return 'kind' in baseline ? undefined : judge(baseline, NO_PLAN);
}

export async function counselIn(study: Study, year: number, rowsOf: RowsOf, digestOf?: DigestOf): Promise<Counsel> {
  const evidence = await Evidence.gather(study, year, sourcesOver(rowsOf, digestOf));
  const findings = findingsOf(evidence);
  const headline = headlineOf(evidence, findings, await outlookFrom(evidence, rowsOf));
  return { headline, findings, advice: adviceOn(evidence, findings, headline) };
}

const gravityOf = ({ headline: { state, kind } }: Counsel) => (state === 'alarm' ? 1 + Number(kind === 'risk') : 0);

const beside = (counsel: Counsel, { headline, findings }: Counsel): Counsel => ({
  ...counsel,
  otherYear: { year: headline.year, grave: findings.filter(({ isGrave }) => isGrave) },
});

/** Of the last year. While that cannot be graded, of the one before, unless the last shows something graver. */
export async function counselOn(study: Study, rowsOf: RowsOf, digestOf?: DigestOf): Promise<Counsel> {
  const last = study.years.findLast((year) => study.hasAccounts(year)) ?? study.latest;
  const graded = study.years.findLast((year) => study.cell(STABILITY.verdict, year).grade) ?? last;
  const ofLast = await counselIn(study, last, rowsOf, digestOf);
  if (graded >= last) return ofLast;
  const ofGraded = await counselIn(study, graded, rowsOf, digestOf);
  const isLastAhead = graded < last - 1 || gravityOf(ofLast) > gravityOf(ofGraded);
  return isLastAhead ? beside(ofLast, ofGraded) : beside(ofGraded, ofLast);
}
