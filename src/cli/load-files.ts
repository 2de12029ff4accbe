import { stat } from 'node:fs/promises';
import { groupFiles } from '@/readers/group-files';
import type { Answers, Question } from '@/readers/questions';
import type { Refusal } from '@/readers/refusal';
import { bytesOf, type Source } from '@/readers/source';
import { restoreBackup } from '@/storage/backup';
import { importFile } from '@/storage/importer';
import { Library } from '@/storage/library';
import { MemoryStore } from '@/storage/memory-store';
import { fileSource } from './file-source';
import { warn } from './options';

const HINTS: Record<Question['kind'], string> = {
  town: 'Pass --assume-ico.',
  year: 'Pass --assume-year.',
  month: 'Pass --assume-month, 12 for the whole year.',
  unit: 'Pass --assume-unit 1, 1000 or 1000000.',
  basis: 'Pass --assume-basis actual or plan.',
  decimal: 'Pass --assume-decimal comma or point.',
  column: 'Pass --assume-column with its header or letter.',
  totals: 'Pass --accept-totals to read it anyway.',
  whole: 'Pass --assume-whole if it is the whole budget.',
  overlap: 'Pass --skip with the name of a sheet or file to leave out, or --add-up if they are parts of one budget.',
  replace: 'Pass --accept-changes to replace them.',
  magnitude: '',
  unusual: '',
  version: '',
};

async function sourceAt(path: string): Promise<(Source & { path: string }) | undefined> {
  const found = await stat(path).catch(() => undefined);
  if (!found?.isFile()) return void warn(`${path}: ${found ? 'This is not a file.' : 'There is no such file.'}`);
  return { path, ...fileSource(path, found.size) };
}

/** Reads files as the page would. `refused` has the paths of those that were left out. */
export async function loadFiles(paths: string[], answers: Answers): Promise<{ library: Library; refused: string[] }> {
  const library = await Library.open(new MemoryStore());
  const sources = (await Promise.all(paths.map(sourceAt))).filter((source) => source !== undefined);
  const refused = new Set(paths.filter((path) => !sources.some((source) => source.path === path)));

  for (const group of await groupFiles(sources)) {
    const members = sources.flatMap((source) => (group.sources.includes(source) ? source.path : []));
    const where = members.join(' + ');
    const refuse = (cause: string) => {
      warn(`${where}: ${cause}`);
      for (const path of members) refused.add(path);
    };
    const outcome = await importFile(library, group, { answers });
    if (outcome.status === 'imported' || outcome.status === 'unchanged')
      for (const warning of outcome.warnings) warn(`${where}: warning: ${warning.en}`);
    if (outcome.status === 'refused') refuse(outcome.reason.en);
    if (outcome.status === 'review')
      for (const { kind, message } of outcome.questions) refuse(`${message.en} ${HINTS[kind]}`);
    if (outcome.status !== 'backup' || !group.sources[0]) continue;
    if (library.records.length > 0) refuse('A backup replaces everything, so it must be the first file.');
    else
      await restoreBackup(library, new Blob([await bytesOf(group.sources[0])])).catch((error: Refusal) =>
        refuse(error.message),
      );
  }
  return { library, refused: [...refused] };
}
