import { describe, expect, test } from 'vitest';
import { sourceOf } from '@/readers/source';
import { importFile } from '@/storage/importer';
import { apiOf, drop, emptyLibrary, libraryOf } from '../support/library';
import { bookOf, budget, EXPENDITURE, readBook, readBooks, REVENUE, TOWN } from '../support/sheets';

const WHOLE = budget();
const of2024 = (rows) => budget('rok 2024', 'Skutečnost', rows);

describe('what is loaded is never replaced unasked', () => {
  test('a second version shows what would change, and replaces it once accepted', async () => {
    const files = { first: WHOLE, second: WHOLE.replace('4700000', '4800000') };
    const { questions, figure, said } = await readBooks(files);
    expect(questions).toMatchObject([
      { kind: 'version', changes: [{ id: 'capitalExpenditure', before: 4.7e6, after: 4.8e6 }] },
    ]);
    expect([figure('capitalExpenditure'), said]).toEqual([
      4.7e6,
      expect.stringContaining('capital expenditure from 4,700,000.00 Kč to 4,800,000.00 Kč'),
    ]);
    expect((await readBooks(files, { accepted: ['version'] })).figure('capitalExpenditure')).toBe(4.8e6);
  });

  test('a partial table needs more than that, and then replaces only its own class', async () => {
    const files = { first: WHOLE, list: of2024('2212|6121|Stavby|1200000') };
    expect((await readBooks(files, { accepted: ['version'] })).said).toMatch(/less full than the loaded “first”/);
    const { figure } = await readBooks(files, { accepted: ['replace'] });
    expect([figure('capitalExpenditure'), figure('currentExpenditure')]).toEqual([1.2e6, 9.455e6]);
  });

  test('a coarser table of the same amounts leaves the fuller one in force, with its rows', async () => {
    const { status, said, library } = await readBooks({
      first: WHOLE,
      classes: of2024('|5xxx|Běžné výdaje|9455000\n|6xxx|Kapitálové výdaje|4700000'),
    });
    expect([status, library.records.length, said]).toEqual([
      'unchanged',
      1,
      expect.stringMatching(/“first” has the same more fully/),
    ]);
  });

  test('a whole statement replaces a partial one that agrees without a question', async () => {
    expect((await readBooks({ list: of2024('2212|6121|Stavby|4700000'), WHOLE })).status).toBe('imported');
  });
});

describe('a summary cannot contradict a statement', () => {
  const summary = 'ico|year|totalRevenue|totalExpenditure|balance\n42|2024|21000000|20000000|1000000';

  test.each([
    ['before', { summary, WHOLE }],
    ['after', { WHOLE, summary }],
  ])('dropped %s it, and the difference is told', async (_, files) => {
    const { figure, said } = await readBooks(files);
    expect(['totalRevenue', 'totalExpenditure', 'balance'].map((id) => figure(id))).toEqual([
      15.79e6, 14.155e6, 1.635e6,
    ]);
    expect(said).toMatch(
      /“summary” differs from the statement: total revenue 21,000,000.00 Kč against 15,790,000.00 Kč.*The statement holds/,
    );
  });

  test('but gives the totals whose parts the statement lacks', async () => {
    const { figure } = await readBooks({ summary, revenue: of2024(REVENUE) });
    expect(['totalExpenditure', 'balance'].map((id) => figure(id))).toEqual([20e6, -4.21e6]);
  });

  test('and a typed-in part reaches a total that a summary gave', async () => {
    const { library } = await readBook(
      'ico|year|currentExpenditure|capitalExpenditure|totalExpenditure\n42|2024|5|5|10',
    );
    await apiOf(library).notes.typeFigures('own', 42, 2024, { capitalExpenditure: 7 });
    const lines = await apiOf(library).town.figures({ ico: 42, settings: {} }, 2024);
    expect(lines.find(({ id }) => id === 'totalExpenditure').result.value).toBe(12);
  });
});

describe('a reading is held against what is known', () => {
  test('a year far below the one before may be a part of one', async () => {
    const lastYear = 'ico|year|taxRevenue|currentExpenditure\n42|2023|28000000|19000000';
    expect((await readBooks({ lastYear, WHOLE })).said).toMatch(/far below the year before/);
    expect((await readBooks({ lastYear, file: budget('k 31.12.2024') })).status).toBe('imported');
  });

  test('a class that comes out negative is asked about', async () => {
    expect((await readBook(of2024(EXPENDITURE.replace('4700000', '-4700000')))).said).toMatch(
      /“Capital expenditure” comes out negative/,
    );
  });

  test('parts from two files that do not balance are told', async () => {
    expect((await readBooks({ WHOLE, financing: of2024('|8115|Změna stavu|-5') })).said).toMatch(
      /Balance against financing does not add up/,
    );
  });
});

describe('the review step', () => {
  const headerless = (amount) =>
    bookOf(`0|1111|900|${amount}\n0|1211|700|9200000\n||Rezerva|123\n6171|5011|50|6100000`);
  const tryOut = async (library, content, answers) =>
    apiOf(library).files.tryFile([new File([content], 'file.xlsx')], answers);

  test('shows the sheet with its marks, follows the user’s choices, and stores nothing', async () => {
    const library = await emptyLibrary();
    const content = bookOf(of2024(`${REVENUE}\n||Příjmy celkem|15790000`));
    const [table] = (await tryOut(library, content, {})).tables;
    expect(table.rows.map(({ mark }) => mark)).toEqual([
      'title',
      'title',
      'header',
      ...Array(5).fill('detail'),
      'total',
    ]);
    expect(table.columns.map(({ role, isRead }) => [role, isRead])).toEqual([
      ['paragraph', false],
      ['item', false],
      ['name', false],
      ['actual', true],
    ]);
    expect(table.pieces[0].tallies).toMatchObject([{ read: 15.79e6, stated: 15.79e6, isMet: true }]);

    const choices = {
      rows: { 3: 'skip' },
      unit: 1000,
      ico: 7,
      periods: { [table.pieces[0].id]: { year: 2020, month: 6 } },
    };
    const { tables, previews } = await tryOut(library, content, { tables: { [table.id]: choices } });
    expect(tables[0].pieces[0].tallies).toMatchObject([{ read: 10.69e9, stated: 15.79e9, isMet: false }]);
    expect([previews[0].ico, previews[0].period, library.records]).toEqual([7, 202_006, []]);
  });

  test('rescues a table of names that we do not know', async () => {
    const content = bookOf(`${TOWN}, rok 2024\nCo|Kolik\nDaně|5000000\nProvoz|4000000`);
    const { reason, tables } = await tryOut(await emptyLibrary(), content, {});
    const choices = { columns: { 1: 'actual' }, rows: { 2: 'figure.taxRevenue', 3: 'figure.currentExpenditure' } };
    const { figure } = await readBook(content, { tables: { [tables[0].id]: choices } });
    expect([reason.en, figure('taxRevenue'), figure('currentExpenditure')]).toEqual([
      expect.stringMatching(/no statement/),
      5e6,
      4e6,
    ]);
  });

  test('remembers columns and rows for the next file of that layout, but not its town or year, until told to forget', async () => {
    const choices = { columns: { 3: 'actual' }, rows: { 2: 'skip' } };
    const library = await libraryOf(
      { 'a.xlsx': headerless(5e6) },
      { ico: 42, year: 2023, tables: { 'a.xlsx › List1 › 0': choices } },
    );
    const next = { 'b.xlsx': headerless(6e6) };
    expect((await readBooks(next, {}, library)).asked).toEqual(['year', 'town']);
    const { figure, said } = await readBooks(next, { ico: 42, year: 2024 }, library);
    expect([figure('taxRevenue'), said]).toEqual([15.2e6, expect.stringMatching(/read the way you set up/)]);

    const { holdings } = apiOf(library);
    await holdings.forgetLayout((await holdings.holdings()).layouts[0].id);
    expect((await readBooks({ 'c.xlsx': headerless(7e6) }, { ico: 42, year: 2022 }, library)).asked).toEqual([
      'column',
    ]);
  });

  test('a second reading of a file takes the place of the first', async () => {
    const library = await emptyLibrary();
    const content = bookOf(WHOLE);
    const [{ importId }] = await drop(library, { file: content });
    const answers = { tables: { 'file › List1 › 0': { periods: { '3:3': { month: 6 } } } } };
    await importFile(
      library,
      { name: 'file', sources: [sourceOf(new Blob([content]), 'file')] },
      { answers, replaces: importId },
    );
    expect(library.records.map(({ tables }) => tables[0].values[1])).toEqual([202_406]);
  });
});
