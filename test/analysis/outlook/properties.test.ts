import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AFFORDABILITIES, judge } from '@/analysis/outlook/answer/limits';
import { meansOf, planWithLoan } from '@/analysis/outlook/answer/means';
import {
  delayedBy,
  lengthenedTo,
  remediesFor,
  scaledTo,
  withoutGrace,
  withoutLoans,
} from '@/analysis/outlook/answer/remedies';
import { withBridgingLoans } from '@/analysis/outlook/funding';
import { project } from '@/analysis/outlook/path/projection';
import { NO_PLAN, STRESSES } from '@/analysis/outlook/plan';
import { formatMoney } from '@/i18n/format';
import { planFromJson, planToJson } from '@/storage/plan-file';
import { anyBaseline, anyPlan, anyYears, apiFor, planOf, SCOPE } from '../../support/outlook';

const RUNS = { numRuns: Number(process.env.RUNS ?? 300) };
const rankOf = (baseline, plan) => AFFORDABILITIES.indexOf(judge(baseline, plan).affordability);
const changing = (kind, change) => (plan, share) => ({
  ...plan,
  [kind]: plan[kind].map((item) => ({ ...item, ...change(item, share) })),
});
const anyShare = fc.integer({ min: 1, max: 100 }).map((percent) => percent / 100);

test('cash and debt reconcile to the haléř on every path, and new loans end repaid', () => {
  const anyOff = fc.option(fc.record({ span: fc.constantFrom('year', 'run'), edge: fc.constantFrom('low', 'high') }), {
    nil: undefined,
  });
  fc.assert(
    fc.property(anyBaseline, anyPlan, fc.subarray([...STRESSES]), anyOff, (start, plan, stresses, off) => {
      const years = project(start, plan, { stresses, off });
      years.forEach((year, index) => {
        const opening = years[index - 1] ?? start;
        const revenue =
          year.taxRevenue + year.nonTaxRevenue + year.capitalRevenue + year.currentTransfers + year.capitalTransfers;
        const financing = year.borrowing - year.repayments;
        expect(year.savings).toBe(
          opening.savings + revenue - year.currentExpenditure - year.capitalExpenditure + financing,
        );
        expect([year.debt, Number.isInteger(year.savings)]).toEqual([opening.debt + financing, true]);
      });
      expect(years.at(-1).debt).toBe(
        project(start, { ...NO_PLAN, assumptions: { horizon: years.length } }).at(-1).debt,
      );
    }),
  );
});

test.each([
  ['a dearer project', changing('investments', ({ amount }, share) => ({ amount: amount * (1 + share) }))],
  ['a smaller grant', changing('investments', ({ grantShare }, share) => ({ grantShare: grantShare * (1 - share) }))],
  ['a higher rate', changing('loans', ({ rate }, share) => ({ rate: rate + share / 20 }))],
])('%s never improves the answer', (_, worsen) => {
  let worsened = 0;
  fc.assert(
    fc.property(anyBaseline, anyPlan, anyShare, (start, plan, share) => {
      const change = rankOf(start, worsen(plan, share)) - rankOf(start, plan);
      expect(change).toBeGreaterThanOrEqual(0);
      worsened += change;
    }),
    RUNS,
  );
  expect(worsened).toBeGreaterThan(0);
});

test('a bridging loan that its grant covers worsens the answer only by its interest or the debt rule', () => {
  fc.assert(
    fc.property(anyBaseline, anyPlan, (start, any) => {
      const plan = { ...any, loans: any.loans.filter(({ bridging }) => !bridging) };
      const loans = withBridgingLoans(plan).loans.map((loan) => (loan.bridging ? { ...loan, rate: 0 } : loan));
      const bridged = { ...plan, loans };
      const cautious = project(start, bridged, { off: { span: 'run', edge: 'low' } });
      if (cautious.some(({ debt, meanRevenue }) => debt > 0.6 * meanRevenue)) return;
      expect(rankOf(start, bridged)).toBeLessThanOrEqual(rankOf(start, plan));
    }),
    RUNS,
  );
});

describe('as it is displayed,', () => {
  const displayed = (crowns) => {
    const [, digits, unit] = /^([\d.,]+)(m|bn|\sthousand)?/.exec(formatMoney(crowns).en);
    return Math.round(Number(digits.replaceAll(',', '')) * ({ m: 1e6, bn: 1e9, thousand: 1e3 }[unit?.trim()] ?? 1));
  };
  const isLight = ({ service, capacity }) => service <= 0.4 * Math.max(0, capacity);

  function expectLargest(id, passes) {
    let withRoom = 0;
    fc.assert(
      fc.property(anyBaseline, (start) => {
        const amount = meansOf(start, NO_PLAN)[id];
        const nextUp = amount < 1e6 ? Math.max(1e4, amount + 1e3) : amount + 1e5;
        expect(displayed(amount)).toBe(amount);
        expect(passes(start, planWithLoan(start, NO_PLAN, nextUp))).toBe(false);
        if (amount > 0) expect(passes(start, planWithLoan(start, NO_PLAN, amount))).toBe(true);
        withRoom += Number(amount > 0);
      }),
      { numRuns: 150 },
    );
    expect(withRoom).toBeGreaterThan(15);
  }

  test('the safe loan is the largest that is affordable and light on the cautious surplus', () =>
    expectLargest(
      'safeLoan',
      (start, plan) =>
        rankOf(start, plan) === 0 && project(start, plan, { off: { span: 'year', edge: 'low' } }).every(isLight),
    ));

  test('the ceiling is the largest that keeps the debt rule and is light on the surplus', () =>
    expectLargest('ceiling', (start, plan) =>
      project(start, plan).every((year) => isLight(year) && year.debt <= 0.6 * year.meanRevenue),
    ));
});

test('each remedy gives the answer that it promises', () => {
  const offered = new Set();
  fc.assert(
    fc.property(anyBaseline, anyPlan, (start, plan) => {
      const { reaches, ...ways } = remediesFor(start, plan, judge(start, plan).affordability) ?? {};
      const apply = {
        noLoans: withoutLoans,
        noGrace: withoutGrace,
        bridging: withBridgingLoans,
        smaller: scaledTo,
        later: delayedBy,
        longer: lengthenedTo,
      };
      for (const [way, value] of Object.entries(ways).filter(([, each]) => each)) {
        expect(rankOf(start, apply[way](plan, value))).toBeLessThanOrEqual(AFFORDABILITIES.indexOf(reaches));
        offered.add(way);
      }
    }),
    RUNS,
  );
  expect([...offered]).toEqual(expect.arrayContaining(['smaller', 'later', 'longer']));
});

test('the answer never contradicts a chart beside it', async () => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(anyYears, anyPlan, async (years, plan) => {
      const { answer, charts } = await (await apiFor(years)).outlook.view(SCOPE, plan, []);
      const pointsOf = (id) => charts.find((chart) => chart.id === id).points.filter(({ projected }) => projected);
      const has = (id, ...grades) => pointsOf(id).some(({ cell }) => grades.includes(cell.grade?.id));
      const isBelowZero = (id) => pointsOf(id).some(({ cell }) => cell.result.value < 0);
      const isGrave = isBelowZero('figure.savings') || has('stability.DSSBR', 'C');
      const isStrained =
        isBelowZero('figure.currentBalance') ||
        has('stability.DSSBR', 'B') ||
        has('stability.BUKBV', 'C') ||
        has('monitoring.debtRule', 'fail');
      const isRangeShort = pointsOf('stability.BUKBV').some(({ rangeAt }) => rangeAt[0] < 1);
      const byCharts = [!isGrave && !isStrained && !isRangeShort, !isGrave, true].indexOf(true);
      // A chart shows that debt is over the limit, but not whether it falls as fast as it must.
      const isOfDuty = /would not cut its debt/.test(answer.sentence.en);
      if (isOfDuty) expect(pointsOf('monitoring.debtRule').some(({ rangeAt }) => rangeAt[1] > 60)).toBe(true);
      else expect(answer.affordability).toBe(AFFORDABILITIES[byCharts]);
      expect(charts[0].id).toBe(answer.measureId);
      seen.add(answer.affordability);
    }),
    { numRuns: 80 },
  );
  expect(seen.size).toBe(3);
}, 60_000);

test('a plan comes back from its file as it was', () => {
  const book = { year: 2020, loans: [{ name: 'ČOV', owed: 5, undrawn: 3, dueYear: 2030, drawYear: 2022 }] };
  fc.assert(
    fc.property(anyPlan, ({ investments, loans }) => {
      const plan = planOf(investments, loans, {
        book,
        draft: { year: 2021, totals: { borrowing: 0 } },
        assumptions: { margin: -0.1 },
      });
      expect(planFromJson(planToJson(plan))).toEqual(plan);
    }),
  );
});
