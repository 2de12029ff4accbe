import type { DeckChoices } from '@/analysis/deck-choices';
import type { Plan } from '@/analysis/outlook/plan';
import type { PickedOrganisations, TypedFigures } from '@/figures/ledger';
import type { RuleSet } from '@/methods/rules/rule-set';
import type { LayoutChoices } from '@/readers/questions';
import type { Ico } from '@/statements/identity';

/** A hand-picked group of towns to compare with. */
export interface SavedGroup {
  name: string;
  towns: Ico[];
}

export interface NoteKinds {
  typed: TypedFigures;
  group: SavedGroup;
  plan: Plan;
  deck: DeckChoices;
  layout: LayoutChoices;
  organisations: PickedOrganisations;
  rules: RuleSet;
}

export type NoteKind = keyof NoteKinds;

/** `kind/space/…`: one note for each thing, so that two tabs editing different things cannot collide. */
export const noteKey = (kind: NoteKind, space: string, ...path: (string | number)[]): string =>
  [kind, space, ...path].join('/');

export const spaceOfNote = (key: string): string => key.split('/')[1] ?? '';
