/** Average yearly inflation in %, from 2000 on (Czech Statistical Office). */
const INFLATION = [
  3.9, 4.7, 1.8, 0.1, 2.8, 1.9, 2.5, 2.8, 6.3, 1.0, 1.5, 1.9, 3.3, 1.4, 0.4, 0.3, 0.7, 2.5, 2.1, 2.8, 3.2, 3.8, 15.1,
  10.7, 2.4, 2.5,
];
const BASE_YEAR = 1999;

export const LAST_PRICE_YEAR = BASE_YEAR + INFLATION.length;

const LEVELS = INFLATION.reduce((levels, rate) => [...levels, levels.at(-1)! * (1 + rate / 100)], [1]);

/** Years beyond the series take its nearest level. */
const levelIn = (year: number): number => LEVELS[Math.min(Math.max(year - BASE_YEAR, 0), INFLATION.length)]!;

/** What a crown of `from` costs in `to`. */
export const priceFactor = (from: number, to: number): number => levelIn(to) / levelIn(from);
