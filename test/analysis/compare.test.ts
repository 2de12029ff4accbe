import { beforeAll, expect, test } from 'vitest';
import { axisFor } from '@/views/charts/axis';
import { apiOf, libraryOf } from '../support/library';

let api;
const query = {
  space: 'own',
  year: 2020,
  settings: {},
  view: 'stability',
  filter: {},
  sortBy: 'stability.DSC',
  pinned: 50,
};

// Town n has 100 × n residents and a debt of n per cent of revenue; town 100's is unknown.
beforeAll(async () => {
  const rows = Array.from({ length: 100 }, (_, index) => index + 1).flatMap((n) =>
    [2017, 2018, 2019, 2020].map((year) => `${n},T${n},${year},${100 * n},${n === 100 ? '' : n},100`),
  );
  api = apiOf(await libraryOf({ table: ['ico,town,year,population,debt,totalRevenue', ...rows].join('\n') }));
});

const lastPoint = async (scope) =>
  (await api.town.method({ settings: {}, ...scope }, 'stability')).groups[1].charts[3].points.at(-1);

test('default peers are the thirty nearest in population', async () => {
  expect((await lastPoint({ ico: 1 })).peers).toEqual({
    count: 30,
    low: expect.closeTo(0.0925),
    median: expect.closeTo(0.165),
    high: expect.closeTo(0.2375),
  });
});

test('a size band gives the percentile, and too small a group gives no band', async () => {
  const { notes } = await api.town.explanation({ ico: 13, peers: 'size', settings: {} }, 'stability.DSC', 2020);
  expect(notes[0].en).toMatch(/^Percentile 33: 33% of the 9 peers/);
  await api.notes.saveGroup('own', 'few', { name: 'Few', towns: [1, 2, 3] });
  expect((await lastPoint({ ico: 1, peers: 'group-few' })).peers).toBeUndefined();
});

test('a ranking puts the best first and the unknown last, either way round', async () => {
  const ends = async (reversed) => {
    const rows = await api.compare.rankingRows({ ...query, reversed }, 0, 100);
    return [rows[0], rows[99]].map(({ ico, rank }) => [ico, rank]);
  };
  expect([await ends(false), await ends(true)]).toEqual([
    [
      [1, 1],
      [100, undefined],
    ],
    [
      [99, 99],
      [100, undefined],
    ],
  ]);
});

test('the pinned town is ranked and marked in the distribution', async () => {
  const { pinned, distribution } = await api.compare.ranking(query);
  expect([
    pinned.rank,
    distribution.filter((bar) => bar.holdsPinned).length,
    distribution.reduce((sum, { count }) => sum + count, 0),
  ]).toEqual([50, 1, 99]);
});

test('the watchlist opens with the worst town over the debt rule', async () => {
  const watch = { ...query, view: 'watchlist', sortBy: undefined, filter: { watch: 'debtRule' } };
  expect(await api.compare.ranking(watch)).toMatchObject({ count: 39, leaders: [99, 98, 97] });
});

test('one outlier does not flatten a chart', () => {
  expect(axisFor([3, 4, 5, 4, 6, 5, 4, 3, 2900], [1, 4]).high).toBeLessThan(10);
});

test.each(
  ['name', 'population', 'stability.DSC', 'stability.RS'].flatMap((sortBy) =>
    [false, true].map((reversed) => [sortBy, reversed]),
  ),
)('a ranking by %s, reversed: %s, announces the direction that its column runs in', async (sortBy, reversed) => {
  const rows = [1, 2, 3].map((n) => `${n},T${n},2020,${[500, 900, 700][n - 1]},${[30, 10, 20][n - 1]},100,${90 + n}`);
  const { compare } = apiOf(
    await libraryOf({ table: ['ico,town,year,population,debt,totalRevenue,totalExpenditure', ...rows].join('\n') }),
  );
  const asked = { ...query, sortBy, reversed };
  const { columns, direction } = await compare.ranking(asked);
  const at = columns.findIndex(({ id }) => id === sortBy);
  const shown = (await compare.rankingRows(asked, 0, 3)).map((row) => row[sortBy] ?? row.cells[at].result.value);
  const runs = [0, 1].map((row) => (shown[row] < shown[row + 1] ? 'ascending' : 'descending'));
  expect(runs).toEqual([direction, direction]);
});
