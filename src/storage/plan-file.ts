import * as z from 'zod/mini';
import { DRAFT_TOTALS, LONGEST_HORIZON, STANDARD_TERMS, type Assumptions, type Plan } from '@/analysis/outlook/plan';
import { refusal } from '@/readers/refusal';
import { faultIn, isNewerThan, jsonIn } from './json-file';

const FORMAT = 'kondice-plan';
export const PLAN_VERSION = 1;

const between = (least: number, most: number) => z.number().check(z.gte(least), z.lte(most));
const wholeBetween = (least: number, most: number) => z.int().check(z.gte(least), z.lte(most));
const orElse = z._default;

const crowns = between(0, 1e12);
const year = wholeBetween(1990, 2100);
const rate = between(0, 0.5);
const growth = between(-0.5, 0.5);

const ASSUMPTIONS: Record<keyof Assumptions, z.ZodMiniNumber> = {
  horizon: wholeBetween(1, LONGEST_HORIZON),
  taxGrowth: growth,
  otherRevenueGrowth: growth,
  margin: between(-1, 1),
  expenditureGrowth: growth,
  schoolCosts: crowns,
  longRunGrowth: growth,
  usualInvestment: crowns,
  usualGrants: crowns,
  usualSales: crowns,
  savingsCap: between(0, 9999),
  yearlyRepayments: crowns,
  interestRate: rate,
};

// Strict throughout: a misspelt field would otherwise be left out of the answer without a word.
const investment = z.strictObject({
  name: orElse(z.string(), ''),
  amount: crowns,
  firstYear: year,
  years: orElse(wholeBetween(1, LONGEST_HORIZON), 1),
  grantShare: orElse(between(0, 1), 0),
  grantLate: orElse(z.boolean(), false),
  runningCosts: orElse(crowns, 0),
});

const loan = z.strictObject({
  name: z.optional(z.string()),
  amount: crowns,
  year,
  rate,
  term: wholeBetween(1, LONGEST_HORIZON),
  grace: orElse(wholeBetween(0, LONGEST_HORIZON), 0),
  repayment: orElse(z.enum(['annuity', 'equal']), STANDARD_TERMS.repayment),
  bridging: z.optional(z.boolean()),
});

const bookLoan = z.strictObject({
  name: orElse(z.string(), ''),
  owed: crowns,
  undrawn: orElse(crowns, 0),
  rate: z.optional(between(0, 1)),
  dueYear: z.optional(wholeBetween(1900, 2200)),
  drawYear: z.optional(year),
});

export const bookSchema = z.strictObject({ year, loans: z.array(bookLoan) });
export const draftSchema = z.strictObject({ year, totals: z.partialRecord(z.enum(DRAFT_TOTALS), crowns) });

const planSchema = z.strictObject({
  format: z.optional(z.literal(FORMAT)),
  version: z.optional(z.number()),
  id: orElse(z.string(), ''),
  name: orElse(z.string(), ''),
  assumptions: orElse(z.partial(z.strictObject(ASSUMPTIONS)), {}),
  investments: orElse(z.array(investment), []),
  loans: orElse(z.array(loan), []),
  book: z.optional(bookSchema),
  draft: z.optional(draftSchema),
});

export const planToJson = (plan: Plan): string =>
  JSON.stringify({ format: FORMAT, version: PLAN_VERSION, ...plan }, null, 2);

/** Throws a refusal that names the field and the cause. Amounts are in Kč and rates are fractions. */
export function planFromJson(content: string): Plan {
  const json = jsonIn(content);
  if (json === undefined)
    throw refusal('Není to plán: soubor není platný JSON.', 'This is not a plan: the file is not valid JSON.');
  if (isNewerThan(PLAN_VERSION, json))
    throw refusal(
      'Plán vytvořila novější verze Kondice. Aktualizujte aplikaci.',
      'The plan was made by a newer Kondice. Update the app.',
    );
  const { data, error } = planSchema.safeParse(json);
  if (data) {
    const { id, name, assumptions, investments, loans, book, draft } = data;
    return { id, name, assumptions, investments, loans, ...(book && { book }), ...(draft && { draft }) };
  }
  throw refusal('Plán nelze načíst: {fault}.', 'The plan cannot be read: {fault}.', { fault: faultIn(error) });
}
