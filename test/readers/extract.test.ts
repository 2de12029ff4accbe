import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importFile } from '@/storage/importer';
import { extracts, zipOf } from '../support/formats/all';
import { drop, emptyLibrary, figuresOf, libraryOf, outcomeOf, reportOf } from '../support/library';
import { ICO, written, YEAR } from '../support/town-year';

const NAMES = ['ZC_VYKAZ', 'ZC_VTAB', '0FISCPER', 'ZC_ICO', '0FUNC_AREA', 'ZCMMT_ITM', 'ZU_ROZKZ'];
const HEADERS = [
  (name) => `${name}:${name}`,
  (name) => `"Název"${name}:${name}`,
  (name) => `"""IČO"""/BIC/${name}:${name}`,
];
const extract = (rows, header = HEADERS[0]) => [NAMES.map(header).join(';'), ...rows].join('\r\n');
const TAX = '051;000100;2017012;0000000042;000000;01111;100.25 ;';

test.each(HEADERS)(
  'reads each generation of the header, with padded codes and an empty last column',
  async (header) => {
    const library = await libraryOf({
      file: `\ufeff${extract([TAX, 'ZZZ;;;;;;', '051;000100;2017012;42;0;1112;0.25-', '2 rows\u001a'], header)}`,
    });
    expect(figuresOf(library)['00000042 2017 taxRevenue']).toBe(100);
  },
);

test('March 2013 is in thousands, and a part of a year is never graded', async () => {
  const rows = reportOf(await libraryOf({ file: extract([TAX.replace('2017012', '2013003')]) }));
  expect(rows.find(({ id }) => id === 'figure.taxRevenue')).toMatchObject({ period: '2013-03', value: 100_250 });
  expect(rows.every(({ id }) => id.startsWith('figure.'))).toBe(true);
});

test('from 2026 repeated items add up, and other consolidation levels and bank accounts do not', async () => {
  const rows = extract([
    '063;000100;2026012;42;0;1111;1.00 ',
    '063;000100;2026012;42;0;1111;2.00 ',
    '063;000200;2026012;42;0;1111;50.00 ',
  ]);
  const figures = figuresOf(
    await libraryOf({
      zip: zipOf({
        'FINM01_UJ_2026012.csv': rows,
        'FINM01_KRAJ_2026012.csv': rows,
        'FINM01_REP_2026012.csv': `${rows}\n`,
      }),
    }),
  );
  expect([figures['00000042 2026 taxRevenue'], figures['00000042 2026 repayments']]).toEqual([3, 0]);
});

test('any amounts, cut into chunks anywhere, add up to the haléř', async () => {
  const amounts = fc.array(fc.integer({ min: -1e13, max: 1e13 }), { minLength: 1, maxLength: 30 });
  await fc.assert(
    fc.asyncProperty(amounts, fc.integer({ min: 1, max: 200 }), async (halere, size) => {
      const bytes = new TextEncoder().encode(
        extract(halere.map((amount) => `051;000100;2020012;42;0;1111;${written(amount, { trailingMinus: true })}`)),
      );
      const source = {
        name: 'file',
        size: bytes.length,
        read: async (start, end) => bytes.subarray(start, end),
        async *chunks() {
          for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
        },
      };
      const library = await emptyLibrary();
      await importFile(library, { name: 'file', sources: [source] });
      expect(figuresOf(library)['00000042 2020 taxRevenue']).toBe(halere.reduce((a, b) => a + b) / 100 + 0);
    }),
    { numRuns: 40 },
  );
});

test.each([
  ['051;000100;2017012;42;0;1111;12x.00 ', /line 1002, column “ZU_ROZKZ”: “12x.00” is not a number/],
  ['051;000100;2017012;42;0;1111;123', /line 1002.*not a number/],
  ['051;000100;2017012;42;0', /line 1002: The row has 5 cells, not 7/],
  ['051;000100;2017013;42;0;1111;1.00', /line 1002: 2017013 is not a valid period/],
])('a damaged row deep in the file is named: %s', async (row, message) => {
  expect((await outcomeOf(extract([...Array(1000).fill(TAX), row]))).reason.en).toMatch(message);
});

describe('a balance sheet split between two bare files', () => {
  const [header, ...rows] = extracts()['ROZV.csv'].trimEnd().split('\n');
  const halves = [0, 1].map((half) => [header, ...rows.filter((_, index) => index % 2 === half)].join('\n'));

  test('is read as one', async () => {
    expect(figuresOf(await libraryOf({ 'ROZV1.csv': halves[0], 'ROZV2.csv': halves[1] }))).toEqual(
      figuresOf(await libraryOf({ file: extracts()['ROZV.csv'] })),
    );
  });

  const withoutCash = [header, ...rows.filter((row) => !row.includes(';B.III.;'))].join('\n');

  test.each([
    ['bare', (half) => ({ 'ROZV1_2023012 (1).csv': half })],
    ['saved by a spreadsheet', (half) => ({ 'ROZV2.csv': half.replaceAll(';', '\t') })],
    ['zipped', (half) => ({ zip: zipOf({ 'ROZV1_2023012.csv': half, 'ROZV2MC_2023012.csv': header }) })],
    ...['', `${header}\n`].map((other) => [
      `beside one of ${other.length} bytes and no rows`,
      (half) => ({ zip: zipOf({ 'ROZV1_2023012.csv': half, 'ROZV2_2023012.csv': other }) }),
    ]),
    ['copied', (half) => ({ 'Kopie - ROZV1_2023012.csv': half })],
    [
      'in a folder of its own',
      (half) => ({
        zip: zipOf({
          'a/ROZV1.csv': half,
          'b/ROZV2.csv': `${header}\n${rows.find((row) => row.includes(';B.III.;'))}\n`,
        }),
      }),
    ],
    ['beside another year', (half) => ({ zip: zipOf({ 'ROZV1_2023012.csv': half, 'ROZV2_2022012.csv': header }) })],
  ])('leaves unknown what the missing rows hold, and says so, when one comes alone: %s', async (_, filesOf) => {
    const library = await libraryOf(filesOf(`${withoutCash}\n`));
    const { [`${ICO} ${YEAR} cash`]: cash, [`${ICO} ${YEAR} debt`]: debt } = figuresOf(library);
    const whole = figuresOf(await libraryOf({ file: extracts()['ROZV.csv'] }));
    expect([cash, debt]).toEqual([undefined, whole[`${ICO} ${YEAR} debt`]]);
    expect(debt).toBeGreaterThan(0);
    expect(library.records[0].warnings[0].en).toMatch(
      `lacks rows, so some of its figures stay unknown: ${ICO} (${YEAR}).`,
    );
  });

  test('has no warning for a whole sheet in one alone', async () => {
    expect((await libraryOf({ 'ROZV1.csv': extracts()['ROZV.csv'] })).records[0].warnings).toEqual([]);
  });

  test('gives no wrong figure from one alone, whichever rows it has', async () => {
    const figuresFrom = async (kept) => {
      const library = await emptyLibrary();
      await drop(library, { 'ROZV1.csv': [header, ...kept].join('\n') });
      return figuresOf(library);
    };
    const whole = await figuresFrom(rows);
    expect(whole).toEqual(figuresOf(await libraryOf({ file: extracts()['ROZV.csv'] })));
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(rows, { minLength: rows.length - 3 }), async (kept) => {
        expect(whole).toMatchObject(await figuresFrom(kept));
      }),
      { seed: 15, numRuns: 60 },
    );
  });

  test('is refused when its rows come twice', async () => {
    expect((await outcomeOf([header, ...rows, ...rows].join('\n'))).reason.en).toMatch(/in the file twice/);
  });
});

test('without the register, a unit among others is a town only with a budget of its own', async () => {
  const balance = extracts()['ROZV.csv'];
  const library = await libraryOf({ balance: balance + balance.replace(/^.*\n/, '').replaceAll(ICO, '00000007') });
  expect(library.ledger().towns()).toEqual([]);
  await drop(library, { budget: extracts()['FINM201.csv'] });
  expect(
    library
      .ledger()
      .towns()
      .map(({ ico }) => String(ico)),
  ).toEqual([ICO]);
});

test('the register names towns, gives each year’s population and rules out other bodies', async () => {
  const row = (kind, from, to, population) =>
    `<row><ico>${ICO}</ico><start_date>${from}</start_date><end_date>${to}</end_date><nazev>Městys Nový</nazev><druhuj_id>${kind}</druhuj_id><pocob>${population}</pocob></row>`;
  const library = await libraryOf({
    ...extracts(),
    register: `<x>${row(4, '01-01-1900', `31-12-${YEAR}`, 700)}${row(4, `${YEAR + 1}-01-01`, '9999-12-31', 800)}</x>`,
  });
  expect([library.ledger().towns()[0].name, figuresOf(library)[`${ICO} ${YEAR} population`]]).toEqual(['Nový', 700]);
  await drop(library, { register: `<x>${row(6, '1900-01-01', '9999-12-31', 0)}</x>` });
  expect(library.ledger().towns()).toEqual([]);
});

test('the Ministry’s own mismatch is loaded with a lasting warning', async () => {
  const files = extracts();
  const outcome = await outcomeOf(zipOf({ ...files, 'FINM201.csv': files['FINM201.csv'].replace(/.*;1211;.*\n/, '') }));
  expect([outcome.status, outcome.warnings[0].en]).toEqual([
    'imported',
    expect.stringMatching(/Revenue against the recapitulation/),
  ]);
});

describe('a national file', () => {
  const taxOf = (ico, item = 1111, amount = '5.00 ') => `051;000100;2023012;${ico};0;${item};${amount}`;

  test.each(['FINM201_MC_2023012.csv', 'FINM201MC.csv', 'FINM_MC201.csv'])('is read without %s', async (name) => {
    for (const districts of [extract([taxOf(1, 1111, '3.00 ')]), extract([taxOf(1)])]) {
      const library = await libraryOf({
        zip: zipOf({ 'FINM201_2023012.csv': extract([taxOf(1)]), [name]: districts }),
      });
      expect([figuresOf(library)['00000001 2023 taxRevenue'], library.records[0].warnings]).toEqual([5, []]);
    }
  });

  test.each([
    ['an unknown item', taxOf(2, 7777), /7777 is not a budget item/],
    ['an amount that is no number', taxOf(2, 1112, '5x'), /“5x” is not a number/],
  ])('loads without a unit that has %s, and names it', async (_, row, cause) => {
    const library = await libraryOf({ file: extract([taxOf(1), taxOf(2), row, taxOf(2, 1211), taxOf(3)]) });
    const figures = figuresOf(library);
    expect([1, 2, 3].map((ico) => figures[`0000000${ico} 2023 taxRevenue`])).toEqual([5, undefined, 5]);
    expect(library.records[0].warnings[0].en).toMatch(/00000002 was left out: line 4/);
    expect(library.records[0].warnings[0].en).toMatch(cause);
  });

  test('loads without a unit whose balance sheet is there twice', async () => {
    const balance = extracts()['ROZV.csv'];
    const other = balance.replace(/^.*\n/, '').replaceAll(ICO, '00000007');
    const library = await libraryOf({ file: balance + other + other });
    expect([...library.ledger().entities.keys()].map(String)).toEqual([ICO]);
    expect(library.records[0].warnings[0].en).toMatch(/00000007 was left out.*twice/);
  });

  test('that lacks a column is refused for that', async () => {
    const file = extracts()['ROZV.csv'].replaceAll('ZU_AONET', 'OTHER');
    expect((await outcomeOf(file)).reason.en).toMatch(/lacks the column ZU_AONET/);
  });
});
