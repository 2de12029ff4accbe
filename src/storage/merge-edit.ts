type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** Items can be paired by place only while nobody has added or removed one. */
const arePaired = (lists: unknown[]): lists is Fields[][] =>
  lists.every((each) => Array.isArray(each) && each.every(isFields) && each.length === (lists[0] as Fields[]).length);

function merge(before: unknown, edited: unknown, current: unknown): unknown {
  if (isSame(before, edited)) return current;
  if (isSame(before, current)) return edited;
  const versions = [before, edited, current];
  if (arePaired(versions))
    return versions[1]!.map((item, index) => merge(versions[0]![index], item, versions[2]![index]));
  if (!isFields(edited) || !isFields(current)) return edited;
  const earlier = isFields(before) ? before : {};
  const names = Object.keys({ ...current, ...edited });
  const merged = names.map((name) => [name, merge(earlier[name], edited[name], current[name])] as const);
  return Object.fromEntries(merged.filter(([, value]) => value !== undefined));
}

/** Applies what changed from `before` to `edited` onto `current`, which another tab may have changed meanwhile. */
export const mergeEdit = <Value>(before: Value | undefined, edited: Value, current: Value | undefined): Value =>
  current === undefined ? edited : (merge(before, edited, current) as Value);
