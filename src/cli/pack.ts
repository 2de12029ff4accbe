import { parseArgs } from 'node:util';
import { MONITOR_CREDIT } from '@/statements/monitor-paths';
import { loadFiles } from './load-files';
import { ANSWER_FLAGS, answersOf, failureOf, UsageError } from './options';
import { savePack } from './pack-folder';
import { SELECTION_FLAGS, selectionOf } from './selection';

export async function pack(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    options: { ...ANSWER_FLAGS, ...SELECTION_FLAGS, out: { type: 'string' }, credit: { type: 'string' } },
    allowPositionals: true,
  });
  if (positionals.length === 0 || !values.out) throw new UsageError('pack needs at least one file, and --out DIR');
  const selection = selectionOf(values);
  const { library, refused } = await loadFiles(positionals, answersOf(values));
  if (refused.length > 0) throw failureOf('No pack was written, because a file was refused:', refused);
  await savePack(library, { out: values.out, credit: values.credit ?? MONITOR_CREDIT, selection });
  return 0;
}
