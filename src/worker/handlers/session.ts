import { labelOf, searchTowns, type TownLabel } from '@/analysis/towns';
import { yearSpan } from '@/i18n/text';
import type { Ico } from '@/statements/identity';
import { OWN_SPACE } from '@/statements/import-record';
import { isMonitorImport, namesMonitor } from '@/statements/monitor-paths';
import type { Library } from '@/storage/library';
import type { StorageTrouble } from '@/storage/store';
import { typedWorkIn } from '@/storage/typed-work';
import { findTown } from '../scope';

export interface Status {
  /** In the user's own data and the site's pack. */
  townCount: number;
  samples: string[];
  trouble?: StorageTrouble;
  holdsUnsaved: boolean;
  typedWork: string[];
  packCredit?: string;
  /** As a span. */
  packYears?: string;
  hasMonitorData: boolean;
}

export interface FoundTown extends TownLabel {
  space: string;
  /** The URL must name the space, as the IČO alone leads elsewhere. */
  shadowed: boolean;
  hasData: boolean;
}

const MOST_FOUND = 8;

const hasMonitorData = ({ pack, records }: Library) =>
  namesMonitor(pack?.manifest.credit ?? '') ||
  records.some((record) => record.space === OWN_SPACE && isMonitorImport(record));

export const status = (library: Library): Status => ({
  townCount: library.ledger().towns().length,
  samples: library.spaces().filter((space) => space !== OWN_SPACE),
  trouble: library.store.trouble,
  holdsUnsaved: library.store.holdsUnsaved ?? false,
  typedWork: typedWorkIn(library),
  packCredit: library.pack?.manifest.credit,
  packYears:
    library.pack && yearSpan(Math.min(...library.pack.manifest.years), Math.max(...library.pack.manifest.years)),
  hasMonitorData: hasMonitorData(library),
});

/** Null unless it is in the user's own data or the site's. */
export function ownTown(library: Library, ico: Ico): TownLabel | null {
  const found = findTown(library, { ico, space: OWN_SPACE });
  return found ? labelOf(found.town) : null;
}

export const saveAgain = async (library: Library): Promise<void> => library.store.retry?.();

export const search = (library: Library, query: string, within?: string): FoundTown[] =>
  (within === undefined ? library.spaces() : [within])
    .flatMap((space) =>
      searchTowns(library.ledger(space), query, MOST_FOUND).map(({ label, hasData }) => ({
        ...label,
        space,
        hasData,
        shadowed: findTown(library, label)?.space !== space,
      })),
    )
    .sort((a, b) => Number(b.hasData) - Number(a.hasData))
    .slice(0, MOST_FOUND);
