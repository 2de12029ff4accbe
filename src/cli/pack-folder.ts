// A data pack on disk.
import { mkdir, readdir, readFile, rm, rmdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isMonitorImport, MONITOR_TERMS, namesMonitor } from '@/statements/monitor-paths';
import type { Library } from '@/storage/library';
import { MANIFEST_PATH, PACK_FORMAT, type PackManifest } from '@/storage/pack/layout';
import { writePack } from '@/storage/pack/write-pack';
import { dataNotice, NOTICE_PATH } from './data-notice';
import { Failure, warn } from './options';
import { selectedTowns, type Selection } from './selection';
import { updateFolder } from './update-folder';

/** Nothing unless the file is a pack's manifest. */
export async function manifestAt(path: string): Promise<Partial<PackManifest> | undefined> {
  const json = await readFile(path, 'utf8')
    .then((content) => JSON.parse(content) as Partial<PackManifest> | null)
    .catch(() => undefined);
  return json?.format === PACK_FORMAT ? json : undefined;
}

/** Leaves whatever someone else has put among a pack's files. */
async function removeEdition(folder: string): Promise<void> {
  for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
    if (entry.isDirectory()) await removeEdition(join(folder, entry.name));
    else if (entry.name.endsWith('.bin')) await rm(join(folder, entry.name));
  }
  await rmdir(folder).catch(() => undefined);
}

export interface PackOrder {
  out: string;
  /** The pack's folder within `out`. */
  within?: string;
  credit: string;
  selection?: Selection;
  sources?: string[];
  /** Writes other files, which reach `out` together with the pack. */
  addFiles?(draft: string): Promise<void>;
}

const countTowns = (count: number) => `${count} ${count === 1 ? 'town' : 'towns'}`;

export async function savePack(library: Library, order: PackOrder): Promise<void> {
  const { out, within = '', credit, selection, sources } = order;
  const ledger = library.ledger();
  if (ledger.towns().length === 0) throw new Failure('No pack was written: the files hold no town’s figures.');
  const only = selection && selectedTowns(ledger, selection);
  const isFromMonitor = namesMonitor(credit) || library.records.some(isMonitorImport);
  const folder = join(out, within);
  const earlier = (await manifestAt(join(folder, MANIFEST_PATH)))?.edition;

  const { edition, townCount, years } = await updateFolder(out, async (draft) => {
    const write = async (path: string, content: Uint8Array | string) => {
      const file = join(draft, within, path);
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, content);
    };
    await order.addFiles?.(draft);
    await write(NOTICE_PATH, dataNotice(credit, isFromMonitor));
    return writePack(library, credit, write, { only, sources });
  });
  if (earlier !== undefined && earlier !== edition && /^\w+$/.test(earlier))
    await removeEdition(join(folder, earlier)).catch((error: Error) =>
      warn(`warning: the earlier data could not be removed (${error.message})`),
    );

  const parts = only ? ` (${only.length} chosen, ${townCount - only.length} as peers)` : '';
  process.stdout.write(`Packed ${countTowns(townCount)}${parts}, ${years[0]}–${years.at(-1)}, into ${folder}\n`);
  if (isFromMonitor)
    process.stdout.write(`Whoever passes MONITOR’s data on must link to its terms: ${MONITOR_TERMS}\n`);
  if (isFromMonitor && !namesMonitor(credit))
    warn('warning: some files are MONITOR’s, and the page links to its terms only if --credit names MONITOR');
}
