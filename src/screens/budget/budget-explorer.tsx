import { useCallback } from 'react';
import { yearRange } from '@/figures/frame';
import { budgetsOf, REGISTER } from '@/statements/monitor-downloads';
import { MissingDownloads } from '@/ui/monitor/missing-downloads';
import type { BudgetQuery, BudgetView } from '@/views/budget/budget-view';
import type { TableRow } from '@/views/tables/table-spec';
import { seriesLegend } from '@/exports/chart-legend';
import { isFullYear } from '@/statements/identity';
import { ChartCard } from '@/ui/charts/chart-card';
import type { PlotSize } from '@/ui/charts/plot-frame';
import { StackPlot } from '@/ui/charts/stack-plot';
import { Segmented, Select } from '@/ui/controls/fields';
import { FileButton } from '@/ui/import/file-button';
import { common } from '@/ui/words/messages';
import { periodName } from '@/ui/words/period-name';
import { numberParam, setParams, useRoute, type Params } from '@/ui/navigation/routing';
import { Answered, Empty, Notice } from '@/ui/states/states';
import { TableSection } from '@/ui/tables/table-section';
import { useTown } from '@/ui/towns/town-context';
import { useAnswer } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';

/** The first of each is the default, and stays out of the URL. */
const CHOICES = {
  side: ['expenditure', 'revenue'],
  by: ['kind', 'purpose'],
  prices: ['current', 'perHead', 'constant'],
} as const;

/** A link with any of these leads to the details. */
export const EXPLORER_PARAMS = [...Object.keys(CHOICES), 'path', 'period'];

function queryOf(params: Params): BudgetQuery {
  const chosen = <Name extends keyof typeof CHOICES>(name: Name) =>
    (CHOICES[name].find((id) => id === params[name]) ?? CHOICES[name][0]) as BudgetQuery[Name];
  return {
    side: chosen('side'),
    by: chosen('by'),
    prices: chosen('prices'),
    path: /^\d{1,2}$/.exec(params.path ?? '')?.[0] ?? '',
    period: numberParam(params.period),
  };
}

function Sections({ view, prices }: { view: BudgetView; prices: BudgetQuery['prices'] }) {
  const t = useText();
  const { town } = useTown();
  const { trail, stack, overYears, execution, period, periods, currentAndCapital, priceYear } = view;
  const plot = useCallback((size: PlotSize) => <StackPlot stack={stack} size={size} />, [stack]);
  const hasYears = stack.totals.some(Boolean);
  const canDrill = periods.length > 0 && trail.length < 3;
  const label = ({ code, label: name }: TableRow) =>
    code && canDrill ? (
      <button className="link-button" onClick={() => setParams({ path: code })}>
        {t(name)}
      </button>
    ) : undefined;
  const crumbs = trail.length > 1 && (
    <nav className="row small" aria-label={t(m.trail)}>
      {trail.slice(0, -1).map(({ path, name }) => (
        <span key={path}>
          <button className="link-button" onClick={() => setParams({ path })}>
            {t(name)}
          </button>{' '}
          ›
        </span>
      ))}
      <b>{t(stack.title)}</b>
    </nav>
  );

  return (
    <div className="stack-loose">
      {hasYears && (
        <>
          <section className="stack">
            <ChartCard
              tall
              title={t(stack.title)}
              meaning={`${t(m.consolidated)} ${prices === 'constant' ? t(m.inPrices, { year: priceYear }) : ''}`}
              unit={t(stack.shown.label)}
              legend={seriesLegend(stack.series, 'area')}
              table={overYears}
              plot={plot}
            />
          </section>
          <TableSection heading={t(m.detail)} table={overYears} town={town.name} renderLabel={label}>
            {crumbs || (canDrill && <p className="muted small">{t(m.drillHint)}</p>)}
          </TableSection>
        </>
      )}
      {!hasYears && (!execution || prices === 'perHead') && (
        <Empty title={t(m.empty)}>
          <p>{t(prices === 'perHead' && !town.population ? m.needsPopulation : m.needsStatement)}</p>
          <MissingDownloads
            downloads={prices === 'perHead' && !town.population ? [REGISTER] : budgetsOf(yearRange(town.from, town.to))}
          />
          <FileButton>{t(common.addFiles)}</FileButton>
        </Empty>
      )}
      {execution && period && (
        <TableSection
          table={execution}
          town={town.name}
          renderLabel={label}
          controls={
            periods.length > 1 ? (
              <Select
                hideLabel
                label={t(m.period)}
                value={period}
                options={periods.toReversed().map((id) => ({ id, name: periodName(id) }))}
                onChange={(id) => setParams({ period: String(id) })}
              />
            ) : (
              <b>{periodName(period)}</b>
            )
          }
        >
          {!hasYears && crumbs}
          {!isFullYear(period) && <Notice>{t(m.partYear, { period: periodName(period) })}</Notice>}
        </TableSection>
      )}
      {currentAndCapital.rows.some(({ cells }) => cells.some(Boolean)) && (
        <TableSection table={currentAndCapital} town={town.name} />
      )}
    </div>
  );
}

export function BudgetExplorer() {
  const t = useText();
  const { scope } = useTown();
  const query = queryOf(useRoute().params);
  const answer = useAnswer(['budget', scope, query], (api) => api.town.budget(scope, query));
  return (
    <div className="stack">
      <h2>{t(m.explorer)}</h2>
      <div className="row">
        {(['side', 'by', 'prices'] as const).map((name) => (
          <Segmented<string>
            key={name}
            label={t(m[name])}
            value={query[name]}
            options={CHOICES[name].map((id) => ({ id, name: t(m[id]) }))}
            onChange={(id) =>
              setParams({
                [name]: id === CHOICES[name][0] ? undefined : id,
                ...(name !== 'prices' && { path: undefined }),
              })
            }
          />
        ))}
      </div>
      <Answered query={answer}>{(view) => <Sections view={view} prices={query.prices} />}</Answered>
    </div>
  );
}
