// Towns from their budget rows, each written as `{ 'paragraph item': Kč }`.
import { extractsOf } from '@/samples/invented/files';
import { apiOf, libraryOf } from './library';

export const K = 1e3;
export const M = 1e6;

/** A village of 1,000, so that a thousand Kč is 1 Kč a head. */
export const VILLAGE = {
  '0 1211': 15 * M,
  '0 1340': 600 * K,
  '0 4112': 400 * K,
  '3725 2324': 200 * K,
  '2310 2111': 900 * K,
  '3612 2132': 600 * K,
  '2212 5171': 2 * M,
  '2310 5154': M,
  '3111 5331': M,
  '3612 5171': 400 * K,
  '3722 5169': 1600 * K,
  '3745 5169': M,
  '6171 5011': 4 * M,
  '2212 6121': 3 * M,
};

export function budgetYear(ico, year, amounts, approved = amounts) {
  const rows = Object.entries(amounts).map(([key, crowns]) => {
    const [paragraph, code] = key.split(' ').map(Number);
    const planned = Math.round(100 * (approved[key] ?? 0));
    return { paragraph, code, amounts: [planned, planned, Math.round(100 * crowns)] };
  });
  const gap = (column) => rows.reduce((sum, { code, amounts: all }) => sum + all[column] * (code >= 5000 ? 1 : -1), 0);
  return {
    ico,
    year,
    budget: [...rows, { paragraph: 0, code: 8115, amounts: [0, 1, 2].map(gap) }],
    balance: [],
    income: [],
  };
}

export function budgetFiles(years) {
  const { 'FINM201.csv': rows, 'FINM202.csv': financing } = extractsOf(years);
  return { rows, financing };
}

/** `towns[n]` is `{ year: rows }` of the town with IČO n + 1. */
export function budgetLibrary(towns, populationOf = () => 1000) {
  const years = towns.flatMap((town, at) =>
    Object.entries(town).map(([year, rows]) => budgetYear(at + 1, Number(year), rows)),
  );
  const people = years.map(({ ico, year }) => `${ico},Obec ${ico},${year},${populationOf(ico, year) ?? ''}`);
  const table = ['ico,town,year,population', ...people].join('\n');
  return libraryOf({ ...(people.some((line) => !line.endsWith(',')) && { table }), ...budgetFiles(years) });
}

export const thrice = (rows) => ({ 2022: rows, 2023: rows, 2024: rows });
export const SCOPE = { ico: 1, settings: {} };

/** The first town differs from the village by `own`, and its five peers by `peers`. */
export async function besidePeers(own, peers = {}) {
  const towns = [own, ...Array(5).fill(peers)].map((rows) => thrice({ ...VILLAGE, ...rows }));
  return apiOf(await budgetLibrary(towns)).town.peerBudget(SCOPE);
}
