import type { Settings } from '@/analysis/national';
import type { PeerGroup } from '@/analysis/peers';
import { hasData, isTown, type Entity } from '@/figures/ledger';
import type { Ico } from '@/statements/identity';
import { OWN_SPACE } from '@/statements/import-record';
import type { Library } from '@/storage/library';

/** Which town a view is of, and how it is seen. All but the settings come from the URL. */
export interface Scope {
  ico: Ico;
  /** Needed only where a town is both in the user's data and in a sample. */
  space?: string;
  from?: number;
  to?: number;
  peers?: string;
  settings: Settings;
}

export function findTown(
  library: Library,
  { ico, space }: Pick<Scope, 'ico' | 'space'>,
): { town: Entity; space: string } | undefined {
  for (const each of space === undefined ? library.spaces() : [space]) {
    const town = library.ledger(each).entities.get(ico);
    if (town && isTown(town) && hasData(town)) return { town, space: each };
  }
  return undefined;
}

/** The user's own data, or the first sample while there is none. */
export const defaultSpace = (library: Library): string =>
  library.spaces().find((space) => library.ledger(space).towns().length > 0) ?? OWN_SPACE;

export const groupsOf = (library: Library, space: string): PeerGroup[] =>
  library.notesUnder('group', space).map(([id, group]) => ({ id, ...group }));
