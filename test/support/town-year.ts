import { simulate } from '@/samples/invented/simulate';
import { TOWNS } from '@/samples/invented/towns';
import { isInternalTransfer } from '@/statements/budget';
import { ASSETS_TOTAL, isLiabilityLine, LIABILITIES_TOTAL, lineLabel } from '@/statements/line-code';

/** One invented town-year with a loan being repaid, to be written in every format. Amounts are haléře. */
export const townYear = simulate(TOWNS[0]).find(({ year }) => year === 2021);
export const ICO = String(townYear.ico);
export const YEAR = townYear.year;

const itemsIn = (from, to) =>
  townYear.budget
    .filter(({ code }) => code >= from && code < to)
    .sort((a, b) => a.paragraph - b.paragraph || a.code - b.code);

export const revenue = itemsIn(1000, 5000);
export const expenditure = itemsIn(5000, 7000);
export const financing = itemsIn(8000, 9000);

export const totalOf = (rows) => [0, 1, 2].map((column) => rows.reduce((sum, { amounts }) => sum + amounts[column], 0));
export const consolidated = (rows) => totalOf(rows.filter(({ code }) => !isInternalTransfer(code)));

const linesOf = (rows) =>
  rows
    .toSorted((a, b) => a.code - b.code)
    .map((row) => ({
      ...row,
      label: lineLabel(row.code),
      isTotal: row.code === ASSETS_TOTAL || row.code === LIABILITIES_TOTAL,
    }));

export const assets = linesOf(townYear.balance.filter(({ code }) => !isLiabilityLine(code)));
export const liabilities = linesOf(townYear.balance.filter(({ code }) => isLiabilityLine(code)));
export const costs = linesOf(townYear.income);

export function written(halere, { thousands = '', decimal = '.', trailingMinus = false } = {}) {
  const [whole, fraction] = (Math.abs(halere) / 100).toFixed(2).split('.');
  const digits = `${whole.replace(/\B(?=(\d{3})+$)/g, thousands)}${decimal}${fraction}`;
  if (halere >= 0) return digits;
  return trailingMinus ? `${digits}-` : `-${digits}`;
}

export const czech = (halere) => written(halere, { thousands: ' ', decimal: ',' });
