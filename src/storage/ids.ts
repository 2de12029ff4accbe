/** `crypto.randomUUID` is missing on a plain-http intranet. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (word) => word.toString(36)).join('');

/** Sorts after every id made before it, the random ones too, so that what is listed by id keeps its order. */
export const newOrderedId = (): string => `~${Date.now().toString(36).padStart(9, '0')}${newId()}`;
