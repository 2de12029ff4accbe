import { formatLimit, formatMoney } from '@/i18n/format';
import { text, type Text } from '@/i18n/text';
import type { Cell } from '@/methods/cells';
import type { Tone } from '@/methods/grades';
import type { Ico } from '@/statements/identity';
import type { Download } from '@/statements/monitor-downloads';
import { axisFor } from '../charts/axis';
import { clamp, quantile, sortedKnown } from '@/analysis/statistics';
import { TOWN } from '../tables/method-tables';
import { numberCell, same, type TableSpec } from '../tables/table-spec';
import type { TownLabel } from '@/analysis/towns';
import { watchedColumn, type Field, type Ranked, type RankingColumn, type RankingFilter } from '@/analysis/field';
import { noticesOn } from './notices';

export interface RankingOrder {
  /** A method's id, `verdicts` or `watchlist`. */
  view: string;
  /** A column's id, `name` or `population`. */
  sortBy?: string;
  reversed?: boolean;
  filter: RankingFilter;
  pinned?: Ico;
}

export interface RankingRow extends TownLabel {
  /** By the ranked column, 1 being the best; equal results share a rank. */
  rank?: number;
  cells: Cell[];
}

export interface DistributionBar {
  label: Text;
  count: number;
  tone?: Tone;
  holdsPinned: boolean;
}

export interface RankingSummary {
  columns: RankingColumn[];
  rankedBy: string;
  sortBy: string;
  reversed: boolean;
  /** Of what the sorted column shows, from the top down. */
  direction: 'ascending' | 'descending';
  count: number;
  rankedCount: number;
  pinned?: RankingRow;
  opensWithPinned: boolean;
  distribution: DistributionBar[];
  /** What cannot be compared, and what to add for it. */
  notices: Text[];
  downloads: Download[];
}

const BARS_PER_TICK = 4;
/** One town alone has no rank. */
const FEWEST_RANKED = 2;
const FEWEST_DISTRIBUTED = 12;
const collator = new Intl.Collator('cs');

/** A field's towns filtered and sorted. Rows are made a window at a time. */
export class Ranking {
  private readonly columns: Ranked[];
  private readonly ranked: Ranked;
  private readonly sortBy: string;
  private readonly reversed: boolean;
  private readonly order: number[];
  /** Keys of the selected towns, best first. */
  private readonly keys: Float64Array;
  private readonly lacks: ReturnType<typeof noticesOn>;

  constructor(
    private readonly field: Field,
    private readonly request: RankingOrder,
  ) {
    const { view, filter } = request;
    const all = field.columnsFor(view);
    const present = field.select({});
    const counts = new Map(all.map((column) => [column, field.knownIn(column, present)]));
    const countOf = (column: Ranked) => counts.get(column) ?? 0;
    const comparable = all.filter((column) => countOf(column) >= FEWEST_RANKED);
    // A watchlist names towns in trouble, which takes no comparing.
    this.columns = filter.watch ? all : comparable;
    const hasValue = (town: number) => this.columns.some(({ keyOf }) => !Number.isNaN(keyOf(town)));
    const matching = field.select(filter);
    const valued = matching.filter(hasValue);
    // A few towns with nothing are listed last. Where they are the most, they would make the table one of dashes.
    const selected = valued.length * 2 >= matching.length ? matching : valued;
    const bestKnown = Math.max(...all.map(countOf));
    const fallback = filter.watch
      ? watchedColumn(filter.watch)
      : comparable.find((column) => countOf(column) * 2 >= bestKnown)?.id;
    this.ranked =
      this.columns.find(({ id }) => id === request.sortBy) ??
      this.columns.find(({ id }) => id === fallback) ??
      (all[0] as Ranked);
    const others = present.filter((town) => town !== field.indexOf(request.pinned));
    this.lacks = noticesOn(field, {
      leftOut: all.filter((column) => !this.columns.includes(column)),
      ranked: this.ranked,
      // Where a watch is on, a town that cannot be checked is missing from the list for that reason alone.
      among: filter.watch ? field.select({ ...filter, watch: undefined }) : matching,
      others,
      hasColumns: this.columns.length > 0,
    });
    this.sortBy = request.sortBy === 'name' || request.sortBy === 'population' ? request.sortBy : this.ranked.id;
    // A watchlist opens with the worst.
    this.reversed = request.reversed ?? (filter.watch !== undefined && request.sortBy === undefined);
    this.keys = sortedKnown(selected.map(this.ranked.keyOf));
    this.order = this.sorted(selected);
  }

  summary(): RankingSummary {
    const pinned = this.field.indexOf(this.request.pinned);
    return {
      columns: this.columns.map(({ id, name, code, unit, gradeOnly, year }) => ({
        id,
        name,
        code,
        unit,
        gradeOnly,
        year,
      })),
      rankedBy: this.ranked.id,
      sortBy: this.sortBy,
      reversed: this.reversed,
      direction: this.direction(),
      count: this.order.length,
      rankedCount: this.keys.length,
      opensWithPinned: this.order[0] === pinned,
      pinned:
        pinned < 0 ? undefined : { ...this.row(pinned), ...(!this.order.includes(pinned) && { rank: undefined }) },
      distribution: this.distribution(pinned),
      ...this.lacks,
    };
  }

  rows(from = 0, to = Infinity): RankingRow[] {
    return this.order.slice(from, to).map((town) => this.row(town));
  }

  table(title: Text, rows = this.rows()): TableSpec {
    return {
      title,
      corner: TOWN,
      columns: [
        { label: text('Pořadí', 'Rank'), unit: 'count' },
        { label: text('Obyvatel', 'Population'), unit: 'count' },
        ...this.columns.map(({ name, code, unit, gradeOnly }) => ({
          label: code ? same(code) : name,
          unit,
          gradeOnly,
        })),
      ],
      rows: rows.map(({ ico, name, rank, population, cells }) => ({
        label: same(name),
        ico,
        style: ico === this.request.pinned ? 'total' : undefined,
        cells: [numberCell(rank), numberCell(population), ...cells],
      })),
    };
  }

  private direction(): RankingSummary['direction'] {
    const opensLargestFirst = this.sortBy === 'population' || (this.sortBy !== 'name' && this.ranked.isLargestFirst);
    return opensLargestFirst === this.reversed ? 'ascending' : 'descending';
  }

  private sorted(selected: number[]): number[] {
    const { towns } = this.field;
    const direction = this.reversed ? -1 : 1;
    if (this.sortBy === 'name')
      return selected.sort((a, b) => direction * collator.compare(towns[a]!.label.name, towns[b]!.label.name));
    const sizeOf = (town: number) => towns[town]!.label.population ?? NaN;
    const keys = Float64Array.from(towns, (_, town) =>
      this.sortBy === 'population' ? -sizeOf(town) : this.ranked.keyOf(town),
    );
    // Unknown is neither best nor worst, and always comes last.
    const unknown = (town: number) => Number(Number.isNaN(keys[town]));
    return selected.sort(
      (a, b) => unknown(a) - unknown(b) || direction * (keys[a]! - keys[b]!) || sizeOf(b) - sizeOf(a) || a - b,
    );
  }

  private row(town: number): RankingRow {
    const key = this.ranked.keyOf(town);
    const isRanked = !Number.isNaN(key) && this.keys.length >= FEWEST_RANKED;
    const rank = isRanked ? this.keys.findIndex((other) => other >= key) + 1 : undefined;
    return {
      ...this.field.towns[town]!.label,
      rank,
      cells: this.columns.map((column) => this.field.cell(column, town)),
    };
  }

  private distribution(pinned: number): DistributionBar[] {
    if (this.keys.length <= FEWEST_DISTRIBUTED) return [];
    return this.ranked.gradeOnly ? this.gradeBars(pinned) : this.valueBars(pinned);
  }

  private gradeBars(pinned: number): DistributionBar[] {
    const { scale = [], grades } = this.ranked;
    return scale.map(({ symbol, tone }, grade) => ({
      label: same(symbol),
      tone,
      count: this.order.filter((town) => grades[town] === grade).length,
      holdsPinned: grades[pinned] === grade,
    }));
  }

  /** The first and last bars take in the tails. */
  private valueBars(pinned: number): DistributionBar[] {
    const { values, unit } = this.ranked;
    const known = sortedKnown(this.order.map((town) => values[town]!));
    const finite = known.filter(Number.isFinite);
    if (finite.length === 0) return [];
    const { low, high, ticks } = axisFor([quantile(finite, 0.03), quantile(finite, 0.95)], []);
    const count = (ticks.length - 1) * (known.length < 60 ? 1 : BARS_PER_TICK);
    const barOf = (value: number) => clamp(Math.floor(((value - low) / (high - low)) * count), 0, count - 1);
    return Array.from({ length: count }, (_, bar) => {
      const start = low + ((high - low) * bar) / count;
      return {
        label: unit === 'czk' ? formatMoney(start) : formatLimit(start, unit),
        count: known.filter((value) => barOf(value) === bar).length,
        holdsPinned: barOf(values[pinned] ?? NaN) === bar,
      };
    });
  }
}
