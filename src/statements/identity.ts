/** Year and month as one number: 202412 is the year 2024, 202606 its first half. */
export type Period = number;

export const FIRST_YEAR = 1990;
export const LAST_YEAR = 2100;

export const periodOf = (year: number, month = 12): Period => year * 100 + month;
export const yearOf = (period: Period): number => Math.floor(period / 100);
export const monthOf = (period: Period): number => period % 100;
export const isFullYear = (period: Period): boolean => monthOf(period) === 12;
export const isYear = (year: number): boolean => Number.isInteger(year) && year >= FIRST_YEAR && year <= LAST_YEAR;
export const isPeriod = (period: Period): boolean =>
  isYear(yearOf(period)) && monthOf(period) >= 1 && monthOf(period) <= 12;

export const periodLabel = (period: Period): string =>
  isFullYear(period) ? String(yearOf(period)) : `${yearOf(period)}-${String(monthOf(period)).padStart(2, '0')}`;

/** An IČO is held as a number, so lost or extra leading zeros cannot split a town in two. */
export type Ico = number;

export const icoLabel = (ico: Ico): string => String(ico).padStart(8, '0');

export function parseIco(input: string): Ico | undefined {
  const digits = /^(?:CZ)?(\d{1,10})(?:[.,]0+)?$/i.exec(input.replace(/[\s'="]/g, ''))?.[1];
  const ico = Number(digits);
  return ico > 0 && ico < 1e8 ? ico : undefined;
}
