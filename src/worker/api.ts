import type { Library } from '@/storage/library';
import * as session from './handlers/session';

/** Each handler takes the library first. All but the first group load when first called, to keep the start light. */
const HANDLERS = {
  session: async () => session,
  town: () => import('./handlers/town'),
  outlook: () => import('./handlers/outlook'),
  compare: () => import('./handlers/compare'),
  notes: () => import('./handlers/notes'),
  rules: () => import('./handlers/rules'),
  holdings: () => import('./handlers/holdings'),
  files: () => import('./handlers/files'),
};

type Areas = { [Area in keyof typeof HANDLERS]: Awaited<ReturnType<(typeof HANDLERS)[Area]>> };

type Remote<Handler> = Handler extends (library: Library, ...args: infer Args) => infer Answer
  ? (...args: Args) => Promise<Awaited<Answer>>
  : never;

/** The one typed contract between the screens and the data. */
export type Api = {
  [Area in keyof Areas]: { [Name in keyof Areas[Area]]: Remote<Areas[Area][Name]> };
};

export type Call = (group: string, name: string, ...args: unknown[]) => Promise<unknown>;

export const dispatcher =
  (library: Promise<Library>): Call =>
  async (group, name, ...args) => {
    const handlers = (await HANDLERS[group as keyof Areas]()) as Record<string, (...all: unknown[]) => unknown>;
    return handlers[name]?.(await library, ...args);
  };
