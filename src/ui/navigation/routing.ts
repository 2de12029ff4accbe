import { useMemo, useSyncExternalStore } from 'react';
import { icoLabel, parseIco, type Ico } from '@/statements/identity';

/** Everything is in the hash, which works from any sub-path and from `file://`. Only non-defaults are written. */
export interface Route {
  ico?: Ico;
  /** After `#/town/<ico>/`, or after `#/`. Empty for the Overview and for Start. */
  page: string;
  params: Params;
}

export type Params = Record<string, string | undefined>;

/** The guide to MONITOR's downloads. */
export const GUIDE_PAGE = 'monitor';

export function parseRoute(hash: string): Route {
  const [path = '', query = ''] = hash.replace(/^#\/?/, '').split('?');
  const [first = '', second = '', third = ''] = path.split('/');
  const ico = first === 'town' ? parseIco(second) : undefined;
  return { ico, page: ico === undefined ? first : third, params: Object.fromEntries(new URLSearchParams(query)) };
}

export function hrefOf({ ico, page, params }: Route): string {
  const path = [...(ico === undefined ? [] : ['town', icoLabel(ico)]), page].filter(Boolean).join('/');
  const query = new URLSearchParams(
    Object.entries(params).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  ).toString();
  return `#/${path}${query && `?${query}`}`;
}

/** The parameters that say how a town is seen, and so follow it from screen to screen. */
export const townParams = ({ params: { from, to, peers, plan, in: space } }: Route): Params => ({
  from,
  to,
  peers,
  plan,
  in: space,
});

export const townHref = (ico: Ico, page = '', params: Params = {}): string => hrefOf({ ico, page, params });

export const guideHref = ({ from, to }: { from?: number; to?: number } = {}): string =>
  hrefOf({ page: GUIDE_PAGE, params: { from: from?.toString(), to: to?.toString() } });

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => parseRoute(hash), [hash]);
}

export function navigate(href: string): void {
  location.hash = href;
}

/** Changes the view without adding to the browser's history. */
export function setParams(changes: Params): void {
  const route = parseRoute(location.hash);
  history.replaceState(null, '', hrefOf({ ...route, params: { ...route.params, ...changes } }));
  dispatchEvent(new HashChangeEvent('hashchange'));
}

export const numberParam = (value: string | undefined): number | undefined =>
  value && /^\d+$/.test(value) ? Number(value) : undefined;
