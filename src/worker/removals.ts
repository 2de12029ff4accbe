import { ExplainedError } from '@/i18n/cause';
import { text } from '@/i18n/text';
import { newId } from '@/storage/ids';
import type { Library } from '@/storage/library';
import { putBack, removeReversibly, type Removed } from '@/storage/removal';
import type { Change } from '@/storage/store';

const removals = new Map<string, Removed>();

/** Gives the ticket that undoes it. */
export async function remove(library: Library, change: Omit<Change, 'add'>): Promise<string> {
  const ticket = newId();
  removals.set(ticket, await removeReversibly(library, change));
  return ticket;
}

export const removeNote = (library: Library, key: string): Promise<string> =>
  remove(library, { notes: new Map([[key, undefined]]) });

export async function undoRemoval(library: Library, ticket: string): Promise<void> {
  const removed = removals.get(ticket);
  if (!removed)
    throw new ExplainedError(text('Toto odebrání už nelze vrátit.', 'This removal can no longer be undone.'));
  await putBack(library, removed);
  removals.delete(ticket);
}

export const forgetRemovals = (): void => removals.clear();
