import type { Side } from '@/statements/budget';
import type { Clue } from '../clues';
import { sideNamedIn } from '../words/column-words';
import { landmarkOf, titleKindOf, type Landmark } from '../words/landmarks';

/** What the titles above some rows have said so far. A later title overrides an earlier one only where it speaks. */
export interface Context {
  /** The nearest title. */
  title: Clue[];
  /** The sheet's first title. */
  top: Clue[];
  /** Titles that speak of time, the nearest first. */
  periods: Clue[][];
  multipliers: Clue[];
  basis: Clue[];
  owners: Clue[];
  landmark?: Landmark;
  side?: Side;
}

/** Everything around some amounts that can say what they are. */
export interface Surroundings extends Context {
  /** Header cells over no column of amounts. */
  header: Clue[];
  /** Footnotes, and remarks between or beside the rows. */
  notes: Clue[];
  sheetName: Clue;
  fileName: Clue;
  /** Short sheets of text in the same workbook, such as a cover. */
  cover: Clue[];
  /** The heading is an accounting program's, and outranks any remark. */
  isStatutory: boolean;
}

export const NO_CONTEXT: Context = { title: [], top: [], periods: [], multipliers: [], basis: [], owners: [] };

const MOST_TITLES_KEPT = 4;

export const speaksOfPeriod = ({ periods }: Clue): boolean =>
  periods.some(({ use }) => use !== 'printed' && use !== 'opening');
/** Once a period is known, a bare date on a later page, or beside a page's number, is that of printing. */
function isNewPeriod({ periods, folded }: Clue): boolean {
  const isFooter = /\b(strana|str\.|stranka) ?\d/.test(folded);
  const stated = periods.filter(({ use }) => use !== 'printed' && use !== 'opening');
  return stated.some(({ isDate, isCued }) => isCued || !(isDate || isFooter));
}

const namesBody = ({ owners }: Clue) => owners.some(({ body }) => body !== undefined);
const namesOwner = ({ owners }: Clue) =>
  owners.some(({ ico, name, isBystander }) => !isBystander && (ico ?? name) !== undefined);

/** The side that a heading such as "Plnění rozpočtu výdajů" puts the rows below it on. */
export const sideHeadedBy = (clue: Clue): Side | undefined => (clue.isGeneric ? sideNamedIn(clue.folded) : undefined);

export function underTitle(context: Context, title: Clue[]): Context {
  if (title.length === 0) return context;
  const orEarlier = (found: Clue[], earlier: Clue[]) => (found.length > 0 ? found : earlier);
  const landmark = title.map(({ text }) => landmarkOf(text)).findLast(Boolean);
  const isNewForm = title.some(({ text }) => titleKindOf(text));
  const isFirst = context.top.length === 0;
  const side = title.map(sideHeadedBy).findLast(Boolean);
  return {
    title,
    top: isFirst ? title : context.top,
    periods: title.some(context.periods.length > 0 ? isNewPeriod : speaksOfPeriod)
      ? [title, ...context.periods.slice(0, MOST_TITLES_KEPT)]
      : context.periods,
    multipliers: orEarlier(
      title.filter(({ multipliers }) => multipliers.length > 0),
      context.multipliers,
    ),
    basis: orEarlier(
      title.filter(({ basis }) => basis.length > 0),
      context.basis,
    ),
    owners:
      isFirst || title.some(namesOwner) || (isNewForm && title.some(namesBody))
        ? withEarlierIco(title, context.owners)
        : context.owners,
    landmark: landmark ?? context.landmark,
    side: landmark === 'items' ? undefined : (side ?? (landmark ? undefined : context.side)),
  };
}

/** A later page may give the town's name alone. */
function withEarlierIco(title: Clue[], earlier: Clue[]): Clue[] {
  const mentions = (clues: Clue[]) => clues.flatMap(({ owners }) => owners);
  const hasOwnWord = mentions(title).some(({ ico, body }) => ico !== undefined || body !== undefined);
  const names = new Set(mentions([...title, ...earlier]).flatMap(({ name }) => name ?? []));
  return earlier.length > 0 && !hasOwnWord && names.size <= 1 ? earlier : title;
}
