import { formatExactMoney } from '@/i18n/format';
import { phrase, type Text } from '@/i18n/text';
import { BudgetTotal, CLASS_FIGURES, type Side } from '@/statements/budget';
import { ACTUAL, toCrowns } from '@/statements/model';
import type { Entry } from '../rows/entries';
import { nameOfPiece } from './piece-name';
import { withRemainders, type Filled } from './remainders';
import type { Bundle, Share } from './shares';
import { actualOf, consolidated, meetsTotal } from './sums';

/** One side of a budget, made of all that a file has of it. */
export interface SettledSide {
  /** Items, and what classes and groups hold beyond their items. */
  entries: Entry[];
  /** The file's own totals, for the statement's checks. */
  totals: Entry[];
  /** Groups whose whole amount the file states. */
  stated: string[];
  /** Classes that the table has rows for. */
  covered: Set<string>;
  /** Classes that rows without an item may belong to. */
  blurred: string[];
  /** The side's total where rows without an item keep it from being summed by class. */
  looseTotal?: number;
  isProven: boolean;
  /** The coarsest rounding of its rows, in haléře. */
  grain: number;
  doubts: Text[];
}

const gapDoubt = ({ group = '', amounts }: Entry) =>
  phrase(
    'Řádky s položkami {group} se liší od svého mezisoučtu o {amount}.',
    'The rows of items {group} differ from their subtotal by {amount}.',
    { group: group.padEnd(4, 'x'), amount: formatExactMoney(toCrowns(Math.abs(amounts[ACTUAL]))) },
  );

const unexplainedDoubt = (share: Share, { row }: Entry) =>
  phrase(
    '{place}: řádek má částku, ale ne položku, a není ani součtem řádků vedle něj. Do součtů jej nepočítáme.',
    '{place}: the row has an amount but no item, and is not the sum of the rows next to it. We leave it out of the sums.',
    { place: nameOfPiece({ ...share.piece, rows: [row] }) },
  );

const looseDoubt = (read: number, { amounts }: Entry) =>
  phrase(
    'Součet řádků ({read}) nesouhlasí se součtem v tabulce ({stated}).',
    'The sum of the rows ({read}) is not the table’s total ({stated}).',
    {
      read: formatExactMoney(toCrowns(read)),
      stated: formatExactMoney(toCrowns(amounts[ACTUAL])),
    },
  );

/** Of each kind of total, one that the rows meet, or else the last. */
function totalsToKeep(totals: Entry[], isMet: (total: Entry) => boolean): Entry[] {
  const codes = [...new Set(totals.map(({ code }) => code))];
  return codes.flatMap(
    (code) =>
      totals.find((total) => total.code === code && isMet(total)) ??
      totals.findLast((total) => total.code === code) ??
      [],
  );
}

/** The ways in which a side's rows can be counted, and which of them meets a total. */
interface Count {
  shares: Share[];
  details: Entry[];
  loose: Entry[];
  groups: Entry[];
  totals: Entry[];
  /** The totals of the tables that the rows are in. */
  ownTotals: Entry[];
  filled: Filled;
  /** The items alone do not meet a total, or the groups add to them only what they lack. */
  usesGroups: boolean;
  entries: Entry[];
  grain: number;
  isStatutory: boolean;
  isMet: boolean;
  /** A total is met only with the rows that have no item. */
  isMetLoosely: boolean;
  isProven: boolean;
}

const PARAGRAPH_OF_OWN_TRANSFERS = 6330;
const hasParagraph = ({ paragraph }: Entry) => paragraph !== 0;

function countOf(bundles: Bundle[], evidence: Share[]): Count {
  const shares = bundles.flatMap((bundle) => bundle.shares);
  const all = [...shares, ...evidence];
  const grain = Math.max(...all.map((share) => share.grain));
  const details = shares.flatMap((share) => share.details);
  const loose = shares.flatMap((share) => share.loose);
  const groups = all.flatMap((share) => share.groups);
  // Where several tables each meet a total of their own, none of those is the side's.
  const unclosed = bundles.filter((bundle) => bundles.length === 1 || !bundle.isProven);
  const ownTotals = unclosed.flatMap((bundle) => bundle.shares.flatMap((share) => share.totals));
  const totals = [...evidence.flatMap((share) => share.totals), ...ownTotals];
  const meets = (entries: Entry[]) => totals.some((total) => meetsTotal(entries, total, grain));

  const filled = withRemainders(details, groups, grain);
  const isStatutory = details.length > 0 && shares.some(({ piece }) => piece.table.sheet.isStatutory);
  const usesGroups = !meets(details) || (meets(filled.entries) && filled.gaps.length === 0);
  const entries = usesGroups && !isStatutory ? filled.entries : details;
  const isMet = meets(entries);
  const isMetLoosely = !isMet && meets([...details, ...loose]);
  const isProven = isMet || isMetLoosely || (bundles.length > 1 && unclosed.length === 0);
  const rows = { shares, details, loose, groups, totals, ownTotals, filled, entries, grain };
  return { ...rows, usesGroups, isStatutory, isMet, isMetLoosely, isProven };
}

function gapDoubts({ shares, loose, totals, filled, usesGroups, isStatutory, isProven }: Count): Text[] {
  // A statement's own checks report its totals.
  if (!usesGroups || (isStatutory && totals.length > 0)) return [];
  const mayListSome = !isStatutory && (isProven || loose.length > 0 || shares.some(({ isSelection }) => isSelection));
  const gap = filled.gaps.find(({ amounts }) => amounts[ACTUAL] < 0 || !mayListSome);
  return gap ? [gapDoubt(gap)] : [];
}

function strayDoubts({ shares, totals, filled, isProven }: Count): Text[] {
  if (isProven || filled.gaps.length > 0 || totals.length > 0) return [];
  const share = shares.find(({ loose }) => !loose.every(hasParagraph));
  const stray = share?.loose.find((entry) => !hasParagraph(entry));
  return share && stray ? [unexplainedDoubt(share, stray)] : [];
}

function looseDoubts(side: Side, { details, loose, totals, isProven }: Count): Text[] {
  const last = totals.findLast(({ code }) => code !== BudgetTotal[side]) ?? totals.at(-1);
  return last && !isProven ? [looseDoubt(actualOf([...details, ...loose]), last)] : [];
}

/** Revenue with a paragraph is never a tax or a transfer. */
function classesBlurredBy(counted: Entry[], side: Side, { stated }: Filled): string[] {
  if (counted.length === 0) return [];
  const classes = side === 'revenue' && counted.every(hasParagraph) ? ['2', '3'] : Object.keys(CLASS_FIGURES[side]);
  return classes.filter((digit) => !stated.includes(digit));
}

function looseTotalOf(counted: Entry[], { shares, details, isProven }: Count): number | undefined {
  if (!isProven || shares.some(({ hidesTransfers }) => hidesTransfers)) return undefined;
  const isOwnTransfer = ({ code, paragraph }: Entry) => code === 0 && paragraph === PARAGRAPH_OF_OWN_TRANSFERS;
  return actualOf(consolidated([...details, ...counted]).filter((entry) => !isOwnTransfer(entry)));
}

/** `evidence` are pieces that state sums of this side and have no rows of it. */
export function settleSide(side: Side, bundles: Bundle[], evidence: Share[]): SettledSide {
  const count = countOf(bundles, evidence);
  const { entries, filled, isProven } = count;
  const grain = Math.max(...count.shares.map((share) => share.grain));
  const counted = count.isMet ? [] : count.loose.filter((entry) => count.isMetLoosely || hasParagraph(entry));
  const blurred = classesBlurredBy(counted, side, filled);
  const isBlurred = blurred.length > 0;
  // A rounded total from another table proves the rows, but would fail the statement's finer checks.
  const isExactEnough = (total: Entry) =>
    !isProven || count.isStatutory || count.ownTotals.includes(total) || meetsTotal(entries, total, grain);
  const totals = totalsToKeep(count.totals.filter(isExactEnough), (total) => meetsTotal(entries, total, count.grain));
  return {
    entries,
    totals: isBlurred ? [] : totals,
    stated: entries === count.details ? [] : filled.stated,
    covered: new Set([...entries, ...count.groups].map(({ code }) => String(code).charAt(0))),
    blurred,
    looseTotal: isBlurred ? looseTotalOf(counted, count) : undefined,
    isProven,
    grain,
    doubts: [...gapDoubts(count), ...strayDoubts(count), ...(isBlurred ? looseDoubts(side, count) : [])],
  };
}
