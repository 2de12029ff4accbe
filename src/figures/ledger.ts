import { isFullYear, periodOf, yearOf, type Ico, type Period } from '@/statements/identity';
import {
  Column,
  isStatementTable,
  type BudgetPlan,
  type CodeName,
  type ImportRecord,
  type RegisteredLoan,
  type Table,
  type EntityFacts,
} from '@/statements/import-record';
import type { StatementRow } from '@/statements/model';
import { MONITOR_FILE } from '@/statements/monitor-paths';
import type { FigureId } from './catalogue';

/** One row of an import's table. */
export interface Entry {
  record: ImportRecord;
  table: Table;
  offset: number;
}

/** Reads a statement's rows from wherever they are kept. */
export type RowsOf = (entry: Entry) => Promise<StatementRow[]>;

/** Reads a budget's digest. Nothing where the site's pack is too old to have any. */
export type DigestOf = (entry: Entry) => Promise<StatementRow[] | undefined>;

export const cellOf = ({ table, offset }: Entry, column: number): number => table.values[offset + column] ?? NaN;
export const periodOfEntry = (entry: Entry): Period => cellOf(entry, Column.period);
export const fileOf = (entry: Entry): string =>
  entry.record.members[cellOf(entry, Column.member)] ?? entry.record.fileName;

export const isFromMonitor = (entry: Entry): boolean => MONITOR_FILE.test(`${entry.record.fileName} ${fileOf(entry)}`);

/** Values as the user typed them (Kč, not haléře), by year. */
export interface TypedFigures {
  name?: string;
  years: Record<number, Partial<Record<FigureId, number>>>;
}

/** The key of values given once for all years. */
export const EVERY_YEAR = 0;

/** The user's word on a town's organisations, over the register's. With no register, an empty one says "none". */
export interface PickedOrganisations {
  added: Ico[];
  removed: Ico[];
}

export interface Entity extends EntityFacts {
  /** Oldest import first: the later one wins. */
  entries: Entry[];
  typed?: TypedFigures;
  picked?: PickedOrganisations;
  /** Every body that the register or the user names as the town's, in any year. */
  organisations?: Entity[];
  /** The user named it as a town's organisation, so it is no town itself. */
  isPicked?: boolean;
  /** Draft and approved budgets, oldest import first. */
  plans?: (BudgetPlan & { record: ImportRecord })[];
  /** Oldest import first. */
  loans?: (RegisteredLoan & { record: ImportRecord })[];
  /** Without the register's word: it has a budget or a summary row, or stood alone in its file. */
  looksLikeTown: boolean;
}

export const isTown = (entity: Entity): boolean =>
  entity.registered ?? (!entity.isPicked && (entity.looksLikeTown || entity.typed !== undefined));

export const typedYears = (entity: Entity): number[] =>
  Object.entries(entity.typed?.years ?? {})
    .filter(([year, values]) => Number(year) !== EVERY_YEAR && Object.keys(values).length > 0)
    .map(([year]) => Number(year));

export const hasData = (entity: Entity): boolean =>
  entity.listed !== undefined ||
  entity.typed !== undefined ||
  entity.entries.some((entry) => entry.table.kind !== 'register');

export function periodsOf(entity: Entity): Period[] {
  const loaded = entity.entries.filter((entry) => entry.table.kind !== 'register').map(periodOfEntry);
  return [...new Set([...loaded, ...typedYears(entity).map((year) => periodOf(year))])].sort();
}

export const fullYearsOf = (entity: Entity): number[] => periodsOf(entity).filter(isFullYear).map(yearOf);

/** The loans of one year's register, from the import that came last. */
export function loansOf({ loans = [] }: Entity, year: number): RegisteredLoan[] {
  const ofYear = loans.filter((loan) => loan.year === year);
  return ofYear.flatMap(({ record, ...loan }) => (record === ofYear.at(-1)?.record ? loan : []));
}

export const yearsOfLoans = ({ loans = [] }: Entity): number[] => [...new Set(loans.map(({ year }) => year))].sort();

function holdsOneEntity({ columns, values }: Table): boolean {
  for (let offset = 0; offset < values.length; offset += columns.length) if (values[offset] !== values[0]) return false;
  return true;
}

/** Everything loaded into one space, indexed by accounting unit. */
export class Ledger {
  readonly entities = new Map<Ico, Entity>();
  readonly records: ImportRecord[] = [];
  private readonly codeNames = new Map<string, CodeName[]>();
  private cache = new Map<string, unknown>();

  /** A pack goes `beneath`, so that the user's own files override it. */
  add(record: ImportRecord, place: 'above' | 'beneath' = 'above'): void {
    const insert = <Item>(items: Item[], item: Item) => (place === 'above' ? items.push(item) : items.unshift(item));
    insert(this.records, record);
    for (const facts of this.withEarlierBodies(record.units, place)) this.describe(facts, place);
    for (const name of record.codeNames) {
      const key = `${name.list}${name.code}`;
      this.codeNames.set(key, [...(this.codeNames.get(key) ?? []), name]);
    }
    for (const plan of record.plans ?? []) insert((this.entity(plan.ico).plans ??= []), { ...plan, record });
    const loans = place === 'above' ? record.loans : record.loans?.toReversed();
    for (const loan of loans ?? []) insert((this.entity(loan.ico).loans ??= []), { ...loan, record });
    for (const table of place === 'above' ? record.tables : record.tables.toReversed()) {
      const provesTown = isStatementTable(table)
        ? table.kind === 'budget' || holdsOneEntity(table)
        : table.kind === 'summary';
      const width = table.columns.length;
      for (let at = 0; at < table.values.length; at += width) {
        const offset = place === 'above' ? at : table.values.length - width - at;
        const entity = this.entity(table.values[offset]!);
        entity.looksLikeTown ||= provesTown;
        insert(entity.entries, { record, table, offset });
      }
    }
    this.forget();
  }

  setTyped(ico: Ico, typed: TypedFigures | undefined): void {
    this.entity(ico).typed = typed;
    this.forget();
  }

  setPicked(ico: Ico, picked: PickedOrganisations | undefined): void {
    const town = this.entity(ico);
    for (const added of town.picked?.added ?? []) this.entity(added).isPicked = false;
    for (const added of picked?.added ?? []) this.entity(added).isPicked = true;
    town.picked = picked;
    this.linkOrganisations(town);
    this.forget();
  }

  /** Municipalities that have any figures. */
  towns(): Entity[] {
    return this.remember('towns', () =>
      [...this.entities.values()].filter((entity) => isTown(entity) && hasData(entity)),
    );
  }

  /** Numbers get reused, so the name valid in that year is preferred. */
  nameOfCode(list: CodeName['list'], code: number, year: number): string | undefined {
    const names = this.codeNames.get(`${list}${code}`) ?? [];
    return (names.findLast(({ from, to }) => from <= year && year <= to) ?? names.at(-1))?.name;
  }

  /** Keeps a result until the data next changes. */
  remember<Value>(key: string, compute: () => Value): Value {
    if (!this.cache.has(key)) this.cache.set(key, compute());
    return this.cache.get(key) as Value;
  }

  forget(): void {
    this.cache = new Map();
  }

  private entity(ico: Ico): Entity {
    let entity = this.entities.get(ico);
    if (!entity) this.entities.set(ico, (entity = { ico, entries: [], looksLikeTown: false }));
    return entity;
  }

  /** A register may be a part of the whole, so it takes from a town only those bodies that it lists itself. */
  private withEarlierBodies(entities: EntityFacts[], place: 'above' | 'beneath'): EntityFacts[] {
    const listed = new Set(entities.map(({ ico }) => ico));
    return entities.map((facts) => {
      const earlier = this.entities.get(facts.ico)?.founded;
      if (!facts.founded || !earlier) return facts;
      const founded =
        place === 'above'
          ? [...earlier.filter(({ ico }) => !listed.has(ico)), ...facts.founded]
          : [...facts.founded.filter(({ ico }) => this.entities.get(ico)?.registered === undefined), ...earlier];
      return { ...facts, founded };
    });
  }

  /** The register's facts outrank a name taken from a statement's header. */
  private describe(facts: EntityFacts, place: 'above' | 'beneath'): void {
    const entity = this.entity(facts.ico);
    const wins =
      facts.registered === undefined
        ? place === 'above' && entity.registered === undefined
        : place === 'above' || entity.registered === undefined;
    const known = Object.entries(facts).filter(
      ([key, value]) => value !== undefined && (wins || entity[key as keyof EntityFacts] === undefined),
    );
    Object.assign(entity, Object.fromEntries(known));
    if (!facts.founded) return;
    entity.founded = facts.founded;
    this.linkOrganisations(entity);
  }

  private linkOrganisations(town: Entity): void {
    const icos = new Set([...(town.founded ?? []).map(({ ico }) => ico), ...(town.picked?.added ?? [])]);
    town.organisations = town.founded || town.picked ? [...icos].map((ico) => this.entity(ico)) : undefined;
  }
}
