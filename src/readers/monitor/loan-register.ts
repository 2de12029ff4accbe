import { fold, list, phrase } from '@/i18n/text';
import { icoLabel, isYear, parseIco, periodOf, type Ico } from '@/statements/identity';
import { KEY_COLUMNS, TableBuilder, type RegisteredLoan } from '@/statements/import-record';
import type { Row } from '../cells/grid';
import { isBlank, NumberColumn, settleMarks, type CellValue } from '../decoding/numbers';
import type { Reading } from '../reading';
import { atLine, excerpt, headerOnly, notAnIco, placed, refusal } from '../refusal';
import { technicalName } from './layout';

const AMOUNTS = ['ZU_VYUV', 'ZU_CEUV', 'ZU_SPJUV'];
const NEEDED = ['ZC_ICO', '0FISCPER', ...AMOUNTS];
/** The register has due dates such as 1931 and 2999. */
const LONGEST_TERM = 50;
const MOST_NAMED = 3;

export function isLoanRegister(header: Row): boolean {
  const names = header.map((cell) => technicalName(String(cell)));
  return NEEDED.every((name) => names.includes(name));
}

/** Its exporter quotes nothing, so a quotation mark in a loan's purpose is only a character. */
export function unquotedRows(text: string): Row[] | undefined {
  const rows = text.split('\n').map((line) => line.split(';'));
  const [header = [], ...body] = rows.filter((row) => row.length > 1);
  // A spreadsheet that saved it again has quoted some cells, or all. The last row may be cut short.
  const isResaved = (row: string[], at: number) =>
    row[0]?.startsWith('"') || (row.length !== header.length && (at < body.length - 1 || row.length > header.length));
  return body.some(isResaved) ? undefined : rows;
}

/** Free text: "4,48", "2,99 % p.a.", "bezúročně". Nothing for a floating rate. */
export function fixedRateIn(written: string): number | undefined {
  const folded = fold(written);
  if (/^(bez ?uro[ck]|neuroc)/.test(folded)) return 0;
  const digits = /^(\d{1,2}(?:[.,]\d+)?) ?%? ?(?:p\.? ?a\.?)?$/.exec(folded)?.[1];
  return digits === undefined ? undefined : Number(`${digits.replace(',', '.')}e-2`);
}

function dueYearIn(date: string, year: number): number | undefined {
  const due = Number(/^\d{4}|\d{4}$/.exec(date)?.[0]);
  return Math.abs(due - year) <= LONGEST_TERM ? due : undefined;
}

function keysIn(icoCell: string, period: string): { ico: Ico; year: number } {
  const ico = parseIco(icoCell);
  if (!ico) throw notAnIco(icoCell);
  const digits = period.replace(/[.,]0$|E\+0?6$/, '').replace(/[., ]/g, '');
  const year = Number(/^(\d{4})012$/.exec(digits)?.[1]);
  if (isYear(year)) return { ico, year };
  throw refusal('„{value}“ není konec roku.', '“{value}” is not the end of a year.', { value: excerpt(period) });
}

const inForeignCurrency = (icos: Ico[]) =>
  phrase(
    'U jednotek s nesplaceným úvěrem v cizí měně součet úvěrů neuvádíme (celkem {count}, například {icos}).',
    'The sum of loans is not given for units that owe in a foreign currency ({count} in all, such as {icos}).',
    { count: icos.length, icos: list(icos.slice(0, MOST_NAMED).map(icoLabel)) },
  );

/** `figure.loansOutstanding`, for each unit and year. */
function addSums(loans: RegisteredLoan[], reading: Reading, member: number): void {
  const sums = new Map<string, { ico: Ico; year: number; owed: number }>();
  for (const { ico, year, drawn, repaid, currency } of loans) {
    const sum = sums.get(`${ico} ${year}`) ?? { ico, year, owed: 0 };
    sum.owed += currency && drawn !== repaid ? NaN : drawn - repaid;
    sums.set(`${ico} ${year}`, sum);
  }
  const table = new TableBuilder('summary', [...KEY_COLUMNS, 'line', 'loansOutstanding']);
  for (const { ico, year, owed } of sums.values()) table.add([ico, periodOf(year), member, NaN, owed]);
  reading.tables.push(table.build());
  const foreign = [...sums.values()].filter(({ owed }) => Number.isNaN(owed)).map(({ ico }) => ico);
  if (foreign.length > 0) reading.warn(inForeignCurrency(foreign));
}

/** MONITOR's register of loans, one row a loan. */
export function readLoanRegister(rows: Row[], headerIndex: number, reading: Reading, member: number): void {
  const names = (rows[headerIndex] ?? []).map((cell) => technicalName(String(cell)));
  const cellIn = (row: Row, name: string): CellValue => row[names.indexOf(name)] ?? '';
  const textIn = (row: Row, name: string) => String(cellIn(row, name)).replace(/\s+/g, ' ').trim();
  const body = rows
    .map((row, index) => ({ row, line: index + 1 }))
    .slice(headerIndex + 1)
    .filter(({ row }) => !isBlank(cellIn(row, 'ZC_ICO')) && textIn(row, 'ZC_VYKAZ') !== 'ZZZ');
  if (body.length === 0) throw headerOnly();
  const columns = AMOUNTS.map((name) => ({ name, numbers: new NumberColumn(name, 2) }));
  for (const { row, line } of body) for (const { name, numbers } of columns) numbers.observe(cellIn(row, name), line);
  const allNumbers = columns.map(({ numbers }) => numbers);
  for (const question of settleMarks(allNumbers, reading.answers.decimal)) reading.ask(question);

  const loanIn = (row: Row): RegisteredLoan => {
    if (row.length <= Math.max(...AMOUNTS.map((name) => names.indexOf(name))))
      throw refusal('Řádek je neúplný.', 'The row is cut short.');
    const { ico, year } = keysIn(textIn(row, 'ZC_ICO'), textIn(row, '0FISCPER'));
    const [agreed = 0, drawn = 0, repaid = 0] = columns.map(({ name, numbers }) =>
      Math.round((numbers.parse(cellIn(row, name)) ?? 0) * 100),
    );
    const currency = textIn(row, '0CURRENCY');
    return {
      ico,
      year,
      lender: textIn(row, 'ZC_NAZPOS'),
      purpose: textIn(row, 'ZC_UCFP'),
      currency: /^(czk|kc|)\.?$/.test(fold(currency)) ? undefined : currency,
      rate: fixedRateIn(textIn(row, 'ZC_URSA')),
      dueYear: dueYearIn(textIn(row, 'ZC_TERSPL'), year),
      agreed,
      drawn,
      repaid,
    };
  };
  const loans = body.map(({ row, line }) =>
    placed(
      () => atLine(line),
      () => loanIn(row),
    ),
  );
  reading.official.add(member);
  for (const loan of loans) reading.loans.push(loan);
  addSums(loans, reading, member);
}
