import { searchTowns, type TownLabel } from '@/analysis/towns';
import { OWN_SPACE } from '@/statements/import-record';
import type { Library } from '@/storage/library';
import type { StorageTrouble } from '@/storage/store';
import { findTown } from '../scope';

export interface Status {
  /** In the user's own data and the site's pack. */
  townCount: number;
  samples: string[];
  trouble?: StorageTrouble;
  packCredit?: string;
}

export interface FoundTown extends TownLabel {
  space: string;
  /** The URL must name the space, as the IČO alone leads elsewhere. */
  shadowed: boolean;
  hasData: boolean;
}

const MOST_FOUND = 8;

export const status = (library: Library): Status => ({
  townCount: library.ledger().towns().length,
  samples: library.spaces().filter((space) => space !== OWN_SPACE),
  trouble: library.store.trouble,
  packCredit: library.pack?.manifest.credit,
});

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
