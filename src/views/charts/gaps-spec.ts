import type { Gap } from '@/analysis/budget/gaps';
import { join, text, type Text } from '@/i18n/text';

export interface GapRow extends Gap {
  name: Text;
  /** The difference, with its sign. */
  label: Text;
  /** Why the gap may be none of the town's choosing. */
  cause?: Text;
}

/** The largest gaps of one section of the budget, as many as fit a slide. */
export interface GapsSpec {
  title: Text;
  town: string;
  rows: GapRow[];
}

const MARK = '†';

export const GAPS_UNIT = text(
  'rozdíl v Kč za rok, částky v Kč na obyvatele',
  'gaps in Kč a year, amounts in Kč per head',
);

export const markedName = ({ name, cause }: GapRow): Text => (cause ? join([name, MARK]) : name);

/** Nothing where no row is marked. */
export const footnoteOf = ({ rows }: GapsSpec): Text | undefined =>
  rows.some(({ cause }) => cause)
    ? text(
        `${MARK} Rozdíl může plynout z úkolů obce nebo ze způsobu účtování.`,
        `${MARK} The gap may come from the town’s duties or its bookkeeping.`,
      )
    : undefined;

export const causesOf = ({ rows }: GapsSpec): Text[] =>
  rows.flatMap(({ name, cause }) => (cause ? join([MARK, ' ', name, ': ', cause], '') : []));
