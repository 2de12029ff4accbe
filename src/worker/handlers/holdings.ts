import { directoryOf, labelOf, matchRank } from '@/analysis/towns';
import type { Entity } from '@/figures/ledger';
import { noteKey, spaceOfNote } from '@/storage/notes';
import { coverageOf } from '@/views/town/coverage';
import { plansOf } from '@/figures/plans';
import { fold } from '@/i18n/text';
import type { Ico } from '@/statements/identity';
import { isSupplement, OWN_SPACE } from '@/statements/import-record';
import type { Library } from '@/storage/library';
import { ownTowns } from '../own-towns';
import { remove, removeNote, type Ticket } from '../removals';
import { defaultSpace, findTown } from '../scope';

const MOST_COVERED = 6;
const MOST_PLANS = 40;

export function holdings(library: Library) {
  const { entities } = library.ledger();
  return {
    // A copy for councillors holds one record that nobody imported.
    imports: library.records
      .filter(({ space, importedAt }) => space === OWN_SPACE && importedAt > 0)
      .map(({ id, fileName, importedAt, tables, warnings, codeNames, plans, loans }) => ({
        id,
        fileName,
        importedAt,
        warnings,
        kinds: [...new Set(tables.filter((table) => !isSupplement(table)).map(({ kind }) => kind))],
        hasNames: codeNames.length > 0,
        hasPlans: plans !== undefined,
        hasLoans: loans !== undefined,
      }))
      .toReversed(),
    typed: library
      .notesUnder('typed', OWN_SPACE)
      .flatMap(([ico]) => entities.get(Number(ico)) ?? [])
      .map(labelOf),
    plans: [...entities.values()]
      .flatMap((entity) =>
        plansOf(entity).map(({ year, file, figures }) => ({
          town: labelOf(entity),
          year,
          file,
          revenue: figures.totalRevenue,
          expenditure: figures.totalExpenditure,
        })),
      )
      .slice(0, MOST_PLANS),
    layouts: library.notesUnder('layout', OWN_SPACE).map(([id, { fileName }]) => ({ id, fileName })),
    spacesWithWork: [...new Set([...library.notes.keys()].map(spaceOfNote))],
    isEmpty: library.records.length + library.notes.size === 0,
  };
}

function townsMatching(library: Library, space: string, query: string): Entity[] {
  const ranked = directoryOf(library.ledger(space)).flatMap((entry) => {
    const rank = entry.hasData ? matchRank(entry, query) : undefined;
    return rank === undefined ? [] : { entity: entry.entity, rank };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ entity }) => entity);
}

/** The town in view and the user's own, or those that match a search. Of a pack, only these are fetched. */
export async function coverage(library: Library, query: string, named?: string, first?: Ico, opened: Ico[] = []) {
  const inView = first ? findTown(library, { ico: first, space: named }) : undefined;
  const space = inView?.space ?? defaultSpace(library);
  const folded = fold(query);
  const listed = folded
    ? townsMatching(library, space, folded)
    : [inView?.town ?? [], ownTowns(library, space, opened)].flat();
  const shown = [...new Set(listed)].slice(0, MOST_COVERED);
  await library.ensure(space, { towns: shown.map(({ ico }) => ico) });
  return { towns: shown.map(coverageOf), total: library.ledger(space).towns().length, space };
}

export { loadedDownloads } from '../loaded-downloads';
export { forgetRemovals, undoRemoval } from '../removals';

export const removeImport = (library: Library, id: string): Promise<Ticket> => remove(library, { remove: [id] });

export const forgetLayout = (library: Library, id: string): Promise<Ticket> =>
  removeNote(library, noteKey('layout', OWN_SPACE, id));

/** One space, or with none named, everything. */
export const clear = (library: Library, space?: string): Promise<Ticket> => remove(library, library.clearing(space));
