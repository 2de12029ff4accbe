import { withoutControls } from '../safe-text';

/** One control, non-character or half of a surrogate pair in a name makes Office refuse the whole file. */
export const xmlText = (value: string): string => withoutControls(value).replace(/[\ufffe\uffff\p{Surrogate}]/gu, '');

/** Cells and charts read `_x0041_` as a letter's code, unless its underscore is itself written so. */
export const withLiteralCodes = (value: string): string => value.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
