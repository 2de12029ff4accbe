import { findSum } from '@/statements/forms';
import { monthOf, periodOf, yearOf } from '@/statements/identity';
import { Column, isSupplement, type Table } from '@/statements/import-record';
import { FIGURES, isFigureId, toHeld, ZERO_UNLESS_GIVEN, type FigureId } from './catalogue';
import { ASSUMED_FORMULAS } from './derived';
import { Frame, yearRange } from './frame';
import { cellOf, EVERY_YEAR, periodOfEntry, typedYears, type Entry, type Entity } from './ledger';
import { isPackedSumOfOrganisations, ORGANISATION_FIGURE_IDS, organisationSheets, sumOver } from './organisations';

export type Origin = 'typed' | 'statement' | 'organisations' | 'register' | 'summary' | 'derived' | 'assumed';

/** A value that some source offers for a figure, in held units. */
export interface Offer {
  origin: Origin;
  value: number;
  entry?: Entry;
}

export interface FrameOptions {
  from: number;
  to: number;
  /** A month other than 12 gives part-year figures, which never share a frame with yearly ones. */
  month?: number;
  /** Hears every offer, the winning one last. */
  onOffer?: (id: string, row: number, offer: Offer) => void;
}

/** Which cell of a table's row goes to which column of the frame. */
interface Route {
  cell: number;
  id: string;
  part: number;
  column: Float64Array;
}

/** Lays sources over each other from the weakest to the strongest: assumed, summary table, statement, typed in. */
class FrameBuilder {
  readonly frame: Frame;
  private readonly month: number;
  private readonly routes = new Map<Table, Route[]>();

  constructor(
    entities: readonly Entity[],
    private readonly options: FrameOptions,
  ) {
    this.frame = new Frame(
      entities.map((entity) => entity.ico),
      options.from,
      Math.max(0, options.to - options.from + 1),
    );
    this.month = options.month ?? 12;
    entities.forEach((entity, townIndex) => this.addEntity(entity, townIndex));
  }

  private addEntity(entity: Entity, townIndex: number): void {
    const { frame } = this;
    const summaries: [Entry, number][] = [];
    const statements: [Entry, number][] = [];
    for (const entry of entity.entries) {
      const period = periodOfEntry(entry);
      const row = frame.row(townIndex, yearOf(period));
      if (entry.table.kind === 'register' || row < 0 || monthOf(period) !== this.month) continue;
      // A pack sums the organisations that the register names, which the user has changed.
      if (entity.picked && isPackedSumOfOrganisations(entry)) continue;
      (entry.table.kind === 'summary' ? summaries : statements).push([entry, row]);
      frame.present[row] = 1;
    }
    const typedRows =
      this.month === 12
        ? typedYears(entity)
            .map((year) => frame.row(townIndex, year))
            .filter((row) => row >= 0)
        : [];

    // A year entered wholly by hand is read like a summary table.
    for (const row of typedRows) if (!frame.present[row]) this.assumeZeros(row, []);
    for (const row of typedRows) frame.present[row] = 1;
    for (const [{ table }, row] of summaries) if (!isSupplement(table)) this.assumeZeros(row, table.columns);

    const rows = yearRange(frame.firstYear, frame.lastYear)
      .map((year) => frame.row(townIndex, year))
      .filter((row) => frame.present[row]);
    const { population, ...standing } = entity.typed?.years[EVERY_YEAR] ?? {};
    for (const row of rows) this.offer('locationCoefficient', row, 1, 'assumed');
    // A population given once is only a stand-in for years that no source covers.
    if (population !== undefined) for (const row of rows) this.offer('population', row, population, 'typed');

    const strongRows = new Set([...statements.map(([, row]) => row), ...typedRows]);
    for (const [{ table }, row] of summaries)
      if (strongRows.has(row) && !isSupplement(table)) frame.aboveSummary.set(row, new Set());
    for (const [entry, row] of summaries) this.copy(entry, row, 'summary');
    for (const entry of entity.entries) if (entry.table.kind === 'register') this.copyPopulation(entry, townIndex);
    for (const [entry, row] of statements) this.copy(entry, row, 'statement');
    if (entity.organisations) for (const row of rows) this.addOrganisations(entity, row);
    if (entity.typed && this.month === 12) {
      for (const row of rows) this.type(row, { ...standing, ...entity.typed.years[frame.yearOf(row)] });
    }
  }

  private offer(id: string, row: number, value: number, origin: Origin, entry?: Entry): void {
    this.frame.column(id)[row] = value;
    if (origin === 'typed') this.frame.aboveSummary.get(row)?.add(id);
    this.options.onOffer?.(id, row, { origin, value, entry });
  }

  private assumeZeros(row: number, given: string[]): void {
    for (const id of ZERO_UNLESS_GIVEN) if (!given.includes(id)) this.offer(id, row, 0, 'assumed');
  }

  private copy(entry: Entry, row: number, origin: Origin): void {
    const { values } = entry.table;
    const parts = origin === 'statement' ? cellOf(entry, Column.parts) : 0;
    const strong = origin === 'statement' ? this.frame.aboveSummary.get(row) : undefined;
    for (const { cell, id, part, column } of this.routesOf(entry.table)) {
      const value = values[entry.offset + cell]!;
      if (Number.isNaN(value) || (origin === 'statement' && !(parts & part))) continue;
      column[row] = value;
      strong?.add(id);
      this.options.onOffer?.(id, row, { origin, value, entry });
    }
  }

  private routesOf(table: Table): Route[] {
    let routes = this.routes.get(table);
    if (!routes) {
      routes = table.columns.flatMap((id, cell) =>
        isFigureId(id) || id.includes('.')
          ? { cell, id, part: findSum(id)?.part ?? 0, column: this.frame.column(id) }
          : [],
      );
      this.routes.set(table, routes);
    }
    return routes;
  }

  private copyPopulation(entry: Entry, townIndex: number): void {
    const { frame } = this;
    const from = periodOfEntry(entry);
    const until = cellOf(entry, Column.until);
    for (let year = Math.max(frame.firstYear, yearOf(from)); year <= Math.min(frame.lastYear, yearOf(until)); year++) {
      const row = frame.row(townIndex, year);
      if (frame.present[row] && periodOf(year, this.month) >= from)
        this.offer('population', row, cellOf(entry, Column.population), 'register', entry);
    }
  }

  private addOrganisations(entity: Entity, row: number): void {
    const found = organisationSheets(entity, periodOf(this.frame.yearOf(row), this.month));
    if (!found) return;
    for (const id of ORGANISATION_FIGURE_IDS) {
      const sum = sumOver(found, id);
      if (!Number.isNaN(sum)) this.offer(id, row, sum, 'organisations');
    }
  }

  private type(row: number, values: Partial<Record<FigureId, number>>): void {
    for (const [id, value] of Object.entries(values))
      if (isFigureId(id)) this.offer(id, row, toHeld(value, FIGURES[id].unit), 'typed');
    // Transfers are both read and derived; a typed-in half must reach their total.
    const total = this.frame.column('currentTransfers')[row]! + this.frame.column('capitalTransfers')[row]!;
    const halfTyped = values.currentTransfers !== undefined || values.capitalTransfers !== undefined;
    if (halfTyped && values.transfers === undefined && !Number.isNaN(total))
      this.offer('transfers', row, total, 'derived');
  }
}

export function buildFrame(entities: readonly Entity[], options: FrameOptions): Frame {
  return new FrameBuilder(entities, options).frame.derive();
}

/** Where each figure of a frame came from. */
export interface Provenance {
  /** The offer that won, then the others, strongest first. */
  offersFor(id: string, row: number): Offer[];
}

export function buildTracedFrame(
  entities: readonly Entity[],
  options: FrameOptions,
): { frame: Frame; provenance: Provenance } {
  const offers = new Map<string, Offer[]>();
  const offersFor = (id: string, row: number) => offers.get(`${id} ${row}`) ?? [];
  const { frame } = new FrameBuilder(entities, {
    ...options,
    onOffer: (id, row, offer) => offers.set(`${id} ${row}`, [offer, ...offersFor(id, row)]),
  });
  frame.derive((id, values, prevailing) => {
    const origin = ASSUMED_FORMULAS.includes(id) ? 'assumed' : 'derived';
    values.forEach((value, row) => {
      if (Number.isNaN(value)) return;
      const earlier = offersFor(id, row);
      offers.set(
        `${id} ${row}`,
        prevailing.includes(row) ? [{ origin, value }, ...earlier] : [...earlier, { origin, value }],
      );
    });
  });
  return { frame, provenance: { offersFor } };
}
