import { useCallback, useState, type MouseEvent } from 'react';
import type { ChartSpec } from '@/views/charts/chart-spec';
import { chartTable } from '@/views/charts/chart-table';
import { legendOf } from '@/exports/chart-legend';
import { formatValue } from '@/i18n/format';
import { CellView } from '../grades/cell-view';
import { openExplanation } from '../explain/explain-store';
import { common } from '../words/messages';
import { DownloadsFor } from '../monitor/missing-downloads';
import { useText } from '../words/use-text';
import { ChartCard, ChartHeading } from './chart-card';
import { IndicatorPlot, marginEmsOf } from './indicator-plot';
import { geometryOf, type PlotSize } from './plot-frame';

/** The whole column of a year answers the pointer, as a dot is a small target. The table serves the keyboard. */
function Pointer({ chart, size }: { chart: ChartSpec; size: PlotSize }) {
  const t = useText();
  const [year, setYear] = useState<number>();
  const { yearAt, left, step } = geometryOf(
    size,
    chart.axis,
    chart.points.map((point) => point.year),
    marginEmsOf(chart),
  );
  const pointUnder = (event: MouseEvent) =>
    chart.points.find(
      (point) => point.cell && point.year === yearAt(event.clientX - event.currentTarget.getBoundingClientRect().left),
    );
  const index = chart.points.findIndex((point) => point.year === year);
  const point = chart.points[index];
  const explain = (event: MouseEvent) => {
    const clicked = pointUnder(event);
    if (chart.isExplained && clicked && !clicked.projected) openExplanation({ id: chart.id, year: clicked.year });
  };
  return (
    <div
      className="chart-pointer"
      style={{ cursor: chart.isExplained && point && !point.projected ? 'pointer' : undefined }}
      onMouseMove={(event) => setYear(pointUnder(event)?.year)}
      onMouseLeave={() => setYear(undefined)}
      onClick={explain}
    >
      {point?.cell && (
        <>
          <i style={{ left: left + index * step, width: step }} />
          <div
            className="chart-tip"
            style={
              index < chart.points.length / 2
                ? { left: Math.min(left + (index + 1) * step + 4, size.width - 180) }
                : { right: size.width - left - index * step + 4 }
            }
          >
            <b>
              {point.year} {point.projected && `(${t(common.projection)})`}
            </b>
            <CellView cell={point.cell} unit={chart.unit} />
            {point.peers && Number.isFinite(point.peers.median) && (
              <span className="muted">
                {t(common.peersMedian)}: {t(formatValue(point.peers.median, chart.unit))}
              </span>
            )}
          </div>
        </>
      )}
    </div>
  );
}

export function IndicatorCard({ chart }: { chart: ChartSpec }) {
  const t = useText();
  const plot = useCallback(
    (size: PlotSize, live: boolean) => (
      <>
        <IndicatorPlot chart={chart} size={size} />
        {live && <Pointer chart={chart} size={size} />}
      </>
    ),
    [chart],
  );
  const heading = { title: t(chart.title), code: chart.code, meaning: t(chart.meaning) };
  if (chart.points.every(({ at }) => at === undefined)) {
    return (
      <figure className="card chart-card chart-unknown" id={chart.id} tabIndex={-1}>
        <ChartHeading {...heading} />
        <p className="muted small">{t(chart.reading)}</p>
        <DownloadsFor result={chart.points.findLast(({ cell }) => cell)?.cell?.result} />
      </figure>
    );
  }
  return (
    <ChartCard
      {...heading}
      id={chart.id}
      unit={t(chart.shown.label)}
      reading={t(chart.reading)}
      legend={legendOf(chart)}
      source={chart.source}
      table={chartTable(chart)}
      plot={plot}
    />
  );
}
