import { cp } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { MONITOR_CREDIT } from '@/statements/monitor-paths';
import { MANIFEST_PATH } from '@/storage/pack/layout';
import { CachedFile } from './cached-file';
import { Downloader } from './download';
import { loadFiles } from './load-files';
import { Failure, failureOf, warn, WARNED_OF } from './options';
import { manifestAt, savePack } from './pack-folder';
import { builtPage } from './serve';
import { siteOptions, type SiteOptions } from './site-options';
import { fetchSources, holesIn, type SourceFile } from './site-sources';

const DATA = 'data';

const sourcesIn = async (manifest: string) => (await manifestAt(manifest))?.sources ?? [];

/** A workflow starts with an empty folder, so only the site itself can say what it has. */
async function publishedSources({ publishedAt, cache, patience }: SiteOptions): Promise<string[]> {
  if (!publishedAt) return [];
  const path = join(cache, `published-${MANIFEST_PATH}`);
  const outcome = await new Downloader(patience)
    .download(`${publishedAt}${DATA}/${MANIFEST_PATH}`, path)
    .catch((error: Error) => {
      throw new Failure(`No site was written, as the one at ${publishedAt} could not be read: ${error.message}`);
    });
  if (outcome === 'downloaded' || outcome === 'unchanged') return sourcesIn(path);
  warn(`no earlier site is at ${publishedAt}`);
  return [];
}

/** A refused file may have been damaged on the way, and its ETag would keep it in the cache for good. */
async function read(files: SourceFile[]) {
  const paths = files.map(({ path }) => path);
  const { library, refused } = await loadFiles(paths, { accepted: ['totals', ...WARNED_OF] });
  for (const path of refused) await new CachedFile(path).distrust();
  const unread = files.filter(({ path }) => refused.includes(path));
  return { library, refusals: unread.map(({ name }) => `${name}: refused; the next run downloads it again`) };
}

const copyPage = (page: string, folder: string) =>
  cp(page, folder, { recursive: true, filter: (source) => relative(page, source).split(sep)[0] !== DATA });

export async function site(args: string[]): Promise<number> {
  const options = siteOptions(args);
  const { out, base, cache, years, selection, excused } = options;
  const page = builtPage();
  const earlier = [...(await sourcesIn(join(out, DATA, MANIFEST_PATH))), ...(await publishedSources(options))];

  const files = await fetchSources(new Downloader(options.patience), base, cache, years);
  const present = files.filter(({ state }) => state === 'present');
  // Read even when some are missing, so that one run names all that is wrong.
  warn(`reading ${present.length} of ${files.length} files`);
  const { library, refusals } = await read(present);
  const faults = [...holesIn(files, { years, earlier, excused }), ...refusals];
  if (faults.length > 0) throw failureOf(`No site was written, and ${out} is as it was. Missing:`, faults);

  await savePack(library, {
    out,
    within: DATA,
    credit: MONITOR_CREDIT,
    selection,
    sources: present.map(({ name }) => name),
    addFiles: (draft) => copyPage(page, draft),
  });
  const skipped = files.filter(({ state }) => state === 'absent').map(({ name }) => name);
  if (skipped.length > 0) warn(`warning: skipped, as the server does not have them: ${skipped.join(', ')}`);
  process.stdout.write(`The site is ready to upload from ${out}\n`);
  return 0;
}
