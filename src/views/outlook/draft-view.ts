import { assessmentsAhead, rulesInDraft, type RulesContext } from '@/analysis/outlook/answer/own-rules';
import { plansOf } from '@/figures/plans';
import { phrase, text, type Text } from '@/i18n/text';
import { cellAt } from '@/methods/cells';
import type { Study } from '@/analysis/study';
import type { TableRow, TableSpec } from '../tables/table-spec';
import { gradeDraft, lackingIn, totalsOf, type GradedDraft } from '@/analysis/outlook/answer/draft';
import type { Affordability } from '@/analysis/outlook/answer/limits';
import type { Draft, DraftTotal, Plan } from '@/analysis/outlook/plan';
import type { Baseline } from '@/analysis/outlook/start/baseline';
import { figureRef, MONITORING, STABILITY } from '@/methods/references';
import { assessYears } from './charts';
import { rulesInDraftInWords, type RulesAnswer } from './own-rules';
import { FIGURE } from './tables';

export interface DraftView extends Draft {
  /** The dropped budget that gives the totals which the user did not type. */
  file?: string;
  lacking: DraftTotal[];
  grade?: { affordability: Affordability; sentence: Text; comparison: Text; ownRules: RulesAnswer[]; table: TableSpec };
}

const MEASURES = [
  figureRef('currentBalance'),
  figureRef('savings'),
  figureRef('debt'),
  STABILITY.RS,
  STABILITY.BUKBV,
  STABILITY.CDSBR,
  STABILITY.DSSBR,
  MONITORING.debtRule,
];

const contextOf = ({ own, rulebook }: Study): RulesContext => ({ history: own.frame, rulebook });

function ownRuleRows(study: Study, baseYear: number, { expected, drafted }: GradedDraft): TableRow[] {
  const rules = study.rulebook
    .ownChapters()
    .flatMap(({ measures }) => measures.filter((rule) => rule.kind === 'indicator'));
  if (rules.length === 0) return [];
  const paths = [
    assessmentsAhead(contextOf(study), baseYear, expected.with(-1, drafted), true),
    assessmentsAhead(contextOf(study), baseYear, expected),
  ];
  const rows = rules.map((rule) => ({
    label: rule.name,
    unit: rule.unit,
    cells: paths.map((assessmentFor) => cellAt(assessmentFor(rule), rule.id, 0, drafted.year)),
  }));
  return [{ label: text('Vlastní pravidla', 'Own rules'), style: 'heading', cells: [] }, ...rows];
}

function draftTable(study: Study, baseYear: number, graded: GradedDraft): TableSpec {
  const { expected, drafted } = graded;
  const { year } = drafted;
  const paths = [expected.with(-1, drafted), expected].map((years) => assessYears(study, baseYear, years));
  const rows = MEASURES.map(({ id }): TableRow => {
    const { name, unit } = study.rulebook.measure(id);
    return { label: name, unit, cells: paths.map((path) => cellAt(path, id, 0, year)) };
  });
  return {
    title: phrase(
      'Návrh rozpočtu na rok {year}: plán, ne skutečnost',
      'The draft budget for {year}: a plan, not actual figures',
      { year },
    ),
    corner: FIGURE,
    columns: [text('návrh', 'draft'), text('výhled', 'outlook')].map((label) => ({ label, projected: true })),
    rows: [...rows, ...ownRuleRows(study, baseYear, graded)],
  };
}

/** The draft that the user typed, or else the latest that was dropped in, or else a blank one for `openYear`. */
export function draftView(study: Study, baseline: Baseline, plan: Plan, openYear: number): DraftView {
  const dropped = plansOf(study.input.town).filter(({ year }) => year > baseline.year);
  const typed = plan.draft && plan.draft.year > baseline.year ? plan.draft : undefined;
  const year = typed?.year ?? dropped.at(-1)?.year ?? openYear;
  const source = dropped.find((each) => each.year === year);
  const draft = { year, totals: totalsOf(source?.figures, typed?.totals) };
  const graded = gradeDraft(baseline, plan, draft);
  return {
    ...draft,
    file: source?.file,
    lacking: lackingIn(draft),
    grade: graded && {
      affordability: graded.affordability,
      sentence: graded.sentence,
      comparison: graded.comparison,
      ownRules: rulesInDraft(contextOf(study), baseline.year, graded.expected.with(-1, graded.drafted)).map(
        rulesInDraftInWords,
      ),
      table: draftTable(study, baseline.year, graded),
    },
  };
}
