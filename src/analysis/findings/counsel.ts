import type { RowsOf } from '@/figures/ledger';
import { judge, type Affordability } from '../outlook/answer/limits';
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
  /** A later year that is loaded in part, and shows nothing grave. */
  laterYear?: number;
}

/** Only a view of the town's last years has an outlook beside it. */
async function outlookFrom({ study, year }: Evidence, rowsOf: RowsOf): Promise<Affordability | undefined> {
  const { frame } = study.own;
  if (study.to < frame.lastYear) return undefined;
  const baseline = await townBaseline(study.input.town, frame, year, rowsOf);
  return 'kind' in baseline ? undefined : judge(baseline, NO_PLAN).affordability;
}

export async function counselIn(study: Study, year: number, rowsOf: RowsOf): Promise<Counsel> {
  const evidence = await Evidence.gather(study, year, rowsOf);
  const findings = findingsOf(evidence);
  const headline = headlineOf(evidence, findings, await outlookFrom(evidence, rowsOf));
  return { headline, findings, advice: adviceOn(evidence, findings, headline) };
}

/** Of the year that is graded, unless a later one, though it cannot be graded yet, already shows something grave. */
export async function counselOn(study: Study, rowsOf: RowsOf): Promise<Counsel> {
  const hasStatement = (year: number) =>
    (['totalRevenue', 'currentExpenditure', 'cash', 'debt'] as const).some(
      (id) => study.amount(id, year) !== undefined,
    );
  const last = study.years.findLast(hasStatement) ?? study.latest;
  const ofLast = await counselIn(study, last, rowsOf);
  if (last <= study.latest || ofLast.headline.state === 'alarm') return ofLast;
  return { ...(await counselIn(study, study.latest, rowsOf)), laterYear: last };
}
