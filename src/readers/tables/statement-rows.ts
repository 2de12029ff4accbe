import { fold } from '@/i18n/text';
import { BudgetTotal, isBudgetItem } from '@/statements/budget';
import { lineCode } from '@/statements/line-code';
import { Part } from '@/statements/model';
import { rowText, type Grid, type Row } from '../cells/grid';
import { unitIn } from '../decoding/heading';
import { isBlank, NumberColumn, type CellValue } from '../decoding/numbers';
import { unknownLine } from '../monitor/scanner';
import { statedTotalOf } from '../printout/budget-totals';
import { addRow, type OpenedStatement, type Reading } from '../reading';
import { atCell, atLine, excerpt, notANumber, refusal } from '../refusal';
import { checkWidth, forEachRow, isTotalLabel, keyColumnsOf, placed, RowKeys, titleOf } from './rows';
import { ESSENTIAL, statementColumnsOf, type StatementColumns } from './statement-columns';

/** "5139", "05139", "5 139", "5139.0" or "5139 – Nákup materiálu". */
const codeIn = (cell: CellValue | undefined): number =>
  Number(
    /^['="\s]*(\d[ .,\u00a0]\d{3}|\d{1,6})(?:[.,]0+)?(?![\d.,xX])/.exec(String(cell ?? ''))?.[1]?.replace(/\D/, ''),
  );

function codeOf(row: Row, { kind, item }: StatementColumns): number {
  const cell = row[item] ?? '';
  const code = kind === 'budget' ? codeIn(cell) : lineCode(String(cell));
  if (code === undefined) throw unknownLine(String(cell));
  if (kind !== 'budget' || isBudgetItem(code) || code === BudgetTotal.financing) return code;
  throw isBlank(cell)
    ? refusal('Řádek má částku, ale ne položku.', 'The row has an amount but no item.')
    : refusal('„{label}“ není položka rozpočtové skladby.', '“{label}” is not a budget item.', {
        label: excerpt(cell),
      });
}

/** A bare "Celkem" can be checked only where the table has a single part. */
function totalCode(row: Row, { statement }: OpenedStatement): number | undefined {
  const label = fold(rowText(row.filter((cell) => typeof cell === 'string' && /\p{L}{3}/u.test(cell))));
  const part =
    statement.parts === Part.revenue ? 'revenue' : statement.parts === Part.expenditure ? 'expenditure' : undefined;
  return statedTotalOf(label, part)?.code;
}

/** Rows of a statement under headers that people use: for one year, or many with year and IČO columns. */
export async function readStatementRows(
  grid: Grid,
  headerIndex: number,
  reading: Reading,
  member: number,
): Promise<void> {
  const header = grid.head[headerIndex] ?? [];
  const title = titleOf(grid, headerIndex);
  const layout = statementColumnsOf(header, reading);
  const keyColumns = keyColumnsOf(header);
  const keys = new RowKeys(keyColumns, title);
  const unitOf = (column: number) => unitIn(fold(String(header[column]))) ?? title.unit;
  const used = [...new Set(layout.sets.flatMap(({ columns }) => columns))].filter((column) => column >= 0);
  const numbers = new Map(
    used.map((column) => [
      column,
      new NumberColumn(String(header[column]), (unitOf(column) ?? 1) === 1 ? 2 : Infinity),
    ]),
  );
  const isTotal = (row: Row) =>
    layout.kind === 'budget' &&
    !isBudgetItem(codeIn(row[layout.item])) &&
    codeIn(row[layout.item]) !== BudgetTotal.financing &&
    (row.some(isTotalLabel) || /x{2,}/i.test(String(row[layout.item])));

  await reading.within(0, 0.4, () =>
    forEachRow(
      grid,
      headerIndex,
      reading,
      (row, line) => isTotal(row) || numbers.forEach((column, index) => column.observe(row[index], line)),
    ),
  );
  NumberColumn.settle([...numbers.values()], reading);

  /** Only a total that no row follows can be the table's own; earlier ones are subtotals. */
  const lastOpened = new Map<object, OpenedStatement>();
  const totals = new Map<object, Map<number, () => void>>();
  const amountsIn = (row: Row, line: number, columns: number[], essential: number) =>
    columns.map((column) => {
      const amount = placed(
        () => atCell(line, String(header[column])),
        () => {
          // A blank in a statement is a zero; an amount marked as unknown is not.
          if (column === essential && /^\s*(n\/?a|nan)\s*$/i.test(String(row[column])))
            throw notANumber(row[column] ?? '');
          return numbers.get(column)?.parse(row[column]);
        },
      );
      const [own, main] = [unitOf(column), unitOf(essential)];
      return amount !== undefined && typeof own === 'number' && main !== 'ambiguous'
        ? (amount * own) / (main ?? 1)
        : amount;
    });

  await reading.within(0.4, 0.6, () =>
    forEachRow(grid, headerIndex, reading, (row, line) => {
      if (used.every((column) => isBlank(row[column])) && !(codeIn(row[layout.item]) >= 1000)) return;
      for (const set of layout.sets) {
        const essential = set.columns[ESSENTIAL[layout.kind]] ?? -1;
        if (isTotal(row)) {
          const opened = lastOpened.get(set);
          const whole =
            keyColumns.ico < 0 &&
            keyColumns.year < 0 &&
            !(codeIn(row[layout.paragraph]) >= 0) &&
            !isBlank(row[essential]);
          const code = opened && whole ? totalCode(row, opened) : undefined;
          if (opened && code)
            totals.set(
              set,
              (totals.get(set) ?? new Map()).set(code, () =>
                addRow(opened, code, 0, amountsIn(row, line, set.columns, essential)),
              ),
            );
          continue;
        }
        const amounts = amountsIn(row, line, set.columns, essential);
        placed(
          () => atLine(line),
          () => {
            checkWidth(row, header);
            const [code, heading] = [codeOf(row, layout), keys.of(row, { carryYear: true })];
            const opened = reading.open(layout.kind, member, {
              ...heading,
              period: set.period ?? heading.period,
              unit: unitOf(essential),
            });
            opened.statement.lacksGross = layout.kind === 'balance' && set.columns[0] === -1;
            lastOpened.set(set, opened);
            totals
              .get(set)
              ?.delete(
                code < 5000 ? BudgetTotal.revenue : code < 8000 ? BudgetTotal.expenditure : BudgetTotal.financing,
              );
            addRow(opened, code, codeIn(row[layout.paragraph]) || 0, amounts);
          },
        );
      }
    }),
  );
  for (const ofSet of totals.values()) for (const add of ofSet.values()) add();
  if (layout.sets.length > 0 && lastOpened.size === 0)
    throw refusal('Tabulka má záhlaví, ale žádná čísla.', 'The table has a header but no numbers.');
}
