import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { IDBFactory } from 'fake-indexeddb';
import { openDB } from 'idb';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { EVERY_YEAR } from '@/figures/ledger';
import { BrowserStore, DATABASE_NAME, DATABASE_VERSION } from '@/storage/browser-store';
import { ForgivingStore } from '@/storage/forgiving-store';
import { extracts, zipOf } from '../support/formats/all';
import { apiOf, drop, emptyLibrary, figuresOf, libraryOf, summaryCsv } from '../support/library';
import { ICO, townYear, YEAR } from '../support/town-year';

beforeEach(() => void (globalThis.indexedDB = new IDBFactory()));

const reopen = async () => emptyLibrary(await ForgivingStore.open(() => BrowserStore.open()));
const debtTable = (debt) => summaryCsv({ 2020: { debt } });
const debtIn = (library) => figuresOf(library)['00000001 2020 debt'];

test('the same file twice, under any name, changes nothing', async () => {
  const library = await libraryOf({ first: zipOf(extracts()) });
  const before = [figuresOf(library), [...library.records]];
  expect((await drop(library, { renamed: zipOf(extracts()) }))[0].status).toBe('unchanged');
  expect([figuresOf(library), library.records]).toEqual(before);
});

test('a corrected statement replaces the earlier one once the user agrees, and removing it brings that back', async () => {
  const library = await libraryOf(extracts());
  const before = figuresOf(library);
  const corrected = `IČO;Rok;Položka;Skutečnost\n${ICO};${YEAR};5171;30000000\n${ICO};${YEAR};6121;0`;
  await drop(library, { corrected }, { answers: { accepted: ['version', 'replace'] } });
  expect(figuresOf(library)).toMatchObject({
    [`${ICO} ${YEAR} totalExpenditure`]: 3e7,
    [`${ICO} ${YEAR} taxRevenue`]: before[`${ICO} ${YEAR} taxRevenue`],
  });
  await apiOf(library).holdings.removeImport(library.records.at(-1).id);
  expect(figuresOf(library)).toEqual(before);
});

test('after any series of imports the last one holds, also once reopened', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 6 }), async (debts) => {
      globalThis.indexedDB = new IDBFactory();
      const library = await reopen();
      for (const debt of debts) await drop(library, { file: debtTable(debt) });
      expect([debtIn(library), debtIn(await reopen()), library.records.length]).toEqual([
        debts.at(-1),
        debts.at(-1),
        new Set(debts).size,
      ]);
    }),
    { numRuns: 30 },
  );
});

describe('where values come from', () => {
  const scope = { ico: townYear.ico, settings: {} };
  const lineOf = async (api, id) => (await api.town.figures(scope, YEAR)).find((line) => line.id === id);

  test('typed beats statement beats table; a disagreement shows, and typing can be reverted', async () => {
    const api = apiOf(await libraryOf({ ...extracts(), table: summaryCsv({ [YEAR]: { debt: 123_456 } }, ICO) }));
    expect(await lineOf(api, 'debt')).toMatchObject({
      source: { origin: 'statement', file: 'ROZV.csv' },
      disagreeing: [{ origin: 'summary', value: 123_456, line: 2 }],
    });
    await api.notes.typeFigures('own', townYear.ico, YEAR, { debt: 7, currentTransfers: 0, capitalTransfers: 5 });
    expect(await lineOf(api, 'debt')).toMatchObject({ result: { value: 7 }, source: { origin: 'typed' } });
    expect((await lineOf(api, 'transfers')).result.value).toBe(5);
    await api.notes.typeFigures('own', townYear.ico, YEAR, { debt: undefined });
    expect((await lineOf(api, 'debt')).source.origin).toBe('statement');
  });

  test('a town can be entered by hand, with its population given once for all years', async () => {
    const library = await emptyLibrary();
    const { notes } = apiOf(library);
    await notes.addTown(1, 'Lhota');
    await notes.typeFigures('own', 1, EVERY_YEAR, { population: 300 });
    for (const year of [2020, 2022]) await notes.typeFigures('own', 1, year, { cash: 10 });
    const figures = figuresOf(library);
    expect([2020, 2021, 2022].map((year) => figures[`00000001 ${year} population`])).toEqual([300, undefined, 300]);
  });
});

test('samples stay out of the user’s comparisons, and can be removed alone', async () => {
  const library = await libraryOf({ own: summaryCsv({ 2008: { debt: 1 } }, 255_661) });
  const api = apiOf(library);
  await api.files.loadSample('four-towns');
  const peersIn = async (space) => (await api.town.townHeader({ ico: 255_661, space, settings: {} })).peers.count;
  expect([await peersIn(undefined), await peersIn('four-towns')]).toEqual([0, 3]);
  await api.holdings.clear('four-towns');
  expect(await api.session.status()).toMatchObject({ townCount: 1, samples: [] });
});

test('a cancelled import leaves nothing behind', async () => {
  const library = await libraryOf({ earlier: debtTable(5) });
  const controller = new AbortController();
  const [outcome] = await drop(
    library,
    { zip: zipOf(extracts()) },
    { signal: controller.signal, onProgress: (fraction) => fraction > 0.5 && controller.abort() },
  );
  expect([outcome.status, library.records.length, library.store.rows.size]).toEqual(['cancelled', 1, 0]);
});

test('rows left by a crash are swept, and the earlier data is whole', async () => {
  const store = await BrowserStore.open();
  const library = await emptyLibrary(store);
  await drop(library, { zip: zipOf(extracts()) });
  await store.stage('crashed', [{ bucket: 1, bytes: new Uint8Array(9) }]);
  await store.sweep();
  expect([(await store.blocks('crashed')).length, (await store.blocks(library.records[0].id)).length]).toEqual([0, 1]);
  expect(figuresOf(await reopen())).toEqual(figuresOf(library));
});

test('with storage full it says so, works on in memory, and keeps what was stored', async () => {
  const library = await reopen();
  await drop(library, { earlier: debtTable(5) });
  const failing = vi
    .spyOn(BrowserStore.prototype, 'commit')
    .mockRejectedValue(new DOMException('', 'QuotaExceededError'));
  await drop(library, extracts());
  await library.reload();
  const { traces } = await apiOf(library).town.explanation(
    { ico: townYear.ico, settings: {} },
    'figure.interest',
    YEAR,
  );
  expect([library.store.trouble, debtIn(library), traces[0].rows[0].code]).toEqual(['full', 5, '5141']);
  failing.mockRestore();
  expect((await reopen()).records).toHaveLength(1);
});

test('a database from a newer version is left untouched', async () => {
  (
    await openDB(DATABASE_NAME, DATABASE_VERSION + 1, { upgrade: (database) => database.createObjectStore('future') })
  ).close();
  const library = await reopen();
  await drop(library, { file: debtTable(5) });
  expect([library.store.trouble, debtIn(library), [...(await openDB(DATABASE_NAME)).objectStoreNames]]).toEqual([
    'newer',
    5,
    ['future'],
  ]);
});
