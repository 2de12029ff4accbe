import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Answers } from '@/readers/questions';
import { MONITOR_CREDIT } from '@/statements/monitor-paths';
import { MANIFEST_PATH, type PackManifest } from '@/storage/pack/layout';
import { writePack } from '@/storage/pack/write-pack';
import { loadFiles } from './load-files';
import { ANSWER_FLAGS, answersOf, Failure, UsageError } from './options';

export async function packFiles(paths: string[], out: string, credit: string, answers: Answers): Promise<void> {
  const { library, refused } = await loadFiles(paths, answers);
  if (refused) throw new Failure('No pack was written, because a file was refused.');
  if (library.ledger().towns().length === 0)
    throw new Failure('No pack was written: the files hold no town’s figures.');

  const earlier = await readFile(join(out, MANIFEST_PATH), 'utf8')
    .then((json) => (JSON.parse(json) as Partial<PackManifest>).edition)
    .catch(() => undefined);
  const { edition, townCount, years } = await writePack(library, credit, async (path, content) => {
    await mkdir(dirname(join(out, path)), { recursive: true });
    await writeFile(join(out, path), content);
  });
  if (earlier !== undefined && earlier !== edition && /^\w+$/.test(earlier))
    await rm(join(out, earlier), { recursive: true, force: true });
  process.stdout.write(
    `Packed ${townCount} ${townCount === 1 ? 'town' : 'towns'}, ${years[0]}–${years.at(-1)}, into ${out}\n`,
  );
}

export async function pack(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    options: { ...ANSWER_FLAGS, out: { type: 'string' }, credit: { type: 'string' } },
    allowPositionals: true,
  });
  if (positionals.length === 0 || !values.out) throw new UsageError('pack needs at least one file, and --out DIR');
  await packFiles(positionals, values.out, values.credit ?? MONITOR_CREDIT, answersOf(values));
  return 0;
}
