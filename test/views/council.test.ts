import { describe, expect, test } from 'vitest';
import { counselOn } from '@/analysis/findings/counsel';
import { NO_PLAN } from '@/analysis/outlook/plan';
import { figure, ratio } from '@/figures/formula';
import { text } from '@/i18n/text';
import { METHODS } from '@/methods/all-methods';
import { ABC, atMost } from '@/methods/grades';
import { Rulebook } from '@/methods/rulebook';
import { stability } from '@/methods/stability/stability';
import { chaptersOf } from '@/views/council/chapters';
import { councilReport } from '@/views/council/council-report';
import { noteOf } from '@/views/council/slide';
import { slidesOf } from '@/views/council/slides';
import { periodInWords } from '@/views/town/verdict-words';
import { chapterLines, inventedReport, overviewLines, slideLines } from '../support/council';
import { studyIn } from '../support/counsel';
import { apiOf, libraryOf } from '../support/library';
import { always, lastly, M, tableOf, townApi, yearsWith } from '../support/ordinary-town';
import { investment, planOf } from '../support/outlook';
import { plain, printed } from '../support/printed';
import { randomTowns } from '../support/random-towns';

const SCOPE = { ico: 1, settings: {} };
const reportOf = async (years, peers) => (await townApi(years, peers)).town.report(SCOPE);
const shownIn = ({ slides }) => slides.filter(({ optional }) => !optional);
const slideOf = ({ slides }, id) => slides.find((slide) => slide.id === id);

const failing = yearsWith(
  [0, 1, 2, 3, 4].map((at) => ({
    currentExpenditure: (8.6 + 0.6 * at) * M,
    capitalExpenditure: 0.2 * M,
    interest: 0.3 * M,
    longTermRepayments: 0.5 * M,
    debt: (10 - 0.5 * at) * M,
    cash: (2 - 0.4 * at) * M,
    currentAssets: (2.2 - 0.4 * at) * M,
    shortTermLiabilities: (1 + 0.3 * at) * M,
    liabilities: 11 * M,
    grossAssets: 40 * M,
  })),
);

test.each([
  ['healthy', () => inventedReport(2, { from: 2020 })],
  ['failing', () => reportOf(failing, [always({}), always({ cash: 3 * M })])],
  ['recovering', () => inventedReport(1, { from: 2017, to: 2023 })],
])('every sentence and slide of a %s town', async (name, make) => {
  const report = await make();
  const lines = [overviewLines(report.overview), slideLines(report.slides), chapterLines(report)];
  await expect(printed(lines)).toMatchFileSnapshot(`snapshots/${name}-town.txt`);
});

test('a deck of any town has at most ten slides, tells its story in order, and repeats nothing', async () => {
  const { towns, library } = await randomTowns(5001, 14);
  for (const { ico } of towns) {
    const report = await apiOf(library).town.report({ ico, settings: {} });
    const shown = shownIn(report);
    const sentences = shown.flatMap(({ headline, note }) => [headline.en, ...(note?.en.split('. ') ?? [])]);
    const charts = shown.flatMap(({ id, body }) => (id.startsWith('finding') ? body.chart.id : []));
    expect(shown.map(({ id }) => id).join(' ')).toMatch(
      /^title verdict( finding-\S+)*( grades)?( money)?( expenditure)?( peers| comparison)?( gaps-running)?( outlook)?( outlook-table)? advice sources$/,
    );
    expect(shown.length).toBeLessThanOrEqual(10);
    for (const each of [sentences, charts, report.slides.map(({ id }) => id)])
      expect(new Set(each).size).toBe(each.length);
  }
});

test('having no debt is said on one slide at most', async () => {
  const report = await reportOf(yearsWith([{ debt: M }, {}, {}, {}]));
  expect(
    shownIn(report).filter(({ headline, note }) =>
      /no (debt|loans)|none of the loans/.test(`${headline.en} ${note?.en}`),
    ),
  ).toHaveLength(1);
  expect(slideOf(await reportOf(always({})), 'finding-debt').optional).toBe(true);
});

test('a slide says that the debt rule is kept only of a town that keeps it', async () => {
  const headlinesWith = async (years) => {
    const report = await reportOf(years);
    return ['finding-debt', 'monitoring.debtRule'].map((id) => slideOf(report, id)?.headline.en.split(':')[0]);
  };
  expect(await headlinesWith(lastly({ debt: 5 * M }))).toEqual([
    'Debt is 5m\u00a0Kč',
    'Debt is within the legal limit',
  ]);
  expect(await headlinesWith(lastly({ debt: 6.1 * M }))).toEqual(['Debt is over the legal limit', undefined]);
  expect(await headlinesWith(yearsWith([{}, {}, {}, {}, { debt: undefined }]))).toEqual([
    undefined,
    'The legal debt rule',
  ]);
});

test('the debt rule’s slide takes no negative debt for a pass, and holds no year to a later law', async () => {
  const headlineWith = async (years) => slideOf(await reportOf(years), 'monitoring.debtRule').headline.en;
  const earlier = Object.entries(always({ debt: 5 * M })).map(([year, figures]) => [year - 5, figures]);
  expect([await headlineWith(lastly({ debt: -M })), await headlineWith(Object.fromEntries(earlier))]).toEqual([
    'The legal debt rule',
    'Debt is within the limit that the law set later',
  ]);
});

test('with two years of revenue, the debt rule’s card says where those alone keep the debt within the limit', async () => {
  const cardWith = async (debt) => {
    const { debtRule } = await (await townApi(yearsWith([{}, { debt }]))).town.overview(SCOPE);
    return [
      debtRule.cell.grade,
      debtRule.sentence.cs.includes('mez nepřekročil'),
      debtRule.sentence.en.includes('within the limit'),
    ];
  };
  expect(await cardWith(3 * M)).toEqual([undefined, true, true]);
  expect(await cardWith(3 * M + 0.01)).toEqual([undefined, false, false]);
  expect(await cardWith(undefined)).toEqual([undefined, false, false]);
});

test('the summary slide marks a grade that rests on only some indicators', async () => {
  const bodyWith = async (years) => slideOf(await reportOf(years), 'verdict').body;
  const whole = await bodyWith(always({ longTermLiabilities: 3 * M }));
  const partial = await bodyWith(always());
  expect([whole, partial].map(({ years }) => years.at(-1).isPartial)).toEqual([false, true]);
  expect([whole, partial].map(({ gradeName }) => gradeName.en.includes('only some'))).toEqual([false, true]);
});

test('the comparison counts the indicators on which the town is behind', async () => {
  const against = async (own) =>
    slideOf(await reportOf(always(own), Array(5).fill(always({ debt: M }))), 'peers').headline;
  expect(plain((await against({ debt: M })).en)).toMatch(/on none of 5 main/);
  expect(plain((await against({ debt: 2 * M })).cs)).toMatch(/obcí v 1 z 5/);
  expect(plain((await against({ cash: 5 * M })).cs)).toMatch(/obcí ve 2 z 5/);
  expect(plain((await against({ cash: M, debt: 2 * M, liabilities: 5 * M, currentExpenditure: 8 * M })).cs)).toMatch(
    /v 5 z 5/,
  );
});

test('of many peers, the ranking shows those around the town', async () => {
  const withCash = (millions) =>
    always({
      cash: millions * M,
      ...Object.fromEntries(
        ['debt', 'liabilities', 'currentAssets', 'shortTermLiabilities'].map((id) => [id, undefined]),
      ),
      capitalExpenditure: (20 - millions) * M,
    });
  const ranksFor = async (own) => {
    const report = await reportOf(
      withCash(own),
      Array.from({ length: 19 }, (_, at) => withCash(at + 1)),
    );
    return [slideOf(report, 'comparison').body.table, report.comparison.table].map(({ rows }) =>
      rows.map(({ cells }) => cells[0].result.value).join(),
    );
  };
  expect(await ranksFor(10.5)).toEqual(['7,8,9,10,11,12,13', '4,5,6,7,8,9,10,11,12,13,14,15']);
  expect(await ranksFor(0.5)).toEqual(['14,15,16,17,18,19,20', '9,10,11,12,13,14,15,16,17,18,19,20']);
});

test('a plan is named on its slide and in the report, with its remedy', async () => {
  const api = await townApi(always({}));
  await api.notes.savePlan('own', 1, 'p', planOf([investment(30 * M)], [], { id: 'p', name: 'School' }));
  const report = await api.town.report(SCOPE);
  const passage = chaptersOf(report).find(({ heading }) => heading.en.includes('afford')).passages[0];
  const { headline, note } = slideOf(report, 'outlook');
  for (const [title, words] of [
    [headline, note],
    [passage.heading, passage.paragraphs[0]],
  ])
    expect(`${title.en} | ${words.en}`).toMatch(
      /^School: No, the town cannot afford it this way \| In 2021 .* It would be affordable at/,
    );
});

test('a town with next to no data gets a short deck that says so', async () => {
  const report = await reportOf({ 2020: { taxRevenue: M } });
  expect(report.slides.map(({ id }) => id)).toEqual(['title', 'verdict', 'advice', 'sources']);
  expect(slideOf(report, 'verdict')).toMatchObject({
    headline: { en: 'Too little is known for a conclusion' },
    body: { figures: [], years: [] },
  });
  expect(chaptersOf(report).map(({ heading }) => heading.en.split(':')[0])).toEqual([
    'What we recommend',
    'Annex',
    'Annex',
  ]);
});

test('a note keeps whole sentences, as many as fit in both languages', () => {
  const sentences = [text('aaaa', 'a'), text('b', 'bb'), text('c', 'cccc')];
  expect([3, 6, 8, 9].map((longest) => noteOf(sentences, longest).en)).toEqual(['a', 'a bb', 'a bb', 'a bb cccc']);
  expect(noteOf([])).toBeUndefined();
});

test('a new indicator reaches the grades slide with no further code', async () => {
  const added = {
    id: 'interestShare',
    name: text('Úroky', 'Interest'),
    meaning: text('', ''),
    unit: 'percent',
    formula: ratio(figure.interest, figure.totalRevenue),
    scale: ABC,
    limits: { best: atMost(0.01) },
  };
  const measures = (context) => {
    const { groups, verdicts } = stability.measures(context);
    return {
      groups: groups.with(1, { ...groups[1], indicators: [...groups[1].indicators, added] }),
      verdicts: verdicts.map((verdict) => ({ ...verdict, inputs: [...verdict.inputs, added.id] })),
    };
  };
  const rulebook = new Rulebook(undefined, METHODS.with(0, { ...stability, measures }));
  const study = studyIn(await libraryOf({ table: tableOf([always({})]) }), 1, {}, rulebook);
  const rowsOf = async () => [];
  const report = await councilReport(study, {
    counsel: await counselOn(study, rowsOf),
    rowsOf,
    plan: NO_PLAN,
    dataSource: text('', ''),
  });
  const { headline, body } = slideOf({ slides: slidesOf(report) }, 'grades');
  expect([headline.en, body.table.rows[7].label.en]).toEqual(['The grades of all 11 stability indicators', 'Interest']);
});

test('the shares beside a period’s grade are said to be of indicators', () => {
  const { cs, en } = periodInWords({ grade: ABC[0], shares: [0.8, 0, 0.2] }, '2010–2017');
  expect([cs, en].map(plain)).toEqual([
    'Za období 2010–2017: známka A (A u 80 % ukazatelů, C u 20 %)',
    'Over 2010–2017: grade A (A on 80% of the indicators, C on 20%)',
  ]);
});

describe('a verdict from limits of 2002', () => {
  const isDated = (name) => /rating \(|worthiness/.test(name) && !/Six/.test(name);

  test('carries that in its name, in every table', async () => {
    const report = await inventedReport();
    const names = [
      ...report.overview.others.map(({ name }) => name),
      ...report.sheets.flatMap(({ table }) =>
        table.rows.filter(({ measure }) => /\.(verdict|shortTerm|longTerm)$/.test(measure)).map(({ label }) => label),
      ),
      ...slideOf(report, 'methods').body.items.map(({ label }) => label),
    ].map(({ en }) => en);
    const dated = names.filter((name) => /-term rating|Creditworthiness/.test(name));
    expect(dated.length).toBeGreaterThan(6);
    expect(dated.filter((name) => !name.endsWith('(2002 limits)'))).toEqual([]);
    expect(names.filter((name) => name.includes('2002') && !isDated(name))).toEqual([]);
    expect(slideOf(report, 'methods').note.en).toMatch(/2002 do not fit today’s prices/);
  });

  test('says so when they are indexed', async () => {
    const { overview } = await inventedReport(1, { settings: { limits: 'indexed' } });
    const { name, cell } = overview.others.find(({ id }) => id === 'rating.shortTerm');
    expect([name.en, cell.note.en]).toEqual([
      'Short-term rating (indexed 2002 limits)',
      expect.stringContaining('only indexed'),
    ]);
  });
});

test.each([
  ['2023_12_Data_CSUIS_ROZV.zip', /^Data: Ministerstvo financí ČR \(MONITOR\) and a summary table;/],
  ['ROZVAHA_2023.txt', /^Data: the town’s statements and a summary table;/],
  ['FINM 2023.txt', /^Data: the town’s statements and a summary table;/],
])('a statement named %s is credited to its maker', async (name, credit) => {
  const statement = 'IČO 1, období 12/2020\nPoložka;Skutečnost\n1211;9000000\n2132;500000\n3111;0\n4112;500000';
  const library = await libraryOf({ [name]: statement, table: tableOf([{ 2019: { population: 500 } }]) });
  expect((await apiOf(library).town.townHeader(SCOPE)).dataSource.en).toMatch(credit);
});
