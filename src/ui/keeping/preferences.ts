import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import type { Language } from '@/i18n/text';
import type { Ico } from '@/statements/identity';
import type { Preferences } from '@/storage/backup';

const STORAGE_KEY = 'kondice-preferences';

/** Storage that is full or forbidden only means that preferences are not remembered. */
const quietly = <Value>(step: () => Value): Value | null => {
  try {
    return step();
  } catch {
    return null;
  }
};

export const quietStorage = <State>() =>
  createJSONStorage<State>(() => ({
    getItem: (key) => quietly(() => localStorage.getItem(key)),
    setItem: (key, value) => void quietly(() => localStorage.setItem(key, value)),
    removeItem: (key) => void quietly(() => localStorage.removeItem(key)),
  }));

export const usePreferences = create<Preferences>()(
  persist((): Preferences => ({ settings: {} }), {
    name: STORAGE_KEY,
    version: 1,
    storage: quietStorage(),
    // What another tab unset must be unset here too.
    merge: (stored, current) => (stored ? { settings: {}, ...stored } : current),
  }),
);

interface Persisted {
  persist: { getOptions(): { name?: string }; rehydrate(): unknown };
}

export const followOtherTabs = (...stores: Persisted[]): void =>
  addEventListener('storage', ({ key }) => {
    for (const { persist } of stores) if (key === persist.getOptions().name) void persist.rehydrate();
  });

/** Slovaks read Czech. */
const browserLanguage = (): Language =>
  /^(cs|sk)/.test(navigator.languages.find((tag) => /^(cs|sk|en)/.test(tag)) ?? '') ? 'cs' : 'en';

export const useLanguage = (): Language => usePreferences((state) => state.language) ?? browserLanguage();

export const useSettings = (): Record<string, string> => usePreferences((state) => state.settings);

export const setSetting = (id: string, option: string): void =>
  void usePreferences.setState(({ settings }) => ({ settings: { ...settings, [id]: option } }));

export const setMyTown = (myTown: Ico | null): void => void usePreferences.setState({ myTown });
