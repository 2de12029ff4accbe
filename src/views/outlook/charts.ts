import { yearRange } from '@/figures/frame';
import { join, text, type Text } from '@/i18n/text';
import { Assessment } from '@/methods/assessment';
import { measureChart } from '../charts/build-chart';
import type { ChartSpec } from '../charts/chart-spec';
import type { Study } from '@/analysis/study';
import { projectedFrame } from '@/analysis/outlook/path/projected-frame';
import type { Paths, ProjectedYear } from '@/analysis/outlook/path/projection';
import type { Span } from '@/analysis/outlook/path/range';
import { figureRef, MONITORING, STABILITY, type MeasureRef } from '@/methods/references';

interface OutlookChart {
  measure: MeasureRef;
  /** What builds up over the years takes its range from a run of them. */
  span: Span;
  remark?: Text;
  isRangeUnbounded?: boolean;
}

const CHARTS: OutlookChart[] = [
  {
    measure: figureRef('savings'),
    span: 'run',
    remark: text(
      'Dolní okraj rozpětí je opatrný vývoj, při němž obec smí odložit až polovinu obvyklých investic.',
      'The range’s lower edge is the cautious path, on which the town may put off up to half of its usual investment.',
    ),
  },
  {
    measure: figureRef('currentBalance'),
    span: 'year',
    remark: text('Běžné příjmy minus běžné výdaje.', 'Current revenue less current expenditure.'),
  },
  {
    measure: MONITORING.debtRule,
    span: 'run',
    remark: text(
      'Dotace na záměry plánu výhled do příjmů nepočítá.',
      'The outlook leaves the plan’s grants out of that revenue.',
    ),
  },
  {
    measure: STABILITY.DSSBR,
    span: 'year',
    remark: text(
      'Jistinu překlenovacích a jednorázově splatných úvěrů výhled porovnává s úsporami, ne s přebytkem.',
      'The outlook holds the principal of bridging and bullet loans against savings, not against the surplus.',
    ),
    // As the surplus nears zero, the share of it that repayments take has no bound.
    isRangeUnbounded: true,
  },
  { measure: STABILITY.BUKBV, span: 'run' },
];
const YEARS_OF_HISTORY = 5;

export const assessYears = (study: Study, baseYear: number, years: ProjectedYear[]): Assessment =>
  new Assessment(projectedFrame(study.own.frame, baseYear, years), study.rulebook);

/** The charts of the limits that the answer tests, the named one first. */
export function outlookCharts(
  study: Study,
  baseYear: number,
  { middle, low, high }: Paths,
  firstId: string,
): ChartSpec[] {
  const expected = assessYears(study, baseYear, middle);
  const { frame } = expected;
  const edgesOf = (span: Span) => [low[span], high[span]].map((years) => assessYears(study, baseYear, years));
  const edges = { year: edgesOf('year'), run: edgesOf('run') };

  const isFirst = ({ measure }: OutlookChart) => measure.id === firstId;
  const ordered = [...CHARTS.filter(isFirst), ...CHARTS.filter((chart) => !isFirst(chart))];

  return ordered.map(({ measure, span, remark, isRangeUnbounded }) => {
    const paths = [expected, ...edges[span]];
    const chart = measureChart(study.rulebook.indicator(measure), expected, {
      years: yearRange(Math.max(frame.firstYear, baseYear - YEARS_OF_HISTORY + 1), frame.lastYear),
      town: study.name,
      projectedFrom: baseYear + 1,
      isRangeUnbounded,
      rangeIn(year) {
        const values = paths.map((path) => path.series(measure.id).values[frame.row(0, year)] ?? NaN);
        return year >= baseYear && !values.some(Number.isNaN) ? [Math.min(...values), Math.max(...values)] : undefined;
      },
    });
    return { ...chart, meaning: join([chart.meaning, remark].flatMap((part) => (part?.en ? part : []))) };
  });
}
