import type { Text } from '@/i18n/text';
import { codeOf } from '@/methods/rulebook';
import { freeRuleSetId, indicatorShelves, type RuleSet } from '@/methods/rules/rule-set';
import { textOfBytes } from '@/readers/decoding/encoding';
import { Refusal } from '@/readers/refusal';
import type { Library } from '@/storage/library';
import { noteKey } from '@/storage/notes';
import { adoptRules, rulesFromJson, rulesToJson } from '@/storage/rules-file';
import { removeNote, type Ticket } from '../removals';

/** What the editor needs: the indicators to pick from, and the set if it exists. */
export const editing = (library: Library, space: string, id: string | undefined) => ({
  set: id === undefined ? undefined : library.note('rules', space, id),
  shelves: indicatorShelves().map(({ name, indicators }) => ({
    name,
    indicators: indicators.map((each) => ({
      id: each.id,
      name: each.name,
      code: codeOf(each),
      meaning: each.meaning,
      unit: each.unit,
      better: each.better,
      limit: each.limits?.best,
    })),
  })),
});

/** Gives the set's id, which is new where none is given. */
export async function save(library: Library, space: string, id: string | undefined, set: RuleSet): Promise<string> {
  const saved = id ?? freeRuleSetId(library.ruleSets(space).map(([each]) => each));
  await library.setNote('rules', space, [saved], set);
  return saved;
}

export const remove = (library: Library, space: string, id: string): Promise<Ticket> =>
  removeNote(library, noteKey('rules', space, id));

export function write(library: Library, space: string, id: string): string {
  const set = library.note('rules', space, id);
  if (!set) throw new Error(`No such rules: ${id}`);
  return rulesToJson(set);
}

export async function open(
  library: Library,
  space: string,
  content: Uint8Array,
): Promise<{ id: string } | { reason: Text }> {
  try {
    return await adoptRules(library, space, rulesFromJson(await textOfBytes(content)));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { reason: error.reason };
  }
}
