import { fold } from '@/i18n/text';
import { isBudgetItem, BudgetTotal, RECAPITULATION_ROWS } from '@/statements/budget';
import { accountCode, ASSETS_TOTAL, LIABILITIES_TOTAL, lineCode } from '@/statements/line-code';
import { statedTotalOf } from './budget-totals';
import type { Section } from './landmarks';
import { textOf, type Token } from './tokens';

/** What a line's label makes of it. */
export type RowKey =
  | { is: 'row'; code: number; paragraph?: number; anchor?: Token; paragraphToken?: Token }
  /** One of the file's own totals; the last explicit one counts. */
  | { is: 'total'; code: number; explicit: boolean }
  /** A row of the table that we do not add. */
  | { is: 'passed' };

const PASSED: RowKey = { is: 'passed' };
const SUBTOTAL =
  /\b(celkem|soucet|mezisoucet|uhrn|suma)\b|^\*|^(trida|oddil|skupina|paragraf|odpa|par\.|§|prevod|saldo)\b/;
const isCode = (token: Token) => /^(\d{1,6}|\d{0,3}[xX*]{1,6})$/.test(token.text);

export function budgetKey(lead: Token[], section: Section): RowKey | undefined {
  const label = fold(textOf(lead));
  const leading = lead.findIndex((token) => !isCode(token));
  const codes = lead.filter((token, index) => leading < 0 || index < leading || (token.whole && isCode(token)));
  const rowNumber = lead.findLast((token) => /^[48]\d{3}$/.test(token.text));
  const total = statedTotalOf(
    label,
    section === 'revenue' || section === 'expenditure' || section === 'financing' ? section : undefined,
  );

  if (section === 'recapitulation') {
    const code =
      RECAPITULATION_ROWS[Number(rowNumber?.text)] ??
      (label.includes('po konsolidaci') && total?.code !== BudgetTotal.financing ? total?.code : undefined);
    return code ? { is: 'total', code, explicit: true } : rowNumber && PASSED;
  }
  const [first, second] = section === 'financing' && rowNumber && codes.length === 0 ? [rowNumber] : codes;
  const item = second ?? first;
  const code = Number(item?.text);
  if (code === BudgetTotal.financing) return { is: 'total', code, explicit: true };
  if (total && !(Number(first?.text) > 0 && !total.explicit)) return { is: 'total', ...total };
  if (item && isBudgetItem(code) && (second || !SUBTOTAL.test(label.replace(/^\d+ /, '')))) {
    return {
      is: 'row',
      code,
      anchor: item,
      ...(second && { paragraph: Number(first?.text) || 0, paragraphToken: first }),
    };
  }
  return (item && (second || item.text.length >= 4)) || SUBTOTAL.test(label) ? PASSED : undefined;
}

function sideTotal(lead: Token[]): RowKey | undefined {
  const side = /^(?:uhrn|celkem)?(aktiv|pasiv)a?(?:celkem(?:soucet.*)?)?$/.exec(
    fold(textOf(lead)).replace(/[^a-z]/g, ''),
  )?.[1];
  return side ? { is: 'total', code: side === 'aktiv' ? ASSETS_TOTAL : LIABILITIES_TOTAL, explicit: true } : undefined;
}

/** The form prints "A.", "II." and "3." each on its own level; some programs print "A.II.3." whole. */
export class LineKeys {
  private letter = '';
  private numeral = '';

  keyOf(lead: Token[]): RowKey | undefined {
    const total = sideTotal(lead);
    if (total) return total;
    const end = lead.findIndex(
      (token, index) =>
        !/^([A-D]\.)?([IV]+\.)?(\d{1,2}\.?)?$|^[A-D]\.[IV]+$/.test(token.text) &&
        !(token.whole && index < 2 && /^([A-D]|[IV]+)$/.test(token.text)),
    );
    const label = (end < 0 ? lead : lead.slice(0, end)).map((token) => token.text.replace(/\.?$/, '.')).join('');
    const [, letter, numeral, number] = /^([A-D]\.)?([IV]+\.)?(\d{1,2}\.)?$/.exec(label) ?? [];
    const bareNumber = !letter && !numeral && !lead[0]?.text.endsWith('.') && !lead[0]?.whole;
    if (!(letter ?? numeral ?? number) || bareNumber || (!letter && (!this.letter || end < 0))) return undefined;
    if (letter) [this.letter, this.numeral] = [letter, ''];
    if (numeral) this.numeral = numeral;
    const code = lineCode(this.letter + this.numeral + (number ?? ''));
    return code === undefined ? undefined : { is: 'row', code };
  }
}

/** The balance sheet to 2009: accounts in brackets under headings such as A.3., each closed by a "celkem" row. */
export class OldBalanceKeys {
  private heading: number | undefined;

  keyOf(lead: Token[]): (RowKey & { under?: number }) | undefined {
    const total = sideTotal(lead);
    if (total) return total;
    const text = textOf(lead);
    const [, letter, number] = /^([A-D])\. ?(?:(\d)\.)?(?: |$)/.exec(text) ?? [];
    const heading = letter ? lineCode(`${letter}.${number ?? ''}`) : undefined;
    if (heading !== undefined) {
      this.heading = number ? heading : undefined;
      return { is: 'total', code: heading, explicit: true };
    }
    if (this.heading === undefined) return undefined;
    const account = /\((?:\+ ?\/ ?- ?)?(\d{3})\b/.exec(text)?.[1];
    if (account)
      return {
        is: 'row',
        code: accountCode(Number(account), this.heading < lineCode('C.')! ? 'assets' : 'liabilities'),
        under: this.heading,
      };
    if (/\bcelkem\b/.test(fold(text))) return { is: 'total', code: this.heading, explicit: true };
    return /\bsoucet\b/.test(fold(text)) ? PASSED : undefined;
  }
}
