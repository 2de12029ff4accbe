import type { Plan } from '@/analysis/outlook/plan';
import type { TypedFigures } from '@/figures/ledger';
import type { LayoutChoices } from '@/readers/questions';
import type { Ico } from '@/statements/identity';

/** A hand-picked group of towns to compare with. */
export interface SavedGroup {
  name: string;
  towns: Ico[];
}

/** Which slides the user shows, in what order, under what headlines. */
export interface DeckChoices {
  order: string[];
  hidden: string[];
  /** By slide id and language. */
  headlines: Record<string, string>;
}

export interface NoteKinds {
  typed: TypedFigures;
  group: SavedGroup;
  plan: Plan;
  deck: DeckChoices;
  layout: LayoutChoices;
}

export type NoteKind = keyof NoteKinds;

/** `kind/space/…`: one note for each thing, so that two tabs editing different things cannot collide. */
export const noteKey = (kind: NoteKind, space: string, ...path: (string | number)[]): string =>
  [kind, space, ...path].join('/');

export const spaceOfNote = (key: string): string => key.split('/')[1] ?? '';
