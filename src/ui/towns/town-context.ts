import { createContext, useContext } from 'react';
import type { Api } from '@/worker/api';
import type { Scope } from '@/worker/scope';
import type { Params } from '../navigation/routing';

export type TownHeader = NonNullable<Awaited<ReturnType<Api['town']['townHeader']>>>;

/** The town in view. */
export interface TownView {
  scope: Scope;
  town: TownHeader;
  /** A link to another of its screens, seen the same way. */
  href(page: string, params?: Params): string;
}

export const TownContext = createContext<TownView | undefined>(undefined);

export function useTown(): TownView {
  const view = useContext(TownContext);
  if (!view) throw new Error('No town is in view');
  return view;
}
