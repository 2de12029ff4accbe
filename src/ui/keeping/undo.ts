import { create } from 'zustand';
import type { Wording } from '@/i18n/text';
import type { Api } from '@/worker/api';
import type { Ticket } from '@/worker/removals';
import { useChange } from '../answers/use-api';

export interface UndoOffer {
  /** What was removed. */
  what: Wording;
  undo(api: Api): Promise<unknown>;
}

/** The latest last. They stay until they are taken or closed. */
export const useUndoOffers = create<{ offers: UndoOffer[] }>(() => ({ offers: [] }));

export const offerUndo = (offer: UndoOffer): void =>
  useUndoOffers.setState(({ offers }) => ({ offers: [...offers, offer] }));

export const withdrawOffers = (which: (offer: UndoOffer) => unknown): void =>
  useUndoOffers.setState(({ offers }) => ({ offers: offers.filter((offer) => !which(offer)) }));

/** Runs a removal that gives a ticket, and offers to undo it. */
export function useRemoval() {
  const { change } = useChange();
  return (what: Wording, step: (api: Api) => Promise<Ticket>, after?: () => void) =>
    change(async (api) => {
      const ticket = await step(api);
      offerUndo({ what, undo: ({ holdings }) => holdings.undoRemoval(ticket) });
    }, after);
}
