import { cp } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, join, relative, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { yearRange } from '@/figures/frame';
import { STATEMENT_KINDS } from '@/statements/model';
import {
  extractPath,
  FIRST_YEAR_OF_LOAN_REGISTER,
  loanRegisterPath,
  MONITOR,
  MONITOR_CREDIT,
  NAME_LIST_PATHS,
  REGISTER_PATH,
} from '@/statements/monitor-paths';
import { download } from './download';
import { Failure, UsageError, warn, WARNED_OF, yearOption } from './options';
import { packFiles } from './pack';
import { builtPage } from './serve';

function yearsOption(value: string): number[] {
  const [first, last = first, surplus] = value.split('-').map((year) => yearOption('years', year) ?? 0);
  if (first === undefined || last === undefined || last < first || surplus !== undefined)
    throw new UsageError('--years takes a year or a range, such as 2014-2025');
  return yearRange(first, last);
}

export async function site(args: string[]): Promise<number> {
  const { values } = parseArgs({
    args,
    options: {
      years: { type: 'string' },
      out: { type: 'string' },
      'base-url': { type: 'string', default: MONITOR },
      cache: { type: 'string' },
    },
  });
  if (!values.years || !values.out) throw new UsageError('site needs --years FROM-TO and --out DIR');
  if (!URL.canParse(values['base-url']))
    throw new UsageError(`--base-url takes an address, not "${values['base-url']}"`);
  const years = yearsOption(values.years);
  const page = builtPage();
  const base = values['base-url'].replace(/\/*$/, '/');
  const cache =
    values.cache ??
    join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'kondice', new URL(base).host.replace(':', '_'));

  const files: string[] = [];
  const fetchFile = async (path: string) => {
    const local = join(cache, basename(path));
    const outcome = await download(base + path, local);
    const usable = outcome === 'downloaded' || outcome === 'unchanged';
    if (usable) files.push(local);
    const whySkipped = outcome === 'html' ? 'the server sent an HTML page in its place' : 'not published';
    warn(`${basename(path)}: ${usable ? outcome : `${whySkipped}; skipped`}`);
    return usable;
  };

  if (!(await fetchFile(REGISTER_PATH)))
    throw new Failure('The register of units could not be had, and towns cannot be told from other bodies without it.');
  for (const path of [
    ...NAME_LIST_PATHS,
    ...years.flatMap((year) => STATEMENT_KINDS.map((kind) => extractPath(kind, year))),
    ...years.filter((year) => year >= FIRST_YEAR_OF_LOAN_REGISTER).map(loanRegisterPath),
  ])
    await fetchFile(path);
  await packFiles(files, join(values.out, 'data'), MONITOR_CREDIT, { accepted: ['totals', ...WARNED_OF] });
  await cp(page, values.out, { recursive: true, filter: (source) => relative(page, source).split(sep)[0] !== 'data' });
  process.stdout.write(`The site is ready to upload from ${values.out}\n`);
  return 0;
}
