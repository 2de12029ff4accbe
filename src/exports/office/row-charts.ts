// Pictures of rows as the horizontal bar charts that PowerPoint and Word have.
import { sumOf } from '@/analysis/statistics';
import { formatNumber } from '@/i18n/format';
import { join, phrase, type Language } from '@/i18n/text';
import { GAP_COLOURS, seriesColour } from '@/theme/colours';
import type { BarsSpec } from '@/views/charts/bars-spec';
import { shownUnit } from '@/views/charts/chart-spec';
import { markedName, type GapRow, type GapsSpec } from '@/views/charts/gaps-spec';
import type { RowPicture } from '@/views/council/slide';

export interface RowChart {
  heading?: string;
  /** The top one first. */
  categories: string[];
  /** Stacked. */
  series: { name: string; colour: string; values: number[] }[];
  /** For charts that stand side by side, and share a scale. */
  most?: number;
  /** Where the categories do not carry their values. */
  numberFormat?: string;
}

export interface RowCharts {
  caption: string;
  charts: RowChart[];
}

function ofBars({ title, unit, series, panels }: BarsSpec, language: Language): RowCharts {
  const most = Math.max(...panels.flatMap(({ bars }) => bars.map(({ values }) => sumOf(values))));
  const charts = panels.map(({ heading, bars }) => ({
    heading: heading[language],
    categories: bars.map(({ name, label }) => join([name, label], ': ')[language]),
    series: series
      .map((name, at) => ({
        name: name[language],
        colour: seriesColour(at),
        values: bars.map(({ values }) => values[at] ?? 0),
      }))
      .filter(({ values }) => values.some(Boolean)),
    most,
  }));
  return { caption: `${title[language]} (${unit[language]})`, charts };
}

const categoryOf = (row: GapRow) =>
  phrase('{name} ({own} / {median})', '{name} ({own} / {median})', {
    name: markedName(row),
    own: formatNumber(row.own),
    median: formatNumber(row.median),
  });

function ofGaps({ title, rows }: GapsSpec, language: Language): RowCharts {
  const shown = shownUnit('czk', Math.max(0, ...rows.map(({ difference }) => Math.abs(difference))));
  const caption = phrase(
    '{title}: rozdíl za rok v {unit} (v závorce Kč na obyvatele, obec / medián)',
    '{title}: the gap a year in {unit} (in brackets Kč per head, the town / the median)',
    { title, unit: shown.label },
  );
  const values = rows.map(({ difference }) => difference * shown.factor);
  const chart = {
    categories: rows.map((row) => categoryOf(row)[language]),
    series: [{ name: title[language], colour: GAP_COLOURS.more, values }],
    numberFormat: shown.decimals > 0 ? '+#,##0.0;-#,##0.0;0' : '+#,##0;-#,##0;0',
  };
  return { caption: caption[language], charts: [chart] };
}

export const rowChartsOf = (picture: RowPicture, language: Language): RowCharts =>
  picture.kind === 'bars' ? ofBars(picture.bars, language) : ofGaps(picture.gaps, language);
