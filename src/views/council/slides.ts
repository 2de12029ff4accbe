import { isWarning } from '@/analysis/findings/finding';
import { outOf, phrase } from '@/i18n/text';
import type { TableRow, ToldTable } from '../tables/table-spec';
import { barsSlides, gapSlides, stackSlides, tableSlides } from './budget-slides';
import type { CouncilReport } from './council-report';
import {
  answerSlides,
  debtRuleSlides,
  gradeSlides,
  indicatorSlides,
  meansSlides,
  methodSlides,
  peerSlides,
  rankingSlides,
} from './figure-slides';
import type { Slide } from './slide';
import { adviceSlide, remarkSlides, sourcesSlide, titleSlide, verdictSlide } from './story-slides';

const MOST_SLIDES = 10;
const LEADING_FINDINGS = 2;

const MOST_RULES_SHOWN = 8;

/** Of a long set, those not kept in the last year come first, and the headline counts them all. */
function withRowsThatFit(view: ToldTable): ToldTable {
  const { rows } = view.table;
  if (rows.length <= MOST_RULES_SHOWN) return view;
  const isKept = ({ cells }: TableRow) => cells.at(-1)?.grade?.tone === 'good';
  const shown = [...rows.filter((row) => !isKept(row)), ...rows.filter(isKept)].slice(0, MOST_RULES_SHOWN);
  const note = phrase('Zobrazeno {count} {all} pravidel.', '{count} {all} rules are shown.', {
    count: shown.length,
    all: outOf(rows.length),
  });
  return { ...view, notes: [note, ...view.notes], table: { ...view.table, rows: shown } };
}

const chartIdOf = ({ body }: Slide) => (body.kind === 'chart' ? body.chart.id : undefined);

/**
 * Every slide on offer, in the order of the story: where the town stands, why, how it compares, what it can afford and
 * what to do. The ten that matter most are in by default.
 */
export function slidesOf(report: CouncilReport): Slide[] {
  const { counsel } = report.overview;
  const opening = [titleSlide(report), verdictSlide(report)];
  // The rules have a slide of their own.
  const findings = remarkSlides(
    report,
    counsel.findings.filter(({ id }) => id !== 'finding.own-rules'),
  );
  const shownCharts = findings.map(chartIdOf);
  const indicators = [...debtRuleSlides(report), ...indicatorSlides(report)].filter(
    (slide) => !shownCharts.includes(chartIdOf(slide)),
  );
  const rules = report.overview.ownRules.flatMap((view) => tableSlides(view.methodId, withRowsThatFit(view)));
  const grades = gradeSlides(report);
  const revenue = stackSlides(report, 'revenue');
  const expenditure = stackSlides(report, 'expenditure');
  const flow = barsSlides('money', report.story.flow);
  const spendingGaps = gapSlides(report, 'running');
  const comparisons = [...peerSlides(report), ...rankingSlides(report)];
  const answer = answerSlides(report);
  const means = meansSlides(report);
  const advice = adviceSlide(report);
  const sources = sourcesSlide(report);

  const telling = findings.filter(({ optional }) => !optional);
  const byNeed = [
    [...opening, advice, sources],
    telling.slice(0, LEADING_FINDINGS),
    comparisons.slice(0, 1),
    answer,
    telling.filter(({ tag }) => tag === 'risk'),
    rules,
    spendingGaps,
    means,
    telling.filter(({ tag }) => tag && isWarning({ kind: tag })),
    flow,
    telling.filter(({ tag }) => tag === 'strength'),
    expenditure,
    grades,
  ];
  const chosen = [...new Set(byNeed.flat())].slice(0, MOST_SLIDES);
  const story = [
    opening,
    findings,
    rules,
    indicators,
    grades,
    methodSlides(report),
    flow,
    revenue,
    expenditure,
    barsSlides('growth', report.story.growth),
    tableSlides('part-year', report.story.partYear),
    tableSlides('budgets-met', report.story.met),
    comparisons,
    spendingGaps,
    gapSlides(report, 'investment'),
    gapSlides(report, 'revenue'),
    tableSlides('cost-cover', report.peerBudget.cover),
    answer,
    means,
    advice,
    remarkSlides(report, counsel.advice),
    sources,
  ];
  return story.flat().map((slide) => ({ ...slide, optional: !chosen.includes(slide) }));
}
