// Native charts, whose data Word opens for editing.
import { Paragraph, TextRun } from 'docx';
import { ChartRun, type ChartSeries } from 'docx/charts';
import type { Language } from '@/i18n/text';
import { COLOURS, seriesColour } from '@/theme/colours';
import type { StackSpec } from '@/views/budget/budget-view';
import type { Axis } from '@/views/charts/axis';
import type { ChartSpec } from '@/views/charts/chart-spec';
import type { Picture } from '@/views/council/slide';
import { labelSides } from '../office/label-sides';
import { rowChartsOf, type RowChart } from '../office/row-charts';
import {
  bandsOf,
  captionOf,
  linesOf,
  numberFormatOf,
  ownLabels,
  ownValues,
  hasLonePoint,
  plotted,
} from '../office/series';
import { xmlText } from '../office/xml-text';
import { hex } from '../pptx/layout';

/** Pixels, and points. */
const SIZE = { width: 640, height: 240 };
const ROWS = { each: 22, margins: 70 };
const FONT = { size: 8 };
const PLOT_EMS = { width: 55, height: 15 };

const withGaps = (values: (number | undefined)[]) => plotted(values, null);

const frameOf = (years: number[], { low, high, ticks }: Axis, name: string, description: string) =>
  ({
    type: 'column',
    stacking: 'stacked',
    categories: years.map(String),
    transformation: SIZE,
    chartArea: { border: 'none' },
    categoryAxis: { font: FONT },
    valueAxis: { minimum: low, maximum: high, interval: (ticks[1] ?? high) - low, font: FONT },
    altText: { name: xmlText(name), description: xmlText(description) },
  }) as const;

function indicatorChart(chart: ChartSpec, language: Language): ChartRun {
  const bands = bandsOf(chart, language);
  const own = linesOf(chart, language);
  const sides = labelSides(ownValues(own), chart.axis, PLOT_EMS);
  const lines = own.map((series): ChartSeries => ({
    type: 'line',
    name: series.name,
    color: hex(series.colour),
    values: withGaps(series.values),
    markers: series.isOwn || hasLonePoint(series) ? { shape: 'circle', size: 5 } : false,
    line: { width: series.isOwn ? 2 : 1, dash: series.isDashed ? 'dash' : 'solid' },
    dataLabels: series.isOwn
      ? { value: true, numberFormat: numberFormatOf(chart), font: { ...FONT, color: hex(COLOURS.ink) } }
      : false,
    pointLabels: ownLabels(series, sides)?.map((position) => (position ? { position } : false)),
  }));
  const columns = bands.map(({ name, colour, values }) => ({ name, color: hex(colour), values: withGaps(values) }));
  const frame = frameOf(
    chart.points.map(({ year }) => year),
    chart.axis,
    chart.title[language],
    chart.reading[language],
  );
  const hiddenEntries = bands.filter(({ isUnlisted }) => isUnlisted).map(({ name }) => name);
  const legend = { position: 'bottom', font: FONT, hiddenEntries } as const;
  if (columns.length === 0) return new ChartRun({ ...frame, type: 'line', stacking: 'none', series: lines, legend });
  return new ChartRun({ ...frame, gapWidth: 0, series: [...columns, ...lines], legend });
}

function stackChart({ title, years, axis, series }: StackSpec, language: Language): ChartRun {
  return new ChartRun({
    ...frameOf(years, axis, title[language], title[language]),
    gapWidth: years.length > 2 ? 45 : 300,
    series: series.map(({ name, values }, at) => ({
      name: xmlText(name[language]),
      color: hex(seriesColour(at)),
      values: withGaps(values),
    })),
    legend: { position: 'bottom', font: FONT },
  });
}

function rowChart({ heading, categories, series, most, numberFormat }: RowChart, caption: string): ChartRun {
  return new ChartRun({
    type: 'bar',
    stacking: series.length > 1 ? 'stacked' : 'none',
    title: heading === undefined ? undefined : { text: heading, font: { size: 10 } },
    categories,
    transformation: { ...SIZE, height: ROWS.margins + ROWS.each * categories.length },
    chartArea: { border: 'none' },
    gapWidth: 50,
    categoryAxis: { font: FONT, reverseOrder: true },
    valueAxis: { font: FONT, ...(most && { minimum: 0, maximum: most }) },
    series: series.map(({ name, colour, values }) => ({ name, color: hex(colour), values: withGaps(values) })),
    dataLabels: numberFormat === undefined ? undefined : { value: true, numberFormat, font: FONT },
    legend: series.length > 1 && { position: 'bottom', font: FONT },
    altText: { name: heading ?? caption, description: caption },
  });
}

function chartsOf(picture: Picture, language: Language): { caption: string; charts: ChartRun[] } {
  if (picture.kind === 'chart')
    return { caption: captionOf(picture.chart, language), charts: [indicatorChart(picture.chart, language)] };
  if (picture.kind === 'stack') {
    const { title, shown } = picture.stack;
    return { caption: `${title[language]} (${shown.label[language]})`, charts: [stackChart(picture.stack, language)] };
  }
  const { caption, charts } = rowChartsOf(picture, language);
  return { caption, charts: charts.map((chart) => rowChart(chart, caption)) };
}

export function pictureOf(picture: Picture, language: Language): Paragraph {
  const { caption, charts } = chartsOf(picture, language);
  const run = new TextRun({ text: xmlText(caption), size: 18, color: hex(COLOURS.muted) });
  return new Paragraph({
    children: [run, ...charts.flatMap((chart) => [new TextRun({ break: 1 }), chart])],
    keepLines: true,
  });
}
