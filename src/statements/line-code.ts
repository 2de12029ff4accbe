/** Lines of the balance sheet and of profit and loss as numbers: D.II.1. is 40201. */
export const ASSETS_TOTAL = 1;
export const LIABILITIES_TOTAL = 2;

/** Stands for the lines of a heading that a file names but does not number. */
export const OTHER_LINES = 99;

const LETTERS = 'ABCD';
const NUMERALS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII'];
const ASSET_ACCOUNTS = 100_000;
const LIABILITY_ACCOUNTS = 200_000;

export function lineCode(label: string): number | undefined {
  const compact = label.toUpperCase().replace(/\s/g, '');
  if (/^AKTIVA(CELKEM)?$/.test(compact)) return ASSETS_TOTAL;
  if (/^PASIVA(CELKEM)?$/.test(compact)) return LIABILITIES_TOTAL;
  const [, letter, numeral = '', number = '0'] = /^([A-D])(?:\.([IV]+))?(?:\.(\d{1,2}))?\.?$/.exec(compact) ?? [];
  if (!letter || !NUMERALS.includes(numeral)) return undefined;
  return (LETTERS.indexOf(letter) + 1) * 10_000 + NUMERALS.indexOf(numeral) * 100 + Number(number);
}

/** For labels written in the source, where a mistake is a bug and not bad input. */
export function line(label: string): number {
  const code = lineCode(label);
  if (code === undefined) throw new Error(`Not a statement line: ${label}`);
  return code;
}

/** Before 2010 detail lines are known by account, and one account can stand on both sides. */
export const accountCode = (account: number, side: 'assets' | 'liabilities'): number =>
  (side === 'assets' ? ASSET_ACCOUNTS : LIABILITY_ACCOUNTS) + account;

export const isAccountCode = (code: number): boolean => code >= ASSET_ACCOUNTS;

export const isLiabilityLine = (code: number): boolean =>
  code === LIABILITIES_TOTAL || code >= LIABILITY_ACCOUNTS || (code >= line('C.') && code < ASSET_ACCOUNTS);

/** The line one level up: D.II.1. → D.II. → D. */
export function headingOf(code: number): number | undefined {
  if (isAccountCode(code) || code % 10_000 === 0 || code < 10_000) return undefined;
  return code % 100 ? code - (code % 100) : code - (code % 10_000);
}

export function lineLabel(code: number): string {
  if (code === ASSETS_TOTAL) return 'AKTIVA';
  if (code === LIABILITIES_TOTAL) return 'PASIVA';
  if (isAccountCode(code)) return `(${String(code % 1000).padStart(3, '0')})`;
  const parts = [LETTERS[Math.floor(code / 10_000) - 1], NUMERALS[Math.floor(code / 100) % 100], code % 100];
  return `${parts.filter(Boolean).join('.')}.`;
}
