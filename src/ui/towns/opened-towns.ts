import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { Ico } from '@/statements/identity';
import { quietStorage } from '../keeping/preferences';

const MOST_KEPT = 4;

/** The towns last opened in this browser, the latest first. */
export const useOpenedTowns = create<{ icos: Ico[] }>()(
  persist(() => ({ icos: [] as Ico[] }), { name: 'kondice-opened', version: 1, storage: quietStorage() }),
);

export const noteOpened = (ico: Ico): void =>
  void useOpenedTowns.setState(({ icos }) => ({ icos: [...new Set([ico, ...icos])].slice(0, MOST_KEPT) }));
