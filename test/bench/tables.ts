// Hand-made tables and printouts of any length, for showing that reading them takes time in step with their rows.
const ITEMS = [5011, 5139, 5169, 5171, 6121];
const TITLE = 'Obec Zkušebná, IČO 99000101, rok 2024';
const HEADER = 'Paragraf;Položka;Text;Schválený rozpočet;Skutečnost';

const amountOf = (row) => 1000 + ((row * 7919) % 90_001);
const paragraphOf = (row) => 2000 + (Math.floor(row / ITEMS.length) % 4000);
const rowsUpTo = (count, write) => Array.from({ length: count }, (_, row) => write(row)).flat();
const itemRow = (row) =>
  `${paragraphOf(row)};${ITEMS[row % ITEMS.length]};Název položky;${amountOf(row + 1)};${amountOf(row)}`;
const endsParagraph = (row) => row % ITEMS.length === ITEMS.length - 1;
const sumBefore = (row) => ITEMS.reduce((sum, _, back) => sum + amountOf(row - back), 0);

function printout(count) {
  const header = [
    'Výkaz FIN 2-12 M',
    TITLE,
    'II. Rozpočtové výdaje',
    'Paragraf  Položka  Text           Schválený rozpočet          Skutečnost',
  ];
  const money = (amount) => `${amount},00`.padStart(20);
  const line = (row) =>
    `${paragraphOf(row)}      ${ITEMS[row % ITEMS.length]}     Název položky${money(amountOf(row + 1))}${money(amountOf(row))}`;
  const total = rowsUpTo(count, amountOf).reduce((sum, amount) => sum + amount);
  return [
    ...rowsUpTo(count, (row) => [...(row % 50 ? [] : header), line(row)]),
    `${'VÝDAJE CELKEM'.padEnd(52)}${money(total)}`,
  ];
}

export const LONG_TABLES = {
  'a list of items': (count) => [TITLE, HEADER, ...rowsUpTo(count, itemRow)],
  'items with subtotals': (count) => [
    TITLE,
    HEADER,
    ...rowsUpTo(count, (row) => [itemRow(row), ...(endsParagraph(row) ? [`;;Oblast;;${sumBefore(row)}`] : [])]),
  ],
  'items of many towns': (count) => [
    `IČO;Rok;${HEADER}`,
    ...rowsUpTo(count, (row) => `${1 + Math.floor(row / 50)};2024;${itemRow(row)}`),
  ],
  'a summary table': (count) => [
    'ico,year,taxRevenue,debt',
    ...rowsUpTo(count, (row) => `${1 + Math.floor(row / 10)},${2015 + (row % 10)},${amountOf(row)}000,5`),
  ],
  'a printout': printout,
};
