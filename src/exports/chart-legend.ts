import type { ChartSpec } from '@/analysis/charts/chart-spec';
import { phrase, text, type Text } from '@/i18n/text';
import { COLOURS, seriesColour, TONES } from '@/theme/colours';

export interface LegendItem {
  mark: 'line' | 'dashed' | 'area';
  colour: string;
  label: Text;
}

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
      label: text('obvyklá chyba výhledu', 'usual error of the projection'),
    },
    points.some((point) => point.peersAt) && {
      mark: 'line',
      colour: COLOURS.peers,
      label: text('medián srovnávaných obcí', 'peers’ median'),
    },
    points.some((point) => point.peersAt) && {
      mark: 'area',
      colour: COLOURS.peersWash,
      label: text('jejich prostřední polovina', 'their middle half'),
    },
    ...limits.map(({ grade, range }): LegendItem => ({
      mark: 'area',
      colour: TONES[grade.tone].wash,
      label: phrase('{symbol}: {range}', '{symbol}: {range}', { symbol: grade.symbol, range }),
    })),
  ];
  return items.filter((item) => item !== false);
}

export const seriesLegend = (series: { name: Text }[], mark: LegendItem['mark']): LegendItem[] =>
  series.map(({ name }, index) => ({ mark, colour: seriesColour(index), label: name }));
