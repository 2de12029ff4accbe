import { useCallback } from 'react';
import type { RankingSummary } from '@/views/compare/ranking';
import { numberCell } from '@/views/tables/table-spec';
import { seriesLegend } from '@/exports/chart-legend';
import { fill } from '@/i18n/text';
import type { Ico } from '@/statements/identity';
import { SERIES_COLOURS } from '@/theme/colours';
import { ChartCard } from '@/ui/charts/chart-card';
import { LinesPlot } from '@/ui/charts/lines-plot';
import type { PlotSize } from '@/ui/charts/plot-frame';
import { Select } from '@/ui/controls/fields';
import { numberParam, setParams, useRoute } from '@/ui/navigation/routing';
import { TownChips } from '@/ui/towns/town-chips';
import { TownSearch } from '@/ui/towns/town-search';
import { useAnswer } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import type { RankingQuery } from '@/worker/handlers/compare';
import { DistributionPlot } from './distribution-plot';
import { m } from './messages';

export function Distribution({
  summary: { distribution: bars, columns, rankedBy, pinned },
}: {
  summary: RankingSummary;
}) {
  const t = useText();
  const plot = useCallback((size: PlotSize) => <DistributionPlot bars={bars} size={size} />, [bars]);
  const title = fill(m.distribution, { name: columns.find(({ id }) => id === rankedBy)?.name ?? '' });
  const table = {
    title,
    corner: m.barFrom,
    columns: [{ label: m.barCount }],
    rows: bars.map(({ label, count }) => ({ label, cells: [numberCell(count)] })),
  };
  if (bars.every(({ count }) => count === 0)) return null;
  return (
    <ChartCard
      afterTable
      title={t(title)}
      unit={t(m.barCount)}
      reading={pinned && bars.some(({ holdsPinned }) => holdsPinned) ? t(m.marked, { town: pinned.name }) : undefined}
      legend={[]}
      table={table}
      plot={plot}
    />
  );
}

export function TownsTogether({
  summary,
  query: { space, settings, pinned },
}: {
  summary: RankingSummary & { leaders: Ico[] };
  query: RankingQuery;
}) {
  const t = useText();
  const { params } = useRoute();
  const measures = summary.columns.filter(({ year, unit }) => year !== undefined && unit !== 'choice');
  const measure =
    measures.find(({ id }) => id === params.chart) ??
    measures.find(({ id, gradeOnly }) => id === summary.rankedBy && !gradeOnly) ??
    measures.find(({ gradeOnly }) => !gradeOnly) ??
    measures[0];
  const icos = [
    ...new Set(
      params.towns?.split('.').flatMap((ico) => numberParam(ico) ?? []) ?? [pinned ?? [], summary.leaders].flat(),
    ),
  ].slice(-SERIES_COLOURS.length);
  const setTowns = (towns: Ico[]) => setParams({ towns: towns.join('.') || '.' });
  const { data: lines } = useAnswer(
    ['lines', space, icos, measure?.id, settings],
    (api) => api.compare.lines(space, icos, measure?.id ?? '', settings),
    measure !== undefined,
  );
  const plot = useCallback((size: PlotSize) => lines && <LinesPlot lines={lines} size={size} />, [lines]);
  if (!measure) return null;
  return (
    <section className="stack">
      <h2>{t(m.together)}</h2>
      <div className="field-grid compare-pickers">
        <Select
          label={t(m.indicator)}
          value={measure.id}
          options={measures.map(({ id, name }) => ({ id, name: t(name) }))}
          onChange={(chart) => setParams({ chart })}
        />
        <TownSearch label={t(m.addTown)} within={space} onPick={({ ico }) => setTowns([...icos, ico])} />
      </div>
      <TownChips towns={lines?.towns ?? []} onRemove={(ico) => setTowns(icos.filter((each) => each !== ico))} />
      {lines && lines.years.length > 0 && (
        <ChartCard
          afterTable
          tall
          title={t(lines.title)}
          unit={t(lines.shown.label)}
          reading={lines.series.some(({ beyond }) => beyond.includes(true)) ? t(m.offAxis) : undefined}
          legend={seriesLegend(lines.series, 'line')}
          source={lines.source}
          table={lines.table}
          space={space}
          plot={plot}
        />
      )}
    </section>
  );
}
