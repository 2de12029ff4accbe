import { formatResult, valueOf } from '@/figures/result';
import { formatNumber, type Unit } from '@/i18n/format';
import type { Crowns } from '@/i18n/money';
import { join, text, type Text } from '@/i18n/text';
import type { Cell } from '@/methods/cells';
import type { Ico } from '@/statements/identity';

export interface TableColumn {
  label: Text;
  /** What a cell's explanation is of, together with its row. */
  year?: number | 'period';
  measure?: string;
  /** Overrides the row's. */
  unit?: Unit;
  gradeOnly?: boolean;
  projected?: boolean;
}

export interface TableRow {
  label: Text;
  code?: string;
  measure?: string;
  ico?: Ico;
  unit?: Unit;
  style?: 'heading' | 'total' | 'aside';
  gradeOnly?: boolean;
  cells: (Cell | undefined)[];
}

/** One table for the screen, a CSV file, a workbook, a slide and the printed page. */
export interface TableSpec {
  title: Text;
  corner: Text;
  columns: TableColumn[];
  rows: TableRow[];
}

/** A table with its message. */
export interface ToldTable {
  headline: Text;
  notes: Text[];
  table: TableSpec;
}

export const same = (value: string | number): Text => text(String(value), String(value));

export const numberCell = (value: number | undefined): Cell | undefined =>
  value === undefined || !Number.isFinite(value) ? undefined : { result: { kind: 'value', value } };

export const unitOf = (row: TableRow, column: TableColumn | undefined): Unit => column?.unit ?? row.unit ?? 'count';
export const isGradeOnly = (row: TableRow, column: TableColumn | undefined): boolean =>
  Boolean(row.gradeOnly ?? column?.gradeOnly);

/** A cell as one line of text. */
export function cellText(cell: Cell | undefined, unit: Unit, gradeOnly: boolean): Text {
  if (!cell) return same('');
  const grade = cell.grade && `${cell.grade.symbol}${cell.partial ? '*' : ''}`;
  if (grade && gradeOnly) return same(grade);
  const value = formatResult(cell.result, unit);
  return grade ? join([value, grade]) : join([value, cell.partial ? '*' : ''], '');
}

export const hasPartialCells = ({ rows }: TableSpec): boolean =>
  rows.some((row) => row.cells.some((cell) => cell?.partial));

export const PARTIAL_FOOTNOTE = text(
  '* Neúplné hodnocení: některé ukazatele nejsou známy.',
  '* Partial verdict: some indicators are unknown.',
);

/** A wide table of nothing but money reads best in one unit, named once in its corner. */
export function sharedMoneyFormat(
  { columns, rows }: TableSpec,
  fewestColumns = 6,
): { label: Text; format(crowns: Crowns): Text } | undefined {
  if (columns.length < fewestColumns || rows.some((row) => columns.some((column) => unitOf(row, column) !== 'czk')))
    return undefined;
  const largest = Math.max(
    0,
    ...rows.flatMap(({ cells }) => cells.map((cell) => Math.abs(valueOf(cell?.result) ?? 0))),
  );
  const [size, label] = largest < 1e7 ? [1e3, text('tis. Kč', 'thousand Kč')] : [1e6, text('mil. Kč', 'million Kč')];
  const ofMillions = largest < 1e8 ? 2 : 1;
  const decimals = largest < 1e7 ? 0 : ofMillions;
  return { label, format: (crowns) => formatNumber(crowns / size, decimals) };
}

export const sliceColumns = (table: TableSpec, from: number, to?: number): TableSpec => ({
  ...table,
  columns: table.columns.slice(from, to),
  rows: table.rows.map((row) => ({ ...row, cells: row.cells.slice(from, to) })),
});

/** Drops the columns that are all unknown, and shows those from `from` on as grades alone. */
export function gradesOnly(table: TableSpec, from: number): TableSpec {
  const isKnown = (at: number) => table.rows.some(({ cells }) => cells[at] && cells[at].result.kind !== 'unknown');
  const columns = table.columns.map((column, at) => ({ ...column, gradeOnly: at >= from || column.gradeOnly }));
  return {
    ...table,
    columns: columns.filter((_, at) => isKnown(at)),
    rows: table.rows.map((row) => ({ ...row, cells: row.cells.filter((_, at) => isKnown(at)) })),
  };
}

/** The first of the rows shown, so that the one at `place` is as near their middle as the ends allow. */
export const startAround = (place: number, shownCount: number, rowCount: number): number =>
  Math.max(0, Math.min(place - Math.floor(shownCount / 2), rowCount - shownCount));
