import { describe, expect, test } from 'vitest';
import { withBridgingLoans } from '@/analysis/outlook/funding';
import { repaymentSchedule } from '@/analysis/outlook/path/loan';
import { project } from '@/analysis/outlook/path/projection';
import { answerTo, baselineIn, investment, loan, planOf, steady } from '../../support/outlook';

const inMillions = (years, id) => years.map((year) => year[id] / 1e8);

describe('repayment schedules', () => {
  // Capital recovery factors, as in any table of compound interest.
  test.each([
    [0.05, 15, 0.096342],
    [0.1, 10, 0.162745],
    [0.06, 5, 0.237396],
    [0.03, 20, 0.067216],
  ])('an annuity at %d over %d years pays %d a year', (rate, term, factor) => {
    for (const { interest, principal } of repaymentSchedule(1e10, { rate, term, grace: 0, repayment: 'annuity' }))
      expect((interest + principal) / 1e10).toBeCloseTo(factor, 6);
  });

  test('equal instalments after a year of grace', () => {
    expect(repaymentSchedule(900, { rate: 0.1, term: 4, grace: 1, repayment: 'equal' }).map(Object.values)).toEqual([
      [90, 0],
      [90, 300],
      [60, 300],
      [30, 300],
    ]);
  });
});

describe('a bridging loan', () => {
  const town = baselineIn(steady());
  const sewer = investment(1e7, { years: 2, grantShare: 0.7, grantLate: true });
  const bridged = withBridgingLoans(planOf([sewer]));

  test('is repaid as its grant arrives, and only its interest burdens the surplus', () => {
    const years = project(town, bridged).slice(0, 4);
    expect(inMillions(years, 'debt')).toEqual([7, 3.5, 0, 0]);
    expect(inMillions(years, 'service')).toEqual([0, 0.35, 0.175, 0]);
  });

  test('falls due at the end of its term when the grant is lost', () => {
    expect(inMillions(project(town, bridged, { stresses: ['grant'] }), 'debt').slice(0, 3)).toEqual([7, 7, 0]);
  });

  test('shares its grant with no other', () => {
    const twice = planOf(
      [sewer],
      [7e6, 7e6].map((amount) => loan(amount, { term: 4, bridging: true })),
    );
    expect(inMillions(project(town, twice), 'debt')).toEqual([14, 10.5, 7, 7, 0]);
  });

  test('is offered once, however often it is asked for', () => {
    expect(withBridgingLoans(bridged)).toEqual(bridged);
  });
});

test.each([
  [1e7, 'affordable', /^Yes/],
  [1e6, 'unaffordable', /in 2022 the town would run out of money/],
])('with savings of %d, a bullet of 8 million is %s', (cash, affordability, said) => {
  const plan = planOf([investment(8e6)], [loan(8e6, { term: 1 })]);
  expect(answerTo(baselineIn(steady({ cash })), plan)).toEqual({ affordability, said: expect.stringMatching(said) });
});

describe('debt over 60 % of revenue', () => {
  const town = baselineIn(steady({ currentExpenditure: 1.4e7 }));
  const planWith = (grace) => planOf([investment(1.8e7)], [loan(1.8e7, { grace })]);

  test('is a duty that ordinary repayments meet', () => {
    expect(answerTo(town, planWith(0))).toEqual({
      affordability: 'tight',
      said: expect.stringMatching(/in 2021 debt would be over 60%.*repayments would meet that duty/),
    });
  });

  test('is a duty, of 5 % of the excess, that a grace period breaks', () => {
    const [first, second] = project(town, planWith(2));
    expect(second.requiredCut).toBeCloseTo(0.05 * (first.debt - 0.6 * first.meanRevenue));
    expect(answerTo(town, planWith(2))).toEqual({
      affordability: 'unaffordable',
      said: expect.stringMatching(/in 2022 the town would not cut its debt by the 2\d\d thousand Kč/),
    });
  });

  test('is a duty that yearly bridging loans miss, which their timing can mend', () => {
    const sewer = investment(3.6e7, { years: 2, grantShare: 0.9, grantLate: true });
    const bridges = [2021, 2022].map((year) => loan(1.62e7, { year, term: 1, bridging: true }));
    expect(answerTo(town, planOf([sewer], bridges))).toEqual({
      affordability: 'tight',
      said: expect.stringMatching(/in 2022 the law would have the town cut its debt.*which the plan does not do/),
    });
  });
});

describe('a book of loans', () => {
  const town = baselineIn(steady({ debt: 6e6, repayments: 3e5 }));
  const school = { name: 'Škola', owed: 6e6, undrawn: 4e6, rate: 0.02, dueYear: 2023 };
  const yearsWith = (changes, year = 2020, assumptions = {}) =>
    project(town, planOf([], [], { assumptions, book: { year, loans: [{ ...school, ...changes }] } }));

  test('replaces the guessed run-off with each loan’s own term and rate', () => {
    expect(inMillions(project(town, planOf()), 'debt')).toEqual([5.7, 5.4, 5.1, 4.8, 4.5]);
    expect(inMillions(yearsWith({}), 'debt')).toEqual([4, 2, 0, 0, 0]);
    expect(inMillions(yearsWith({}), 'interest')).toEqual([0.12, 0.08, 0.04, 0, 0]);
  });

  test('of an earlier year is rolled forward, and the balance sheet gives the sum', () => {
    expect(inMillions(yearsWith({ owed: 4e6, dueYear: 2022 }, 2018), 'debt').slice(0, 3)).toEqual([4.8, 3.6, 3.4]);
    expect(inMillions(yearsWith({ owed: 9e6 }), 'debt').slice(0, 3)).toEqual([4, 2, 0]);
  });

  test('that exceeds the balance sheet is said to, or counts as drawn since if it is later', () => {
    const bookOf = (year) => planOf([], [], { book: { year, loans: [{ ...school, owed: 9e6, undrawn: 0 }] } });
    expect(answerTo(town, bookOf(2020)).said).toContain(
      'come to 9m Kč, but the balance sheet for 2020 gives a debt of 6m Kč',
    );
    expect(inMillions(project(town, bookOf(2021)), 'borrowing')[0]).toBe(3);
  });

  test('gives way to a pace of repayment that the user set', () => {
    expect(inMillions(yearsWith({}, 2020, { yearlyRepayments: 1e6 }), 'debt')).toEqual([5, 4, 3, 2, 1]);
  });

  test('counts what is undrawn only when told to, as debt and as investment, and says so otherwise', () => {
    const drawn = yearsWith({ drawYear: 2021 });
    expect(inMillions(drawn, 'debt').slice(0, 3)).toEqual([8, 4, 0]);
    expect(drawn[0].savings).toBe(yearsWith({})[0].savings);
    const saidWith = (changes) =>
      answerTo(town, planOf([], [], { book: { year: 2020, loans: [{ ...school, ...changes }] } })).said;
    expect(saidWith({})).toContain('does not draw the rest of its signed loans (4m Kč)');
    expect(saidWith({ drawYear: 2021 })).not.toContain('signed loans');
  });
});
