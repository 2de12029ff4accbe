// Balance sheets of a town and its organisations, and a register that names their founder. Amounts are in Kč.
import { extractsOf } from '@/samples/invented/files';
import { eraOf } from '@/statements/balance-eras';
import { ASSETS_TOTAL, LIABILITIES_TOTAL, line } from '@/statements/line-code';

/** Of `longTerm`, `advances` stand on account 472 and `unlisted` on no line at all; the rest are loans. */
export function sheet(ico, year, { assets, current, shortTerm, longTerm = 0, advances = 0, unlisted = 0 }) {
  const era = eraOf(year);
  const lines = [
    [ASSETS_TOTAL, assets],
    [line('A.'), assets - current],
    [line('A.II.'), assets - current],
    [line('B.'), current],
    [era.cash, current],
    [LIABILITIES_TOTAL, assets],
    [line('C.'), assets - shortTerm - longTerm],
    [line('D.'), shortTerm + longTerm],
    [era.longTerm, longTerm],
    [era.longTerm + 1, longTerm - advances - unlisted],
    [era.lineOfAccount.get(472), advances],
    [era.shortTerm, shortTerm],
    [era.shortTerm + 5, shortTerm],
  ];
  const balance = lines
    .filter(([, crowns]) => crowns)
    .map(([code, crowns]) => ({ code, paragraph: 0, amounts: [100 * crowns, 100 * crowns, 0] }));
  return { ico, year, budget: [], balance, income: [] };
}

export const sheetsFile = (...sheets) => extractsOf(sheets)['ROZV.csv'];

const row = (fields) =>
  `<row>${Object.entries(fields)
    .map(([tag, value]) => `<${tag}>${value}</${tag}>`)
    .join('')}</row>`;

/** Towns 1 and 2, and the bodies given as `[ico, fields]`, founded by town 1 unless those say otherwise. */
export function registerOf(...bodies) {
  const towns = [1, 2].map((ico) =>
    row({ ico, nazev: `Obec Lhota ${ico}`, druhuj_id: 4, pocob: 500, zrizovatel_ico: 'Chybí' }),
  );
  const others = bodies.map(([ico, fields]) =>
    row({ ico, nazev: `Škola ${ico}`, druhuj_id: 6, zrizovatel_ico: 1, ...fields }),
  );
  return `<data>${[...towns, ...others].join('')}</data>`;
}

export const TOWN = { assets: 1000, current: 300, shortTerm: 100, longTerm: 100 };
export const SCHOOL = { assets: 200, current: 50, shortTerm: 150 };
