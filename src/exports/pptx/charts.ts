import type PptxGenJS from 'pptxgenjs';
import type { StackSpec } from '@/analysis/budget/budget-view';
import type { Axis } from '@/analysis/charts/axis';
import type { ChartSpec } from '@/analysis/charts/chart-spec';
import { text, type Language } from '@/i18n/text';
import { COLOURS, SERIES_COLOURS, TONES } from '@/theme/colours';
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

/** The town's line with its true values, the peers' median, and each limit as a line in its grade's colour. */
export function addIndicatorChart(deck: PptxGenJS, slide: PptxGenJS.Slide, chart: ChartSpec, language: Language): void {
  const { points, shown, axis, bands } = chart;
  const labels = points.map(({ year }) => String(year));
  const series = (name: string, values: (number | undefined)[]) => ({
    name: withoutControls(name),
    labels,
    values: withGaps(values),
  });
  const own = points.map(({ cell, beyond }) =>
    cell?.result.kind === 'value' && !beyond ? cell.result.value * shown.factor : undefined,
  );
  const lastActual = points.findLastIndex((point) => !point.projected);

  const lines = [
    {
      data: series(
        chart.town,
        own.map((value, index) => (index <= lastActual ? value : undefined)),
      ),
      colour: COLOURS.accent as string,
      size: 3.5,
      dashed: false,
      labelled: true,
    },
  ];
  const add = (
    name: string,
    values: (number | undefined)[],
    colour: string,
    options: Partial<(typeof lines)[number]> = {},
  ) =>
    values.some((value) => value !== undefined) &&
    lines.push({ data: series(name, values), colour, size: 1.75, dashed: false, labelled: false, ...options });
  if (lastActual < points.length - 1)
    add(
      text('výhled', 'projection')[language],
      own.map((value, index) => (index >= lastActual ? value : undefined)),
      COLOURS.accent,
      { size: 2.5, dashed: true, labelled: true },
    );
  add(
    text('medián srovnávaných obcí', 'peers’ median')[language],
    points.map(({ peersAt }) => peersAt?.median),
    COLOURS.peers,
  );
  const ends =
    chart.limits.length > 2 && bands.length > 2 ? [chart.limits[0], chart.limits.at(-1)] : chart.limits.slice(0, 1);
  for (const limit of ends) {
    if (!limit) continue;
    const edgeIn = (year: number) => {
      const band = bands.find(
        ({ symbol, fromYear, toYear }) => symbol === limit.grade.symbol && fromYear <= year && year <= toYear,
      );
      return band && (band.low === axis.low ? band.high : band.low);
    };
    add(
      `${limit.grade.symbol}: ${limit.range[language]}`,
      points.map(({ year }) => edgeIn(year)),
      TONES[limit.grade.tone].solid,
      { dashed: true },
    );
  }

  const offAxis = points.filter(({ beyond }) => beyond).map(({ year, label }) => `${year}: ${label?.[language]}`);
  caption(
    slide,
    `${chart.title[language]} (${shown.label[language]})${offAxis.length ? ` · ${text('mimo osu', 'off the axis')[language]} ${offAxis.slice(0, 5).join('; ')}${offAxis.length > 5 ? ' …' : ''}` : ''}`,
  );
  const groups = lines.map(({ data, colour, size, dashed, labelled }) => ({
    type: deck.ChartType.line,
    data: [data],
    options: {
      chartColors: [hex(colour)],
      lineSize: size,
      lineDash: dashed ? 'dash' : 'solid',
      lineDataSymbol: labelled ? 'circle' : points.length === 1 ? 'dash' : 'none',
      lineDataSymbolSize: points.length === 1 && !labelled ? 40 : 8,
      showValue: labelled,
      dataLabelPosition: 't',
      dataLabelFontSize: points.length > 17 ? 12 : 15,
      dataLabelFontFace: SANS,
      dataLabelColor: INK,
      dataLabelFormatCode: axis.high > 150 || shown.decimals === 0 ? '#,##0' : '0.0',
    },
  }));
  // With several chart types the library takes the options as its second argument.
  slide.addChart(
    groups as PptxGenJS.IChartMulti[],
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
  const data = series.map(({ name, values }) => ({
    name: withoutControls(name[language]),
    labels: years.map(String),
    values: withGaps(values),
  }));
  slide.addChart(deck.ChartType.bar, data, {
    ...PLOT,
    ...axisOptions(axis),
    barGrouping: years.length > 1 ? 'stacked' : 'clustered',
    barGapWidthPct: 45,
    showValue: years.length === 1,
    dataLabelFontSize: 16,
    dataLabelFormatCode: '0.0',
    chartColors: SERIES_COLOURS.map(hex),
    altText: title[language],
  });
}
