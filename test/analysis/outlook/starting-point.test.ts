import { describe, expect, test } from 'vitest';
import { gradeDraft, totalsOf } from '@/analysis/outlook/answer/draft';
import { projectedFrame } from '@/analysis/outlook/path/projected-frame';
import { project } from '@/analysis/outlook/path/projection';
import { sizeOf } from '@/analysis/outlook/path/range';
import { itemsAfter } from '@/analysis/outlook/plan';
import { extractsOf } from '@/samples/invented/files';
import { simulate } from '@/samples/invented/simulate';
import { TOWNS } from '@/samples/invented/towns';
import { line } from '@/statements/line-code';
import { basisInWords } from '@/views/outlook/basis';
import { assess } from '../../support/assess';
import { apiOf, drop, libraryOf, summaryCsv } from '../../support/library';
import { apiFor, baselineIn, inEnglish, investment, loan, planOf, SCOPE, steady, yearsOf } from '../../support/outlook';
import { plain } from '../../support/printed';

const M = 1e6;
const UNKNOWN = { currentTransfers: undefined };

describe('the years that an outlook starts from', () => {
  test('are three at least, and it says what is missing', () => {
    const { reason, missing } = baselineIn(yearsOf([UNKNOWN, {}, { debt: undefined }]));
    expect(missing).toEqual(
      expect.arrayContaining([
        { id: 'currentTransfers', year: 2018 },
        { id: 'debt', year: 2020 },
      ]),
    );
    expect(reason.en).toMatch(/^An outlook needs the budgets of the last three years.*2018/);
  });

  test.each([
    ['a year with a gap', UNKNOWN],
    ['a year with no revenue', { taxRevenue: 0, nonTaxRevenue: 0, currentTransfers: 0 }],
    ['a year with no costs', { currentExpenditure: 0 }],
  ])('do not reach back past %s', (_, odd) => {
    const earlier = { taxRevenue: 5 * M, capitalExpenditure: 30 * M };
    expect(baselineIn(yearsOf([earlier, earlier, odd, {}, {}, {}]))).toEqual(baselineIn(steady()));
  });

  test('end a year earlier while the last is loaded in part', async () => {
    const { outlook } = await apiFor(yearsOf([{}, {}, {}, { cash: undefined }]));
    expect((await outlook.view(SCOPE, planOf(), [])).baseYear).toBe(2019);
    const { reason } = await (await apiFor(yearsOf([{}, {}, { cash: undefined }]))).outlook.view(SCOPE, planOf(), []);
    expect(reason.en).toContain('2020');
  });

  test('give the pace of repayment from the last three that had any, without an overdraft', () => {
    const paceOf = (...years) =>
      baselineIn(yearsOf(years.map((own) => ({ debt: 9 * M, ...own })))).defaults.yearlyRepayments;
    const overdraft = { repayments: 5 * M, shortTermRepayments: 4.5 * M, shortTermBorrowing: 4 * M };
    expect(paceOf(overdraft, overdraft, overdraft)).toBe(M);
    expect(paceOf({ repayments: 3 * M }, { repayments: 3 * M }, {}, {}, { repayments: M })).toBe(M);
  });

  test('give the size from taxes where the population is unknown, and keep savings that are already high', () => {
    expect([2 * M, 40 * M, 400 * M].map((taxes) => sizeOf(undefined, taxes))).toEqual([
      sizeOf(100),
      sizeOf(2000),
      sizeOf(20_000),
    ]);
    expect(baselineIn(steady({ cash: 34 * M })).defaults.savingsCap).toBe(24);
  });
});

test('a projected balance sheet moves with savings, debt and investment, and holds the rest', () => {
  const sheet = {
    currentAssets: 12 * M,
    grossAssets: 90 * M,
    liabilities: 5 * M,
    longTermLiabilities: 3 * M,
    longTermDebt: 2 * M,
  };
  const years = steady({ ...sheet, shortTermLiabilities: 2 * M, otherLongTermLiabilities: M, debt: 2 * M, railway: 1 });
  const path = project(baselineIn(years), planOf([investment(6 * M)], [loan(4 * M)]));
  const frame = projectedFrame(assess([years]).frame, 2020, path);
  const in2022 = (id) => frame.column(id)[frame.row(0, 2022)] / 100;
  const moreCash = path[1].savings / 100 - 10 * M;
  const moreDebt = path[1].debt / 100 - 2 * M;
  const invested = (path[0].capitalExpenditure + path[1].capitalExpenditure) / 100;
  const moved = [moreCash, moreCash + invested, moreDebt, moreDebt, moreDebt];
  expect(Object.keys(sheet).map(in2022)).toEqual(
    Object.values(sheet).map((amount, at) => expect.closeTo(amount + moved[at], 1)),
  );
  expect(['shortTermLiabilities', 'otherLongTermLiabilities', 'population', 'railway'].map(in2022)).toEqual([
    2 * M,
    M,
    9,
    0.01,
  ]);
});

test('of a plan, only what has an amount and lies after the last actual year counts', () => {
  const late = investment(M, { firstYear: 2020, grantLate: true });
  const plan = planOf(
    [late, investment(M, { firstYear: 2020 }), investment(0)],
    [loan(M), loan(M, { year: 2020 }), loan(0)],
  );
  expect(itemsAfter(2020, plan)).toEqual({ investments: [late], loans: [loan(M)] });
});

describe('a remedy is worded in both languages', () => {
  const remedyFor = async (years, plan) => {
    const { remedy } = (await (await apiFor(years)).outlook.view(SCOPE, plan, [])).answer;
    return plain(`${remedy.cs} | ${remedy.en}`);
  };

  test.each([
    [
      'needless loans',
      steady(),
      planOf([investment(M)], [loan(12 * M, { term: 3 })]),
      /bez úvěrů.*se splatností \d+ (let|roky)\. \| It would be affordable without the loans.*with a term of/,
    ],
    [
      'a grace period',
      steady(),
      planOf([investment(9 * M)], [loan(9 * M, { term: 6, grace: 4 })]),
      /bez odkladu splátek.*\| .*without the grace period/,
    ],
    ['a loan alone', steady(), planOf([], [loan(30 * M, { term: 5 })]), /s úvěry nejvýše.*\| .*with loans of at most/],
    [
      'a late grant',
      steady(),
      planOf([investment(12 * M, { grantShare: 0.95, grantLate: true })]),
      /s překlenovacím úvěrem na dotaci.* při ceně nejvýše.*\| .*with a bridging loan/,
    ],
    [
      'a town that is tight anyway',
      steady({ cash: 0, capitalExpenditure: 5.5 * M }),
      planOf([investment(20 * M)]),
      /^Šlo by to jen těsně.*\| It would be possible, though tight/,
    ],
  ])('for %s', async (_, years, plan, words) => expect(await remedyFor(years, plan)).toMatch(words));
});

describe('a draft budget', () => {
  const DROPPED = { currentRevenue: 20, totalRevenue: 27, currentExpenditure: 15, capitalExpenditure: 9 };

  test('takes its totals from the dropped file, under those that were typed', () => {
    const split = { ...DROPPED, capitalRevenue: 1, capitalTransfers: 4, longTermBorrowing: 3, shortTermBorrowing: 2 };
    expect(totalsOf(split)).toEqual({
      currentRevenue: 20,
      currentExpenditure: 15,
      capitalIncome: 5,
      capitalExpenditure: 9,
      borrowing: 5,
    });
    expect([totalsOf(DROPPED).capitalIncome, totalsOf(DROPPED, { currentRevenue: 22 }).capitalIncome]).toEqual([7, 5]);
    expect(totalsOf(DROPPED, { currentRevenue: 30 }).capitalIncome).toBeUndefined();
  });

  test('pays the outlook’s interest and repayments, and moves the debt rule’s mean by a quarter of its own revenue', () => {
    const baseline = baselineIn(steady({ debt: 4 * M, interest: 0.2 * M, repayments: M }));
    const totals = { currentRevenue: 30 * M, currentExpenditure: 25 * M, capitalIncome: 2 * M, capitalExpenditure: 0 };
    const plan = planOf([investment(2 * M, { grantShare: 0.5 })]);
    const {
      drafted,
      expected: [own],
    } = gradeDraft(baseline, plan, { year: 2021, totals });
    expect([drafted.repayments, drafted.service]).toEqual([100 * M, 100 * M + own.interest]);
    expect(drafted.meanRevenue - own.meanRevenue).toBeCloseTo((3200 * M - own.revenue) / 4);
    expect([2020, 2028].map((year) => gradeDraft(baseline, plan, { year, totals })?.drafted.year)).toEqual([
      undefined,
      2028,
    ]);
  });

  test('is shown from its file only for a year that is still ahead', async () => {
    const library = await libraryOf({ table: summaryCsv(steady()) });
    const draftOf = async (plan) => (await apiOf(library).outlook.view(SCOPE, plan, [])).draft;
    const add = (year) =>
      drop(library, {
        [`${year}.csv`]: `IČO 1, návrh rozpočtu na rok ${year}\nUkazatel;Částka (Kč)\nBěžné výdaje;17000000`,
      });
    await add(2020);
    expect((await draftOf(planOf())).file).toBeUndefined();
    await add(2021);
    await add(2022);
    const drafts = await Promise.all(
      [2020, 2021].map((year) => draftOf(planOf([], [], { draft: { year, totals: {} } }))),
    );
    expect(drafts.map(({ year, file }) => `${year} ${file}`)).toEqual(['2022 2022.csv', '2021 2021.csv']);
  });
});

test('existing loans are said to match, or to give way to a pace that the user sets', () => {
  const baseline = baselineIn(steady({ debt: 3 * M }));
  const book = { year: 2020, loans: [{ name: '', owed: 3 * M, undrawn: 0, dueYear: 2025 }] };
  expect(inEnglish(basisInWords(baseline, planOf([], [], { book })))).toMatch(/gives a debt of 3m Kč\. In the past/);
  expect(inEnglish(basisInWords(baseline, planOf([], [], { book, assumptions: { yearlyRepayments: M } })))).toContain(
    'is repaid at 1m Kč a year',
  );
});

test('the statutory outlook takes long-term receivables from the balance sheet, and repeats the answer', async () => {
  const years = simulate(TOWNS[1]).slice(-3);
  const outlookWith = async (extra) => {
    const files = extractsOf(years.map((year) => ({ ...year, balance: [...year.balance, ...extra] })));
    const { outlook } = apiOf(await libraryOf(files, { accepted: ['totals'] }));
    const plan = planOf([investment(900 * M, { firstYear: 2027 })]);
    return outlook.statutory({ ico: TOWNS[1].ico, settings: {} }, plan, { budgetYear: 2026, years: 2 });
  };
  const receivablesIn = ({ sections }) => sections[1].tables[0].rows[2].cells[0]?.result.value;
  const without = await outlookWith([]);
  const owed = await outlookWith([{ code: line('A.IV.'), paragraph: 0, amounts: [700, 500, 0] }]);
  expect([receivablesIn(without), receivablesIn(owed)]).toEqual([0, 5]);
  const unlisted = await outlookWith([{ code: line('A.'), paragraph: 0, amounts: [M, M, 0] }]);
  expect(receivablesIn(unlisted)).toBeUndefined();
  expect(inEnglish(without.sections[1].paragraphs)).not.toContain('fill them in');
  expect(inEnglish(without.sections[2].paragraphs)).toBe('');
  expect(inEnglish(without.sections[3].paragraphs)).toMatch(
    /^No, the town cannot afford it.* It would be affordable at/,
  );
});
