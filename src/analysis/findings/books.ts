// What findings need of a year's statements and no figure holds.
import type { RowsOf } from '@/figures/ledger';
import { rowsTelling, sheetsWithPart } from '@/figures/statements-of';
import type { Crowns } from '@/i18n/money';
import { eraOf, FIRST_YEAR_WITH_LINE_CODES } from '@/statements/balance-eras';
import { periodOf } from '@/statements/identity';
import { headingOf, OTHER_LINES } from '@/statements/line-code';
import { Part, toCrowns, NET } from '@/statements/model';
import { budgetIn, budgetRowsOf, type Budget } from '../budget/budget-lines';
import { isCost, STREAMS, streamsIn, type Streams } from '../budget/streams';
import { sumOf } from '../statistics';
import type { Study } from '../study';

export interface YearBook {
  streams?: Streams;
  budget?: Budget;
}

/** Grants received and not yet accounted for, in Kč: accounts 374 and 472. */
export interface Advances {
  shortTerm: Crowns;
  total: Crowns;
}

const agrees = (fromRows: number, figure: number | undefined) => Math.abs(fromRows - (figure ?? NaN)) < 1;

/** Rows count only while they add up to the figures, which the user may have typed over. */
export async function bookOf(study: Study, year: number, rowsOf: RowsOf): Promise<YearBook> {
  const rows = await budgetRowsOf(study.input.town, periodOf(year), rowsOf);
  if (!rows) return {};
  const streams = streamsIn(rows, year);
  const totalOf = (costs: boolean) =>
    sumOf(STREAMS.filter((each) => isCost(each) === costs).map((each) => streams[each]));
  const isCurrent =
    agrees(totalOf(false), study.amount('currentRevenue', year)) &&
    agrees(totalOf(true), study.amount('currentExpenditure', year));
  if (!isCurrent) return {};
  const budget = budgetIn(rows, periodOf(year));
  const investment = toCrowns(budget?.actual.capitalExpenditure ?? NaN);
  return { streams, budget: agrees(investment, study.amount('capitalExpenditure', year)) ? budget : undefined };
}

/** Nothing where the sheet does not number its liabilities line by line. */
export async function advancesOf(study: Study, year: number, rowsOf: RowsOf): Promise<Advances | undefined> {
  const sheets = sheetsWithPart(study.input.town, periodOf(year), Part.liabilities);
  const latest = sheets.at(-1);
  if (!latest || year < FIRST_YEAR_WITH_LINE_CODES) return undefined;
  const { longTerm, shortTerm, lineOfAccount } = eraOf(year);
  const advanceLines = [374, 472].flatMap((account) => lineOfAccount.get(account) ?? []);
  const whole = await rowsTelling(advanceLines, sheets, rowsOf);
  const rows = whole ?? (await rowsOf(latest));
  const lines = rows.filter(({ code }) => [longTerm, shortTerm].includes(headingOf(code) ?? 0));
  const amountOn = (account: number) =>
    toCrowns(sumOf(lines.filter(({ code }) => code === lineOfAccount.get(account)).map(({ amounts }) => amounts[NET])));
  const advances = { shortTerm: amountOn(374), total: amountOn(374) + amountOn(472) };
  const isListed = whole !== undefined && lines.length > 0 && lines.every(({ code }) => code % 100 !== OTHER_LINES);
  const fits = advances.total <= (study.amount('liabilities', year) ?? 0);
  return fits && (isListed || advances.total > 0) ? advances : undefined;
}
