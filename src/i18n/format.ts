import type { Crowns } from './money';
import { inBoth, join, plural, text, type Text } from './text';

export type Unit =
  'czk' | 'czkPerHead' | 'percent' | 'months' | 'years' | 'times' | 'score' | 'points' | 'count' | 'choice';

const NO_BREAK = '\u00a0';
const formats = new Map<string, Intl.NumberFormat>();

export function formatNumber(value: number, decimals = 0, leastDecimals = decimals): Text {
  return inBoth((language) => {
    const key = `${language}${decimals}${leastDecimals}`;
    const format =
      formats.get(key) ??
      new Intl.NumberFormat(language, {
        maximumFractionDigits: decimals,
        minimumFractionDigits: leastDecimals,
        signDisplay: 'negative',
      });
    formats.set(key, format);
    return format.format(value).replace('-', '−');
  });
}

const CROWNS = text('Kč', 'Kč');
const MAGNITUDES = [
  { size: 1e9, label: text('mld. Kč', 'bn Kč') },
  { size: 1e6, label: text('mil. Kč', 'm Kč') },
  { size: 1e3, label: text('tis. Kč', 'thousand Kč') },
];

/** The multiple in which an amount of this size reads best. */
export function magnitudeOf(amount: number): { size: number; label: Text } {
  const size = Math.abs(amount);
  return (size >= 1e4 && MAGNITUDES.find((magnitude) => size >= magnitude.size)) || { size: 1, label: CROWNS };
}

const withUnit = (number: Text, unit: Text | string): Text =>
  inBoth((language) => join([number, unit])[language].replaceAll(' ', NO_BREAK));

const DECIMALS_OF_SIZE: Record<number, number> = { 1e9: 2, 1e6: 1 };

/** What the last digit is worth when an amount of this size is shown. */
function stepOf(crowns: Crowns): number {
  const { size } = magnitudeOf(crowns);
  return size / 10 ** (DECIMALS_OF_SIZE[size] ?? 0);
}

/** To the last digit that `formatMoney` shows, so that a limit is never shown as more than it is. */
export function roundedDownAsShown(crowns: Crowns): Crowns {
  const step = stepOf(crowns);
  // A whole number of steps must not slip to the one below in floating point.
  return Math.floor(crowns / step + 1e-9) * step;
}

export function formatMoney(crowns: Crowns): Text {
  const step = stepOf(crowns);
  const rounded = Math.round(Math.abs(crowns) / step) * step;
  // Rounding may carry into the next multiple, and must not turn a few haléře into nothing.
  const { size, label } = magnitudeOf(rounded);
  const decimals = rounded === 0 ? 2 : (DECIMALS_OF_SIZE[size] ?? 0);
  const { cs, en } = withUnit(formatNumber(crowns / size, decimals, 0), label);
  return text(cs, size >= 1e6 ? en.replace(NO_BREAK, '') : en);
}

export const formatExactMoney = (crowns: Crowns): Text => withUnit(formatNumber(crowns, 2), CROWNS);

export function formatPercent(fraction: number, decimals = 1, leastDecimals = decimals): Text {
  const { cs, en } = formatNumber(fraction * 100, decimals, leastDecimals);
  return text(`${cs}${NO_BREAK}%`, `${en}%`);
}

export const UNIT_LABELS: Record<Unit, Text> = {
  czk: CROWNS,
  czkPerHead: text('Kč na obyvatele', 'Kč per head'),
  percent: text('%', '%'),
  months: text('měsíce', 'months'),
  years: text('roky', 'years'),
  times: text('násobek', 'multiple'),
  score: text('body', 'points'),
  points: text('body', 'points'),
  count: text('počet', 'count'),
  choice: text('', ''),
};

const DECIMALS: Record<Unit, number> = {
  czk: 0,
  czkPerHead: 0,
  percent: 1,
  months: 1,
  years: 1,
  times: 2,
  score: 2,
  points: 2,
  count: 0,
  choice: 0,
};

export const decimalsOf = (unit: Unit): number => DECIMALS[unit];

function formatWith(value: number, unit: Unit, decimals: number, least: number): Text {
  const number = formatNumber(value, decimals, least);
  switch (unit) {
    case 'percent':
      return formatPercent(value, decimals, least);
    case 'czk':
    case 'czkPerHead':
      return withUnit(number, CROWNS);
    case 'months':
      return withUnit(number, text('měs.', 'mo'));
    case 'years':
      return withUnit(number, text('r.', 'yr'));
    case 'choice':
      return value > 0 ? text('ano', 'yes') : text('ne', 'no');
    default:
      return number;
  }
}

/** As a table or a headline shows it. */
export const formatValue = (value: number, unit: Unit): Text =>
  unit === 'czk' ? formatMoney(value) : formatWith(value, unit, DECIMALS[unit], DECIMALS[unit]);

/** With every digit that someone checking against the statement needs. */
export function formatExact(value: number, unit: Unit): Text {
  if (unit === 'czk' || unit === 'czkPerHead') return formatExactMoney(value);
  return formatWith(value, unit, unit === 'percent' ? 3 : 4, 0);
}

/** As the source prints a limit: no padding zeros. */
export const formatLimit = (value: number, unit: Unit): Text =>
  formatWith(value, unit, unit === 'czkPerHead' ? 0 : 2, 0);

/** Inside a sentence, with the unit spelled out and declined. */
export function formatInWords(value: number, unit: Unit): Text {
  if (unit !== 'months') return formatValue(value, unit);
  const rounded = Math.round(value * 10) / 10;
  if (Number.isInteger(rounded) || rounded > 24) {
    return plural(Math.round(value), ['měsíc', 'měsíce', 'měsíců'], ['month', 'months']);
  }
  return withUnit(formatNumber(rounded, 1), text('měsíce', 'months'));
}
