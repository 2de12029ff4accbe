import { isPeriod, periodOf, type Period } from '@/statements/identity';

const valid = (year: string | undefined, month: string | number | undefined): Period | undefined => {
  const period = periodOf(Number(year), Number(month));
  return Number(month) <= 12 && isPeriod(period) ? period : undefined;
};

/** A year, a month of a year, or a date, standing alone in a cell or an element. */
export function parsePeriod(input: string): Period | undefined {
  const compact = input.replace(/[\s'="]/g, '').replace(/[.,]0+$/, '');
  const yearFirst = /^(\d{4})(?:[-/.](\d{1,2})(?:[-/.]\d{1,2}.*)?|0?(\d{2}))?$/.exec(compact);
  if (yearFirst) return valid(yearFirst[1], yearFirst[2] ?? yearFirst[3] ?? 12);
  const yearLast = /^(?:\d{1,2}[-/.])?(\d{1,2})[-/.](\d{4})$/.exec(compact);
  // A spreadsheet's thousands format can reach a year: 2.019
  return yearLast
    ? valid(yearLast[2], yearLast[1])
    : valid(/^[12][.,]\d{3}$/.test(compact) ? compact.replace(/\D/, '') : undefined, 12);
}
