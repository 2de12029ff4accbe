// A plain number may stand for either, but neither for the other. `scripts/lint-money.js` follows them through arithmetic.

/** What users type and read. */
export type Crowns = number & { readonly money?: 'Kč' };

/** Hundredths of a crown, in which statements and the outlook are summed, so that sums are exact. */
export type Halere = number & { readonly money?: 'haléře' };
