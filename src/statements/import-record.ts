import type { Halere } from '@/i18n/money';
import type { Text } from '@/i18n/text';
import type { Ico, Period } from './identity';
import type { StatementKind } from './model';

/**
 * Numbers in named columns, row after row, NaN for unknown. Every table starts with `ico`, `period` and `member`.
 * A statement's goes on with `parts`, `tolerance` and its sums; a summary's with `line` and its figures;
 * the register's with `until` and `population`.
 */
export interface Table {
  kind: StatementKind | 'summary' | 'register';
  columns: string[];
  values: Float64Array;
}

export const Column = {
  ico: 0,
  period: 1,
  member: 2,
  parts: 3,
  tolerance: 4,
  line: 3,
  until: 3,
  population: 4,
} as const;
export const KEY_COLUMNS = ['ico', 'period', 'member'];

export const TOWN_KINDS = ['village', 'marketTown', 'town', 'city'] as const;
export type TownKind = (typeof TOWN_KINDS)[number];

/** A body that a town founded, for a span of months in which the register lists it so. */
export interface Founded {
  ico: Ico;
  name: string;
  from: Period;
  until: Period;
}

/** What a file says about an accounting unit itself. */
export interface EntityFacts {
  ico: Ico;
  name?: string;
  /** The district's NUTS code. */
  district?: string;
  kind?: TownKind;
  /** The register's word on whether it is a municipality. */
  registered?: boolean;
  /** Only from a register that names founders, so an empty list means that the town has none. */
  founded?: Founded[];
  /** A pack lists its towns before their figures are fetched. */
  listed?: { population?: number; firstYear: number; lastYear: number };
}

export interface CodeName {
  list: 'item' | 'paragraph';
  code: number;
  from: number;
  to: number;
  name: string;
}

/** A draft or approved budget. It stands apart from the tables, so that nothing can take it for actual amounts. */
export interface BudgetPlan {
  ico: Ico;
  year: number;
  member: number;
  /** In haléře, by figure id. */
  figures: Record<string, Halere>;
}

/** A row of MONITOR's loan register, at the end of its year. Amounts are in haléře. */
export interface RegisteredLoan {
  ico: Ico;
  year: number;
  lender: string;
  purpose: string;
  /** Only where it is not the crown. */
  currency?: string;
  /** Only where it is fixed. */
  rate?: number;
  dueYear?: number;
  agreed: Halere;
  drawn: Halere;
  repaid: Halere;
}

/** All that one file held, except its statement rows, which are stored apart. Never changed once made. */
export interface ImportContent {
  /** Names of the documents in the file: an archive has several. */
  members: string[];
  tables: Table[];
  /** Entities, under the name that they are stored by. */
  units: EntityFacts[];
  codeNames: CodeName[];
  warnings: Text[];
  plans?: BudgetPlan[];
  loans?: RegisteredLoan[];
}

export interface ImportRecord extends ImportContent {
  id: string;
  fileName: string;
  importedAt: number;
  /** `own`, or the id of a sample. Spaces never mix. */
  space: string;
  fingerprint: string;
}

export const OWN_SPACE = 'own';

export function* rowOffsets({ columns, values }: Table): Generator<number> {
  for (let offset = 0; offset < values.length; offset += columns.length) yield offset;
}

export const isStatementTable = (table: Table): table is Table & { kind: StatementKind } =>
  table.kind !== 'summary' && table.kind !== 'register';

const SUPPLEMENTS = /^(loansOutstanding$|organisations)/;

/** The sums of the loan register, or of a town's organisations, stand in a table that says nothing of other figures. */
export function isSupplement({ kind, columns }: Table): boolean {
  const figures = columns.slice(Column.line + 1);
  return kind === 'summary' && figures.length > 0 && figures.every((id) => SUPPLEMENTS.test(id));
}

/** Collects rows in a growing typed array, which takes far less memory than an array of rows. */
export class TableBuilder {
  private values: Float64Array;
  private length = 0;

  constructor(
    private readonly kind: Table['kind'],
    private readonly columns: string[],
    expectedRows = 8,
  ) {
    this.values = new Float64Array(expectedRows * columns.length);
  }

  /** A row may come in two parts, which saves joining them. */
  add(row: ArrayLike<number>, rest: readonly number[] = []): void {
    const end = this.length + this.columns.length;
    if (end > this.values.length) {
      const larger = new Float64Array(end * 2);
      larger.set(this.values);
      this.values = larger;
    }
    for (let at = 0; at < row.length; at++) this.values[this.length + at] = row[at]!;
    for (let at = 0; at < rest.length; at++) this.values[this.length + row.length + at] = rest[at]!;
    this.length = end;
  }

  build(): Table {
    const { kind, columns, values, length } = this;
    return { kind, columns, values: length === values.length ? values : values.slice(0, length) };
  }
}
