// A town with nothing wrong, to change one thing in. Amounts are in Kč.
import { inFull } from '@/views/findings/words';
import { apiOf, libraryOf, summaryCsv } from './library';
import { plain } from './printed';

export const M = 1e6;

/** Current revenue of 10 million, of which 2.8 are left; six million in the bank, and no debt. */
export const ORDINARY = {
  population: 500,
  taxRevenue: 9 * M,
  nonTaxRevenue: 0.5 * M,
  capitalRevenue: 0,
  currentTransfers: 0.5 * M,
  capitalTransfers: 0,
  currentExpenditure: 7.2 * M,
  capitalExpenditure: 2.8 * M,
  interest: 0,
  shortTermBorrowing: 0,
  shortTermRepayments: 0,
  longTermBorrowing: 0,
  longTermRepayments: 0,
  debt: 0,
  cash: 6 * M,
  currentAssets: 6.5 * M,
  shortTermLiabilities: M,
  liabilities: 4 * M,
  grossAssets: 100 * M,
};

/** One year for each entry of `changes`, ending in `last`. A figure set to undefined is unknown. */
export const yearsWith = (changes, last = 2020) =>
  Object.fromEntries(changes.map((own, at) => [last - changes.length + 1 + at, { ...ORDINARY, ...own }]));

export const lastly = (change, last) => yearsWith([{}, {}, {}, change], last);
export const always = (change, last) => yearsWith([change, change, change, change], last);
export const series = (id, millions, more = {}) => yearsWith(millions.map((each) => ({ ...more, [id]: each * M })));

/** Several towns' years as one table; the first is town 1. */
export function tableOf(towns) {
  const all = Object.fromEntries(
    towns.flatMap((years) => Object.values(years).flatMap(Object.keys)).map((id) => [id, undefined]),
  );
  const whole = (years) => Object.fromEntries(Object.entries(years).map(([year, own]) => [year, { ...all, ...own }]));
  const tables = towns.map((years, at) => summaryCsv(whole(years), at + 1, `Obec ${at + 1}`).split('\n'));
  return [tables[0][0], ...tables.flatMap((lines) => lines.slice(1))].join('\n');
}

export const townApi = async (years, peers = [], files = {}) =>
  apiOf(await libraryOf({ table: tableOf([years, ...peers]), ...files }));

/** What the Overview says: each remark by its id, as "kind: sentences", and the ids in their order. */
export async function saidOf(years, { peers, files, ...scope } = {}) {
  const { counsel } = await (await townApi(years, peers, files)).town.overview({ ico: 1, settings: {}, ...scope });
  const remarks = [counsel.headline, ...counsel.findings, ...counsel.advice];
  const nameOf = ({ id }) => id.replace('finding.', '');
  return {
    ...Object.fromEntries(remarks.map((remark) => [nameOf(remark), plain(`${remark.kind}: ${inFull(remark).en}`)])),
    year: counsel.year,
    findings: counsel.findings.map(nameOf),
    advice: counsel.advice.map(({ id }) => id.replace('advice.', '')),
  };
}
