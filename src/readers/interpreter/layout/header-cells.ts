import { fold } from '@/i18n/text';
import type { Sheet } from '../../cells/sheet';
import { keyWordOf } from '../words/column-words';
import { periodMentions } from '../words/period-words';

const SPANS_COLUMNS =
  /^(rozpocet|skutecnost|plneni|prijmy|vydaje|revenue|expenditure|budget)\b|obdobi$|prijmy$|vydaje$/;

/** People leave a year or "Rozpočet" in one cell above the several columns that it heads, merged or not. */
const spansColumns = (cell: string) => SPANS_COLUMNS.test(fold(cell)) || periodMentions(fold(cell)).mentions.length > 0;

function withMerges(sheet: Sheet, row: number, width: number): string[] {
  const cells = Array.from({ length: width }, (_, column) =>
    String(sheet.rows[row]?.[column] ?? '')
      .replace(/\s+/g, ' ')
      .trim(),
  );
  for (const { top, left, right } of sheet.merges) if (top === row) cells.fill(cells[left] ?? '', left, right + 1);
  return cells;
}

/** Where the lower labels repeat in groups, one upper label heads each group, wherever above it it stands. */
function spreadByGroups(upper: string[], lower: string[]): string[] | undefined {
  const spanning = upper.flatMap((cell, column) => (cell && spansColumns(cell) ? column : []));
  const firstLabel = lower.findIndex((cell) => cell && !keyWordOf(cell));
  const starts = lower.flatMap((cell, column) => (cell && cell === lower[firstLabel] ? column : []));
  if (starts.length < 2 || starts.length !== spanning.length) return undefined;
  const groupOf = (column: number) => starts.findLastIndex((start) => start <= column);
  if (!spanning.every((column, group) => groupOf(column) === group)) return undefined;
  return upper.map((cell, column) => cell || (lower[column] && upper[spanning[groupOf(column)] ?? -1]) || '');
}

function spreadRight(upper: string[], lower: string[], isKeys: boolean): string[] {
  let spanning = '';
  return upper.map((cell, column) => {
    if (cell) spanning = (isKeys && !keyWordOf(cell)) || spansColumns(cell) ? cell : '';
    else if (!lower[column]) spanning = '';
    return cell || spanning;
  });
}

/** A row such as "IČO | 42 | 43" says of each column what a header such as "IČO 42" would. */
function withRowLabel(cells: string[]): string[] {
  const label = cells.find(Boolean) ?? '';
  const word = keyWordOf(label);
  const values = cells.filter((cell) => cell && cell !== label);
  const prefix = { ico: 'IČO', month: 'měsíc', town: 'Obec:' }[String(word)];
  const isRowOfValues =
    values.length > 0 &&
    values.every((cell) => (word === 'town' ? !/\d/.test(cell) && !keyWordOf(cell) : /^\d+$/.test(cell)));
  return prefix && isRowOfValues ? cells.map((cell) => (cell && cell !== label ? `${prefix} ${cell},` : '')) : cells;
}

/** For each column, the cells that head it, from the top down. */
export function headerCellsOf(sheet: Sheet, header: number[]): string[][] {
  const width = Math.max(0, ...header.map((row) => sheet.rows[row]?.length ?? 0));
  const lines = header.map((row) => withMerges(sheet, row, width));
  const isTurned =
    lines.length > 1 &&
    lines.some((line) => keyWordOf(line.find(Boolean)) === 'year' && /^\d{4}$/.test(line.findLast(Boolean) ?? ''));
  const spread = lines.map((line, index) => {
    // A column that a higher line has named already takes nothing from its neighbour.
    const isNamedAbove = (column: number) =>
      lines
        .slice(0, index)
        .some((above) => above[column] && !above[column]?.match(/\d{4}|^\d+$/) && above[column] !== above[column - 1]);
    const lower = line.map((_, column) =>
      isNamedAbove(column) ? '' : (lines.slice(index + 1).find((below) => below[column])?.[column] ?? ''),
    );
    const labelled = isTurned || keyWordOf(line.find(Boolean)) === 'ico' ? withRowLabel(line) : line;
    return spreadByGroups(labelled, lower) ?? spreadRight(labelled, lower, labelled !== line);
  });
  return Array.from({ length: width }, (_, column) => spread.map((line) => line[column] ?? '').filter(Boolean));
}
