// One year of a town's budget, summed under every heading that is shown or compared.
import type { FigureId } from '@/figures/catalogue';
import type { DigestOf, Entry, Entity } from '@/figures/ledger';
import { entriesOf, entryWithPart } from '@/figures/statements-of';
import type { Halere } from '@/i18n/money';
import { sideOfItem } from '@/statements/budget';
import { isLent, isPaidToOtherTowns, PASSED_ON } from '@/statements/budget-digest';
import { periodOf } from '@/statements/identity';
import { ACTUAL, Part, type StatementRow } from '@/statements/model';
import { isItemised, type Side } from './budget-rows';
import {
  facilityOf,
  isParagraph,
  purposeOf,
  revenueKindOf,
  serviceOf,
  type Facility,
  type Purpose,
  type RevenueKind,
  type Service,
} from './headings';

export const SECTIONS = ['running', 'investment', 'revenue'] as const;
export type Section = (typeof SECTIONS)[number];
export type Heading = Purpose | RevenueKind;

/**
 * A section, a heading in it, or a paragraph or item under that. Of a purpose, `earned` is its takings, `passed` the
 * grants handed on and `paid` what goes to other towns; `cost` and `cover` are a service's running costs and takings.
 */
export type TallyKey =
  | Section
  | `${Section}/${Heading}`
  | `${Section}/${Heading}/${number}`
  | `${'earned' | 'passed' | 'paid'}/${Purpose}`
  | `facility/${Facility}`
  | `${'cost' | 'cover'}/${Service}`;

export interface Tally {
  /** In haléře. */
  amounts: Map<TallyKey, Halere>;
  /** Those whose rows are there, and add up to the town's figures. */
  sections: Section[];
  /** A table may give revenue by item alone, and then no service's earnings are known. */
  hasEarningsByPurpose: boolean;
}

const TOTALS: Record<Section, FigureId> = {
  running: 'currentExpenditure',
  investment: 'capitalExpenditure',
  revenue: 'totalRevenue',
};

/** With more than this share of it under no paragraph, an amount's purposes are not known. */
const MOST_UNASSIGNED = 0.01;
const ONE_CROWN = 100;

/** Sales, rent, and contributions such as those for sorted waste. Fines, gifts and insurance payouts are no takings. */
const isEarned = (item: number) => /^(21[13]|2324)/.test(String(item));

function revenueKeys({ code, paragraph }: StatementRow, year: number): TallyKey[] {
  const kind = revenueKindOf(code, year);
  const service = serviceOf(paragraph);
  const keys: TallyKey[] = ['revenue', `revenue/${kind}`, `revenue/${kind}/${code}`];
  if (kind === 'wasteFee') keys.push('cover/waste');
  if (isEarned(code)) keys.push(`earned/${purposeOf(paragraph)}`);
  if (isEarned(code) && service) keys.push(`cover/${service}`);
  return keys;
}

function spendingKeys({ code, paragraph }: StatementRow): TallyKey[] {
  const section = code < 6000 ? 'running' : 'investment';
  const purpose = isLent(code) ? 'loansGiven' : purposeOf(paragraph);
  const keys: TallyKey[] = [section, `${section}/${purpose}`, `${section}/${purpose}/${paragraph}`];
  if (section === 'investment' || isLent(code)) return keys;
  const service = serviceOf(paragraph);
  const facility = facilityOf(paragraph);
  if (code === PASSED_ON) keys.push(`passed/${purpose}`);
  if (isPaidToOtherTowns(code)) keys.push(`paid/${purpose}`);
  else if (facility) keys.push(`facility/${facility}`);
  if (service) keys.push(`cost/${service}`);
  return keys;
}

function hasPurposes(rows: StatementRow[]): boolean {
  const sizeOf = (some: StatementRow[]) => some.reduce((sum, { amounts }) => sum + Math.abs(amounts[ACTUAL]), 0);
  const unassigned = rows.filter(({ paragraph }) => !isParagraph(paragraph));
  // Whole divisions, such as 2200 for transport, cannot be told into our headings.
  const isByDivision = rows.length > 0 && rows.every(({ paragraph }) => paragraph % 100 === 0);
  return !isByDivision && sizeOf(unassigned) <= MOST_UNASSIGNED * sizeOf(rows);
}

export function itemisedEntry(town: Entity, side: Side, year: number): Entry | undefined {
  const entry = entryWithPart(entriesOf(town, 'budget', periodOf(year)), Part[side]);
  return entry && isItemised(entry, side) ? entry : undefined;
}

async function rowsOfSide(town: Entity, side: Side, year: number, digestOf: DigestOf) {
  const entry = itemisedEntry(town, side, year);
  const rows = entry ? await digestOf(entry) : [];
  return rows?.filter(({ code }) => sideOfItem(code) === side);
}

/** `figureOf` gives haléře. Nothing where the rows lie in a pack that is too old to give them. */
export async function tallyOf(
  town: Entity,
  year: number,
  figureOf: (id: FigureId) => number,
  digestOf: DigestOf,
): Promise<Tally | undefined> {
  const [revenue, spending] = await Promise.all([
    rowsOfSide(town, 'revenue', year, digestOf),
    rowsOfSide(town, 'expenditure', year, digestOf),
  ]);
  if (!revenue || !spending) return undefined;
  const amounts = new Map<TallyKey, number>();
  const add = (keys: TallyKey[], row: StatementRow) =>
    keys.forEach((key) => amounts.set(key, (amounts.get(key) ?? 0) + row.amounts[ACTUAL]));
  for (const row of revenue) add(revenueKeys(row, year), row);
  for (const row of spending) add(spendingKeys(row), row);

  const isThere = (section: Section) =>
    section === 'revenue' ? revenue.length > 0 : spending.length > 0 && hasPurposes(spending);
  const addsUp = (section: Section) => Math.abs((amounts.get(section) ?? 0) - figureOf(TOTALS[section])) < ONE_CROWN;
  return {
    amounts,
    sections: SECTIONS.filter((section) => isThere(section) && addsUp(section)),
    hasEarningsByPurpose: hasPurposes(revenue.filter(({ code }) => isEarned(code))),
  };
}

export const amountIn = (tallies: Tally[], key: TallyKey): number =>
  tallies.reduce((sum, { amounts }) => sum + (amounts.get(key) ?? 0), 0);

export function keysIn(tallies: Tally[]): TallyKey[] {
  const keys = new Set<TallyKey>();
  for (const { amounts } of tallies) for (const key of amounts.keys()) keys.add(key);
  return [...keys];
}

/** What stands one level below a section or a heading. */
export function partsUnder(keys: TallyKey[], parent: TallyKey): string[] {
  const below = keys.filter((key) => key.startsWith(`${parent}/`));
  return below.map((key) => key.slice(parent.length + 1)).filter((part) => !part.includes('/'));
}
