// The comparison of budgets over a part of the generated country, from each place that its rows can come from.
import { readFile } from 'node:fs/promises';
import { strFromU8, unzipSync } from 'fflate';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { digestOf } from '@/statements/budget-digest';
import { storeOfHandout } from '@/storage/handout';
import { Library } from '@/storage/library';
import { MemoryStore } from '@/storage/memory-store';
import { PackClient } from '@/storage/pack/pack-client';
import { writePack } from '@/storage/pack/write-pack';
import { archive, register, TOWNS } from '../bench/country';
import { median, sum } from '../support/claims/facts';
import { studyIn } from '../support/counsel';
import { apiOf, drop, libraryOf } from '../support/library';

const YEARS = [2022, 2023, 2024];
const STEP = 25;
const TOWN = TOWNS[STEP * 7];
const scope = { ico: Number(TOWN.ico), settings: {} };
const pack = new Map();
let zip;
let source;

beforeAll(async () => {
  zip = await readFile(await archive('budget', YEARS, STEP));
  source = await libraryOf({ register: await readFile(await register()), zip });
  await writePack(source, 'A source', async (path, content) => void pack.set(path, Buffer.from(content)));
});

async function site(files = pack) {
  const sent = { bytes: 0 };
  const fetchBytes = async (path) => {
    sent.bytes += files.get(path)?.length ?? 0;
    return files.get(path);
  };
  const library = await Library.open(new MemoryStore(), await PackClient.open(fetchBytes));
  return { library, api: apiOf(library), sent };
}

function rowsOfFile() {
  const lines = strFromU8(unzipSync(zip)['FINM201.csv']).trim().split('\n').slice(1);
  return lines
    .map((line) => line.split(';'))
    .map((cells) => ({ ico: Number(cells[4]), paragraph: cells[8], item: cells[9], crowns: parseFloat(cells[12]) }));
}

test('every number equals a plain sum over the file’s rows, and the gaps add up with their remainder', async () => {
  const rows = rowsOfFile();
  const icos = [scope.ico, ...studyIn(source, scope.ico).input.peers.map(({ ico }) => ico)];
  const towns = icos.map((ico) => ({
    rows: rows.filter((row) => row.ico === ico),
    population: TOWNS.find((town) => Number(town.ico) === ico).population,
  }));
  const expected = (isCounted) => {
    const [own, ...peers] = towns.map(
      (town) => sum(town.rows.filter(isCounted).map(({ crowns }) => crowns)) / 3 / town.population,
    );
    const sorted = peers.sort((a, b) => a - b);
    const quartiles = [0.75 * sorted[7] + 0.25 * sorted[8], 0.25 * sorted[21] + 0.75 * sorted[22]];
    return [(own - median(peers)) * TOWN.population, own, median(peers), ...quartiles].map((value) =>
      expect.closeTo(value, 4),
    );
  };
  const valuesOf = ({ cells }) => cells.map(({ result }) => result.value);
  const CLASSES = { running: /^5/, investment: /^6/, revenue: /^[1-4]/ };

  const { sections } = await apiOf(source).town.peerBudget(scope);
  expect([icos.length, sections.length]).toEqual([31, 3]);
  for (const { section, table } of sections) {
    const isIn = (codes) => (row) =>
      CLASSES[section].test(row.item) && codes.includes(section === 'revenue' ? row.item : row.paragraph);
    const parts = table.rows.filter(({ code }) => code);
    expect(parts.length).toBeGreaterThan(10);
    for (const row of parts) expect(valuesOf(row)).toEqual(expected(isIn([row.code])));
    expect(valuesOf(table.rows.at(-1))).toEqual(expected((row) => CLASSES[section].test(row.item)));

    const gapsOf = (some) => sum(some.map((row) => valuesOf(row)[0]));
    expect(gapsOf(table.rows.slice(0, -1).filter(({ under }) => !under))).toBeCloseTo(
      valuesOf(table.rows.at(-1))[0],
      2,
    );
    for (const row of table.rows.filter(({ heading }) => heading)) {
      const under = table.rows.filter((each) => each.under === row.heading);
      expect(gapsOf(under)).toBeCloseTo(valuesOf(row)[0], 2);
      expect(valuesOf(row)[1]).toEqual(expected(isIn(under.map(({ code }) => code)))[1]);
    }
  }
  const schools = sections[0].table.rows.find(({ heading }) => heading === 'schools');
  expect(valuesOf(schools)).toEqual(expected(({ item, paragraph }) => /^5/.test(item) && /^3[12]/.test(paragraph)));
});

test.each([undefined, 'district', 'size'])(
  'a pack gives the same with peers %s, for little more than the Overview',
  async (peers) => {
    const { api, sent } = await site();
    const counselBy = async ({ town }) => (await town.overview({ ...scope, peers })).counsel;
    expect(await counselBy(api)).toEqual(await counselBy(apiOf(source)));
    const ofOverview = sent.bytes;
    expect(await api.town.peerBudget({ ...scope, peers })).toEqual(
      await apiOf(source).town.peerBudget({ ...scope, peers }),
    );
    expect(sent.bytes - ofOverview).toBeLessThan(1e6);
  },
);

test.each([
  ['imported files', async () => source],
  ['a pack', async () => (await site()).library],
])('the councillors’ file made from %s gives the same, and no peer’s budget as zero', async (_, open) => {
  const copy = apiOf(await Library.open(await storeOfHandout(await apiOf(await open()).town.handout(scope))));
  const { sections, cover } = await apiOf(source).town.peerBudget(scope);
  expect(await copy.town.peerBudget(scope)).toMatchObject({ sections, cover });
  const earlier = { ...scope, to: 2023 };
  expect((await copy.town.peerBudget(earlier)).sections).toEqual(
    (await apiOf(source).town.peerBudget(earlier)).sections,
  );
  const peer = { ico: studyIn(source, scope.ico).input.peers[0].ico, settings: {} };
  const query = { side: 'expenditure', by: 'kind', path: '', prices: 'current' };
  expect((await copy.town.budget(peer, query)).stack.totals).toEqual(
    (await apiOf(source).town.budget(peer, query)).stack.totals,
  );
});

test('a pack of the first version says that a newer one is needed, until the extracts are added', async () => {
  const old = new Map([...pack].filter(([path]) => !path.includes('/budgets/')));
  old.set('pack.json', Buffer.from(JSON.stringify({ ...JSON.parse(pack.get('pack.json')), version: 1 })));
  const { api, library } = await site(old);
  expect(await api.town.peerBudget(scope)).toMatchObject({
    sections: [],
    lack: { en: expect.stringContaining('needs a newer pack') },
  });
  expect((await api.town.overview(scope)).counsel.findings.filter(({ gaps }) => gaps)).toEqual([]);
  await drop(library, { zip });
  expect(await api.town.peerBudget(scope)).toEqual(await apiOf(source).town.peerBudget(scope));
});

test('a digest keeps each class’s consolidated total, and is its own digest', () => {
  const row = fc.record({
    code: fc.constantFrom(1211, 2111, 2132, 3111, 4134, 4216, 5011, 5321, 5336, 5651, 6422, 5345, 6121, 8115),
    paragraph: fc.constantFrom(0, 2212, 3113),
    amounts: fc.tuple(fc.nat(), fc.nat(), fc.integer()),
  });
  const totals = (rows) =>
    [1, 2, 3, 4, 5, 6].map((digit) =>
      sum(rows.map(({ code, amounts }) => (Math.floor(code / 1000) === digit ? amounts[2] : 0))),
    );
  const holds = (rows) => {
    expect(totals(digestOf(rows))).toEqual(totals(rows.filter(({ code }) => code !== 4134 && code !== 5345)));
    expect(digestOf(digestOf(rows))).toEqual(digestOf(rows));
  };
  fc.assert(fc.property(fc.array(row), holds), { seed: 1 });
});
