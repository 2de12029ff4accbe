import { formatExactMoney } from '@/i18n/format';
import { phrase, type Text } from '@/i18n/text';
import { BudgetTotal, CLASS_FIGURES, type Side } from '@/statements/budget';
import { toCrowns, type Amounts } from '@/statements/model';
import type { Entry } from '../rows/budget-rows';
import { nameOfPiece } from './piece-name';
import type { Bundle, Share } from './shares';
import { actualOf, consolidated, meetsTotal, under } from './sums';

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

/** A group's amount, where the table gives it once, twice, or in parts with or without their sum. */
function statedAmount(entries: Entry[], grain: number): Entry | undefined {
  const distinct = [...new Map(entries.map((entry) => [entry.amounts[2], entry])).values()];
  const sum = distinct.find(
    (entry) =>
      distinct.length > 2 &&
      meetsTotal(
        distinct.filter((other) => other !== entry),
        entry,
        grain,
      ),
  );
  const [first] = distinct;
  if (sum || !first || distinct.length === 1) return sum ?? first;
  return {
    ...first,
    amounts: first.amounts.map((_, at) =>
      entries.reduce((total, { amounts }) => total + (amounts[at] ?? 0), 0),
    ) as Amounts,
  };
}

/** Adds what each stated group holds beyond the rows under it, from the finest group to the class. */
function withRemainders(
  details: Entry[],
  groups: Entry[],
  grain: number,
): { entries: Entry[]; gaps: Entry[]; stated: string[] } {
  const entries = [...details];
  const gaps: Entry[] = [];
  const stated: string[] = [];
  const names = [...new Set(groups.map(({ group = '' }) => group))].sort((a, b) => b.length - a.length);
  for (const group of names) {
    const rows = under(entries, group);
    const given = groups.filter((entry) => entry.group === group);
    const isMet = given.some((entry) => meetsTotal(rows, entry, grain));
    const unexplained = given.filter(({ isSum }) => !isSum || rows.length === 0);
    const whole = isMet ? undefined : statedAmount(rows.length > 0 ? unexplained.slice(-1) : unexplained, grain);
    if (isMet || whole) stated.push(group);
    if (!whole) continue;
    const counted = consolidated(rows);
    const amounts = whole.amounts.map(
      (amount, at) => amount && amount - counted.reduce((sum, row) => sum + (row.amounts[at] ?? 0), 0),
    ) as Amounts;
    const remainder = { ...whole, amounts: amounts.with(2, whole.amounts[2] - actualOf(counted)) as Amounts };
    entries.push(remainder);
    if (actualOf(rows) !== 0) gaps.push(remainder);
  }
  return { entries, gaps, stated };
}

const gapDoubt = ({ group = '', amounts }: Entry) =>
  phrase(
    'Řádky s položkami {group} se liší od svého mezisoučtu o {amount}.',
    'The rows of items {group} differ from their subtotal by {amount}.',
    { group: group.padEnd(4, 'x'), amount: formatExactMoney(toCrowns(Math.abs(amounts[2]))) },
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
      stated: formatExactMoney(toCrowns(amounts[2])),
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

/** `evidence` are pieces that state sums of this side and have no rows of it. */
export function settleSide(side: Side, bundles: Bundle[], evidence: Share[]): SettledSide {
  const shares = bundles.flatMap((bundle) => bundle.shares);
  const all = [...shares, ...evidence];
  const grain = Math.max(...all.map((share) => share.grain));
  const ownGrain = Math.max(...shares.map((share) => share.grain));
  const details = shares.flatMap((share) => share.details);
  const loose = shares.flatMap((share) => share.loose);
  // Where several tables each meet a total of their own, none of those is the side's.
  const own = bundles.flatMap((bundle) =>
    bundles.length > 1 && bundle.isProven ? [] : bundle.shares.flatMap((share) => share.totals),
  );
  const totals = [...evidence.flatMap((share) => share.totals), ...own];
  const meets = (entries: Entry[]) => totals.some((total) => meetsTotal(entries, total, grain));

  const filled = withRemainders(
    details,
    all.flatMap((share) => share.groups),
    grain,
  );
  const isStatutory = shares.some(({ piece }) => piece.table.sheet.isStatutory && details.length > 0);
  const usesGroups = !meets(details) || (meets(filled.entries) && filled.gaps.length === 0);
  const entries = usesGroups && !isStatutory ? filled.entries : details;
  const isMet = meets(entries);
  const isMetLoosely = !isMet && meets([...details, ...loose]);
  const isProven = isMet || isMetLoosely || (bundles.length > 1 && bundles.every((bundle) => bundle.isProven));

  const doubts: Text[] = [];
  const areGapsExplained =
    !isStatutory && (isProven || loose.length > 0 || shares.some(({ isSelection }) => isSelection));
  const gaps = usesGroups ? filled.gaps.filter(({ amounts }) => amounts[2] < 0 || !areGapsExplained) : [];
  if (gaps[0] && !(isStatutory && totals.length > 0)) doubts.push(gapDoubt(gaps[0]));

  const counted = isMet ? [] : loose.filter(({ paragraph }) => isMetLoosely || paragraph !== 0);
  const isByParagraph = side === 'revenue' && counted.every(({ paragraph }) => paragraph !== 0);
  const classes = isByParagraph ? ['2', '3'] : Object.keys(CLASS_FIGURES[side]);
  const blurred = counted.length > 0 ? classes.filter((digit) => !filled.stated.includes(digit)) : [];
  const unexplained =
    isProven || filled.gaps.length > 0
      ? undefined
      : shares.find((share) => share.loose.some(({ paragraph }) => paragraph === 0));
  const stray = unexplained?.loose.find(({ paragraph }) => paragraph === 0);
  if (unexplained && stray && totals.length === 0) doubts.push(unexplainedDoubt(unexplained, stray));

  const kept = totalsToKeep(
    isProven
      ? totals.filter((total) => own.includes(total) || isStatutory || meetsTotal(entries, total, ownGrain))
      : totals,
    (total) => meetsTotal(entries, total, grain),
  );
  const last = totals.findLast(({ code }) => code !== BudgetTotal[side]) ?? totals.at(-1);
  if (blurred.length > 0 && last && !isProven) doubts.push(looseDoubt(actualOf([...details, ...loose]), last));
  // Paragraph 6330 is transfers between the town's own accounts.
  const external = consolidated([...details, ...counted]).filter(
    ({ code, paragraph }) => code !== 0 || paragraph !== 6330,
  );
  return {
    entries,
    totals: blurred.length > 0 ? [] : kept,
    stated: entries === details ? [] : filled.stated,
    covered: new Set([...entries, ...all.flatMap((share) => share.groups)].map(({ code }) => String(code)[0] ?? '')),
    blurred,
    looseTotal:
      blurred.length > 0 && isProven && !shares.some(({ hidesTransfers }) => hidesTransfers)
        ? actualOf(external)
        : undefined,
    isProven,
    grain: ownGrain,
    doubts,
  };
}
