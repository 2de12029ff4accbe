import { causeOf } from '@/i18n/cause';
import type { Answers } from '@/readers/questions';
import type { Api } from '@/worker/api';
import type { FileOutcome, ImportResult, Progress } from '@/worker/handlers/files';

export interface Drop {
  files: File[];
  answers: Answers;
  replaces?: string;
}

type WithFiles<Each> = Each extends unknown ? Omit<Each, 'files'> & { files: File[] } : never;
export type DropOutcome = WithFiles<FileOutcome>;

interface Watch {
  onProgress(progress: Progress): void;
  isCancelled(): boolean;
}

const MOST_TRIES = 2;

/** Every file ends in an outcome. If the worker stops, the next one goes on with the files that have none yet. */
export async function runImport(
  api: Api,
  { files, answers, replaces }: Drop,
  { onProgress, isCancelled }: Watch,
): Promise<{ outcomes: DropOutcome[] } & Partial<ImportResult>> {
  const outcomes: DropOutcome[] = [];
  const unread = () => files.filter((file) => outcomes.every((outcome) => !outcome.files.includes(file)));
  for (let tries = 1; !isCancelled(); tries++) {
    const batch = unread();
    const isWhole = outcomes.length === 0;
    const note = (outcome: FileOutcome) =>
      void outcomes.push({ ...outcome, files: outcome.files.flatMap((index) => batch[index] ?? []) });
    try {
      // A short call first: a worker that is dead already is found out sooner than in a long one.
      await api.files.loadReaders();
      if (isCancelled()) break;
      const result = await api.files.importFiles(batch, answers, onProgress, note, replaces);
      return isWhole ? { ...result, outcomes } : { outcomes };
    } catch (error) {
      const mayGoOn = (error as Error).name === 'WorkerStopped' && tries < MOST_TRIES;
      if (mayGoOn || isCancelled()) continue;
      const reason = causeOf(error);
      for (const file of unread()) outcomes.push({ name: file.name, status: 'refused', reason, files: [file] });
      return { outcomes };
    }
  }
  for (const file of unread()) outcomes.push({ name: file.name, status: 'cancelled', files: [file] });
  return { outcomes };
}
