import type PptxGenJS from 'pptxgenjs';
import type { StackSpec } from '@/views/budget/budget-view';
import type { Axis } from '@/views/charts/axis';
import type { ChartSpec } from '@/views/charts/chart-spec';
import type { Language } from '@/i18n/text';
import { COLOURS, seriesColour } from '@/theme/colours';
import { labelSides } from '../office/label-sides';
import type { RowCharts } from '../office/row-charts';
import {
  bandsOf,
  captionOf,
  hasLonePoint,
  linesOf,
  numberFormatOf,
  ownLabels,
  ownValues,
  plotted,
} from '../office/series';
import type { ChartData } from './chart-book';
import type { ChartFinish } from './chart-xml';
import { BODY, hex, INK, MUTED, POINTS_IN_INCH, SANS } from './layout';

const PLOT = { ...BODY, y: BODY.y + 0.35, h: BODY.h - 0.35 };
/** What the axes and the legend take of that. */
const AXES = { w: 0.8, h: 1.1 };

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
const seriesOf = ({ categories, series }: ChartData) =>
  series.map(({ name, values }) => ({ name, labels: categories, values: plotted(values, '') as number[] }));

function caption(slide: PptxGenJS.Slide, words: string): void {
  slide.addText(words, {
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

const labelOptions = (format: string, fontSize: number): PptxGenJS.IChartOpts => ({
  dataLabelFontSize: fontSize,
  dataLabelFontFace: SANS,
  dataLabelColor: INK,
  dataLabelFormatCode: format,
});

const ROW_OPTIONS: PptxGenJS.IChartOpts = {
  catAxisLabelFontFace: SANS,
  catAxisLabelPos: 'low',
  catAxisOrientation: 'maxMin' as never,
  barDir: 'bar',
  barGapWidthPct: 50,
  valAxisHidden: true,
  valGridLine: { style: 'none' },
};

/** A single year has no stack worth drawing, so its parts stand side by side as bars. */
function addBars(
  deck: PptxGenJS,
  slide: PptxGenJS.Slide,
  { title, series }: StackSpec,
  language: Language,
): ChartFinish {
  const categories = series.map(({ name }) => name[language]);
  const values = series.map((each) => each.values[0]);
  const data = { categories, series: [{ name: title[language], values }] };
  slide.addChart(deck.ChartType.bar, seriesOf(data), {
    ...PLOT,
    ...labelOptions('#,##0.0', 20),
    ...ROW_OPTIONS,
    catAxisLabelFontSize: 18,
    barGapWidthPct: series.length > 1 ? 50 : 300,
    valAxisMinVal: values.every((value = 0) => value >= 0) ? 0 : undefined,
    showValue: true,
    chartColors: [hex(COLOURS.accent)],
    altText: title[language],
  });
  return { data };
}

export function addIndicatorChart(
  deck: PptxGenJS,
  slide: PptxGenJS.Slide,
  chart: ChartSpec,
  language: Language,
): ChartFinish {
  const { points, axis } = chart;
  const bands = bandsOf(chart, language);
  const lines = linesOf(chart, language);
  const fontSize = points.length > 17 ? 12 : 15;
  const categories = points.map(({ year }) => String(year));
  const bandChart = {
    type: deck.ChartType.bar,
    data: seriesOf({ categories, series: bands }),
    options: {
      barGrouping: 'stacked',
      barGapWidthPct: 0,
      barOverlapPct: 100,
      chartColors: bands.map(({ colour }) => hex(colour)),
    },
  };
  const lineCharts = lines.map((series) => ({
    type: deck.ChartType.line,
    data: seriesOf({ categories, series: [series] }),
    options: {
      ...labelOptions(numberFormatOf(chart), fontSize),
      chartColors: [hex(series.colour)],
      lineSize: series.isOwn ? 3 : 1.75,
      lineDash: series.isDashed ? 'dash' : 'solid',
      lineDataSymbol: series.isOwn || hasLonePoint(series) ? 'circle' : 'none',
      lineDataSymbolSize: 8,
      showValue: series.isOwn === true,
      dataLabelPosition: 't',
    },
  }));
  caption(slide, captionOf(chart, language));
  // With several chart types the library takes the options as its second argument.
  slide.addChart(
    [...(bands.length > 0 ? [bandChart] : []), ...lineCharts] as PptxGenJS.IChartMulti[],
    { ...PLOT, ...axisOptions(axis), altText: chart.reading[language] } as never,
  );
  const ems = (inches: number) => (inches * POINTS_IN_INCH) / fontSize;
  const sides = labelSides(ownValues(lines), axis, { width: ems(PLOT.w - AXES.w), height: ems(PLOT.h - AXES.h) });
  return {
    data: { categories, series: [...bands, ...lines] },
    labels: [...bands, ...lines].map((series) => ownLabels(series, sides)),
    unlisted: bands.flatMap(({ isUnlisted }, at) => (isUnlisted ? at : [])),
  };
}

export function addStackChart(
  deck: PptxGenJS,
  slide: PptxGenJS.Slide,
  stack: StackSpec,
  language: Language,
): ChartFinish {
  const { title, shown, years, series, axis } = stack;
  caption(slide, `${title[language]} (${shown.label[language]})`);
  if (years.length === 1) return addBars(deck, slide, stack, language);
  const data = {
    categories: years.map(String),
    series: series.map(({ name, values }) => ({ name: name[language], values })),
  };
  slide.addChart(deck.ChartType.bar, seriesOf(data), {
    ...PLOT,
    ...axisOptions(axis),
    barGrouping: 'stacked',
    barGapWidthPct: 45,
    chartColors: series.map((_, at) => hex(seriesColour(at))),
    altText: title[language],
  });
  return { data };
}

export function addRowCharts(
  deck: PptxGenJS,
  slide: PptxGenJS.Slide,
  { caption: words, charts }: RowCharts,
): ChartFinish[] {
  const width = PLOT.w / charts.length;
  caption(slide, words);
  return charts.map(({ heading, categories, series, most, numberFormat }, at) => {
    const data = { categories, series };
    slide.addChart(deck.ChartType.bar, seriesOf(data), {
      ...PLOT,
      ...labelOptions(numberFormat ?? 'General', 16),
      ...ROW_OPTIONS,
      x: PLOT.x + at * width,
      w: width,
      barGrouping: series.length > 1 ? 'stacked' : 'clustered',
      catAxisLabelFontSize: charts.length > 1 ? 13 : 16,
      valAxisMinVal: most && 0,
      valAxisMaxVal: most,
      showValue: numberFormat !== undefined,
      showTitle: heading !== undefined,
      title: heading,
      titleFontFace: SANS,
      titleFontSize: 16,
      showLegend: series.length > 1,
      legendPos: 'b',
      legendFontSize: 14,
      chartColors: series.map(({ colour }) => hex(colour)),
      invertedColors: series.map(({ colour }) => hex(colour)),
      altText: heading ?? words,
    });
    return { data };
  });
}
