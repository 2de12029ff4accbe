import type { ImportContent } from '@/statements/import-record';

function mixIn(hash: Int32Array, words: Int32Array, values?: Float64Array): void {
  let low = hash[0]!;
  let high = hash[1]!;
  for (let at = 0; at < words.length; at++) {
    // NaN has many bit patterns.
    const word = values && Number.isNaN(values[at >> 1]) ? -1 : words[at]!;
    low = Math.imul(low ^ word, 0x01000193) ^ (low >>> 15);
    high = Math.imul(high + word, 0x85ebca6b) ^ (high >>> 13);
  }
  hash.set([low, high]);
}

/** Of what was read, not of the bytes: the same statement under another name is still the same. */
export function fingerprintOf(content: ImportContent, checksums: Float64Array): string {
  const { tables, units, codeNames, plans = [], loans = [] } = content;
  const hash = Int32Array.of(0x811c9dc5, 0x9e3779b9);
  for (const values of [checksums, ...tables.map((table) => table.values)])
    mixIn(hash, new Int32Array(values.buffer, values.byteOffset, values.length * 2), values);
  const described = JSON.stringify([tables.map((table) => table.columns), units, codeNames, ...plans, ...loans]);
  mixIn(
    hash,
    new Int32Array(described.length).map((_, at) => described.charCodeAt(at)),
  );
  return Array.from(hash, (half) => (half >>> 0).toString(16)).join('-');
}
