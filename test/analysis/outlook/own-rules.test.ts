import { describe, expect, test } from 'vitest';
import { apiFor, inEnglish, investment, planOf, SCOPE, steady } from '../../support/outlook';
import { withRules } from '../../support/own-rules';
import { plain } from '../../support/printed';

const M = 1e6;
const viewOf = async (plan, ...rules) =>
  (await withRules(await apiFor(steady()), ...rules)).outlook.view(SCOPE, plan, []);
const answerOf = ([{ grade, sentence }]) => `${grade?.id}: ${inEnglish(sentence)} | ${plain(sentence.cs)}`;
const saidOf = async (...args) => answerOf((await viewOf(...args)).ownRules);

// The town has 10 million, which is seven months of its running costs.
describe('the outlook’s answer', () => {
  const school = planOf([investment(6 * M)]);

  test('names the rule that a plan would break, with the year, and stays affordable', async () => {
    const view = await viewOf(school, 'figure.savings ≥ 9000000');
    expect([view.answer.affordability, answerOf(view.ownRules)]).toEqual([
      'affordable',
      expect.stringMatching(
        /^fail: Own rules “Ours” would be broken: savings ≥ 9,000,000 Kč \([\d.]+m Kč in 2021\)\. \| .* by obec porušila/,
      ),
    ]);
    expect(inEnglish(view.terms.room, view.terms.safeLoan).match(/own rules aside/g)).toHaveLength(2);
  });

  test('says so on the slide that says yes', async () => {
    const api = await withRules(await apiFor(steady()), 'figure.savings ≥ 9000000');
    await api.notes.savePlan('own', 1, 'p', { ...school, id: 'p' });
    const { headline } = (await api.town.report(SCOPE)).slides.find(({ id }) => id === 'outlook');
    expect(headline.en).toBe('Yes, the town can afford it; it would break its own rules, though');
  });

  test('does not blame the plan for what would be broken anyway', async () => {
    expect(await saidOf(school, 'extended.SBR ≥ 0.5')).toMatch(/in 2021; broken without the plan too\).*i bez záměru/);
  });

  test('blames the plan for bringing a breach forward', async () => {
    const plan = planOf([investment(4 * M)], [], { assumptions: { expenditureGrowth: 0.07 } });
    const yearAlone = /^fail: .*? in (\d{4})\)/.exec(
      await saidOf({ ...plan, investments: [] }, 'stability.BUKBV ≥ 6'),
    )[1];
    expect(await saidOf(plan, 'stability.BUKBV ≥ 6')).toMatch(
      new RegExp(`in 2021; without the plan not until ${yearAlone}\\).*bez záměru až v roce ${yearAlone}`),
    );
  });

  test('owns up to a breach that comes of its assumption about savings', async () => {
    const capped = (savingsCap) => planOf([], [], { assumptions: { savingsCap } });
    const rule = 'figure.savings ≥ 9000000';
    expect(await saidOf(capped(3), rule)).toMatch(/^fail: .*only because we assume that spare savings are invested/);
    expect(await saidOf(capped(9999), rule)).toMatch(/^pass/);
    expect(await saidOf(school, rule)).not.toMatch(/only because/);
  });

  test('does not call kept what it only holds still', async () => {
    const town = steady({ shortTermLiabilities: M, currentAssets: 12 * M });
    const said = async (rule) =>
      answerOf((await (await withRules(await apiFor(town), rule)).outlook.view(SCOPE, school, [])).ownRules);
    expect(await said('monitoring.shortTermLiabilities ≤ 2000000')).toBe(
      'undefined: Own rules “Ours” cannot be checked here. | Vlastní pravidla „Ours“ zde ověřit nelze.',
    );
    expect(await said('monitoring.liquidity ≥ 2')).toMatch(
      /^pass: .*Short-term liabilities are held at their last amount, which bears on: .*liquidity/,
    );
  });

  test('says that they are kept, and where the cautious path would break one', async () => {
    expect(await saidOf(planOf(), 'figure.debt ≤ 0')).toBe(
      'pass: Own rules “Ours” would be kept on the middle path. | Vlastní pravidla „Ours“ by obec při středním vývoji dodržela.',
    );
    expect(await saidOf(planOf(), 'extended.SBR ≥ 0.2')).toMatch(
      /^pass: .* Only on the cautious path it would break: operating balance/,
    );
  });

  test('does not call kept what it cannot project', async () => {
    expect(await saidOf(planOf(), 'aggregate.renewal ≥ 1')).toMatch(
      /^undefined: Own rules “Ours” cannot be checked here/,
    );
    expect(await saidOf(planOf(), 'figure.debt ≤ 0', 'aggregate.renewal ≥ 1')).toMatch(
      /^undefined: .*those that can be checked would be kept.*Cannot be checked: renewal/,
    );
  });

  test('counts a grant and what it pays for, as the statement will', async () => {
    const subsidised = planOf([investment(20 * M, { grantShare: 0.9 })]);
    expect(await saidOf(subsidised, 'extended.KVBP ≤ 1.2', 'extended.TRKV ≤ 0.5')).toMatch(
      /^fail: .*all spending against current revenue.*; investment paid by grants/,
    );
  });
});

describe('the test of a draft budget', () => {
  const totals = { currentRevenue: 22 * M, currentExpenditure: 18.7 * M, capitalIncome: 0, capitalExpenditure: 3 * M };
  const gradeOf = async (...rules) =>
    (await viewOf(planOf([], [], { draft: { year: 2021, totals } }), ...rules)).draft.grade;

  test('holds the draft’s own totals against the rules', async () => {
    const { ownRules, table } = await gradeOf('extended.SBR ≥ 0.2');
    expect(answerOf(ownRules)).toMatch(/^fail: .* are broken by the draft: .*\(it comes to 15.0%\).*v návrhu porušena/);
    expect(table.rows.at(-1).cells.map(({ grade }) => grade.id)).toEqual(['fail', 'pass']);
    expect(answerOf((await gradeOf('extended.SBR ≥ 0.15')).ownRules)).toMatch(
      /^pass: .* are kept by the draft.*v návrhu dodržena/,
    );
  });

  test('does not take totals for a split of revenue', async () => {
    expect(answerOf((await gradeOf('extended.SBR ≥ 0.1', 'stability.VPCP ≥ 0.99')).ownRules)).toMatch(
      /^undefined: .*keeps those that can be checked. Cannot be checked: share of own revenue/,
    );
  });
});
