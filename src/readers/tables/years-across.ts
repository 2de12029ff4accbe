import { fold } from '@/i18n/text';
import { allRows, gridOf, rowText, type Grid, type Row } from '../cells/grid';
import { headingIn, parsePeriod, unitIn } from '../decoding/heading';
import { isBlank, type CellValue } from '../decoding/numbers';
import { checkLimit } from '../limits';
import type { Reading } from '../reading';
import { atLine, refusal } from '../refusal';
import { checkWidth, keyColumnsOf, keyNameOf, placed, type KeyName } from './rows';
import { readSummary } from './summary';
import { summaryColumnOf } from './summary-columns';

const yearIn = (cell: CellValue | undefined) => String(cell ?? '').replace(/^(rok|year)\s*|\s*[([].*$/gi, '');
const isYearCell = (cell: CellValue | undefined) => parsePeriod(yearIn(cell)) !== undefined;

/** The row of years in a summary table that has figures down the side, or -1. */
export function findYearRow({ head }: Grid): number {
  const firstFigure = head.findIndex((row) => row.slice(0, 4).some(summaryColumnOf));
  return head
    .slice(0, Math.max(0, firstFigure))
    .findLastIndex((row) => row.slice(1).some(isYearCell) && !row.some((cell) => keyNameOf(cell) === 'month'));
}

/** A row labelled IČO or town gives a value for each column, or one for all that follow. */
function keyRow(rows: Row[], name: KeyName): (column: number) => CellValue {
  const row = rows.find((candidate) => keyNameOf(candidate.find((cell) => !isBlank(cell))) === name) ?? [];
  const values = row.map((cell) => (keyNameOf(cell) ? '' : cell));
  return (column) => values.slice(0, column + 1).findLast((cell) => !isBlank(cell)) ?? '';
}

/** Turns the table into the usual shape and reads that. */
export async function readYearsAcross(grid: Grid, yearIndex: number, reading: Reading, member: number): Promise<void> {
  const rows = await allRows(grid);
  checkLimit('sheetRows', rows.length);
  const yearRow = rows[yearIndex] ?? [];
  const yearColumns = yearRow.flatMap((cell, column) => (isYearCell(cell) ? column : []));
  const keyColumns = keyColumnsOf(yearRow);
  const others = rows.filter((row) => row !== yearRow);
  const [icoOver, townOver] = [keyRow(others, 'ico'), keyRow(others, 'town')];

  const header: Row = ['ico', 'town', 'year'];
  const lines: number[] = [];
  const records = new Map<string, Row>();
  const unknown: Row = [];
  let [ico, town]: (CellValue | undefined)[] = [];

  rows.forEach((row, index) => {
    if (index <= yearIndex) return;
    const labels = row.slice(0, yearColumns[0]);
    const label = labels.find(summaryColumnOf);
    if (!isBlank(row[keyColumns.ico])) [ico, town] = [row[keyColumns.ico], row[keyColumns.town]];
    if (label === undefined) {
      if (!labels.some(keyNameOf) && yearColumns.some((column) => !isBlank(row[column]))) unknown.push(rowText(labels));
      return;
    }
    if (typeof row.at(-1) === 'string') placed(atLine(index + 1), () => checkWidth(row, yearRow));
    const unitLabel = labels.find((cell) => cell !== label && unitIn(`(${fold(String(cell))})`));
    const name = unitLabel === undefined ? label : `${label} (${unitLabel})`;
    const at = header.includes(name) ? header.indexOf(name) : header.push(name) - 1;
    lines[at] = index + 1;
    for (const column of yearColumns) {
      const key = [ico ?? icoOver(column), town ?? townOver(column), yearIn(yearRow[column])];
      const record = records.get(`${key[0]} ${column}`) ?? key;
      if (!isBlank(record[at]))
        throw refusal('Údaj „{label}“ je v tabulce dvakrát.', 'The figure “{label}” is in the table twice.', {
          label,
        }).at(atLine(index + 1));
      record[at] = row[column] ?? '';
      records.set(`${key[0]} ${column}`, record);
    }
  });

  const { ico: titleIco, name, unit } = headingIn([...rows.slice(0, yearIndex + 1).map(rowText), grid.name ?? '']);
  const turned = gridOf([
    [...header, ...unknown],
    ...[...records.values()].map((record) => Array.from(record, (cell) => cell ?? '')),
  ]);
  await readSummary(turned, 0, reading, member, {
    title: { ico: titleIco, name, unit },
    lineOf: (_, column) => lines[column] ?? yearIndex + 1,
  });
}
