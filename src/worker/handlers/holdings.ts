import { directoryOf, labelOf, matchRank } from '@/analysis/towns';
import { coverageOf } from '@/views/town/coverage';
import { plansOf } from '@/figures/plans';
import { fold } from '@/i18n/text';
import type { Ico } from '@/statements/identity';
import { isOfLoansOnly, OWN_SPACE } from '@/statements/import-record';
import type { Library } from '@/storage/library';
import { defaultSpace, findTown } from '../scope';

const MOST_COVERED = 4;
const MOST_PLANS = 40;

export function holdings(library: Library) {
  const { units } = library.ledger();
  return {
    imports: library.records
      .filter(({ space }) => space === OWN_SPACE)
      .map(({ id, fileName, importedAt, tables, warnings, codeNames, plans, loans }) => ({
        id,
        fileName,
        importedAt,
        warnings,
        kinds: [...new Set(tables.filter((table) => !isOfLoansOnly(table)).map(({ kind }) => kind))],
        hasNames: codeNames.length > 0,
        hasPlans: plans !== undefined,
        hasLoans: loans !== undefined,
      }))
      .toReversed(),
    typed: library
      .notesUnder('typed', OWN_SPACE)
      .flatMap(([ico]) => units.get(Number(ico)) ?? [])
      .map(labelOf),
    plans: [...units.values()]
      .flatMap((unit) =>
        plansOf(unit).map(({ year, file, figures }) => ({
          town: labelOf(unit),
          year,
          file,
          revenue: figures.totalRevenue,
          expenditure: figures.totalExpenditure,
        })),
      )
      .slice(0, MOST_PLANS),
    layouts: library.notesUnder('layout', OWN_SPACE).map(([id, { fileName }]) => ({ id, fileName })),
    isEmpty: library.records.length + library.notes.size === 0,
  };
}

/** The town in view first, then others that match. Of a pack, only those searched for are fetched. */
export async function coverage(library: Library, query: string, named?: string, first?: Ico) {
  const space = (first && findTown(library, { ico: first, space: named })?.space) || defaultSpace(library);
  const folded = fold(query);
  const matching = directoryOf(library.ledger(space)).filter(
    (entry) => entry.hasData && (!folded || matchRank(entry, folded) !== undefined),
  );
  const isOwn = ({ unit }: (typeof matching)[number]) =>
    unit.typed !== undefined || unit.entries.some(({ record }) => record.importedAt > 0);
  const candidates =
    folded || !library.pack ? matching : matching.filter((entry) => entry.unit.ico === first || isOwn(entry));
  const shown = [
    ...candidates.filter(({ unit }) => unit.ico === first),
    ...candidates.filter(({ unit }) => unit.ico !== first),
  ]
    .slice(0, MOST_COVERED)
    .map(({ unit }) => unit);
  await library.ensure(space, { towns: shown.map(({ ico }) => ico) });
  return { towns: shown.map(coverageOf), total: library.ledger(space).towns().length, space };
}

export const removeImport = (library: Library, id: string): Promise<void> => library.commit({ remove: [id] });

export const forgetLayout = (library: Library, id: string): Promise<void> =>
  library.setNote('layout', OWN_SPACE, [id], undefined);

/** One space, or with none named, everything. */
export const clear = (library: Library, space?: string): Promise<void> => library.commit(library.clearing(space));
