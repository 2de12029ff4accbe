import type { Crowns } from '@/i18n/money';
import { FIRST_YEAR_WITH_LINE_CODES } from '@/statements/balance-eras';
import { icoLabel } from '@/statements/identity';
import { placeOfRow } from '../../cells/sheet';
import { roughNumber } from '../../decoding/numbers';
import { ASK_MULTIPLIER, type Answers } from '../../questions';
import { quoted } from '../clues';
import type { RowGroup } from '../layout/row-groups';
import type { Series } from '../layout/series';
import type { Facts, Table } from '../piece';
import { basisOfAmounts } from './basis';
import type { Surroundings } from './context';
import { open, setByUser, shownBy, type Fact } from './fact';
import { monthOfAmounts } from './month';
import { ownerOfAmounts, type Owner } from './owner';
import { multiplierBesidePlan, multiplierOfAmounts } from './multiplier';
import { sightingsIn, yearOfAmounts } from './year';

/** Some amounts, and all that stands around them. */
export interface Subject {
  id: string;
  table: Table;
  group: RowGroup;
  series?: Series;
  around: Surroundings;
  /** The years that the table's other columns or key cells name for actual amounts. */
  actualYears: number[];
  /** Some of its columns or rows are labelled as a plan or an estimate. */
  hasPlan: boolean;
}

function ownerOf({ table, group, series, around }: Subject, answers: Answers): Fact<Owner> {
  const found = ownerOfAmounts(series?.own[0] ?? [], around, table.shape === 'budget', {
    ico: answers.ico,
    name: answers.townName,
  });
  const name = group.name ?? found.value?.name;
  if (table.choices.ico !== undefined) return setByUser({ ico: table.choices.ico, name });
  if (group.ico === undefined) return { ...found, value: { ...found.value, name } };
  return shownBy(
    { ico: group.ico, name: group.name },
    { place: placeOfRow(table.sheet, group.rows[0] ?? 0), text: icoLabel(group.ico) },
  );
}

function multiplierOf(
  { table, group, series, around }: Subject,
  year: number | undefined,
  answer: number | undefined,
): Fact<number> {
  if (table.choices.unit !== undefined) return setByUser(table.choices.unit);
  const found = multiplierOfAmounts(series?.own ?? [], around, answer);
  const isBelied = () => {
    const largest = sizeOf(table, group.rows, amountColumnsOf(table, series));
    return !mayBeLargestAmount(largest * (found.value ?? 1)) && mayBeLargestAmount(largest * (answer ?? 1));
  };
  // A name is anyone's, and "tis" in it may be no unit at all.
  const isFromName = found.proof?.en === quoted(around.fileName).en;
  if (answer === undefined && isFromName && isBelied()) return open(ASK_MULTIPLIER, 1);
  // The file's word outranks the user's, unless no town could have the amounts that it gives.
  if (answer !== undefined && found.source === 'file' && isBelied()) return setByUser(answer);
  // The form is in Kč today; it used to be in thousands.
  const isOfOldForm = around.isStatutory && (year ?? Infinity) < FIRST_YEAR_WITH_LINE_CODES;
  if (found.source === 'assumed' && isOfOldForm) return open(ASK_MULTIPLIER, 1);
  const plan = series?.columns.find(
    (column) => column && column !== series.essential && ['approved', 'amended'].includes(column.role),
  );
  return series ? multiplierBesidePlan(found, series.essential, plan, answer) : found;
}

/** Town, period, unit and basis, each from the nearest cell that shows it. */
export function factsOf(subject: Subject, answers: Answers, thisYear: number): Facts {
  const { id, table, group, series, around, actualYears, hasPlan } = subject;
  const chosen = table.choices.periods?.[id] ?? {};
  const own = [...(group.period ? [[group.period]] : []), ...(series?.own ?? [])];
  const isKeyed = group.period !== undefined && table.columns.some(({ role }) => role === 'ico');
  const ownClue =
    (group.stated && group.period) || series?.essential.header || group.period || around.title[0] || around.fileName;

  const stated = group.stated ?? series?.stated;
  const basisQuery = {
    own: ownClue,
    stated,
    hasSiblings: actualYears.length > 1,
    isLatest: yearsNamedBy([ownClue]).every((named) => named >= Math.max(...actualYears)),
    hasPlanBeside: hasPlan,
    isKeyed,
    answer: answers.basis,
  };
  const basis = chosen.basis ? setByUser(chosen.basis) : basisOfAmounts(basisQuery, around);
  const year = chosen.year
    ? setByUser(chosen.year)
    : yearOfAmounts(own, around, basis.value !== 'actual', answers.year);

  const isLatest = actualYears.every((other) => other <= (year.value ?? Infinity));
  const monthQuery = { own, year: year.value ?? 0, isLatest, isKeyed, thisYear, answer: answers.month };
  const ofPlan: Fact<number> = {
    value: 12,
    source: basis.source === 'open' ? 'assumed' : basis.source,
    proof: basis.proof,
  };
  const found = basis.value === 'actual' ? monthOfAmounts(monthQuery, around) : ofPlan;
  const month = chosen.month ? setByUser(chosen.month) : found;
  return {
    owner: ownerOf(subject, answers),
    year,
    month,
    basis,
    multiplier: multiplierOf(subject, year.value, answers.unit ?? table.rememberedMultiplier),
  };
}

export const yearsNamedBy = (clues: Parameters<typeof sightingsIn>[0]): number[] =>
  sightingsIn(clues).flatMap(({ year }) => year ?? []);

/** In Kč, for the largest amount of a town's budget table. */
const mayBeLargestAmount = (crowns: Crowns) => crowns >= 2e5 && crowns <= 1e9;

export const amountColumnsOf = ({ columns }: Table, series: Series | undefined): number[] =>
  (series ? [series.essential] : columns.filter(({ figure }) => figure?.unit === 'czk')).map(({ index }) => index);

/** The largest amount among some rows, as printed. */
export function sizeOf({ sheet }: Table, rows: number[], columns: number[]): number {
  let largest = 0;
  for (const row of rows.slice(0, 2000))
    for (const column of columns) largest = Math.max(largest, Math.abs(roughNumber(sheet.rows[row]?.[column])) || 0);
  return largest;
}
