import { fold } from '@/i18n/text';
import type { CellValue } from '../../decoding/numbers';

/** A label reduced to its words: no case, diacritics, punctuation or unit. */
export const labelKey = (cell: CellValue | undefined): string =>
  fold(String(cell ?? ''))
    .replace(/\b((v|in) )?(tis|tisicich|mil|milionech|thousands?|millions?)\b|\b((v|in) )?(kc|czk)\b/g, '')
    .replace(/[^a-z0-9%§]/g, '');
