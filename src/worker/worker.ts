import { expose } from 'comlink';
import { causeOf } from '@/i18n/cause';
import type { Text } from '@/i18n/text';
import { BrowserStore } from '@/storage/browser-store';
import { ForgivingStore } from '@/storage/forgiving-store';
import { Library } from '@/storage/library';
import { PackClient } from '@/storage/pack/pack-client';
import { dispatcher, type Call } from './api';
import { readBlobsThroughPage, type ReadBlob } from './blobs-through-page';
import { fillInMissingFeatures } from './fill-in';
import { keepInStep, keepTryingToSave } from './keep-in-step';

export interface Start {
  /** Where the site's data pack would be. A page on `file://` has none. */
  packUrl?: string;
  /** The data inside a page saved for councillors. */
  handout?: string;
}

/** What the worker may ask of its page. */
export interface Page {
  /** The data changed, and not by a call from this page. */
  onChange(): void;
  onPackTrouble(cause: Text): void;
  readBlob: ReadBlob;
}

async function fetchBytes(url: URL): Promise<Uint8Array | undefined> {
  const response = await fetch(url, { cache: url.pathname.endsWith('.json') ? 'no-cache' : 'default' });
  return response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined;
}

const filledIn = fillInMissingFeatures();

async function open({ packUrl, handout }: Start, page: Page): Promise<Library> {
  await filledIn;
  if (packUrl === undefined) await readBlobsThroughPage((blob) => page.readBlob(blob));
  if (handout) return Library.open(await (await import('@/storage/handout')).storeOfHandout(handout));
  // The user's own data must open even when the site's does not.
  const opening = packUrl
    ? PackClient.open((path) => fetchBytes(new URL(path, packUrl))).catch(
        (error: unknown) => void page.onPackTrouble(causeOf(error)),
      )
    : undefined;
  const store = await ForgivingStore.open(() => BrowserStore.open());
  const library = await Library.open(store, await opening);
  keepInStep(library, store, () => page.onChange());
  keepTryingToSave(store, () => page.onChange());
  return library;
}

/** The lock is given up only when this worker ends, which tells the page at once. False where there are no locks. */
const holdForLife = (name: string) =>
  new Promise<boolean>((resolve) => {
    const forEver = () => new Promise(() => resolve(true));
    if (!navigator.locks) return resolve(false);
    navigator.locks.request(name, forEver).catch(() => resolve(false));
  });

let started: (library: Promise<Library>) => void;
const dispatch = dispatcher(new Promise((resolve) => (started = resolve)));

/** Only an error's message would reach the page, so its cause is put into words here. */
const call: Call = (...args) =>
  filledIn.then(() => dispatch(...args)).catch((error: unknown) => Promise.reject(causeOf(error)));

const entryPoints = {
  start: (...args: Parameters<typeof open>) => started(open(...args)),
  holdForLife,
  ping: () => undefined,
  call,
};

export type EntryPoints = typeof entryPoints;

expose(entryPoints);
