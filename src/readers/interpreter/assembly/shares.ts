import { list, phrase, text, type Text } from '@/i18n/text';
import { roundingTolerance } from '@/statements/checks';
import { ACTUAL } from '@/statements/model';
import type { Question } from '../../questions';
import type { Piece } from '../piece';
import type { Entry, SideRows } from '../rows/entries';
import { nameOfPiece } from './piece-name';
import { actualOf, consolidated, meetsTotal } from './sums';

/** What one piece has of one side of a budget. */
export interface Share extends SideRows {
  piece: Piece;
  grain: number;
  isSelection: boolean;
  hidesTransfers?: boolean;
}

/** Shares that belong together: the pages or sheets that add up to one total, or one share alone. */
export interface Bundle {
  shares: Share[];
  entries: Entry[];
  /** It adds up to a total that names the side. */
  isProven: boolean;
}

export interface Combination {
  bundles: Bundle[];
  question?: Question;
}

const LONGEST_REACH = 200;

export const hasRows = ({ details, loose, groups }: SideRows): boolean =>
  details.length > 0 || loose.some(({ paragraph }) => paragraph !== 0 || groups.length === 0);
const grainAmong = (shares: Share[]) => Math.max(...shares.map(({ grain }) => grain));

function meets(shares: Share[], total: Entry): boolean {
  const details = shares.flatMap((share) =>
    hasRows(share) ? share.details : share.groups.filter(({ group }) => group?.length === 1),
  );
  const loose = shares.flatMap((share) => share.loose);
  return [details, [...details, ...loose]].some((entries) => meetsTotal(entries, total, grainAmong(shares)));
}

function bundleOf(shares: Share[], isProven: boolean): Bundle {
  return {
    shares,
    isProven,
    entries: shares.flatMap((share) => (hasRows(share) ? [...share.details, ...share.loose] : share.groups)),
  };
}

/** The longest stretch of neighbouring shares that adds up to a total in one of them. */
function stretchMeeting(shares: Share[], at: number, total: Entry): Share[] | undefined {
  const reach = Math.min(shares.length, LONGEST_REACH);
  for (let length = 1; length <= reach; length++) {
    const ending = at + 1 >= length ? shares.slice(at + 1 - length, at + 1) : undefined;
    const starting = length > 1 && at + length <= shares.length ? shares.slice(at, at + length) : undefined;
    const found = [ending, starting].find((stretch) => stretch && meets(stretch, total));
    if (found) return found;
  }
  return meets(shares, total) ? shares : undefined;
}

function bundlesOf(shares: Share[], totalsElsewhere: Entry[]): Bundle[] {
  if (shares.length > 1 && totalsElsewhere.some((total) => total.amounts[ACTUAL] !== 0 && meets(shares, total)))
    return [bundleOf(shares, true)];
  const stretches = shares.flatMap((share, at) =>
    share.totals.slice(-3).map((total) => stretchMeeting(shares, at, total) ?? []),
  );
  const taken = new Set<Share>();
  const bundles: Bundle[] = [];
  for (const stretch of stretches.toSorted((a, b) => b.length - a.length)) {
    if (stretch.length === 0 || stretch.some((share) => taken.has(share))) continue;
    for (const share of stretch) taken.add(share);
    bundles.push(bundleOf(stretch, true));
  }
  const isProvenElsewhere = (share: Share) => totalsElsewhere.some((total) => meets([share], total));
  return [
    ...bundles,
    ...shares.filter((share) => !taken.has(share)).map((share) => bundleOf([share], isProvenElsewhere(share))),
  ];
}

function sumsBy(entries: Entry[], keyOf: (entry: Entry) => string): Map<string, number> {
  const sums = new Map<string, number>();
  for (const entry of entries)
    if (entry.amounts[ACTUAL] !== 0) sums.set(keyOf(entry), (sums.get(keyOf(entry)) ?? 0) + entry.amounts[ACTUAL]);
  return sums;
}

/** `within` has the same rows with smaller amounts, as a selection of them would. */
type Relation = 'apart' | 'repeats' | 'within' | 'differs';

/** Whether a bundle holds other rows than those taken so far, the same ones again, or the same with other amounts. */
function relationOf(bundle: Bundle, taken: Bundle[]): Relation {
  const earlier = taken.flatMap(({ entries }) => entries);
  const both = [bundle.entries, earlier];
  const isCoarse = both.some((entries) => entries.every(({ group }) => group));
  const byParagraph = both.every((entries) => entries.some(({ paragraph }) => paragraph));
  const classOf = ({ code }: Entry) => String(code)[0] ?? '';
  const keyOf = (entry: Entry) => (isCoarse ? classOf(entry) : `${byParagraph ? entry.paragraph : ''} ${entry.code}`);
  const tolerance = roundingTolerance(
    grainAmong([...taken, bundle].flatMap(({ shares }) => shares)),
    Math.max(bundle.entries.length, earlier.length),
  );
  const agrees = (key: (entry: Entry) => string, rowsOf = (entries: Entry[]) => entries) => {
    const known = sumsBy(rowsOf(earlier), key);
    return [...sumsBy(rowsOf(bundle.entries), key)].every(
      ([id, amount]) => Math.abs(amount - (known.get(id) ?? NaN)) <= tolerance,
    );
  };
  const known = sumsBy(earlier, keyOf);
  if (![...sumsBy(bundle.entries, keyOf).keys()].some((key) => known.has(key))) return 'apart';
  if (agrees(keyOf) || agrees(classOf, consolidated)) return 'repeats';
  const itemOf = (entry: Entry) => (isCoarse ? classOf(entry) : String(entry.code));
  const wholes = sumsBy(earlier, itemOf);
  return [...sumsBy(bundle.entries, itemOf)].every(([id, amount]) => amount <= (wholes.get(id) ?? 0) + tolerance)
    ? 'within'
    : 'differs';
}

export const REPEATS = text('Tytéž částky uvádí soubor jinde.', 'The file gives the same amounts elsewhere.');
const OUTRANKED = text(
  'Soubor obsahuje tytéž údaje v úplné tabulce, která souhlasí se svým součtem.',
  'The file has a whole table for the same, which meets its own total.',
);

export function severalVersions(pieces: Piece[]): Question {
  const tables = [...new Map(pieces.map((piece) => [piece.table.id, piece])).values()];
  const names = (tables.length > 1 ? tables : pieces).slice(0, 4).map(nameOfPiece);
  return {
    kind: 'overlap',
    mayAddUp: pieces.every(({ table }) => table.shape === 'budget'),
    options: tables.length > 1 ? tables.map((piece) => ({ table: piece.table.id, name: nameOfPiece(piece) })) : [],
    message: phrase(
      'Soubor uvádí pro stejnou obec a období různé částky: {names}. Není jasné, které platí.',
      'The file gives different amounts for the same town and period: {names}. It is not clear which hold.',
      { names: list(names) },
    ),
  };
}

function passOver({ shares }: Bundle, reason: Text): void {
  for (const { piece } of shares) piece.passedOver ??= reason;
}

const isExcerpt = ({ shares }: Bundle) => shares.every(({ piece }) => piece.isExcerpt);
const namesItsSide = ({ isProven, shares }: Bundle) =>
  isProven && !shares.every(({ totals }) => totals.length > 0 && totals.every(({ isBare }) => isBare));
const classesOf = (entries: Entry[]) => new Set(entries.map(({ code }) => String(code)[0]));
const rank = (bundle: Bundle) =>
  Number(bundle.isProven) + Number(namesItsSide(bundle)) * 2 + Number(!isExcerpt(bundle)) * 4;

/**
 * Decides which of the pieces that speak of one side add up, which repeat others, and which contradict them.
 * `addsUp` is the user's word that tables with the same items are parts of one budget.
 */
export function combine(shares: Share[], totalsElsewhere: Entry[], addsUp: boolean): Combination {
  const ranked = bundlesOf(shares, totalsElsewhere).sort(
    (a, b) => rank(b) - rank(a) || b.entries.length - a.entries.length,
  );
  const taken: Bundle[] = [];
  let question: Question | undefined;
  for (const bundle of ranked) {
    const [first] = taken;
    const relation = first ? relationOf(bundle, taken) : 'apart';
    const isAfterWhole = first !== undefined && namesItsSide(first) && !isExcerpt(first);
    const bringsClass = [...classesOf(bundle.entries)].some(
      (digit) => !taken.some(({ entries }) => classesOf(entries).has(digit)),
    );
    const isOutranked =
      isAfterWhole && !bringsClass && (isExcerpt(bundle) || (relation === 'within' && !namesItsSide(bundle)));
    // Rows beyond a total that claims the whole side are either more of it, or no part of it.
    const adds =
      relation === 'apart' && (!isAfterWhole || bundle.isProven || bringsClass || actualOf(bundle.entries) === 0);
    if (relation === 'repeats') passOver(bundle, REPEATS);
    else if (isOutranked) passOver(bundle, OUTRANKED);
    else if (adds || addsUp) taken.push(bundle);
    else
      question ??= severalVersions(
        ranked
          .flatMap((each) => each.shares.slice(0, 1))
          .map(({ piece }) => piece)
          .filter(({ passedOver }) => !passedOver),
      );
  }
  return { bundles: taken, question };
}
