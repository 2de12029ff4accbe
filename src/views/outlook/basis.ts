import { currentBalanceOf } from '@/analysis/budget/budget-lines';
import { formatMoney, formatPercent } from '@/i18n/format';
import { join, phrase, text, yearSpan, type Text } from '@/i18n/text';
import { sumOf } from '@/analysis/statistics';
import { money } from '@/analysis/outlook/answer/limits';
import { bookOf, owedBy } from '@/analysis/outlook/path/old-debt';
import {
  assumptionsOf,
  lacksSchoolCosts,
  operatingYear,
  OWN_TREND_HORIZON,
} from '@/analysis/outlook/path/operating-path';
import { missOf } from '@/analysis/outlook/path/range';
import { STANDARD_TERMS, type Assumptions, type Plan } from '@/analysis/outlook/plan';
import { ASSUMED_TERM, type Baseline } from '@/analysis/outlook/start/baseline';
import { revenueOf, SCHOOL_STAFF_YEAR } from '@/analysis/outlook/start/operations';

const rate = (fraction: number) => formatPercent(fraction, 1, 0);

/** Where the outlook's running year differs from the approved budget, and why. */
export function runningYearInWords(baseline: Baseline, plan: Plan): Text[] {
  const { running } = baseline;
  if (!running) return [];
  const { year, month, approved, expected, checkedYears } = running;
  const operating = operatingYear(baseline, plan.assumptions, year);
  const isOwn = ['taxGrowth', 'otherRevenueGrowth', 'expenditureGrowth'].some((id) => id in plan.assumptions);
  const investment = plan.assumptions.usualInvestment;
  const compared = phrase(
    'Schválený rozpočet na rok {year} (z výkazu za {month}/{year}) uvádí provozní saldo {approved} a investice {approvedInvestment}; výhled předpokládá saldo {expected} a investice {investment}.',
    'The approved budget for {year} (in the statement for {month}/{year}) has an operating balance of {approved} and investment of {approvedInvestment}; the outlook expects {expected} and {investment}.',
    {
      year,
      month,
      approved: money(currentBalanceOf(approved)),
      approvedInvestment: money(approved.capitalExpenditure),
      expected: money(revenueOf(operating) - operating.runningCosts - expected.interest),
      investment:
        investment === undefined
          ? money(expected.capitalExpenditure)
          : text('ve vámi zadané výši', 'the amount that you set'),
    },
  );
  const corrected = phrase(
    'Částky rozpočtu výhled upravuje podle toho, jak se skutečnost lišila od dřívějších rozpočtů ({years}).',
    'It corrects the budget by how far actual figures were from the budgets of {years}.',
    { years: yearSpan(checkedYears[0] ?? 0, checkedYears.at(-1) ?? 0) },
  );
  const uncorrected = text(
    'Dřívější rozpočty načteny nejsou, takže nevíme, o kolik se od nich skutečnost obvykle liší.',
    'No earlier budget is loaded, so we cannot tell how far actual figures tend to differ.',
  );
  const overridden = text(
    'Růst, který jste zadali, má před rozpočtem přednost.',
    'The growth that you set outranks the budget.',
  );
  return [join([compared, checkedYears.length > 0 ? corrected : uncorrected, ...(isOwn ? [overridden] : [])])];
}

function operationsInWords(baseline: Baseline, plan: Plan, assumed: Assumptions): Text {
  const revenue = phrase(
    'Daňové příjmy rostou o {taxes} ročně a ostatní běžné příjmy o {other}; po roce {until} vše o {longRun}.',
    'Tax revenue grows by {taxes} a year and other current revenue by {other}; after {until}, all by {longRun}.',
    {
      taxes: rate(assumed.taxGrowth),
      other: rate(assumed.otherRevenueGrowth),
      until: baseline.year + OWN_TREND_HORIZON,
      longRun: rate(assumed.longRunGrowth),
    },
  );
  const byGrowth = phrase('Běžné výdaje rostou o {growth} ročně.', 'Running costs grow by {growth} a year.', {
    growth: rate(assumed.expenditureGrowth),
  });
  const byMargin = phrase(
    'Běžné výdaje bez úroků činí {share} odhadnutých běžných příjmů.',
    'Running costs without interest take {share} of the estimated current revenue.',
    { share: rate(1 - assumed.margin) },
  );
  return join([revenue, plan.assumptions.expenditureGrowth === undefined ? byMargin : byGrowth]);
}

function schoolsInWords(baseline: Baseline, { schoolCosts, horizon }: Assumptions): Text[] {
  const amount = baseline.schoolCosts > 0 ? money(baseline.schoolCosts) : formatMoney(schoolCosts);
  const counted = phrase(
    'Od roku 2026 obce platí nepedagogické pracovníky škol z vyššího podílu na daních. Výhled na ně počítá s částkou {amount} v příjmech i ve výdajích a nepovažuje ji za růst.',
    'From 2026 towns pay their schools’ non-teaching staff from a larger share of taxes. The outlook puts that at {amount} in both revenue and costs, and does not take it for growth.',
    { amount },
  );
  const leftOut = text(
    'Peníze na nepedagogické pracovníky škol (od roku 2026) nejsou zadány. Zvýší příjmy i výdaje o stejnou částku, provozní saldo tedy nezmění.',
    'The money for schools’ non-teaching staff (from 2026) is not entered. It raises revenue and costs alike, so it leaves the surplus as it is.',
  );
  if (!lacksSchoolCosts(baseline)) return baseline.schoolCosts > 0 ? [counted] : [];
  if (baseline.year + horizon < SCHOOL_STAFF_YEAR) return [];
  return [schoolCosts > 0 ? counted : leftOut];
}

function oldDebtInWords(baseline: Baseline, plan: Plan, assumed: Assumptions): Text[] {
  const { year, debt } = baseline;
  const book = bookOf(baseline, plan);
  const booked = sumOf(owedBy(year, book));
  const values = { year, debt: money(debt), booked: money(booked), rate: rate(STANDARD_TERMS.rate) };
  if (debt === 0 && booked === 0)
    return [phrase('Na konci roku {year} obec neměla dluh.', 'At the end of {year} the town had no debt.', values)];
  if (booked === 0 || plan.assumptions.yearlyRepayments !== undefined) {
    const pace = { ...values, pace: formatMoney(assumed.yearlyRepayments), rate: rate(assumed.interestRate) };
    return [
      phrase(
        'Dluh z konce roku {year} ({debt}) se splácí po {pace} ročně s úrokem {rate}.',
        'The debt at the end of {year} ({debt}) is repaid at {pace} a year, with interest of {rate}.',
        pace,
      ),
    ];
  }
  const scheduled = phrase(
    'Stávající úvěry se splácejí rovnoměrně do své splatnosti; kde pevný úrok neznáme, počítáme {rate}. Ke konci roku {year} z nich zbývá {booked}, rozvaha uvádí dluh {debt}.',
    'Existing loans are repaid in equal instalments to their due year, at {rate} where no fixed rate is known. At the end of {year} that leaves {booked}; the balance sheet gives a debt of {debt}.',
    values,
  );
  const beyond = text('Zbytek dluhu se splácí dosavadním tempem.', 'The rest of the debt runs off at its past pace.');
  const scaled = text(
    'Platí rozvaha, a úvěry proto úměrně krátíme.',
    'The balance sheet holds, so the loans are scaled down to it.',
  );
  if (book.year > year || money(debt).en === money(booked).en) return [scheduled];
  return [join([scheduled, debt > booked ? beyond : scaled])];
}

function budgetedLoanInWords({ running }: Baseline): Text[] {
  if (!running?.expected.longTermBorrowing) return [];
  const values = { year: running.year, amount: money(running.expected.longTermBorrowing), term: ASSUMED_TERM };
  return [
    phrase(
      'Rozpočet na rok {year} počítá s čerpáním úvěrů ve výši {amount}. Výhled tyto úvěry už obsahuje, a to se splatností {term} let; do plánu je nezadávejte znovu.',
      'The budget for {year} draws {amount} of loans. The outlook has them already, over {term} years; do not enter them in the plan again.',
      values,
    ),
  ];
}

/** The assumptions, in words that a council can read. */
export function basisInWords(baseline: Baseline, plan: Plan): Text[] {
  const assumed = assumptionsOf(baseline, plan);
  const capital = phrase(
    'Obvyklé investice činí {investment} ročně, dotace na ně {grants} a prodej majetku {sales}, v cenách roku {year}. Úspory nad rezervu na {months} měs. provozu obec investuje, pokud je nepotřebuje později.',
    'Usual investment is {investment} a year, with {grants} of grants and {sales} of sales of assets, in the prices of {year}. Savings beyond {months} months’ costs are invested, unless they are needed later.',
    {
      investment: formatMoney(assumed.usualInvestment),
      grants: formatMoney(assumed.usualGrants),
      sales: formatMoney(assumed.usualSales),
      year: baseline.year,
      months: assumed.savingsCap,
    },
  );
  const range = phrase(
    'Do rozpětí se v minulosti vešlo 80\u00a0% obcí podobné velikosti. Jeho dolní okraj je opatrný vývoj: provozní saldo je v něm za tři roky nižší o {share} běžných příjmů. V recesi pod něj klesne víc obcí najednou.',
    'In the past the range held 80% of towns of a like size. Its lower edge is the cautious path, on which the operating balance three years ahead is lower by {share} of current revenue. In a recession more towns fall below it at once.',
    { share: formatPercent(-missOf(baseline.size, 'year', 'low', 3), 0) },
  );
  return [
    phrase('Výhled navazuje na skutečnost roku {year}.', 'The outlook starts from the actual figures of {year}.', {
      year: baseline.year,
    }),
    ...runningYearInWords(baseline, plan),
    operationsInWords(baseline, plan, assumed),
    ...schoolsInWords(baseline, assumed),
    capital,
    ...oldDebtInWords(baseline, plan, assumed),
    ...budgetedLoanInWords(baseline),
    range,
  ];
}
