import { text, type Text } from '@/i18n/text';
import type { Ico } from '@/statements/identity';

export type DecimalMark = ',' | '.';

/** What a file leaves open. It is read again with the answers. */
export type Question = { message: Text } & (
  | { kind: 'town' | 'year' | 'unit' | 'decimal' | 'totals' }
  | { kind: 'column'; options: string[] }
  | { kind: 'magnitude'; year: number; factor: number }
);

export interface Answers {
  ico?: Ico;
  townName?: string;
  year?: number;
  month?: number;
  /** How many Kč a printed 1 stands for, where the file does not settle it. */
  unit?: number;
  decimal?: DecimalMark;
  /** The header of the column with actual amounts. */
  column?: string;
  /** Corrections to single years that were in another unit than stated. */
  rescale?: Record<number, number>;
  /** Doubts to keep as a lasting warning. */
  accepted?: ('totals' | 'magnitude')[];
}

export const ASK_TOWN: Question = {
  kind: 'town',
  message: text('Soubor neuvádí, které obci patří (IČO).', 'The file does not say which town (IČO) it belongs to.'),
};
export const ASK_YEAR: Question = {
  kind: 'year',
  message: text('Soubor neuvádí, za který rok je.', 'The file does not say which year it is for.'),
};
export const ASK_UNIT: Question = {
  kind: 'unit',
  message: text(
    'Ze souboru není jasné, zda jsou částky v Kč, v tisících, nebo v milionech.',
    'The file does not make clear whether amounts are in Kč, thousands or millions.',
  ),
};
