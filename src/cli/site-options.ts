import { homedir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { yearRange } from '@/figures/frame';
import { MONITOR } from '@/statements/monitor-paths';
import { PATIENCE } from './download';
import { UsageError, yearOption } from './options';
import { SELECTION_FLAGS, selectionOf } from './selection';

const FLAGS = {
  ...SELECTION_FLAGS,
  years: { type: 'string' },
  out: { type: 'string' },
  'base-url': { type: 'string', default: MONITOR },
  cache: { type: 'string' },
  pause: { type: 'string' },
  attempts: { type: 'string' },
  'published-at': { type: 'string' },
  'allow-missing': { type: 'string', multiple: true },
} as const;

/** An open range ends with the last year that is over. */
function yearsOption(value: string): number[] {
  const closed = value.endsWith('-') ? `${value}${new Date().getFullYear() - 1}` : value;
  const [first, last = first, surplus] = closed.split('-').map((year) => yearOption('years', year) ?? 0);
  if (first === undefined || last === undefined || last < first || surplus !== undefined)
    throw new UsageError('--years takes a year or a range, such as 2014-2025, or 2014- for all up to last year');
  return yearRange(first, last);
}

function folderUrlOption(flag: string, value: string): string {
  if (!URL.canParse(value) || !/^https?:$/.test(new URL(value).protocol))
    throw new UsageError(`--${flag} takes an address, not "${value}"`);
  return value.replace(/\/*$/, '/');
}

function pauseOption(value: string | undefined): number {
  if (value === undefined) return PATIENCE.pauseMs;
  if (!/^\d{1,4}(\.\d+)?$/.test(value)) throw new UsageError(`--pause takes a number of seconds, not "${value}"`);
  return Number(value) * 1000;
}

function attemptsOption(value: string | undefined): number {
  if (value === undefined) return PATIENCE.attempts;
  if (!/^[1-9]\d*$/.test(value)) throw new UsageError(`--attempts takes a count from 1 up, not "${value}"`);
  return Number(value);
}

const defaultCache = (base: string) =>
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'kondice', new URL(base).host.replace(':', '_'));

export function siteOptions(args: string[]) {
  const { values } = parseArgs({ args, options: FLAGS });
  if (!values.years || !values.out) throw new UsageError('site needs --years FROM-TO and --out DIR');
  const base = folderUrlOption('base-url', values['base-url']);
  const publishedAt = values['published-at'];
  return {
    out: values.out,
    base,
    years: yearsOption(values.years),
    cache: values.cache ?? defaultCache(base),
    selection: selectionOf(values),
    patience: { pauseMs: pauseOption(values.pause), attempts: attemptsOption(values.attempts) },
    publishedAt: publishedAt === undefined ? undefined : folderUrlOption('published-at', publishedAt),
    excused: (values['allow-missing'] ?? []).flatMap((names) => names.split(',')).map((name) => name.trim()),
  };
}

export type SiteOptions = ReturnType<typeof siteOptions>;
