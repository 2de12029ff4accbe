import { text, type Text } from '@/i18n/text';
import { toCrowns } from '@/statements/model';
import { numberCell, same, type TableRow, type TableSpec } from '../tables/table-spec';
import { currentBalanceIn, type ProjectedYear } from '@/analysis/outlook/path/projection';

export const moneyRow = (label: Text, amounts: number[], style?: TableRow['style']): TableRow => ({
  label,
  unit: 'czk',
  style,
  cells: amounts.map((halere) => numberCell(toCrowns(halere))),
});

export const yearColumns = (years: { year: number }[]): TableSpec['columns'] =>
  years.map(({ year }) => ({ label: same(year), projected: true }));

const expenditureOf = (year: ProjectedYear) => year.currentExpenditure + year.capitalExpenditure;

const ROWS: [Text, (year: ProjectedYear) => number, TableRow['style']?][] = [
  [text('Daňové příjmy', 'Tax revenue'), (year) => year.taxRevenue],
  [text('Nedaňové příjmy', 'Non-tax revenue'), (year) => year.nonTaxRevenue],
  [text('Kapitálové příjmy', 'Capital revenue'), (year) => year.capitalRevenue],
  [text('Přijaté transfery', 'Transfers received'), (year) => year.currentTransfers + year.capitalTransfers],
  [text('Příjmy celkem', 'Total revenue'), (year) => year.revenue, 'total'],
  [text('Běžné výdaje', 'Current expenditure'), (year) => year.currentExpenditure],
  [text('Kapitálové výdaje', 'Capital expenditure'), (year) => year.capitalExpenditure],
  [text('Výdaje celkem', 'Total expenditure'), expenditureOf, 'total'],
  [text('Saldo příjmů a výdajů', 'Revenue less expenditure'), (year) => year.revenue - expenditureOf(year)],
  [text('Provozní saldo', 'Operating balance'), currentBalanceIn],
  [text('Přijaté úvěry', 'Borrowing'), (year) => year.borrowing],
  [text('Splátky jistiny', 'Repayments'), (year) => year.repayments],
  [text('Dluh na konci roku', 'Debt at the year’s end'), (year) => year.debt, 'total'],
  [text('Úspory na konci roku', 'Savings at the year’s end'), (year) => year.savings, 'total'],
];

export const OUTLOOK_TITLE = text('Střednědobý výhled rozpočtu', 'Medium-term budget outlook');
export const FIGURE = text('Údaj', 'Figure');

export const budgetTable = (years: ProjectedYear[]): TableSpec => ({
  title: OUTLOOK_TITLE,
  corner: FIGURE,
  columns: yearColumns(years),
  rows: ROWS.map(([label, amountOf, style]) => moneyRow(label, years.map(amountOf), style)),
});
