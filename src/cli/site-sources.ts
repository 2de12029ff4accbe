// The files that a site is made of, and which of them it must not go without.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { STATEMENT_KINDS } from '@/statements/model';
import {
  extractPath,
  FIRST_YEAR_OF_LOAN_REGISTER,
  loanRegisterPath,
  NAME_LIST_PATHS,
  REGISTER_PATH,
} from '@/statements/monitor-paths';
import type { Downloader } from './download';
import { Failure, warn } from './options';

export interface SourceFile {
  name: string;
  /** In the cache. */
  path: string;
  state: 'present' | 'absent' | 'failed';
  /** What happened, in words. */
  outcome: string;
}

const ABSENCES = { missing: 'not published', html: 'the server sent an HTML page in its place' };

const yearlySeries = (years: number[]): string[][] => [
  ...STATEMENT_KINDS.map((kind) => years.map((year) => extractPath(kind, year))),
  years.filter((year) => year >= FIRST_YEAR_OF_LOAN_REGISTER).map(loanRegisterPath),
];

const pathsFor = (years: number[]): string[] => [
  REGISTER_PATH,
  ...NAME_LIST_PATHS,
  ...years.flatMap((year) => STATEMENT_KINDS.map((kind) => extractPath(kind, year))),
  ...years.filter((year) => year >= FIRST_YEAR_OF_LOAN_REGISTER).map(loanRegisterPath),
];

async function fetchOne(downloader: Downloader, url: string, path: string): Promise<Omit<SourceFile, 'name' | 'path'>> {
  try {
    const outcome = await downloader.download(url, path);
    if (outcome === 'missing' || outcome === 'html') return { state: 'absent', outcome: ABSENCES[outcome] };
    return { state: 'present', outcome };
  } catch (error) {
    if (error instanceof Failure) return { state: 'failed', outcome: error.message };
    throw error;
  }
}

/** Goes on past a file that fails, so that one run names all that is missing and the next has less to fetch. */
export async function fetchSources(
  downloader: Downloader,
  base: string,
  cache: string,
  years: number[],
): Promise<SourceFile[]> {
  const files: SourceFile[] = [];
  for (const remote of pathsFor(years)) {
    const name = basename(remote);
    const path = join(cache, name);
    const result = await fetchOne(downloader, base + remote, path);
    warn(`${name}: ${result.outcome}`);
    files.push({ name, path, ...result });
  }
  return files;
}

export interface Expectation {
  years: number[];
  /** The names of the files that the earlier site was made of. */
  earlier: string[];
  /** Those that the user lets the site go without, should the server not have them. */
  excused: string[];
}

function liesInGap(name: string, files: SourceFile[], years: number[]): boolean {
  const isPresent = (each: string) => files.some((file) => file.name === each && file.state === 'present');
  return yearlySeries(years).some((paths) => {
    const names = paths.map((path) => basename(path));
    const at = names.indexOf(name);
    return at > 0 && names.slice(0, at).some(isPresent) && names.slice(at + 1).some(isPresent);
  });
}

/** Nothing for a file that may simply not be out yet. */
function whyExpected({ name, path }: SourceFile, files: SourceFile[], { years, earlier }: Expectation) {
  if (earlier.includes(name)) return 'the earlier site has it';
  if (existsSync(path)) return 'an earlier run downloaded it';
  return liesInGap(name, files, years) ? 'the years around it are there' : undefined;
}

/** A line for each file without which the site would have a hole. */
export function holesIn(files: SourceFile[], expectation: Expectation): string[] {
  return files.flatMap((file) => {
    const { name, state, outcome } = file;
    if (state === 'present') return [];
    if (state === 'failed') return `${name}: ${outcome}`;
    if (name === basename(REGISTER_PATH))
      return `${name}: ${outcome}, and towns cannot be told from other bodies without the register of units`;
    const why = expectation.excused.includes(name) ? undefined : whyExpected(file, files, expectation);
    return why ? `${name}: ${outcome}, though ${why}; name it in --allow-missing to go without it` : [];
  });
}
