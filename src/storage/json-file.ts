// What the small JSON files that users keep and pass on have in common: how a fault in one is named.
import * as z from 'zod/mini';
import { phrase, text, type Text } from '@/i18n/text';
import { excerpt } from '@/readers/refusal';

/** Nothing for text that is not JSON. */
export function jsonIn(content: string): unknown {
  try {
    return JSON.parse(content.replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}

export const isNewerThan = (version: number, json: unknown): boolean =>
  z.object({ version: z.number().check(z.gt(version)) }).safeParse(json).success;

function causeOf(issue: z.core.$ZodIssue): Text {
  if (issue.code === 'unrecognized_keys')
    return phrase('neznámý údaj „{key}“', 'unknown field “{key}”', { key: excerpt(issue.keys[0] ?? '') });
  if (issue.code === 'too_big')
    return phrase('smí být nejvýše {most}', 'may be at most {most}', { most: String(issue.maximum) });
  if (issue.code === 'too_small')
    return phrase('musí být aspoň {least}', 'must be at least {least}', { least: String(issue.minimum) });
  return text('chybí, nebo nemá správný tvar', 'is missing, or not of the right kind');
}

/** The first fault, as "loans[0].rate: may be at most 0.5". */
export function faultIn({ issues }: z.core.$ZodError): Text {
  const [issue] = issues as [z.core.$ZodIssue];
  const place = issue.path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .slice(1);
  return phrase('{place}{cause}', '{place}{cause}', { place: place && `${place}: `, cause: causeOf(issue) });
}
