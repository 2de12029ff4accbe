import { describe, expect, test } from 'vitest';
import { apiOf, libraryOf } from '../support/library';
import { always, M, tableOf, townApi } from '../support/ordinary-town';
import { plain } from '../support/printed';

const SCOPE = { ico: 1, settings: {} };
const QUERY = { space: 'own', year: 2020, settings: {}, view: 'stability', filter: {}, pinned: 1, around: SCOPE };
const FREE = { year: true, view: true };
const noticesOf = ({ notices }) => plain(notices.map(({ en }) => en).join(' '));
const withTotals = (at, year = 2020) => ({
  [year]: { population: 500, totalRevenue: 10 * M, totalExpenditure: (at + 1) * M },
});
const many = (make) => Array.from({ length: 20 }, (_, at) => make(at));

describe('a town with whole statements among peers with totals alone', () => {
  test('is ranked on what they all have, and told what to add for the rest', async () => {
    const summary = await (
      await townApi(
        always({}),
        many((at) => withTotals(at)),
      )
    ).compare.ranking(QUERY);
    expect(summary).toMatchObject({ columns: [{ id: 'stability.RS' }], rankedCount: 21, pinned: { rank: 10 } });
    expect(noticesOf(summary)).toMatch(
      /not compared: financial stability, .* and 7 more\. For the other towns, add: .*balance sheet for 2020/,
    );
  });

  test('is not ranked on what two of them have, unless asked', async () => {
    const api = await townApi(always({}), [always({}), ...many((at) => withTotals(at))]);
    const asked = await api.compare.ranking({ ...QUERY, sortBy: 'stability.verdict' });
    expect((await api.compare.ranking(QUERY)).rankedBy).toBe('stability.RS');
    expect([asked.distribution, noticesOf(asked)]).toEqual([
      [],
      expect.stringMatching(/Financial stability is known for only 2 of 22 towns/),
    ]);
  });

  test('has no rank and no rows under a method that only it can be graded by', async () => {
    const api = await townApi(
      always({}),
      many((at) => withTotals(at)),
    );
    const query = { ...QUERY, view: 'monitoring' };
    expect(await api.compare.ranking(query)).toMatchObject({
      columns: [],
      count: 0,
      distribution: [],
      pinned: { rank: undefined },
    });
    expect((await api.compare.opening(query, { year: true, view: false })).view).toBe('monitoring');
  });

  test('is not told that no town is in trouble where none can be checked', async () => {
    const api = await townApi(
      always({}),
      many((at) => withTotals(at)),
    );
    const { watched } = await api.compare.ranking({ ...QUERY, view: 'watchlist', filter: { watch: 'debtRule' } });
    expect(watched[1]).toEqual({ watch: 'debtRule', count: 0, of: 1 });
  });
});

test('Compare opens on the year and the method that the peers have, unless the user chose them', async () => {
  const earlier = await townApi(
    always({}),
    many((at) => withTotals(at, 2018)),
  );
  const perHead = await townApi(
    always({}),
    many((at) => ({ 2020: { population: 500, capitalExpenditure: at * M } })),
  );
  expect([
    (await earlier.compare.opening(QUERY, FREE)).year,
    (await perHead.compare.opening(QUERY, FREE)).view,
  ]).toEqual([2018, 'scoring']);
  const kept = await earlier.compare.opening(QUERY, { year: false, view: true });
  expect([kept.year, noticesOf(await earlier.compare.ranking(kept))]).toEqual([
    2020,
    'No other town has figures for this year.',
  ]);
});

test('it does not stay on a year that one peer has, or that the town itself lacks', async () => {
  const earlier = many((at) => withTotals(at, 2019));
  const withOne = await townApi(always({}), [always({}), ...earlier]);
  const lacking = await townApi(
    { ...always({}, 2019), 2020: { population: 500 } },
    many((at) => ({ ...withTotals(at), ...withTotals(at, 2019) })),
  );
  expect([
    (await withOne.compare.opening(QUERY, FREE)).year,
    (await lacking.compare.opening(QUERY, FREE)).year,
  ]).toEqual([2019, 2019]);
  expect(noticesOf(await withOne.compare.ranking(QUERY))).toMatch(/^20 of 22 towns have no figures for this year/);
});

test('towns with nothing in the table are left out of it, and one found by a search has no rank', async () => {
  const api = await townApi(always({}), [always({}), ...many(() => ({ 2020: { population: 500 } }))]);
  const all = { ...QUERY, around: undefined };
  expect((await api.compare.ranking(all)).count).toBe(2);
  expect(await api.compare.rankingRows({ ...all, filter: { search: '00000001' } }, 0, 9)).toMatchObject([
    { ico: 1, rank: undefined },
  ]);
});

test('the Data screen lists the towns that the user worked on, filed or opened, and no others', async () => {
  const country = tableOf(Array.from({ length: 40 }, (_, at) => withTotals(at % 9)));
  const listed = async ({ holdings }, ...args) => (await holdings.coverage(...args)).towns.map(({ ico }) => ico);
  expect(await listed(apiOf(await libraryOf({ country })), '')).toEqual([]);
  const api = apiOf(await libraryOf({ country, own: 'ico,year,debt\n33,2020,5' }));
  await api.notes.typeFigures('own', 21, 2020, { debt: 1 });
  expect(await listed(api, '', undefined, 7, [38, 999])).toEqual([7, 21, 33, 38]);
  expect((await listed(api, 'obec 4'))[0]).toBe(4);
});
