import { useQueryClient, type QueryClient } from '@tanstack/react-query';
import { useCallback } from 'react';
import { create } from 'zustand';
import type { Answers } from '@/readers/questions';
import type { Ico } from '@/statements/identity';
import type { Outcome } from '@/storage/importer';
import type { Api } from '@/worker/api';
import type { Progress } from '@/worker/handlers/files';
import { setMyTown, usePreferences } from '../keeping/preferences';
import { GUIDE_PAGE, navigate, parseRoute, townHref } from '../navigation/routing';
import { useApi } from '../answers/use-api';
import { runImport, type Drop } from './run-import';

/** An outcome with what is needed to read its file again. */
export type Receipt = Outcome & { id: number; files: File[]; answers: Answers; replaces?: string };

interface ImportState {
  progress?: Progress & { secondsLeft?: number };
  receipts: Receipt[];
  /** The user has begun to pick or drag files. */
  isExpecting?: boolean;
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
let running = new AbortController();
const STEADY_AFTER_MS = 1500;

/** The code that reads files and sums a town up takes as long to load as a town to read, and the user is still picking. */
export function expectFiles(api: Api): void {
  if (useImports.getState().isExpecting) return;
  useImports.setState({ isExpecting: true });
  // A failure shows when the files come.
  void Promise.allSettled([api.files.loadReaders(), api.town.loadViews()]);
}

export function cancelImport(api: Api): void {
  running.abort();
  void api.files.cancelImport();
}

function secondsLeftOf({ fraction }: Progress, elapsed: number): number | undefined {
  const isSteady = elapsed > STEADY_AFTER_MS && fraction > 0.01;
  return isSteady ? Math.ceil((elapsed * (1 / fraction - 1)) / 1000) : undefined;
}

/** The first town that a user has files of is taken for theirs. */
async function adoptTown(api: Api, ico: Ico): Promise<void> {
  const { myTown } = usePreferences.getState();
  if (myTown === null) return;
  const hasOne = myTown !== undefined && (await api.session.ownTown(myTown).catch(() => true));
  if (!hasOne) setMyTown(ico);
}

/** Someone who moved on while waiting is not pulled back, nor is someone ticking off downloads. */
function openTownOfFiles(ico: Ico, droppedAt: string): void {
  const route = parseRoute(droppedAt);
  const isInView = route.ico === ico && !route.params.in;
  if (location.hash === droppedAt && !isInView && route.page !== GUIDE_PAGE) navigate(townHref(ico));
}

async function importDrop(api: Api, queries: QueryClient, drop: Drop): Promise<void> {
  const { files, answers, replaces } = drop;
  const started = performance.now();
  const droppedAt = location.hash;
  let isFinished = false;
  const onProgress = (progress: Progress) => {
    const secondsLeft = secondsLeftOf(progress, performance.now() - started);
    if (!isFinished) useImports.setState({ progress: { ...progress, secondsLeft } });
  };
  running = new AbortController();
  const { signal } = running;
  onProgress({ name: files[0]?.name ?? '', index: 0, count: files.length, fraction: 0 });
  const { outcomes, onlyTown } = await runImport(api, drop, { onProgress, isCancelled: () => signal.aborted });
  addReceipts(outcomes.map((outcome) => ({ ...outcome, answers, replaces })));
  if (onlyTown) await adoptTown(api, onlyTown);
  await queries.invalidateQueries();
  if (onlyTown) openTownOfFiles(onlyTown, droppedAt);
  if (outcomes.some(({ status }) => status === 'imported')) void navigator.storage?.persist?.().catch(() => false);
  isFinished = true;
  useImports.setState({ progress: undefined });
}

export function useImportFiles(): (files: File[], answers?: Answers, replaces?: string) => void {
  const api = useApi();
  const queries = useQueryClient();
  return useCallback(
    (files, answers = {}, replaces) => {
      if (files.length === 0) return;
      if (Object.keys(answers).length === 0 && !useImports.getState().progress)
        dismiss((receipt) => !needsAnswer(receipt));
      queue = queue.then(() => importDrop(api, queries, { files, answers, replaces }));
    },
    [api, queries],
  );
}
