import { describe, expect, test } from 'vitest';
import { budget, EXPENDITURE, readBook, readBooks, REVENUE, tablesOf, TOWN } from '../../support/sheets';

const factsOf = (...args) =>
  tablesOf(...args)
    .at(-1)
    .pieces.at(-1).facts;
const inThousands = (rows) => rows.replaceAll(/000$/gm, '');

test('each fact comes with the cell that shows it', () => {
  const facts = factsOf(`${budget('Plnění za 1. pololetí 2024', 'Skutečnost', inThousands(REVENUE))}\nÚdaje v tis. Kč`);
  expect(Object.values(facts).map(({ value, proof }) => [value.ico ?? value, proof.en])).toEqual([
    [42, `cell A1: “${TOWN}”`],
    [2024, 'cell A2: “Plnění za 1. pololetí 2024”'],
    [6, 'cell A2: “Plnění za 1. pololetí 2024”'],
    ['actual', 'cell D3: “Skutečnost”'],
    [1000, 'cell A9: “Údaje v tis. Kč”'],
  ]);
});

describe('a month is accounted for or asked about', () => {
  test.each([
    ['the file’s name', budget(), 'plneni_1Q_2024.xlsx', 3],
    ['the sheet’s name', { 'k 30.6.': budget() }, 'file.xlsx', 6],
    ['a footnote', `${budget()}\nPozn.: stav ke konci září`, 'file.xlsx', 9],
    ['a cover sheet', { Úvod: 'Rozbor k 31. 5. 2024', Data: budget() }, 'file.xlsx', 5],
    [
      'the other sheet',
      { P: budget('k 30.4.2024', 'Skutečnost', REVENUE), V: budget('rok 2024', 'Skutečnost', EXPENDITURE) },
      'file.xlsx',
      4,
    ],
    ['nothing but a date of printing', `${budget()}\nZpracováno 14. 2. 2025`, 'export 2025-02-14.xlsx', 12],
  ])('in %s', (_, sheets, fileName, month) => expect(factsOf(sheets, { fileName }).month.value).toBe(month));

  test.each([
    [
      'a title against the file’s name',
      budget('k 31.12.2024'),
      'plneni pololeti.xlsx',
      /k 31.12.2024.*plneni pololeti/,
    ],
    [
      'a date of printing within the year',
      `${budget()}\nVytištěno 15. 10. 2024`,
      'file.xlsx',
      /Vytištěno 15. 10. 2024/,
    ],
    ['a year that is not over', budget('rok 2099'), 'file.xlsx', /2099 is not over/],
  ])('%s is a question', async (_, sheet, name, cause) => {
    const { asked, said } = await readBook(sheet, {}, name);
    expect([asked, said]).toEqual([['month'], expect.stringMatching(cause)]);
  });

  test('last year beside a part-year is whole only if its size says so', async () => {
    const beside = (lastYear) =>
      readBook(`${TOWN}, k 30.6.2024\nPoložka|Skutečnost 2023|Skutečnost 2024\n1111|${lastYear}|5000000`);
    expect([(await beside(9.8e6)).figure('taxRevenue', 2023), (await beside(4.9e6)).asked]).toEqual([9.8e6, ['month']]);
  });
});

describe('the year', () => {
  test('of a draft is never that of its actual amounts', async () => {
    expect((await readBook(budget('Návrh rozpočtu na rok 2025'))).asked).toEqual(['year']);
  });

  test('alone in a file’s name is only suggested', async () => {
    expect((await readBook(budget(''), {}, 'export-2016.xlsx')).questions).toMatchObject([
      { kind: 'year', suggestion: 2016 },
    ]);
    expect((await readBook(budget(''), {}, 'zaverecny ucet 2016.xlsx')).figure('taxRevenue', 2016)).toBe(14.3e6);
  });
});

describe('the unit', () => {
  const thousands = inThousands(`${REVENUE}\n${EXPENDITURE}`);

  test('that two notes disagree on is asked', async () => {
    expect((await readBook(`${budget('rok 2024 v Kč')}\nÚdaje v tis. Kč`)).said).toMatch(
      /Kč, thousands or millions.*v Kč.*v tis. Kč/,
    );
  });

  test('is not lent to a sheet whose amounts would then dwarf the rest', async () => {
    const { figure } = await readBook({
      P: budget('rok 2024 v tis. Kč', 'Skutečnost', inThousands(REVENUE)),
      V: budget('rok 2024', 'Skutečnost', EXPENDITURE),
    });
    expect([figure('taxRevenue'), figure('totalExpenditure')]).toEqual([14.3e6, 14.155e6]);
  });

  test('of a plan in thousands does not pass to actual amounts in Kč', async () => {
    const { figure } = await readBook(
      `${TOWN}, rok 2024\nPoložka|Rozpočet v tis. Kč|Skutečnost\n1111|5000|5100000\n1211|9000|9200000`,
    );
    expect(figure('taxRevenue')).toBe(14.3e6);
  });

  test.each([
    ['less than the smallest village', budget('rok 2024', 'Skutečnost', thousands), 1000],
    ['as much as the largest cities', budget('rok 2024 v tis. Kč'), undefined],
  ])('is asked where the budget would be %s', async (cause, sheet, unit) => {
    expect((await readBook(sheet)).said).toContain(cause);
    expect((await readBook(sheet, { unit: unit ?? 1 })).figure('taxRevenue')).toBe(14.3e6);
  });

  test('is asked where no town has so little per head', async () => {
    const { said } = await readBooks({ people: 'ico|year|population\n42|2023|90000', file: budget() });
    expect(said).toMatch(/which no town has per head/);
  });
});

describe('plan or actual', () => {
  test('a plan is kept as one, with its totals, and gives no figure', async () => {
    const { library, figure, said } = await readBook(budget('Návrh rozpočtu na rok 2025', 'Částka'));
    expect([figure('taxRevenue', 2025), library.records[0].plans[0].figures.taxRevenue]).toEqual([undefined, 14.3e8]);
    expect(said).toMatch(/For 2025 the file has only a budget.*kept as a plan/);
  });

  test.each([
    ['a bare “Rozpočet”', budget('Rozpočet obce 2024', 'Částka'), 'file.xlsx'],
    ['“návrh” in the file’s name', budget('rok 2024', 'Částka'), 'navrh.xlsx'],
    ['an estimate in a footnote', `${budget()}\nJde o odhad`, 'file.xlsx'],
  ])('%s is a question, and the answer is followed', async (_, sheet, name) => {
    const taxesAs = async (basis) => (await readBook(sheet, { basis }, name)).figure('taxRevenue');
    expect([(await readBook(sheet, {}, name)).asked, await taxesAs('actual'), await taxesAs('plan')]).toEqual([
      ['basis'],
      14.3e6,
      undefined,
    ]);
  });

  test('an amendment is refused as one', async () => {
    expect((await readBook(budget('Rozpočtové opatření č. 3/2024', 'Částka'))).said).toMatch(/budget amendment/);
  });
});

test('a file that gives only a name goes to the one loaded town of that name', async () => {
  const named = budget().replace(TOWN, 'Obec Lhota');
  const after = (towns) => readBooks({ towns: `ico|town|year|debt\n${towns}`, file: named });
  expect((await after('42|Lhota|2020|1')).figure('taxRevenue')).toBe(14.3e6);
  expect((await after('42|Lhota|2020|1\n43|Lhota|2020|1')).asked).toEqual(['town']);
});
