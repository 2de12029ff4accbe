import { strToU8, zipSync } from 'fflate';
import { extractsOf } from '@/samples/invented/files';
import { assets, costs, czech, ICO, liabilities, townYear, YEAR } from '../town-year';
import { asCsv, asWorkbook, CONTAINERS } from './containers';
import { LAYOUTS } from './layouts';
import { csuis, csuisNamed, webService, webService2026 } from './xml';

export const zipOf = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [name, typeof content === 'string' ? strToU8(content) : content]),
    ),
    { mtime: new Date(2020, 0) },
  );

export const extracts = () => extractsOf([townYear]);

const keyed = (header, rows) => [
  ['IČO', 'Rok', ...header, 'Poznámka'],
  ...rows.map((row) => [ICO, String(YEAR), ...row, 'x']),
];

const rowTables = () => ({
  budget: keyed(
    ['Paragraf', 'Položka', 'Schválený rozpočet', 'Upravený rozpočet', 'Skutečnost'],
    townYear.budget.map((row) => [String(row.paragraph), String(row.code), ...row.amounts.map(czech)]),
  ),
  balance: keyed(
    ['Řádek', 'Brutto', 'Netto', 'Minulé období'],
    [...assets, ...liabilities].map((row) => [row.label, ...row.amounts.map(czech)]),
  ),
  income: keyed(
    ['Řádek', 'Hlavní činnost', 'Hospodářská činnost'],
    costs.map((row) => [row.label, ...row.amounts.slice(0, 2).map(czech)]),
  ),
});

/** The same town-year in every format but PDF, which needs a browser to print it: `{ format: { file name: content } }`. */
export const everyFormat = () => ({
  'MONITOR, bare CSV': extracts(),
  'MONITOR, ZIP': { 'all.zip': zipOf(extracts()) },
  'CSÚIS XML': csuis(),
  'CSÚIS XML with named lines': csuisNamed(),
  'web service': webService(),
  'web service, 2026 layout': webService2026(),
  'rows as CSV': Object.fromEntries(Object.entries(rowTables()).map(([name, rows]) => [`${name}.csv`, asCsv(rows)])),
  'rows as a workbook': { 'rows.xlsx': asWorkbook(rowTables()) },
  ...Object.fromEntries(
    Object.entries(LAYOUTS).flatMap(([layout, rows]) =>
      Object.entries(CONTAINERS).map(([ending, contain]) => [
        `${layout} printout, ${ending}`,
        { [`${layout}.${ending}`]: contain(rows()) },
      ]),
    ),
  ),
});
