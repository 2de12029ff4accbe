import { useCallback } from 'react';
import { gapsLegend } from '@/exports/chart-legend';
import { join } from '@/i18n/text';
import type { GapsView } from '@/views/budget/peer-budget-view';
import { footnoteOf, GAPS_UNIT } from '@/views/charts/gaps-spec';
import { useText } from '../words/use-text';
import { ChartCard } from './chart-card';
import { gapsHeight, GapsPlot } from './gaps-plot';
import type { PlotSize } from './plot-frame';

export function GapsCard({ view: { chart, whole, caveat, table } }: { view: GapsView }) {
  const t = useText();
  const plot = useCallback((size: PlotSize) => <GapsPlot gaps={chart} size={size} />, [chart]);
  return (
    <ChartCard
      title={t(chart.title)}
      unit={t(GAPS_UNIT)}
      reading={t(join([whole, caveat ?? footnoteOf(chart) ?? ''])).trim()}
      legend={gapsLegend(chart)}
      table={{ ...table, rows: table.rows.filter(({ under }) => !under) }}
      heightFor={(width, fontSize) => gapsHeight(chart, width, fontSize)}
      plot={plot}
    />
  );
}
