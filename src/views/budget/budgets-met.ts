// How closely the approved budgets of past years were met.
import { currentBalanceOf, currentRevenueOf, type Budget, type BudgetLines } from '@/analysis/budget/budget-lines';
import { bookOf } from '@/analysis/findings/books';
import { sumOf } from '@/analysis/statistics';
import type { Study } from '@/analysis/study';
import type { RowsOf } from '@/figures/ledger';
import { formatMoney, formatPercent } from '@/i18n/format';
import { join, phrase, text, type Text } from '@/i18n/text';
import { toCrowns } from '@/statements/model';
import { numberCell, same, type TableRow, type ToldTable } from '../tables/table-spec';
import { yearsInWords } from './gap-words';

interface Line {
  name: Text;
  amountOf(lines: BudgetLines): number;
}

const MOST_YEARS = 5;
const LINES: Line[] = [
  { name: text('běžné příjmy', 'current revenue'), amountOf: currentRevenueOf },
  { name: text('běžné výdaje', 'running costs'), amountOf: ({ currentExpenditure }) => currentExpenditure },
  { name: text('investice', 'investment'), amountOf: ({ capitalExpenditure }) => capitalExpenditure },
];

const AS_FIRST_APPROVED = text(
  'Srovnáváme s rozpočtem, jak byl schválen, před změnami. Dotace se do něj obvykle doplňují až během roku.',
  'This is against the budget as approved, before amendments. Grants are usually added to it only during the year.',
);

/** Over the years in which anything was approved for it. */
function shareMet(budgets: Budget[], { amountOf }: Line): number | undefined {
  const planned = budgets.filter(({ approved }) => amountOf(approved) > 0);
  const totalOf = (column: 'approved' | 'actual') => sumOf(planned.map((budget) => amountOf(budget[column])));
  return planned.length > 0 ? totalOf('actual') / totalOf('approved') : undefined;
}

const unplannedInWords = (budgets: Budget[]): Text[] =>
  budgets
    .filter(({ approved, actual }) => approved.capitalExpenditure <= 0 && actual.capitalExpenditure > 0)
    .map(({ year, actual }) =>
      phrase(
        'Na rok {year} nebyly schváleny žádné investice, a přesto činily {amount}; do plnění je nepočítáme.',
        'No investment was approved for {year}, and yet it came to {amount}; that is not in the share.',
        { year, amount: formatMoney(toCrowns(actual.capitalExpenditure)) },
      ),
    );

export async function budgetsMet(study: Study, rowsOf: RowsOf): Promise<ToldTable | undefined> {
  const budgets: Budget[] = [];
  for (const year of study.years.slice(-MOST_YEARS)) {
    const { budget } = await bookOf(study, year, rowsOf);
    if (budget) budgets.push(budget);
  }
  if (budgets.length === 0) return undefined;
  const told = LINES.flatMap((line) => {
    const share = shareMet(budgets, line);
    return share === undefined ? [] : join([line.name, formatPercent(share, 0)]);
  });
  const balanceRow = (label: Text, column: 'approved' | 'actual'): TableRow => ({
    label,
    unit: 'czk',
    cells: budgets.map((budget) => numberCell(toCrowns(currentBalanceOf(budget[column])))),
  });
  const shareRow = (line: Line): TableRow => ({
    label: phrase('Plnění: {name}', 'Outcome against budget: {name}', { name: line.name }),
    unit: 'percent',
    cells: budgets.map((budget) => numberCell(shareMet([budget], line))),
  });
  return {
    headline: phrase(
      'Skutečnost proti schválenému rozpočtu ({years}): {told}',
      'The outcome against the approved budget ({years}): {told}',
      {
        years: yearsInWords(budgets.map(({ year }) => year)),
        told: join(told, ', '),
      },
    ),
    notes: [...unplannedInWords(budgets), AS_FIRST_APPROVED],
    table: {
      title: text('Jak se plnily minulé rozpočty', 'How closely past budgets were met'),
      corner: text('Údaj', 'Figure'),
      columns: budgets.map(({ year }) => ({ label: same(year) })),
      rows: [
        ...LINES.map(shareRow),
        balanceRow(text('Provozní saldo: schválené', 'Operating balance: approved'), 'approved'),
        balanceRow(text('Provozní saldo: skutečné', 'Operating balance: actual'), 'actual'),
      ],
    },
  };
}
