// Tables that look as if they said one thing and say another.
import { describe, expect, test } from 'vitest';
import { PERIOD_RULES } from '@/readers/interpreter/words/period-rules';
import { budget, EXPENDITURE, readBook, readBooks, REVENUE, TOWN } from '../../support/sheets';

const ROWS = `${REVENUE}\n${EXPENDITURE}`;
const TAX = 14.3e6;
const of2024 = (rows) => budget('rok 2024', 'Skutečnost', rows);
const named = (rows, title = 'Závěrečný účet za rok 2024') => `${TOWN}\n${title}\nUkazatel|Skutečnost\n${rows}`;
const bytesOf = (text) => new TextEncoder().encode(text);

describe('periods', () => {
  test.each(PERIOD_RULES)('the rule for “$example” matches it', ({ example, pattern }) => {
    expect(example.match(pattern)).not.toBeNull();
  });

  test.each([
    ['Výsledky za prvních pět měsíců 2024', '2024-05'],
    ['Plnění za I.–III. čtvrtletí 2024', '2024-09'],
    ['Plnění za tři čtvrtletí roku 2024', '2024-09'],
    ['Plnění 2024, období od 1 do 8', '2024-08'],
    ['rok 2024\nÚčetnictví v. 2024.09', '2024'],
  ])('“%s” is %s', async (title, period) => {
    expect((await readBook(budget(title))).figure('taxRevenue', period)).toBe(TAX);
  });

  test.each(['II.–III. čtvrtletí 2024', 'rok 2024 bez prosince'])('“%s” is asked about', async (title) => {
    expect((await readBook(budget(title))).asked).toEqual(['month']);
  });

  test('an IČO that looks like a year is none', async () => {
    const { figure } = await readBook(budget().replace(TOWN, `${TOWN}\nZřizovatel školy, IČO 1990`));
    expect(figure('taxRevenue')).toBe(TAX);
  });

  test.each([
    ['a page’s footer', '1/2025 strana 1'],
    ['the rest of a wrapped name', '||za 1. pololetí 2023'],
  ])('%s does not date the rows after it', async (_, line) => {
    const { figure } = await readBook(budget('Období 12/2024', 'Skutečnost', `${REVENUE}\n${line}\n${EXPENDITURE}`));
    expect(figure('currentExpenditure')).toBe(9.455e6);
  });

  test('a month in the name of a summary may be when it was made', async () => {
    const summary = 'ico|year|taxRevenue\n42|2023|52000000\n42|2024|53000000';
    expect((await readBook(summary, {}, 'souhrn-leden.xlsx')).asked).toEqual(['month']);
  });
});

test('a unit in the file’s name that the amounts belie is asked about', async () => {
  const summary = 'ico|year|taxRevenue\n42|2024|53000000';
  expect((await readBook(summary, {}, 'obec-tis.xlsx')).asked).toEqual(['unit']);
});

describe('plans', () => {
  const years = (header, title = 'Hospodaření obce') =>
    `${TOWN}\n${title}\nUkazatel|${header}\nDaňové příjmy|14300000|15000000\nBěžné výdaje|9000000|9500000`;

  test.each([
    ['S 2024|R 2025', undefined],
    ['Skutečnost 2024|NR 2025', undefined],
    ['Skutečnost 2024|OS 2025', undefined],
    ['2024|2025', 'Skutečnost 2024 a rozpočet 2025'],
  ])('the second of “%s” is no actual year', async (header, title) => {
    const { figure } = await readBook(years(header, title));
    expect([figure('taxRevenue'), figure('taxRevenue', 2025)]).toEqual([TAX, undefined]);
  });

  test('a footnote that calls a year a budget is asked about', async () => {
    const { status, figure } = await readBook(`${years('2024|2025')}\nPozn.: rok 2025 je rozpočet`);
    expect([status, figure('taxRevenue', 2025)]).toEqual(['review', undefined]);
  });

  test('“rozpočet” in a remark beside one item leaves it an actual amount', async () => {
    const rows = ROWS.replace('4700000', '4700000|rozpočet obce');
    const { figure } = await readBook(budget('rok 2024', 'Skutečnost|Poznámka', rows));
    expect(figure('capitalExpenditure')).toBe(4.7e6);
  });
});

describe('what must not count twice', () => {
  test('rows pasted twice', async () => {
    const { figure, said } = await readBook(of2024(`${ROWS}\n${ROWS}`));
    expect([figure('taxRevenue'), said]).toEqual([TAX, expect.stringContaining('twice over; we count them once')]);
  });

  test('a list under the table that breaks an item down', async () => {
    const list = 'Přehled investičních akcí\n2212|6121|Chodník|2700000\n2212|6121|Most|2000000';
    expect((await readBook(of2024(`${ROWS}\n\n${list}`))).figure('capitalExpenditure')).toBe(4.7e6);
  });

  test('the total of a table of paragraphs by class', async () => {
    const table = `${TOWN}\nSkutečnost 2024\nParagraf|Název|Běžné výdaje|Kapitálové výdaje
      2212|Silnice|1600000|5400000\n6171|Správa|8900000|430000\n|Výdaje celkem|10500000|5830000`;
    expect((await readBook(table)).figure('currentExpenditure')).toBe(10.5e6);
  });

  test('transfers between the town’s own accounts in a table by name', async () => {
    const rows = 'Daňové příjmy|14300000\nPřijaté transfery|5350000\nz toho převody z rozpočtových účtů|5000000';
    expect((await readBook(named(rows))).figure('transfers')).toBe(350_000);
  });
});

describe('what is only a part', () => {
  test('departments with a bare “Celkem” each add up', async () => {
    const { figure } = await readBook({
      Doprava: of2024('2212|5171|Opravy|3300000\n2212|6121|Stavby|4700000\n||Celkem|8000000'),
      Správa: of2024('6171|5011|Platy|6100000\n6171|6122|Stroje|90000\n||Celkem|6190000'),
    });
    expect(figure('currentExpenditure')).toBe(9.4e6);
  });

  test('“Dotace” beside other transfers, with no total, is not the class', async () => {
    const rows = 'Daňové příjmy|14300000\nNedaňové příjmy|700000\nDotace|350000\nTransfery od kraje na školu|90000';
    const { figure, said } = await readBook(named(rows));
    expect([figure('transfers'), said]).toEqual([undefined, expect.stringContaining('may belong to it')]);
  });

  test.each(['ZŠ a MŠ Zkušebná', 'Technické služby Zkušebná'])('the assets of %s are not the town’s', async (body) => {
    const table = named('Aktiva celkem|900000\nCizí zdroje|50000').replace(TOWN, body);
    const { status, figure } = await readBook(table, { ico: 42 });
    expect([status, figure('totalAssets')]).toEqual(['refused', undefined]);
  });
});

test('a table of many towns too long to hold is read a stretch at a time, each town whole', async () => {
  const padding = 'x'.repeat(320);
  const rowsOf = (ico) => Array.from({ length: 1100 }, (_, at) => `${ico};2024;${2000 + at};5169;${padding};${ico}000`);
  const towns = Array.from({ length: 62 }, (_, at) => at + 1).flatMap(rowsOf);
  const file = bytesOf(['IČO;Rok;Paragraf;Položka;Text;Skutečnost', ...towns].join('\n'));
  const { library, figure } = await readBooks({ 'towns.csv': file });
  expect([library.ledger().towns().length, figure('currentExpenditure')]).toEqual([62, 1100 * 42_000]);
}, 60_000);
