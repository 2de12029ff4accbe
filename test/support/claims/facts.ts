// What is true of a town, worked out from its raw figures with none of the product's code. Unknown is NaN.

const INFLATION = {
  ...{ 2010: 1.5, 2011: 1.9, 2012: 3.3, 2013: 1.4, 2014: 0.4, 2015: 0.3, 2016: 0.7, 2017: 2.5 },
  ...{ 2018: 2.1, 2019: 2.8, 2020: 3.2, 2021: 3.8, 2022: 15.1, 2023: 10.7, 2024: 2.4, 2025: 2.5 },
};

export const sum = (values) => values.reduce((a, b) => a + b, 0);
export const span = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);

export function median(values) {
  const known = values.filter((value) => !Number.isNaN(value)).sort((a, b) => a - b);
  return (known[Math.floor((known.length - 1) / 2)] + known[Math.ceil((known.length - 1) / 2)]) / 2;
}

const firstKnown = (...values) => values.find((value) => !Number.isNaN(value)) ?? NaN;
const over = (top, bottom) => (bottom > 0 ? top / bottom : NaN);
const overOrEndless = (top, bottom) => (bottom <= 0 && !Number.isNaN(top) ? Infinity : top / bottom);
const netOf = (f, term) => Math.max(0, f(`${term}Repayments`) - f(`${term}Borrowing`));

/** `f(name, yearsAgo)` gives any other fact. */
const DERIVED = {
  allTransfers: (f) => firstKnown(f('transfers'), f('currentTransfers') + f('capitalTransfers')),
  own: (f) => f('taxRevenue') + f('nonTaxRevenue') + f('capitalRevenue'),
  revenue: (f) => f('own') + f('allTransfers'),
  currentRevenue: (f) => f('taxRevenue') + f('nonTaxRevenue') + f('currentTransfers'),
  operating: (f) => f('currentRevenue') - f('currentExpenditure'),
  margin: (f) => over(f('operating'), f('currentRevenue')),
  least: (f) => f('taxRevenue') + f('nonTaxRevenue') - f('currentExpenditure'),
  most: (f) => f('least') + f('allTransfers'),
  best: (f) => firstKnown(f('operating'), f('most')),
  rise: (f) => firstKnown(f('debt', -1) - f('debt'), f('longTermBorrowing', -1) - f('longTermRepayments', -1)),
  bestMargin: (f) => firstKnown(f('margin'), f('most') / (f('most') + f('currentExpenditure'))),
  balance: (f) => f('revenue') - f('currentExpenditure') - f('capitalExpenditure'),
  ownShare: (f) => over(f('own'), f('revenue')),
  savings: (f) => f('cash') + firstKnown(f('longTermDeposits'), 0),
  months: (f) => over(12 * f('savings'), f('currentExpenditure')),
  reserve: (f) => f('currentExpenditure') / 3,
  meanRevenue: (f) => sum([0, 1, 2, 3].map((ago) => f('revenue', ago))) / 4,
  rule: (f) => over(f('debt'), f('meanRevenue')),
  excess: (f) => f('debt') - 0.6 * f('meanRevenue'),
  wideRule: (f) => over(f('debt') + f('otherLongTermLiabilities'), f('meanRevenue')),
  debtShare: (f) => over(f('debt'), f('revenue')),
  capacity: (f) => f('operating') + f('interest'),
  repaid: (f) => netOf(f, 'shortTerm') + netOf(f, 'longTerm'),
  burden: (f) =>
    f('repaid') + f('interest') === 0 ? 0 * f('capacity') : overOrEndless(f('repaid') + f('interest'), f('capacity')),
  grossShare: (f) => over(f('liabilities'), f('grossAssets')),
  netShare: (f) => over(f('liabilities'), f('totalAssets')),
  cashCover: (f) => overOrEndless(f('cash'), f('shortTermLiabilities')),
  renewal: (f) => over(f('capitalExpenditure'), f('depreciation')),
  perHead: (f) => sum([0, 1, 2].map((ago) => over(f('capitalExpenditure', ago), f('population', ago)))) / 3,
};

function factIn(years, name, year) {
  if (name === 'inflation') return INFLATION[year] / 100;
  const given = years[year]?.[name] ?? NaN;
  return DERIVED[name] && Number.isNaN(given)
    ? DERIVED[name]((other, ago = 0) => factIn(years, other, year - ago))
    : given;
}

/** `years` is `{ year: { figure: Kč } }`. The result gives `t(name, year)`. */
export function factsOf(years, year, more = {}) {
  const t = (name, when = year) => factIn(years, name, when);
  const peersOn = (name) =>
    (more.peers ?? []).map((peer) => factIn(peer, name, year)).filter((value) => !Number.isNaN(value));
  return Object.assign(t, more, {
    year,
    peersOn,
    in: (other) => factsOf(years, other, more),
    last: (count) => span(year - count + 1, year),
  });
}
