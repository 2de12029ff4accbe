import { FIGURES } from '@/figures/catalogue';
import { list, lowerFirst, phrase, type Text } from '@/i18n/text';
import { BUDGET_ITEMS, CLASS_FIGURES, type Side } from '@/statements/budget';
import { roundingTolerance } from '@/statements/checks';
import type { BudgetContent } from '../rows/read-budget';
import type { SettledSide } from './settle-side';
import { actualOf, consolidated } from './sums';

/** What a file shows, beyond one side's own rows and totals, of that side being whole. */
export interface Signs {
  isSaidWhole: boolean;
  isBalanced: boolean;
  /** Classes that the same tables have for any town or year, and so have room for. */
  classes: string[];
}

export interface Gaps {
  /** Ids of the sums that the file does not give. */
  unknown: string[];
  /** A class has no row, and nothing shows it to be zero. */
  lacksClass: boolean;
  notes: Text[];
}

/** Every town has taxes and running costs, so a table without them is not its whole budget. */
const CORE_CLASS = { revenue: '1', expenditure: '5', financing: '8' };
const CHECK_SUMS = {
  revenue: ['revenueRows', 'consolidatedRevenueRows'],
  expenditure: ['expenditureRows', 'consolidatedExpenditureRows'],
  financing: ['financingRows'],
};
const SUM_PREFIXES = Object.entries(BUDGET_ITEMS).map(([id, items]) => ({ id, prefixes: items.match(/\d+/g) ?? [] }));

/** A class or group known only as a whole leaves the sums within it unknown, but for an item that is listed. */
function hiddenBy(group: string, { entries, stated }: SettledSide): string[] {
  const isListed = (prefix: string) => entries.some((entry) => !entry.group && String(entry.code) === prefix);
  const isStated = (prefix: string) => stated.some((finer) => finer.length > group.length && prefix.startsWith(finer));
  const isHidden = (prefix: string) => prefix.length > group.length && prefix.startsWith(group) && !isStated(prefix);
  return SUM_PREFIXES.filter(({ prefixes }) => prefixes.some(isHidden) && !prefixes.every(isListed)).map(
    ({ id }) => id,
  );
}

const sumsOfClass = (digit: string) =>
  SUM_PREFIXES.filter(({ prefixes }) => prefixes[0]?.startsWith(digit)).map(({ id }) => id);

const classNames = (side: Side, digits: string[]) =>
  list(
    Object.entries(CLASS_FIGURES[side]).flatMap(([digit, id]) =>
      digits.includes(digit) ? lowerFirst(FIGURES[id].name) : [],
    ),
  );

const lackingNote = (side: Side, digits: string[]) =>
  phrase(
    'Z tabulky nelze určit: {names}. Nic v ní nedokládá, že jsou nulové, a zůstávají proto neznámé.',
    'The table does not give: {names}. Nothing in it shows that they are zero, so they stay unknown.',
    { names: classNames(side, digits) },
  );

/** Revenue, expenditure and financing that balance each other are whole, whatever totals they lack. */
export function doesBalance(sides: Map<Side, SettledSide>, contents: BudgetContent[]): boolean {
  const sumOf = (side: Side) => actualOf(consolidated(sides.get(side)?.entries ?? []));
  const surplus = sumOf('revenue') - sumOf('expenditure');
  const rowCount = [...sides.values()].reduce((count, { entries }) => count + entries.length, 0);
  const tolerance = roundingTolerance(Math.max(...contents.map(({ grain }) => grain)), rowCount);
  const stated = [sides.has('financing') ? -sumOf('financing') : NaN, ...contents.map(({ balance }) => balance ?? NaN)];
  return (
    sides.has('revenue') &&
    sides.has('expenditure') &&
    stated.some((balance) => Math.abs(balance - surplus) <= tolerance)
  );
}

export function gapsOf(side: Side, settled: SettledSide, signs: Signs): Gaps {
  const { blurred, entries, totals, isProven } = settled;
  const covered = new Set([...settled.covered, ...signs.classes]);
  const hasCore = covered.has(CORE_CLASS[side]);
  const isWhole = signs.isSaidWhole || ((isProven || signs.isBalanced) && hasCore);
  const isLacking = (digit: string) => blurred.includes(digit) || (!isWhole && !covered.has(digit));
  const lacking = Object.keys(CLASS_FIGURES[side]).filter(isLacking);
  const coarse = [...new Set(entries.flatMap(({ group }) => group ?? []))];
  const isPartial = blurred.length > 0 || (!hasCore && !isWhole);
  return {
    unknown: [
      ...lacking.flatMap(sumsOfClass),
      ...coarse.flatMap((group) => hiddenBy(group, settled)),
      ...(isPartial && totals.length === 0 ? CHECK_SUMS[side] : []),
    ],
    lacksClass: lacking.length > blurred.length,
    notes: lacking.length > 0 ? [lackingNote(side, lacking)] : [],
  };
}
