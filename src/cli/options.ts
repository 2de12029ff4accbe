import type { parseArgs } from 'node:util';
import type { Answers, Doubt } from '@/readers/questions';
import { isYear, parseIco, type Ico } from '@/statements/identity';

/** A mistake in the command line: exit status 2. */
export class UsageError extends Error {}

/** Something the user can fix: exit status 1, with no stack trace. */
export class Failure extends Error {}

/** A failure with a line for each of its causes. */
export const failureOf = (summary: string, causes: string[]): Failure => new Failure([summary, ...causes].join('\n  '));

export const warn = (message: string): void =>
  void process.stderr.write(`kondice: ${message.replaceAll('\u00a0', ' ')}\n`);

export function yearOption(flag: string, value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (!isYear(Number(value))) throw new UsageError(`--${flag} takes a year, not "${value}"`);
  return Number(value);
}

export function icoOption(flag: string, value: string): Ico {
  const ico = parseIco(value);
  if (!ico) throw new UsageError(`--${flag} takes an IČO, not "${value}"`);
  return ico;
}

export function oneOf<Value>(
  flag: string,
  value: string | undefined,
  options: Record<string, Value>,
): Value | undefined {
  if (value === undefined) return undefined;
  if (!Object.hasOwn(options, value)) throw new UsageError(`--${flag} takes one of: ${Object.keys(options).join(' ')}`);
  return options[value];
}

/** Answers to what the page would ask in its review step. */
export const ANSWER_FLAGS = {
  'assume-ico': { type: 'string' },
  'assume-year': { type: 'string' },
  'assume-month': { type: 'string' },
  'assume-unit': { type: 'string' },
  'assume-basis': { type: 'string' },
  'assume-decimal': { type: 'string' },
  'assume-column': { type: 'string' },
  'assume-whole': { type: 'boolean' },
  'accept-totals': { type: 'boolean' },
  'accept-changes': { type: 'boolean' },
  'add-up': { type: 'boolean' },
  skip: { type: 'string', multiple: true },
} as const;

type AnswerValues = ReturnType<typeof parseArgs<{ options: typeof ANSWER_FLAGS }>>['values'];

/** The page asks about these; the command only warns. The order of its files says which version is the later. */
export const WARNED_OF: Doubt[] = ['magnitude', 'unusual', 'version'];

const DOUBT_FLAGS = {
  'accept-totals': 'totals',
  'accept-changes': 'replace',
  'assume-whole': 'whole',
  'add-up': 'overlap',
} as const;

function monthOption(value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (!/^(0?[1-9]|1[0-2])$/.test(value))
    throw new UsageError(`--assume-month takes a month from 1 to 12, not "${value}"`);
  return Number(value);
}

export const answersOf = (values: AnswerValues): Answers => ({
  ico: values['assume-ico'] === undefined ? undefined : icoOption('assume-ico', values['assume-ico']),
  year: yearOption('assume-year', values['assume-year']),
  month: monthOption(values['assume-month']),
  unit: oneOf('assume-unit', values['assume-unit'], { 1: 1, 1000: 1e3, 1000000: 1e6 }),
  basis: oneOf('assume-basis', values['assume-basis'], { actual: 'actual', plan: 'plan' } as const),
  decimal: oneOf('assume-decimal', values['assume-decimal'], { comma: ',', point: '.' } as const),
  column: values['assume-column'],
  skipped: values.skip,
  accepted: [...WARNED_OF, ...Object.entries(DOUBT_FLAGS).flatMap(([flag, doubt]) => (flag in values ? doubt : []))],
});
