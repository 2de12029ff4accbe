import type { Crowns, Halere } from '@/i18n/money';
import { text, type Text } from '@/i18n/text';
import type { Ico, Period } from './identity';

export const STATEMENT_KINDS = ['budget', 'balance', 'income'] as const;
export type StatementKind = (typeof STATEMENT_KINDS)[number];

export const STATEMENT_NAMES: Record<StatementKind, Text> = {
  budget: text('výkaz FIN 2-12 M', 'budget statement (FIN 2-12 M)'),
  balance: text('rozvaha', 'balance sheet'),
  income: text('výkaz zisku a ztráty', 'profit and loss statement'),
};

/** The parts of a statement, as bits. A part is there whole or not at all. */
export const Part = {
  revenue: 1,
  expenditure: 2,
  financing: 4,
  recapitulation: 8,
  assets: 16,
  liabilities: 32,
  costs: 64,
} as const;

/**
 * Whole haléře. Budget: approved, amended, actual. Balance sheet: gross, net, previous period.
 * Profit and loss: main activity, business activity, both.
 */
export type Amounts = [Halere, Halere, Halere];

/** Where a budget's actual amount stands among the three. */
export const ACTUAL = 2;

/** Where a balance sheet's net amount stands among the three. */
export const NET = 1;

export interface StatementRow {
  /** A budget item, or a line as `lineCode` numbers it. */
  code: number;
  paragraph: number;
  amounts: Amounts;
}

export interface StatementKey {
  kind: StatementKind;
  ico: Ico;
  period: Period;
  /** Which document of the import it came from. */
  member: number;
}

/** A weighted sum of a statement's rows. Figures and self-checks are both made of these. */
export interface Sum {
  id: string;
  part: number;
  column: 0 | 1 | 2;
  weight(code: number, year: number): number;
  /** A total that the file states itself; unknown unless its row was seen. */
  stated?: boolean;
}

export interface StatementForm {
  sums: Sum[];
  /** The part that a row with this code proves to be there, or 0. */
  partOf(code: number): number;
}

export const toHalere = (crowns: Crowns): Halere => Math.round(crowns * 100);
export const toCrowns = (halere: Halere): Crowns => halere / 100;
