import type { Ledger } from '@/figures/ledger';
import { isFullYear, yearOf, type Ico } from '@/statements/identity';
import { Column, isStatementTable, rowOffsets, type ImportRecord } from '@/statements/import-record';
import { Part, type StatementKind } from '@/statements/model';
import { downloadKey, REGISTER, type Download } from '@/statements/monitor-downloads';
import type { Library } from '@/storage/library';
import { MOST_IN_OWN_FILE } from './own-towns';

const MAIN_PARTS: Record<StatementKind, number> = {
  budget: Part.revenue | Part.expenditure,
  balance: Part.assets | Part.liabilities,
  income: Part.costs,
};

/** By what the file held, not by its name: one town's statements are not the country's. */
function downloadsIn({ tables, units: entities, loans = [] }: ImportRecord, ledger: Ledger): string[] {
  const towns = new Map<string, Set<Ico>>();
  const count = (download: Download, ico: Ico) => {
    const key = downloadKey(download);
    if (ledger.entities.get(ico)?.registered !== false) towns.set(key, (towns.get(key) ?? new Set<Ico>()).add(ico));
  };
  for (const { ico, registered } of entities) if (registered) count(REGISTER, ico);
  for (const { ico, year } of loans) count({ kind: 'loans', year }, ico);
  for (const table of tables.filter(isStatementTable)) {
    const { kind, values } = table;
    for (const offset of rowOffsets(table)) {
      const period = values[offset + Column.period]!;
      const isWhole = (values[offset + Column.parts]! & MAIN_PARTS[kind]) === MAIN_PARTS[kind];
      if (isWhole && isFullYear(period)) count({ kind, year: yearOf(period) }, values[offset + Column.ico]!);
    }
  }
  return [...towns].filter(([, icos]) => icos.size > MOST_IN_OWN_FILE).map(([key]) => key);
}

/** The keys of MONITOR's files that the user has loaded. */
export function loadedDownloads(library: Library): string[] {
  const ledger = library.ledger();
  const own = library.records.filter((record) => ledger.records.includes(record));
  return ledger.remember('downloads', () => own.flatMap((record) => downloadsIn(record, ledger)));
}
