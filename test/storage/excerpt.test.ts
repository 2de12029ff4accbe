// A pack of some towns with their peers, against the whole pack.
import { beforeAll, describe, expect, test } from 'vitest';
import { hasCountry } from '@/analysis/national';
import { NO_PLAN } from '@/analysis/outlook/plan';
import { choosePeers } from '@/analysis/peers';
import { METHODS } from '@/methods/all-methods';
import { extractsOf } from '@/samples/invented/files';
import { decodeRuns } from '@/statements/row-blocks';
import { storeOfHandout } from '@/storage/handout';
import { Library } from '@/storage/library';
import { MemoryStore } from '@/storage/memory-store';
import { gzip } from '@/storage/pack/layout';
import { PackClient } from '@/storage/pack/pack-client';
import { writePack } from '@/storage/pack/write-pack';
import { budgetYear, VILLAGE } from '../support/budgets';
import { loanRegister } from '../support/formats/loan-register';
import { apiOf, drop, libraryOf } from '../support/library';
import { SCHOOL, sheet, TOWN } from '../support/organisations';

const upTo = (count) => Array.from({ length: count }, (_, at) => at + 1);

async function packOf(source, only = undefined) {
  const files = new Map();
  await writePack(source, 'A source', async (path, content) => void files.set(path, Buffer.from(content)), { only });
  return files;
}

const open = async (files) => Library.open(new MemoryStore(), await PackClient.open(async (path) => files.get(path)));
const icosIn = (library) =>
  library
    .ledger()
    .towns()
    .map(({ ico }) => ico);

describe('of 300 towns with statements', () => {
  const YEARS = [2022, 2023, 2024];
  const ICOS = upTo(300);
  const schoolOf = (ico) => 1000 + ico;
  const SIZELESS = 5;
  /** Twelve market towns are each other's peers. Three cities are too few for that. */
  const kindOf = (ico) => {
    if (ico % 100 === 0) return 'Statutární město';
    return ico % 25 === 1 ? 'Městys' : 'Obec';
  };
  let files;
  let source;
  let whole;

  beforeAll(async () => {
    const register = ICOS.map(
      (ico) =>
        `<row><ico>${ico}</ico><nazev>${kindOf(ico)} Lhota ${ico}</nazev><druhuj_id>4</druhuj_id>` +
        `<nuts_id>CZ041${(ico % 3) + 1}</nuts_id><pocob>${ico === SIZELESS ? '' : 900 + 7 * (ico % 40)}</pocob></row>` +
        `<row><ico>${schoolOf(ico)}</ico><nazev>Škola</nazev><druhuj_id>6</druhuj_id><zrizovatel_ico>${ico}</zrizovatel_ico></row>`,
    );
    const statements = YEARS.flatMap((year) =>
      ICOS.flatMap((ico) => [
        budgetYear(ico, year, { ...VILLAGE, '2212 5171': 1e4 * ico + year, '0 1211': 15e6 + 9001 * ico }),
        sheet(ico, year, { ...TOWN, current: 300 + ico }),
        sheet(schoolOf(ico), year, { ...SCHOOL, current: 10 + (ico % 90) }),
      ]),
    );
    const extracts = extractsOf(statements);
    files = {
      register: `<data>${register.join('')}</data>`,
      rows: extracts['FINM201.csv'],
      financing: extracts['FINM202.csv'],
      sheets: extracts['ROZV.csv'],
      loans: loanRegister(
        2024,
        ICOS.map((ico) => ({ ico, drawn: 2e6 + ico })),
      ),
    };
    source = await libraryOf(files);
    whole = await packOf(source);
  });

  test('a ranking of a limited site, or of the councillors’ file, says that it is among a few', async () => {
    const scope = { ico: 7, settings: {} };
    const copy = await Library.open(await storeOfHandout(await apiOf(source).town.handout(scope)));
    const saysFew = async (library, around) => {
      const query = { space: 'own', year: 2024, settings: {}, view: 'stability', filter: {}, around };
      return (await apiOf(library).compare.ranking(query)).notices.some(({ en }) => en.includes('among these alone'));
    };
    const limited = await open(await packOf(source, [7]));
    const said = [await saysFew(limited), await saysFew(copy), await saysFew(limited, scope), await saysFew(source)];
    expect(said).toEqual([true, true, false, false]);
    const { peers } = await apiOf(copy).town.townHeader(scope);
    expect([peers.count, peers.options.map(({ name }) => name.en)]).toEqual([30, ['towns of similar size']]);
  });

  async function resultsOf(pack, ico) {
    const api = apiOf(await open(pack));
    const scope = { ico, settings: {} };
    const { name, count } = (await api.town.townHeader(scope)).peers;
    const query = { space: 'own', year: 2024, settings: {}, around: scope, filter: {}, view: 'verdicts', pinned: ico };
    return {
      peers: { name, count },
      overview: await api.town.overview(scope),
      methods: await Promise.all(METHODS.map(({ id }) => api.town.method(scope, id))),
      ranks: await api.compare.rankingTable(query),
      peerBudget: await api.town.peerBudget(scope),
      organisations: await api.town.organisations(scope),
      explanation: await api.town.explanation(scope, 'figure.taxRevenue', 2024),
      loans: await api.outlook.registeredLoans(scope),
      outlook: await api.outlook.view(scope, NO_PLAN, []),
      report: await api.town.report(scope),
    };
  }

  test.each([
    ['a village', [142], 30],
    ['the smallest, among many of its size', [40], 30],
    ['a town of a small kind', [26], 11],
    ['a town of too small a kind', [200], 30],
    ['a town with no population', [SIZELESS], 0],
    ['one of several', [39, 26, 142, 200], 30],
  ])('%s gets the same results', async (_, only, peerCount) => {
    const results = await resultsOf(await packOf(source, only), only[0]);
    expect(results).toEqual(await resultsOf(whole, only[0]));
    expect([results.peers.count, results.peerBudget.sections.length > 0]).toEqual([peerCount, peerCount > 0]);
    expect(JSON.stringify([results.loans, results.organisations])).toMatch(/Banka.*Škola/);
  });

  test('no file holds anything of another town', async () => {
    const pack = await packOf(source, [142]);
    const ledger = source.ledger();
    const kept = [142, ...choosePeers(ledger, ledger.entities.get(142), []).peers.map(({ ico }) => ico)];
    const found = new Set();
    for (const [path, content] of pack) {
      if (!path.endsWith('.bin') || path.endsWith('towns.bin')) continue;
      const bytes = await gzip(content, 'unpack');
      if (/\/(rows|budgets)\//.test(path)) {
        for (const { ico } of decodeRuns(bytes)) found.add(ico);
        continue;
      }
      const { tables, units, loans = [] } = JSON.parse(Buffer.from(bytes).toString());
      for (const { ico } of [...units, ...loans]) found.add(ico);
      for (const { columns, values } of tables)
        for (let at = 0; at < values.length; at += columns.length) found.add(values[at]);
    }
    expect(found).toEqual(new Set([...kept, ...kept.map(schoolOf)]));
    expect(new Set(icosIn(await open(pack)))).toEqual(new Set(kept));
  });

  const peersIn = async (library, ico, peers = undefined) =>
    (await apiOf(library).town.townHeader({ ico, peers, settings: {} })).peers;
  const optionsIn = async (library, ico) => (await peersIn(library, ico)).options.map(({ id }) => id);

  test('a district, a region or a size band is offered only where it is whole', async () => {
    const some = await open(await packOf(source, [26]));
    expect(await optionsIn(some, 26)).toEqual(['']);
    expect((await peersIn(some, 26, 'district')).name.en).toBe('towns of similar size');
    await drop(some, files);
    expect(await optionsIn(some, 26)).toEqual(['', 'district', 'region', 'size']);

    const district = await open(
      await packOf(
        source,
        ICOS.filter((ico) => ico % 3 === 2),
      ),
    );
    expect(await optionsIn(district, 26)).not.toContain('region');
    const scope = { ico: 26, peers: 'district', settings: {} };
    expect(await apiOf(district).town.method(scope, 'stability')).toEqual(
      await apiOf(await open(whole)).town.method(scope, 'stability'),
    );
    expect((await peersIn(district, 26, 'district')).count).toBe(99);
  });

  test('a town that is there only as a peer says where its own peers are from', async () => {
    const some = await open(await packOf(source, [142]));
    const peer = icosIn(some).find((ico) => ico !== 142);
    expect((await peersIn(some, peer)).name.en).toBe('this site’s towns nearest in size');
  });

  test('other towns make another edition, and all towns make the whole pack', async () => {
    const packs = [whole, await packOf(source, [142]), await packOf(source, [26])];
    expect(new Set(packs.map((pack) => JSON.parse(pack.get('pack.json')).edition)).size).toBe(3);
    expect(await packOf(source, ICOS)).toEqual(whole);
  });
});

describe('of a whole country', () => {
  const COUNT = 5200;
  const scope = { ico: 100, settings: { benchmark: 'national' } };
  let source;

  beforeAll(async () => {
    // The largest owes as much as all the others.
    const rows = upTo(COUNT).map((ico) => `${ico},2024,${100 + ico},${ico === COUNT ? 5e9 : 1e6},10000000`);
    source = await libraryOf({ table: ['ico,year,population,debt,currentRevenue', ...rows].join('\n') });
  });

  test.each([
    ['one town', [100]],
    ['nearly all towns', upTo(COUNT - 100)],
  ])('a pack of %s grades against the whole country’s ratios', async (_, only) => {
    const library = await open(await packOf(source, only));
    const quickIn = (each, settings = scope.settings) => apiOf(each).town.method({ ...scope, settings }, 'quick');
    const { groups } = await quickIn(library);
    expect(groups).toEqual((await quickIn(source)).groups);
    expect(groups).not.toEqual((await quickIn(source, { benchmark: 'published' })).groups);
    expect(Object.values(library.pack.manifest.excerpt.national)).toEqual([{ 2024: (5e9 + 5199e6) / 5200e7 }]);
    expect([hasCountry(library.ledger()), icosIn(library).includes(COUNT)]).toEqual([true, false]);
  });
});
