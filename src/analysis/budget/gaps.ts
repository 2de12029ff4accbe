// A town's budget per head beside its peers', heading by heading.
import type { Crowns } from '@/i18n/money';
import { toCrowns } from '@/statements/model';
import { quantile, sortedKnown, sumOf } from '../statistics';
import type { BudgetGroup, Member } from './budget-group';
import { amountIn, keysIn, partsUnder, type Heading, type Section, type TallyKey } from './tally';

/** In Kč a head a year, but for the difference. */
export interface Gap {
  own: Crowns;
  low: Crowns;
  median: Crowns;
  high: Crowns;
  /** Kč a year: what the town has, less what it would have at the peers' median per head. */
  difference: Crowns;
}

export interface HeadingGap extends Gap {
  heading: Heading;
}

export interface PartGap extends Gap {
  /** A paragraph, or an item of revenue. */
  code: number;
}

/** The largest differences first. Medians do not add up, and `rest` is what the parts' differences leave of the whole's. */
export interface Gaps<Part> {
  whole: Gap;
  parts: Part[];
  rest: Crowns;
}

const perHead = ({ tallies, people }: Member, key: TallyKey) => toCrowns(amountIn(tallies, key)) / people;

export const meanPopulation = ({ town, years }: BudgetGroup): number => town.people / years.length;

/** A peer with no such row has spent nothing on it, and counts. */
export function gapOn(group: BudgetGroup, key: TallyKey): Gap {
  const own = perHead(group.town, key);
  const values = sortedKnown(group.peers.map((peer) => perHead(peer, key)));
  const median = quantile(values, 0.5);
  const difference = (own - median) * meanPopulation(group);
  return { own, low: quantile(values, 0.25), median, high: quantile(values, 0.75), difference };
}

function ranked<Part extends Gap>(whole: Gap, all: Part[]): Gaps<Part> {
  const parts = all
    .filter(({ own, low, high }) => own !== 0 || low !== 0 || high !== 0)
    .sort((a, b) => Math.abs(b.difference) - Math.abs(a.difference) || b.own - a.own);
  return { whole, parts, rest: whole.difference - sumOf(parts.map(({ difference }) => difference)) };
}

const groupKeys = new WeakMap<BudgetGroup, TallyKey[]>();

function keysOf(group: BudgetGroup): TallyKey[] {
  const keys = groupKeys.get(group) ?? keysIn([group.town, ...group.peers].flatMap(({ tallies }) => tallies));
  groupKeys.set(group, keys);
  return keys;
}

export function sectionGaps(group: BudgetGroup, section: Section): Gaps<HeadingGap> {
  const headings = partsUnder(keysOf(group), section) as Heading[];
  const parts = headings.map((heading) => ({ heading, ...gapOn(group, `${section}/${heading}`) }));
  return ranked(gapOn(group, section), parts);
}

export function headingGaps(group: BudgetGroup, section: Section, heading: Heading): Gaps<PartGap> {
  const codes = partsUnder(keysOf(group), `${section}/${heading}`).map(Number);
  const parts = codes.map((code) => ({ code, ...gapOn(group, `${section}/${heading}/${code}`) }));
  return ranked(gapOn(group, `${section}/${heading}`), parts);
}

export const isOutsideMiddleHalf = ({ own, low, high }: Gap): boolean => own < low || own > high;
