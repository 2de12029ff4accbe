import { itemisedEntry } from '@/analysis/budget/tally';
import { cellOf, loansOf, periodOfEntry, yearsOfLoans, type Entry, type Ledger, type Entity } from '@/figures/ledger';
import { ORGANISATION_FIGURE_IDS, organisationSheets, sumOver } from '@/figures/organisations';
import { sideOfItem } from '@/statements/budget';
import { DIGEST_MEMBER, digestOf } from '@/statements/budget-digest';
import { periodOf, yearOf } from '@/statements/identity';
import {
  Column,
  isStatementTable,
  KEY_COLUMNS,
  OWN_SPACE,
  TableBuilder,
  type ImportRecord,
  type Table,
} from '@/statements/import-record';
import type { StatementRow } from '@/statements/model';
import { encodeRuns, type StatementRun } from '@/statements/row-blocks';

const coversYear = (entry: Entry, year: number) =>
  yearOf(periodOfEntry(entry)) <= year &&
  year <= yearOf(cellOf(entry, entry.table.kind === 'register' ? Column.until : Column.period));

const allLoansOf = (entity: Entity) => yearsOfLoans(entity).flatMap((year) => loansOf(entity, year));

type ReadRows = (entry: Entry) => Promise<StatementRow[] | undefined> | StatementRow[];

/** A town's budget for one year as a digest, each side from the statement that prevails. */
export async function digestRun(town: Entity, year: number, rowsOf: ReadRows): Promise<StatementRun> {
  const rows: StatementRow[] = [];
  for (const side of ['revenue', 'expenditure'] as const) {
    const entry = itemisedEntry(town, side, year);
    const read = entry && (await rowsOf(entry));
    rows.push(...digestOf(read ?? []).filter(({ code }) => sideOfItem(code) === side));
  }
  return { kind: 'budget', ico: town.ico, period: periodOf(year), member: DIGEST_MEMBER, rows };
}

/** Cuts some towns out of a ledger as one record, for a pack or a file to hand on. File names and precedence survive. */
export class Slicer {
  private readonly members: string[] = [];
  private readonly memberIndex = new Map<string, number>();
  private readonly tableOrder: Map<Table, number>;

  constructor(
    ledger: Ledger,
    private readonly id: string,
  ) {
    this.tableOrder = new Map(ledger.records.flatMap((record) => record.tables).map((table, index) => [table, index]));
  }

  /** The towns' organisations go with them as sums. */
  record(entities: Entity[], year?: number): ImportRecord {
    const record = this.bare(entities, year);
    const sums = this.organisationSums(entities, year);
    return {
      ...record,
      members: [...this.members],
      tables: sums.values.length > 0 ? [...record.tables, sums] : record.tables,
    };
  }

  /** The balance sheets of one town's organisations, and the list of them. */
  organisationsOf({ ico, founded, organisations = [] }: Entity): ImportRecord {
    const isSheet = (entry: Entry) => entry.table.kind === 'balance';
    const sheets = organisations.map((entity) => ({ ...entity, entries: entity.entries.filter(isSheet), loans: [] }));
    const bodies = organisations.map((entity) => ({ ico: entity.ico, registered: false }));
    return { ...this.bare(sheets), units: [{ ico, founded }, ...bodies] };
  }

  private organisationSums(towns: Entity[], year?: number): Table {
    const table = new TableBuilder('summary', [...KEY_COLUMNS, 'line', ...ORGANISATION_FIGURE_IDS]);
    for (const town of towns) {
      const sheets = town.entries.filter(
        (entry) => entry.table.kind === 'balance' && (!year || coversYear(entry, year)),
      );
      for (const [period, entry] of new Map(sheets.map((each) => [periodOfEntry(each), each]))) {
        const found = organisationSheets(town, period);
        const sums = found?.isWhole && ORGANISATION_FIGURE_IDS.map((id) => sumOver(found, id));
        if (sums) table.add([town.ico, period, this.memberOf(entry), NaN, ...sums]);
      }
    }
    return table.build();
  }

  private bare(entities: Entity[], year?: number): ImportRecord {
    const builders = new Map<Table, TableBuilder>();
    for (const entry of entities.flatMap((entity) => entity.entries)) {
      if (year !== undefined && !coversYear(entry, year)) continue;
      const { table, offset } = entry;
      const builder = builders.get(table) ?? new TableBuilder(table.kind, table.columns);
      builders.set(table, builder);
      builder.add(
        table.values.subarray(offset, offset + table.columns.length).with(Column.member, this.memberOf(entry)),
      );
    }
    const order = (table: Table) => this.tableOrder.get(table) ?? 0;
    const tables = [...builders].sort(([a], [b]) => order(a) - order(b)).map(([, builder]) => builder.build());
    // A year's slice serves comparisons, which need no single loans.
    const loans = year === undefined ? entities.flatMap(allLoansOf) : [];
    return {
      id: this.id,
      fileName: this.id,
      importedAt: 0,
      space: OWN_SPACE,
      fingerprint: '',
      members: [...this.members],
      tables,
      units: [],
      codeNames: [],
      warnings: [],
      ...(loans.length > 0 && { loans }),
    };
  }

  /** A town's statement rows, keyed to match `record`. */
  async rows(entity: Entity, rowsOf: (entry: Entry) => Promise<StatementRow[]> | StatementRow[]): Promise<Uint8Array> {
    const runs = new Map<string, StatementRun>();
    for (const entry of entity.entries) {
      if (!isStatementTable(entry.table)) continue;
      const key = {
        kind: entry.table.kind,
        ico: entity.ico,
        period: periodOfEntry(entry),
        member: this.memberOf(entry),
      };
      runs.set(Object.values(key).join(), { ...key, rows: await rowsOf(entry) });
    }
    return encodeRuns([...runs.values()]);
  }

  private memberOf(entry: Entry): number {
    const member = cellOf(entry, Column.member);
    const key = `${entry.record.id} ${member}`;
    if (!this.memberIndex.has(key))
      this.memberIndex.set(key, this.members.push(entry.record.members[member] ?? '') - 1);
    return this.memberIndex.get(key) ?? 0;
  }
}
