import type { BarsSpec } from '@/views/charts/bars-spec';
import type { ChartSpec } from '@/views/charts/chart-spec';
import { join, text, type Text } from '@/i18n/text';
import type { Grade } from '@/methods/grades';
import { COLOURS, seriesColour, TONES } from '@/theme/colours';
import type { GapsSpec } from '@/views/charts/gaps-spec';

export interface LegendItem {
  mark: 'line' | 'dashed' | 'area' | 'dot';
  colour: string;
  label: Text;
}

const PEERS_MEDIAN: LegendItem = {
  mark: 'line',
  colour: COLOURS.peers,
  label: text('medián srovnávaných obcí', 'peers’ median'),
};
const PEERS_HALF: LegendItem = {
  mark: 'area',
  colour: COLOURS.peersWash,
  label: text('jejich prostřední polovina', 'their middle half'),
};

/** A sign such as + would read as part of the range, so only letters stand for their grades. */
export const rangeLabel = ({ symbol, name }: Grade, range: Text): Text =>
  join([/^[A-Z]/.test(symbol) ? symbol : name, range], ': ');

export function legendOf({ town, points, limits }: ChartSpec): LegendItem[] {
  const items: (LegendItem | false)[] = [
    { mark: 'line', colour: COLOURS.accent, label: text(town, town) },
    points.some((point) => point.projected) && {
      mark: 'dashed',
      colour: COLOURS.accent,
      label: text('výhled', 'projection'),
    },
    points.some((point) => point.rangeAt) && {
      mark: 'area',
      colour: COLOURS.uncertainty,
      label: text('80% rozpětí výhledu', 'the outlook’s 80% range'),
    },
    points.some((point) => point.peersAt) && PEERS_MEDIAN,
    points.some((point) => point.peersAt) && PEERS_HALF,
    ...limits.map(({ grade, range }): LegendItem => ({
      mark: 'area',
      colour: TONES[grade.tone].wash,
      label: rangeLabel(grade, range),
    })),
  ];
  return items.filter((item) => item !== false);
}

export const seriesLegend = (series: { name: Text }[], mark: LegendItem['mark']): LegendItem[] =>
  series.map(({ name }, index) => ({ mark, colour: seriesColour(index), label: name }));

/** Only the series that some bar has. */
export const barsLegend = ({ series, panels }: BarsSpec): LegendItem[] =>
  seriesLegend(
    series.map((name) => ({ name })),
    'area',
  ).filter((_, at) => panels.some(({ bars }) => bars.some(({ values }) => values[at])));

export const gapsLegend = ({ town }: GapsSpec): LegendItem[] => [
  { mark: 'dot', colour: COLOURS.accent, label: text(town, town) },
  PEERS_MEDIAN,
  PEERS_HALF,
];
