import type { Library } from './library';

function hashOf(words: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < words.length; at++) hash = Math.imul(hash ^ words.charCodeAt(at), 0x01000193);
  return `${(hash >>> 0).toString(36)}-${words.length}`;
}

/** A mark for each thing that the user typed and no file could bring back. It changes with any edit. */
export const typedWorkIn = ({ notes }: Library): string[] =>
  [...notes].filter(([key]) => !key.startsWith('layout/')).map((entry) => hashOf(JSON.stringify(entry)));
