import { read } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { workbookOf } from '@/exports/workbook';
import { chaptersOf } from '@/views/council/chapters';
import { inFull } from '@/views/findings/words';
import { always, lastly, M, townApi } from '../support/ordinary-town';
import { rulesOf, withRules } from '../support/own-rules';
import { plain } from '../support/printed';

const SCOPE = { ico: 1, settings: {} };
const apiWith = async (years, ...rules) => withRules(await townApi(years), ...rules);
const both = (words) => [words.cs, words.en].map(plain);

async function verdictOf(years, ...rules) {
  const { verdicts } = await (await apiWith(years, ...rules)).town.method(SCOPE, 'rules');
  return [verdicts[0].cell.grade?.id, verdicts[0].cell.result.value];
}

// The ordinary town has savings for ten months, and a margin of 28 %.
describe('the verdict', () => {
  test('does not let a town with no surplus escape a limit on a share of it', async () => {
    const atLoss = (interest) => lastly({ currentExpenditure: 99 * M, interest });
    const gradeOf = async (interest) => (await verdictOf(atLoss(interest), 'extended.PUSBR ≤ 0.08'))[0];
    expect([await gradeOf(300_000), await gradeOf(0)]).toEqual(['fail', 'pass']);
  });

  test.each([
    ['≥', 'fail pass pass'],
    ['>', 'fail fail pass'],
    ['≤', 'pass pass fail'],
    ['<', 'pass fail fail'],
  ])('with %s, a haléř either side of the limit gives %s', async (relation, grades) => {
    const verdicts = [];
    for (const step of [-0.01, 0, 0.01])
      verdicts.push(await verdictOf(lastly({ debt: 1.52 * M + step }), `stability.DSC ${relation} 0.152`));
    expect(verdicts.map(([grade]) => grade).join(' ')).toBe(grades);
  });

  test('counts the rules broken, and is never “kept” with one unknown', async () => {
    const kept = 'stability.BUKBV ≥ 6';
    const broken = 'extended.SBR ≥ 0.3';
    const unknown = 'aggregate.renewal ≥ 1';
    expect(await verdictOf(always({}), kept, 'figure.savings ≥ 6000000')).toEqual(['pass', 0]);
    expect(await verdictOf(always({}), kept, broken, unknown, 'stability.BUKBV ≤ 9')).toEqual(['fail', 2]);
    expect(await verdictOf(always({}), kept, unknown)).toEqual([undefined, undefined]);
    expect(await verdictOf(always({}), kept, 'later.indicator ≥ 1')).toEqual([undefined, undefined]);
  });

  test('takes an unbounded value by its sign, and a value that a table gives', async () => {
    expect(await verdictOf(lastly({ debt: M, currentExpenditure: 11 * M }), 'stability.CDSBR ≤ 36')).toEqual([
      'fail',
      1,
    ]);
    expect(await verdictOf({ 2020: { 'scoring.U1': 0.2 } }, 'scoring.U1 ≥ 0.1')).toEqual(['pass', 0]);
  });

  test('does not move with a method’s setting, nor move the method', async () => {
    const api = await apiWith(lastly({ debt: M }), 'stability.DSC ≤ 0.05');
    const cellOf = async (id, settings) => (await api.town.explanation({ ico: 1, settings }, id, 2020)).cell;
    expect((await cellOf('rules.stability-DSC', { dsc: 'liabilities' })).result.value).toBe(0.1);
    expect((await cellOf('stability.DSC', {})).grade.id).toBe('A');
  });
});

describe('the Overview', () => {
  const saidWith = async (...rules) => {
    const { counsel, ownRules } = await (
      await apiWith(always({ cash: 9 * M, currentAssets: 9 * M }), ...rules)
    ).town.overview(SCOPE);
    const remarks = Object.fromEntries(
      [counsel.headline, ...counsel.findings, ...counsel.advice].map((each) => [each.id, both(inFull(each))]),
    );
    return { ...remarks, rules: both(ownRules[0].headline), notes: ownRules[0].notes.map(both) };
  };

  test('says which rule is broken, and neither reassures nor frees money', async () => {
    const said = await saidWith('stability.BUKBV ≥ 6', 'extended.SBR ≥ 0.3');
    expect(said['finding.own-rules']).toEqual([
      'Vlastní pravidla „Ours“: v roce 2020 obec nesplnila 1 ze 2. Nesplněno: provozní saldo vůči běžným příjmům ≥ 30 % (je 28,0 %).',
      'Own rules “Ours”: in 2020 the town breaks 1 of 2. Not met: operating balance against current revenue ≥ 30% (it is 28.0%).',
    ]);
    expect(said['finding.headline'][1]).toMatch(/^The basics are sound, but the town does not keep its own rules/);
    expect([said['advice.invest'], said['advice.none'][1]]).toEqual([
      undefined,
      expect.not.stringContaining('Nothing needs'),
    ]);
  });

  test('says that they are kept, and that its advice leaves them aside', async () => {
    const said = await saidWith('stability.BUKBV ≥ 12');
    expect(said.rules).toEqual([
      'Vlastní pravidla „Ours“: v roce 2020 jsou dodržena',
      'Own rules “Ours”: in 2020 the town keeps them',
    ]);
    expect([said['finding.own-rules'], said['advice.invest'][1]]).toEqual([
      undefined,
      expect.stringMatching(/leaves the town’s own rules aside.$/),
    ]);
  });

  test('says that it cannot tell', async () => {
    const { rules, notes } = await saidWith('stability.BUKBV ≥ 6', 'aggregate.renewal ≥ 1');
    expect([rules[1], notes[0][1]]).toEqual([
      expect.stringMatching(/we cannot tell whether/),
      'Cannot be checked: renewal of assets ≥ 1.',
    ]);
  });

  test('does not round a value onto the limit that it breaks', async () => {
    expect((await saidWith('extended.SBR ≥ 0.28001'))['finding.own-rules'][1]).toMatch(/≥ 28.001% \(it is 28%\)/);
  });

  test.each([
    ['≥ 0.2800001', '(je těsně pod 28 %)', '(it is just under 28%)'],
    ['≤ 0.2799999', '(je těsně nad 28 %)', '(it is just over 28%)'],
    ['> 0.28', '(je 28 %)', '(it is 28%)'],
  ])('says on which side of %s a value lies that no digits tell from it', async (limit, ...words) => {
    const said = (await saidWith(`extended.SBR ${limit}`))['finding.own-rules'];
    expect(said).toEqual(words.map((each) => expect.stringContaining(each)));
  });
});

test('they get a chart, a slide, a chapter, a sheet and a ranking', async () => {
  const api = await withRules(await townApi(always({}), [always({ cash: M })]), 'stability.BUKBV ≥ 6');
  const [chart] = (await api.town.method(SCOPE, 'rules')).groups[0].charts;
  const report = await api.town.report(SCOPE);
  const ranked = await api.compare.rankingRows(
    { space: 'own', year: 2020, settings: {}, view: 'rules', filter: {} },
    0,
    9,
  );
  expect(chart.bands.map(({ tone, low, high }) => [tone, tone === 'good' ? low : high])).toEqual([
    ['poor', 6],
    ['good', 6],
  ]);
  expect(report.slides.find(({ id }) => id === 'rules')).toMatchObject({
    optional: false,
    headline: { en: expect.stringMatching(/keeps them/) },
  });
  expect(chaptersOf(report).map(({ heading }) => heading.en)).toContain('The town’s own rules');
  expect(read(await workbookOf(report, 'en').arrayBuffer()).SheetNames).toContain('Ours');
  expect(ranked.map(({ cells }) => cells[0].grade.id)).toEqual(['pass', 'fail']);
});

test.each(['Summary', 'history', "'a/b:c?'", '=1+1 {name}'])(
  'the name %s stays text and breaks no workbook',
  async (name) => {
    const api = await townApi(always({}));
    await api.rules.save('own', undefined, { ...rulesOf('stability.BUKBV ≥ 6'), name });
    const report = await api.town.report(SCOPE);
    const { SheetNames } = read(await workbookOf(report, 'en').arrayBuffer());
    expect(report.overview.ownRules[0].headline.en).toContain(`“${name}”`);
    expect(new Set(SheetNames.map((each) => each.toLowerCase())).size).toBe(SheetNames.length);
  },
);

test('an edit shows at once, and a set keeps its id when another is deleted', async () => {
  const api = await withRules(await apiWith(always({}), 'stability.BUKBV ≥ 6'), 'stability.BUKBV ≥ 7');
  const verdicts = async () =>
    (await api.town.overview(SCOPE)).others
      .filter(({ isOwn }) => isOwn)
      .map(({ id, cell }) => `${id} ${cell.grade.id}`);
  expect(await verdicts()).toEqual(['rules.verdict pass', 'rules2.verdict pass']);
  await api.rules.save('own', 'rules2', rulesOf('stability.BUKBV ≥ 11'));
  await api.rules.remove('own', 'rules');
  expect(await verdicts()).toEqual(['rules2.verdict fail']);
});
