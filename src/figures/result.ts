import { formatValue, type Unit } from '@/i18n/format';
import { text, type Text } from '@/i18n/text';
import type { FigureId } from './catalogue';

export interface MissingInput {
  id: FigureId;
  year: number;
}

export type Unknown = { kind: 'unknown'; reason: Text; missing: MissingInput[] };
export type Result = { kind: 'value'; value: number } | { kind: 'unbounded'; sign: 1 | -1 } | Unknown;

export const unknown = (reason: Text, missing: MissingInput[] = []): Unknown => ({ kind: 'unknown', reason, missing });

/** Turns a column's cell into a result; the reason is worked out only when there is none to show. */
export function toResult(cell: number, whyUnknown: () => Unknown): Result {
  if (Number.isNaN(cell)) return whyUnknown();
  return Number.isFinite(cell) ? { kind: 'value', value: cell + 0 } : { kind: 'unbounded', sign: cell > 0 ? 1 : -1 };
}

export const valueOf = (result: Result | undefined): number | undefined =>
  result?.kind === 'value' ? result.value : undefined;

export const infinityOf = (sign: 1 | -1): string => (sign > 0 ? '∞' : '−∞');

export function formatResult(result: Result, unit: Unit, format = formatValue): Text {
  if (result.kind === 'value') return format(result.value, unit);
  const symbol = result.kind === 'unknown' ? '–' : infinityOf(result.sign);
  return text(symbol, symbol);
}
