import { plotted } from '../office/series';
import { bookBytes } from '../xlsx/book';
import type { Cell, Row } from '../xlsx/sheet';

export interface ChartData {
  categories: string[];
  series: { name: string; values: (number | undefined)[] }[];
}

const cellOf = (value: number | undefined): Cell => (value === undefined ? '' : { value, format: 'General' });

/**
 * The workbook behind a chart, laid out as the chart's references expect.
 * The library's own has a broken table, and blanks in place of zeros.
 */
export function chartBook({ categories, series }: ChartData): Uint8Array<ArrayBuffer> {
  const header: Row = { cells: ['', ...series.map(({ name }) => name)], role: 'header' };
  const columns = series.map(({ values }) => plotted(values, undefined));
  const rows = categories.map((category, at) => ({
    cells: [category, ...columns.map((values) => cellOf(values[at]))],
  }));
  return bookBytes([{ name: 'Sheet1', rows: [header, ...rows] }]);
}
