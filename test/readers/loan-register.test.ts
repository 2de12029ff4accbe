import { expect, test } from 'vitest';
import { fixedRateIn } from '@/readers/monitor/loan-register';
import { Slicer } from '@/storage/slice';
import { extracts } from '../support/formats/all';
import { asWorkbook } from '../support/formats/containers';
import { loanRegister } from '../support/formats/loan-register';
import { apiOf, figuresOf, libraryOf, outcomeOf, summaryCsv } from '../support/library';
import { planOf, SCOPE, steady } from '../support/outlook';

const LOANS = [
  { ico: 1, agreed: 1e7, purpose: '"Nová" škola' },
  { ico: 1, rate: '1M PRIBOR + 0,3%', due: '29991231', drawn: 2e6, repaid: 0 },
  { ico: 1, agreed: 9e6, due: '20200630', repaid: 6e6 },
];
const REGISTER = loanRegister(2020, LOANS);
const resaved = REGISTER.split('\r\n').map((line) => line.split(';'));

test.each([
  ['as published', REGISTER],
  [
    'saved with every cell quoted',
    resaved.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(';')).join('\n'),
  ],
  ['saved as a workbook', asWorkbook({ List1: resaved })],
])('the register %s gives what is owed, and no other figure', async (_, content) => {
  const library = await libraryOf({ file: content });
  const { '00000001 2020 locationCoefficient': assumed, ...figures } = figuresOf(library);
  expect([figures, assumed]).toEqual([{ '00000001 2020 loansOutstanding': 7e6 }, 1]);
  expect(await apiOf(library).outlook.registeredLoans(SCOPE)).toEqual({
    year: 2020,
    foreignCount: 0,
    loans: [
      { name: '"Nová" škola · Banka', owed: 5e6, undrawn: 4e6, rate: 0.0448, dueYear: 2030 },
      { name: 'Škola · Banka', owed: 2e6, undrawn: 0, rate: undefined, dueYear: undefined },
    ],
  });
});

test.each([
  ['2,99% p.a.', 0.0299],
  ['bezúročně', 0],
  ['3M PRIBOR+ 0,26 %', undefined],
  ['pohyblivá', undefined],
])('the rate “%s” is %s', (written, rate) => expect(fixedRateIn(written)).toBe(rate));

test('euros are not added to crowns', async () => {
  const file = loanRegister(2020, [...LOANS, { ico: 1, currency: 'EUR' }]);
  const library = await libraryOf({ file });
  expect(figuresOf(library)['00000001 2020 loansOutstanding']).toBeUndefined();
  expect((await apiOf(library).outlook.registeredLoans(SCOPE)).foreignCount).toBe(1);
  expect((await outcomeOf(file)).warnings[0].en).toMatch(/foreign currency \(1 in all, such as 00000001\)/);
});

test.each([
  [loanRegister(2020, [{ ico: 1 }, { ico: 1, drawn: 'mnoho' }]), /line 3.*“mnoho”/],
  [REGISTER.slice(0, REGISTER.indexOf(';2000000.00')), /line 3.*cut short/],
])('a damaged row is refused with its place', async (file, reason) => {
  expect((await outcomeOf(file)).reason.en).toMatch(reason);
});

test.each([loanRegister(2020, []), `${extracts()['ROZV.csv'].split('\n')[0]}\n`])(
  'an extract with no rows is said to have none (%#)',
  async (file) => expect((await outcomeOf(file)).reason.en).toContain('only its header'),
);

test('the outlook takes its schedule from the register, and a later import replaces an earlier', async () => {
  const library = await libraryOf({
    table: summaryCsv(steady({ debt: 5e6, repayments: 1e5 })),
    first: REGISTER,
    second: loanRegister(2020, [{ ico: 1, due: '20221231' }]),
  });
  const { table } = await apiOf(library).outlook.view(SCOPE, planOf(), []);
  expect(table.rows.at(-2).cells.map(({ result }) => result.value)).toEqual([2.5e6, 0, 0, 0, 0]);
  expect(new Slicer(library.ledger(), 'pack').record(library.ledger().towns()).loans).toHaveLength(1);
});
