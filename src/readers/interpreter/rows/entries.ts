import { CLASS_FIGURES, type Side } from '@/statements/budget';
import type { Amounts } from '@/statements/model';
import type { Mark } from '../piece';

export interface Entry {
  row: number;
  /** An item, a group's digits filled up with zeros, or one of `BudgetTotal`. */
  code: number;
  /** For an amount known by its class or group only. */
  group?: string;
  paragraph: number;
  amounts: Amounts;
  /** It equals the sum of the rows next to it. */
  isSum?: boolean;
  /** A total that says only "Celkem", and so may be that of a department. */
  isBare?: boolean;
}

/** What one table has of one side of the budget. */
export interface SideRows {
  details: Entry[];
  /** Amounts with no item: by paragraph alone, or by name. */
  loose: Entry[];
  /** What the table gives as the sums of classes and groups. */
  groups: Entry[];
  /** Totals that name their side. */
  totals: Entry[];
  /** A "Celkem" after the side's last detail. */
  closing?: Entry;
}

export interface BudgetRows {
  sides: Record<Side, SideRows>;
  /** Revenue less expenditure, as the table states it. */
  balance?: number;
  marks: Map<number, Mark>;
}

export const noRows = (): SideRows => ({ details: [], loose: [], groups: [], totals: [] });

const GROUP_OF_FIGURE = new Map<string, string>([
  ...Object.entries({ ...CLASS_FIGURES.revenue, ...CLASS_FIGURES.expenditure }).map(
    ([digit, id]) => [id, digit] as const,
  ),
  ['currentTransfers', '41'],
  ['capitalTransfers', '42'],
]);

export const groupOfFigure = (id: string): string | undefined => GROUP_OF_FIGURE.get(id);
