import type { Answers } from '@/readers/questions';
import { isYear, parseIco, type Ico } from '@/statements/identity';

/** A mistake in the command line: exit status 2. */
export class UsageError extends Error {}

/** Something the user can fix: exit status 1, with no stack trace. */
export class Failure extends Error {}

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

function oneOf<Value>(flag: string, value: string | undefined, options: Record<string, Value>): Value | undefined {
  if (value === undefined) return undefined;
  if (!Object.hasOwn(options, value)) throw new UsageError(`--${flag} takes one of: ${Object.keys(options).join(' ')}`);
  return options[value];
}

/** Answers to what the page would ask in its review step. */
export const ANSWER_FLAGS = {
  'assume-ico': { type: 'string' },
  'assume-year': { type: 'string' },
  'assume-unit': { type: 'string' },
  'assume-decimal': { type: 'string' },
  'assume-column': { type: 'string' },
  'accept-totals': { type: 'boolean' },
} as const;

type AnswerValues = {
  [Flag in keyof typeof ANSWER_FLAGS]?: (typeof ANSWER_FLAGS)[Flag]['type'] extends 'string' ? string : boolean;
};

export const answersOf = (values: AnswerValues): Answers => ({
  ico: values['assume-ico'] === undefined ? undefined : icoOption('assume-ico', values['assume-ico']),
  year: yearOption('assume-year', values['assume-year']),
  unit: oneOf('assume-unit', values['assume-unit'], { 1: 1, 1000: 1e3, 1000000: 1e6 }),
  decimal: oneOf('assume-decimal', values['assume-decimal'], { comma: ',', point: '.' } as const),
  column: values['assume-column'],
  accepted: values['accept-totals'] ? ['totals', 'magnitude'] : ['magnitude'],
});
