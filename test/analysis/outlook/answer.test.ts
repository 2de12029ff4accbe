import { describe, expect, test } from 'vitest';
import { meansOf } from '@/analysis/outlook/answer/means';
import { withBridgingLoans } from '@/analysis/outlook/funding';
import { meansInWords } from '@/views/outlook/means-in-words';
import { currentBalanceIn, project } from '@/analysis/outlook/path/projection';
import { STRESSES } from '@/analysis/outlook/plan';
import { sumOf } from '@/analysis/statistics';
import { apiOf, libraryOf, summaryCsv } from '../../support/library';
import {
  answerTo,
  apiFor,
  baselineIn,
  inEnglish,
  investment,
  loan,
  planOf,
  SCOPE,
  steady,
  yearsOf,
} from '../../support/outlook';

const town = baselineIn(steady());
const answered = (affordability, said) => ({ affordability, said: expect.stringMatching(said) });

test.each([
  ['nothing', planOf(), 'affordable', /^With no new projects the town pays its way: up to 2025/],
  ['a small project', planOf([investment(5e6)]), 'affordable', /^Yes.*cautious path has the town put off/],
  [
    'one that the cautious path cannot bear',
    planOf([investment(9.6e6)]),
    'tight',
    /holds on the middle path, but on the cautious one, in 2021 savings would not cover/,
  ],
  [
    'one that takes the reserve',
    planOf([investment(11e6)]),
    'tight',
    /tight: in 2021 savings would not cover even a month.*affordable at a cost of at most 8.\dm Kč or 2 years later/,
  ],
  [
    'one beyond all savings',
    planOf([investment(4e7)]),
    'unaffordable',
    /in 2021 the town would run out of money \(28.\dm Kč short\)/,
  ],
  [
    'a short loan',
    planOf([investment(1e7)], [loan(1e7, { term: 4 })]),
    'tight',
    /would take over 40% of the operating surplus.*with a term of \d+ years/,
  ],
  [
    'a shorter one',
    planOf([investment(1e7)], [loan(1e7, { term: 2 })]),
    'unaffordable',
    /over 80% of the operating surplus/,
  ],
  [
    'a late grant',
    planOf([investment(1.2e7, { grantShare: 0.9, grantLate: true })]),
    'unaffordable',
    /affordable with a bridging loan for the grant/,
  ],
  [
    'a project beyond a short horizon',
    planOf([investment(9e7, { firstYear: 2030 })], [], { assumptions: { horizon: 3 } }),
    'unaffordable',
    /in 2030/,
  ],
  [
    'a project in a closed year',
    planOf([investment(9e7, { firstYear: 2019 })]),
    'affordable',
    /^With no new.*does not count it again/,
  ],
])('the answer to %s', (_, plan, affordability, said) => {
  expect(answerTo(town, plan)).toEqual(answered(affordability, said));
});

test('a “yes” says where the range crosses a limit, and a “tight” where the cautious path fails outright', () => {
  expect(answerTo(town, planOf([investment(1.2e7)], [loan(1.2e7)]))).toEqual(
    answered('affordable', /On the cautious path, in 2022 repayments and interest would take over 40%/),
  );
  expect(answerTo(town, planOf([investment(11.5e6)]))).toEqual(
    answered('tight', /On the cautious path, in 2021 the town would run out of money/),
  );
});

test('running costs are followed until they tell', () => {
  const plan = planOf([investment(1e6, { firstYear: 2024, runningCosts: 4.5e6 })]);
  expect(answerTo(town, plan)).toEqual(answered('unaffordable', /in 203\d the town would run out of money/));
});

test('where no smaller or later plan helps, the answer blames running costs only if they are to blame', () => {
  const dearToRun = planOf([investment(1e6, { runningCosts: 1.5e7 })]);
  const begun = planOf([investment(9e7, { firstYear: 2020, years: 2 })]);
  expect(answerTo(town, dearToRun).said).toContain('it is the running costs that the town cannot bear');
  expect(answerTo(town, begun).said).toContain('is not enough on its own');
});

test('an answer that assumes a recovery says so, unless the user set the margin', () => {
  const dipped = baselineIn(yearsOf([{}, {}, { currentExpenditure: 2.2e7 }]));
  expect(answerTo(dipped, planOf()).said).toContain(
    'takes 2020 for a swing: running costs leave 0% of current revenue in it, and 15% from then on',
  );
  expect(answerTo(dipped, planOf([], [], { assumptions: { margin: 0.2 } })).said).not.toContain('swing');
});

test('usual investment gives way to a loan’s payments, and the answer says so', () => {
  const spender = baselineIn(steady({ capitalExpenditure: 6e6, cash: 2e6 }));
  expect(answerTo(spender, planOf([investment(1e7)], [loan(1e7)])).said).toMatch(
    /Even on the middle path, the town would have to put off/,
  );
});

describe('a village’s sewer at 80,000 Kč a head, with a grant of 70 %', () => {
  const village = baselineIn(
    steady({
      population: 450,
      taxRevenue: 1.1e7,
      nonTaxRevenue: 1e6,
      currentTransfers: 5e5,
      currentExpenditure: 8.5e6,
      capitalExpenditure: 3e6,
      cash: 9e6,
    }),
  );
  const sewer = investment(450 * 80_000, { years: 2, grantShare: 0.7, grantLate: true });
  const borrowed = planOf([sewer], [loan(1.08e7, { term: 20 })]);

  test('runs out of money while it waits for the grant', () => {
    expect(answerTo(village, borrowed)).toEqual(answered('unaffordable', /in 2022 the town would run out of money/));
  });

  test('is tight once bridged: debt passes the limit, and falls as the law asks', () => {
    expect(answerTo(village, withBridgingLoans(borrowed))).toEqual(
      answered('tight', /in 2021 debt would be over 60%.*would meet that duty/),
    );
  });
});

describe('a town with two years of operating deficit', () => {
  const inDeficit = (cash) =>
    baselineIn(yearsOf([{}, {}, {}, { currentExpenditure: 2.4e7 }, { currentExpenditure: 2.4e7, cash }]));

  test('is not assumed to recover, and has no loan to take', () => {
    expect(answerTo(inDeficit(3e7), planOf())).toEqual(
      answered('tight', /^Even with no new projects.*in 2021 current revenue would not cover running costs/),
    );
    expect(meansOf(inDeficit(3e7), planOf())).toMatchObject({ safeLoan: 0, ceiling: 0 });
    expect(answerTo(inDeficit(3e7), planOf([investment(1e6)], [loan(1e6)]))).toEqual(
      answered('unaffordable', /no operating surplus to pay/),
    );
  });

  test('is not sunk by a trifle of debt', () => {
    const trifling = baselineIn(steady({ currentExpenditure: 2.22e7, cash: 6e7, debt: 2e4 }));
    expect(answerTo(trifling, planOf()).affordability).toBe('tight');
  });

  test('is told that no change to its plan helps, once its savings run out anyway', () => {
    expect(answerTo(inDeficit(3e6), planOf([investment(1e6)]))).toEqual(
      answered('unaffordable', /run out of money.*answer is the same without it/),
    );
    expect(meansOf(inDeficit(3e6), planOf()).room).toBe(0);
  });
});

test('the room is savings and five surpluses, less repayments and a reserve, whatever the plan holds', () => {
  const indebted = baselineIn(steady({ debt: 5e6, repayments: 5e5 }));
  const years = project(indebted, planOf());
  const exact = 1e7 + (sumOf(years.map(currentBalanceIn)) - years[4].currentExpenditure / 12) / 100 - 2.5e6;
  const means = meansOf(indebted, planOf([investment(9e7)], [loan(5e6, { term: 1 })]));
  expect(means).toEqual(meansOf(indebted, planOf()));
  expect(means.room).toBe(Math.floor(exact / 1e5) * 1e5);
  expect(means.cautiousRoom).toBeLessThan(means.room);
  expect(means.usualPart / 1e6).toBeCloseTo(3.4 * sumOf([1, 2, 3, 4, 5].map((ahead) => 1.02 ** ahead)), 1);
});

test.each([
  [{ debt: 8e6, repayments: 2e6 }, /interest would take over 40% of the surplus on the cautious path/],
  [{ cash: 0, capitalExpenditure: 6e6 }, /Not even a small loan .* would be affordable/],
  [{}, /on the cautious path.$/],
])('with %j, the safe loan’s terms say why there is none, or nothing of it', (changes, said) => {
  expect(meansInWords(meansOf(baselineIn(steady(changes)), planOf()), 2020).safeLoan.en).toMatch(said);
});

describe('the view', () => {
  const viewOf = async (plan, stresses = []) => (await apiFor(steady())).outlook.view(SCOPE, plan, stresses);

  test.each(STRESSES)('under the stress "%s" has less in the bank', async (stress) => {
    const plan = planOf([investment(1e7, { grantShare: 0.5, grantLate: true })], [loan(5e6)]);
    const savingsUnder = async (stresses) => (await viewOf(plan, stresses)).table.rows.at(-1).cells[1].result.value;
    expect(await savingsUnder([stress])).toBeLessThan(await savingsUnder([]));
  });

  test('draws the range unclipped, and reads out the weakest year', async () => {
    const plan = planOf([investment(11.5e6)]);
    const [{ points, axis, reading }] = (await viewOf(plan)).charts.filter(({ id }) => id === 'figure.savings');
    const lowest = Math.min(
      ...project(town, plan, { off: { span: 'run', edge: 'low' } }).map(({ savings }) => savings / 1e8),
    );
    expect(lowest).toBeLessThan(0);
    expect(Math.min(...points.flatMap(({ rangeAt = [] }) => rangeAt))).toBeCloseTo(lowest);
    expect([axis.low < lowest, reading.en]).toEqual([true, expect.stringContaining('weakest year is 2021')]);
  });

  test('starts a new plan in a year that is still ahead', async () => {
    expect((await viewOf(planOf())).openYear).toBe(new Date().getFullYear() + 1);
  });
});

describe('a draft budget', () => {
  const totals = { currentRevenue: 2.2e7, currentExpenditure: 2e7, capitalIncome: 0, capitalExpenditure: 4e6 };
  const draftOf = async (changes) => {
    const plan = planOf([], [], { draft: { year: 2021, totals: { ...totals, ...changes } } });
    return (await (await apiFor(steady())).outlook.view(SCOPE, plan, [])).draft;
  };

  test.each([
    [{}, 'affordable', /holds: it covers.*operating balance of 2m Kč; the outlook expects 5.2m Kč/],
    [
      { currentExpenditure: 2.3e7 },
      'tight',
      /is tight: in 2021 current revenue would not cover running costs \(1m Kč short\)/,
    ],
    [
      { capitalExpenditure: 2e7 },
      'unaffordable',
      /does not hold: in 2021 the town would run out of money \(8m Kč short\)/,
    ],
    [
      { capitalExpenditure: 2e7, borrowing: 1.2e7 },
      'affordable',
      /holds.*does not test whether the town can carry the new loan/,
    ],
    [{ currentRevenue: 2.2e8 }, 'tight', /above even the top of the outlook’s range/],
  ])('with %j is %s', async (changes, affordability, said) => {
    const { grade } = await draftOf(changes);
    expect({ affordability: grade.affordability, said: inEnglish(grade.sentence, grade.comparison) }).toEqual(
      answered(affordability, said),
    );
  });

  test('is not graded while a total is unknown', async () => {
    expect(await draftOf({ capitalIncome: undefined })).toMatchObject({ lacking: ['capitalIncome'], grade: undefined });
  });

  test('that is dropped in is graded as a plan, and moves neither the actual figures nor the outlook', async () => {
    const dropped =
      'IČO 1, návrh rozpočtu na rok 2021\nPoložka;Částka\n1211;21000000\n4112;1000000\nPříjmy celkem;22000000\n5169;23000000\n6121;1000000\nVýdaje celkem;24000000';
    const api = apiOf(await libraryOf({ table: summaryCsv(steady()), 'draft.csv': dropped }));
    const { draft, table, baseYear } = await api.outlook.view(SCOPE, planOf(), []);
    expect(draft).toMatchObject({ year: 2021, file: 'draft.csv', grade: { affordability: 'tight' } });
    expect([baseYear, table]).toEqual([2020, (await (await apiFor(steady())).outlook.view(SCOPE, planOf(), [])).table]);
  });
});

test.each([
  [
    steady(),
    /^With no new projects the town pays its way Up to 2025.* has 3\d.\dm Kč to invest over five years; a safe loan is at most \d/,
  ],
  [
    steady({ currentExpenditure: 2.6e7 }),
    /^The town cannot carry.*run out of money.*nothing left to invest; it has no room for a safe loan/,
  ],
])('the slides give the answer and the two amounts (%#)', async (years, said) => {
  const { slides } = await (await apiFor(years)).town.report(SCOPE);
  const ofOutlook = slides.filter(({ id }) => id.startsWith('outlook'));
  expect(inEnglish(ofOutlook.flatMap(({ headline, note }) => [headline, note]))).toMatch(said);
});
