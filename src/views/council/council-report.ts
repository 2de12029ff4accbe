import { sourcesOver } from '@/analysis/budget/budget-group';
import type { Counsel } from '@/analysis/findings/counsel';
import type { Plan } from '@/analysis/outlook/plan';
import type { Study } from '@/analysis/study';
import { labelOf, type TownLabel } from '@/analysis/towns';
import type { DigestOf, RowsOf } from '@/figures/ledger';
import { join, text, yearSpan, type Text } from '@/i18n/text';
import { MONITORING, STABILITY } from '@/methods/references';
import type { Chapter } from '@/methods/rulebook';
import { budgetStory, type BudgetStory } from '../budget/budget-story';
import { budgetView, type BudgetQuery, type BudgetView } from '../budget/budget-view';
import { peerBudgetView, type PeerBudgetView } from '../budget/peer-budget-view';
import { chartOf } from '../charts/build-chart';
import type { ChartSpec } from '../charts/chart-spec';
import { chartFor } from '../findings/counsel-view';
import { baselineFor, outlookView, type OutlookView } from '../outlook/outlook-view';
import { figuresTable, gradesTable, yearTable } from '../tables/method-tables';
import type { TableSpec } from '../tables/table-spec';
import { factsOf, methodView, type MethodFacts, type MethodView } from '../town/method-view';
import { overviewOf, type Overview } from '../town/overview';
import { isRated } from '../town/verdict-words';
import { againstMedian, rankingAround, type Comparison } from './comparison';

/** Everything that the slides, the printed report, the Word file and the workbook are made from. */
export interface CouncilReport {
  town: TownLabel;
  invented: boolean;
  span: string;
  overview: Overview;
  stability: MethodView;
  /** Of the indicators that the stability grade is the mean of. */
  grades: TableSpec;
  debtRule: ChartSpec;
  /** By the id of a finding or a recommendation. */
  charts: Record<string, ChartSpec | undefined>;
  peers?: Comparison;
  comparison?: ReturnType<typeof rankingAround>;
  budget: { revenue: BudgetView; expenditure: BudgetView };
  story: BudgetStory;
  peerBudget: PeerBudgetView;
  outlook?: OutlookView;
  methods: MethodFacts[];
  /** The figures, then each method's table. */
  sheets: { name: Text; table: TableSpec }[];
  dataSource: Text;
  disclaimer: Text;
}

export interface ReportContext {
  counsel: Counsel;
  rowsOf: RowsOf;
  digestOf?: DigestOf;
  plan: Plan;
  invented: boolean;
  dataSource: Text;
}

const DISCLAIMER = text(
  'Hodnocení je výpočet z výkazů podle zveřejněných metod. Není to rating agentury ani závěr Ministerstva financí.',
  'This assessment is computed from statements by published methods. It is neither an agency’s rating nor a finding of the Ministry of Finance.',
);
const INVENTED = text('Obec je smyšlená, stejně jako všechna čísla.', 'The town and all its numbers are invented.');

async function budgetOf(study: Study, rowsOf: RowsOf): Promise<CouncilReport['budget']> {
  const viewOf = (side: BudgetQuery['side'], by: BudgetQuery['by']) =>
    budgetView(study, { side, by, path: '', prices: 'current' }, rowsOf);
  const byPurpose = await viewOf('expenditure', 'purpose');
  const hasPurposes = byPurpose.overYears.rows.some(({ code }) => code && code !== '0');
  const isCurrent = byPurpose.stack.totals.at(-1) !== undefined;
  return {
    revenue: await viewOf('revenue', 'kind'),
    expenditure: hasPurposes && isCurrent ? byPurpose : await viewOf('expenditure', 'kind'),
  };
}

export async function councilReport(study: Study, context: ReportContext): Promise<CouncilReport> {
  const { counsel, rowsOf, digestOf, plan, invented, dataSource } = context;
  const { chapters } = study.rulebook;
  const stability = study.rulebook.chapter(STABILITY.method.id) as Chapter;
  const overview = overviewOf(study, counsel);
  const charts: CouncilReport['charts'] = {};
  for (const { id } of [...overview.counsel.findings, ...overview.counsel.advice])
    charts[id] = await chartFor(study, counsel, id, rowsOf);
  const baseline = await baselineFor(study, rowsOf);
  const figures = figuresTable(study);
  const isUsed = (chapter: Chapter) =>
    chapter === stability ||
    overview.others.some((verdict) => verdict.methodId === chapter.method.id && !verdict.isOwn && isRated(verdict));
  return {
    town: labelOf(study.input.town),
    invented,
    span: yearSpan(study.from, study.to),
    overview,
    stability: methodView(study, stability),
    grades: gradesTable(study, stability, STABILITY.verdict),
    debtRule: chartOf(study, MONITORING.debtRule),
    charts,
    peers: againstMedian(study),
    comparison: rankingAround(study),
    budget: await budgetOf(study, rowsOf),
    story: await budgetStory(study, rowsOf),
    peerBudget: await peerBudgetView(study, sourcesOver(rowsOf, digestOf)),
    outlook: 'kind' in baseline || baseline.year > study.to ? undefined : outlookView(study, baseline, plan, []),
    methods: chapters.filter(isUsed).map(({ method }) => factsOf(method)),
    sheets: [
      { name: figures.title, table: figures },
      ...chapters.map((chapter) => ({ name: chapter.method.shortName, table: yearTable(study, chapter) })),
    ],
    dataSource,
    disclaimer: invented ? join([INVENTED, DISCLAIMER]) : DISCLAIMER,
  };
}
