import { ExplainedError } from '@/i18n/cause';
import { text } from '@/i18n/text';
import { newId } from '@/storage/ids';
import type { Library } from '@/storage/library';
import { putBack, removeReversibly, type Removed } from '@/storage/removal';
import type { Change, Notes } from '@/storage/store';

/** What undoes a removal. The page holds what was typed, so that it outlives this worker; files are too large for that. */
export interface Ticket {
  notes: Notes;
  filesId?: string;
}

const removedFiles = new Map<string, Removed['imports']>();

const FILES_GONE = text(
  'Co jste zadali, je zpět. Odebrané soubory už vrátit nelze, protože prohlížeč přerušil výpočet; načtěte je znovu.',
  'What you entered is back. The removed files are not, as the browser stopped our work; load them again.',
);

export async function remove(library: Library, change: Omit<Change, 'add'>): Promise<Ticket> {
  const { imports, notes } = await removeReversibly(library, change);
  if (imports.length === 0) return { notes };
  const filesId = newId();
  removedFiles.set(filesId, imports);
  return { notes, filesId };
}

export const removeNote = (library: Library, key: string): Promise<Ticket> =>
  remove(library, { notes: new Map([[key, undefined]]) });

export async function undoRemoval(library: Library, { notes, filesId }: Ticket): Promise<void> {
  const imports = filesId === undefined ? [] : removedFiles.get(filesId);
  await putBack(library, { imports: imports ?? [], notes });
  removedFiles.delete(filesId ?? '');
  if (!imports) throw new ExplainedError(FILES_GONE);
}

export const forgetRemovals = (): void => removedFiles.clear();
