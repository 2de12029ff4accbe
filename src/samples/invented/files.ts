import type { Halere } from '@/i18n/money';
import { isInternalTransfer } from '@/statements/budget';
import { icoLabel } from '@/statements/identity';
import { lineLabel } from '@/statements/line-code';
import type { StatementRow } from '@/statements/model';
import { simulate, type InventedYear } from './simulate';
import { TOWNS } from './towns';

const amount = (halere: Halere) => `${(Math.abs(halere) / 100).toFixed(2)}${halere < 0 ? '-' : ' '}`;

function extract(
  columns: string[],
  years: InventedYear[],
  rowsOf: (year: InventedYear) => (string | number)[][],
): string {
  const header = ['0FISCPER', 'ZC_ICO', 'ZC_VYKAZ', 'ZC_VTAB', ...columns].map((name) => `${name}:${name}`);
  const rows = years.flatMap((year) => rowsOf(year).map((cells) => [`${year.year}012`, icoLabel(year.ico), ...cells]));
  return [header, ...rows].map((cells) => `${cells.join(';')}\n`).join('');
}

const sumOf = (rows: StatementRow[], from: number, to: number) =>
  [0, 1, 2].map((column) =>
    rows.reduce(
      (sum, { code, amounts }) =>
        sum + (code >= from && code < to && !isInternalTransfer(code) ? (amounts[column] ?? 0) : 0),
      0,
    ),
  );

/** Town-years in MONITOR's dialect. */
export function extractsOf(years: InventedYear[]): Record<string, string> {
  const plan = ['ZU_ROZSCH', 'ZU_ROZPZM', 'ZU_ROZKZ'];
  return {
    'FINM201.csv': extract(['0FUNC_AREA', 'ZCMMT_ITM', ...plan], years, ({ budget }) =>
      budget
        .filter(({ code }) => code < 8000)
        .map(({ paragraph, code, amounts }) => [
          '051',
          code < 5000 ? '000100' : '000200',
          String(paragraph).padStart(4, '0'),
          code,
          ...amounts.map(amount),
        ]),
    ),
    'FINM202.csv': extract(['ZC_POLVYK', ...plan], years, ({ budget }) => [
      ['051', '000300', 8000, ...sumOf(budget, 8000, 9000).map(amount)],
      ...budget
        .filter(({ code }) => code > 8000)
        .map(({ code, amounts }) => ['051', '000300', code, ...amounts.map(amount)]),
    ]),
    'FINM203.csv': extract(['ZC_POLVYK', ...plan], years, ({ budget }) => [
      ['051', '000400', 4200, ...sumOf(budget, 1000, 5000).map(amount)],
      ['051', '000400', 4430, ...sumOf(budget, 5000, 7000).map(amount)],
    ]),
    'ROZV.csv': extract(['ZC_POLVYK', 'ZU_AOBTTO', 'ZU_AONET', 'ZU_MONET'], years, ({ balance }) =>
      balance.map(({ code, amounts }) => ['001', '000100', lineLabel(code), ...amounts.map(amount)]),
    ),
    'VYKZZ.csv': extract(['ZC_POLVYK', 'ZU_HLCIBO', 'ZU_HCINBO'], years, ({ income }) =>
      income.map(({ code, amounts }) => ['002', '000100', lineLabel(code), ...amounts.slice(0, 2).map(amount)]),
    ),
  };
}

const codeList = (rows: Record<string, string | number | undefined>[]) =>
  `<data>\n${rows
    .map(
      (fields) =>
        `<row>${Object.entries(fields)
          .map(([tag, value]) => `<${tag}>${value}</${tag}>`)
          .join('')}</row>\n`,
    )
    .join('')}</data>`;

export function inventedFiles(): Record<string, string> {
  const years = TOWNS.flatMap(simulate);
  const register = years.map(({ ico, year, population }) => {
    const name = TOWNS.find((town) => town.ico === ico)?.name;
    return {
      ico,
      start_date: `${year}-01-01`,
      end_date: `${year}-12-31`,
      nazev: `Obec ${name}`,
      obec: name,
      druhuj_id: 4,
      pocob: population,
    };
  });
  return { ...extractsOf(years), 'ucjed.xml': codeList(register) };
}
