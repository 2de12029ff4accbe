import type { DeckChoices } from '@/analysis/deck-choices';
import { offerUndo } from '@/ui/keeping/undo';
import { useStored } from '@/ui/keeping/use-stored';
import { useTown } from '@/ui/towns/town-context';
import { m } from './messages';

/** The user's choice of slides, their order and headlines. */
export function useDeck() {
  const { space, ico } = useTown().town;
  const { query, value, edit } = useStored(['deck', space, ico], (api) => api.notes.deck(space, ico));
  const choices = value?.choices;
  const save = (next: DeckChoices | undefined) => {
    edit({ choices: next }, (api) => api.notes.saveDeck(space, ico, next, choices));
    if (choices && !next) offerUndo({ what: m.deckEdits, undo: (api) => api.notes.restoreDeck(space, ico, choices) });
  };
  return { query, choices, save };
}

export type Deck = ReturnType<typeof useDeck>;
