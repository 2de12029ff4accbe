import type { Language } from './text';

/** A number as someone types it into a field. Undefined when empty, NaN when it is no number. */
export function parseTyped(input: string, language: Language): number | undefined {
  const compact = input.replace(/\s|kč/gi, '').replace(/[−–]/, '-');
  if (compact === '') return undefined;
  const [grouped, separator] =
    language === 'cs' ? [/^-?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/, '.'] : [/^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ','];
  const plain = (grouped.test(compact) ? compact.replaceAll(separator, '') : compact).replace(',', '.');
  return /^-?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}
