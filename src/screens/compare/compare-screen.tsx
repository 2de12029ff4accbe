import { useContext, useState } from 'react';
import type { Watch } from '@/analysis/field';
import { formatNumber } from '@/i18n/format';
import { countTowns, join, lowerFirst, outOf, type Text } from '@/i18n/text';
import { OWN_SPACE } from '@/statements/import-record';
import { Segmented, Select, TextField, yearOptions, type Option } from '@/ui/controls/fields';
import { FileButton } from '@/ui/import/file-button';
import { common } from '@/ui/words/messages';
import { GetFiles } from '@/ui/monitor/get-files';
import { MissingDownloads } from '@/ui/monitor/missing-downloads';
import { useSettings } from '@/ui/keeping/preferences';
import { numberParam, setParams, useRoute } from '@/ui/navigation/routing';
import { Answered, Empty, Notice } from '@/ui/states/states';
import { CsvButton } from '@/ui/tables/table-section';
import { TownContext } from '@/ui/towns/town-context';
import { SpaceTag } from '@/ui/towns/space-tag';
import { useAnswer, useApi } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import type { Api } from '@/worker/api';
import type { RankingQuery } from '@/worker/handlers/compare';
import { Distribution, TownsTogether } from './compare-charts';
import { m, WATCH_NAMES } from './messages';
import { isRanked, RankingTable } from './ranking-table';
import './compare.css';

type Options = Awaited<ReturnType<Api['compare']['compareOptions']>>;

const MANY_TOWNS = 12;

/** None in trouble is not the same as none that can be checked. */
function countInWords(count: number, of: number | undefined): Text {
  if (of === undefined) return formatNumber(count);
  return of === 0 ? common.unknown : join([formatNumber(count), outOf(of)]);
}

function Filters({ options, search, onSearch }: { options: Options; search: string; onSearch(search: string): void }) {
  const t = useText();
  const { params } = useRoute();
  const select = (name: 'region' | 'district' | 'size', choices: Option<string>[], resets = {}) =>
    choices.length > 1 && (
      <Select
        label={t(m[name])}
        value={params[name] ?? ''}
        options={[{ id: '', name: t(m.any) }, ...choices]}
        onChange={(id) => setParams({ [name]: id, ...resets })}
      />
    );
  return (
    <div className="field-grid compare-filters">
      <TextField label={t(m.filter)} type="search" value={search} onChange={onSearch} />
      {select('region', options.regions, { district: undefined })}
      {select(
        'district',
        options.districts.filter(({ id }) => id.startsWith(params.region ?? '')),
      )}
      {select(
        'size',
        options.sizeBands.map(({ id, name }) => ({ id: String(id), name: t(name) })),
      )}
    </div>
  );
}

function Comparison({ options }: { options: Options }) {
  const t = useText();
  const api = useApi();
  const settings = useSettings();
  const inView = useContext(TownContext);
  const { params } = useRoute();
  const [search, setSearch] = useState('');
  const { space, years, townCount, methods } = options;
  const views = [
    ...methods.map(({ id, name }) => ({ id, name: t(name) })),
    { id: 'verdicts', name: t(m.verdicts) },
    { id: 'watchlist', name: t(m.watchlist) },
  ];
  const view = views.find(({ id }) => id === params.view)?.id ?? 'stability';
  const canNarrow = inView !== undefined && inView.town.peers.count < townCount - 1;
  const field = canNarrow && (params.field ?? (view === 'watchlist' ? 'all' : 'peers')) === 'peers' ? 'peers' : 'all';
  const isFiltered = field === 'all' && townCount > MANY_TOWNS;
  const watch =
    view === 'watchlist'
      ? ((Object.keys(WATCH_NAMES).find((id) => id === params.watch) ?? 'atRisk') as Watch)
      : undefined;

  const query: RankingQuery = {
    space,
    settings,
    view,
    year:
      [numberParam(params.year), inView?.town.latest].find((year) => year !== undefined && years.includes(year)) ??
      years.at(-1) ??
      0,
    sortBy: params.sort,
    reversed: params.reverse === undefined ? undefined : params.reverse === '1',
    filter: {
      watch,
      ...(isFiltered && {
        search,
        region: params.region,
        district: params.district,
        sizeBand: numberParam(params.size),
      }),
    },
    pinned: inView?.town.ico,
    around: field === 'peers' ? inView?.scope : undefined,
  };
  // Rows must be of the same question as the columns above them, so the answer carries its question.
  const free = { year: params.year === undefined, view: params.view === undefined };
  const answer = useAnswer(['ranking', query, free], async () => {
    const asked = await api.compare.opening(query, free);
    return { asked, summary: await api.compare.ranking(asked) };
  });
  const shown = answer.isPlaceholderData && !(free.year && free.view) ? query : (answer.data?.asked ?? query);
  const isMoved = !answer.isPlaceholderData && shown.year !== query.year;
  const unsorted = { sort: undefined, reverse: undefined };

  return (
    <div className="stack">
      <div className="row row-end">
        <Select
          label={t(m.view)}
          value={shown.view}
          options={views}
          onChange={(id) => setParams({ view: id, ...unsorted })}
        />
        <Select
          label={t(common.year)}
          value={shown.year}
          options={yearOptions(years.toReversed())}
          onChange={(year) => setParams({ year: String(year), view: shown.view })}
        />
        {canNarrow && (
          <Segmented
            label={t(m.field)}
            value={field}
            options={[
              { id: 'peers', name: t(m.peers) },
              { id: 'all', name: t(m.all, { count: formatNumber(townCount) }) },
            ]}
            onChange={(id) => setParams({ field: id })}
          />
        )}
      </div>
      {isFiltered && <Filters options={options} search={search} onSearch={setSearch} />}
      <Answered query={answer}>
        {({ asked, summary }) =>
          summary.columns.length === 0 ? (
            <Empty title={t(m.nothingKnown, { year: asked.year })}>
              <p>{t(join(summary.notices))}</p>
              <MissingDownloads downloads={summary.downloads} space={options.space} />
              <FileButton>{t(common.addFiles)}</FileButton>
            </Empty>
          ) : (
            <div className="stack-loose" aria-busy={answer.isPlaceholderData}>
              <section className="stack">
                <h2 className="visually-hidden">{t(common.table)}</h2>
                {watch && summary.watched.length > 0 && (
                  <div>
                    <Segmented
                      label={t(m.watchlist)}
                      value={watch}
                      options={summary.watched.map(({ watch: id, count, of }) => ({
                        id,
                        name: `${t(WATCH_NAMES[id])} (${t(countInWords(count, of))})`,
                      }))}
                      onChange={(id) => setParams({ watch: id, ...unsorted })}
                    />
                  </div>
                )}
                {isMoved && <Notice>{t(m.moved, { wanted: query.year, year: asked.year })}</Notice>}
                {summary.notices.length > 0 && (
                  <Notice>
                    <p>{t(join(summary.notices))}</p>
                    <MissingDownloads downloads={summary.downloads} space={options.space} />
                  </Notice>
                )}
                <div className="row row-apart">
                  <p className="muted small" role="status">
                    {summary.count === 0
                      ? t(m.none)
                      : t(isRanked(asked) && summary.rankedCount > 1 ? m.shown : m.listed, {
                          towns: countTowns(summary.count),
                          name: lowerFirst(summary.columns.find(({ id }) => id === summary.rankedBy)?.name ?? m.rank),
                        })}{' '}
                    <SpaceTag many space={space} />
                  </p>
                  {summary.count > 0 && (
                    <CsvButton title={`${t(m.title)} ${asked.year}`} table={() => api.compare.rankingTable(asked)} />
                  )}
                </div>
                {summary.count > 0 && (
                  <RankingTable
                    key={JSON.stringify([asked.view, asked.filter, !asked.around])}
                    query={asked}
                    summary={summary}
                    linkSpace={params.in ?? (space === OWN_SPACE ? undefined : space)}
                  />
                )}
                <Distribution summary={summary} />
              </section>
              {summary.count > 0 && <TownsTogether summary={summary} query={asked} />}
            </div>
          )
        }
      </Answered>
    </div>
  );
}

export default function CompareScreen() {
  const t = useText();
  const inView = useContext(TownContext);
  const { params } = useRoute();
  const space = inView?.town.space ?? params.in;
  return (
    <div className="stack">
      {!inView && <h1>{t(m.title)}</h1>}
      <Answered query={useAnswer(['compareOptions', space], (api) => api.compare.compareOptions(space))}>
        {(options) =>
          options.townCount > 1 && options.years.length > 0 ? (
            <Comparison options={options} />
          ) : (
            <Empty title={t(m.empty)}>
              <p>{t(m.emptyHelp)}</p>
              <GetFiles />
            </Empty>
          )
        }
      </Answered>
    </div>
  );
}
