import type { ForgivingStore } from '@/storage/forgiving-store';
import type { Library } from '@/storage/library';
import type { Notes } from '@/storage/store';

const RELOAD_AFTER_MS = 200;
const FIRST_RETRY_MS = 5000;
const LONGEST_RETRY_MS = 120_000;

/**
 * Other tabs are told of each saved change, and read again from storage its notes, or else everything.
 * It listens from before `opening` reads anything, which for a whole country takes a second.
 */
export function keepInStep(
  store: ForgivingStore,
  opening: () => Promise<Library>,
  onChange: () => void,
): Promise<Library> {
  const channel = new BroadcastChannel('kondice');
  const opened = opening();
  let reloading: ReturnType<typeof setTimeout> | undefined;
  channel.onmessage = async ({ data: notes }: MessageEvent<Notes | null>) => {
    const library = await opened;
    if (notes) return void library.reloadNotes([...notes.keys()]).then(onChange);
    clearTimeout(reloading);
    // The other tab may have made room.
    const reload = () => store.retry().then(() => library.reload());
    reloading = setTimeout(() => void reload().then(onChange), RELOAD_AFTER_MS);
  };
  return opened.then((library) => {
    store.onSaved = ({ add, remove, notes }) => channel.postMessage(add?.length || remove?.length ? null : notes);
    return library;
  });
}

/** Room may be made outside the page, which nothing announces. */
export function keepTryingToSave(store: ForgivingStore, onSaved: () => void, pause = FIRST_RETRY_MS): void {
  setTimeout(async () => {
    const wasHolding = store.holdsUnsaved;
    await store.retry();
    if (wasHolding && !store.holdsUnsaved) onSaved();
    keepTryingToSave(store, onSaved, store.holdsUnsaved ? Math.min(2 * pause, LONGEST_RETRY_MS) : FIRST_RETRY_MS);
  }, pause);
}
