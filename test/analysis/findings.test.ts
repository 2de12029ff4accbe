import { describe, expect, test } from 'vitest';
import { formatInWords } from '@/i18n/format';
import { outOf } from '@/i18n/text';
import { apiOf, emptyLibrary } from '../support/library';
import { always, lastly, M, saidOf, series, yearsWith, townApi } from '../support/ordinary-town';
import { plain } from '../support/printed';

const UNSPLIT = { transfers: 0.5 * M, currentTransfers: undefined, capitalTransfers: undefined };
const costs = (millions, more) => ({ currentExpenditure: millions * M, ...more });
const owing = (millions, more) => ({ debt: millions * M, liabilities: (millions + 1) * M, ...more });

/** Each case is a town, the id of a finding, and how that begins; nothing where it must not be said. */
function cases(name, rows) {
  test.each(rows)(`${name}: %s`, async (_, years, id, start) => {
    expect((await saidOf(years))[id]?.slice(0, start?.length)).toBe(start);
  });
}

cases('operations', [
  ['a loss', lastly(costs(11)), 'operating', 'risk: Current revenue did not cover running costs: it fell 1m Kč short.'],
  ['a loss of 2% of revenue', lastly(costs(10.2)), 'operating', 'risk'],
  ['a slight loss, once', lastly(costs(10.19)), 'operating', 'watch: Current revenue did not'],
  ['a slight loss, twice', yearsWith([costs(10.1), {}, costs(10.1)]), 'operating', 'risk'],
  ['a slight loss that savings just cover', lastly(costs(10.1, { cash: 1e5 })), 'operating', 'watch'],
  ['a slight loss with no savings', lastly(costs(10.1, { cash: 9e4 })), 'operating', 'risk'],
  ['exactly nothing left', always(costs(10)), 'operating', 'watch: Running the town leaves little over: 0 Kč'],
  ['a tenth left', always(costs(9)), 'operating', 'strength: Running the town leaves 1m Kč for'],
  [
    'just under a tenth',
    always(costs(9.001)),
    'operating',
    'watch: Running the town leaves little over: 999 thousand Kč a year. The surplus is 9.99%',
  ],
  [
    'two falls that make 15%',
    series('currentExpenditure', [8, 8, 8.1, 8.3]),
    'operating',
    'watch: The operating surplus has fallen by 15% since 2018',
  ],
  ['two falls that make less', series('currentExpenditure', [8, 8, 8.1, 8.29]), 'operating', 'strength'],
  [
    'falls that leave a quarter',
    series('currentExpenditure', [6, 6, 7, 7.5]),
    'operating',
    'context: The operating surplus has fallen',
  ],
  [
    'one fall of a third',
    series('currentExpenditure', [7, 7, 7, 8.01]),
    'operating',
    'context: The operating surplus has fallen by 34% since 2019',
  ],
  ['one smaller fall', series('currentExpenditure', [7, 7, 7, 7.9]), 'operating', 'strength: Running'],
  ['one rise', series('currentExpenditure', [9, 9, 9, 7]), 'operating', 'strength: Running'],
  [
    'two rises',
    series('currentExpenditure', [9, 9, 8, 7]),
    'operating',
    'strength: The operating balance has improved by 2m Kč since 2018, to 3m Kč.',
  ],
  [
    'a good year after two losses',
    series('currentExpenditure', [11, 12, 7]),
    'past-losses',
    'watch: In 2018–2019 the town ran at a loss, of 3m Kč in all.',
  ],
  [
    'the same, with grants unsplit',
    series('currentExpenditure', [11, 12, 7], UNSPLIT),
    'past-losses',
    'watch: In 2018–2019 the town ran at a loss, of at least 3m',
  ],
  [
    'a good year in a swing',
    series('currentExpenditure', [12, 7, 13, 7]),
    'past-losses',
    'watch: In 2017 and 2019 the town ran at a loss, of 5m Kč in all.',
  ],
  ['a good year after one', series('currentExpenditure', [10, 12, 7]), 'past-losses', undefined],
  ['a loss given alone', { 2020: { currentBalance: -M } }, 'operating', 'risk: Current revenue did not cover'],
  ['a surplus given alone', { 2020: { currentBalance: M } }, 'operating', undefined],
  ['negative costs', lastly(costs(-1)), 'operating', undefined],
  [
    'unsplit grants, a sure loss',
    always(costs(10.5, UNSPLIT)),
    'operating',
    'risk: Current revenue did not cover running costs: it fell at least 500',
  ],
  [
    'unsplit grants, at best nothing',
    always(costs(10, UNSPLIT)),
    'operating',
    'watch: Running the town leaves little over: at most 0',
  ],
  ['unsplit grants, at best a tenth', always(costs(9, UNSPLIT)), 'operating', undefined],
  [
    'unsplit grants, a sure tenth',
    always(costs(8.5, UNSPLIT)),
    'operating',
    'strength: Running the town leaves at least 1m Kč.',
  ],
  ['negative grants', always(costs(10.5, { ...UNSPLIT, transfers: -M })), 'operating', undefined],
]);

cases('debt', [
  [
    'over the rule',
    lastly(owing(9)),
    'debt',
    'risk: Debt is over the legal limit: it is 90.0% of mean revenue. The town owes 9m Kč, which is 3m Kč more than 60% of its mean revenue over four years. In 2021 the town must cut it by at least 150 thousand Kč.',
  ],
  ['a hair over', lastly(owing(6.001)), 'debt', 'risk: Debt is over the legal limit: it is 60.01%'],
  [
    'exactly on it',
    lastly(owing(6)),
    'debt',
    'watch: Debt of 6m Kč is close to the legal limit. It equals 60.0% of a year’s revenue. The legal rule measures it against mean revenue over four years, which gives 60.0% and leaves 0 Kč',
  ],
  ['nine tenths of the way to it', lastly(owing(5.39)), 'debt', 'context: Debt is 5.4m Kč'],
  [
    'within the rule only thanks to an old grant',
    yearsWith([{ capitalTransfers: 50 * M }, {}, {}, owing(7)]),
    'debt',
    'watch: Debt is high',
  ],
  [
    'the same, but saved up for',
    yearsWith([{ capitalTransfers: 50 * M }, {}, {}, owing(7, { cash: 7 * M })]),
    'debt',
    'context',
  ],
  ['above a year’s revenue, with the rule unknown', yearsWith([owing(10.1)]), 'debt', 'risk: Debt is high'],
  [
    'unknown, with large loans',
    lastly({ debt: undefined, loansAndBonds: 7 * M }),
    'debt',
    'watch: Loans and bonds are high: 7m Kč. They equal 70.0% of a year’s revenue; the figures do not tell the whole debt.',
  ],
  ['unknown, with smaller loans', lastly({ debt: undefined, loansAndBonds: 6 * M }), 'debt', undefined],
  ['nothing, beside loans', lastly({ loansAndBonds: M }), 'debt', undefined],
  ['all in loans', lastly(owing(7, { loansAndBonds: 7 * M })), 'debt', 'risk: Debt is over'],
  ['in the rule’s first year', lastly(owing(9), 2017), 'debt', 'risk: Debt is over the legal'],
  ['before the rule', lastly(owing(9), 2016), 'debt', 'risk: Debt was over today’s'],
  [
    'falling onto a limit',
    series('debt', [5, 4, 3, 2]),
    'debt',
    'strength: Debt is low: 2m Kč. It equals 20.0% of a year’s revenue. Leaving interest aside, the whole operating surplus would repay it in 8.6 months. In the last year the debt fell by 1m Kč. Savings of 6m Kč would repay it.',
  ],
  ['large, with the rule unknown', yearsWith([owing(7)]), 'debt', 'watch: Debt is high'],
  ['slow to repay', always(costs(9.5, owing(4, { cash: 3.9 * M }))), 'debt', 'watch: Debt is high'],
  ['slow, but saved up for', always(costs(9.5, owing(4, { cash: 4 * M }))), 'debt', 'context'],
  ['small, but slow', always(costs(9.5, owing(2))), 'debt', 'context'],
  ['negative', lastly({ debt: -M }), 'debt', undefined],
  ['none, and owing more than it owns', lastly({ liabilities: 658 * M }), 'debt', undefined],
  ['over it with account 459', lastly({ otherLongTermLiabilities: 7 * M }, 2023), 'wider-debt', 'watch: With other'],
  ['the same before 2023', lastly({ otherLongTermLiabilities: 7 * M }, 2022), 'wider-debt', undefined],
  [
    'repayments beyond the surplus',
    always(owing(5, { longTermRepayments: 3 * M, cash: 4 * M })),
    'repayments',
    'watch: The operating surplus did not cover repayments: it fell 200 thousand',
  ],
  ['repayments that take all of it', always(owing(5, { longTermRepayments: 2.8 * M })), 'repayments', undefined],
  [
    'an early repayment, with the rest saved up',
    lastly(owing(5, { longTermRepayments: 4 * M, cash: 5 * M })),
    'repayments',
    'context',
  ],
  ['a last repayment', lastly({ longTermRepayments: 4 * M }), 'repayments', 'context'],
  [
    'a bridge that its grant repays',
    lastly(owing(5, { cash: 4 * M, longTermRepayments: 4 * M, capitalTransfers: 1.2 * M })),
    'repayments',
    'context',
  ],
  ['a refinancing', lastly(owing(5, { longTermRepayments: 5 * M, longTermBorrowing: 5 * M })), 'repayments', undefined],
]);

cases('liabilities', [
  ['a quarter of assets', lastly({ liabilities: 10 * M, grossAssets: 40 * M }), 'liabilities', undefined],
  [
    'small beside assets, but over a year’s revenue',
    lastly({ liabilities: 11 * M }),
    'liabilities',
    'watch: Liabilities other than loans are high: 11m Kč.',
  ],
  ['the same, but saved up for', lastly({ liabilities: 11 * M, cash: 11 * M }), 'liabilities', undefined],
  [
    'as much as all assets',
    lastly({ liabilities: 100 * M }),
    'liabilities',
    'watch: Liabilities are high: they are 100%',
  ],
  [
    'more',
    lastly({ liabilities: 100.1 * M }),
    'liabilities',
    'risk: The town owes more than it owns: liabilities are 100.1%',
  ],
  [
    'more than net assets',
    lastly({ liabilities: 100 * M, totalAssets: 50 * M }),
    'liabilities',
    'risk: The town owes more than it owns: liabilities are 200% of assets. Assets after',
  ],
  [
    'as much as net assets',
    lastly({ liabilities: 50 * M, totalAssets: 50 * M }),
    'liabilities',
    'watch: Liabilities are high: they are 50% of assets. Assets at cost',
  ],
  ['bills equal to cash', lastly({ shortTermLiabilities: 6 * M }), 'liquidity', undefined],
  ['bills that receivables nearly cover', lastly({ shortTermLiabilities: 7.3 * M }), 'liquidity', 'watch'],
  [
    'bills a month’s revenue beyond them',
    lastly({ shortTermLiabilities: 7.4 * M }),
    'liquidity',
    'risk: Short-term liabilities exceed the town’s cash by 1.4m',
  ],
  ['the same with deposits', lastly({ shortTermLiabilities: 7.4 * M, longTermDeposits: M }), 'liquidity', 'watch'],
]);

const RICH = { cash: 7.2 * M, financialRevenue: 0 };
cases('savings', [
  ['under a month', always({ cash: 0.59 * M }), 'savings', 'risk: Savings would not cover even'],
  ['a month', always({ cash: 0.6 * M }), 'savings', 'watch: Savings are low: they would cover 1 month'],
  ['nearly four', always({ cash: 2.39 * M }), 'savings', 'watch: Savings are low: they would cover 3.9 months'],
  ['four', always({ cash: 2.4 * M }), 'savings', 'watch: Savings are close to the limit'],
  ['clear of it', always({ cash: 2.65 * M }), 'savings', 'strength'],
  [
    'falling towards it',
    series('cash', [6, 5.1, 4.2, 3.3]),
    'savings',
    'watch: Savings are shrinking: they would cover 5.5 months of running costs. Savings are 3.3m Kč, against 6m Kč in 2017. At the pace of the last three years they would cross 4 months in 2022.',
  ],
  ['falling, five years from it', series('cash', [7.2, 6.6, 6, 5.4]), 'savings', 'strength'],
  ['falling for two years', series('cash', [5.1, 5.1, 4.2, 3.3]), 'savings', 'strength'],
  [
    'rising, but slower than costs',
    yearsWith([4, 5, 6, 7].map((each) => costs(each, { cash: (2.6 + each / 100) * M }))),
    'savings',
    'watch: Costs are outgrowing savings',
  ],
  [
    'a year’s costs, idle',
    always(RICH, 2022),
    'idle',
    'watch: Inflation is eating into savings of 7.2m Kč. Prices rose by 15.1% in 2022, which took 945 thousand Kč off their worth. Interest and other yields brought 0 Kč.',
  ],
  ['idle, with interest unknown', always({ cash: 7.2 * M }, 2022), 'idle', 'context'],
  ['earning their keep', always({ ...RICH, financialRevenue: 0.9 * M }, 2022), 'idle', undefined],
  ['idle past the last known prices', always({ ...RICH, cash: 70 * M }, 2026), 'idle', undefined],
  ['idle in the last year with prices', always({ ...RICH, cash: 70 * M }, 2025), 'idle', 'watch'],
]);

const lean = { capitalExpenditure: M, depreciation: 1.5 * M };
cases('investment', [
  [
    'three lean years',
    yearsWith([lean, lean, lean]),
    'renewal',
    'watch: For 3 years the town has invested less than its assets depreciate. In 2018–2020 it invested 3m Kč, and depreciation was 4.5m Kč.',
  ],
  ['two', yearsWith([lean, lean]), 'renewal', undefined],
  ['three after a burst', yearsWith([{ ...lean, capitalExpenditure: 3 * M }, lean, lean, lean]), 'renewal', undefined],
  ['three that are barely lean', always({ ...lean, depreciation: 1.19 * M }), 'renewal', undefined],
]);

test('an investment and a grant explain a one-off year instead of raising alarms', async () => {
  const said = await saidOf(lastly({ capitalExpenditure: 12 * M, capitalTransfers: 6 * M }));
  expect(said.findings.filter((id) => !said[id].startsWith('strength'))).toEqual(['investment-2020', 'grant-2020']);
});

test('a loan is called repaid only where the repayments can be of no other', async () => {
  const drawn = owing(5, { longTermBorrowing: 4 * M });
  const repaying = { longTermRepayments: 2 * M };
  const loanIn = async (...years) => (await saidOf(yearsWith(years)))['loan-2018'];
  expect(await loanIn({}, drawn, repaying, repaying)).toMatch(/long-term loan of 4m Kč, and repaid it in 2020/);
  expect(await loanIn(owing(1), drawn, repaying, repaying)).toMatch(/repaid it in 2020/);
  expect(await loanIn(repaying, drawn, repaying, repaying)).toMatch(/repaid it in 2020/);
  expect(await loanIn(owing(9, repaying), drawn, repaying, repaying)).toMatch(
    /of 4m Kč\. At the end of 2018 it owed 5m/,
  );
  expect(await loanIn({}, drawn, repaying, { ...repaying, longTermBorrowing: 1e5 })).not.toMatch(/repaid/);
});

test('nothing is claimed from unknown data', async () => {
  expect(await saidOf({ 2020: { taxRevenue: M } })).toMatchObject({ findings: [], advice: ['none'] });
});

describe('the order', () => {
  test('follows what is at stake, whatever the topic', async () => {
    const withCash = (cash) => yearsWith([8, 8, 8.1, 8.3].map((each) => costs(each, { cash: cash * M })));
    expect((await saidOf(withCash(2))).findings.slice(0, 2)).toEqual(['operating', 'savings']);
    expect((await saidOf(withCash(1.2))).findings.slice(0, 2)).toEqual(['savings', 'operating']);
  });

  test('lets an old loan go', async () => {
    const since = (years) => yearsWith([{ longTermBorrowing: 5 * M }, ...Array(years).fill({})]);
    expect((await saidOf(since(8))).findings).toContain('loan-2012');
    expect((await saidOf(since(9))).findings).not.toContain('loan-2011');
  });

  test('puts first what is unusual among peers', async () => {
    const town = yearsWith([8, 8, 8.1, 8.3].map((each) => costs(each, { cash: 2 * M })));
    const peers = Array(5).fill(always(costs(8.9)));
    expect((await saidOf(town, { peers })).findings.slice(0, 2)).toEqual(['savings', 'operating']);
  });
});

describe('a limit that', () => {
  const low = always({ cash: 2 * M });
  const among = (missing, keeping) =>
    saidOf(low, { peers: [...Array(missing).fill(low), ...Array(keeping).fill(always({}))] });

  test('four of five peers miss is context', async () => {
    const { savings, headline, advice } = await among(4, 1);
    expect(savings).toMatch(/^context: .* 4 of 5 peers miss this limit too/);
    expect([headline.split(':')[0], advice]).toEqual(['strength', ['none']]);
  });

  test('fewer miss, or too few peers tell of, is a warning', async () => {
    expect([(await among(3, 2)).savings, (await among(4, 0)).savings]).toEqual(
      Array(2).fill(expect.stringMatching(/^watch: (?!.*peers)/)),
    );
    expect((await among(2, 6)).savings).toMatch(/^watch: .* 6 of 8 peers do better\.$/);
  });

  test('the town misses by more than most stays a warning', async () => {
    const said = await saidOf(always(costs(9.99)), { peers: Array(5).fill(always(costs(9.05))) });
    expect(said.operating).toMatch(/^watch: .* 5 of 5 peers do better/);
  });

  test('is the law stays a risk however many break it', async () => {
    expect((await saidOf(lastly(owing(9)), { peers: Array(5).fill(lastly(owing(9))) })).debt).toMatch(/^risk/);
  });
});

test('the Czech verb agrees with the number of peers', async () => {
  const sentenceAmong = async (count, peer) => {
    const api = await townApi(always({ cash: 2 * M }), [
      ...Array(count).fill(always(peer)),
      always({ cash: peer.cash ? 6 * M : M }),
    ]);
    const { findings } = (await api.town.overview({ ico: 1, settings: {} })).counsel;
    return plain(findings.find(({ id }) => id === 'finding.savings').sentences.at(-1).cs);
  };
  const sentences = await Promise.all(
    [{}, { cash: M }].flatMap((peer) => [4, 5].map((count) => sentenceAmong(count, peer))),
  );
  expect(sentences.join(' ')).toMatch(
    /na tom jsou 4 z 5 .* na tom je 5 ze 6 .* nesplňují také 4 z 5 .* nesplňuje také 5 ze 6/,
  );
});

test('Czech declines its numbers', () => {
  const words = [1, 3, 5, 2.5, 29.46].map((months) => plain(formatInWords(months, 'months').cs));
  expect(words).toEqual(['1 měsíc', '3 měsíce', '5 měsíců', '2,5 měsíce', '29 měsíců']);
  expect([7, 10, 31].map((count) => plain(outOf(count).cs))).toEqual(['ze 7', 'z 10', 'ze 31']);
});

test('the invented town’s statements add up, and tell of a loan, a squeeze and a recovery', async () => {
  const library = await emptyLibrary();
  const api = apiOf(library);
  await api.files.loadSample('invented');
  const { stability, counsel } = await api.town.overview({ ico: 99_000_001, settings: {} });
  expect(library.records.flatMap(({ warnings }) => warnings)).toEqual([]);
  for (const { ico } of library.ledger('invented').towns())
    expect((await api.town.townHeader({ ico, settings: {} })).doubtfulPeriods).toEqual([]);
  expect(stability.history.map(({ cell }) => cell.grade.id).join('')).toMatch(/^A{4,}[BC]{3,}A{2,}$/);
  expect(counsel.findings.map(({ id }) => id)).toContain('finding.loan-2018');
});
