// Writing into a folder that may be a live site, and may hold other people's files: all of the change or none.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { copyFile, mkdir, readdir, rename, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';

/** Inside the folder, since a rename cannot cross file systems. The number is the writer's process. */
const WORKSPACE = /^\.kondice-unfinished-(\d+)$/;

/** These name the other files, so a visitor must not get them first. */
const LAST = ['pack.json', 'index.html', 'sw.js'];

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

async function sweepKilledRuns(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const pid = WORKSPACE.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) await rm(join(folder, name), { recursive: true, force: true });
  }
}

/** Synchronous, which is much faster over a pack's thousands of small files. */
const areSame = (source: string, target: string) =>
  statSync(target).isFile() && readFileSync(source).equals(readFileSync(target));

/** Moves one tree over another by renames, and remembers how to take each back. */
class Merge {
  private readonly undoings: (() => Promise<void>)[] = [];

  constructor(private readonly backups: string) {}

  async folder(from: string, to: string): Promise<void> {
    const entries = await readdir(from, { withFileTypes: true });
    const turnOf = (entry: (typeof entries)[number]) => (entry.isDirectory() ? -2 : LAST.indexOf(entry.name));
    for (const entry of entries.sort((a, b) => turnOf(a) - turnOf(b) || a.name.localeCompare(b.name))) {
      const source = join(from, entry.name);
      const target = join(to, entry.name);
      if (!existsSync(target)) await this.add(source, target);
      else if (entry.isDirectory()) await this.folder(source, target);
      else await this.replace(source, target);
    }
  }

  async undo(): Promise<void> {
    for (const undoing of this.undoings.toReversed()) await undoing();
  }

  private async add(source: string, target: string): Promise<void> {
    await rename(source, target);
    this.undoings.push(() => rename(target, source));
  }

  private async replace(source: string, target: string): Promise<void> {
    if (areSame(source, target)) return;
    const backup = join(this.backups, String(this.undoings.length));
    await copyFile(target, backup);
    await rename(source, target);
    this.undoings.push(() => rename(backup, target));
  }
}

/** `fill` writes the new files into an empty folder. They reach `folder` only once all are there. */
export async function updateFolder<Result>(folder: string, fill: (draft: string) => Promise<Result>): Promise<Result> {
  const created = await mkdir(resolve(folder), { recursive: true });
  await sweepKilledRuns(folder);
  const workspace = join(folder, `.kondice-unfinished-${process.pid}`);
  const draft = join(workspace, 'draft');
  const merge = new Merge(workspace);
  try {
    await mkdir(draft, { recursive: true });
    const result = await fill(draft);
    await merge.folder(draft, folder);
    return result;
  } catch (error) {
    await merge.undo();
    if (created) await rm(resolve(folder), { recursive: true, force: true });
    throw error;
  } finally {
    await rm(workspace, { recursive: true, force: true });
  }
}
