import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Real data that the project may not hold. Tests on it are skipped where it is absent. */
export const REAL = resolve('../shared/real');
export const hasReal = existsSync(REAL);
export const NO_REAL = 'Skipped: the folder ../shared/real is absent.';

export const realFiles = (folder) =>
  readdirSync(join(REAL, folder))
    .filter((name) => !/^(expected|statement-lines)\.csv$/.test(name))
    .map((name) => join(REAL, folder, name));
