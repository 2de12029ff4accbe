// Stored data from before account 472 was summed: today's, less those columns.
import 'fake-indexeddb/auto';
import { beforeEach, expect, test, vi } from 'vitest';
import { rowOffsets, TableBuilder } from '@/statements/import-record';
import { restoreBackup, writeBackup } from '@/storage/backup';
import { BrowserStore } from '@/storage/browser-store';
import { ForgivingStore } from '@/storage/forgiving-store';
import { Library } from '@/storage/library';
import { MemoryStore } from '@/storage/memory-store';
import { PackClient } from '@/storage/pack/pack-client';
import { writePack } from '@/storage/pack/write-pack';
import { apiOf, drop, emptyLibrary, figuresOf } from '../support/library';
import { sheet, sheetsFile, TOWN } from '../support/organisations';

const ADDED = ['grantAdvances', 'longTermRows'];
const SHEETS = sheetsFile(
  sheet(1, 2011, TOWN),
  sheet(1, 2014, { ...TOWN, advances: 30 }),
  sheet(1, 2020, { ...TOWN, advances: 70.55 }),
  sheet(1, 2021, TOWN),
  sheet(1, 2022, { ...TOWN, assets: 9e6, longTerm: 2e6, unlisted: 1e6 }),
);
const RIGHT = [0, 30, 70.55, 0, expect.stringMatching(/long-term liabilities line by line for 2022/)];

async function advancesIn(library) {
  const advances = [];
  for (const year of [2011, 2014, 2020, 2021, 2022]) {
    const { result } = (await apiOf(library).town.explanation({ ico: 1, settings: {} }, 'figure.grantAdvances', year))
      .cell;
    advances.push(result.value ?? result.reason.en);
  }
  return advances;
}

function withoutAdded(table) {
  const kept = table.columns.flatMap((id, at) => (ADDED.includes(id) ? [] : at));
  const builder = new TableBuilder(
    table.kind,
    kept.map((at) => table.columns[at]),
  );
  for (const offset of rowOffsets(table)) builder.add(kept.map((at) => table.values[offset + at]));
  return builder.build();
}

async function oldLibrary(store) {
  const library = await emptyLibrary(store);
  await drop(library, { sheets: SHEETS });
  const today = figuresOf(library);
  await library.commit({
    add: library.records.map((record) => ({ ...record, tables: record.tables.map(withoutAdded) })),
  });
  library.ledgers.clear();
  expect(Object.keys(figuresOf(library)).filter((key) => key.endsWith('grantAdvances'))).toEqual([]);
  return { library, today };
}

beforeEach(() => void (globalThis.indexedDB = new IDBFactory()));

test('a new import has the advances where its lines show them, and else says why not', async () => {
  const library = await emptyLibrary();
  await drop(library, { sheets: SHEETS });
  expect(await advancesIn(library)).toEqual(RIGHT);
});

test('browser storage gains them from its rows, once, and changes in nothing else', async () => {
  const { today } = await oldLibrary(await BrowserStore.open());
  const opened = await Library.open(await BrowserStore.open());
  expect([await advancesIn(opened), figuresOf(opened), opened.records.length]).toEqual([RIGHT, today, 1]);
  const store = await BrowserStore.open();
  const read = vi.spyOn(store, 'blocks');
  expect([figuresOf(await Library.open(store)), read.mock.calls]).toEqual([today, []]);
});

test('so does full storage, in memory and without a second copy', async () => {
  const { library, today } = await oldLibrary(new MemoryStore());
  library.store.commit = () => Promise.reject(new DOMException('', 'QuotaExceededError'));
  const opened = await Library.open(await ForgivingStore.open(async () => library.store));
  await opened.reload();
  expect([figuresOf(opened), opened.records.length]).toEqual([today, 1]);
});

test('so does a backup', async () => {
  const restored = await emptyLibrary();
  await restoreBackup(restored, await writeBackup((await oldLibrary(new MemoryStore())).library, { settings: {} }));
  expect(await advancesIn(restored)).toEqual(RIGHT);
});

test('so does the town in view of a pack', async () => {
  const files = new Map();
  await writePack(
    (await oldLibrary(new MemoryStore())).library,
    '',
    async (path, content) => void files.set(path, Buffer.from(content)),
  );
  expect(
    await advancesIn(await Library.open(new MemoryStore(), await PackClient.open(async (path) => files.get(path)))),
  ).toEqual(RIGHT);
});

test('with the rows gone they are unknown, never zero', async () => {
  const { library } = await oldLibrary(new MemoryStore());
  library.store.rows.clear();
  expect((await advancesIn(await Library.open(library.store))).map((each) => typeof each)).toEqual(
    Array(5).fill('string'),
  );
});
