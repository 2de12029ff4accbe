import { isWarning } from '@/analysis/findings/finding';
import type { CouncilReport } from './council-report';
import {
  answerSlides,
  budgetSlides,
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

const chartIdOf = ({ body }: Slide) => (body.kind === 'chart' ? body.chart.id : undefined);

/**
 * Every slide on offer, in the order of the story: where the town stands, why, how it compares, what it can afford and
 * what to do. The ten that matter most are in by default.
 */
export function slidesOf(report: CouncilReport): Slide[] {
  const { counsel } = report.overview;
  const opening = [titleSlide(report), verdictSlide(report)];
  const findings = remarkSlides(report, counsel.findings);
  const shownCharts = findings.map(chartIdOf);
  const indicators = [...debtRuleSlides(report), ...indicatorSlides(report)].filter(
    (slide) => !shownCharts.includes(chartIdOf(slide)),
  );
  const grades = gradeSlides(report);
  const revenue = budgetSlides(report, 'revenue');
  const expenditure = budgetSlides(report, 'expenditure');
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
    means,
    telling.filter(({ tag }) => tag && isWarning({ kind: tag })),
    expenditure,
    telling.filter(({ tag }) => tag === 'strength'),
    revenue,
    grades,
  ];
  const chosen = [...new Set(byNeed.flat())].slice(0, MOST_SLIDES);
  const story = [
    opening,
    findings,
    indicators,
    grades,
    methodSlides(report),
    revenue,
    expenditure,
    comparisons,
    answer,
    means,
    advice,
    remarkSlides(report, counsel.advice),
    sources,
  ];
  return story.flat().map((slide) => ({ ...slide, optional: !chosen.includes(slide) }));
}
