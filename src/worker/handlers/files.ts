import { isTown } from '@/figures/ledger';
import { ExplainedError } from '@/i18n/cause';
import { join, type Text } from '@/i18n/text';
import { groupFiles } from '@/readers/group-files';
import type { Answers } from '@/readers/questions';
import { Refusal } from '@/readers/refusal';
import { sourceOf } from '@/readers/source';
import { sampleFiles } from '@/samples/sample-files';
import type { Ico } from '@/statements/identity';
import { restoreBackup, writeBackup, type Preferences } from '@/storage/backup';
import { importFile, type ImportOptions, type Outcome, type Review } from '@/storage/importer';
import type { Library } from '@/storage/library';
import { typedWorkIn } from '@/storage/typed-work';
import { fileSource, startInflater } from '../file-source';

export interface Progress {
  name: string;
  index: number;
  count: number;
  /** Of the whole drop, by size. */
  fraction: number;
}

/** `files` are indexes into the drop, for reading them again with answers. */
export type FileOutcome = Outcome & { files: number[] };

export interface ImportResult {
  townCount: number;
  onlyTown?: Ico;
}

const BREATH_MS = 100;
const MOST_READ_AHEAD = 262_144;
let running = new AbortController();

/** Lets the worker hear a cancel, and answer the page, in the middle of a long file. */
function breathe(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Calling any handler loads this module. */
export const loadReaders = (): void => startInflater();

export function cancelImport(): void {
  running.abort();
  running = new AbortController();
}

async function importInTurn(
  library: Library,
  files: File[],
  options: Pick<ImportOptions, 'answers' | 'replaces' | 'signal'>,
  onProgress: (progress: Progress) => void,
  onOutcome: (outcome: FileOutcome) => unknown,
): Promise<Outcome[]> {
  const sources = files.map(fileSource);
  const groups = await groupFiles(sources);
  const total = files.reduce((sum, { size }) => sum + size, 0) || 1;
  const outcomes: Outcome[] = [];
  const told: unknown[] = [];
  let saving = Promise.resolve();
  let done = 0;
  let lastBreath = 0;

  for (const [index, group] of groups.entries()) {
    const size = group.sources.reduce((sum, source) => sum + source.size, 0);
    const report = async (fraction: number) => {
      if (performance.now() - lastBreath < BREATH_MS) return;
      onProgress({ name: group.name, index, count: groups.length, fraction: (done + size * fraction) / total });
      await breathe();
      lastBreath = performance.now();
    };
    const onSaving = (next: Promise<void>) => void (saving = next);
    const outcome = await importFile(library, group, { ...options, onSaving, onProgress: report });
    outcomes.push(outcome);
    const indexes = group.sources.map((source) => sources.indexOf(source));
    told.push(saving.then(() => onOutcome({ ...outcome, ...('icos' in outcome && { icos: [] }), files: indexes })));
    done += size;
    // A large file keeps this thread from the answer that its forerunner is stored.
    if (groups[index + 1]?.sources.some((source) => source.size > MOST_READ_AHEAD)) await told.at(-1);
  }
  await Promise.all(told);
  return outcomes;
}

/** The municipalities among the units that some files held. */
function townsIn(library: Library, outcomes: Outcome[]): Ico[] {
  const { entities } = library.ledger();
  const icos = new Set(outcomes.flatMap((outcome) => ('icos' in outcome ? outcome.icos : [])));
  return [...icos].filter((ico) => entities.has(ico) && isTown(entities.get(ico)!));
}

/** Each outcome is told once it is stored, so that the page knows what was done should this worker stop. */
export async function importFiles(
  library: Library,
  files: File[],
  answers: Answers,
  onProgress: (progress: Progress) => void,
  onOutcome: (outcome: FileOutcome) => unknown,
  replaces?: string,
): Promise<ImportResult> {
  const options = { answers, replaces, signal: running.signal };
  const outcomes = await library.store.whileStaging(() => importInTurn(library, files, options, onProgress, onOutcome));
  const towns = townsIn(library, outcomes);
  return { townCount: towns.length, onlyTown: towns.length === 1 ? towns[0] : undefined };
}

/** How one file would be read with these answers. Nothing is stored. */
export async function tryFile(library: Library, files: File[], answers: Answers, replaces?: string): Promise<Review> {
  const [group] = await groupFiles(files.map(fileSource));
  const outcome = group && (await importFile(library, group, { answers, replaces, isTrial: true }));
  if (outcome?.status !== 'review') throw new Error('Only a file of statements can be tried');
  return outcome;
}

export async function loadSample(library: Library, id: string): Promise<void> {
  for (const file of await sampleFiles(id)) {
    const outcome = await importFile(library, { name: file.name, sources: [sourceOf(file, file.name)] }, { space: id });
    if (outcome.status === 'refused') throw new ExplainedError(join([file.name, outcome.reason], ': '));
    if (outcome.status !== 'imported' && outcome.status !== 'unchanged')
      throw new Error(`The sample ${file.name} ended as "${outcome.status}"`);
  }
}

/** `typedWork` marks what the backup holds. */
export async function backUp(library: Library, preferences: Preferences): Promise<{ file: Blob; typedWork: string[] }> {
  const typedWork = typedWorkIn(library);
  return { file: await writeBackup(library, preferences), typedWork };
}

export async function restore(
  library: Library,
  file: Blob,
): Promise<{ preferences: Preferences; typedWork: string[] } | { reason: Text }> {
  try {
    const preferences = await restoreBackup(library, file);
    return { preferences, typedWork: typedWorkIn(library) };
  } catch (error) {
    if (error instanceof Refusal) return { reason: error.reason };
    throw error;
  }
}
