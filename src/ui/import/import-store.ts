import { useQueryClient } from '@tanstack/react-query';
import { useCallback } from 'react';
import { create } from 'zustand';
import type { Answers } from '@/readers/questions';
import type { Outcome } from '@/storage/importer';
import type { Progress } from '@/worker/handlers/files';
import { navigate, parseRoute, townHref } from '../routing';
import { useApi } from '../use-api';

/** An outcome with what is needed to read its file again. */
export type Receipt = Outcome & { id: number; files: File[]; answers: Answers; replaces?: string };

interface ImportState {
  progress?: Progress & { secondsLeft?: number };
  receipts: Receipt[];
}

export const useImports = create<ImportState>(() => ({ receipts: [] }));

export const needsAnswer = ({ status }: Receipt): boolean => status === 'review' || status === 'backup';

export const dismiss = (which: (receipt: Receipt) => boolean): void =>
  useImports.setState(({ receipts }) => ({ receipts: receipts.filter((receipt) => !which(receipt)) }));

let nextId = 0;
export const addReceipts = (added: (Outcome & Pick<Receipt, 'files' | 'answers' | 'replaces'>)[]): void =>
  useImports.setState(({ receipts }) => ({
    receipts: [...receipts, ...added.map((receipt) => ({ ...receipt, id: nextId++ }))],
  }));

/** Opens the review step on a file that was loaded or refused. Loading it there takes the place of the earlier reading. */
export function openReview(receipt: Receipt): void {
  const { name, files, answers } = receipt;
  const replaces = 'importId' in receipt ? receipt.importId : undefined;
  dismiss(({ id }) => id === receipt.id);
  addReceipts([
    { name, files, answers, replaces, status: 'review', questions: [], previews: [], tables: [], warnings: [] },
  ]);
}

/** A drop made while another is being read waits its turn. */
let queue: Promise<void> = Promise.resolve();
const STEADY_AFTER_MS = 1500;

export function useImportFiles(): (files: File[], answers?: Answers, replaces?: string) => void {
  const [api, queries] = [useApi(), useQueryClient()];
  return useCallback(
    (files, answers = {}, replaces) => {
      const run = async () => {
        const [started, where] = [performance.now(), location.hash];
        let finished = false;
        const report = (progress: Progress) => {
          const elapsed = performance.now() - started;
          const secondsLeft =
            elapsed > STEADY_AFTER_MS && progress.fraction > 0.01
              ? Math.ceil((elapsed * (1 / progress.fraction - 1)) / 1000)
              : undefined;
          if (!finished) useImports.setState({ progress: { ...progress, secondsLeft } });
        };
        report({ name: files[0]?.name ?? '', index: 0, count: files.length, fraction: 0 });
        try {
          const { outcomes, onlyTown } = await api.files.importFiles(files, answers, report, replaces);
          addReceipts(
            outcomes.map((outcome) => ({
              ...outcome,
              files: outcome.files.flatMap((index) => files[index] ?? []),
              answers,
              replaces,
            })),
          );
          await queries.invalidateQueries();
          // Someone who moved on while waiting is not pulled back.
          if (
            onlyTown &&
            location.hash === where &&
            (parseRoute(where).ico !== onlyTown || parseRoute(where).params.in)
          )
            navigate(townHref(onlyTown));
          if (outcomes.some(({ status }) => status === 'imported'))
            void navigator.storage?.persist?.().catch(() => false);
        } catch (error) {
          addReceipts(
            files.map((file) => ({
              name: file.name,
              status: 'refused',
              reason: { cs: String(error), en: String(error) },
              files: [file],
              answers,
            })),
          );
        } finally {
          finished = true;
          useImports.setState({ progress: undefined });
        }
      };
      if (files.length === 0) return;
      if (Object.keys(answers).length === 0 && !useImports.getState().progress)
        dismiss((receipt) => !needsAnswer(receipt));
      queue = queue.then(run);
    },
    [api, queries],
  );
}
