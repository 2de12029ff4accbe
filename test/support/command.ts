import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const COMMAND = resolve('build/kondice.js');

/** Runs the built command. */
export const kondice = (...args) =>
  new Promise((done) =>
    execFile(process.execPath, [COMMAND, ...args.flat()], { maxBuffer: 1e9 }, (error, stdout, stderr) =>
      done({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );

/** A new folder, deleted by whoever is handed the clean-up. */
export function scratchFolder(onEnd) {
  const folder = mkdtempSync(join(tmpdir(), 'kondice-'));
  onEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Writes `{ name: content }` into a folder and gives the paths. */
export function writeFiles(folder, files) {
  mkdirSync(folder, { recursive: true });
  return Object.entries(files).map(([name, content]) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  });
}
