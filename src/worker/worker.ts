import { expose } from 'comlink';
import { BrowserStore } from '@/storage/browser-store';
import { ForgivingStore } from '@/storage/forgiving-store';
import { Library } from '@/storage/library';
import { PackClient } from '@/storage/pack/pack-client';
import type { Notes } from '@/storage/store';
import { dispatcher } from './api';

export interface Start {
  /** Where the site's data pack would be. A page on `file://` has none. */
  packUrl?: string;
  /** The data inside a page saved for councillors. */
  handout?: string;
}

async function fetchBytes(url: URL): Promise<Uint8Array | undefined> {
  const response = await fetch(url, { cache: url.pathname.endsWith('.json') ? 'no-cache' : 'default' });
  return response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined;
}

/** Other tabs are told of each change: notes travel whole, anything larger is read again from storage. */
function keepInStep(library: Library, onChange: () => void): void {
  const channel = new BroadcastChannel('kondice');
  library.onCommit = ({ add, remove, notes }) => channel.postMessage(add?.length || remove?.length ? null : notes);
  let reloading: ReturnType<typeof setTimeout> | undefined;
  channel.onmessage = ({ data: notes }: MessageEvent<Notes | null>) => {
    if (notes) return (library.absorb({ notes }), onChange());
    clearTimeout(reloading);
    reloading = setTimeout(() => void library.reload().then(onChange), 200);
  };
}

async function open({ packUrl, handout }: Start, onChange: () => void, onPackTrouble: () => void): Promise<Library> {
  if (handout) return Library.open(await (await import('@/storage/handout')).storeOfHandout(handout));
  // The user's own data must open even when the site's does not.
  const opening = packUrl
    ? PackClient.open((path) => fetchBytes(new URL(path, packUrl))).catch(() => void onPackTrouble())
    : undefined;
  const library = await Library.open(await ForgivingStore.open(() => BrowserStore.open()), await opening);
  keepInStep(library, onChange);
  return library;
}

let started: (library: Promise<Library>) => void;

const entryPoints = {
  start: (...args: Parameters<typeof open>) => started(open(...args)),
  call: dispatcher(new Promise((resolve) => (started = resolve))),
};

export type EntryPoints = typeof entryPoints;

expose(entryPoints);
