import { utils, write } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { budget, EXPENDITURE, readBook, REVENUE, rowsOf } from '../../support/sheets';

const of2024 = (rows, title = '') => budget(`rok 2024 ${title}`, 'Skutečnost', rows);
const NO_CLASS_3 = REVENUE.replace(/.*3111.*\n/, '');

describe('a class that a table lacks', () => {
  test('is unknown, and the user is told', async () => {
    const { figure, said } = await readBook(of2024(NO_CLASS_3));
    expect([figure('taxRevenue'), figure('capitalRevenue'), figure('totalRevenue')]).toEqual([
      14.3e6,
      undefined,
      undefined,
    ]);
    expect(said).toMatch(/does not give: capital revenue.*stay unknown/);
  });

  test.each([
    ['a total of its side', `${NO_CLASS_3}\n||Příjmy celkem|15380000`, {}],
    ['a balance', `${NO_CLASS_3}\n${EXPENDITURE}\n||Saldo|1225000`, {}],
    ['financing that closes the gap', `${NO_CLASS_3}\n${EXPENDITURE}\n|8115|Změna stavu|-1225000`, {}],
    ['the user’s word', NO_CLASS_3, { accepted: ['whole'] }],
  ])('is zero with %s', async (_, rows, answers) => {
    expect((await readBook(of2024(rows), answers)).figure('capitalRevenue')).toBe(0);
  });

  test.each([
    ['a list of investments', '2212|6121|Stavby|4700000\n||Výdaje celkem|4700000', 'currentExpenditure'],
    ['running costs', '6171|5011|Platy|6100000\n2212|5171|Opravy|5\n||Celkem|6100005', 'capitalExpenditure'],
  ])('stays unknown beside the total of %s', async (_, rows, id) => {
    const { status, figure } = await readBook(of2024(rows));
    expect([status, figure(id), figure('totalExpenditure')]).toEqual(['imported', undefined, undefined]);
  });
});

describe('several sheets', () => {
  const whole = of2024(`${EXPENDITURE}\n||Výdaje celkem|14155000`);

  test('of departments add up, each with a total of its own', async () => {
    const { figure } = await readBook({
      Doprava: of2024('2212|5171|Opravy|3300000\n2212|6121|Stavby|4700000\n||Výdaje celkem|8000000'),
      Správa: of2024('6171|5171|Opravy|100000\n||Výdaje celkem|100000'),
    });
    expect(figure('totalExpenditure')).toBe(8.1e6);
  });

  test('that repeat a part of a whole table are passed over, and named', async () => {
    const { figure, said } = await readBook({ Investice: of2024('2212|6121|Stavby|1200000'), Výdaje: whole });
    expect([figure('capitalExpenditure'), said]).toEqual([
      4.7e6,
      expect.stringContaining('Sheets passed over: Investice.'),
    ]);
  });

  test('that are no statement, or are damaged side tables, never block the others', async () => {
    const { status, figure } = await readBook({
      Ples: 'Ukazatel|A|B\nPříjmy|#REF!|5\nVýdaje|3|4',
      Fond: 'Sociální fond\nText|Skutečnost\nVýdaje celkem|9',
      Výdaje: whole,
    });
    expect([status, figure('totalExpenditure')]).toEqual(['imported', 14.155e6]);
  });

  test('with two versions are asked about, and either can be chosen, or both added', async () => {
    const versions = { Původní: of2024(EXPENDITURE), Nová: of2024(EXPENDITURE.replace('4700000', '4800000')) };
    const capitalWith = async (answers) => (await readBook(versions, answers)).figure('capitalExpenditure');
    expect((await readBook(versions)).said).toMatch(/different amounts.*Původní.*Nová/);
    expect([
      await capitalWith({ skipped: ['Původní'] }),
      await capitalWith({ skipped: ['Nová'] }),
      await capitalWith({ accepted: ['overlap'] }),
    ]).toEqual([4.8e6, 4.7e6, 9.5e6]);
  });

  test('of which one is hidden give the visible one', async () => {
    const book = utils.book_new();
    utils.book_append_sheet(book, utils.aoa_to_sheet(rowsOf(of2024(EXPENDITURE))), 'Platná');
    utils.book_append_sheet(
      book,
      utils.aoa_to_sheet(rowsOf(whole.replace('4700000', '1').replace('14155000', '9455001'))),
      'Stará',
    );
    utils.book_set_sheet_visibility(book, 'Stará', 1);
    const { figure, said } = await readBook(new Uint8Array(write(book, { type: 'array', bookType: 'xlsx' })));
    expect([figure('capitalExpenditure'), said]).toEqual([4.7e6, 'Sheets passed over: Stará.']);
  });

  test('where a list falls short of a table of classes give the class', async () => {
    const { figure } = await readBook({
      Souhrn:
        'IČO 42, rok 2024\nUkazatel|Skutečnost\nBěžné výdaje|9455000\nKapitálové výdaje|4700000\nVýdaje celkem|14155000',
      Akce: of2024('2212|6121|Stavby|1200000'),
    });
    expect(figure('capitalExpenditure')).toBe(4.7e6);
  });
});

test('a table that by its title is an excerpt is not taken for the town’s unasked', async () => {
  const { asked, said } = await readBook(of2024('2212|5171|Opravy|3300000', 'vybrané výdaje'));
  expect([asked, said]).toEqual([['whole'], expect.stringMatching(/only a part of the town’s finances/)]);
});
