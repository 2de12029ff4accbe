import { legendOf, seriesLegend } from '@/exports/chart-legend';
import { IndicatorPlot } from '@/ui/charts/indicator-plot';
import { Legend } from '@/ui/charts/legend';
import type { PlotSize } from '@/ui/charts/plot-frame';
import { StackPlot } from '@/ui/charts/stack-plot';
import { useText } from '@/ui/use-text';
import type { Picture } from '@/views/council/slide';

/** A chart at a fixed size, for a slide or for paper. */
export function StillChart({ body, size, titled }: { body: Picture; size: PlotSize; titled?: boolean }) {
  const t = useText();
  const { title, shown } = body.kind === 'chart' ? body.chart : body.stack;
  return (
    <div className="still-chart">
      <p className="muted">{titled ? `${t(title)} (${t(shown.label)})` : t(shown.label)}</p>
      <div role="img" aria-label={`${t(title)}. ${body.kind === 'chart' ? t(body.chart.reading) : ''}`}>
        {body.kind === 'chart' ? (
          <IndicatorPlot chart={body.chart} size={size} />
        ) : (
          <StackPlot stack={body.stack} size={size} />
        )}
      </div>
      <Legend items={body.kind === 'chart' ? legendOf(body.chart) : seriesLegend(body.stack.series, 'area')} />
    </div>
  );
}
