import { text, type Text } from '@/i18n/text';
import { limitsOf, type Assessment } from '@/methods/assessment';
import { cellAt, type Cell } from '@/methods/cells';
import { gradeWithin, printLimits, type Grade } from '@/methods/grades';
import { type IndicatorMeasure, codeOf } from '@/methods/rulebook';
import { clamp } from '@/analysis/statistics';
import type { PeerSpread, Study } from '@/analysis/study';
import type { Indicator } from '@/methods/method';
import type { MeasureRef } from '@/methods/references';
import { numberCell } from '../tables/table-spec';
import { axisFor, type Axis } from './axis';
import { shortLabel, shownUnit, type ChartBand, type ChartPoint, type ChartSpec } from './chart-spec';
import { readingOf } from './reading';

/** What a chart needs to know of the thing that it shows. */
export type Plotted = Omit<Indicator, 'formula'>;

export interface ChartInput {
  /** NaN for unknown. */
  valueIn(year: number): number;
  /** Nothing for a year with nothing loaded. */
  cellIn(year: number): Cell | undefined;
  years: number[];
  town: string;
  peersName?: Text;
  peersIn?(year: number): PeerSpread | undefined;
  /** The axis holds the peers' median, however small that leaves the town's own line. */
  holdsMedian?: boolean;
  projectedFrom?: number;
  rangeIn?(year: number): [number, number] | undefined;
  /** The axis holds the whole range, unless that can be endless. */
  isRangeUnbounded?: boolean;
}

const limitValues = (indicator: Plotted, year: number): number[] =>
  Object.values(limitsOf(indicator, year) ?? {}).flatMap((limit) => limit?.value ?? []);

export function limitsInPrint(indicator: Plotted, year: number): { grade: Grade; range: Text }[] {
  const limits = limitsOf(indicator, year);
  const scale = indicator.scale;
  const worst = scale?.at(-1);
  if (!limits || !scale || !worst || indicator.unit === 'choice') return [];
  return [
    ...printLimits(limits, scale, indicator.unit),
    ...(indicator.worstWhen ? [{ grade: worst, range: indicator.worstWhen.wording }] : []),
  ];
}

function bandsOf(indicator: Plotted, years: number[], axis: Axis, factor: number): ChartBand[] {
  const { scale = [], limitsIn, worstWhen } = indicator;
  const spans = limitsIn ? years.map((year) => [year, year] as const) : [[years[0] ?? 0, years.at(-1) ?? 0] as const];
  return spans.flatMap(([fromYear, toYear]) => {
    const limits = limitsOf(indicator, toYear);
    if (!limits) return [];
    const edges = [
      ...new Set([
        axis.low,
        axis.high,
        ...limitValues(indicator, toYear).map((value) => clamp(value * factor, axis.low, axis.high)),
      ]),
    ].sort((a, b) => a - b);
    return edges.slice(1).flatMap((high, index) => {
      const low = edges[index] ?? high;
      const at = gradeWithin((low + high) / 2 / factor, limits, scale);
      const symbol =
        worstWhen && at > 0
          ? scale
              .slice(at)
              .map((grade) => grade.symbol)
              .join('/')
          : scale[at]?.symbol;
      return symbol ? { fromYear, toYear, low, high, tone: scale[at]?.tone ?? 'fair', symbol } : [];
    });
  });
}

function buildChart(indicator: Plotted, input: ChartInput): ChartSpec {
  const { years, projectedFrom = Infinity } = input;
  const rows = years.map((year) => ({
    year,
    value: input.valueIn(year),
    peers: input.peersIn?.(year),
    range: input.rangeIn?.(year),
  }));
  const shown = shownUnit(
    indicator.unit,
    Math.max(0, ...rows.map(({ value }) => Math.abs(value)).filter(Number.isFinite)),
  );
  const scaled = (values: number[]) => values.map((value) => value * shown.factor);
  const ranges = rows.flatMap(({ range }) => range ?? []).filter((value) => Number.isFinite(value) && value !== 0);
  const limits = [years[0] ?? 0, years.at(-1) ?? 0].flatMap((year) => limitValues(indicator, year));
  const peerValues = rows.flatMap(({ peers }) => (peers ? [peers.low, peers.median, peers.high] : []));
  const medians = input.holdsMedian ? rows.flatMap(({ peers }) => peers?.median ?? []) : [];
  const axis = axisFor(
    scaled(rows.map(({ value }) => value)),
    scaled(input.isRangeUnbounded ? limits : [...limits, ...ranges, ...medians]),
    scaled([...peerValues, ...ranges]),
  );
  const place = (value: number) => clamp(value * shown.factor, axis.low, axis.high);
  const isOnAxis = (value: number) => place(value) === value * shown.factor;
  const edgeOf = (value: number) => (place(value) === axis.high ? 'above' : 'below');

  const points = rows.map(({ year, value, peers, range }): ChartPoint => ({
    year,
    cell: input.cellIn(year),
    ...(!Number.isNaN(value) && {
      at: place(value),
      label: shortLabel(value * shown.factor, shown),
      beyond: isOnAxis(value) ? undefined : edgeOf(value),
    }),
    peers,
    peersAt: peers && {
      low: place(peers.low),
      median: isOnAxis(peers.median) ? place(peers.median) : undefined,
      high: place(peers.high),
    },
    projected: year >= projectedFrom,
    rangeAt: range && [place(range[0]), place(range[1])],
  }));

  return {
    id: indicator.id,
    title: indicator.name,
    meaning: indicator.meaning,
    unit: indicator.unit,
    shown,
    town: input.town,
    peersName: input.peersName ?? text('', ''),
    points,
    axis,
    bands: bandsOf(indicator, years, axis, shown.factor),
    limits: limitsInPrint(indicator, years.at(-1) ?? 0),
    reading: readingOf(indicator, points),
    source: '',
  };
}

/** `assessment` is of one town. */
export function measureChart(
  measure: IndicatorMeasure,
  assessment: Assessment,
  input: Omit<ChartInput, 'valueIn' | 'cellIn'>,
): ChartSpec {
  const { frame } = assessment;
  const { values } = assessment.series(measure.id);
  const chart = buildChart(measure, {
    ...input,
    valueIn: (year) => values[frame.row(0, year)] ?? NaN,
    cellIn: (year) => (frame.present[frame.row(0, year)] ? cellAt(assessment, measure.id, 0, year) : undefined),
  });
  return { ...chart, isExplained: true, code: codeOf(measure), source: measure.method?.source ?? '' };
}

export function chartOf(
  study: Study,
  reference: MeasureRef,
  own: Partial<Pick<ChartInput, 'years' | 'holdsMedian'>> = {},
): ChartSpec {
  const measure = study.rulebook.indicator(reference);
  // A bigger town has bigger sums, so plain amounts are not set beside the peers'.
  const peersIn = measure.unit === 'czk' ? undefined : (year: number) => study.peerSpread(measure, year);
  return measureChart(measure, study.own, {
    years: study.years,
    town: study.name,
    peersName: study.input.peersName,
    peersIn,
    ...own,
  });
}

/** Of something that is no measure, from its values by year. */
export const chartOfValues = (plotted: Plotted, values: Map<number, number | undefined>, town: string): ChartSpec =>
  buildChart(plotted, {
    years: [...values.keys()],
    town,
    valueIn: (year) => values.get(year) ?? NaN,
    cellIn: (year) => numberCell(values.get(year)),
  });
