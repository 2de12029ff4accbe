import { decimalsOf, formatNumber, magnitudeOf, UNIT_LABELS, type Unit } from '@/i18n/format';
import { text, type Text } from '@/i18n/text';
import type { Cell } from '@/methods/cells';
import type { Grade, Tone } from '@/methods/grades';
import type { PeerSpread } from '@/analysis/study';
import type { Axis } from './axis';

/** Places on the value axis are in shown units (per cent, millions), and cut to the axis. */
export interface ChartPoint {
  year: number;
  /** Absent for a year with nothing loaded. */
  cell?: Cell;
  at?: number;
  label?: Text;
  /** The true value lies off the axis, or is unbounded. */
  beyond?: 'above' | 'below';
  peers?: PeerSpread;
  peersAt?: { low: number; median?: number; high: number };
  projected?: boolean;
  /** The uncertainty of a projected value. */
  rangeAt?: [number, number];
}

export interface ChartBand {
  fromYear: number;
  toYear: number;
  low: number;
  high: number;
  tone: Tone;
  symbol: string;
}

/** All that any rendering of an indicator's chart needs: the screen, a slide, a printed page, an image. */
export interface ChartSpec {
  id: string;
  /** Its id is a measure's, so its points have explanations. */
  isExplained?: boolean;
  /** The source's abbreviation, where it has one. */
  code?: string;
  title: Text;
  meaning: Text;
  unit: Unit;
  shown: Shown;
  town: string;
  peersName: Text;
  points: ChartPoint[];
  axis: Axis;
  bands: ChartBand[];
  limits: { grade: Grade; range: Text }[];
  reading: Text;
  source: string;
}

/** How values are scaled for an axis, and what the axis is then in. */
export interface Shown {
  factor: number;
  label: Text;
  decimals: number;
}

export function shownUnit(unit: Unit, largest: number): Shown {
  if (unit === 'percent') return { factor: 100, label: UNIT_LABELS.percent, decimals: 1 };
  if (unit === 'czkPerHead' && largest >= 1e4)
    return { factor: 1e-3, label: text('tis. Kč na obyvatele', 'thousand Kč per head'), decimals: 1 };
  if (unit !== 'czk') return { factor: 1, label: UNIT_LABELS[unit], decimals: decimalsOf(unit) };
  const { size, label } = magnitudeOf(largest >= 1e9 && largest < 1e10 ? 1e6 : largest);
  return { factor: 1 / size, label: size === 1e6 ? text('mil. Kč', 'million Kč') : label, decimals: size > 1 ? 1 : 0 };
}

/** At most three digits, so that labels fit side by side. */
export function shortLabel(shownValue: number, { decimals }: Shown): Text {
  if (!Number.isFinite(shownValue)) return shownValue > 0 ? text('∞', '∞') : text('−∞', '−∞');
  const size = Math.abs(shownValue);
  if (size === 0 || size >= 99.95) return formatNumber(shownValue, 0);
  return formatNumber(shownValue, Math.min(decimals, size >= 9.995 ? 1 : 2));
}

export const isDrawable = ({ points }: ChartSpec): boolean => points.some(({ at }) => at !== undefined);
export const isFlatZero = ({ points }: ChartSpec): boolean => points.every(({ at }) => !at);
