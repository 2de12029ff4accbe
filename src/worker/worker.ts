import { expose } from 'comlink';
import { causeOf } from '@/i18n/cause';
import type { Text } from '@/i18n/text';
import { BrowserStore } from '@/storage/browser-store';
import { ForgivingStore } from '@/storage/forgiving-store';
import { Library } from '@/storage/library';
import { PackClient } from '@/storage/pack/pack-client';
import { onlyRemoves } from '@/storage/store';
import { dispatcher, type Call } from './api';
import { readBlobsThroughPage, type ReadBlob } from './blobs-through-page';
import { fillInMissingFeatures } from './fill-in';
import { keepInStep, keepTryingToSave } from './keep-in-step';
import { AnswerKeeper, keptAnswers, type Answers } from './opening-answers';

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
  /** Answers that hold until this is called again, with none. */
  onKeptAnswers(answers: Answers): void;
  readBlob: ReadBlob;
}

async function fetchBytes(url: URL): Promise<Uint8Array | undefined> {
  const response = await fetch(url, { cache: url.pathname.endsWith('.json') ? 'no-cache' : 'default' });
  return response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined;
}

const filledIn = fillInMissingFeatures();
let keeper: AnswerKeeper | undefined;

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
  let database: BrowserStore | undefined;
  const store = await ForgivingStore.open(async () => (database = await BrowserStore.open()));
  const pack = await opening;

  // Only a hosted build's address changes with its code.
  const edition = packUrl && import.meta.env.PROD ? `${import.meta.url} ${JSON.stringify(pack?.manifest)}` : undefined;
  const openLibrary = async () => {
    const outline = edition && (await database?.outline().catch(() => undefined));
    const kept = outline ? await keptAnswers(outline, edition) : undefined;
    if (kept) void page.onKeptAnswers(kept.answers);
    const library = await Library.open(store, pack).finally(() => kept && page.onKeptAnswers(new Map()));
    if (edition) keeper = new AnswerKeeper(library, edition, kept);
    return library;
  };
  const library = await keepInStep(store, openLibrary, () => page.onChange());
  const tellOtherTabs = store.onSaved;
  store.onSaved = (change) => {
    if (change.remove?.length || onlyRemoves(change)) keeper?.forget();
    tellOtherTabs?.(change);
  };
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
const opened = new Promise<Library>((resolve) => (started = resolve));
const dispatch = dispatcher(opened);

const call: Call = async (group, name, ...args) => {
  try {
    await filledIn;
    // Its code loads while the data does.
    const answering = dispatch(group, name, ...args);
    answering.catch(() => undefined);
    await opened;
    return await (keeper?.watch(group, name, args, () => answering) ?? answering);
  } catch (error) {
    // Only an error's message would reach the page, so its cause is put into words here.
    throw causeOf(error);
  }
};

const entryPoints = {
  start: (...args: Parameters<typeof open>) => started(open(...args)),
  holdForLife,
  ping: () => undefined,
  call,
};

export type EntryPoints = typeof entryPoints;

expose(entryPoints);
