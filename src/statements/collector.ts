import { FIGURES_FROM_PAYABLE_LINES, hasGrantAdvancesLine } from './balance';
import { roundingTolerance } from './checks';
import { FORMS } from './forms';
import { yearOf, type Ico, type Period } from './identity';
import { KEY_COLUMNS, TableBuilder, type Table } from './import-record';
import { Part, STATEMENT_KINDS, type StatementKey, type StatementKind } from './model';
import { BlockWriter, bucketOf, type RowBlock } from './row-blocks';

/** What a row with one code does: the part it proves, and triples of sum, column and weight. */
interface Effect {
  part: number;
  terms: Int32Array;
}

const effectsByForm = new Map<string, (Effect | undefined)[]>();
/** Chromium moves stored values over 64 kB into files of their own, which is slower. */
const FULL_BLOCK = 48_000;

/** A statement being read. Rows may come in any order, and are summed as they pass. */
export class OpenStatement implements StatementKey {
  parts = 0;
  /** Ids of sums that the file does not give, though it has their part: it lacks a column, a class or the detail. */
  readonly unknown: string[] = [];
  /** In haléře, where some of its tables are rounded more coarsely than the others. */
  roundedTo = 1;
  /** A balance sheet's total came twice, so its rows have been added twice. */
  repeated = false;
  /** Changes with any amount of any row, to tell a file seen before from a corrected one. */
  checksum = 0.5;
  private rowCount = 0;
  private hasActuals = false;
  private readonly sums: number[];
  private readonly effects: (Effect | undefined)[];

  constructor(
    readonly kind: StatementKind,
    readonly ico: Ico,
    readonly period: Period,
    readonly member: number,
    private readonly writer: Pick<BlockWriter, 'write'>,
    /** The coarsest rounding, in haléře, that the amounts so far are consistent with. */
    private grain: number,
  ) {
    this.sums = FORMS[kind].sums.map(() => NaN);
    const form = `${kind}${yearOf(period)}`;
    this.effects = effectsByForm.get(form) ?? [];
    effectsByForm.set(form, this.effects);
  }

  add(code: number, paragraph: number, first: number, second: number, third: number): void {
    const { part, terms } = this.effects[code] ?? this.learn(code);
    const { sums } = this;
    if (this.parts & part && this.kind === 'balance') this.repeated = true;
    this.parts |= part;
    for (let at = 0; at < terms.length; at += 3) {
      const index = terms[at]!;
      const column = terms[at + 1]!;
      const earlier = column === 0 ? first : second;
      sums[index] = (sums[index]! || 0) + terms[at + 2]! * (column === 2 ? third : earlier);
    }
    if (first === 0 && second === 0 && third === 0) return;
    this.rowCount++;
    this.checksum += (first + 3 * second + 7 * third) * (code + 3 * paragraph) || 0;
    const actual = this.kind === 'balance' ? second : third;
    this.hasActuals ||= actual !== 0;
    while (this.grain > 1 && actual % this.grain !== 0) this.grain /= 10;
    this.writer.write(this, code, paragraph, first || 0, second || 0, third || 0);
  }

  /** No town gets through a year on nothing: such a column was left empty, as in a plan for next year. */
  get lacksActuals(): boolean {
    return !this.hasActuals && (this.parts & (Part.revenue | Part.expenditure | Part.assets)) !== 0;
  }

  private learn(code: number): Effect {
    const form = FORMS[this.kind];
    const terms = form.sums.flatMap((sum, index) => {
      const weight = sum.weight(code, yearOf(this.period));
      return weight ? [index, sum.column, weight] : [];
    });
    return (this.effects[code] = { part: form.partOf(code), terms: Int32Array.from(terms) });
  }

  /** NaN while no row of it has come. */
  private seen(id: string): number {
    return this.sums[FORMS[this.kind].sums.findIndex((sum) => sum.id === id)] ?? NaN;
  }

  private sum(id: string): number {
    return this.seen(id) || 0;
  }

  private get tolerance(): number {
    return roundingTolerance(Math.max(this.grain, this.roundedTo), this.rowCount);
  }

  /** With no row for them, the advances are nil only if the other numbered lines make up their heading. */
  private hidesGrantAdvances(tolerance: number): boolean {
    if (this.kind !== 'balance' || !hasGrantAdvancesLine(yearOf(this.period))) return false;
    const unlisted = Math.abs(this.sum('longTermLiabilities') - this.sum('longTermRows'));
    const lacksHeadings = this.sum('payables') === 0 && this.sum('liabilities') !== this.sum('foreignSourceHeadings');
    return Number.isNaN(this.seen('grantAdvances')) && (unlisted > tolerance || lacksHeadings);
  }

  /** Its sums that are known, in haléře, without those that only serve its checks. */
  knownFigures(): Record<string, number> {
    const values = this.values();
    const named = FORMS[this.kind].sums.map(({ id }, index) => [id, values[index] ?? NaN] as const);
    return Object.fromEntries(named.filter(([id, value]) => !Number.isNaN(value) && !/Rows$|^stated/.test(id)));
  }

  toRow(): number[] {
    return [this.ico, this.period, this.member, this.parts, this.tolerance, ...this.values()];
  }

  /** Its sums in the order of its form, NaN for unknown. */
  values(tolerance = this.tolerance): number[] {
    const headingsOnly = this.kind === 'balance' && this.sum('payables') !== 0 && this.sum('payableLines') === 0;
    const noPreviousColumn = this.kind === 'balance' && this.sum('openingSavings') === 0;
    const unknown = [
      ...this.unknown,
      ...(headingsOnly ? FIGURES_FROM_PAYABLE_LINES : []),
      ...(noPreviousColumn ? ['openingSavings'] : []),
      ...(this.hidesGrantAdvances(tolerance) ? ['grantAdvances'] : []),
    ];
    return FORMS[this.kind].sums.map(({ id, part, stated }, index) => {
      if (!(this.parts & part) || unknown.includes(id)) return NaN;
      return stated ? this.sums[index]! : this.sums[index] || 0;
    });
  }
}

/** Gathers the statements of one import: their sums stay, their rows leave in blocks. */
export class StatementCollector {
  private readonly statements = new Map<string, OpenStatement>();
  private readonly discarded = new Set<string>();
  private readonly writers = new Map<number, BlockWriter>();

  /** `unit` is how many Kč a printed 1 stands for, which bounds how coarsely the file may round. */
  open({ kind, ico, period, member }: StatementKey, multiplier = 1): OpenStatement {
    const id = `${member}${kind}${period}${ico}`;
    let statement = this.statements.get(id);
    if (!statement) {
      const writer = this.writers.get(bucketOf(ico)) ?? new BlockWriter();
      this.writers.set(bucketOf(ico), writer);
      statement = new OpenStatement(kind, ico, period, member, writer, Math.max(1000, multiplier * 100));
      this.statements.set(id, statement);
    }
    return statement;
  }

  checksums(): Float64Array {
    return Float64Array.from(this.statements.values(), (statement) => statement.checksum);
  }

  entities(): Set<Ico> {
    return new Set(Array.from(this.statements.values(), ({ ico }) => ico));
  }

  /** Leaves a unit's statement out, along with any of its rows that are yet to come. */
  discard({ kind, ico, member }: Omit<StatementKey, 'period'>): void {
    this.discarded.add(`${member}${kind}${ico}`);
  }

  withFlaw(flaw: 'repeated' | 'lacksActuals'): StatementKey[] {
    return [...this.statements.values()].filter((statement) => statement[flaw]);
  }

  takeBlocks(which: 'full' | 'all'): RowBlock[] {
    const least = which === 'full' ? FULL_BLOCK : 1;
    const blocks: RowBlock[] = [];
    this.writers.forEach((writer, bucket) => writer.length >= least && blocks.push({ bucket, bytes: writer.take() }));
    return blocks;
  }

  /** Statements of which no whole part or no actual amount was seen are left out. */
  tables(): Table[] {
    return STATEMENT_KINDS.map((kind) => {
      const kept = [...this.statements.values()].filter(
        (statement) => statement.kind === kind && this.isKept(statement),
      );
      const columns = [...KEY_COLUMNS, 'parts', 'tolerance', ...FORMS[kind].sums.map((sum) => sum.id)];
      const table = new TableBuilder(kind, columns, kept.length);
      for (const statement of kept) table.add(statement.toRow());
      return table.build();
    }).filter((table) => table.values.length > 0);
  }

  private isKept({ kind, ico, member, parts, lacksActuals }: OpenStatement): boolean {
    return parts !== 0 && !lacksActuals && !this.discarded.has(`${member}${kind}${ico}`);
  }
}
