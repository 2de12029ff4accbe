// Whole outlooks, word for word. The projection's own tests say what is right; these catch a change that nobody meant.
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { withBridgingLoans } from '@/analysis/outlook/funding';
import { apiOf, libraryOf, summaryCsv } from '../support/library';
import { investment, loan, planOf, SCOPE, steady, yearsOf } from '../support/outlook';
import { bothOf, chartLines, printed, tableLines } from '../support/printed';

beforeAll(() => vi.setSystemTime('2020-11-01'));
afterAll(() => vi.useRealTimers());

const M = 1e6;
const uneven = (last, more = {}) =>
  yearsOf(
    [
      { taxRevenue: 16 * M, currentExpenditure: 13.9 * M, capitalExpenditure: 9 * M, capitalTransfers: 4 * M },
      { taxRevenue: 17.5 * M, nonTaxRevenue: 1.4 * M, currentExpenditure: 14.2 * M, capitalRevenue: 0.4 * M },
      { taxRevenue: 18 * M, currentExpenditure: 17.6 * M, debt: 6 * M, interest: 0.1 * M, repayments: 0.6 * M },
      { taxRevenue: 21 * M, currentTransfers: 2 * M, debt: 5.2 * M, interest: 0.2 * M, repayments: 0.8 * M },
      { taxRevenue: 22 * M, currentExpenditure: 18.5 * M, debt: 4.4 * M, interest: 0.17 * M, repayments: 0.8 * M },
    ].map((year) => ({ ...year, longTermLiabilities: 7 * M, ...more })),
    last,
  );

function budget(period, rows) {
  const lines = Object.entries(rows).map(([item, amounts]) => [item, ...amounts.map((each) => each * M)].join(';'));
  return [`IČO 1, období ${period}`, 'Položka;Schválený rozpočet;Skutečnost', ...lines].join('\n');
}
const closedBudget = { 1211: [20, 22], 2132: [0.5, 1], 3111: [0, 0.125], 4112: [1, 1], 4216: [0, 0.5] };
const running = {
  closed: budget('12/2025', { ...closedBudget, 5169: [19, 18.25], 5141: [0.25, 0.25], 6121: [8, 4] }),
  now: budget('6/2026', {
    ...{ 1211: [25.5, 13], 2132: [0.25, 0.25], 3111: [0, 0], 4112: [0.75, 0.5], 4216: [2, 0] },
    ...{ 5169: [23, 11], 5141: [0.25, 0.125], 6121: [12, 1], 8123: [3, 0], 8115: [0, -1.625] },
  }),
};

const school = investment(24 * M, { name: 'School', years: 2, grantShare: 0.5, grantLate: true, runningCosts: 2e5 });
const road = investment(5 * M, { firstYear: 2024 });
const book = (year, ...loans) => ({ book: { year, loans } });
const signed = { name: 'Bank', owed: 3 * M, undrawn: 2 * M, rate: 0.03, dueYear: 2026 };
const totals = { currentRevenue: 25 * M, currentExpenditure: 20 * M, capitalIncome: M, capitalExpenditure: 9 * M };

const SCENARIOS = {
  'no plan': { years: uneven(2020), plan: planOf(), isFull: true },
  'two projects with loans': {
    years: uneven(2020),
    plan: withBridgingLoans(
      planOf([school, road], [loan(6 * M, { grace: 2 }), loan(2 * M, { year: 2023, term: 4, repayment: 'equal' })], {
        ...book(2020, { ...signed, drawYear: 2022 }, { name: '', owed: M, undrawn: 0 }),
        draft: { year: 2022, totals: { ...totals, borrowing: 2 * M, repayments: 1.5 * M } },
      }),
    ),
    isFull: true,
  },
  'a running year': { years: uneven(2025), files: running, plan: planOf(), isFull: true },
  'own assumptions over a running year': {
    years: uneven(2025),
    files: running,
    plan: planOf([], [], { assumptions: { expenditureGrowth: 0.06, usualInvestment: M, yearlyRepayments: 2 * M } }),
  },
  'school staff typed in': { years: uneven(2024), plan: planOf([], [], { assumptions: { schoolCosts: 2 * M } }) },
  'school staff left out': { years: uneven(2021, { population: 9000 }), plan: planOf() },
  'every stress': {
    years: uneven(2020, { population: 300 }),
    plan: planOf([school], [loan(5 * M)], book(2019, { ...signed, owed: 9 * M, rate: undefined })),
    stresses: ['taxes', 'costs', 'interest', 'grant'],
  },
  'too large a loan': {
    years: steady(),
    plan: planOf([investment(30 * M)], [loan(30 * M, { term: 5, grace: 1 })], { draft: { year: 2021, totals } }),
  },
  'a town at a loss': {
    years: yearsOf([{}, { currentExpenditure: 21 * M }, { currentExpenditure: 23 * M, debt: 15 * M, interest: 5e5 }]),
    plan: planOf([investment(M, { firstYear: 2020, years: 2 })]),
  },
  'one bad year': {
    years: yearsOf([{}, {}, {}, { currentExpenditure: 21 * M }]),
    plan: planOf([], [loan(14 * M, { term: 25 })], {
      draft: { year: 2021, totals: { ...totals, currentRevenue: 4e7 } },
    }),
  },
};

const rounded = (numbers) => JSON.stringify(numbers, (_, value) => (value?.toFixed ? +value.toFixed(4) : value));
const totalsOf = (table) => ({ ...table, rows: table.rows.filter(({ style }) => style) });

function viewLines(view, isFull) {
  const { answer, draft, charts, table } = view;
  const { kind, baseYear, openYear, asksSchoolCosts } = view;
  return [
    rounded({ kind, baseYear, openYear, asksSchoolCosts, answer: answer.affordability, first: charts[0].id }),
    [view.assumptions, view.summary, view.means].map(rounded),
    bothOf(answer.sentence, answer.remedy, answer.provisos, view.basis, Object.values(view.terms)),
    tableLines(isFull ? table : totalsOf(table)),
    isFull ? [charts.map((chart) => [chartLines(chart), bothOf(chart.meaning)]), tableLines(view.verdicts)] : [],
    `draft ${draft.year}, lacking: ${draft.lacking.join() || 'nothing'}`,
    draft.grade ? [bothOf(draft.grade.sentence, draft.grade.comparison), tableLines(draft.grade.table)] : [],
  ];
}

function statutoryLines({ title, subtitle, preamble, sections }) {
  // The budget, the answer and the assumptions are the view's own.
  const [, ...own] = sections.slice(0, 3);
  return [
    bothOf(title, subtitle, preamble),
    sections.map(({ heading, name, isTitled }) => [
      bothOf(heading, name === heading ? [] : name),
      isTitled ? 'titled' : [],
    ]),
    own.map(({ tables, paragraphs }) => [tables.map(tableLines), bothOf(paragraphs)]),
  ];
}

test.each(Object.keys(SCENARIOS))('the outlook with %s', async (name) => {
  const { years, files, plan, stresses = [], isFull } = SCENARIOS[name];
  const { outlook } = apiOf(await libraryOf({ table: summaryCsv(years), ...files }));
  const view = await outlook.view(SCOPE, plan, stresses);
  const span = { budgetYear: view.baseYear + 1, years: 2 };
  const statutory = isFull && plan.book ? statutoryLines(await outlook.statutory(SCOPE, plan, span)) : [];
  await expect(printed([viewLines(view, isFull), statutory])).toMatchFileSnapshot(
    `snapshots/outlook-${name.replaceAll(' ', '-')}.txt`,
  );
});
