import { isBudgetItem } from '@/statements/budget';
import { needsNoParagraph } from '../interpreter/rows/codes';
import type { Header } from './header';
import { textOf, type Token } from './tokens';

/** What stands before a row's amounts. */
export interface Lead {
  cells: string[];
  /** The token that tells how far a grid's row is shifted from its header. */
  anchor?: Token;
}

const isCode = (token: Token) => /^(\d{1,10}|\d{0,3}[xX*]{1,6})$/.test(token.text);
const isParagraph = (token: Token | undefined) => /^(0{1,4}|\d{4}|00\d{4})$/.test(token?.text ?? '');
const isItem = (token: Token | undefined) =>
  /^0?\d{4}$/.test(token?.text ?? '')
    ? isBudgetItem(Number(token?.text)) || Number(token?.text) === 8000
    : /^\d{0,3}[xX*]+$/.test(token?.text ?? '');

/** The numbers that open a row, and any later one that is a cell by itself, such as a row number after its name. */
function codesOf(lead: Token[]): Token[] {
  const leading = lead.findIndex((token) => !isCode(token));
  const codes = lead.filter((token, index) => leading < 0 || index < leading || (token.whole && isCode(token)));
  const last = lead.at(-1);
  return codes.length === 0 &&
    last &&
    /^[48]\d{3}$/.test(last.text) &&
    !/\b(za|paragraf|§)\b/i.test(textOf(lead).slice(-14))
    ? [last]
    : codes;
}

function pairOf(codes: Token[], itemsLead: boolean): { paragraph: Token; item: Token } | undefined {
  const [isFirst, isSecond] = itemsLead ? [isItem, isParagraph] : [isParagraph, isItem];
  const at = codes.findIndex((token, index) => isFirst(token) && isSecond(codes[index + 1]));
  const first = codes[at];
  const second = codes[at + 1];
  if (!first || !second) return undefined;
  return itemsLead ? { item: first, paragraph: second } : { paragraph: first, item: second };
}

const middleOf = (values: number[]) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;

/** Sorts each row's codes into paragraph and item. A lone one is told by the column that it stands in. */
export function budgetLeads(leads: Token[][], header: Header): Lead[] {
  const itemsLead = (header.anchor ?? Infinity) < (header.paragraphLeft ?? -Infinity);
  const rows = leads.map((lead) => ({ lead, codes: codesOf(lead), pair: pairOf(codesOf(lead), itemsLead) }));
  const pairs = rows.flatMap(({ pair }) => pair ?? []);
  const usualParagraph =
    pairs.length > 0 ? middleOf(pairs.map(({ paragraph }) => paragraph.left)) : (header.paragraphLeft ?? NaN);
  const usualItem = pairs.length > 0 ? middleOf(pairs.map(({ item }) => item.left)) : (header.anchor ?? NaN);
  let last = { paragraph: '', paragraphLeft: usualParagraph, itemLeft: usualItem };

  return rows.map(({ lead, codes, pair }): Lead => {
    const label = textOf(lead.filter((token) => !codes.includes(token)));
    const isUnderItems =
      pair &&
      !header.isGrid &&
      Math.abs(pair.paragraph.left - usualItem) < Math.abs(pair.paragraph.left - usualParagraph) / 2;
    if (pair && !isUnderItems) {
      last = { paragraph: pair.paragraph.text, paragraphLeft: pair.paragraph.left, itemLeft: pair.item.left };
      return { cells: [pair.paragraph.text, pair.item.text, label], anchor: pair.item };
    }
    const lone = codes.find((token) => isItem(token) || isParagraph(token)) ?? codes[0];
    if (!lone) return { cells: ['', '', label] };
    const isNearerParagraph = Number.isNaN(last.itemLeft)
      ? !Number.isNaN(last.paragraphLeft)
      : Math.abs(lone.left - last.paragraphLeft) < Math.abs(lone.left - last.itemLeft);
    const isParagraphsOwn =
      isNearerParagraph &&
      !(lone.text.length === 4 && needsNoParagraph(Number(lone.text)) && lone.text !== last.paragraph);
    return { cells: isParagraphsOwn ? [lone.text, '', label] : ['', lone.text, label] };
  });
}

/** Parts "A. II. 3. Stavby" into its code and its name. A number with no dot is a code only as a cell by itself. */
export function lineLead(lead: Token[]): Lead {
  const isPart = (token: Token, index: number) =>
    /^([A-D]\.)?([IV]+\.)?(\d{1,2}\.?)?$|^[A-D]\.[IV]+$/.test(token.text) ||
    (token.whole && index < 2 && /^([A-D]|[IV]+)$/.test(token.text));
  const end = lead.findIndex((token, index) => !isPart(token, index));
  const parts = end < 0 ? lead : lead.slice(0, end);
  const isBareNumber = /^\d+$/.test(parts[0]?.text ?? '') && (!parts[0]?.whole || end < 0);
  const code = isBareNumber ? [] : parts;
  return { cells: [code.map((token) => token.text.replace(/\.?$/, '.')).join(''), textOf(lead.slice(code.length))] };
}
