import type PptxGenJS from 'pptxgenjs';
import type { StackSpec } from '@/views/budget/budget-view';
import type { Axis } from '@/views/charts/axis';
import type { ChartSpec } from '@/views/charts/chart-spec';
import { text, type Language } from '@/i18n/text';
import { COLOURS, SERIES_COLOURS, TONES } from '@/theme/colours';
import { rangeLabel } from '../chart-legend';
import { withoutControls } from '../safe-text';
import { BODY, hex, INK, MUTED, SANS } from './layout';

const PLOT = { ...BODY, y: BODY.y + 0.35, h: BODY.h - 0.35 };

const axisOptions = ({ low, high, ticks }: Axis): PptxGenJS.IChartOpts => ({
  valAxisMinVal: low,
  valAxisMaxVal: high,
  valAxisMajorUnit: (ticks[1] ?? high) - low,
  valAxisLabelFormatCode: 'General',
  valAxisLineShow: false,
  valAxisLabelColor: MUTED,
  valAxisLabelFontSize: 14,
  valAxisLabelFontFace: SANS,
  valGridLine: { color: hex(COLOURS.rule), size: 0.5 },
  catAxisLabelPos: 'low',
  catAxisLabelColor: MUTED,
  catAxisLabelFontSize: 14,
  catAxisLabelFontFace: SANS,
  showLegend: true,
  legendPos: 'b',
  legendFontSize: 14,
  legendFontFace: SANS,
  legendColor: INK,
  displayBlanksAs: 'gap',
});

/** The library has no type for a gap, but writes an empty string as one. */
const withGaps = (values: (number | undefined)[]) =>
  values.map((value) => (value === undefined ? '' : Number(value.toPrecision(10)))) as number[];

function caption(slide: PptxGenJS.Slide, words: string): void {
  slide.addText(withoutControls(words), {
    x: BODY.x,
    y: BODY.y - 0.05,
    w: BODY.w,
    h: 0.4,
    margin: 0,
    fontFace: SANS,
    fontSize: 16,
    color: MUTED,
  });
}

const labelOptions = (decimals: number, fontSize: number): PptxGenJS.IChartOpts => ({
  dataLabelFontSize: fontSize,
  dataLabelFontFace: SANS,
  dataLabelColor: INK,
  dataLabelFormatCode: decimals ? `#,##0.${'0'.repeat(decimals)}` : '#,##0',
});

interface Series {
  name: string;
  colour: string;
  values: (number | undefined)[];
  /** The town's own, which is drawn heavy and labelled. */
  own?: boolean;
  dashed?: boolean;
}

/** The town's true values, the peers' median, the projection's range, and each limit in its grade's colour. */
function seriesOf({ points, shown, axis, bands, limits, town }: ChartSpec, language: Language): Series[] {
  const own = points.map(({ cell, beyond }) =>
    cell?.result.kind === 'value' && !beyond ? cell.result.value * shown.factor : undefined,
  );
  const lastActual = points.findLastIndex((point) => !point.projected);
  const edgeOf = (grade: string, year: number) => {
    const band = bands.find(({ symbol, fromYear, toYear }) => symbol === grade && fromYear <= year && year <= toYear);
    return band && (band.low === axis.low ? band.high : band.low);
  };
  const say = (cs: string, en: string) => text(cs, en)[language];
  const all: Series[] = [
    {
      name: town,
      colour: COLOURS.accent,
      own: true,
      values: own.map((value, index) => (index <= lastActual ? value : undefined)),
    },
    {
      name: say('výhled', 'projection'),
      colour: COLOURS.accent,
      own: true,
      dashed: true,
      values: points.at(-1)?.projected ? own.map((value, index) => (index >= lastActual ? value : undefined)) : [],
    },
    {
      name: say('dolní odhad', 'low estimate'),
      colour: COLOURS.uncertainty,
      values: points.map(({ rangeAt }) => rangeAt?.[0]),
    },
    {
      name: say('horní odhad', 'high estimate'),
      colour: COLOURS.uncertainty,
      values: points.map(({ rangeAt }) => rangeAt?.[1]),
    },
    {
      name: say('medián srovnávaných obcí', 'peers’ median'),
      colour: COLOURS.peers,
      values: points.map(({ peersAt }) => peersAt?.median),
    },
    ...limits
      .filter((_, index) => index === 0 || index === 2)
      .map(({ grade, range }) => ({
        name: rangeLabel(grade, range)[language],
        colour: TONES[grade.tone].solid,
        dashed: true,
        values: points.map(({ year }) => edgeOf(grade.symbol, year)),
      })),
  ];
  return all.filter(({ values }, index) => index === 0 || values.some((value) => value !== undefined));
}

/** A single year has no line to draw, so its values stand side by side as bars. */
function addBars(deck: PptxGenJS, slide: PptxGenJS.Slide, name: string, series: Series[], decimals: number): void {
  const data = [
    {
      name,
      labels: series.map((each) => withoutControls(each.name)),
      values: withGaps(series.map(({ values }) => values[0])),
    },
  ];

  slide.addChart(deck.ChartType.bar, data, {
    ...PLOT,
    ...labelOptions(decimals, 20),
    catAxisLabelFontFace: SANS,
    catAxisLabelPos: 'low',
    catAxisLabelFontSize: 18,
    catAxisOrientation: 'maxMin' as never,
    barDir: 'bar',
    barGapWidthPct: series.length > 1 ? 50 : 300,
    valAxisHidden: true,
    valAxisMinVal: series.every(({ values }) => (values[0] ?? 0) >= 0) ? 0 : undefined,
    valGridLine: { style: 'none' },
    showValue: true,
    chartColors: series.map(({ colour }) => hex(colour)),
    altText: name,
  });
}

export function addIndicatorChart(deck: PptxGenJS, slide: PptxGenJS.Slide, chart: ChartSpec, language: Language): void {
  const { points, shown, axis, title } = chart;
  const series = seriesOf(chart, language);
  const decimals = axis.high > 150 ? 0 : axis.high > 15 ? Math.min(1, shown.decimals) : shown.decimals;
  const offAxis = points.filter(({ beyond }) => beyond).map(({ year, label }) => `${year}: ${label?.[language]}`);
  const aside = offAxis.length
    ? ` · ${text('mimo osu', 'off the axis')[language]} ${offAxis.slice(0, 5).join('; ')}${offAxis.length > 5 ? ' …' : ''}`
    : '';
  caption(slide, `${title[language]} (${shown.label[language]})${aside}`);
  if (points.length === 1) return addBars(deck, slide, title[language], series, decimals);

  const lines = series.map(({ name, colour, values, own, dashed }) => ({
    type: deck.ChartType.line,
    data: [{ name: withoutControls(name), labels: points.map(({ year }) => String(year)), values: withGaps(values) }],
    options: {
      ...labelOptions(decimals, points.length > 17 ? 12 : 15),
      chartColors: [hex(colour)],
      lineSize: own ? 3 : 1.75,
      lineDash: dashed ? 'dash' : 'solid',
      lineDataSymbol: own ? 'circle' : 'none',
      lineDataSymbolSize: 8,
      showValue: own === true,
      dataLabelPosition: 't',
    },
  }));
  // With several chart types the library takes the options as its second argument.
  slide.addChart(
    lines as PptxGenJS.IChartMulti[],
    { ...PLOT, ...axisOptions(axis), altText: chart.reading[language] } as never,
  );
}

export function addStackChart(
  deck: PptxGenJS,
  slide: PptxGenJS.Slide,
  { title, shown, years, series, axis }: StackSpec,
  language: Language,
): void {
  caption(slide, `${title[language]} (${shown.label[language]})`);
  if (years.length === 1)
    return addBars(
      deck,
      slide,
      title[language],
      series.map(({ name, values }) => ({ name: name[language], values, colour: COLOURS.accent })),
      shown.decimals,
    );
  const data = series.map(({ name, values }) => ({
    name: withoutControls(name[language]),
    labels: years.map(String),
    values: withGaps(values),
  }));
  slide.addChart(deck.ChartType.bar, data, {
    ...PLOT,
    ...axisOptions(axis),
    barGrouping: 'stacked',
    barGapWidthPct: 45,

    chartColors: SERIES_COLOURS.map(hex),
    altText: title[language],
  });
}
