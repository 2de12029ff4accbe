import { fold } from '@/i18n/text';
import { cluesIn, type Clue } from '../clues';
import { speaksOfPeriod, underTitle, type Context } from '../facts/context';
import { titleKindOf } from '../words/landmarks';
import { namesExcerpt } from '../words/title-words';
import { totalNamed } from '../words/total-words';
import { dataRowsOf, type Block } from './blocks';
import { columnWith, type Column, type Shape } from './columns';
import { isAmountCell } from './row-shapes';

/** Rows of a block that are about one thing. */
export interface Section {
  /** Data rows, and the headings among them. */
  rows: number[];
  context: Context;
}

export interface Sections {
  sections: Section[];
  notes: Clue[];
  /** For the block below. */
  context: Context;
}

/** Data rows with no text between them, and the text above. A total of a whole side also ends a stretch. */
interface Stretch {
  above: number[];
  data: number[];
  endsInTotal: boolean;
}

function labelOf(block: Block, row: number, columns: Column[]): string {
  const cells = columns.map(({ index }) => block.sheet.rows[row]?.[index] ?? '');
  return fold(cells.filter((cell) => cell !== '' && !isAmountCell(cell)).join(' '));
}

function isTotalRow(block: Block, row: number, columns: Column[]): boolean {
  const mayBe = block.sheet.rows[row]?.some((cell) => typeof cell === 'string' && /celk/i.test(cell));
  return mayBe === true && totalNamed(labelOf(block, row, columns))?.isBare === false;
}

function stretchesOf(block: Block, columns: Column[], endsAtTotals: boolean): Stretch[] {
  const isData = new Set(dataRowsOf(block));
  let current: Stretch = { above: [], data: [], endsInTotal: false };
  const stretches = [current];
  for (const row of block.body) {
    if (block.shapes[row] === 'data' && !isData.has(row)) continue;
    if (current.data.length > 0 && (current.endsInTotal || !isData.has(row))) {
      current = { above: [], data: [], endsInTotal: false };
      stretches.push(current);
    }
    current[isData.has(row) ? 'data' : 'above'].push(row);
    current.endsInTotal = endsAtTotals && isData.has(row) && isTotalRow(block, row, columns);
  }
  return stretches;
}

/** Each title line adds to what is known, so only a change of its own words counts. */
function claimsOf(
  { periods, multipliers, owners, basis, landmark }: Context,
  isStatutory: boolean,
): Record<string, string> {
  const stated = (periods[0] ?? []).flatMap((clue) => clue.periods).filter(({ use }) => use !== 'printed');
  const icos = owners.flatMap((clue) => clue.owners).filter(({ isBystander }) => !isBystander);
  const distinct = (values: unknown[]) => [...new Set(values.filter((value) => value !== undefined))].sort().join();
  return {
    year: distinct(stated.map(({ year }) => year)),
    month: distinct(stated.map(({ month }) => month)),
    multiplier: distinct(multipliers.flatMap((clue) => clue.multipliers)),
    owner: distinct(icos.flatMap(({ ico, name, body }) => [ico, name, body])),
    basis: isStatutory ? '' : distinct(basis.flatMap((clue) => clue.basis)),
    part: landmark === 'recapitulation' || (isStatutory && landmark === 'skip') ? landmark : '',
  };
}

const saysSomething = (clue: Clue) => speaksOfPeriod(clue) || clue.multipliers.length > 0 || clue.basis.length > 0;

const hasIco = ({ owners }: Clue) => owners.some(({ ico }) => ico !== undefined);
const isFormsTitle = (clue: Clue) => titleKindOf(clue.text) !== undefined;
const isNumbered = ({ text }: Clue) => /^\W*(\S{4} +)?[IVX]{1,4}[.)\s]|^(rekapitulace|stavy)/i.test(text);
const isTelling = (clue: Clue) =>
  clue.owners.length + clue.multipliers.length + clue.basis.length > 0 || clue.periods.some(({ isCued }) => isCued);

/** The clues that head what follows, as against a group's label. */
function titleAmong(clues: Clue[], isPageTop: boolean, shape: Shape): Clue[] {
  const isNewForm = clues.some(isFormsTitle);
  return clues.filter((clue) => {
    const isOfShape = shape === 'budget' ? isNumbered(clue) : shape === 'named' && namesExcerpt(clue.folded);
    return (
      clue.isGeneric || isFormsTitle(clue) || hasIco(clue) || isOfShape || ((isPageTop || isNewForm) && isTelling(clue))
    );
  });
}

/** The rest of a wrapped name stands right under its row, in the column of names or in lower case. */
function withoutWrappedNames(block: Block, rows: number[], columns: Column[]): number[] {
  const [first] = columns;
  const name = columnWith(columns, 'name');
  let previous = -1;
  return rows.filter((row) => {
    const cells = block.sheet.rows[row] ?? [];
    const start = cells.findIndex((cell) => cell !== '');
    const follows = block.shapes[row - 1] === 'data' || previous === row - 1;
    const isLowerCase =
      /^\p{Ll}/u.test(String(cells[start])) && !/^(v |pozn|údaje|částky|stav )/.test(String(cells[start]));
    const isWrapped = follows && (isLowerCase || (name !== first && start === name?.index));
    if (isWrapped) previous = row;
    return !isWrapped;
  });
}

function keysOf(block: Block, rows: number[], columns: Column[]): Set<string> {
  const coded = columns.filter(({ role }) =>
    ['item', 'either', 'paragraph', 'line', 'ico', 'year', 'month', 'date'].includes(role),
  );
  const hasCodes = coded.some(({ role }) => !['ico', 'year', 'month', 'date'].includes(role));
  const keys = hasCodes ? coded : [...coded, ...columns.filter(({ role }) => role === 'name')];
  const keyOf = (row: number) => keys.map(({ index }) => block.sheet.rows[row]?.[index] ?? '').join('\t');
  return new Set(rows.map(keyOf).filter((key) => /\d{4}|\p{L}{4}/u.test(key)));
}

const itemOf = (key: string) => /\d{4}(?!.*\d{4})/.exec(key)?.[0] ?? key;

/** With no total to tell, a list set apart that only repeats items from above is their breakdown, not more of them. */
function isBreakdown(block: Block, { above }: Stretch, keys: Set<string>, seen: Set<string>): boolean {
  const isSetApart = above.some((row) => block.shapes[row - 1] === 'empty');
  if (!isSetApart || keys.size === 0) return false;
  const items = new Set([...seen].map(itemOf));
  const isRepeat = (key: string) => seen.has(key) || (key.trim() === itemOf(key) && items.has(itemOf(key)));
  return [...keys].every(isRepeat);
}

function hasChanged(before: Context, after: Context, isStatutory: boolean, isBudget: boolean): boolean {
  if (before === after) return false;
  const earlier = claimsOf(before, isStatutory);
  return Object.entries(claimsOf(after, isStatutory)).some(
    ([kind, claim]) => claim !== earlier[kind] && (kind === 'part' ? isBudget : claim !== ''),
  );
}

const LONGEST_LIST_CHECKED = 5000;

/**
 * Cuts a block where a title changes the town, period, unit or basis, and where its rows start over:
 * that is another table, even if nothing says of what.
 */
export function sectionsOf(block: Block, columns: Column[], above: Context, shape: Shape): Sections {
  const { sheet } = block;
  const isStatutory = sheet.isStatutory === true;
  const isBudget = shape === 'budget';
  const stretches = stretchesOf(block, columns, isBudget && !isStatutory);
  const hasTotals = isStatutory || stretches.some(({ endsInTotal }) => endsInTotal);
  const sections: Section[] = [];
  const notes: Clue[] = [];
  let context = above;
  let seen = new Set<string>();

  for (const [at, stretch] of stretches.entries()) {
    const texts = stretch.above.filter((row) => !block.repeatedHeader.has(row));
    const clues = cluesIn(sheet, withoutWrappedNames(block, texts, columns), block.columns);
    if (stretch.data.length === 0) {
      notes.push(...clues);
      continue;
    }
    const isPageTop = texts.length < stretch.above.length;
    const keys = stretches.length > 1 ? keysOf(block, stretch.data, columns) : new Set<string>();
    const mayStartOver =
      (isBudget || !isStatutory) && (isPageTop || stretches[at - 1]?.endsInTotal || clues.some(saysSomething));
    const repeatsMost =
      mayStartOver && keys.size > 1 && [...keys].filter((key) => seen.has(key)).length * 2 > keys.size;
    const mayBeBreakdown = isBudget && !hasTotals && block.body.length <= LONGEST_LIST_CHECKED;
    const startsOver = repeatsMost || (mayBeBreakdown && isBreakdown(block, stretch, keys, seen));
    const title = startsOver ? clues : titleAmong(clues, isPageTop, shape);
    const next = underTitle(context, title);
    const remarks = isStatutory ? [] : clues.filter((clue) => !title.includes(clue) && saysSomething(clue));
    notes.push(...remarks.map((clue) => ({ ...clue, basis: [] })));

    const isExcerpt = ({ title: own }: Context) => shape === 'named' && own.some(({ folded }) => namesExcerpt(folded));
    if (
      sections.length === 0 ||
      startsOver ||
      hasChanged(context, next, isStatutory, isBudget) ||
      isExcerpt(context) !== isExcerpt(next)
    ) {
      sections.push({ rows: [], context: next });
      seen = new Set();
    }
    context = next;
    for (const row of [...texts, ...stretch.data]) sections.at(-1)?.rows.push(row);
    for (const key of keys) seen.add(key);
  }
  return { sections, notes, context };
}
