import { line } from './line-code';

export const FIRST_YEAR_WITH_LINE_CODES = 2010;

/** Where one year's form of the balance sheet puts the headings and accounts that figures are made of. */
export interface Era {
  cash: number;
  longTerm: number;
  shortTerm: number;
  lineOfAccount: ReadonlyMap<number, number>;
}

type Numbering = Record<number, number>;

function era(
  headings: [string, string, string],
  deposits: number,
  longTermLines: Numbering,
  shortTermLines: Numbering,
): Era {
  const cash = line(headings[0]);
  const longTerm = line(headings[1]);
  const shortTerm = line(headings[2]);
  const under = (heading: number, numbering: Numbering) =>
    Object.entries(numbering).map(([account, number]) => [Number(account), heading + number] as const);
  const lineOfAccount = new Map([
    ...under(line('A.II.'), { 31: 1, 32: 2, 21: 3, 22: 4 }),
    ...under(line('A.III.'), { 68: deposits }),
    ...under(cash, { 244: 4, 241: 9, 231: 11, 236: 12 }),
    ...under(longTerm, { 451: 1, 452: 2, 453: 3, ...longTermLines }),
    ...under(shortTerm, { 281: 1, 282: 2, 283: 3, 289: 4, 322: 6, ...shortTermLines }),
  ]);
  return { cash, longTerm, shortTerm, lineOfAccount };
}

const FROM_2012: [string, string, string] = ['B.III.', 'D.II.', 'D.III.'];
const ERA_2010 = era(
  ['B.IV.', 'D.III.', 'D.IV.'],
  6,
  { 456: 6, 457: 7, 458: 8, 459: 9 },
  { 326: 10, 362: 24, 374: 30 },
);
const ERA_2012 = era(FROM_2012, 5, { 456: 5, 457: 6, 458: 7, 459: 8, 472: 9 }, { 326: 9, 362: 24, 374: 30 });
const ERA_2014 = era(FROM_2012, 5, { 456: 5, 457: 6, 458: 7, 459: 8, 472: 9 }, { 326: 9, 362: 28, 374: 34 });
const ERA_2015 = era(FROM_2012, 5, { 456: 5, 457: 6, 459: 7, 472: 8 }, { 326: 9, 362: 27, 374: 32 });

/** Lines are resolved by year, never by MONITOR's account column, which mislabels 2010 and 2011. */
export function eraOf(year: number): Era {
  if (year < 2012) return ERA_2010;
  if (year < 2014) return ERA_2012;
  return year < 2015 ? ERA_2014 : ERA_2015;
}
