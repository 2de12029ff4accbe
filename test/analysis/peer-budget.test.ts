import { describe, expect, test } from 'vitest';
import { besidePeers, budgetLibrary, K, M, SCOPE, thrice, VILLAGE } from '../support/budgets';
import { apiOf, libraryOf } from '../support/library';
import { plain } from '../support/printed';

const sectionOf = (view, wanted = 'running') => view.sections.find(({ section }) => section === wanted);
const valuesOf = ({ cells }) => cells.map((cell) => cell?.result.value);
const rowOf = (view, name, section) => sectionOf(view, section).table.rows.find(({ label }) => label.en === name);
const en = (...texts) =>
  plain(
    texts
      .flat()
      .map((each) => each.en)
      .join(' '),
  );
const viewOf = async (...args) => apiOf(await budgetLibrary(...args)).town.peerBudget(SCOPE);
const peersWith = (...amounts) => amounts.map((crowns) => thrice({ ...VILLAGE, '2212 5171': crowns }));

describe('a gap', () => {
  test('is the town’s amount less the median per head for its population, with the middle half', async () => {
    const towns = [thrice({ ...VILLAGE, '2212 5171': 10 * M }), ...peersWith(M, 2 * M, 3 * M, 4 * M, 9 * M)];
    const view = await viewOf(towns, (ico) => (ico === 1 ? 2000 : 1000));
    expect(valuesOf(rowOf(view, 'Roads and pavements'))).toEqual([4 * M, 5000, 3000, 2000, 4000]);
  });

  test('is a mean of three years, weighted by each year’s population', async () => {
    const own = {
      2021: { ...VILLAGE, '2212 5171': 99 * M },
      ...thrice(VILLAGE),
      2024: { ...VILLAGE, '2212 5171': 12 * M },
    };
    const peers = Array(5).fill({ 2021: VILLAGE, ...thrice(VILLAGE) });
    const view = await viewOf([own, ...peers], (ico, year) => (ico === 1 && year === 2024 ? 2000 : 1000));
    const [difference, perHead] = valuesOf(rowOf(view, 'Roads and pavements'));
    expect(perHead).toBe(4000);
    expect(difference).toBeCloseTo((16 * M - 2000 * 4000) / 3);
  });

  test('counts a peer with no such row as nothing, not as unknown', async () => {
    const withTheatre = thrice({ ...VILLAGE, '3311 5331': M });
    const view = await viewOf([withTheatre, withTheatre, withTheatre, ...Array(3).fill(thrice(VILLAGE))]);
    expect(valuesOf(rowOf(view, 'Culture and heritage'))).toEqual([M, 1000, 0, 0, 1000]);
  });

  test('is not charted where neither the town nor the median has anything', async () => {
    const withTheatre = thrice({ ...VILLAGE, '3311 5331': M });
    const view = await viewOf([...Array(4).fill(thrice(VILLAGE)), withTheatre, withTheatre]);
    expect(sectionOf(view).chart.rows.map(({ name }) => name.en)).not.toContain('Culture and heritage');
    expect(rowOf(view, 'Culture and heritage')).toBeDefined();
  });

  test('keeps investment apart, and transfers between own accounts out', async () => {
    const view = await besidePeers({ '3111 6121': 9 * M, '6330 5345': 50 * M, '0 4134': 50 * M });
    expect(view.sections.map(({ headline }) => en(headline))).toEqual([
      'The town does not differ from the median in running costs',
      'The largest gap from its peers in investment: schools and nurseries, 9m Kč a year more',
      'The town does not differ from the median in revenue',
    ]);
    expect(en(sectionOf(view, 'investment').caveat)).toMatch(/in waves/);
  });

  test('ranks by size whichever way it goes, and says which', async () => {
    const { headline, whole, chart } = sectionOf(await besidePeers({ '6171 5011': M, '2212 5171': 4 * M }));
    expect(chart.rows.slice(0, 2).map(({ label }) => en(label))).toEqual(['−3m Kč', '+2m Kč']);
    expect([headline.cs, whole.cs].map(plain)).toEqual([
      'Největší rozdíl proti srovnávaným obcím v běžných výdajích: úřad, o 3 mil. Kč ročně méně',
      'Celkem obec vydá 10 000 Kč na obyvatele a medián je 11 000 Kč; to je o 1 mil. Kč ročně méně.',
    ]);
  });

  test('leaves a remainder where medians do not add up', async () => {
    const dear = ['2212 5171', '2212 5171', '6171 5011', '6171 5011', '3745 5169'].map((key) =>
      thrice({ ...VILLAGE, [key]: VILLAGE[key] + M }),
    );
    const view = await viewOf([thrice(VILLAGE), ...dear]);
    expect(
      ['Roads and pavements', 'Remainder (medians do not add up)', 'Total'].map(
        (name) => valuesOf(rowOf(view, name))[0],
      ),
    ).toEqual([0, -M, -M]);
  });

  test('of the same school under another paragraph is none', async () => {
    const view = await besidePeers({ '3117 5331': 2 * M }, { '3113 5331': 2 * M });
    expect(
      ['Schools and nurseries', 'Lower primary schools', 'Primary schools'].map(
        (name) => valuesOf(rowOf(view, name))[0],
      ),
    ).toEqual([0, 2 * M, -2 * M]);
  });

  test('takes item 1345 for the fee on beds until 2021, and for waste after', async () => {
    const rows = { ...VILLAGE, '0 1340': 0, '0 1345': 600 * K };
    const years = { 2021: rows, 2022: rows, 2023: rows };
    const view = await viewOf(Array(6).fill(years));
    expect(['Visitors’ fee', 'Waste fee'].map((name) => valuesOf(rowOf(view, name, 'revenue'))[1])).toEqual([200, 400]);
  });
});

describe('a cause is named', () => {
  const causeOf = async (own, peers, section) => {
    const { cause } = sectionOf(await besidePeers(own, peers), section).chart.rows[0];
    return cause && plain(`${cause.en} | ${cause.cs}`);
  };
  const OFFICE = { '6171 5011': 7 * M, '0 4112': 2 * M };
  const SCHOOL = { '3113 5331': 3 * M };

  test.each([
    [
      'an office for other towns',
      OFFICE,
      {},
      /more of the state’s work.*pays 1.6m Kč a year more.*víc státní správy.*o 1,6 mil. Kč ročně víc/,
    ],
    ['the peers’ offices', {}, OFFICE, /less of the state’s work.*1.6m Kč a year less.*méně státní správy/],
    [
      'a school that peers lack',
      SCHOOL,
      {},
      /half of the peers spend under a tenth as much on a primary school.*Aspoň polovina/,
    ],
    [
      'a school that the town lacks',
      {},
      SCHOOL,
      /The town spends under a tenth of the median on a primary school.*Obec nevydá na základní školu/,
    ],
    ['a service that peers lack', { '2292 5193': M }, {}, /peers spend under a tenth as much on this;/],
    [
      'other towns’ children',
      { '3111 5331': 3 * M, '0 4121': M },
      {},
      /serve other towns’ children.*1m Kč a year more.*dětem z okolí/,
    ],
    [
      'the peers’ pupils from elsewhere',
      {},
      { '3111 5331': 3 * M, '0 4121': M },
      /peers’ schools.*1m Kč a year less.*Jinde/,
    ],
    ['more pupils', { '3111 5331': 3 * M, '0 1211': 17 * M }, {}, /may have more pupils.*2m Kč a year more.*víc žáků/],
    [
      'fewer pupils',
      {},
      { '3111 5331': 3 * M, '0 1211': 17 * M },
      /may have fewer pupils.*2m Kč a year less.*méně žáků/,
    ],
    ['grants handed on', { '3111 5336': 2 * M }, {}, /only hands on.*2m Kč a year more.*průtokové/],
    [
      'a service run within the budget',
      { '2310 5154': 3 * M, '2310 2111': 3 * M },
      {},
      /within its budget.*2.1m Kč a year more.*v rozpočtu/,
    ],
    [
      'a service run outside it',
      {},
      { '2310 5154': 3 * M, '2310 2111': 3 * M },
      /partly outside.*2.1m Kč a year less.*mimo rozpočet/,
    ],
    [
      'a school that the town only pays for',
      { '3113 5321': 2 * M },
      {},
      /paid to other towns.*2m Kč a year more.*příspěvky jiným obcím/,
    ],
    ['a loan to a school', { '3113 5651': 5 * M }, {}, /lent, and comes back.*půjčené/],
    ['forests', { '1031 5169': M }, {}, /whether a town has forests.*lesy/],
    ['the catch-all paragraph', { '3639 5011': 2 * M }, {}, /3639 the town has 2m Kč a year more/],
    ['the tax that a town pays itself', { '6399 5365': 2 * M }, {}, /bookkeeping.*účtování/],
  ])('for %s', async (_, own, peers, words) => expect(await causeOf(own, peers)).toMatch(words));

  test.each([
    [{ '0 1122': M }, {}, /pays this tax to itself/],
    [{ '0 4112': M }, {}, /work done for the state/],
    [{ '0 2451': M }, {}, /lent, and comes back/],
    [{ '0 4132': M }, {}, /town’s own money/],
    [{ '0 4216': M }, {}, /in waves/],
    [{ '3612 2132': 3 * M }, { '0 4131': M }, /business account, by contrast, brings 1m Kč a year less/],
  ])('for revenue %j', async (own, peers, words) => expect(await causeOf(own, peers, 'revenue')).toMatch(words));

  test.each([
    ['a dear office with the usual duties', { '6171 5011': 7 * M }],
    ['a dear office that is paid less for them', { '6171 5011': 7 * M, '0 4112': 100 * K }],
    ['duties that are too slight for the gap', { '6171 5011': 14 * M, '0 4112': 2 * M }],
    ['a dear nursery', { '3111 5331': 3 * M }],
    ['interest', { '6310 5141': 2 * M }],
    ['a theatre, which is a choice', { '3311 5331': 2 * M }],
    ['a dearer school under another paragraph', { '3113 5331': 3 * M }, { '3117 5331': M }],
    ['a repair that the insurer paid', { '2212 5171': 4 * M, '2212 2322': 2 * M }],
    ['takings that the peers give without paragraphs', { '2310 5154': 2 * M }, { '2310 2111': 0, '0 2111': 900 * K }],
  ])('not for %s', async (_, own, peers = {}) => expect(await causeOf(own, peers)).toBeUndefined());
});

describe('the cost cover', () => {
  const coverOf = ({ cover }) => Object.fromEntries(cover.table.rows.map((row) => [row.label.en, valuesOf(row)]));

  test('holds running costs against fees and earnings, and leaves investment and grants out', async () => {
    const view = await besidePeers({
      '0 1345': 400 * K,
      '2321 6121': 50 * M,
      '0 4116': M,
      '0 1333': 5 * M,
      '3612 2460': M,
      '3612 2322': 3 * M,
      '2321 5649': 5 * M,
    });
    expect(coverOf(view)).toEqual({
      Waste: [0.75, 1600 * K, 1200 * K, 0.5],
      'Water and sewers': [0.9, M, 900 * K, 0.9],
      'Council flats': [1.5, 400 * K, 600 * K, 1.5],
    });
    expect(en(view.cover.headline)).toMatch(/waste 75%, water and sewers 90%, council flats 150%$/);
  });

  test('needs neither peers nor a population, and is no share of nothing', async () => {
    const view = await viewOf([thrice({ ...VILLAGE, '3612 5171': 0, '2310 2111': 999 * K })], () => undefined);
    expect(coverOf(view)['Council flats']).toEqual([undefined, 0, 600 * K]);
    expect(en(view.cover.headline, view.cover.notes)).toMatch(/sewers 99% No share is given .*: council flats/);
  });

  test.each([
    ['a network that a company runs', { '2310 2111': 0 }],
    ['one that is leased', { '2310 5154': 2 * K }],
    ['refunds above takings', { '2310 2111': -K }],
  ])('is no share for %s', async (_, own) => {
    const { cover } = await besidePeers(own);
    expect([coverOf({ cover })['Water and sewers'][0], en(cover.headline)]).toEqual([
      undefined,
      expect.not.stringContaining('water'),
    ]);
  });

  test('has no median of peers whose revenue has no paragraphs', async () => {
    expect(coverOf(await besidePeers({}, { '2310 2111': 0, '0 2111': 900 * K })).Waste).toHaveLength(3);
  });

  test('is unknown where revenue has no paragraphs', async () => {
    const byItem = { ...VILLAGE, '3725 2324': 0, '2310 2111': 0, '3612 2132': 0, '0 2111': 900 * K };
    expect((await viewOf([thrice(byItem)])).cover).toBeUndefined();
  });
});

describe('what it rests on', () => {
  const five = (years) => Array(5).fill(years);

  test('is said, with nothing more where nothing is lacking', async () => {
    expect(en((await besidePeers({})).basis)).toMatch(
      /^Against all loaded towns \(5 in all\), mean of 2022–2024. A gap is[^.]*\.$/,
    );
  });

  test('is the one year that the peers have, even an earlier one', async () => {
    const { basis } = await viewOf([thrice(VILLAGE), ...five({ 2023: VILLAGE })]);
    expect(en(basis)).toMatch(
      /2023 alone.*no data for a three-year mean.*No comparison can be made for 2024. The budget by paragraph for 2024 is needed/,
    );
  });

  test('leaves out a peer that lacks a year, or a population', async () => {
    const towns = [thrice(VILLAGE), ...five(thrice(VILLAGE)), { 2024: VILLAGE }, thrice(VILLAGE)];
    expect(en((await viewOf(towns, (ico) => (ico === 8 ? undefined : 1000))).basis)).toMatch(
      /2022–2024.*Only 5 of 7 peers count/,
    );
  });

  test('has no purposes of a budget that is by item alone', async () => {
    const view = await viewOf([thrice({ '0 1211': M, '0 5169': M, '0 6121': M }), ...five(thrice(VILLAGE))]);
    expect([view.sections.map(({ section }) => section), en(view.basis)]).toEqual([
      ['revenue'],
      expect.stringMatching(/Not compared: running costs, investment/),
    ]);
  });

  test('does not use rows whose total was typed over', async () => {
    const api = apiOf(await budgetLibrary(Array(6).fill(thrice(VILLAGE))));
    await api.notes.typeFigures('own', 1, 2024, { currentExpenditure: 30 * M });
    expect(sectionOf(await api.town.peerBudget(SCOPE))).toBeUndefined();
  });

  test.each([
    ['four peers', [Array(5).fill(thrice(VILLAGE))], /at least 5 other towns/],
    ['peers of other years', [[thrice(VILLAGE), ...five({ 2015: VILLAGE })]], /by paragraph for 2024.*\(we have 0\)/],
    [
      'no population',
      [Array(6).fill(thrice(VILLAGE)), (ico) => (ico > 1 ? 9 : undefined)],
      /Add the population for 2024/,
    ],
    [
      'peers with no population',
      [Array(6).fill(thrice(VILLAGE)), (ico) => (ico < 4 ? 9 : undefined)],
      /population for 2024.*we have it for 2/,
    ],
  ])('gives no numbers with %s, and says what to add', async (_, args, words) => {
    const { sections, lack } = await viewOf(...args);
    expect([sections, en(lack)]).toEqual([[], expect.stringMatching(words)]);
  });

  test('gives none from a summary table', async () => {
    const library = await libraryOf({ table: 'ico,year,population,currentExpenditure\n1,2024,500,9' });
    expect(en((await apiOf(library).town.peerBudget(SCOPE)).lack)).toMatch(/statement \(FIN 2-12 M\) for 2024/);
  });
});

test('the largest gaps reach the findings, the deck and the report', async () => {
  const towns = [
    { '6171 5011': 7 * M, '0 4112': 2 * M, '6399 5365': 5 * M, '0 1122': 5 * M, '3113 5651': 4 * M, '0 2451': 4 * M },
    {},
    {},
    {},
    {},
    {},
  ];
  const report = await apiOf(await budgetLibrary(towns.map((rows) => thrice({ ...VILLAGE, ...rows })))).town.report(
    SCOPE,
  );
  const gaps = report.overview.counsel.findings.filter(({ id }) => id.endsWith('-gap'));
  expect(gaps.map(({ kind, title, gaps: section }) => [kind, en(title), section])).toEqual([
    ['context', 'The town office: running costs are 3m Kč a year more than at the peers’ rate', 'running'],
    ['context', 'Pay for state duties: the town takes in 1.6m Kč a year more than at the peers’ rate', 'revenue'],
  ]);
  const slide = report.slides.find(({ id }) => id === 'gaps-running');
  expect([slide.optional, en(slide.note)]).toEqual([false, expect.stringMatching(/^† The gap may come from/)]);
});
