import type { ReactNode } from 'react';
import { barsLegend, gapsLegend, legendOf, seriesLegend, type LegendItem } from '@/exports/chart-legend';
import type { Text } from '@/i18n/text';
import { BarsPlot } from '@/ui/charts/bars-plot';
import { GapsPlot } from '@/ui/charts/gaps-plot';
import { IndicatorPlot } from '@/ui/charts/indicator-plot';
import { Legend } from '@/ui/charts/legend';
import type { PlotSize } from '@/ui/charts/plot-frame';
import { StackPlot } from '@/ui/charts/stack-plot';
import { useText } from '@/ui/words/use-text';
import { GAPS_UNIT } from '@/views/charts/gaps-spec';
import type { Picture } from '@/views/council/slide';

interface Drawn {
  title: Text;
  unit: Text;
  legend: LegendItem[];
  plot: ReactNode;
}

function drawn(picture: Picture, size: PlotSize): Drawn {
  switch (picture.kind) {
    case 'chart': {
      const { chart } = picture;
      return {
        title: chart.title,
        unit: chart.shown.label,
        legend: legendOf(chart),
        plot: <IndicatorPlot chart={chart} size={size} />,
      };
    }
    case 'stack': {
      const { stack } = picture;
      return {
        title: stack.title,
        unit: stack.shown.label,
        legend: seriesLegend(stack.series, 'area'),
        plot: <StackPlot stack={stack} size={size} />,
      };
    }
    case 'bars': {
      const { bars } = picture;
      return {
        title: bars.title,
        unit: bars.unit,
        legend: barsLegend(bars),
        plot: <BarsPlot bars={bars} size={size} />,
      };
    }
    case 'gaps': {
      const { gaps } = picture;
      return {
        title: gaps.title,
        unit: GAPS_UNIT,
        legend: gapsLegend(gaps),
        plot: <GapsPlot gaps={gaps} size={size} />,
      };
    }
  }
}

/** A chart at a fixed size, for a slide or for paper. */
export function StillChart({ body, size }: { body: Picture; size: PlotSize }) {
  const t = useText();
  const { title, unit, legend, plot } = drawn(body, size);
  return (
    <div className="still-chart">
      <p className="muted">{body.kind === 'gaps' ? t(title) : `${t(title)} (${t(unit)})`}</p>
      <div role="img" aria-label={`${t(title)}. ${body.kind === 'chart' ? t(body.chart.reading) : ''}`}>
        {plot}
      </div>
      <Legend items={legend} />
    </div>
  );
}
