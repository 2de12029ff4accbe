import type { FigureId } from '@/figures/catalogue';
import type { Crowns } from '@/i18n/money';
import { text, type Text } from '@/i18n/text';
import type { Ico, Period } from '@/statements/identity';

export type DecimalMark = ',' | '.';
export type Basis = 'actual' | 'plan';

/** A loaded figure that a file would replace, in Kč. */
export interface Change {
  ico: Ico;
  period: Period;
  id: FigureId;
  before: Crowns;
  after: Crowns;
}

/**
 * What a file leaves open. It is read again with the answers. A `version` would replace loaded figures with others as
 * full, a `replace` with fewer or far smaller ones; an `overlap` is two versions within the file.
 */
export type Question = { message: Text } & (
  | { kind: 'month' | 'unit' | 'basis' | 'decimal' | 'totals' | 'unusual' | 'whole' }
  | { kind: 'town'; townName?: string }
  | { kind: 'year'; suggestion?: number }
  | { kind: 'column'; options: string[] }
  | { kind: 'magnitude'; year: number; factor: number }
  | { kind: 'overlap'; options: { table: string; name: Text }[]; mayAddUp: boolean }
  | { kind: 'version' | 'replace'; changes: Change[] }
);

/** Questions that can be answered with "load it all the same". */
export type Doubt = 'totals' | 'magnitude' | 'unusual' | 'whole' | 'overlap' | 'version' | 'replace';

export const COLUMN_CHOICES = [
  'item',
  'paragraph',
  'line',
  'name',
  'approved',
  'amended',
  'actual',
  'gross',
  'net',
  'previous',
  'main',
  'business',
  'year',
  'ico',
  'ignored',
] as const;
export type ColumnChoice = (typeof COLUMN_CHOICES)[number] | `figure.${string}`;
export type RowChoice = 'skip' | 'detail' | `figure.${string}`;

/** The user's word on one table, which outranks the file's. Columns and rows are indexes into its sheet. */
export interface TableChoices {
  isSkipped?: boolean;
  /** It is the whole budget, so the classes that it lacks are zero. */
  isWhole?: boolean;
  columns?: Record<number, ColumnChoice>;
  rows?: Record<number, RowChoice>;
  ico?: Ico;
  unit?: number;
  /** By piece. */
  periods?: Record<string, { year?: number; month?: number; basis?: Basis }>;
}

/** What is remembered of those choices for the next table of the same layout. Rows go by their labels. */
export interface LayoutChoices extends Pick<TableChoices, 'isSkipped' | 'isWhole' | 'columns' | 'unit'> {
  /** The file that they were made for. */
  fileName: string;
  rows?: Record<string, RowChoice>;
}

/** But for `tables`, answers count only where the file does not settle the matter itself. */
export interface Answers {
  ico?: Ico;
  townName?: string;
  year?: number;
  month?: number;
  /** The multiplier, under the name that `--assume-unit` and stored layouts give it. */
  unit?: number;
  basis?: Basis;
  decimal?: DecimalMark;
  /** The header, or the letter, of the column with actual amounts. */
  column?: string;
  /** Corrections to single years that were in another unit than stated. */
  rescale?: Record<number, number>;
  /** Doubts to keep as a lasting warning. */
  accepted?: Doubt[];
  /** Names of sheets, or of an archive's members, to leave out. */
  skipped?: string[];
  tables?: Record<string, TableChoices>;
}

export const ASK_TOWN = {
  kind: 'town',
  message: text('Soubor neuvádí, které obci patří (IČO).', 'The file does not say which town (IČO) it belongs to.'),
} satisfies Question;
export const ASK_YEAR = {
  kind: 'year',
  message: text('Soubor neuvádí, za který rok je.', 'The file does not say which year it is for.'),
} satisfies Question;
export const ASK_MULTIPLIER = {
  kind: 'unit',
  message: text(
    'Ze souboru není jasné, zda jsou částky v Kč, v tisících, nebo v milionech.',
    'The file does not make clear whether amounts are in Kč, thousands or millions.',
  ),
} satisfies Question;
