import { describe, expect, test } from 'vitest';
import { storeOfHandout } from '@/storage/handout';
import { Library } from '@/storage/library';
import { MemoryStore } from '@/storage/memory-store';
import { PackClient } from '@/storage/pack/pack-client';
import { writePack } from '@/storage/pack/write-pack';
import { cellOf } from '../support/assess';
import { zipOf } from '../support/formats/all';
import { apiOf, drop, libraryOf, reportOf } from '../support/library';
import { registerOf, SCHOOL, sheet, sheetsFile, TOWN } from '../support/organisations';
import { plain } from '../support/printed';

const SCOPE = { ico: 1, settings: {} };
const YEAR = 2023;
const TOWN_SHEET = sheet(1, YEAR, TOWN);
const [FIRST, SECOND] = [11, 12].map((ico) => sheet(ico, YEAR, SCHOOL));

/** Bare extracts that are dropped together would be read as the halves of one. */
const alone = (one) => zipOf({ 'ROZV.csv': sheetsFile(one) });

async function groupOf(library, ico = 1, year = YEAR) {
  const valueOf = async (id) =>
    (await apiOf(library).town.explanation({ ico, settings: {} }, `monitoring.${id}`, year)).cell.result;
  const share = await valueOf('groupLiabilityShare');
  const liquidity = await valueOf('groupLiquidity');
  return share.kind === 'unknown' ? 'unknown' : [share.value, liquidity.value];
}
const ALONE = [0.2, 3];
const WITH_ONE = [350 / 1200, 350 / 250];
const WITH_BOTH = [500 / 1400, 1];
const sentenceOf = async (library) => plain((await apiOf(library).town.organisations(SCOPE)).sentence.en);

describe('the organisations that the register names', () => {
  test('are added by plain sums, each traced, and leave the town’s own indicators alone', async () => {
    const library = await libraryOf({
      register: registerOf([11], [12]),
      sheets: sheetsFile(TOWN_SHEET, FIRST, SECOND),
    });
    const { traces } = await apiOf(library).town.explanation(SCOPE, 'monitoring.groupLiabilityShare', YEAR);
    expect([
      await groupOf(library),
      reportOf(library).find(({ id }) => id === 'monitoring.liabilityShare').value,
    ]).toEqual([WITH_BOTH, 0.2]);
    expect(traces[1].rows.map(({ name, crowns }) => [name.en, crowns])).toEqual([
      ['Škola 11', 150],
      ['Škola 12', 150],
    ]);
    expect(await sentenceOf(library)).toBe('For 2023 we add the balance sheets of all the organisations (2).');
  });

  test.each([
    ['another town’s', { zrizovatel_ico: 2 }],
    ['one with no founder', { zrizovatel_ico: 'Chybí' }],
    ['a city district', { druhuj_id: 30 }],
    ['one that was the town’s only earlier', { end_date: '2023-06-30' }],
    ['one that is the town’s only later', { start_date: '2024-01-01' }],
  ])('do not include %s', async (_, fields) => {
    const library = await libraryOf({
      register: registerOf([11], [12, fields]),
      sheets: sheetsFile(TOWN_SHEET, FIRST, SECOND),
    });
    expect(await groupOf(library)).toEqual(WITH_ONE);
  });

  test('count once however many rows they have', async () => {
    const rows = [
      [11, { end_date: '2022-12-31' }],
      [11, { start_date: '2023-01-01' }],
      [11, {}],
    ];
    expect(
      await groupOf(await libraryOf({ register: registerOf(...rows), sheets: sheetsFile(TOWN_SHEET, FIRST) })),
    ).toEqual(WITH_ONE);
  });

  test('are none only by a register that names founders', async () => {
    const sheets = sheetsFile(TOWN_SHEET, FIRST);
    const none = await libraryOf({ register: registerOf([11, { zrizovatel_ico: 2 }]), sheets });
    const silent = await libraryOf({ register: registerOf([11, { zrizovatel_ico: '' }]), sheets });
    expect([await groupOf(none), await groupOf(silent)]).toEqual([ALONE, 'unknown']);
    expect([await sentenceOf(none), await sentenceOf(silent)]).toEqual([
      'In 2023 the town has no organisation.',
      expect.stringMatching(/^We do not know which/),
    ]);
  });

  test('need not all be in MONITOR’s file, which has all that filed', async () => {
    const library = await libraryOf({
      register: registerOf([11], [12]),
      '2023_12_Data_CSUIS_ROZV.zip': zipOf({ 'ROZV1_2023012.csv': sheetsFile(TOWN_SHEET, FIRST) }),
    });
    expect([await groupOf(library), await sentenceOf(library)]).toEqual([
      WITH_ONE,
      expect.stringMatching(/of 1 of 2 .* Not in MONITOR’s file: Škola 12/),
    ]);
  });

  test('may be in the other half of MONITOR’s file, unless that came too', async () => {
    const half = { register: registerOf([11], [12], [13]), 'ROZV1_2023012.csv': sheetsFile(TOWN_SHEET, FIRST) };
    expect(await groupOf(await libraryOf(half))).toBe('unknown');
    expect(await groupOf(await libraryOf({ ...half, 'ROZV2_2023012.csv': sheetsFile(SECOND) }))).toEqual(WITH_BOTH);
  });

  test('must all be there in any other table', async () => {
    const library = await libraryOf({ register: registerOf([11], [12]), 'ours.csv': sheetsFile(TOWN_SHEET, FIRST) });
    expect(await groupOf(library)).toBe('unknown');
  });

  test('are taken away by a later register only if it lists them', async () => {
    const library = await libraryOf({
      register: registerOf([11], [12]),
      sheets: sheetsFile(TOWN_SHEET, FIRST, SECOND),
    });
    await drop(library, { part: registerOf([13, { zrizovatel_ico: 2 }]) });
    expect(await groupOf(library)).toEqual(WITH_BOTH);
    await drop(library, { moved: registerOf([12, { zrizovatel_ico: 2 }]) });
    expect(await groupOf(library)).toEqual(WITH_ONE);
  });

  test('must all be there when their sheets come one by one', async () => {
    const files = { register: registerOf([11], [12]), own: alone(TOWN_SHEET), first: alone(FIRST) };
    const library = await libraryOf(files);
    expect([await groupOf(library), await sentenceOf(library)]).toEqual([
      'unknown',
      expect.stringMatching(/1 of 2 organisations, so their sums are unknown/),
    ]);
    expect(await groupOf(await libraryOf({ ...files, second: alone(SECOND) }))).toEqual(WITH_BOTH);
  });
});

describe('the user', () => {
  test('picks them where there is no register, and they stop passing for towns', async () => {
    const library = await libraryOf({ own: alone(TOWN_SHEET), first: alone(FIRST) });
    const api = apiOf(library);
    expect((await api.town.organisations(SCOPE)).lines).toMatchObject([
      { ico: 11, isCounted: false, sheets: { en: 'balance sheet: 2023' } },
    ]);
    await api.notes.countOrganisation('own', 1, 11, true);
    expect([await groupOf(library), library.ledger().towns().length]).toEqual([WITH_ONE, 1]);
    await api.notes.countOrganisation('own', 1, 11, false);
    expect(await groupOf(library)).toBe('unknown');
    await api.notes.pickOrganisations('own', 1, { added: [], removed: [] });
    expect(await groupOf(library)).toEqual(ALONE);
  });

  test('is told what the choice leaves out', async () => {
    const library = await libraryOf({
      register: registerOf([11], [12]),
      sheets: sheetsFile(TOWN_SHEET, FIRST, SECOND),
    });
    await apiOf(library).notes.countOrganisation('own', 1, 12, false);
    expect(await sentenceOf(library)).toBe(
      'For 2023 we add the balance sheets of the chosen organisations (1). Left out by your choice: Škola 12. The Ministry’s result may differ.',
    );
    await apiOf(library).notes.countOrganisation('own', 1, 11, false);
    expect(await sentenceOf(library)).toMatch(
      /^For 2023 we add no organisation. Left out by your choice: Škola 12; Škola 11/,
    );
  });

  test('cannot pick a town', async () => {
    const { notes } = apiOf(await libraryOf({ register: registerOf(), own: sheetsFile(TOWN_SHEET) }));
    expect([
      await notes.countOrganisation('own', 1, 1, true),
      await notes.countOrganisation('own', 1, 2, true),
    ]).toEqual([false, false]);
  });
});

test('a pack and the councillors’ file give the same sums, for the peers too, and follow the user’s choice', async () => {
  const files = new Map();
  const register = registerOf([11], [12], [13, { zrizovatel_ico: 2 }]);
  const source = await libraryOf({
    register,
    sheets: sheetsFile(TOWN_SHEET, FIRST, SECOND, sheet(2, YEAR, TOWN), sheet(13, YEAR, SCHOOL)),
  });
  await writePack(source, 'A source', async (path, content) => void files.set(path, Buffer.from(content)));
  const site = await Library.open(new MemoryStore(), await PackClient.open(async (path) => files.get(path)));
  const copyOf = async (library) => Library.open(await storeOfHandout(await apiOf(library).town.handout(SCOPE)));
  const rows = await apiOf(site).compare.rankingRows(
    { space: 'own', year: YEAR, settings: {}, view: 'monitoring', filter: {}, sortBy: 'name' },
    0,
    9,
  );
  expect(rows.map(({ cells }) => cells.at(-1).result.value)).toEqual([WITH_BOTH[1], WITH_ONE[1]]);

  for (const library of [source, site]) {
    const copy = await copyOf(library);
    expect([await groupOf(library), await groupOf(copy), await groupOf(copy, 2)]).toEqual([
      WITH_BOTH,
      WITH_BOTH,
      WITH_ONE,
    ]);
    await apiOf(library).notes.countOrganisation('own', 1, 12, false);
    expect([await groupOf(library), await groupOf(await copyOf(library))]).toEqual([WITH_ONE, WITH_ONE]);
    await apiOf(library).notes.countOrganisation('own', 1, 11, false);
    expect(await groupOf(library)).toEqual(ALONE);
  }
});

describe('the Ministry’s verdict', () => {
  const own = {
    totalRevenue: 100,
    debt: 90,
    liabilities: 100,
    grossAssets: 1000,
    currentAssets: 200,
    shortTermLiabilities: 10,
  };
  const ailing = {
    organisationsLiabilities: 900,
    organisationsGrossAssets: 100,
    organisationsCurrentAssets: 0,
    organisationsShortTermLiabilities: 900,
  };
  function verdictIn(year, figures) {
    const earlier = Object.fromEntries([1, 2, 3].map((ago) => [year - ago, { totalRevenue: 100 }]));
    const { grade, note, partial } = cellOf('monitoring.verdict', figures, { year, earlier });
    return [grade.id, note.en, partial];
  }

  test.each([
    [2016, 'fail', /^With the town’s contributory organisations/],
    [2017, 'pass', /^For the town alone, as the Ministry counted/],
    [2021, 'pass', /^For the town alone, as the Ministry counted/],
    [2022, 'fail', /^With the town’s contributory organisations/],
  ])('for %i is %s, and says what it counted', (year, grade, note) => {
    expect(verdictIn(year, { ...own, ...ailing })).toEqual([grade, expect.stringMatching(note), undefined]);
  });

  test.each([2016, 2022])(
    'for %i without their sums is the town’s, and says that the Ministry’s may differ',
    (year) => {
      const known = { ...own, ...ailing, organisationsGrossAssets: undefined };
      expect(verdictIn(year, known)).toEqual(['pass', expect.stringMatching(/town alone.*may differ/), undefined]);
    },
  );

  test('is explained by the tests that it used', async () => {
    const sheets = [2021, 2022].flatMap((year) => [sheet(1, year, TOWN), sheet(11, year, SCHOOL)]);
    const { town } = apiOf(await libraryOf({ register: registerOf([11]), sheets: sheetsFile(...sheets) }));
    const partsIn = async (year) =>
      (await town.explanation(SCOPE, 'monitoring.verdict', year)).breakdown.parts
        .map(({ id }) => id.split('.')[1])
        .join(' ');
    expect([await partsIn(2021), await partsIn(2022)]).toEqual([
      'debtRule liabilityShare liquidity',
      'debtRule groupLiabilityShare groupLiquidity',
    ]);
  });
});

test.each([
  ['monitoring.balance', -100],
  ['monitoring.currentBalancePerHead', 40],
  ['monitoring.currentExpenditurePerHead', 60],
  ['monitoring.debtPerHead', 5],
  ['monitoring.investmentToCurrentBalance', 1.25],
  ['extended.DCZ', 0.25],
])('%s informs, ungraded', (id, value) => {
  const figures = {
    population: 10,
    currentRevenue: 1000,
    totalRevenue: 1000,
    currentExpenditure: 600,
    capitalExpenditure: 500,
    debt: 50,
    liabilities: 200,
  };
  expect(cellOf(id, figures)).toMatchObject({ result: { value }, grade: undefined });
});

test.each([
  ['extended.TRKV', { capitalTransfers: 5, capitalExpenditure: 0 }],
  ['extended.PUSBR', { interest: 5, currentBalance: -9 }],
  ['monitoring.investmentToCurrentBalance', { capitalExpenditure: 5, currentBalance: -9 }],
])('%s is not rated without a denominator', (id, figures) => {
  expect(cellOf(id, figures)).toMatchObject({
    result: { reason: { en: expect.stringMatching(/^Not rated/) } },
    grade: undefined,
  });
});
