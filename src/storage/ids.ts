/** `crypto.randomUUID` is missing on a plain-http intranet. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (word) => word.toString(36)).join('');
