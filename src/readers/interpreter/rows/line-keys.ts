import { fold } from '@/i18n/text';
import { accountCode, ASSETS_TOTAL, LIABILITIES_TOTAL, line, lineCode } from '@/statements/line-code';

/** The line that a row's leading cells name, and for an account the heading that it stands under. */
export type Key = { code: number; under?: number } | 'passed' | undefined;

const CODE_WITHOUT_DOT = /^([A-D]|[IV]+|[A-D]\.[IV]+(\.\d{1,2})?)$/;
const LEADING_CODE = /^(?:([A-D])\. ?)?(?:([IV]+)(?:\. ?| |$))?(?:(\d{1,2})(?:\.| |$))?/i;

export function sideTotalIn(label: string): Key {
  const letters = fold(label).replace(/[^a-z]/g, '');
  const saidOnce = letters.replace(/^(aktiva|pasiva)\1/, '$1');
  const side = /^(?:uhrn|celkem)?(aktiv|pasiv)a?(?:celkem(?:soucet.*)?)?$/.exec(saidOnce)?.[1];
  if (!side) return undefined;
  return { code: side === 'aktiv' ? ASSETS_TOTAL : LIABILITIES_TOTAL };
}

function dottedLabel(cells: string[]): string {
  const [first = '', ...rest] = cells.map((cell, index) => (index < 3 ? cell.replace(CODE_WITHOUT_DOT, '$1.') : cell));
  const isNumberCell = /^\d{1,2}$/.test(first) && rest.length > 0;
  return [isNumberCell ? `${first}.` : first, ...rest].join(' ');
}

const isLowerCase = (word = '') => word !== word.toUpperCase();

/** A name that starts with a number, "a." or "v" is no code. */
function codeLeading(label: string): { letter?: string; numeral?: string; number?: string } | undefined {
  const [whole = '', letter, numeral, number] = LEADING_CODE.exec(label) ?? [];
  const isFollowed = whole.length < label.length;
  const isBareNumber = !letter && !numeral && !(whole.endsWith('.') && isFollowed);
  const isWord = letter ? isLowerCase(letter) && !numeral && isFollowed : isLowerCase(numeral);
  return !whole || isBareNumber || isWord ? undefined : { letter, numeral, number };
}

/** The form prints "A.", "II." and "3." each on its own level; some programs print "A.II.3." whole. */
export function lineKeys(): (cells: string[]) => Key {
  let letter = '';
  let numeral = '';
  return (cells) => {
    const own = codeLeading(dottedLabel(cells));
    if (!own || !(own.letter ?? letter)) return undefined;
    if (own.letter) numeral = '';
    letter = own.letter ?? letter;
    numeral = own.numeral ?? numeral;
    const code = lineCode([letter, numeral, own.number].filter(Boolean).join('.'));
    return code === undefined ? undefined : { code };
  };
}

/** The balance sheet to 2009: accounts in brackets under headings such as A.3., each closed by a "celkem" row. */
export function accountKeys(): (cells: string[]) => Key {
  let heading: number | undefined;
  return (cells) => {
    const label = cells.join(' ');
    const [, letter, number] = /^([A-D])\. ?(?:(\d)\.)?(?: |$)/.exec(label) ?? [];
    const code = letter ? lineCode(`${letter}.${number ?? ''}`) : undefined;
    if (code !== undefined) {
      heading = number ? code : undefined;
      return { code };
    }
    if (heading === undefined) return undefined;
    const account = /\((?:\+ ?\/ ?- ?)?(\d{3})\b/.exec(label)?.[1];
    const side = heading < line('C.') ? 'assets' : 'liabilities';
    if (account) return { code: accountCode(Number(account), side), under: heading };
    if (/\bcelkem\b/.test(fold(label))) return { code: heading };
    return /\bsoucet\b/.test(fold(label)) ? 'passed' : undefined;
  };
}
