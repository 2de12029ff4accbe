import type { CellValue } from '../decoding/numbers';
import type { Sheet } from './sheet';

/** A piece of a printout with its horizontal place, in whatever unit its container measures. */
export interface PlacedCell {
  value: CellValue;
  left: number;
  right: number;
}

/** All that a container owes the printout reader. */
export interface Line {
  cells: PlacedCell[];
  /** Places are column numbers, so cells are whole and exactly one above another. */
  inGrid: boolean;
  number: number;
  page?: number;
}

export const lineText = (line: Line): string => line.cells.map((cell) => cell.value).join('  ');

export function linesOfSheet({ rows, merges }: Sheet): Line[] {
  const spans = new Map(merges.map(({ top, left, right }) => [`${top} ${left}`, right - left + 1]));
  return rows.map((row, index) => ({
    inGrid: true,
    number: index + 1,
    cells: row.flatMap((cell, column) => {
      const value = typeof cell === 'string' ? cell.replace(/\s+/g, ' ').trim() : cell;
      return value === '' ? [] : { value, left: column, right: column + (spans.get(`${index} ${column}`) ?? 1) - 0.01 };
    }),
  }));
}

/** Splits a run of text at frames and wide gaps, placing each piece by its share of the run's width. */
export function splitRun(run: string, left: number, right: number): PlacedCell[] {
  const width = (right - left) / run.length;
  const bare = run
    .replace(/[|\u2500-\u257f\u0000-\u001f]|\s/g, ' ')
    .replace(/[-=_]{4,}/g, (rule) => ' '.repeat(rule.length));
  return [...bare.matchAll(/\S+(?: \S+)*/g)].map(({ 0: value, index }) => ({
    value,
    left: left + index * width,
    right: left + (index + value.length) * width,
  }));
}

export const linesOfText = (text: string): Line[] =>
  text.split('\n').map((line, index) => {
    const shown = line.replaceAll('\f', '');
    return { inGrid: false, number: index + 1, cells: splitRun(shown, 0, shown.length) };
  });
