import { yearRange } from '@/figures/frame';
import { join, text, type Text } from '@/i18n/text';
import { Assessment } from '@/methods/assessment';
import type { IndicatorMeasure } from '@/methods/rulebook';
import { buildChart } from '../../charts/build-chart';
import type { ChartSpec } from '../../charts/chart-spec';
import type { Study } from '../../study';
import { projectedFrame } from '../path/projected-frame';
import type { Paths, ProjectedYear } from '../path/projection';
import type { Span } from '../path/range';

/** What builds up over the years takes its range from a run of them. */
const CHARTS: Record<string, Span> = {
  'figure.savings': 'run',
  'figure.currentBalance': 'year',
  'monitoring.debtRule': 'run',
  'stability.DSSBR': 'year',
  'stability.BUKBV': 'run',
};
const YEARS_OF_HISTORY = 5;

const IN_THE_OUTLOOK: Record<string, Text> = {
  'figure.savings': text(
    'Dolní okraj rozpětí je opatrný vývoj, při němž obec smí odložit až polovinu obvyklých investic.',
    'The range’s lower edge is the cautious path, on which the town may put off up to half of its usual investment.',
  ),
  'figure.currentBalance': text(
    'Provozní saldo: běžné příjmy minus běžné výdaje.',
    'The operating balance: current revenue less current expenditure.',
  ),
  'monitoring.debtRule': text(
    'Dotace na záměry plánu výhled do příjmů nepočítá.',
    'The outlook leaves the plan’s grants out of that revenue.',
  ),
  'stability.DSSBR': text(
    'Jistinu překlenovacích a jednorázově splatných úvěrů výhled měří úsporami, ne přebytkem.',
    'The outlook holds the principal of bridging and bullet loans against savings, not against the surplus.',
  ),
};

export const assessYears = (study: Study, baseYear: number, years: ProjectedYear[]): Assessment =>
  new Assessment(projectedFrame(study.own.frame, baseYear, years), study.rulebook);

/** The charts of the limits that the answer tests, `first` first. */
export function outlookCharts(
  study: Study,
  baseYear: number,
  { middle, low, high }: Paths,
  first: string,
): ChartSpec[] {
  const expected = assessYears(study, baseYear, middle);
  const { frame } = expected;
  const edgesOf = (span: Span) => [low[span], high[span]].map((years) => assessYears(study, baseYear, years));
  const edges = { year: edgesOf('year'), run: edgesOf('run') };

  return [...new Set([first, ...Object.keys(CHARTS)])].map((id) => {
    const paths = [expected, ...edges[CHARTS[id] ?? 'run']];
    const chart = buildChart(study.rulebook.measure(id) as IndicatorMeasure, {
      assessment: expected,
      years: yearRange(Math.max(frame.firstYear, baseYear - YEARS_OF_HISTORY + 1), frame.lastYear),
      town: study.name,
      projectedFrom: baseYear + 1,
      // As the surplus nears zero, the share of it that repayments take has no bound.
      isRangeUnbounded: id === 'stability.DSSBR',
      rangeIn(year) {
        const values = paths.map((path) => path.series(id).values[frame.row(0, year)] ?? NaN);
        return year >= baseYear && !values.some(Number.isNaN) ? [Math.min(...values), Math.max(...values)] : undefined;
      },
    });
    const remark = IN_THE_OUTLOOK[id];
    return { ...chart, meaning: join([chart.meaning, remark].flatMap((part) => (part?.en ? part : []))) };
  });
}
