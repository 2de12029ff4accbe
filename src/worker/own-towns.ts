import type { Entity } from '@/figures/ledger';
import type { Ico } from '@/statements/identity';
import { rowOffsets, type ImportRecord } from '@/statements/import-record';
import type { Library } from '@/storage/library';

/** A file with more towns than this is the country's or a region's, and says nothing of whose the user is. */
export const MOST_IN_OWN_FILE = 20;

function townsOfOwnFile({ tables, plans = [] }: ImportRecord, towns: Set<Ico>): Ico[] {
  const found = new Set(plans.map(({ ico }) => ico));
  for (const table of tables.filter(({ kind }) => kind !== 'register'))
    for (const offset of rowOffsets(table)) {
      if (towns.has(table.values[offset]!)) found.add(table.values[offset]!);
      if (found.size > MOST_IN_OWN_FILE) return [];
    }
  return [...found];
}

/** The towns that the user has worked on or has files of their own for, then those last opened. */
export function ownTowns(library: Library, space: string, opened: Ico[]): Entity[] {
  const towns = new Map(
    library
      .ledger(space)
      .towns()
      .map((town) => [town.ico, town]),
  );
  const worked = (['plan', 'deck', 'typed', 'organisations'] as const).flatMap((kind) =>
    library.notesUnder(kind, space).map(([path]) => Number(path.split('/')[0])),
  );
  const icos = new Set(towns.keys());
  const filed = library.records
    .filter((record) => record.space === space)
    .map((record) => townsOfOwnFile(record, icos))
    .sort((a, b) => a.length - b.length);
  const alone = filed.filter(({ length }) => length === 1).flat();
  return [...new Set([...worked, ...alone, ...opened, ...filed.flat()])].flatMap((ico) => towns.get(ico) ?? []);
}
