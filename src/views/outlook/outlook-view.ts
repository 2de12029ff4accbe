import { assessmentsAhead, rulesAhead } from '@/analysis/outlook/answer/own-rules';
import type { Unknown } from '@/figures/result';
import type { Crowns } from '@/i18n/money';
import { text, type Text } from '@/i18n/text';
import { cellAt } from '@/methods/cells';
import { isComparative } from '@/methods/rulebook';
import { toCrowns } from '@/statements/model';
import type { ChartSpec } from '../charts/chart-spec';
import { sumOf } from '@/analysis/statistics';
import type { Study } from '@/analysis/study';
import type { TableRow, TableSpec } from '../tables/table-spec';
import { answerFor, type Answer } from '@/analysis/outlook/answer/answer';
import { meansOf, type Means } from '@/analysis/outlook/answer/means';
import { basisInWords, runningYearInWords } from './basis';
import { assessYears, outlookCharts } from './charts';
import { draftView, type DraftView } from './draft-view';
import { meansInWords, type MeansInWords } from './means-in-words';
import { besideOwnRules, rulesAheadInWords, type RulesAnswer } from './own-rules';
import { budgetTable, yearColumns } from './tables';
import { assumptionsOf, lacksSchoolCosts } from '@/analysis/outlook/path/operating-path';
import { pathsOf, project, type ProjectedYear } from '@/analysis/outlook/path/projection';
import type { Assumptions, Plan, Stress } from '@/analysis/outlook/plan';
import { townBaseline, type Baseline } from '@/analysis/outlook/start/baseline';
import { SCHOOL_STAFF_YEAR } from '@/analysis/outlook/start/operations';
import type { RowsOf } from '@/figures/ledger';

export interface OutlookView {
  kind: 'outlook';
  planName: string;
  baseYear: number;
  /** The first year that is still ahead. */
  openYear: number;
  assumptions: Assumptions;
  asksSchoolCosts: boolean;
  answer: Answer;
  ownRules: RulesAnswer[];
  basis: Text[];
  /** The part of the basis that says where the outlook differs from the running year's budget. */
  againstBudget: Text[];
  /** Kč, for setting two plans side by side. */
  summary: { investment: Crowns; borrowing: Crowns; interest: Crowns; peakDebt: Crowns; lowestSavings: Crowns };
  means: Means;
  terms: MeansInWords;
  /** The first shows the limit that is hit. */
  charts: ChartSpec[];
  table: TableSpec;
  verdicts: TableSpec;
  draft: DraftView;
}

/** From the last year that the town's figures are whole for, whatever period is in view. */
export async function baselineFor({ own: { frame }, input }: Study, rowsOf: RowsOf): Promise<Baseline | Unknown> {
  const last = await townBaseline(input.town, frame, frame.lastYear, rowsOf);
  if (!('kind' in last)) return last;
  const before = await townBaseline(input.town, frame, frame.lastYear - 1, rowsOf);
  return 'kind' in before ? last : before;
}

function verdictsOf(study: Study, baseYear: number, years: ProjectedYear[]): TableSpec {
  const expected = assessYears(study, baseYear, years);
  const measures = study.rulebook.headlines().filter((measure) => !isComparative(measure) && !measure.method?.isOwn);
  const rows = measures.map(({ id, name, unit }): TableRow => {
    return { label: name, unit, gradeOnly: true, cells: years.map(({ year }) => cellAt(expected, id, 0, year)) };
  });
  const ownRows = study.rulebook.ownChapters().flatMap(({ measures: own }) => {
    const assessmentFor = assessmentsAhead({ history: study.own.frame, rulebook: study.rulebook }, baseYear, years);
    return own
      .filter((rule) => rule.kind === 'indicator')
      .map((rule): TableRow => {
        const cells = years.map(({ year }) => cellAt(assessmentFor(rule), rule.id, 0, year));
        return { label: rule.name, unit: rule.unit, cells };
      });
  });
  return {
    title: text('Hodnocení ve výhledu', 'Projected verdicts'),
    corner: text('Metoda', 'Method'),
    columns: yearColumns(years),
    rows: [...rows, ...ownRows].filter(({ cells }) => cells.some((cell) => cell?.grade)),
  };
}

function summaryOf(
  baseline: Baseline,
  plan: Plan,
  years: ProjectedYear[],
  stresses: readonly Stress[],
): OutlookView['summary'] {
  const withoutLoans = project(
    baseline,
    { ...plan, loans: [], assumptions: { ...plan.assumptions, horizon: years.length } },
    { stresses },
  );
  const addedTo = (id: 'interest' | 'borrowing') =>
    toCrowns(sumOf(years.map((year, at) => year[id] - (withoutLoans[at]?.[id] ?? 0))));
  return {
    investment: sumOf(plan.investments.map(({ amount }) => amount)),
    borrowing: addedTo('borrowing'),
    interest: addedTo('interest'),
    peakDebt: toCrowns(Math.max(...years.map(({ debt }) => debt))),
    lowestSavings: toCrowns(Math.min(...years.map(({ savings }) => savings))),
  };
}

export function outlookView(study: Study, baseline: Baseline, plan: Plan, stresses: readonly Stress[]): OutlookView {
  const baseYear = baseline.year;
  const openYear = Math.max(baseYear, new Date().getFullYear()) + 1;
  const paths = pathsOf(baseline, plan, stresses);
  const answer = answerFor(baseline, plan, paths, stresses);
  const assumptions = assumptionsOf(baseline, plan);
  const means = meansOf(baseline, plan, stresses);
  const terms = meansInWords(means, baseYear);
  const context = { history: study.own.frame, rulebook: study.rulebook };
  const ownRules = rulesAhead(context, baseline, plan, paths, stresses).map(rulesAheadInWords);
  return {
    kind: 'outlook',
    planName: plan.name,
    baseYear,
    openYear,
    assumptions,
    asksSchoolCosts: lacksSchoolCosts(baseline) && baseYear + assumptions.horizon >= SCHOOL_STAFF_YEAR,
    answer,
    ownRules,
    basis: basisInWords(baseline, plan),
    againstBudget: runningYearInWords(baseline, plan),
    summary: summaryOf(baseline, plan, paths.middle, stresses),
    means,
    terms: ownRules.length > 0 ? besideOwnRules(terms) : terms,
    charts: outlookCharts(study, baseYear, paths, answer.measureId),
    table: budgetTable(paths.middle),
    verdicts: verdictsOf(study, baseYear, paths.middle),
    draft: draftView(study, baseline, plan, openYear),
  };
}
