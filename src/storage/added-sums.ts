// Data stored before a sum was added to its form gains that sum from its stored rows.
import { OpenStatement } from '@/statements/collector';
import { FORMS } from '@/statements/forms';
import type { Ico } from '@/statements/identity';
import {
  Column,
  isStatementTable,
  rowOffsets,
  TableBuilder,
  type ImportRecord,
  type Table,
} from '@/statements/import-record';
import type { StatementKey, StatementKind } from '@/statements/model';
import { scanRows } from '@/statements/row-blocks';

type StatementTable = Table & { kind: StatementKind };

const NOWHERE = { write: () => undefined };

const sumsLackingIn = ({ kind, columns }: StatementTable) => FORMS[kind].sums.filter(({ id }) => !columns.includes(id));

export const lacksSums = (table: Table): table is StatementTable =>
  isStatementTable(table) && sumsLackingIn(table).length > 0;

const idOf = ({ ico, period, member }: Omit<StatementKey, 'kind'>) => `${ico} ${period} ${member}`;

function replayed(kind: StatementKind, blocks: Uint8Array[]): Map<string, OpenStatement> {
  const statements = new Map<string, OpenStatement>();
  for (const bytes of blocks)
    scanRows(bytes, (key) => {
      if (key.kind !== kind) return undefined;
      const statement =
        statements.get(idOf(key)) ?? new OpenStatement(kind, key.ico, key.period, key.member, NOWHERE, 1);
      statements.set(idOf(key), statement);
      return statement.add.bind(statement);
    });
  return statements;
}

/** What was stored stays as it is. A sum is unknown for a statement whose rows are gone or cannot give it. */
function completed(table: StatementTable, blocks: Uint8Array[]): Table {
  const { kind, columns, values } = table;
  const added = sumsLackingIn(table);
  const places = added.map((sum) => FORMS[kind].sums.indexOf(sum));
  const statements = replayed(kind, blocks);
  const builder = new TableBuilder(kind, [...columns, ...added.map(({ id }) => id)]);
  for (const offset of rowOffsets(table)) {
    const row = values.subarray(offset, offset + columns.length);
    const key = { ico: row[Column.ico]!, period: row[Column.period]!, member: row[Column.member]! };
    const sums = statements.get(idOf(key))?.values(row[Column.tolerance]);
    builder.add([...row, ...places.map((place) => sums?.[place] ?? NaN)]);
  }
  return builder.build();
}

export const withAddedSums = (record: ImportRecord, blocks: Uint8Array[]): ImportRecord => ({
  ...record,
  tables: record.tables.map((table) => (lacksSums(table) ? completed(table, blocks) : table)),
});

/** The tables cut down to one unit's rows, less those that have none. */
export function onlyOf(ico: Ico, tables: Table[]): Table[] {
  const cut = tables.map((table) => {
    const builder = new TableBuilder(table.kind, table.columns);
    for (const offset of rowOffsets(table))
      if (table.values[offset] === ico) builder.add(table.values.subarray(offset, offset + table.columns.length));
    return builder.build();
  });
  return cut.filter(({ values }) => values.length > 0);
}
