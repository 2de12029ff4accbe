import { Field, measuresOfView, watchedColumn, WATCHES, yearsBackFor, type Watch } from '@/analysis/field';
import { SOME_TOWNS_ONLY } from '@/views/compare/notices';
import { Ranking, type RankingOrder } from '@/views/compare/ranking';
import { townLines } from '@/views/compare/town-lines';
import { districtName, regionName, regionOf } from '@/analysis/districts';
import { rulebookFor, type Settings } from '@/analysis/national';
import { holdsSomeTownsOnly, sizeBandName, sizeBandOf } from '@/analysis/peers';
import { directoryOf, labelOf } from '@/analysis/towns';
import { yearRange } from '@/figures/frame';
import { fullYearsOf } from '@/figures/ledger';
import { phrase } from '@/i18n/text';
import type { Ico } from '@/statements/identity';
import { OWN_SPACE } from '@/statements/import-record';
import type { Library } from '@/storage/library';
import { defaultSpace, type Scope } from '../scope';
import { recent, rulebookIn, studyOf } from '../studies';

export interface RankingQuery extends RankingOrder {
  space: string;
  year: number;
  settings: Settings;
  /** Rank only this town and its peers. */
  around?: Scope;
}

/** What there is to choose from in a space. */
export function compareOptions(library: Library, space = defaultSpace(library)) {
  const ledger = library.ledger(space);
  const towns = directoryOf(ledger).filter(({ hasData }) => hasData);
  const distinct = <Value>(values: (Value | undefined)[]) =>
    [...new Set(values)].filter((value) => value !== undefined);
  const named = (codes: string[], nameOf: (code: string) => string) =>
    codes.map((id) => ({ id, name: nameOf(id) })).sort((a, b) => a.name.localeCompare(b.name, 'cs'));
  const districts = distinct(towns.map(({ entity }) => entity.district));
  const packYears = space === OWN_SPACE ? (library.pack?.manifest.years ?? []) : [];
  return {
    space,
    townCount: towns.length,
    years: distinct([...packYears, ...towns.flatMap(({ entity }) => fullYearsOf(entity))]).sort(),
    regions: named(distinct(districts.map(regionOf)), regionName),
    districts: named(districts, districtName),
    sizeBands: distinct(towns.map(({ label }) => sizeBandOf(label.population)))
      .filter((band) => band >= 0)
      .sort()
      .map((id) => ({ id, name: sizeBandName(id) })),
    methods: rulebookFor(ledger, {}, library.ruleSets(space)).chapters.map(({ method: { id, name } }) => ({
      id,
      name,
    })),
  };
}

async function rankingOf(library: Library, query: RankingQuery): Promise<{ field: Field; ranking: Ranking }> {
  const { space, year, settings, around, view } = query;
  const rulebook = await rulebookIn(library, space, settings);
  const yearsBack = yearsBackFor(measuresOfView(rulebook, view));
  const group = around && (await studyOf(library, around)).study.input;
  if (!group) await library.ensure(space, { years: yearRange(year - yearsBack, year) });

  const ledger = library.ledger(space);
  const members = group && [group.town, ...group.peers].map(({ ico }) => ico);
  const key = [year, yearsBack, settings, members];
  const field = recent(ledger, 'fields', key, () => {
    const wanted = members && new Set(members);
    return new Field(
      directoryOf(ledger).filter(({ entity, hasData }) => hasData && (wanted?.has(entity.ico) ?? true)),
      rulebook,
      year,
      yearsBack,
    );
  });
  return { field, ranking: recent(ledger, 'rankings', [key, query], () => new Ranking(field, query)) };
}

/** `of` is how many towns can be checked, where that is not all of them. */
function countOn(field: Field, { filter }: RankingQuery, watch: Watch): { count: number; of?: number } {
  const among = field.select({ ...filter, watch: undefined });
  const known = field.knownIn(field.column(watchedColumn(watch)), among);
  return {
    count: field.select({ ...filter, watch }).length,
    of: known < among.length && watch !== 'worsened' ? known : undefined,
  };
}

/** Of a pack, where each year of all towns has to be fetched. */
const MOST_YEARS_FETCHED = 2;
/** Of the towns. */
const FULL_ENOUGH = 0.5;

/** The share of the towns that a query ranks; little where the town in view is not among them. */
async function fullnessOf(library: Library, query: RankingQuery): Promise<number> {
  const { field, ranking: ranked } = await rankingOf(library, query);
  const { rankedBy, columns } = ranked.summary();
  const column = field.column(rankedBy);
  const known = columns.length > 0 ? field.knownIn(column, field.select({})) : 0;
  const pinned = field.indexOf(query.pinned);
  const isPinnedIn = pinned < 0 || query.filter.watch !== undefined || field.knownIn(column, [pinned]) > 0;
  return known < 2 ? 0 : (known / field.towns.length) * (isPinnedIn ? 1 : FULL_ENOUGH / 10);
}

/** The query, with the year and the view that the user has not chosen moved to where there is the most to compare. */
export async function opening(
  library: Library,
  query: RankingQuery,
  free: { year: boolean; view: boolean },
): Promise<RankingQuery> {
  let best = { query, fullness: await fullnessOf(library, query) };
  if (best.fullness >= FULL_ENOUGH) return query;
  const { years, methods } = compareOptions(library, query.space);
  const nearest = [...years].sort((a, b) => Math.abs(a - query.year) - Math.abs(b - query.year));
  const tried = free.year
    ? nearest.slice(0, library.pack && !query.around ? MOST_YEARS_FETCHED : undefined)
    : [query.year];
  for (const year of tried)
    for (const view of free.view ? methods.map(({ id }) => id) : [query.view]) {
      const asked = { ...query, year, view };
      const fullness = await fullnessOf(library, asked);
      if (fullness >= FULL_ENOUGH) return asked;
      if (fullness > best.fullness) best = { query: asked, fullness };
    }
  return best.query;
}

export async function ranking(library: Library, query: RankingQuery) {
  const { field, ranking: ranked } = await rankingOf(library, query);
  const watched =
    query.view === 'watchlist' ? WATCHES.map((watch) => ({ watch, ...countOn(field, query, watch) })) : [];
  const summary = ranked.summary();
  const isAmongFew = !query.around && holdsSomeTownsOnly(library.ledger(query.space));
  const notices = isAmongFew ? [SOME_TOWNS_ONLY, ...summary.notices] : summary.notices;
  return { ...summary, notices, watched, leaders: ranked.rows(0, 3).map(({ ico }) => ico) };
}

export const rankingRows = async (library: Library, query: RankingQuery, from: number, to: number) =>
  (await rankingOf(library, query)).ranking.rows(from, to);

export const rankingTable = async (library: Library, query: RankingQuery) =>
  (await rankingOf(library, query)).ranking.table(phrase('Srovnání {year}', 'Comparison {year}', { year: query.year }));

export async function lines(library: Library, space: string, icos: Ico[], id: string, settings: Settings) {
  await library.ensure(space, { towns: icos });
  const rulebook = await rulebookIn(library, space, settings);
  const towns = icos.flatMap((ico) => library.ledger(space).entities.get(ico) ?? []);
  return { ...townLines(towns, rulebook, rulebook.measure(id)), towns: towns.map(labelOf) };
}
