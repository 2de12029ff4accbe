import type { Halere } from '@/i18n/money';
import { BudgetTotal } from '@/statements/budget';
import type { OpenStatement } from '@/statements/collector';
import type { Amounts } from '@/statements/model';
import { DISTRICT_ITEMS } from './bodies';
import { refusal } from './refusal';

export interface OpenedStatement {
  statement: OpenStatement;
  /** Haléřů in a printed 1. */
  scale: number;
  isDistrict: boolean;
}

/** The largest amount that whole haléře hold exactly, with room to add up. */
const LARGEST_AMOUNT = 1e15;

/** `scale` is haléřů in a printed 1. */
export function toHeldAmount(printed: number, scale: number): Halere {
  const halere = Math.round(printed * scale);
  if (!(Math.abs(halere) < LARGEST_AMOUNT))
    throw refusal('Částka je na obec nemožně velká.', 'The amount is impossibly large for a town.');
  return halere;
}

/** Adds a row given in haléře. */
export function addHeld(
  { statement, isDistrict }: OpenedStatement,
  code: number,
  paragraph: number,
  [first, second, third]: Amounts,
): void {
  const isOfDistrict = isDistrict && statement.kind === 'budget';
  // Programs differ on whether a district's recapitulation takes out its transfers from the city.
  if (isOfDistrict && (code === BudgetTotal.consolidatedRevenue || code === BudgetTotal.consolidatedExpenditure))
    return;
  const item = isOfDistrict ? (DISTRICT_ITEMS[code] ?? code) : code;
  statement.add(item, paragraph, first, second, statement.kind === 'income' ? first + second : third);
}

/** Adds a row given in printed units. */
export function addRow(
  opened: OpenedStatement,
  code: number,
  paragraph: number,
  amounts: readonly (number | undefined)[],
): void {
  const [first = 0, second = 0, third = 0] = amounts.map((amount) => toHeldAmount(amount ?? 0, opened.scale));
  addHeld(opened, code, paragraph, [first, second, third]);
}
