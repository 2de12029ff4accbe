// Towns that between them bring every kind of slide, chapter and sheet, and all the Office files of one.
import { withBridgingLoans } from '@/analysis/outlook/funding';
import { deckOf } from '@/exports/pptx/deck';
import { reportFileOf } from '@/exports/word/report';
import { wordFileOf } from '@/exports/word/statutory';
import { statutoryWorkbookOf, workbookOf } from '@/exports/workbook';
import { SAMPLES } from '@/samples/catalogue';
import { budgetLibrary, thrice, VILLAGE } from '../budgets';
import { inventedApi } from '../council';
import { apiOf, emptyLibrary } from '../library';
import { always, M, townApi } from '../ordinary-town';
import { investment, loan, planOf, YEAR } from '../outlook';
import { rulesOf } from '../own-rules';
import { randomTowns } from '../random-towns';
import { bytesOf } from './defects';

/** Markup, a formula, patterns of `replace`, Excel's own escape, line breaks, and what XML cannot hold. */
export const HOSTILE = `='<b>&"$&$1]]>_x0041_ [a/b]\u0007\uffff\ud83d\tx\n🏠🏠🏠🏠 ${'Dlouhá '.repeat(6)}`;

const INVENTED = 99_000_001;

const planNamed = (name, year) =>
  withBridgingLoans(
    planOf(
      [
        investment(20 * M, { name, firstYear: year, years: 2, grantShare: 0.6, grantLate: true }),
        investment(2 * M, { name: 'Škola', firstYear: year + 1 }),
      ],
      [loan(5 * M, { year })],
    ),
  );

async function townOf(api, ico, plan = planOf()) {
  const scope = { ico, settings: {} };
  const report = await api.town.report(scope);
  const budgetYear = Number(report.span.slice(-4)) + 1;
  return { report, outlook: report.outlook && (await api.outlook.statutory(scope, plan, { budgetYear, years: 3 })) };
}

async function plannerNamed(name) {
  const library = await emptyLibrary();
  const api = apiOf(library);
  const plan = { ...planNamed(name, 2027), id: 'plan', name };
  await api.files.loadSample('invented');
  await library.setNote('typed', 'invented', [INVENTED], { name, years: {} });
  await library.setNote('typed', 'invented', [INVENTED + 1], { name, years: {} });
  await api.rules.save('invented', undefined, { ...rulesOf('stability.BUKBV ≥ 12', 'stability.RS ≥ 0'), name });
  await api.notes.savePlan('invented', INVENTED, plan.id, plan);
  return townOf(api, INVENTED, plan);
}

async function sampleTown({ id, opensOn }) {
  const api = apiOf(await emptyLibrary());
  await api.files.loadSample(id);
  return townOf(api, opensOn.ico);
}

const ofYears = async (years) => townOf(await townApi(years), 1);
const scaled = (factor) => Object.fromEntries(Object.entries(YEAR).map(([id, value]) => [id, value * factor]));

export const TOWNS = {
  'with peers': async () => townOf(await inventedApi(), INVENTED),
  'with own rules and a plan': () => plannerNamed('Lhota'),
  'with hostile names': () => plannerNamed(HOSTILE),
  'with gaps': () => ofYears({ 2015: YEAR, 2017: { taxRevenue: M }, 2019: { ...YEAR, cash: undefined }, 2020: YEAR }),
  'with one figure': () => ofYears({ 2020: { taxRevenue: M } }),
  'with nothing but zeros': () => ofYears(always(scaled(0))),
  'larger than any': () => ofYears(always({ ...scaled(20_000), population: 1_400_000 })),
  'with one year’s budget': async () => townOf(apiOf(await budgetLibrary([{ 2024: VILLAGE }])), 1),
  'with one kind of revenue': async () =>
    townOf(apiOf(await budgetLibrary([thrice({ '0 1211': M, '6171 5011': M })])), 1),
  ...Object.fromEntries(
    [7001, 7002, 7003, 7004].map((ico) => [
      `drawn at random as ${ico}`,
      async () => townOf(apiOf((await randomTowns(7001, 8)).library), ico),
    ]),
  ),
  ...Object.fromEntries(
    SAMPLES.filter(({ invented }) => !invented).map((sample) => [
      `of the sample ${sample.id}`,
      () => sampleTown(sample),
    ]),
  ),
};

/** As bytes, by file name. */
export async function workbooksOf({ report, outlook }, language) {
  return {
    'report.xlsx': await bytesOf(workbookOf(report, language)),
    ...(outlook && { 'outlook.xlsx': await bytesOf(statutoryWorkbookOf(outlook, language)) }),
  };
}

export async function filesOf(town, language) {
  const { report, outlook } = town;
  return {
    'slides.pptx': await bytesOf(deckOf(report.slides, report.town.name, language)),
    'report.docx': await bytesOf(reportFileOf(report, language)),
    ...(outlook && { 'outlook.docx': await bytesOf(wordFileOf(outlook, language)) }),
    ...(await workbooksOf(town, language)),
  };
}
