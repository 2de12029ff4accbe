import { read, utils } from '@e965/xlsx';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { templateOf } from '@/exports/workbook';
import { decoderFor } from '@/readers/decoding/encoding';
import { parseNumber } from '@/readers/decoding/numbers';
import { asWorkbook } from '../support/formats/containers';
import { figuresOf, libraryOf, outcomeOf, reportOf } from '../support/library';
import { written } from '../support/town-year';

const figuresIn = async (file, answers) => figuresOf(await libraryOf({ file }, answers));
const kindsAsked = async (file) => (await outcomeOf(file)).questions.map(({ kind }) => kind);

test('any amount survives any way of writing it', () => {
  const style = fc.record({
    thousands: fc.constantFrom('', ' ', '\u00a0', '\u202f', 'other'),
    decimal: fc.constantFrom(',', '.'),
    trailingMinus: fc.boolean(),
  });
  fc.assert(
    fc.property(
      fc.integer({ min: -1e14, max: 1e14 }),
      style,
      fc.constantFrom('-', '−'),
      fc.constantFrom('', ' Kč'),
      (halere, { thousands, decimal, trailingMinus }, minus, suffix) => {
        const number = written(halere, {
          decimal,
          trailingMinus,
          thousands: thousands === 'other' ? { ',': '.', '.': ',' }[decimal] : thousands,
        });
        expect(Math.round(parseNumber(number.replace('-', minus) + suffix, decimal) * 100)).toBe(halere);
      },
    ),
    { numRuns: 500 },
  );
});

describe('encodings', () => {
  const table = 'IČO;Obec;Rok;Daňové příjmy\r\n42;Žďár u Šťastné Lhoty;2020;1 234,50\r\n';
  const inCodePage = (encoding) => {
    const characters = Array.from({ length: 256 }, (_, byte) => decoderFor(encoding)(Uint8Array.of(byte)));
    return Uint8Array.from(table, (character) => characters.indexOf(character));
  };
  test.each([
    ['UTF-8 with a mark', `\ufeff${table}`],
    ['UTF-16', Buffer.from(`\ufeff${table}`, 'utf16le')],
    ['UTF-16, big-endian, with no mark', Buffer.from(table, 'utf16le').swap16()],
    ...['windows-1250', 'iso-8859-2', 'cp852'].map((encoding) => [encoding, inCodePage(encoding)]),
  ])('%s', async (_, file) => {
    const library = await libraryOf({ file });
    expect([library.ledger().towns()[0].name, figuresOf(library)['00000042 2020 taxRevenue']]).toEqual([
      'Žďár u Šťastné Lhoty',
      1234.5,
    ]);
  });
});

describe('the summary table', () => {
  const expected = { '00000042 2020 debt': 1_500_000, '00000042 2021 debt': 2_000_000 };
  test.each([
    ['with ids', 'ico,year,debt\n00000042,2020,1500000\n42,2021,2000000'],
    [
      'with a title, thousands, empty and total rows',
      'Přehled v tis. Kč\n\nICO\tROK\tDLUH\n42\t2020\t1 500\n\n42\t2021\t2 000\nCelkem\t\t3 500',
    ],
    ['with the unit in a header', 'ico;year;Debt (v mil. Kč)\n42;2020;1,5\n;2021;2'],
    ['with years across', 'IČO: 00000042\nÚdaj;2020;2021\nDluh;1500000;2000000'],
    ['turned on its side', 'ico,42,42\nyear,2020,2021\ndebt,1500000,2000000'],
    ['with years across for several towns', 'IČO;Údaj;2020;2021\n7;Dluh;1;1\n42;Dluh;1500000;2000000'],
    [
      'as a workbook with a sheet a year',
      asWorkbook({
        2020: [
          ['IČO', 'Dluh'],
          [42, 1.5e6],
        ],
        2021: [
          ['IČO', 'Dluh'],
          [42, 2e6],
        ],
        Poznámky: [['nic']],
      }),
    ],
  ])('%s', async (_, file) => expect(await figuresIn(file)).toMatchObject(expected));

  test('an empty cell is unknown, and only six absent columns are taken as 0', async () => {
    const figures = await figuresIn('ico,year,debt,leasing,cash\n42,2020,,,5');
    expect(
      ['debt', 'leasing', 'interest', 'longTermDeposits', 'savings'].map((id) => figures[`00000042 2020 ${id}`]),
    ).toEqual([undefined, undefined, undefined, 0, 5]);
  });

  test('gives an indicator only where figures cannot', async () => {
    const rows = reportOf(
      await libraryOf({ file: 'ico,year,currentBalance,currentRevenue,scoring.U1,scoring.U6\n42,2020,1,4,0.9,max' }),
    );
    expect(['scoring.U1', 'scoring.U6'].map((id) => rows.find((row) => row.id === id))).toMatchObject([
      { value: 0.25 },
      { note: expect.stringContaining('unbounded') },
    ]);
  });

  test.each(['cs', 'en'])('the %s template reads back once filled in', async (language) => {
    const book = read(await templateOf(language, 2021).arrayBuffer());
    const rows = utils.sheet_to_json(book.Sheets[book.SheetNames[0]], { header: 1, defval: '' });
    rows[1][1] = 42;
    rows[2][1] = 'Lhota';
    rows[5][7] = 123.45;
    const library = await libraryOf({ file: asWorkbook(rows) });
    expect([
      library.ledger().towns()[0].name,
      figuresOf(library)['00000042 2021 taxRevenue'],
      library.records[0].warnings,
    ]).toEqual(['Lhota', 123.45, []]);
  });

  test.each([
    ['ico,year,debt\n42,2020,abc', /line 2, column “debt”: “abc” is not a number/],
    ['ico,year,debt\n42,2020,1,5', /line 2: The row has more cells/],
    ['ico,year,debt\n42,20,1', /line 2: “20” is not a year/],
    ['ico,year,debt\n42,2020,1\n42,2020,2', /line 3: The same town and year are already on line 2/],
    ['ico;year;debt\n42;2020;1,5\n42;2021;2.5', /mixes a decimal comma/],
    ['ico;year;debt\n42;2020;1,23457E+11', /shortened the number/],
    ['ico,year,debt\n42,2020,"5', /never closed/],
  ])('refuses %j', async (file, message) => expect((await outcomeOf(file)).reason.en).toMatch(message));
});

describe('what is ambiguous is asked', () => {
  test('1.234 alone, but not once its column settles it', async () => {
    expect(await kindsAsked('ico;year;debt\n42;2020;1.234')).toEqual(['decimal']);
    expect(await figuresIn('ico;year;debt\n42;2020;1.234', { decimal: ',' })).toMatchObject({
      '00000042 2020 debt': 1234,
    });
    expect(await figuresIn('ico;year;debt\n42;2020;1.234\n42;2021;1.000.000')).toMatchObject({
      '00000042 2020 debt': 1234,
    });
  });

  test('two units in one title', async () =>
    expect(await kindsAsked('v tis. Kč, investice v mil. Kč\nico;year;debt\n42;2020;5')).toEqual(['unit']));

  test('a missing town and year, after which the absent side is unknown', async () => {
    const rows = 'Paragraf;Položka;Skutečnost\n2212;5171;10,50\n;6121 Stavby;4\nCelkem;;14,50';
    expect(await kindsAsked(rows)).toEqual(['year', 'town']);
    const figures = await figuresIn(rows, { ico: 42, year: 2016 });
    expect([figures['00000042 2016 totalExpenditure'], figures['00000042 2016 totalRevenue']]).toEqual([
      14.5,
      undefined,
    ]);
  });

  test('which column is the actual one', async () => {
    const rows = 'IČO;Rok;Položka;Leden;Prosinec\n42;2020;1111;1;12';
    expect((await outcomeOf(rows)).questions[0].options).toEqual(['Leden', 'Prosinec']);
    expect(await figuresIn(rows, { column: 'Prosinec' })).toMatchObject({ '00000042 2020 taxRevenue': 12 });
  });

  test('a year a thousand times off its neighbours, which can be corrected alone', async () => {
    const table = 'ico,year,taxRevenue\n42,2019,9000000\n42,2020,9500\n42,2021,9900000';
    expect((await outcomeOf(table)).questions).toMatchObject([{ kind: 'magnitude', year: 2020, factor: 1000 }]);
    expect(await figuresIn(table, { rescale: { 2020: 1000 } })).toMatchObject({
      '00000042 2020 taxRevenue': 9.5e6,
      '00000042 2021 taxRevenue': 9.9e6,
    });
  });
});

describe('a re-saved file', () => {
  const rows = (...lines) => ['IČO;Rok;Položka;Schválený rozpočet;Skutečnost', ...lines].join('\n');

  test('keeps its names when one stray byte breaks its UTF-8', async () => {
    const file = Buffer.concat([Buffer.from('ico,town,year,debt,note\n1,Příbram,2020,5,a'), Buffer.of(0xff)]);
    expect((await libraryOf({ file })).ledger().entities.get(1).name).toBe('Příbram');
  });

  test('may have an IČO in scientific notation only if no digit was lost', async () => {
    expect(await figuresIn(rows('9.9000001E+07;2020;1111;7;5'))).toMatchObject({ '99000001 2020 taxRevenue': 5 });
    expect((await outcomeOf(rows('9.9E+07;2020;1111;7;5'))).reason.en).toMatch(/line 2.*not an IČO/);
  });

  test('with no actual amounts for a year leaves that year unknown, and says so', async () => {
    const file = rows('1;2020;1111;7;5', '1;2021;1111;8;');
    expect(Object.keys(await figuresIn(file)).filter((key) => key.includes('2021'))).toEqual([]);
    expect((await outcomeOf(file)).warnings.at(-1).en).toMatch(/For 2021 the file has only a budget.*kept as a plan/);
    expect((await libraryOf({ file })).records[0].plans).toMatchObject([{ year: 2021, figures: { taxRevenue: 800 } }]);
  });

  test('is refused where an actual amount is marked unknown', async () => {
    expect((await outcomeOf(rows('1;2020;1111;7;5', '1;2020;1112;7;n/a'))).reason.en).toMatch(/line 3.*not a number/);
  });
});

test.each(['Provozní saldo', 'Operating balance', 'Saldo běžného rozpočtu', 'Current balance'])(
  'a column headed "%s" is the operating balance',
  async (label) => {
    const library = await libraryOf({ table: `ico,town,year,${label}\n1,Lhota,2020,-5000` });
    expect(figuresOf(library)['00000001 2020 currentBalance']).toBe(-5000);
  },
);
