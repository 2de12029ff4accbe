import { fold, phrase } from '@/i18n/text';
import { periodOf, type Period } from '@/statements/identity';
import type { StatementKind } from '@/statements/model';
import type { Grid, Row } from '../cells/grid';
import { isBlank } from '../decoding/numbers';
import type { Reading } from '../reading';
import { refusal } from '../refusal';
import { keyNameOf, labelKey } from './rows';

const ITEM = /^((rozpoctova|cislo|kod)?(polozk[ay]|pol)(kod|cislo|vykazu|rs)?|item(code)?|radek|line)$/;
const PARAGRAPH = /^((cislo|kod)?(paragrafu?|odpa|par|§)(kod|cislo)?|paragraph(code)?)$/;

const AMOUNT_LABELS: Record<StatementKind, [RegExp, RegExp, RegExp]> = {
  budget: [
    /schvalen|^(sr|rs)\d*$|approved/,
    /pozmenach|upraven|^(ur|ru)\d*$|amended/,
    /vysledek|skut|plneni|cerpani|actual|^(castka|hodnota|amount|value|)\d*$/,
  ],
  balance: [/brutto|gross/, /^(?!.*minul).*(netto|^net$|bezneobdobi$)/, /minul|previous/],
  income: [/^(?!.*minul).*hlavni/, /^(?!.*minul).*hospodarsk/, /^$^/],
};

/** The amount that figures are made of. */
export const ESSENTIAL: Record<StatementKind, number> = { budget: 2, balance: 1, income: 0 };

/** Columns for one period, in `Amounts` order; -1 where there is none. */
export interface AmountSet {
  columns: number[];
  period?: Period;
}

export interface StatementColumns {
  kind: StatementKind;
  item: number;
  paragraph: number;
  sets: AmountSet[];
}

const columnLike = (header: Row, pattern: RegExp) => header.findIndex((cell) => pattern.test(labelKey(cell)));

export const findStatementHeader = ({ head }: Grid): number =>
  head.findIndex((row) => columnLike(row, ITEM) >= 0 && row.filter((cell) => !isBlank(cell)).length >= 2);

const yearInLabel = (cell: Row[number] | undefined): number | undefined =>
  Number(/\b(19|20)\d\d\b/.exec(String(cell))?.[0]) || undefined;
const isShare = (cell: Row[number] | undefined) => /%|procent|percent|index/.test(fold(String(cell)));

export function statementColumnsOf(header: Row, reading: Reading): StatementColumns {
  const kind =
    columnLike(header, /netto|brutto/) >= 0
      ? 'balance'
      : columnLike(header, /hlavnicinnost/) >= 0
        ? 'income'
        : 'budget';
  const [item, paragraph] = [columnLike(header, ITEM), columnLike(header, PARAGRAPH)];
  const free = header.flatMap((cell, column) =>
    column === item || column === paragraph || isBlank(cell) || keyNameOf(cell) || isShare(cell) ? [] : column,
  );
  const [first = [], second = [], third = []] = AMOUNT_LABELS[kind].map((pattern) =>
    free.filter((column) => pattern.test(labelKey(header[column]))),
  );
  const matches = [
    first,
    second.filter((column) => !first.includes(column)),
    third.filter((column) => !first.includes(column) && !second.includes(column)),
  ];

  const setFor = (essential: number): AmountSet => {
    const year = yearInLabel(header[essential]);
    const columns = matches.map((candidates, role) =>
      role === ESSENTIAL[kind]
        ? essential
        : (candidates.find((column) => (yearInLabel(header[column]) ?? year) === year) ?? -1),
    );
    return {
      columns,
      period: year && periodOf(year, Number(/\b(\d{1,2}) ?[./] ?\d{4}\b/.exec(String(header[essential]))?.[1] ?? 12)),
    };
  };
  const found = (sets: number[]) => ({ kind, item, paragraph, sets: sets.map(setFor) }) as const;

  const candidates = matches[ESSENTIAL[kind]] ?? [];
  const chosen = free.find((column) => fold(String(header[column])) === fold(reading.answers.column ?? ''));
  const years = new Set(candidates.map((column) => yearInLabel(header[column])));
  const sides = free.filter((column) => /^(prijmy|vydaje|revenue|expenditure)$/.test(labelKey(header[column])));
  if (candidates.length === 1 || (candidates.length > 1 && !years.has(undefined) && years.size === candidates.length))
    return found(candidates);
  if (chosen !== undefined) return found([chosen]);
  if (candidates.length === 0 && sides.length > 0) return found(sides);

  const options = (candidates.length ? candidates : free).map((column) => String(header[column]));
  if (options.length === 0) throw refusal('Tabulka nemá sloupec s částkami.', 'The table has no column of amounts.');
  reading.ask({
    kind: 'column',
    options,
    message: phrase(
      'Není jasné, který sloupec obsahuje skutečnost: {options}.',
      'It is not clear which column holds the actual amounts: {options}.',
      { options: options.join(', ') },
    ),
  });
  return found([]);
}
