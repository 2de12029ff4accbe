import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SCHOOL_STAFF_NOTE } from '@/views/budget/growth';
import { ITEM_NAMES } from '@/views/budget/item-names';
import { inThousand } from '@/views/budget/money-flow';
import { PARAGRAPH_NAMES } from '@/views/budget/paragraph-names';
import { budgetFiles, budgetLibrary, budgetYear, K, M, SCOPE, VILLAGE } from '../support/budgets';
import { sum } from '../support/claims/facts';
import { apiOf, libraryOf } from '../support/library';
import { plain } from '../support/printed';

const storyOf = async (years) => apiOf(await budgetLibrary([years])).town.story(SCOPE);
const both = (...texts) =>
  ['cs', 'en'].map((language) =>
    plain(
      texts
        .flat()
        .map((each) => each[language])
        .join(' '),
    ),
  );
const barsOf = ({ bars }) => bars.map(({ name, label }) => plain(`${name.en} ${label.en}`));
const valuesOf = ({ rows }) => rows.map(({ cells }) => cells.map((cell) => cell?.result.value));

describe('out of every 1,000 Kč', () => {
  const rows = {
    '0 1211': 9 * M,
    '3612 2132': M,
    '0 4134': 7 * M,
    '6330 5345': 7 * M,
    '6171 5011': 5 * M,
    '2212 5171': M,
    '2219 6121': 2 * M,
  };

  test('names where it comes from and goes, after consolidation', async () => {
    const { headline, sentences, chart } = (await storyOf({ 2024: rows })).flow;
    expect(chart.panels.map(barsOf)).toEqual([
      ['Shared taxes 900 Kč', 'Rent 100 Kč'],
      ['The town office 625 Kč', 'Roads and pavements 375 Kč'],
    ]);
    expect(chart.panels[1].bars[1].values).toEqual([0, 125, 250]);
    expect(both(headline, sentences)).toEqual([
      'V roce 2024 šlo z každých 1 000 Kč výdajů 750 Kč na provoz a 250 Kč na investice Obec přijala 10 mil. Kč a vydala 8 mil. Kč. Přebytek 2 mil. Kč zbyl na úspory nebo splátky.',
      'In 2024, out of every 1,000 Kč spent, 750 Kč went on running the town and 250 Kč on investment The town took in 10m Kč and spent 8m Kč. The surplus of 2m Kč was left for savings or repayments.',
    ]);
  });

  test('says what covered a deficit', async () => {
    const { sentences } = (await storyOf({ 2024: { ...rows, '2219 6121': 7 * M } })).flow;
    expect(both(sentences[1])).toEqual([
      'Schodek 3 mil. Kč pokryly úspory nebo úvěry.',
      'Savings or loans covered the deficit of 3m Kč.',
    ]);
  });

  test('goes by classes for a summary table, and leaves out a side that is not whole', async () => {
    const library = await libraryOf({
      table: 'ico,year,taxRevenue,currentExpenditure,capitalExpenditure\n1,2024,9,3,1',
    });
    const { flow, growth, partYear, met } = await apiOf(library).town.story(SCOPE);
    expect([flow.chart.panels.map(barsOf), flow.sentences, growth, partYear, met]).toEqual([
      [['Running costs 750 Kč', 'Investment 250 Kč']],
      [],
      undefined,
      undefined,
      undefined,
    ]);
  });

  test('always adds up to 1,000, each part within a crown', () => {
    const holds = (amounts) => {
      const parts = inThousand(amounts);
      expect(sum(parts)).toBe(1000);
      parts.forEach((part, at) => expect(Math.abs(part - (1000 * amounts[at]) / sum(amounts))).toBeLessThanOrEqual(1));
    };
    fc.assert(fc.property(fc.array(fc.integer({ min: 1, max: 1e9 }), { minLength: 1, maxLength: 12 }), holds), {
      seed: 1,
    });
  });
});

describe('what grew most', () => {
  test('is by Kč over three years, without investment or its grants, beside prices', async () => {
    const now = {
      ...VILLAGE,
      '6171 5011': 5 * M,
      '3612 5171': 800 * K,
      '2212 5171': M,
      '0 1211': 18 * M,
      '2212 6121': 90 * M,
      '0 4216': 80 * M,
    };
    const { headline, sentences, chart } = (await storyOf({ 2020: now, 2021: VILLAGE, 2023: now, 2024: now })).growth;
    expect(chart.panels.map(barsOf)).toEqual([
      ['Shared taxes +3m Kč (+20%)'],
      ['The town office +1m Kč (+25%)', 'Flats and premises +400 thousand Kč (+100%)'],
    ]);
    expect(both(headline, sentences)).toEqual([
      'Běžné výdaje od roku 2021 nejvíc vzrostly zde: úřad, o 1 mil. Kč Běžné příjmy celkem: +3 mil. Kč (+17 %). Běžné výdaje celkem: +400 tis. Kč (+4 %). Ceny za tu dobu: +30 %.',
      'What grew most in running costs since 2021: the town office, by 1m Kč Current revenue in all: +3m Kč (+17%). Running costs in all: +400 thousand Kč (+4%). Prices over that time: +30%.',
    ]);
  });

  test('is not the tax that the town pays itself, and says what is only handed on', async () => {
    const now = { ...VILLAGE, '0 1122': 3 * M, '6399 5365': 3 * M, '4350 5336': M, '4350 5331': M };
    const { headline, sentences } = (await storyOf({ 2023: VILLAGE, 2024: now })).growth;
    expect(both(headline, sentences)[1]).toMatch(
      /social services, by 2m Kč Grants that the town only hands on rose there by 1m Kč.* leaves out what is bookkeeping: the town’s own tax \+3m Kč, taxes and grants returned \+3m Kč/,
    );
  });

  test('is nothing where nothing grew', async () => {
    expect((await storyOf({ 2023: VILLAGE, 2024: { ...VILLAGE, '6171 5011': M } })).growth).toBeUndefined();
  });

  test('names the reform of 2026, and no inflation that is not known yet', async () => {
    const { sentences } = (await storyOf({ 2025: VILLAGE, 2026: { ...VILLAGE, '3111 5331': 3 * M } })).growth;
    expect(both(sentences)[1]).toMatch(/\(\+18%\)\. From 2026 towns pay their schools’/);
  });
});

describe('the running year', () => {
  const inMonth = (year, month, rows) => {
    const files = budgetFiles([budgetYear(1, year, rows)]);
    return { [`${year} ${month}`]: files.rows.replaceAll(`${year}012`, `${year}0${month}`) };
  };
  const partYearOf = async (...files) =>
    (await apiOf(await libraryOf(Object.assign(...files))).town.story(SCOPE)).partYear;
  const half = (revenue, costs) => ({ '0 1211': revenue * M, '6171 5011': costs * M });

  test.each([
    [[2024, 2025], false],
    [[2025, 2026], true],
    [[2023, 2026], true],
    [[2026, 2027], false],
    [[2026], false],
  ])('of %j warns of the change in who pays school staff only where it falls between them', async (years, isWarned) => {
    const { notes } = await partYearOf(...years.map((year) => inMonth(year, '06', half(10, 8))));
    expect(notes.includes(SCHOOL_STAFF_NOTE)).toBe(isWarned);
  });

  test('titles its table by whether there is a year to compare with', async () => {
    const labelsOf = ({ table }) =>
      both(
        table.title,
        table.corner,
        table.columns.map(({ label }) => label),
      );
    const january = inMonth(2025, '01', half(2, 1));
    expect(labelsOf(await partYearOf(january))).toEqual([
      'Dosavadní průběh roku 2025 Údaj 1/2025',
      '2025 so far Figure 1/2025',
    ]);
    const compared = await partYearOf(inMonth(2024, '01', half(1, 1)), january);
    expect(labelsOf(compared)).toEqual([
      'Rok 2025 proti stejným měsícům dřívějších let Údaj 1/2025 1/2024 Změna proti 2024',
      '2025 against the same months of earlier years Figure 1/2025 1/2024 Change on 2024',
    ]);
    expect(compared.table.rows.slice(0, 2).map(({ label, unit }) => [...both(label), unit])).toEqual([
      ['Běžné příjmy', 'Current revenue', 'czk'],
      ['z toho sdílené daně', 'of which shared taxes', 'czk'],
    ]);
  });

  test('stands beside the same months alone', async () => {
    const { headline, notes, table } = await partYearOf(
      inMonth(2023, '06', half(8, 4)),
      inMonth(2024, '06', half(10, 8)),
      inMonth(2024, '09', half(16, 12)),
      inMonth(2024, '12', half(22, 17)),
      inMonth(2025, '06', half(11, 6)),
    );
    expect(both(headline, notes)).toEqual([
      'Za 1–6/2025: běžné příjmy 11 mil. Kč (+10 % proti roku 2024), běžné výdaje 6 mil. Kč (−25 % proti roku 2024)',
      'For 1–6/2025: current revenue 11m Kč (+10% on 2024), running costs 6m Kč (−25% on 2024)',
    ]);
    expect([table.columns.map(({ label }) => label.en), valuesOf(table)[3]]).toEqual([
      ['1–6/2025', '1–6/2024', '1–6/2023', 'Change on 2024'],
      [5 * M, 2 * M, 4 * M, undefined],
    ]);
  });

  test('says when the tax that the town pays itself has moved both sides', async () => {
    const { notes } = await partYearOf(
      inMonth(2024, '06', half(10, 8)),
      inMonth(2025, '06', { ...half(10, 8), '0 1122': 3 * M, '6399 5365': 3 * M }),
    );
    expect(both(notes)[1]).toMatch(/pays to itself: 3m Kč now, and 0 Kč before/);
  });

  test('is not held against half of a whole year', async () => {
    const { headline, notes, table } = await partYearOf(
      inMonth(2024, '12', half(22, 17)),
      inMonth(2025, '06', half(11, 6)),
    );
    expect([table.title.en, both(headline, notes)[1]]).toEqual([
      '2025 so far',
      expect.stringMatching(/running costs 6m Kč To compare, add .* for 1–6\/2024/),
    ]);
  });

  test('is gone once the year is closed', async () => {
    expect(await partYearOf(inMonth(2024, '06', half(11, 6)), inMonth(2024, '12', half(22, 17)))).toBeUndefined();
  });
});

test('past budgets are held against what was approved', async () => {
  const approved = { '0 1211': 10 * M, '6171 5011': 8 * M, '2212 6121': 4 * M };
  const years = [
    budgetYear(1, 2022, approved, {}),
    budgetYear(1, 2023, { '0 1211': 11 * M, '6171 5011': 8 * M, '2212 6121': M }, approved),
    budgetYear(1, 2024, { '0 1211': 13 * M, '6171 5011': 6 * M, '2212 6121': 3 * M }, approved),
  ];
  const { headline, table } = (await apiOf(await libraryOf(budgetFiles(years))).town.story(SCOPE)).met;
  expect(both(headline)).toEqual([
    'Skutečnost proti schválenému rozpočtu (2023–2024): běžné příjmy 120 %, běžné výdaje 88 %, investice 50 %',
    'The outcome against the approved budget (2023–2024): current revenue 120%, running costs 88%, investment 50%',
  ]);
  expect(valuesOf(table)).toEqual([
    [1.1, 1.3],
    [1, 0.75],
    [0.25, 0.75],
    [2 * M, 2 * M],
    [3 * M, 7 * M],
  ]);
});

test('investment that was never approved is named, and does not swell the share', async () => {
  const years = [
    budgetYear(1, 2023, { ...VILLAGE, '2212 6121': 30 * M }, { ...VILLAGE, '2212 6121': 0 }),
    budgetYear(1, 2024, { ...VILLAGE, '2212 6121': 1.5 * M }, VILLAGE),
  ];
  const { headline, notes } = (await apiOf(await libraryOf(budgetFiles(years))).town.story(SCOPE)).met;
  expect(both(headline, notes)[1]).toMatch(
    /investment 50% No investment was approved for 2023, and yet it came to 30m Kč/,
  );
});

test('common items and paragraphs are named in both languages with no code list, each by a name of its own', async () => {
  const api = apiOf(await budgetLibrary([{ 2024: VILLAGE }]));
  const labelsUnder = async (by, path) =>
    (await api.town.budget(SCOPE, { side: 'expenditure', by, path, prices: 'current' })).overYears.rows
      .slice(0, -1)
      .map(({ label }) => label);
  expect([await labelsUnder('kind', '50'), await labelsUnder('purpose', '31')]).toEqual([
    [{ cs: 'Platy zaměstnanců', en: 'Staff pay' }],
    [{ cs: 'Mateřské školy', en: 'Nursery schools' }],
  ]);
  for (const names of [ITEM_NAMES, PARAGRAPH_NAMES].map(Object.values))
    for (const language of [0, 1]) expect(new Set(names.map((pair) => pair[language])).size).toBe(names.length);
});
