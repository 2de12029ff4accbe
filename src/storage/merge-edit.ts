type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

const isList = (value: unknown): value is Fields[] => Array.isArray(value) && value.every(isFields);

/** Items are paired by place, which holds while nobody has removed one. Those added on either side follow. */
function mergeLists(before: Fields[], edited: Fields[], current: Fields[]): unknown[] {
  if (Math.min(edited.length, current.length) < before.length) return edited;
  const paired = before.map((item, index) => merge(item, edited[index], current[index]));
  const addedThere = current.slice(before.length);
  const addedHere = edited.slice(before.length);
  // An edit that is sent again finds its own items there.
  return [...paired, ...addedThere, ...(isSame(addedHere, addedThere) ? [] : addedHere)];
}

function merge(before: unknown, edited: unknown, current: unknown): unknown {
  if (isSame(before, edited)) return current;
  if (isSame(before, current)) return edited;
  if (isList(before) && isList(edited) && isList(current)) return mergeLists(before, edited, current);
  if (!isFields(edited) || !isFields(current)) return edited;
  const earlier = isFields(before) ? before : {};
  const names = Object.keys({ ...current, ...edited });
  const merged = names.map((name) => [name, merge(earlier[name], edited[name], current[name])] as const);
  return Object.fromEntries(merged.filter(([, value]) => value !== undefined));
}

/** Applies what changed from `before` to `edited` onto `current`, which another tab may have changed meanwhile. */
export const mergeEdit = <Value>(before: Value | undefined, edited: Value, current: Value | undefined): Value =>
  current === undefined ? edited : (merge(before, edited, current) as Value);
