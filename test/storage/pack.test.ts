import { beforeAll, expect, test } from 'vitest';
import { Library } from '@/storage/library';
import { MemoryStore } from '@/storage/memory-store';
import { PackClient } from '@/storage/pack/pack-client';
import { writePack } from '@/storage/pack/write-pack';
import { apiOf, drop, figuresOf, libraryOf } from '../support/library';

const TOWNS = Array.from({ length: 200 }, (_, index) => index + 1);
const files = new Map();
let source;

beforeAll(async () => {
  const rows = TOWNS.flatMap((ico) =>
    [2019, 2020].map((year) => `${ico},Obec ${ico},${year},${100 + ico},${ico * 1000},1000000`),
  );
  const register = TOWNS.map(
    (ico) =>
      `<row><ico>${ico}</ico><nazev>Obec Žďár ${ico}</nazev><druhuj_id>4</druhuj_id><nuts_id>CZ041${(ico % 3) + 1}</nuts_id></row>`,
  );
  source = await libraryOf({
    table: ['ico,town,year,population,debt,totalRevenue', ...rows].join('\n'),
    register: `<data>${register.join('')}</data>`,
  });
  await writePack(source, 'A source', async (path, content) => void files.set(path, Buffer.from(content)));
});

async function site(isOnline = () => true) {
  const fetched = [];
  const library = await Library.open(
    new MemoryStore(),
    await PackClient.open(async (path) => {
      fetched.push(path.split('/')[1]);
      return isOnline() ? files.get(path) : undefined;
    }),
  );
  return { library, api: apiOf(library), fetched };
}

test('search needs only the list of towns, and is blind to diacritics', async () => {
  const { api, fetched } = await site();
  expect(await api.session.search('zdar 123')).toMatchObject([{ ico: 123, district: 'Cheb', population: 223 }]);
  expect(fetched.filter(Boolean)).toEqual(['towns.bin']);
});

test.each([
  [undefined, 'shards', 3],
  ['district', 'districts', 1],
])('a town with peers %s fetches a few %s, and reads as from the files', async (peers, folder, most) => {
  const { api, fetched } = await site();
  const scope = { ico: 100, peers, settings: {} };
  expect(await api.town.method(scope, 'stability')).toEqual(await apiOf(source).town.method(scope, 'stability'));
  expect(new Set(fetched.slice(2))).toEqual(new Set([folder]));
  expect(fetched.length - 2).toBeLessThanOrEqual(most);
});

test('the user’s file overrides the pack, even a part fetched later', async () => {
  const { library } = await site();
  await drop(library, { own: 'ico,year,debt\n7,2020,1' });
  await library.ensure('own', { years: [2019, 2020], towns: TOWNS });
  expect(figuresOf(library)).toEqual({ ...figuresOf(source), '00000007 2020 debt': 1 });
});

test('a failed fetch is an error, never a town without figures, and can be tried again', async () => {
  let online = true;
  const { api } = await site(() => online);
  online = false;
  await expect(api.town.overview({ ico: 5, settings: {} })).rejects.toMatchObject({ name: 'PackError' });
  online = true;
  expect((await api.town.overview({ ico: 5, settings: {} })).year).toBe(2020);
});
