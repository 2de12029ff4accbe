import { describe, expect, test } from 'vitest';
import { counselOn } from '@/analysis/findings/counsel';
import { chartFor } from '@/views/findings/counsel-view';
import { Reporter } from '@/views/report/report-rows';
import { ALL_CLAIMS, faultsOf } from '../support/claims/checker';
import { factsOf, span } from '../support/claims/facts';
import { SOURCES } from '../support/claims/truths';
import { gradeIn, remarksOf, studyIn } from '../support/counsel';
import { plain, printed } from '../support/printed';
import { randomTowns } from '../support/random-towns';

/** Towns in one library, each the others' peers. */
const BATCH = 25;
/** These are held against a snapshot too. */
const RECORDED = 12;
/** A mutation run repeats the tests thousands of times, and takes only the recorded ones. */
const IS_MUTATED = Boolean(process.env.STRYKER_MUTATOR_WORKER);
const BATCHES = IS_MUTATED ? RECORDED : 50;

/** The grade, the outlook and the peers are no part of what is tested, and are worked out once. */
async function batchNumber(number) {
  const { towns, library } = await randomTowns(1 + number * BATCH, BATCH);
  const rows = new Map();
  const rowsOf = (entry) => rows.get(entry) ?? rows.set(entry, library.rowsOf(entry)).get(entry);
  const cases = [];
  for (const { ico, years } of towns) {
    const study = studyIn(library, ico);
    const query = { ids: ['outlook.answer'], to: study.latest };
    const [answer] = await new Reporter(library.ledger(), [study.input.town], study.rulebook, query).outlookRowsOf(
      0,
      rowsOf,
    );
    const peers = towns.filter((other) => other.ico !== ico).map((other) => other.years);
    cases.push({ ico, years, study, peers, answer });
  }
  return { cases, rowsOf };
}
const batches = new Map();
const batchOf = (number) => batches.get(number) ?? batches.set(number, batchNumber(number)).get(number);

/** What each remark's chart must show in the remark's last year. */
const CHARTED = {
  'finding.operating': (t, { en }) => t(en.includes('leaves at least') ? 'least' : 'best'),
  'finding.debt': (t) => (t('rule') > 0.6 ? t('rule') : t('debt') || t('loansAndBonds')),
  'finding.wider-debt': (t) => t('wideRule'),
  'finding.repayments': (t) => t('operating') - t('repaid'),
  'finding.liabilities': (t, { en }) =>
    en.includes('other than loans')
      ? t('liabilities') - t('debt')
      : t(en.includes('at cost') ? 'grossShare' : 'netShare'),
  'finding.liquidity': (t) => t('cash') - t('shortTermLiabilities'),
  'finding.savings': (t) => t('months'),
  'finding.advances': (t) => t('advances'),
  'finding.idle': (t) => t('savings'),
  'finding.dependence': (t, { en }) => t(Object.entries(SOURCES).find(([name]) => en.includes(name))[1][1]),
  'finding.independence': (t) => t('ownShare'),
  'finding.renewal': (t) => t('renewal'),
  'finding.investment': (t) => t('perHead'),
  'finding.budgets': (t, { en }) =>
    en.includes('invest')
      ? t('capitalExpenditure') / t('approved capitalExpenditure')
      : t('operating') - t('approved operating'),
  'finding.balance': (t) => t('balance'),
  'finding.investment-': (t) => t('capitalExpenditure'),
  'finding.grant-': (t) => t('capitalTransfers'),
  'finding.loan-': (t, { en }) => t(en.includes('short-term') ? 'shortTermBorrowing' : 'longTermBorrowing'),
  'advice.debt': (t) => t('debt'),
  'advice.surplus': (t) => t(Number.isNaN(t('operating')) ? 'most' : 'operating'),
  'advice.liabilities': (t) => t('liabilities') - t('debt'),
  'finding.new-debt': (t) => t('debt'),
  'finding.past-losses': (t, { en }) => t(en.includes('at least') ? 'most' : 'operating'),
  'advice.reserve': (t) => t('savings'),
  'advice.renewal': (t) => t('capitalExpenditure'),
  'advice.invest': (t) => t('savings') - t('liabilities'),
};
Object.assign(CHARTED, {
  'advice.bills': CHARTED['finding.liquidity'],
  'advice.dependence': CHARTED['finding.dependence'],
  'advice.budget': CHARTED['finding.budgets'],
});

async function chartFaults(study, counsel, remarks, years, rowsOf) {
  const faults = [];
  for (const remark of remarks.filter(({ hasChart }) => hasChart)) {
    const [, family, ownYear] = /^(.*?)(\d*)$/.exec(remark.id);
    const year = Number(ownYear) || counsel.headline.year - Number(family === 'finding.past-losses');
    const { points } = await chartFor(study, counsel, remark.id, rowsOf);
    const shown = points.find((point) => point.year === year).cell.result.value;
    if (family === 'finding.investment' && points.at(-1).peersAt.median === undefined)
      faults.push('the median is off the chart');
    const truth = CHARTED[family](factsOf(years, year), remark);
    if (!(Math.abs(shown - truth) < 1e-6 * Math.max(1, Math.abs(truth))))
      faults.push(`${remark.id} charts ${shown}, not ${truth}`);
  }
  return faults;
}

async function pagesOf(number, used) {
  const { cases, rowsOf } = await batchOf(number);
  const pages = [];
  for (const { ico, years, study, peers, answer } of cases) {
    const counsel = await counselOn(study, rowsOf);
    const { year } = counsel.headline;
    const remarks = remarksOf(study, counsel);
    const hasOutlook = answer.grade && answer.period === String(year);
    const outlook = hasOutlook && { outlook: answer.grade, outlookNote: plain(answer.note) };
    const beside = { peers, grade: gradeIn(study, year), ...outlook };
    const faults = [
      ...faultsOf(years, year, remarks, beside, used),
      ...(await chartFaults(study, counsel, remarks, years, rowsOf)),
    ];
    const outline = remarks
      .filter(({ id }) => id !== 'card.debtRule')
      .map(({ id, kind, sentences }) => `${id.replace('finding.', '')}:${kind[0]}${sentences.length}`);
    pages.push({
      faults: faults.map((fault) => `${ico} ${year}: ${fault}`),
      outline: `${ico} ${year} ${outline.join(' ')}`,
    });
  }
  return pages;
}

describe('over random towns', () => {
  const used = new Set();

  test.each(span(0, BATCHES - 1))(
    'batch %i says nothing false, nothing contradictory, and charts what it says',
    async (number) => {
      const pages = await pagesOf(number, used);
      expect(pages.flatMap(({ faults }) => faults)).toEqual([]);
      // What is said, how grave, in what order and in how many sentences: a changed threshold or ranking shows here.
      if (number < RECORDED)
        await expect(printed(pages.map(({ outline }) => outline))).toMatchFileSnapshot(
          `snapshots/random-towns/${number}.txt`,
        );
    },
  );

  test.skipIf(IS_MUTATED)('every kind of sentence was met', () => {
    expect(ALL_CLAIMS.filter((claim) => !used.has(claim))).toEqual([]);
  });
});

describe('the checker itself finds', () => {
  const years = {
    2019: { taxRevenue: 10e6, nonTaxRevenue: 0, currentTransfers: 0, currentExpenditure: 11e6, debt: 0 },
  };
  const HEADLINE = {
    id: 'finding.headline',
    kind: 'watch',
    cs: 'Pozor: provoz obce je ve ztrátě.',
    en: 'Take care: the town runs at a loss.',
  };
  const faultsWith = (cs, en, headline = HEADLINE) =>
    faultsOf(years, 2019, [headline, { id: 'finding.x', kind: 'watch', cs, en }], {}).join();
  const czech = (amount) => `Běžné příjmy nestačily na provoz: chybělo ${amount} mil.\u00a0Kč.`;
  const english = (amount) => `Current revenue did not cover running costs: it fell ${amount}m Kč short.`;

  test('nothing in the truth', () => expect(faultsWith(czech(1), english(1))).toBe(''));
  test('a wrong amount', () => expect(faultsWith(czech('1,1'), english(1.1))).toMatch(/^false/));
  test('Czech that differs', () => expect(faultsWith(czech(2), english(1))).toMatch(/^the Czech/));
  test('a sentence that it does not know', () => expect(faultsWith('Hurá.', 'Hooray.')).toMatch(/^no rule/));
  test('a headline that reassures', () => {
    const sound = { ...HEADLINE, kind: 'strength', cs: 'Obec hospodaří zdravě.', en: 'The town’s finances are sound.' };
    expect(faultsWith(czech(1), english(1), sound)).toMatch(/^false.*contradiction.*does not warn/);
  });
});
