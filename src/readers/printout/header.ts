import type { StatementKind } from '@/statements/model';
import { lineText, type Line } from '../cells/lines';

import { amountWordOf, keyWordOf } from '../interpreter/words/column-words';
import { tokensOf } from './tokens';

export interface HeaderColumn {
  /** Index into `Amounts`, or nothing for a column such as a percentage. */
  amount?: number;
  left: number;
  right: number;
}

export interface Header {
  columns: HeaderColumn[];
  /** Where the item or row number stands, for pages whose columns shift. */
  anchor?: number;
  paragraphLeft?: number;
  isGrid: boolean;
  /** It has two columns of actual amounts or of items, as no statutory form does. */
  isDoubled: boolean;
  /** The balance sheet's form to 2009. */
  isOldForm: boolean;
}

const LABELS: Record<StatementKind, RegExp> = {
  budget:
    /(?<other>(?:plneni|cerpani|skut\w*|vysledek)[ /]*(?:v |k \w+ |[sur]{2} )?\(?(?:v )?%(?: ?\(?[a-z]{2}\b)?|%(?: ?(?:plneni|cerpani|schval\w*|uprav\w*|[a-z]{2}\b))?|\bindex\b|\brozdil\b)|(?<first>schval\w*|\b(?:sr|rs)\b)|(?<second>(?:po )?zmenach|upraven\w*|\b(?:ur|ru)\b)|(?<third>vysledek|skutecnost|^(?:plneni|cerpani)$)/g,
  balance:
    /(?<first>brutto)|(?<other>korekce)|(?<second>netto)|(?<third>minul\w*|stav k 0?1\. ?0?1\.?)|(?<current>bezne\b|stav k)/g,
  income:
    /(?<first>hlavni)|(?<second>hospodarsk\w*|hosp\.|doplnkov\w*|vedlejsi)|(?<current>bezne\b)|(?<third>minul\w*)|(?<year>^(?:rok )?20\d\d$)/g,
};

interface Label {
  role: string;
  text?: string;
  left: number;
  right: number;
}

/** Folding that keeps every character in its place. */
const plain = (text: string) =>
  [...text]
    .map((character) => character.normalize('NFD')[0] ?? '')
    .join('')
    .toLowerCase();

function labelsIn(line: Line, pattern: RegExp): Label[] {
  return line.cells.flatMap(({ value, left, right }) => {
    const text = plain(String(value));
    const matches = [...text.matchAll(pattern)].map((match) => ({
      match,
      role: Object.entries(match.groups ?? {}).find(([, found]) => found)?.[0] ?? 'other',
    }));
    const single = matches.length === 1 && text.length < 30;
    if (line.inGrid || single) {
      // "Běžné období – netto" names one column by its last word; any percentage is no amount.
      const role =
        matches.find((each) => each.role === 'other')?.role ??
        matches.findLast((each) => each.role !== 'current')?.role ??
        matches[0]?.role;
      return role ? { role, text, left, right } : [];
    }
    const width = (right - left) / text.length;
    return matches.map(({ match, role }) => ({
      role,
      left: left + match.index * width,
      right: left + (match.index + match[0].length) * width,
    }));
  });
}

const overlap = (a: Label, b: Label) => a.left < b.right && b.left < a.right;
const AMOUNT_OF_ROLE: Record<string, number> = { first: 0, second: 1, third: 2 };

const ROLE_OF_WORD: Record<string, string> = { approved: 'first', amended: 'second', actual: 'third' };

/** Cells that the form's own words do not cover head columns too, or their numbers would go to a neighbour. */
function furtherLabels(lines: Line[], known: Label[]): Label[] {
  const start = Math.min(...known.map(({ left }) => left));
  const cells = lines.flatMap(({ cells: all }) => (all.length > 1 ? all : []));
  return cells.flatMap(({ value, left, right }) => {
    const word = keyWordOf(value) ? undefined : amountWordOf([String(value)]);
    const isColumn =
      word === undefined ? left > start && /\p{L}{3}/u.test(String(value)) && !keyWordOf(value) : word !== 'amount';
    const label = { role: ROLE_OF_WORD[word ?? ''] ?? 'unknown', left, right };
    return isColumn && !known.some((other) => overlap(other, label)) ? label : [];
  });
}

/** Words stacked over several lines are one label, and a percentage anywhere in the stack decides. */
function stack(labels: Label[]): Label[] {
  const stacked: Label[] = [];
  for (const label of labels.toSorted((a, b) => Number(b.role === 'other') - Number(a.role === 'other'))) {
    if (!stacked.some((earlier) => overlap(earlier, label))) stacked.push(label);
  }
  return stacked.sort((a, b) => a.left - b.left);
}

function balanceColumns(labels: Label[]): HeaderColumn[] {
  const hasNet = labels.some(({ role }) => role === 'second');
  return stack(labels.filter(({ role }) => role !== 'current' || !hasNet)).map(({ role, ...place }) => ({
    ...place,
    amount: role === 'current' ? 1 : AMOUNT_OF_ROLE[role],
  }));
}

/** Main and business activity come twice, for this period and the previous one. */
function incomeColumns(labels: Label[]): HeaderColumn[] {
  const activities = stack(labels.filter(({ role }) => role === 'first' || role === 'second'));
  const leftOf = (role: string) => labels.find((label) => label.role === role)?.left ?? NaN;
  const [firstYear, secondYear] = labels.filter(({ role }) => role === 'year').sort((a, b) => a.left - b.left);
  const isPreviousFirst = leftOf('third') < leftOf('current') || (firstYear?.text ?? '') < (secondYear?.text ?? '');
  const skipped = isPreviousFirst && activities.length === 4 ? 2 : 0;
  return activities.map(({ role, ...place }, index) => ({
    ...place,
    amount: index === skipped + (AMOUNT_OF_ROLE[role] ?? 0) ? AMOUNT_OF_ROLE[role] : undefined,
  }));
}

function budgetColumns(labels: Label[], lines: Line[]): HeaderColumn[] {
  const all = stack([...labels, ...furtherLabels(lines, labels)]);
  return all.map(({ role, ...place }) => ({ ...place, amount: AMOUNT_OF_ROLE[role] }));
}

const COLUMNS_OF = { budget: budgetColumns, balance: balanceColumns, income: incomeColumns };

export const isHeaderLine = (line: Line, kind: StatementKind): boolean =>
  labelsIn(line, LABELS[kind]).length > 0 ||
  line.cells.some(({ value }) => /^(pol\.?|polozka|paragraf|odpa)\b/.test(plain(String(value))));

/** Finds the amount columns in the lines above a table. Nothing unless the column that figures need is among them. */
export function headerIn(lines: Line[], kind: StatementKind): Header | undefined {
  const labels = lines.flatMap((line) => labelsIn(line, LABELS[kind]));
  const columns = COLUMNS_OF[kind](labels, lines);
  const has = (amount: number) => columns.some((column) => column.amount === amount);
  const enough = kind === 'budget' ? has(2) : has(kind === 'balance' ? 1 : 0) && columns.length >= 2;
  if (!enough) return undefined;
  const cells = lines
    .flatMap((line) => [...line.cells, ...(line.inGrid ? [] : tokensOf(line))])
    .map(({ value, left }) => ({ text: plain(String(value)), left }));
  return {
    columns: columns.map((column, index) =>
      columns.findIndex(({ amount }) => amount === column.amount) === index ? column : { ...column, amount: undefined },
    ),
    anchor: cells.find(({ text }) => /^(pol\.?|polozka( cislo)?|cislo (radku|polozky))$/.test(text))?.left,
    paragraphLeft: cells.find(({ text }) => /^(paragraf|odpa|par\.?|§)$/.test(text))?.left,
    isGrid: lines.some(({ inGrid }) => inGrid),
    isDoubled:
      kind === 'budget' &&
      (columns.filter(({ amount }) => amount === 2).length > 1 ||
        lines.some((line) => (plain(lineText(line)).match(/\bpolozka\b/g) ?? []).length > 1)),
    isOldForm: cells.some(({ text }) => /stav k 0?1\. ?0?1/.test(text)),
  };
}
