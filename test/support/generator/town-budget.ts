// One invented town's budget, with the figures that any table of it must give. They are summed here, not by the product.
const REVENUE = [
  [0, 1111, 'Daň z příjmů fyzických osob', 5],
  [0, 1121, 'Daň z příjmů právnických osob', 4],
  [0, 1211, 'Daň z přidané hodnoty', 9],
  [0, 1341, 'Poplatek ze psů', 0.05],
  [0, 1511, 'Daň z nemovitých věcí', 1],
  [2310, 2111, 'Vodné', 0.6],
  [3612, 2111, 'Služby k nájmu', 0.2],
  [3612, 2132, 'Nájemné', 0.7],
  [6310, 2141, 'Úroky', 0.1],
  [3639, 3111, 'Prodej pozemků', 0.4],
  [0, 4112, 'Dotace na správu', 0.3],
  [0, 4116, 'Dotace od úřadu práce', 0.5],
  [0, 4216, 'Investiční dotace od státu', 2],
];
const EXPENDITURE = [
  [2212, 5139, 'Materiál', 0.2],
  [2212, 5171, 'Opravy', 2],
  [2212, 6121, 'Stavby', 4],
  [3113, 5331, 'Příspěvek škole', 2],
  [3722, 5169, 'Svoz odpadu', 1.5],
  [6171, 5011, 'Platy', 5],
  [6171, 5139, 'Materiál', 0.4],
  [6171, 5169, 'Služby', 1.2],
  [6171, 6122, 'Stroje', 0.5],
  [6310, 5141, 'Úroky vlastní', 0.1],
];

export const CLASSES = {
  1: ['taxRevenue', 'Daňové příjmy'],
  2: ['nonTaxRevenue', 'Nedaňové příjmy'],
  3: ['capitalRevenue', 'Kapitálové příjmy'],
  4: ['transfers', 'Přijaté transfery'],
  5: ['currentExpenditure', 'Běžné výdaje'],
  6: ['capitalExpenditure', 'Kapitálové výdaje'],
};

/** `grain` is the step of its amounts in Kč. Round ones add up to each other by chance, which is the harder case. */
export function townBudget(random, { grain, month }) {
  const size = random(0.4, 12) * 1e6;
  const round = (amount) => Math.max(grain, Math.round(amount / grain) * grain);
  const rowsOf = (list) =>
    list.map(([paragraph, item, name, weight]) => {
      const approved = round(size * weight * random(0.8, 1.2));
      const amended = round(approved * random(0.9, 1.3));
      const actual = round((amended * random(0.85, 1.1) * month) / 12);
      return { paragraph, item, name, approved, amended, actual, lastYear: round(approved * random(0.85, 1)) };
    });
  return { revenue: rowsOf(REVENUE), expenditure: rowsOf(EXPENDITURE) };
}

export const classOf = ({ item }) => Math.floor(item / 1000);

export const sumOf = (rows) =>
  Object.fromEntries(
    ['approved', 'amended', 'actual', 'lastYear'].map((column) => [
      column,
      rows.reduce((sum, row) => sum + row[column], 0),
    ]),
  );

export function figuresOfBudget({ revenue, expenditure }, column) {
  const rows = [...revenue, ...expenditure];
  const under = (...prefixes) =>
    sumOf(rows.filter(({ item }) => prefixes.some((prefix) => String(item).startsWith(prefix))))[column];
  return {
    ...Object.fromEntries(Object.entries(CLASSES).map(([digit, [id]]) => [id, under(digit)])),
    totalRevenue: sumOf(revenue)[column],
    totalExpenditure: sumOf(expenditure)[column],
    balance: sumOf(revenue)[column] - sumOf(expenditure)[column],
    sharedTaxes: under('1111', '1121', '1211'),
    currentTransfers: under('41'),
    capitalTransfers: under('42'),
    rentRevenue: under('213'),
    interest: under('5141'),
  };
}
