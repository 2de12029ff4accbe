import { buildFrame, buildTracedFrame, type Provenance } from '@/figures/build-frame';
import type { FigureId } from '@/figures/catalogue';
import { yearRange } from '@/figures/frame';
import { fullYearsOf, periodsOf, type Ledger, type Entity } from '@/figures/ledger';
import type { Crowns } from '@/i18n/money';
import type { Text } from '@/i18n/text';
import { Assessment } from '@/methods/assessment';
import { cellAt, periodCell, type Cell } from '@/methods/cells';
import { figureRef, STABILITY, type MeasureRef } from '@/methods/references';
import type { Rulebook } from '@/methods/rulebook';
import { FIRST_YEAR, yearOf } from '@/statements/identity';
import { FEWEST_PEERS } from './peers';
import { clamp, quantile, sortedKnown } from './statistics';
import { townName } from './towns';

/** The debt rule looks this many years back. */
const LONGEST_LAG = 3;
const ACCOUNTS: FigureId[] = ['totalRevenue', 'currentExpenditure', 'currentBalance', 'cash', 'debt'];

export interface PeerSpread {
  low: number;
  median: number;
  high: number;
  count: number;
}

export interface StudyInput {
  ledger: Ledger;
  town: Entity;
  peers: Entity[];
  peersName: Text;
  rulebook: Rulebook;
  from?: number;
  to?: number;
}

/** One town over a period, beside its peers: what every view of a town is made from. */
export class Study {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  /** The town alone, over all its years. */
  readonly own: Assessment;
  readonly provenance: Provenance;
  private groupAssessment: Assessment | undefined;

  constructor(readonly input: StudyInput) {
    const { town, rulebook, from, to } = input;
    const full = fullYearsOf(town);
    const fallback = yearOf(periodsOf(town).at(-1) ?? FIRST_YEAR * 100);
    const first = full[0] ?? fallback;
    const last = full.at(-1) ?? fallback;
    const { frame, provenance } = buildTracedFrame([town], { from: first, to: last });
    this.name = townName(town);
    this.to = clamp(to ?? last, first, last);
    this.from = clamp(from ?? first, first, this.to);
    this.own = new Assessment(frame, rulebook);
    this.provenance = provenance;
  }

  get rulebook(): Rulebook {
    return this.input.rulebook;
  }

  /** Every year of the period, gaps included. */
  get years(): number[] {
    return yearRange(this.from, this.to);
  }

  /** The town first, then its peers. */
  get group(): Assessment {
    const { town, peers, rulebook } = this.input;
    const span = { from: Math.max(this.own.frame.firstYear, this.from - LONGEST_LAG), to: this.to };
    return (this.groupAssessment ??= new Assessment(buildFrame([town, ...peers], span), rulebook));
  }

  has(year: number): boolean {
    return this.own.frame.present[this.own.frame.row(0, year)] === 1;
  }

  /** A year can be there for its population or its loan register alone. */
  hasAccounts(year: number): boolean {
    return ACCOUNTS.some((id) => this.amount(id, year) !== undefined);
  }

  /** No later year is left out of view. */
  get reachesEnd(): boolean {
    return this.to === this.own.frame.lastYear;
  }

  /** The year to speak of as now: the last one, unless only the year before it can be graded. */
  get latest(): number {
    const last = this.years.findLast((year) => this.has(year)) ?? this.to;
    const isGraded = (year: number) => year >= this.from && this.cell(STABILITY.verdict, year).grade !== undefined;
    return !isGraded(last) && isGraded(last - 1) ? last - 1 : last;
  }

  cell({ id }: MeasureRef, year: number): Cell {
    return cellAt(this.own, id, 0, year);
  }

  /** NaN for unknown, and infinite for unbounded. */
  rawValue({ id }: MeasureRef, year: number): number {
    return this.own.series(id).values[this.own.frame.row(0, year)] ?? NaN;
  }

  /** A measure's finite value, if it has one. */
  value(measure: MeasureRef, year: number): number | undefined {
    const value = this.rawValue(measure, year);
    return Number.isFinite(value) ? value : undefined;
  }

  /** In Kč. */
  amount(id: FigureId, year: number): Crowns | undefined {
    return this.value(figureRef(id), year);
  }

  periodCell({ id }: MeasureRef): Cell | undefined {
    const comparative = this.rulebook.measure(id).method?.period?.comparative;
    return periodCell(comparative ? this.group : this.own, id, 0, this.from, this.to);
  }

  /** Ascending, without the town itself. */
  peerValues({ id }: MeasureRef, year: number): Float64Array {
    const { peers } = this.input;
    if (peers.length === 0) return new Float64Array();
    const { values } = this.group.series(id);
    return sortedKnown(peers.map((_, index) => values[this.group.frame.row(index + 1, year)] ?? NaN));
  }

  peerSpread(measure: MeasureRef, year: number): PeerSpread | undefined {
    const values = this.peerValues(measure, year);
    if (values.length < FEWEST_PEERS) return undefined;
    return {
      low: quantile(values, 0.25),
      median: quantile(values, 0.5),
      high: quantile(values, 0.75),
      count: values.length,
    };
  }

  /** The share of peers with a lower value, ties counting half. */
  percentile(measure: MeasureRef, year: number): { share: number; count: number } | undefined {
    const own = this.rawValue(measure, year);
    const values = this.peerValues(measure, year);
    if (Number.isNaN(own) || values.length < FEWEST_PEERS) return undefined;
    const below = values.filter((value) => value < own).length;
    const level = values.filter((value) => value === own).length;
    return { share: (below + level / 2) / values.length, count: values.length };
  }
}
