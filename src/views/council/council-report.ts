import { join, outOf, phrase, text, yearSpan, type Text } from '@/i18n/text';
import type { Chapter } from '@/methods/rulebook';
import { budgetView, type BudgetView } from '../budget/budget-view';
import { chartOf } from '../charts/build-chart';
import type { ChartSpec } from '../charts/chart-spec';
import { Field, STABILITY_GROUPS } from '@/analysis/field';
import { Ranking } from '../compare/ranking';
import { baselineFor, outlookView, type OutlookView } from '../outlook/outlook-view';
import type { Plan } from '@/analysis/outlook/plan';
import type { Study } from '@/analysis/study';
import { figuresTable, yearTable } from '../tables/method-tables';
import type { TableSpec } from '../tables/table-spec';
import { directoryOf, labelOf, type TownLabel } from '@/analysis/towns';
import type { RowsOf } from '@/figures/ledger';
import { MONITORING } from '@/methods/references';
import { factsOf, methodView, type MethodFacts, type MethodView } from '../town/method-view';
import { overviewOf, type Overview } from '../town/overview';
import { isRated } from '../town/verdict-words';

/** Everything that the slides, the printed report and the workbook are made from. */
export interface CouncilReport {
  town: TownLabel;
  invented: boolean;
  span: string;
  overview: Overview;
  stability: MethodView;
  debtRule: ChartSpec;
  /** By measure id, for the findings. */
  charts: Record<string, ChartSpec>;
  comparison?: { table: TableSpec; brief: TableSpec; sentence: Text };
  budget: { revenue: BudgetView; expenditure: BudgetView };
  outlook?: OutlookView;
  methods: MethodFacts[];
  /** The figures, then each method's table. */
  sheets: { name: Text; table: TableSpec }[];
  dataSource: Text;
  disclaimer: Text;
}

const MOST_COMPARED = 12;

const DISCLAIMER = text(
  'Hodnocení je výpočet z výkazů podle zveřejněných metod. Není to rating agentury ani závěr Ministerstva financí.',
  'This assessment is computed from statements by published methods. It is neither an agency’s rating nor a finding of the Ministry of Finance.',
);

/** The town among its peers on the stability indicators; of a large group, those ranked around it. */
function comparisonOf(study: Study): CouncilReport['comparison'] {
  const { ledger, town, peers, peersName } = study.input;
  const members = new Set([town, ...peers]);
  const field = new Field(
    directoryOf(ledger).filter(({ unit }) => members.has(unit)),
    study.rulebook,
    study.latest,
    1,
  );
  const ranking = new Ranking(field, { view: 'stability', filter: {}, pinned: town.ico });
  const { pinned, rankedCount, columns, rankedBy } = ranking.summary();
  if (!pinned?.rank || rankedCount < 2) return undefined;
  const rows = ranking.rows();
  const start = Math.max(
    0,
    Math.min(rows.findIndex(({ ico }) => ico === town.ico) - MOST_COMPARED / 2, rows.length - MOST_COMPARED),
  );
  const title = phrase('Srovnání za rok {year}: {peers}', 'Comparison for {year}: {peers}', {
    year: study.latest,
    peers: peersName,
  });
  const shared = rows.filter(({ rank }) => rank === pinned.rank).length > 1;
  const sentence = phrase(
    '{name}: obec je {rank}. {count} srovnávaných{tie}',
    '{name}: the town ranks {rank} {count}{tie}',
    {
      name: columns.find(({ id }) => id === rankedBy)?.name ?? '',
      rank: pinned.rank,
      count: outOf(rankedCount),
      tie: shared ? text(' (dělené místo)', ' (shared)') : '',
    },
  );
  const brief = new Ranking(field, {
    view: pinned.cells[0]?.grade ? STABILITY_GROUPS : 'stability',
    filter: {},
    pinned: town.ico,
  });
  const window = [start, start + MOST_COMPARED] as const;
  return {
    table: ranking.table(title, ranking.rows(...window)),
    brief: brief.table(title, brief.rows(...window)),
    sentence,
  };
}

export interface ReportContext {
  rowsOf: RowsOf;
  plan: Plan;
  invented: boolean;
  dataSource: Text;
}

export async function councilReport(
  study: Study,
  { rowsOf, plan, invented, dataSource }: ReportContext,
): Promise<CouncilReport> {
  const { chapters } = study.rulebook;
  const overview = overviewOf(study);
  const baseline = await baselineFor(study, rowsOf);
  const byPurpose = await budgetView(
    study,
    { side: 'expenditure', by: 'purpose', path: '', prices: 'current' },
    rowsOf,
  );
  const byKind = (side: 'revenue' | 'expenditure') =>
    budgetView(study, { side, by: 'kind', path: '', prices: 'current' }, rowsOf);
  const figures = figuresTable(study);
  const rated = ({ method }: Chapter) =>
    overview.others.some((verdict) => verdict.methodId === method.id && isRated(verdict));
  return {
    town: labelOf(study.input.town),
    invented,
    span: yearSpan(study.from, study.to),
    overview,
    stability: methodView(study, chapters[0] as Chapter),
    debtRule: chartOf(study, MONITORING.debtRule),
    charts: Object.fromEntries(overview.findings.map(({ measure }) => [measure, chartOf(study, { id: measure })])),
    comparison: comparisonOf(study),
    budget: {
      revenue: await byKind('revenue'),
      expenditure: byPurpose.stack.series.length ? byPurpose : await byKind('expenditure'),
    },
    outlook: 'kind' in baseline || baseline.year > study.to ? undefined : outlookView(study, baseline, plan, []),
    methods: chapters.filter((chapter, index) => index === 0 || rated(chapter)).map(({ method }) => factsOf(method)),
    sheets: [
      { name: figures.title, table: figures },
      ...chapters.map((chapter) => ({ name: chapter.method.shortName, table: yearTable(study, chapter) })),
    ],
    dataSource,
    disclaimer: invented
      ? join([text('Obec i všechna čísla jsou smyšlené.', 'The town and all its numbers are invented.'), DISCLAIMER])
      : DISCLAIMER,
  };
}
