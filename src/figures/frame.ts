import type { Ico } from '@/statements/identity';
import type { FigureId } from './catalogue';
import { DERIVED } from './derived';
import { evaluate } from './evaluate';
import { termsOf, type Formula } from './formula';

/**
 * Figures of some towns over consecutive years: one column a figure, one row a town-year, a town's years together.
 * Inside columns NaN is unknown and ±Infinity unbounded; `Result` is what leaves the core.
 */
export class Frame {
  readonly size: number;
  /** 1 where anything at all is loaded for the town-year. */
  readonly present: Uint8Array;
  /** For rows that a summary table shares with a statement or typed values: the figures that those gave. */
  readonly aboveSummary = new Map<number, Set<string>>();
  private readonly columns = new Map<string, Float64Array>();

  constructor(
    readonly towns: readonly Ico[],
    readonly firstYear: number,
    readonly yearCount: number,
  ) {
    this.size = towns.length * yearCount;
    this.present = new Uint8Array(this.size);
  }

  get lastYear(): number {
    return this.firstYear + this.yearCount - 1;
  }

  /** By figure id, or by indicator id for values that a summary table gave directly. */
  column(id: string): Float64Array {
    let column = this.columns.get(id);
    if (!column) this.columns.set(id, (column = new Float64Array(this.size).fill(NaN)));
    return column;
  }

  has(id: string): boolean {
    return this.columns.has(id);
  }

  /** The row of a town's year, or -1 outside the frame. */
  row(townIndex: number, year: number): number {
    return year < this.firstYear || year > this.lastYear ? -1 : townIndex * this.yearCount + year - this.firstYear;
  }

  yearOf(row: number): number {
    return this.firstYear + (row % this.yearCount);
  }

  /** The years for which a town has anything. */
  yearsOf(townIndex: number): number[] {
    return yearRange(this.firstYear, this.lastYear).filter((year) => this.present[this.row(townIndex, year)]);
  }

  /** Fills derived figures where nothing gave them directly, and reports what each formula yields and where it prevailed. */
  derive(onDerived?: (id: FigureId, values: Float64Array, prevailing: number[]) => void): this {
    for (const [id, formula] of Object.entries(DERIVED)) {
      const column = this.column(id);
      const values = evaluate(formula, this);
      const prevailing = this.rowsWherePartsPrevail(id, formula, values);
      onDerived?.(id as FigureId, values, prevailing);
      for (const row of prevailing) column[row] = values[row]!;
      for (let row = 0; row < column.length; row++) if (Number.isNaN(column[row])) column[row] = values[row]!;
    }
    return this;
  }

  /** A total follows the best source of its parts, so a summary table's cannot contradict a statement. */
  private rowsWherePartsPrevail(id: string, formula: Formula, values: Float64Array): number[] {
    const parts = termsOf(formula).flatMap(({ formula: term }) => (term.op === 'figure' ? term.id : []));
    const rows = [...this.aboveSummary].filter(
      ([row, ids]) => !ids.has(id) && !Number.isNaN(values[row]) && parts.some((part) => ids.has(part)),
    );
    for (const [, ids] of rows) ids.add(id);
    return rows.map(([row]) => row);
  }
}

export const yearRange = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);
