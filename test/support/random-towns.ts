// Towns of every temper, from a seed: some as whole statements, some as summary tables with gaps.
import { extractsOf } from '@/samples/invented/files';
import { seededRandom } from '@/samples/invented/random';
import { eraOf } from '@/statements/balance-eras';
import { depreciationLine } from '@/statements/income';
import { ASSETS_TOTAL, headingOf, isLiabilityLine, LIABILITIES_TOTAL, line } from '@/statements/line-code';
import { span, sum } from './claims/facts';
import { libraryOf } from './library';

/** Each item's usual share of current revenue, or of running costs. */
const REVENUE = { 1211: 0.62, 1122: 0.02, 1511: 0.06, 1361: 0.02, 2111: 0.06, 2132: 0.06, 2324: 0.03, 4116: 0.07 };
const FICKLE = [1342, 1333, 1356, 1381, 2141, 4131];
const COSTS = {
  5011: 0.25,
  5139: 0.08,
  5154: 0.08,
  5169: 0.2,
  5171: 0.12,
  5222: 0.07,
  5331: 0.13,
  5365: 0.02,
  5909: 0.05,
};

const NO_SHEET = ['cash', 'debt', 'loansAndBonds', 'liabilities', 'shortTermLiabilities', 'grossAssets', 'totalAssets'];
const GAPS = [
  [],
  ['currentTransfers', 'capitalTransfers'],
  ['currentTransfers', 'capitalTransfers', 'totalAssets', 'interest', 'financialRevenue'],
  ['grossAssets', 'financialRevenue'],
  NO_SHEET,
  NO_SHEET,
  ['debt', 'currentAssets'],
];

function temperOf(random) {
  const oneOf = (...options) => options[Math.floor(random(0, options.length))];
  return {
    oneOf,
    size: 10 ** random(6, 9.3),
    margin: oneOf(-0.03, 0.06, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4),
    drift: oneOf(0, 0, 0.03, -0.03),
    noise: oneOf(0.01, 0.01, 0.08),
    months: oneOf(0.8, 3, 4.3, 6, 6, 9, 9, 16, 30),
    monthsDrift: oneOf(0, 0, 0, -0.04, -0.15),
    growth: oneOf(0.03, 0.03, 0.09),
    debt: oneOf(0, 0, 0, 0, 0.1, 0.25, 0.45, 0.55, 0.9),
    pace: oneOf(0.08, 0.08, 0.6),
    fickle: [oneOf(...FICKLE), oneOf(0, 0, 0.15)],
    grants: oneOf(0, 0, 0, 0, 0.35),
    investing: oneOf(0.03, 0.15, 0.25),
    bills: oneOf(0.03, 0.05, 0.05, 0.1, 0.1, 0.6),
    advances: oneOf(0, 0, 0, 0, 0.2, 0.8),
    other: oneOf(0, 0, 0, 0, 0.5),
    assets: oneOf(6, 6, 6, 6, 4, 1.5, 0.3),
    planning: oneOf([1, 1], [1, 1], [0.8, 1], [1.1, 1], [1, 2.5]),
  };
}

/** Amounts are whole Kč, by budget item and by account. */
function yearOf(temper, year, ago, random) {
  const { oneOf, noise } = temper;
  const size = temper.size * (1 + temper.growth) ** -ago;
  const share = (part, spread = noise) => Math.round(size * part * random(1 - spread, 1 + spread));
  const items = Object.fromEntries(Object.entries(REVENUE).map(([item, part]) => [item, share(part, 2 * noise)]));
  for (const item of FICKLE)
    items[item] = share(item === temper.fickle[0] ? temper.fickle[1] + 0.005 : 0.005, 4 * noise);
  items[4116] += share(temper.grants);
  const costs = sum(Object.values(items)) * (1 - temper.margin + temper.drift * (ago - 2));
  for (const [item, part] of Object.entries(COSTS))
    items[item] = Math.round(costs * part * random(1 - 4 * noise, 1 + 4 * noise));
  const isBuilding = random(0, 1) < 0.12;
  const debt = share(temper.debt * (1 + 0.05 * ago));
  Object.assign(items, {
    3111: share(0.01, 1),
    4216: share(isBuilding ? oneOf(0, 0.4) : 0.01, 0.5),
    5141: Math.round(debt * 0.03),
    6121: share(isBuilding ? 0.9 : temper.investing, 0.3),
    8113: share(isBuilding ? oneOf(0, 0, 0.3) : 0),
    8114: -share(oneOf(0, 0, 0.35) * (temper.debt === 0 ? 0.9 : 0)),
    8123: share(isBuilding && debt ? 0.3 : 0),
    8124: -Math.round(debt * temper.pace),
  });
  const saved = Math.round(
    ((costs * temper.months) / 12) * (1 - temper.monthsDrift * ago) * random(1 - noise, 1 + noise),
  );
  const accounts = {
    21: share(temper.assets),
    68: oneOf(0, 0, 0, Math.round(saved / 5)),
    451: debt,
    459: share(temper.other),
    321: share(temper.bills),
    374: share(temper.advances / 4),
    472: year < 2012 ? 0 : share(temper.advances),
    311: share(0.04),
  };
  accounts[231] = saved - accounts[68];
  return { year, items, accounts, depreciation: share(0.1), population: Math.round(temper.size / 25_000) + 30 };
}

const approvedOf = ({ planning: [revenue, investment] }, item, amount) =>
  Math.round(amount * (item < 3000 ? revenue : 1) * (item === '6121' ? investment : 1));

function figuresOf({ items, accounts, depreciation, population }) {
  const between = (from, to) =>
    sum(Object.entries(items).map(([item, amount]) => (item >= from && item < to ? amount : 0)));
  const shortTermLiabilities = accounts[321] + accounts[374];
  const totalAssets = accounts[21] + accounts[68] + accounts[231] + accounts[311];
  return {
    population,
    taxRevenue: between(1000, 2000),
    nonTaxRevenue: between(2000, 3000),
    financialRevenue: items[2141],
    capitalRevenue: items[3111],
    transfers: between(4000, 5000),
    currentTransfers: between(4100, 4200),
    capitalTransfers: items[4216],
    currentExpenditure: between(5000, 6000),
    capitalExpenditure: items[6121],
    interest: items[5141],
    shortTermBorrowing: items[8113],
    shortTermRepayments: 0 - items[8114],
    longTermBorrowing: items[8123],
    longTermRepayments: 0 - items[8124],
    totalAssets,
    grossAssets: totalAssets + Math.round(accounts[21] / 2),
    currentAssets: accounts[231] + accounts[311],
    cash: accounts[231],
    longTermDeposits: accounts[68],
    debt: accounts[451],
    loansAndBonds: accounts[451],
    otherLongTermLiabilities: accounts[459],
    shortTermLiabilities,
    liabilities: shortTermLiabilities + accounts[451] + accounts[459] + accounts[472],
    depreciation,
  };
}

/** What only the rows of a statement tell. */
function detailOf(temper, { items, accounts }) {
  const approved = (from, to) =>
    sum(
      Object.entries(items).map(([item, amount]) => (item >= from && item < to ? approvedOf(temper, item, amount) : 0)),
    );
  return {
    ...Object.fromEntries(Object.entries(items).map(([item, amount]) => [`item${item}`, amount])),
    'approved operating': approved(1000, 3000) + approved(4100, 4200) - approved(5000, 6000),
    'approved capitalExpenditure': approved(6000, 7000),
    advances: accounts[374] + accounts[472],
    shortAdvances: accounts[374],
  };
}

function balanceOf({ year, accounts }) {
  const { lineOfAccount, shortTerm } = eraOf(year);
  const lines = new Map();
  const put = (code, net, gross = net) => {
    const side = isLiabilityLine(code) ? LIABILITIES_TOTAL : ASSETS_TOTAL;
    for (const each of [code, headingOf(code), headingOf(headingOf(code)), side]) {
      const [grossSoFar, netSoFar] = lines.get(each) ?? [0, 0];
      lines.set(each, [grossSoFar + 100 * gross, netSoFar + 100 * net, 0]);
    }
  };
  const others = { 311: line('B.II.1.'), 321: shortTerm + 5 };
  for (const [account, amount] of Object.entries(accounts).filter(([, each]) => each))
    put(
      others[account] ?? lineOfAccount.get(Number(account)),
      amount,
      account === '21' ? amount + Math.round(amount / 2) : amount,
    );
  put(line('C.I.1.'), (lines.get(ASSETS_TOTAL)[1] - lines.get(LIABILITIES_TOTAL)[1]) / 100);
  return [...lines].map(([code, amounts]) => ({ code, paragraph: 0, amounts }));
}

function statementsOf(ico, temper, each) {
  const rows = Object.entries(each.items).map(([item, amount]) => ({
    code: Number(item),
    paragraph: item < 5000 || item > 8000 ? 0 : [2212, 3113, 6171][item % 3],
    amounts: [approvedOf(temper, item, amount), amount, amount].map((crowns) => 100 * crowns),
  }));
  const change = (column) =>
    sum(rows.map(({ code, amounts }) => amounts[column] * (code >= 5000 && code < 7000 ? 1 : -1)));
  const budget = [...rows, { code: 8115, paragraph: 0, amounts: [0, 1, 2].map(change) }];
  const income = [line('A.I.'), depreciationLine(each.year)].map((code) => ({
    code,
    paragraph: 0,
    amounts: [100 * each.depreciation, 0, 0],
  }));
  return { ico, year: each.year, budget, balance: balanceOf(each), income };
}

function townOf(ico) {
  const random = seededRandom(ico * 7919);
  const temper = temperOf(random);
  const last = temper.oneOf(2016, 2025, 2025, 2025);
  const years = span(last - temper.oneOf(0, 2, 6, 6, 6, 6), last).map((year) =>
    yearOf(temper, year, last - year, random),
  );
  const hasStatements = random(0, 1) < 0.6;
  const gaps = temper.oneOf(...GAPS);
  const hasGapsInLastOnly = random(0, 1) < 0.5;
  const factsIn = (each) => {
    if (hasStatements) return { ...figuresOf(each), ...detailOf(temper, each) };
    const isWhole = hasGapsInLastOnly && each.year < last;
    return Object.fromEntries(Object.entries(figuresOf(each)).filter(([id]) => isWhole || !gaps.includes(id)));
  };
  const statements = hasStatements ? years.map((each) => statementsOf(ico, temper, each)) : [];
  return { ico, last, statements, years: Object.fromEntries(years.map((each) => [each.year, factsIn(each)])) };
}

/** The towns with these IČOs, and a library that holds them all. `years` is what each truly has. */
export async function randomTowns(firstIco, count) {
  const towns = span(firstIco, firstIco + count - 1).map(townOf);
  const ids = Object.keys(figuresOf(yearOf(temperOf(seededRandom(1)), 2020, 0, seededRandom(1))));
  const rows = towns.flatMap(({ ico, years, statements }) =>
    Object.entries(years).map(([year, figures]) => {
      const given = statements.length > 0 ? { population: figures.population } : figures;
      return [ico, `Obec ${ico}`, year, ...ids.map((id) => given[id] ?? '')];
    }),
  );
  const table = [['ico', 'town', 'year', ...ids], ...rows].map((row) => row.join(',')).join('\n');
  const library = await libraryOf({ table, ...extractsOf(towns.flatMap(({ statements }) => statements)) });
  return { towns, library };
}
