import { describe, expect, test } from 'vitest';
import { always, lastly, M, saidOf, series, townApi, yearsWith } from '../support/ordinary-town';
import { plain } from '../support/printed';

const NO_SHEET = Object.fromEntries(
  ['debt', 'cash', 'currentAssets', 'shortTermLiabilities', 'liabilities', 'grossAssets'].map((id) => [id, undefined]),
);
const LOSS = { currentExpenditure: 11 * M };

describe('the headline', () => {
  test.each([
    ['a sound town', always({}), /^strength: The town’s finances are sound\. Current revenue covers[^.]*\.$/],
    [
      'a broken debt rule',
      lastly({ debt: 9 * M }),
      /^risk: A serious warning: debt is over the legal limit\. The stability grade of A misses this: the legal debt rule/,
    ],
    [
      'liabilities that dwarf assets',
      lastly({ liabilities: 658 * M }),
      /^risk: .* owes more than it owns\. The stability grade of A misses this: it is the mean of 9 indicators/,
    ],
    [
      'bills above cash',
      lastly({ shortTermLiabilities: 6.1 * M }),
      /^watch: Take care: cash does not cover .* misses this/,
    ],
    ['a loss', lastly(LOSS), /^risk: .* runs at a loss\. The stability grade of A misses this: the operating balance/],
    [
      'two things at once',
      lastly({ ...LOSS, debt: 9 * M }),
      /^risk: A serious warning: the town runs at a loss\..* Besides, debt is over the legal limit/,
    ],
    [
      'a falling surplus',
      series('currentExpenditure', [7.6, 7.6, 7.8, 8]),
      /^watch: The basics are sound, but the operating surplus is falling\./,
    ],
    [
      'idle savings',
      always({ cash: 9 * M, financialRevenue: 0 }, 2022),
      /^strength: .* It is worth noting that savings are losing value\.$/,
    ],
    [
      'no balance sheet',
      always(NO_SHEET),
      /^context: Too little is known for a conclusion\. We cannot tell whether debt .*, whether cash .* or whether the town owns/,
    ],
    [
      'no balance sheet, and a loss',
      always({ ...NO_SHEET, ...LOSS }),
      /^risk: .* runs at a loss\. We cannot tell whether debt/,
    ],
    ['one year, with a debt that no other year could put over the rule', yearsWith([{ debt: 1.5 * M }]), /^strength/],
    [
      'one year, with more debt',
      yearsWith([{ debt: 1.6 * M }]),
      /^context: .* We cannot tell whether debt is within the legal limit\. Whole/,
    ],
    [
      'no cash, and no word of deposits',
      always({ cash: 0, shortTermLiabilities: 0, longTermDeposits: undefined }),
      /^context: .* We cannot tell whether savings make a sufficient reserve\./,
    ],
    ['cash enough, and no word of deposits', always({ longTermDeposits: undefined }), /^strength/],
    ['cash, but no word of the bills', always({ shortTermLiabilities: undefined }), /^context: .* whether cash covers/],
    [
      'a grade of C, though no rule warns',
      always({
        capitalTransfers: 3 * M,
        capitalExpenditure: 12 * M,
        debt: 4 * M,
        cash: 2.7 * M,
        currentAssets: 2.7 * M,
        shortTermLiabilities: 2 * M,
        liabilities: 10 * M,
        grossAssets: 50 * M,
        interest: undefined,
      }),
      /^watch: The basics are sound, but many stability indicators are weak/,
    ],
    ['assets of nothing', always({ grossAssets: 0 }), /^context: .* whether the town owns more than it owes/],
  ])('of %s', async (_, years, said) => expect((await saidOf(years)).headline).toMatch(said));

  test('stays with the graded year while the next is loaded in part, and says so', async () => {
    expect(await saidOf(lastly(NO_SHEET))).toMatchObject({
      year: 2019,
      headline: expect.stringMatching(/^strength.* 2020 is loaded only in part/),
    });
  });

  test('moves on to that year when it shows something grave', async () => {
    expect(await saidOf(lastly({ ...NO_SHEET, ...LOSS }))).toMatchObject({
      year: 2020,
      headline: expect.stringMatching(/^risk.* misses this: it is for 2019/),
    });
  });

  test('keeps a graver warning of the graded year, and names that of the later one', async () => {
    const said = await saidOf(yearsWith([{}, {}, {}, { debt: 30 * M }, { ...NO_SHEET, currentExpenditure: 9.5 * M }]));
    expect(said.headline).toMatch(
      /^risk: A serious warning: debt is over .* Warnings for 2020: running the town leaves little over\.$/,
    );
    expect(said['advice.debt']).toMatch(/In 2020, cut the debt/);
  });

  test('recalls what the last graded year showed, however long ago', async () => {
    const { year, headline } = await saidOf(yearsWith([{ liabilities: 658 * M }, NO_SHEET, NO_SHEET]));
    expect([year, headline]).toEqual([
      2020,
      expect.stringMatching(/^context: Too little.* Warnings for 2018: the town owes more than it owns\./),
    ]);
  });

  test.each([
    ['a balance sheet', { ...yearsWith([{ cash: 20 * M }], 2019), 2020: { debt: 7 * M } }, {}],
    ['a budget', yearsWith([{ cash: 20 * M }, { ...NO_SHEET, longTermBorrowing: 8 * M, longTermRepayments: M }]), {}],
    [
      'a part-year statement',
      yearsWith([{ cash: 20 * M }], 2019),
      { now: 'IČO 1, období 6/2020\nPoložka;Skutečnost\n8123;7000000\n8115;-7000000' },
    ],
  ])('sees a loan taken since in %s, and advises no spending', async (_, years, files) => {
    const said = await saidOf(years, { files });
    expect(said).toMatchObject({
      year: 2019,
      headline: expect.stringMatching(/^watch: Take care: debt has since risen steeply/),
      advice: ['none'],
    });
    expect([said['new-debt'], said.debt]).toEqual([
      expect.stringMatching(/Since the end of 2019 debt has risen by 7m Kč.* 70.0% of the revenue of 2019/),
      undefined,
    ]);
  });

  test('counts only the rise in debt, and none that lies beyond the period in view', async () => {
    const years = { ...always({ debt: 2 * M }, 2019), 2020: { debt: 3 * M } };
    expect((await saidOf(years))['new-debt']).toMatch(
      /^context: Since the end of 2019 debt has risen by 1m Kč.* 30.0%/,
    );
    expect((await saidOf(years, { to: 2019 }))['new-debt']).toBeUndefined();
  });

  test('puts an unaffordable outlook before a milder warning, with its reason', async () => {
    const years = always({ debt: 5 * M, liabilities: 6 * M, longTermRepayments: 2.6 * M, cash: 2 * M });
    expect((await saidOf(years)).headline).toMatch(
      /^watch: Take care: by the outlook .* no new projects: in 2021 repayments .* Besides, savings are low\.$/,
    );
  });

  test('of a period knows nothing that came after it', async () => {
    expect(await saidOf(lastly(LOSS), { from: 2019, to: 2019 })).toMatchObject({
      year: 2019,
      headline: expect.stringMatching(/^strength/),
    });
  });

  test('does not call a town sound whose outlook is not', async () => {
    const years = always({ debt: 5 * M, liabilities: 6 * M, longTermRepayments: 1.6 * M, cash: 20 * M });
    expect(await saidOf(years)).toMatchObject({
      headline: expect.stringMatching(/^watch: The basics are sound, but the outlook is tight/),
      advice: ['none'],
    });
  });
});

test('where other liabilities weigh, the page shows them in place of a debt of nothing', async () => {
  const { debtRule, keyFigures } = await (
    await townApi(lastly({ liabilities: 658 * M }))
  ).town.overview({ ico: 1, settings: {} });
  expect(plain(debtRule.sentence.en)).toMatch(/none of the loans .* other liabilities, though, are 658m Kč/);
  expect(keyFigures.map(({ name }) => name.en)).toEqual([
    'Savings',
    'All liabilities',
    'Operating balance',
    'Investment',
  ]);
});

test('a debt of nothing beside loans is called a contradiction, not a rule kept', async () => {
  const { debtRule, counsel } = await (
    await townApi(lastly({ loansAndBonds: M }))
  ).town.overview({ ico: 1, settings: {} });
  expect([debtRule.sentence.cs, counsel.headline.kind]).toEqual([expect.stringContaining('si odporují'), 'context']);
});

describe('advice', () => {
  test.each([
    ['a sound town', always({}), { none: /^strength: Nothing needs changing/ }],
    [
      'a sound town with money to spare',
      always({ cash: 6.9 * M }),
      { none: /Nothing needs/, invest: /^strength: Of the savings at the end of 2020, 500 thousand Kč can/ },
    ],
    [
      'a broken rule',
      lastly({ debt: 9.001 * M }),
      { debt: /^risk: In 2021, cut the debt by at least 151 thousand Kč/ },
    ],
    [
      'a one-off loss',
      lastly(LOSS),
      { surplus: /by 2m Kč a year\. It would then reach 1m Kč, which is 10% .* one-off/ },
    ],
    ['a lasting loss', always(LOSS), { surplus: /by 2m Kč a year\.[^.]*\.$/ }],
    [
      'heavy repayments',
      always({ debt: 5 * M, longTermRepayments: 3 * M, cash: 4 * M }),
      { surplus: /by 200 thousand Kč .* reach 3m Kč, which is the repayments that we expect/ },
    ],
    ['low savings', always({ cash: 2 * M }), { reserve: /^watch: Add 400 thousand Kč to the reserve/ }],
    ['savings on the limit', always({ cash: 2.4 * M }), { reserve: /^watch: Do not let savings fall below 2.4m Kč/ }],
    [
      'liabilities that are half loans',
      always({ liabilities: 4 * M, debt: 2 * M, grossAssets: 10 * M }),
      { none: /^context: We cannot put an amount/ },
    ],
    [
      'a gap in renewal that the town can close',
      always({ capitalExpenditure: M, depreciation: 2.8 * M }),
      { renewal: /^watch: Put 1.8m Kč a year more/ },
    ],
    [
      'one that it cannot',
      always({ capitalExpenditure: M, depreciation: 2.9 * M }),
      { renewal: /^watch: Look for funds to renew assets: 1.9m Kč/ },
    ],
    [
      'one that savings close',
      always({ capitalExpenditure: M, depreciation: 2.9 * M, cash: 7 * M }),
      { renewal: /^watch: Put/ },
    ],
    ['a loss given alone', { 2020: { currentBalance: -M } }, { none: /cannot put an amount/ }],
    ['too little data', always(NO_SHEET), { none: /^context: Too little is known to recommend/ }],
  ])('for %s', async (_, years, expected) => {
    const said = await saidOf(years);
    expect(said.advice).toEqual(Object.keys(expected));
    for (const [id, words] of Object.entries(expected)) expect(said[`advice.${id}`]).toMatch(words);
  });

  test('stops at three, in the order of the findings', async () => {
    const said = await saidOf(
      always({ ...LOSS, debt: 30 * M, cash: 0.1 * M, currentAssets: 0.1 * M, liabilities: 31 * M }),
    );
    expect([said.findings.slice(0, 4), said.advice]).toEqual([
      ['debt', 'operating', 'savings', 'liquidity'],
      ['debt', 'surplus', 'reserve'],
    ]);
  });
});
