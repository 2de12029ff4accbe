import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { fileName } from '@/exports/safe-text';
import { text } from '@/i18n/text';
import { download } from '../files/download';
import { quietStorage, usePreferences } from './preferences';
import { useChange, useStatus } from '../answers/use-api';
import { useText } from '../words/use-text';

const FILE_NAME = text('kondice záloha', 'kondice backup');

/** The marks of the typed work in the backup that was last saved or restored. */
export const useLastBackup = create<{ typedWork: string[]; restoredAt?: number }>()(
  persist(() => ({ typedWork: [] as string[] }), { name: 'kondice-last-backup', version: 1, storage: quietStorage() }),
);

export function useHasWorkOutsideBackup(): boolean {
  const held = useLastBackup((backup) => backup.typedWork);
  return useStatus().data?.typedWork.some((mark) => !held.includes(mark)) ?? false;
}

export function useBackUp(): { backUp(): void; isPending: boolean } {
  const t = useText();
  const { change, isPending } = useChange();
  const backUp = () =>
    change(async (api) => {
      const { file, typedWork } = await api.files.backUp(usePreferences.getState());
      download(file, fileName([t(FILE_NAME), new Date().toISOString().slice(0, 10)], 'zip'));
      useLastBackup.setState({ typedWork });
    });
  return { backUp, isPending };
}
