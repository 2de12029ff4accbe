import 'fake-indexeddb/auto';
import { readFile } from 'node:fs/promises';
import { deserialize } from 'node:v8';
import { strFromU8, unzipSync } from 'fflate';
import { openDB } from 'idb';
import { describe, expect, test } from 'vitest';
import { BACKUP_VERSION, restoreBackup, writeBackup } from '@/storage/backup';
import { BrowserStore, DATABASE_NAME, DATABASE_VERSION } from '@/storage/browser-store';
import { storeOfHandout } from '@/storage/handout';
import { Library } from '@/storage/library';
import { MemoryStore } from '@/storage/memory-store';
import { PACK_VERSION } from '@/storage/pack/layout';
import { PackClient } from '@/storage/pack/pack-client';
import { PLAN_VERSION, planFromJson } from '@/storage/plan-file';
import { RULES_VERSION, rulesFromJson } from '@/storage/rules-file';
import { zipOf } from '../support/formats/all';
import { apiOf, drop, emptyLibrary, figuresOf, libraryOf, reportOf } from '../support/library';
import { libraryWithEverything, PREFERENCES, RULES } from '../support/stored-data';
import { townYear, YEAR } from '../support/town-year';

const scope = { ico: townYear.ico, settings: {} };
const rowsBehindDebt = async (library) => (await apiOf(library).town.explanation(scope, 'figure.debt', YEAR)).traces[0];
const versionsUpTo = (latest) => Array.from({ length: latest }, (_, index) => index + 1);

describe('a backup', () => {
  test('restores data, rows, notes and preferences exactly, in place of what was there', async () => {
    const original = await libraryWithEverything();
    const restored = await libraryOf({ other: 'ico,year,debt\n9,2020,1' });
    expect(await restoreBackup(restored, await writeBackup(original, PREFERENCES))).toEqual(PREFERENCES);
    const withoutIds = ({ records }) => records.map((record) => ({ ...record, id: '' }));
    expect([withoutIds(restored), restored.notes, reportOf(restored), await rowsBehindDebt(restored)]).toEqual([
      withoutIds(original),
      original.notes,
      reportOf(original),
      await rowsBehindDebt(original),
    ]);
  });

  test('is recognised when dropped, and not restored unasked', async () => {
    const library = await emptyLibrary();
    const [{ status }] = await drop(library, { any: await writeBackup(await libraryWithEverything(), PREFERENCES) });
    expect([status, library.records]).toEqual(['backup', []]);
  });

  test.each([
    [
      'newer',
      (files) => ({
        ...files,
        'kondice-backup.json': strFromU8(files['kondice-backup.json']).replace(
          `"version":${BACKUP_VERSION}`,
          '"version":99',
        ),
      }),
      /newer Kondice/,
    ],
    ['damaged', (files) => ({ ...files, 'imports/1.json': '{"tables":1}' }), /damaged/],
  ])('that is %s changes nothing', async (_, spoil, message) => {
    const files = unzipSync(
      new Uint8Array(await (await writeBackup(await libraryWithEverything(), PREFERENCES)).arrayBuffer()),
    );
    const library = await libraryOf({ other: 'ico,year,debt\n9,2020,1' });
    await expect(restoreBackup(library, new Blob([zipOf(spoil(files))]))).rejects.toThrow(message);
    expect([figuresOf(library)['00000009 2020 debt'], library.store.rows.size]).toEqual([1, 0]);
  });
});

test('a handout holds the town, its rows, its notes and its peers', async () => {
  const original = await libraryWithEverything();
  const copy = await Library.open(await storeOfHandout(await apiOf(original).town.handout(scope)));
  expect([figuresOf(copy), copy.notes, await rowsBehindDebt(copy)]).toEqual([
    figuresOf(original),
    new Map([...original.notes].filter(([key]) => !key.startsWith('layout/'))),
    await rowsBehindDebt(original),
  ]);
});

// The fixtures were written by the version that they name, and are never regenerated.
describe('stored data of every format version opens whole', () => {
  const expectWhole = async (library, { notes = true, added = [] } = {}) => {
    await library.ensure('own', { towns: [townYear.ico, 42] });
    expect(await rowsBehindDebt(library)).toMatchObject({
      result: { value: 30_400_000 },
      rows: [{ code: 'D.II.1.', crowns: 30_400_000 }],
      source: { file: 'statements.zip' },
    });
    expect(reportOf(library).find(({ ico, id }) => ico === '00000042' && id === 'scoring.U6').note).toMatch(
      /unbounded/,
    );
    const { cell } = await apiOf(library).town.explanation(scope, 'extended.CZCA1', YEAR);
    expect(cell.result).toEqual((await apiOf(library).town.explanation(scope, 'stability.CZCA', YEAR)).cell.result);
    expect(cell.grade).toBeDefined();
    if (notes)
      expect([...library.notes.keys()].map((key) => key.split('/')[0]).sort()).toEqual(
        ['deck', 'group', 'plan', 'typed', ...added].sort(),
      );
    if (!notes) return;
    const [plan] = await apiOf(library).notes.plans('own', townYear.ico);
    expect([plan.assumptions, plan.investments, plan.loans[0]]).toEqual([
      { taxGrowth: 0.03 },
      [{ name: 'Škola', amount: 4e7, firstYear: 2023, years: 2, grantShare: 0.5, grantLate: true, runningCosts: 1e5 }],
      { amount: 2e7, year: 2023, rate: 0.05, term: 15, grace: 0, repayment: 'annuity' },
    ]);
  };

  test.each(versionsUpTo(BACKUP_VERSION))('backup %d', async (version) => {
    const library = await emptyLibrary();
    expect(
      await restoreBackup(library, new Blob([await readFile(`test/fixtures/stored/backup-${version}.zip`)])),
    ).toEqual(PREFERENCES);
    await expectWhole(library, { added: [[], ['layout'], ['layout', 'organisations', 'rules']][version - 1] });
    expect(library.ledger().entities.get(42).plans?.[0].figures).toEqual(version > 1 ? { taxRevenue: 7e8 } : undefined);
    expect(library.ledger().entities.get(42).loans?.[0].drawn).toBe(version > 1 ? 6e8 : undefined);
  });

  test.each(versionsUpTo(PLAN_VERSION))('plan file %d', async (version) => {
    const { loans, book, draft } = planFromJson(await readFile(`test/fixtures/stored/plan-${version}.json`, 'utf8'));
    expect([loans[0].bridging, book.loans[0].drawYear, draft.totals.currentRevenue]).toEqual([true, 2027, 5e7]);
  });

  test.each(versionsUpTo(RULES_VERSION))('rules file %d', async (version) => {
    expect(rulesFromJson(await readFile(`test/fixtures/stored/rules-${version}.json`, 'utf8'))).toEqual(RULES);
  });

  test.each(versionsUpTo(PACK_VERSION))('pack %d', async (version) => {
    const files = unzipSync(await readFile(`test/fixtures/stored/pack-${version}.zip`));
    await expectWhole(await Library.open(new MemoryStore(), await PackClient.open(async (path) => files[path])), {
      notes: false,
    });
  });

  test.each(versionsUpTo(DATABASE_VERSION))('browser storage %d', async (version) => {
    const stores = deserialize(await readFile(`test/fixtures/stored/database-${version}.v8`));
    globalThis.indexedDB = new IDBFactory();
    const old = await openDB(DATABASE_NAME, version, {
      upgrade(database) {
        for (const { name, keyPath, entries } of stores) {
          const store = database.createObjectStore(name, { keyPath });
          for (const [key, value] of entries) void store.put(structuredClone(value), keyPath ? undefined : key);
        }
      },
    });
    old.close();
    await expectWhole(await Library.open(await BrowserStore.open()));
  });
});
