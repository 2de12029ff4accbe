import { fold, list, phrase, type Text } from '@/i18n/text';
import { KEY_COLUMNS, TableBuilder } from '@/statements/import-record';
import type { Grid, Row } from '../cells/grid';
import { unitIn } from '../decoding/heading';
import { isBlank, NumberColumn, type CellValue } from '../decoding/numbers';
import type { Heading, Reading } from '../reading';
import { atCell, atLine, excerpt, Refusal, refusal } from '../refusal';
import { checkWidth, forEachRow, isTotalLabel, keyColumnsOf, keyNameOf, placed, RowKeys, titleOf } from './rows';
import { parseChoice, summaryColumnOf, type SummaryColumn } from './summary-columns';

interface BoundColumn extends SummaryColumn {
  index: number;
  label: string;
  multiple: Heading['unit'];
  numbers: NumberColumn;
}

/** How a table turned from years-across finds its cells in the file again. */
export interface Origin {
  title: Heading;
  lineOf(line: number, column: number): number;
}

export function findSummaryHeader(grid: Grid): number {
  return grid.head.findIndex((row) => {
    const figures = row.filter(summaryColumnOf).length;
    return (
      figures >= 1 &&
      figures + row.filter(keyNameOf).length >= 2 &&
      !row.some((cell) => typeof cell === 'number' || /^[\d\s.,-]+$/.test(cell))
    );
  });
}

function bindColumns(header: Row, title: Heading): BoundColumn[] {
  // A unit in a header that is no figure's, such as the corner cell, holds for the whole table.
  const shared = title.unit ?? unitIn(fold(header.filter((cell) => !summaryColumnOf(cell)).join(' ')));
  const columns = header.flatMap((cell, index) => {
    const column = summaryColumnOf(cell);
    if (!column) return [];
    const multiple = unitIn(fold(String(cell))) ?? shared;
    const decimals = column.unit === 'count' ? 0 : column.unit === 'czk' && (multiple ?? 1) === 1 ? 2 : Infinity;
    return { ...column, index, label: String(cell), multiple, numbers: new NumberColumn(String(cell), decimals) };
  });
  const twice = columns.find((column, index) => columns.findIndex(({ id }) => id === column.id) !== index);
  if (twice)
    throw refusal('Údaj „{label}“ je v tabulce dvakrát.', 'The figure “{label}” is in the table twice.', {
      label: excerpt(twice.label),
    });
  return columns;
}

function valueOf(cell: CellValue | undefined, column: BoundColumn, reading: Reading, period: number): number {
  if (column.choices?.some(({ id }) => id === String(cell).trim()) || (column.choices && !isBlank(cell)))
    return parseChoice(cell ?? '', column.choices);
  if (!column.isFigure && typeof cell === 'string' && /^\s*max\s*$/i.test(cell)) return Infinity;
  const value = column.numbers.parse(cell);
  if (value === undefined) return NaN;
  if (column.id === 'population' && value < 0)
    throw refusal('Počet obyvatel nemůže být záporný.', 'A population cannot be negative.');
  if (column.unit !== 'czk') return value;
  const crowns = value * reading.unit(column.multiple, period);
  return column.isFigure ? Math.round(crowns * 100) : crowns;
}

const ignoredColumns = (labels: CellValue[]): Text =>
  phrase('Neznámé sloupce jsme přeskočili: {labels}.', 'Unknown columns were passed over: {labels}.', {
    labels: list(labels.slice(0, 8).map(excerpt)),
  });

/** Kondice's own format: a row for each town and year, a column for each figure. */
export async function readSummary(
  grid: Grid,
  headerIndex: number,
  reading: Reading,
  member: number,
  origin?: Origin,
): Promise<void> {
  const header = grid.head[headerIndex] ?? [];
  const title = origin?.title ?? titleOf(grid, headerIndex);
  const lineOf = origin?.lineOf ?? ((line: number) => line);
  const columns = bindColumns(header, title);
  const keyColumns = keyColumnsOf(header);
  const keys = new RowKeys(keyColumns, title);
  const isTotal = (row: Row) =>
    [keyColumns.ico, keyColumns.town, keyColumns.year, 0].some((column) => isTotalLabel(row[column]));
  const isNote = (row: Row) => row.slice(1).every(isBlank) && columns[0]?.index !== 0;

  await reading.within(0, 0.4, () =>
    forEachRow(grid, headerIndex, reading, (row, line) => {
      if (!isTotal(row))
        for (const { index, numbers, choices } of columns)
          if (!choices) numbers.observe(row[index], lineOf(line, index));
    }),
  );
  NumberColumn.settle(
    columns.map(({ numbers }) => numbers),
    reading,
  );

  const table = new TableBuilder('summary', [...KEY_COLUMNS, 'line', ...columns.map(({ id }) => id)]);
  const seen = new Map<number, { line: number; checksum: number }>();
  await reading.within(0.4, 0.6, () =>
    forEachRow(grid, headerIndex, reading, (row, line) => {
      if (isTotal(row) || isNote(row)) return;
      const heading = placed(
        () => atLine(lineOf(line, keyColumns.ico)),
        () => (checkWidth(row, header), keys.of(row)),
      );
      const [ico, period] = [reading.town(heading), reading.period(heading.period)];
      const values = columns.map((column) => {
        try {
          return valueOf(row[column.index], column, reading, period);
        } catch (error) {
          throw error instanceof Refusal
            ? error.at(atCell(lineOf(line, column.index), origin ? String(row[keyColumns.year]) : column.label))
            : error;
        }
      });
      if (values.every(Number.isNaN)) return;
      const checksum = values.reduce(
        (sum, value, index) => sum + (Number.isFinite(value) ? value * (index + 1) : 0),
        0,
      );
      const earlier = seen.get(ico * 1e6 + period);
      if (earlier && earlier.checksum !== checksum) {
        throw refusal(
          'Stejná obec a rok jsou už na řádku {line}, s jinými čísly.',
          'The same town and year are already on line {line}, with other numbers.',
          { line: earlier.line },
        ).at(atLine(line));
      }
      seen.set(ico * 1e6 + period, { line, checksum });
      table.add([ico, period, member, origin ? NaN : line, ...values]);
    }),
  );
  if (seen.size === 0) throw refusal('Tabulka má záhlaví, ale žádná čísla.', 'The table has a header but no numbers.');
  reading.tables.push(table.build());
  const unknown = header.filter((cell) => !isBlank(cell) && !summaryColumnOf(cell) && !keyNameOf(cell));
  if (unknown.length) reading.warnings.push(ignoredColumns(unknown));
}
