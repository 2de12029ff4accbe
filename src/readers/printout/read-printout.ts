import { phrase, type Text } from '@/i18n/text';
import { OLD_DEPRECIATION_LINES } from '@/statements/balance';
import { FIRST_YEAR_WITH_LINE_CODES } from '@/statements/balance-eras';
import { BudgetTotal, budgetPartOf } from '@/statements/budget';
import { yearOf } from '@/statements/identity';
import { ASSETS_TOTAL, isLiabilityLine, LIABILITIES_TOTAL, line } from '@/statements/line-code';
import { Part, STATEMENT_KINDS, STATEMENT_NAMES, type StatementKind } from '@/statements/model';
import { lineText, type Line } from '../cells/lines';
import { NumberColumn } from '../decoding/numbers';
import { addRow, type OpenedStatement, type Reading } from '../reading';
import { atLine, refusal, unrecognised } from '../refusal';
import { placed } from '../tables/rows';
import { placeAmounts } from './columns';
import { titleKindOf } from './landmarks';
import { pagesOf, type Page, type PrintedRow } from './pages';

type Amounts = (number | undefined)[];

interface ReadRow extends PrintedRow {
  values: Amounts;
}

const placeOf = ({ page, number }: Line): Text =>
  page ? phrase('strana {page}, řádek {number}', 'page {page}, line {number}', { page, number }) : atLine(number);

const columnsUnclear = () =>
  refusal(
    'Nelze určit, ve kterém sloupci částky stojí: chybí záhlaví, nebo text přišel o zarovnání. Vložte původní soubor, ne zkopírovaný text.',
    'We cannot tell which column the amounts stand in: the header is missing, or the text lost its alignment. Drop the original file, not copied text.',
  );

function readAmounts(page: Page, numbers: NumberColumn): ReadRow[] {
  const rows = page.rows.filter(({ key }) => key.is !== 'passed');
  const place = page.header && placeAmounts(page.rows, page.header);
  return rows.map((row) =>
    placed(
      () => placeOf(row.line),
      () => {
        const tokens = place?.(row);
        if (!tokens) throw columnsUnclear();
        return { ...row, values: [0, 1, 2].map((amount) => numbers.parse(tokens[amount]?.value)) };
      },
    ),
  );
}

/** A lone code under the paragraph column is that paragraph's subtotal; under the item column, an item of the paragraph above. */
function budgetItems(rows: ReadRow[]): { row: ReadRow; code: number; paragraph: number }[] {
  let [paragraph, paragraphLeft, itemLeft] = [0, NaN, NaN];
  const pair = rows.map(({ key }) => key).find((key) => key.is === 'row' && key.paragraphToken);
  return rows.flatMap((row) => {
    const { key } = row;
    if (key.is !== 'row') return [];
    const model = key.paragraphToken ? key : Number.isNaN(itemLeft) ? pair : undefined;
    if (model?.is === 'row') [paragraphLeft, itemLeft] = [model.paragraphToken?.left ?? NaN, model.anchor?.left ?? NaN];
    const left = key.anchor?.left ?? NaN;
    const underParagraph = !key.paragraphToken && Math.abs(left - paragraphLeft) < Math.abs(left - itemLeft);
    const hasNoParagraph = key.code < 2000 || key.code >= 8000 || (key.code >= 4000 && key.code < 5000);
    if (underParagraph && key.code < 8000 && !(hasNoParagraph && key.code !== paragraph)) {
      paragraph = key.code;
      return [];
    }
    paragraph = key.paragraph ?? (hasNoParagraph ? 0 : paragraph);
    return { row, code: key.code, paragraph };
  });
}

/** The last explicit total of each kind, or else the last bare one. */
function totalsIn(rows: ReadRow[]): Map<number, ReadRow> {
  const totals = new Map<number, ReadRow>();
  for (const row of rows) {
    if (row.key.is !== 'total') continue;
    const earlier = totals.get(row.key.code);
    const outranked =
      earlier?.key.is === 'total' &&
      earlier.amounts.length > 0 &&
      (row.amounts.length === 0 || (earlier.key.explicit && !row.key.explicit));
    if (!outranked) totals.set(row.key.code, row);
  }
  return totals;
}

/** Each fills a statement, and tells whether the printout's own totals were there to check it by. */
type Filler = (
  rows: ReadRow[],
  add: (code: number, values: Amounts, paragraph?: number) => void,
  opened: OpenedStatement,
  pages: Page[],
) => boolean;

const fillBudget: Filler = (rows, add, { statement }, pages) => {
  const [items, totals] = [budgetItems(rows), totalsIn(rows)];
  for (const { row, code, paragraph } of items) placed(placeOf(row.line), () => add(code, row.values, paragraph));
  for (const [code, { values }] of totals) add(code, values);
  const hasBothSides = (statement.parts & Part.revenue) !== 0 && (statement.parts & Part.expenditure) !== 0;
  // From 2026 one table holds all three parts.
  if (hasBothSides && yearOf(statement.period) >= 2026 && pages.some((page) => page.sections.has('items')))
    statement.parts |= Part.financing;
  const parts = new Set(items.map(({ code }) => budgetPartOf(code)));
  const balanceChecksAll = hasBothSides && parts.has(Part.financing);
  const isChecked = (part: number, ...codes: number[]) =>
    !parts.has(part) || balanceChecksAll || codes.some((code) => totals.has(code));
  return (
    isChecked(Part.revenue, BudgetTotal.revenue, BudgetTotal.consolidatedRevenue) &&
    isChecked(Part.expenditure, BudgetTotal.expenditure, BudgetTotal.consolidatedExpenditure) &&
    isChecked(Part.financing, BudgetTotal.financing)
  );
};

const fillLines: Filler = (rows, add, { statement }, pages) => {
  const lines = totalsIn(rows);
  for (const row of rows) {
    if (row.key.is !== 'row' || row.amounts.length === 0) continue;
    const earlier = lines.get(row.key.code);
    if (earlier && earlier.values.join() !== row.values.join()) {
      throw refusal(
        'Stejný řádek výkazu je tu podruhé s jinými částkami.',
        'The same statement line is here again, with other amounts.',
      ).at(placeOf(row.line));
    }
    lines.set(row.key.code, row);
  }
  for (const [code, { values }] of lines) add(code, values);
  if (statement.kind === 'income') return lines.has(line('A.I.'));
  statement.lacksGross = !pages.some((page) => page.header?.columns.some((column) => column.amount === 0));
  return [...lines.keys()].every((code) => lines.has(isLiabilityLine(code) ? LIABILITIES_TOTAL : ASSETS_TOTAL));
};

const fillOldBalance: Filler = (rows, add) => {
  const headings = new Map(
    [...totalsIn(rows)].filter(([, row]) => row.amounts.length > 0).map(([code, { values }]) => [code, values]),
  );
  const summed = new Map<number, Amounts>();
  const put = (code: number, [, net = 0, opening = 0]: Amounts) => {
    const signed = (amount: number) => (OLD_DEPRECIATION_LINES.includes(code) ? -Math.abs(amount) : amount);
    add(code, [signed(net), signed(net), signed(opening)]);
  };
  for (const { key, values } of rows) {
    if (key.is !== 'row' || key.under === undefined) continue;
    put(key.code, values);
    const { under } = key;
    summed.set(
      under,
      values.map((value, index) => (value ?? 0) + (summed.get(under)?.[index] ?? 0)),
    );
  }
  for (const [code, values] of new Map([...summed, ...headings])) put(code, values);
  return [...summed.keys()].every((code) => headings.has(isLiabilityLine(code) ? LIABILITIES_TOTAL : ASSETS_TOTAL));
};

const noTotals = (kind: StatementKind): Text =>
  phrase(
    'V sestavě ({name}) chybí závěrečný součet, takže nelze ověřit, že je celá.',
    'The printout ({name}) lacks a closing total, so we cannot check that it is whole.',
    { name: STATEMENT_NAMES[kind] },
  );

const noRows = (kind: StatementKind): Text =>
  phrase(
    'Soubor zmiňuje výkaz ({name}), z něhož jsme nepřečetli žádný řádek.',
    'The file names a statement ({name}) of which we could read no row.',
    { name: STATEMENT_NAMES[kind] },
  );

/** Reads statements in any vendor's layout, from whatever container supplied the cells. */
export function readPrintout(lines: Line[], reading: Reading, member: number): void {
  const pages = pagesOf(lines).filter((page) =>
    page.rows.some((row) => row.key.is !== 'passed' && row.amounts.length > 0),
  );
  if (pages.length === 0) throw unrecognised();
  const titled = new Set(lines.map((each) => titleKindOf(lineText(each))));
  for (const kind of STATEMENT_KINDS)
    if (titled.has(kind) && !pages.some((page) => page.kind === kind)) reading.warnings.push(noRows(kind));
  const numbers = new NumberColumn('Kč', Infinity);
  for (const { rows } of pages)
    for (const row of rows)
      for (const token of row.amounts) if (row.key.is !== 'passed') numbers.observe(token.value, row.line.number);
  NumberColumn.settle([numbers], reading);

  const statements = new Map<string, Page[]>();
  for (const page of pages) {
    const key = [page.kind, page.heading.ico, page.heading.period].join();
    statements.set(key, [...(statements.get(key) ?? []), page]);
  }
  for (const own of statements.values()) {
    const { kind, heading, isOldForm } = own[0] as Page;
    const period = reading.period(heading.period, isOldForm ? FIRST_YEAR_WITH_LINE_CODES - 1 : undefined);
    const units = new Set(own.map((page) => page.heading.unit));
    // The form is in Kč today; it used to be in thousands.
    const unit =
      units.size > 1
        ? 'ambiguous'
        : (heading.unit ?? (yearOf(period) < FIRST_YEAR_WITH_LINE_CODES ? 'ambiguous' : undefined));
    const opened = reading.open(kind, member, { ...heading, period, unit });
    const fill = kind === 'budget' ? fillBudget : isOldForm ? fillOldBalance : fillLines;
    const rows = own.flatMap((page) => readAmounts(page, numbers));
    const checkable = fill(rows, (code, values, paragraph = 0) => addRow(opened, code, paragraph, values), opened, own);
    if (!checkable) reading.doubt({ kind: 'totals', message: noTotals(kind) });
  }
}
