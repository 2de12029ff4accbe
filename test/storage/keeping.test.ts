import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { ForgivingStore } from '@/storage/forgiving-store';
import { newId, newOrderedId } from '@/storage/ids';
import { Library } from '@/storage/library';
import { MemoryStore } from '@/storage/memory-store';
import { mergeEdit } from '@/storage/merge-edit';
import { onlyRemoves } from '@/storage/store';
import { keepInStep } from '@/worker/keep-in-step';
import { extracts, zipOf } from '../support/formats/all';
import { apiOf, drop, emptyLibrary, figuresOf, libraryOf, summaryCsv } from '../support/library';
import { townYear, YEAR } from '../support/town-year';

const debtTable = (debt) => summaryCsv({ 2020: { debt } });
const REPLACE = { answers: { accepted: ['replace', 'version', 'magnitude', 'unusual'] } };

class SmallDisk extends MemoryStore {
  /** Writes that will still succeed. */
  room = Infinity;

  take() {
    if (this.room-- <= 0) throw new DOMException('', 'QuotaExceededError');
  }
  async stage(...args) {
    this.take();
    return super.stage(...args);
  }
  async commit(change, rows) {
    if (!onlyRemoves(change)) this.take();
    return super.commit(change, rows);
  }
}

async function contentsOf(store) {
  const { records, notes } = await store.load();
  const rows = async ({ id }) => [id, (await store.blocks(id)).map(({ bucket }) => bucket).sort()];
  return {
    imports: Object.fromEntries(await Promise.all(records.map(rows))),
    notes: Object.fromEntries([...notes].filter(([, note]) => note !== undefined)),
  };
}

test('however storage fills and empties, all shows as if it never did, and is saved once there is room', async () => {
  const step = fc.oneof(
    fc.record({ room: fc.constantFrom(0, 1, 2, Infinity) }),
    fc.record({ key: fc.constantFrom('a', 'b'), note: fc.option(fc.nat(9), { nil: undefined }) }),
    fc.record({ blocks: fc.nat(3), replaces: fc.option(fc.nat(5), { nil: undefined }) }),
    fc.record({ removes: fc.nat(5) }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 14, size: 'max' }), async (steps) => {
      const disk = new SmallDisk();
      const store = await ForgivingStore.open(async () => disk);
      const roomy = new MemoryStore();
      let count = 0;
      for (const each of steps) {
        if ('room' in each) disk.room = each.room;
        const id = String('blocks' in each ? count++ : '');
        const existing = (await roomy.load()).records.map((record) => record.id);
        const remove = existing.filter((other) => other === String(each.removes ?? each.replaces));
        for (const target of [store, roomy]) {
          for (let bucket = 0; bucket < each.blocks; bucket++) await target.stage(id, [{ bucket }]);
          if ('key' in each) await target.commit({ notes: new Map([[each.key, each.note]]) });
          else if (!('room' in each)) await target.commit({ add: id ? [{ id }] : [], remove });
        }
        const expected = await contentsOf(roomy);
        expect(await contentsOf(store)).toEqual(expected);
        if (store.trouble === undefined) expect(await contentsOf(disk)).toEqual(expected);
      }
      disk.room = Infinity;
      await store.retry();
      expect([store.trouble, await contentsOf(disk)]).toEqual([undefined, await contentsOf(roomy)]);
    }),
    { seed: 14, numRuns: 500 },
  );
});

test('a file that does not fit keeps no typed figure from being saved, and its earlier version stays', async () => {
  const disk = new SmallDisk();
  const store = await ForgivingStore.open(async () => disk);
  await store.commit({ add: [{ id: 'earlier' }] });
  const refuse = () => Promise.reject(new DOMException('', 'QuotaExceededError'));
  disk.stage = refuse;
  disk.commit = (change, rows) => (rows?.size ? refuse() : SmallDisk.prototype.commit.call(disk, change));
  await store.stage('large', [{ bucket: 1 }]);
  await store.commit({ add: [{ id: 'large' }], remove: ['earlier'] });
  await store.commit({ notes: new Map([['typed', 1]]) });
  expect([store.trouble, await contentsOf(disk)]).toEqual(['full', { imports: { earlier: [] }, notes: { typed: 1 } }]);
});

test('a connection that the browser closed is opened again', async () => {
  const disk = new MemoryStore();
  const closed = Object.assign(new MemoryStore(), {
    commit: () => Promise.reject(new DOMException('', 'UnknownError')),
  });
  const connections = [closed, disk];
  const store = await ForgivingStore.open(async () => connections.shift());
  await store.commit({ notes: new Map([['a', 1]]) });
  expect([store.trouble, await disk.note('a')]).toEqual([undefined, 1]);
});

describe('edits', () => {
  test('of different fields both stay, in whichever order they are saved', () => {
    const item = fc.record({ name: fc.string(), amount: fc.nat() }, { noNullPrototype: true });
    fc.assert(
      fc.property(fc.tuple(item, item), fc.string(), fc.nat(), (items, name, amount) => {
        const before = { items, gone: 1, kept: { a: 1 } };
        const mine = { items: [{ ...items[0], name }, items[1]], kept: { a: 1, b: 2 } };
        const theirs = { ...before, items: [items[0], { ...items[1], amount }], kept: { a: 3 } };
        const both = { items: [mine.items[0], theirs.items[1]], kept: { a: 3, b: 2 } };
        expect([mergeEdit(before, mine, theirs), mergeEdit(before, theirs, mine)]).toEqual([both, both]);
      }),
      { seed: 14 },
    );
  });

  test('that add an item, or hide a slide, stay beside another tab’s', async () => {
    const added = [{ amount: 1 }, { amount: 0 }];
    expect(mergeEdit([{ amount: 1 }], [{ amount: 2 }], added)).toEqual([{ amount: 2 }, { amount: 0 }]);
    expect(mergeEdit([{ amount: 1 }], added, added)).toEqual(added);
    const { notes } = apiOf(await emptyLibrary());
    const hiding = (...hidden) => ({ order: ['a', 'b', 'c'], hidden, headlines: {} });
    await notes.saveDeck('own', 1, hiding('c'));
    await notes.saveDeck('own', 1, hiding('a'), hiding('c'));
    await notes.saveDeck('own', 1, hiding('b', 'c'), hiding('c'));
    expect((await notes.deck('own', 1)).choices).toEqual(hiding('a', 'b'));
  });

  test('of an order are never mixed', () => {
    expect(mergeEdit(['a', 'b', 'c'], ['b', 'a', 'c'], ['a', 'c', 'b'])).toEqual(['b', 'a', 'c']);
  });

  test('that follow each other at once, or come from two tabs, lose nothing', async () => {
    const store = new MemoryStore();
    const here = apiOf(await emptyLibrary(store));
    const there = apiOf(await emptyLibrary(store));
    await Promise.all([{ debt: 1 }, { cash: 2 }].map((values) => here.notes.typeFigures('own', 1, 2020, values)));
    await there.notes.typeFigures('own', 1, 2020, { interest: 3 });
    expect(await store.note('typed/own/1')).toEqual({ years: { 2020: { debt: 1, cash: 2, interest: 3 } } });
  });

  test('a new plan comes after those of any earlier version', () => {
    const newest = newOrderedId();
    expect([newest, 'zzzzzzz', newId()].sort().at(-1)).toBe(newest);
  });
});

describe('undoing a removal', () => {
  test('brings a file back with its rows', async () => {
    const library = await libraryOf({ zip: zipOf(extracts()) });
    const api = apiOf(library);
    const figures = figuresOf(library);
    const ticket = await api.holdings.clear();
    expect([library.records, library.store.rows.size]).toEqual([[], 0]);
    await api.holdings.undoRemoval(ticket);
    const { traces } = await api.town.explanation({ ico: townYear.ico, settings: {} }, 'figure.interest', YEAR);
    expect([figuresOf(library), traces[0].rows[0].code]).toEqual([figures, '5141']);
  });

  test('puts an older file back beneath the newer, and adds none twice', async () => {
    const library = await emptyLibrary();
    const { holdings } = apiOf(library);
    await drop(library, { older: debtTable(5), newer: debtTable(6) }, REPLACE);
    await holdings.undoRemoval(await holdings.removeImport(library.records[0].id));
    expect(figuresOf(library)['00000001 2020 debt']).toBe(6);
    const ticket = await holdings.removeImport(library.records[1].id);
    await drop(library, { again: debtTable(6) }, REPLACE);
    await holdings.undoRemoval(ticket);
    expect(library.records.map(({ fileName }) => fileName)).toEqual(['older', 'again']);
  });

  test('keeps what was typed since', async () => {
    const library = await emptyLibrary();
    const { holdings, notes, rules } = apiOf(library);
    await notes.typeFigures('own', 1, 2020, { debt: 1, cash: 2 });
    await rules.save('own', undefined, { name: 'Old', rules: [] });
    const ticket = await holdings.clear();
    await notes.typeFigures('own', 1, 2020, { debt: 9 });
    await rules.save('own', undefined, { name: 'New', rules: [] });
    await holdings.undoRemoval(ticket);
    expect(library.note('typed', 'own', 1).years[2020]).toEqual({ debt: 9, cash: 2 });
    expect(library.ruleSets().map(([, { name }]) => name)).toEqual(['New', 'Old']);
  });

  test('of a figure or of slide edits overwrites no newer one', async () => {
    const library = await emptyLibrary();
    const { holdings, notes } = apiOf(library);
    await notes.typeFigures('own', 1, 2020, { debt: 1, cash: 2 });
    const tickets = [
      await notes.forgetFigure('own', 1, 2020, 'debt'),
      await notes.forgetFigure('own', 1, 2020, 'cash'),
    ];
    await notes.typeFigures('own', 1, 2020, { debt: 9 });
    for (const ticket of tickets) await holdings.undoRemoval(ticket);
    expect(library.note('typed', 'own', 1).years[2020]).toEqual({ debt: 9, cash: 2 });
    await notes.saveDeck('own', 1, { order: [], hidden: [], headlines: { a: 'New' } });
    await notes.restoreDeck('own', 1, { order: ['b', 'a'], hidden: ['b'], headlines: { a: 'Old', b: 'Old' } });
    expect(library.note('deck', 'own', 1)).toEqual({
      order: ['b', 'a'],
      hidden: ['b'],
      headlines: { a: 'New', b: 'Old' },
    });
  });

  test('in a new worker brings back what was typed, and says that the files are gone', async () => {
    const library = await libraryOf({ file: debtTable(5) });
    const { holdings, notes } = apiOf(library);
    await notes.addTown(2, 'Lhota');
    const ticket = await holdings.clear();
    await holdings.forgetRemovals();
    await expect(holdings.undoRemoval(ticket)).rejects.toThrow('The removed files are not');
    expect([library.note('typed', 'own', 2).name, library.records]).toEqual(['Lhota', []]);
  });
});

test('a backup holds my town, and the marks of the work in it', async () => {
  const { files, notes, session } = apiOf(await emptyLibrary());
  await notes.addTown(1, 'Lhota');
  const { file, typedWork } = await files.backUp({ settings: {}, myTown: 1 });
  await notes.typeFigures('own', 1, 2020, { debt: 9 });
  expect((await session.status()).typedWork).not.toEqual(typedWork);
  const restored = await files.restore(file);
  expect(restored).toEqual({ preferences: { settings: {}, myTown: 1 }, typedWork: (await session.status()).typedWork });
});

describe('while storage is being read', () => {
  /** Reads at once, and answers when it is let. */
  class SlowDisk extends MemoryStore {
    gate;
    async load() {
      const contents = await super.load();
      await this.gate?.promise;
      return { records: [...contents.records], notes: new Map(contents.notes) };
    }
    hold() {
      const gate = {};
      gate.promise = new Promise((resolve) => (gate.open = resolve));
      return (this.gate = gate).open;
    }
  }
  const pause = () => new Promise((resolve) => setTimeout(resolve, 20));
  const recordOf = (id, importedAt) => ({ id, importedAt, space: 'own', tables: [], units: [], codeNames: [] });
  const idsIn = ({ records }) => records.map(({ id }) => id);

  test('a change made here outlives the reload, whatever their order', async () => {
    const step = fc.oneof(fc.constantFrom('reload', 'add', 'answer'), fc.nat(4));
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 12, size: 'max' }), async (steps) => {
        const disk = new SlowDisk();
        const library = await Library.open(await ForgivingStore.open(async () => disk));
        let answer = disk.hold();
        const pending = [];
        for (const [at, each] of steps.entries()) {
          if (each === 'reload') pending.push(library.reload());
          else if (each === 'add') pending.push(library.commitAhead({ add: [recordOf(`r${at}`, at)] }, new Map()));
          else if (each === 'answer') {
            answer();
            answer = disk.hold();
          } else pending.push(library.commit({ remove: idsIn(library).slice(each, each + 1) }));
          await new Promise((resolve) => setImmediate(resolve));
        }
        answer();
        await Promise.all(pending);
        expect(idsIn(library)).toEqual(idsIn(await disk.load()));
      }),
      { seed: 15, numRuns: 300 },
    );
  });

  test('another tab’s import is heard of', async () => {
    const disk = new SlowDisk();
    const store = await ForgivingStore.open(async () => disk);
    const answer = disk.hold();
    const onChange = vi.fn();
    const opening = keepInStep(store, () => Library.open(store), onChange);
    await pause();
    await disk.commit({ add: [recordOf('theirs', 1)] });
    const otherTab = new BroadcastChannel('kondice');
    otherTab.postMessage(null);
    await pause();
    otherTab.close();
    answer();
    const library = await opening;
    await vi.waitFor(() => expect(onChange).toHaveBeenCalled(), { timeout: 5000 });
    expect(idsIn(library)).toEqual(['theirs']);
  });
});
