import * as z from 'zod/mini';
import { phrase, text, type Text } from '@/i18n/text';
import { LONGEST_NAME, MOST_RULES } from '@/methods/rules/limits';
import { freeRuleSetId, ruleIndicator, type OwnRule, type RuleSet } from '@/methods/rules/rule-set';
import { textOfBytes } from '@/readers/decoding/encoding';
import { excerpt, refusal } from '@/readers/refusal';
import { headOf, type Source } from '@/readers/source';
import { faultIn, isNewerThan, jsonIn } from './json-file';
import type { Library } from './library';

const FORMAT = 'kondice-rules';
export const RULES_VERSION = 1;

/** A file has the signs that can be typed. */
const RELATIONS = { '>=': '≥', '>': '>', '<=': '≤', '<': '<' } as const;
const SIGNS = Object.keys(RELATIONS) as (keyof typeof RELATIONS)[];
/** No council allows 1,000 %: such a limit was meant in per cent. */
const LARGEST_SHARE = 10;
/** Nor does one allow so many times what the indicator's own method does. */
const MOST_TIMES_PUBLISHED = 10;

// Strict throughout: a misspelt field would otherwise be left out of the verdict without a word.
const fileSchema = z.strictObject({
  format: z.literal(FORMAT),
  version: z.optional(z.number()),
  name: z.string().check(z.trim(), z.minLength(1), z.maxLength(LONGEST_NAME)),
  rules: z
    .array(
      z.strictObject({
        indicator: z.string(),
        relation: z.enum(SIGNS),
        limit: z.number(),
        isFraction: z.optional(z.literal(true)),
      }),
    )
    .check(z.minLength(1), z.maxLength(MOST_RULES)),
});

function looksLikePerCent({ indicator: id, limit }: OwnRule): boolean {
  const indicator = ruleIndicator(id);
  if (indicator?.unit !== 'percent') return false;
  const published = Math.max(indicator.limits?.best.value ?? 0, indicator.limits?.worst?.value ?? 0);
  const isFarOff = published > 0 && limit >= 1 && limit > MOST_TIMES_PUBLISHED * published;
  return isFarOff || Math.abs(limit) >= LARGEST_SHARE;
}

export function rulesToJson({ name, rules }: RuleSet): string {
  const written = rules.map((rule) => ({
    ...rule,
    relation: SIGNS.find((sign) => RELATIONS[sign] === rule.relation),
    isFraction: looksLikePerCent(rule) || undefined,
  }));
  return JSON.stringify({ format: FORMAT, version: RULES_VERSION, name, rules: written }, null, 2);
}

function faultOf(rule: OwnRule, isFraction = false): Text | undefined {
  if (!ruleIndicator(rule.indicator))
    return phrase('ukazatel „{id}“ neznáme', 'there is no indicator “{id}”', { id: excerpt(rule.indicator) });
  if (isFraction || !looksLikePerCent(rule)) return undefined;
  return text(
    'podíl se zapisuje desetinným číslem, tedy 0.6 pro 60 %',
    'a share is written as a fraction, so 0.6 for 60%',
  );
}

const unreadable = (fault: Text) =>
  refusal('Pravidla nelze načíst: {fault}.', 'The rules cannot be read: {fault}.', { fault });

/** Throws a refusal that names the field and the cause. */
export function rulesFromJson(content: string): RuleSet {
  const json = jsonIn(content);
  if (json === undefined) throw unreadable(text('soubor není platný JSON', 'the file is not valid JSON'));
  if (isNewerThan(RULES_VERSION, json))
    throw refusal(
      'Pravidla vytvořila novější verze Kondice. Aktualizujte aplikaci.',
      'The rules were made by a newer Kondice. Update the app.',
    );
  const { data, error } = fileSchema.safeParse(json);
  if (!data) throw unreadable(faultIn(error));
  const rules = data.rules.map(({ indicator, relation, limit }): OwnRule => ({
    indicator,
    relation: RELATIONS[relation],
    limit,
  }));
  for (const [at, rule] of rules.entries()) {
    const fault = faultOf(rule, data.rules[at]?.isFraction);
    if (fault) throw unreadable(phrase('rules[{at}]: {fault}', 'rules[{at}]: {fault}', { at, fault }));
  }
  return { name: data.name, rules };
}

export async function isRulesFile(source: Source): Promise<boolean> {
  const head = await headOf(source).catch(() => new Uint8Array());
  const start = await textOfBytes(head);
  return /^\s*\{/.test(start) && start.includes(`"${FORMAT}"`);
}

const LARGEST_FILE = 1e6;

export async function rulesIn(source: Source): Promise<RuleSet> {
  return rulesFromJson(await textOfBytes(await source.read(0, Math.min(source.size, LARGEST_FILE))));
}

/** A set from a file joins the others and replaces none. One that is there already is not added again. */
export async function adoptRules(
  library: Library,
  space: string,
  set: RuleSet,
): Promise<{ id: string; isNew: boolean }> {
  const sets = library.notesUnder('rules', space);
  const isSame = ({ name, rules }: RuleSet) =>
    name.startsWith(set.name) && rulesToJson({ ...set, rules }) === rulesToJson(set);
  const twin = sets.find(([, each]) => isSame(each));
  if (twin) return { id: twin[0], isNew: false };
  const id = freeRuleSetId(sets.map(([each]) => each));
  const isNameTaken = sets.some(([, { name }]) => name === set.name);
  const suffix = ` (${sets.length + 1})`;
  const name = isNameTaken ? set.name.slice(0, LONGEST_NAME - suffix.length) + suffix : set.name;
  await library.setNote('rules', space, [id], { ...set, name });
  return { id, isNew: true };
}
