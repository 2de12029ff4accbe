import { isBudgetItem } from '@/statements/budget';
import type { CellValue } from '../../decoding/numbers';

/** What a cell under "Položka" holds: an item, or the leading digits of a class or group of them. */
export type ItemCode = { item: number; group?: undefined } | { group: string; item?: undefined };

const CODE =
  /^['="\s]*(?:(?:pol\.?|polo[žz]ka|§|par\.?|t[řr]\.?|t[řr][íi]da) ?)?(\d[ .,\u00a0]\d{3}|\d{1,6})(?:[.,]0+)?([xX*]*)(?![\d,]|\.\d)/i;
const PAIR = /^\s*(\d{4}|\d{6}|0)(?: +|\s?[/-]\s?)(\d{4})(?!\d)/;

/** "5139", "05139", "5 139", "5139.0", "5139 – Nákup materiálu", "51xx" or "Třída 5". */
export function digitsIn(cell: CellValue | undefined): string | undefined {
  if (typeof cell === 'number') return Number.isInteger(cell) && cell >= 0 ? String(cell) : undefined;
  return CODE.exec(cell ?? '')?.[1]
    ?.replace(/\D/, '')
    .replace(/^0+(?=\d{4})/, '');
}

export function itemCodeIn(cell: CellValue | undefined): ItemCode | undefined {
  const digits = pairIn(cell)?.item ?? digitsIn(cell);
  if (digits === undefined || digits.length > 4 || !/^[1-68]/.test(digits)) return undefined;
  const item = Number(digits);
  // No item ends in 999, nor in 00 but one of financing, so such a code stands for its group.
  if (digits.length === 4 && item % 100 === 0 && item !== 8300) return { group: digits.slice(0, 2).replace(/0$/, '') };
  if (/^\d999$/.test(digits)) return { group: digits.slice(0, 1) };
  if (digits.length < 4) return { group: digits };
  return isBudgetItem(item) ? { item } : undefined;
}

/** A paragraph and an item in one cell: "6171 5011", "6171/5011". */
export function pairIn(cell: CellValue | undefined): { paragraph: string; item: string } | undefined {
  const [, paragraph, item] = (typeof cell === 'string' && PAIR.exec(cell)) || [];
  return paragraph === undefined || item === undefined ? undefined : { paragraph, item };
}

const ITEM_GROUPS = /^(1[1-7]|2[1-5]|3[12]|4[12]|5\d|6[1-479]|8[1-49])/;
const COMMON_PARAGRAPHS = [5512, 6171, 6310, 6320, 6330, 6399, 6402, 6409];

/** Items and paragraphs both have four digits; these numbers are, for a town, only ever paragraphs. */
export const isSurelyParagraph = (code: number): boolean =>
  code >= 1000 &&
  code < 7000 &&
  code % 100 !== 0 &&
  (!ITEM_GROUPS.test(String(code)) || COMMON_PARAGRAPHS.includes(code));

/** Taxes, transfers and financing are booked without a paragraph. */
export const needsNoParagraph = (item: number): boolean => /^(1[1-7]|4[12]|8)/.test(String(item));
