import { fold } from '@/i18n/text';
import { cluesIn, type Clue } from '../clues';
import { speaksOfPeriod, underTitle, type Context } from '../facts/context';
import { titleKindOf } from '../words/landmarks';
import { totalNamed } from '../words/total-words';
import { dataRowsOf, type Block } from './blocks';
import type { Column } from './columns';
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
  followsTotal: boolean;
}

function labelOf(block: Block, row: number, columns: Column[]): string {
  const cells = columns.map(({ index }) => block.sheet.rows[row]?.[index] ?? '');
  return fold(cells.filter((cell) => cell !== '' && !isAmountCell(cell)).join(' '));
}

function stretchesOf(block: Block, columns: Column[], endsAtTotals: boolean): Stretch[] {
  const isData = new Set(dataRowsOf(block));
  const stretches: Stretch[] = [{ above: [], data: [], followsTotal: false }];
  let endsSide = false;
  for (const row of block.body) {
    if (block.shapes[row] === 'data' && !isData.has(row)) continue;
    if (stretches.at(-1)?.data.length && (endsSide || !isData.has(row)))
      stretches.push({ above: [], data: [], followsTotal: endsSide });
    stretches.at(-1)?.[isData.has(row) ? 'data' : 'above'].push(row);
    const mayBeTotal =
      endsAtTotals &&
      isData.has(row) &&
      block.sheet.rows[row]?.some((cell) => typeof cell === 'string' && /celk/i.test(cell));
    endsSide = mayBeTotal === true && totalNamed(labelOf(block, row, columns))?.isBare === false;
  }
  return stretches;
}

/** Each title line adds to what is known, so only a change of its own words counts. */
function claimsOf({ periods, units, owners, basis, landmark }: Context, isStatutory: boolean): Record<string, string> {
  const stated = (periods[0] ?? []).flatMap((clue) => clue.periods).filter(({ use }) => use !== 'printed');
  const icos = owners.flatMap((clue) => clue.owners).filter(({ isBystander }) => !isBystander);
  const distinct = (values: unknown[]) => [...new Set(values.filter((value) => value !== undefined))].sort().join();
  return {
    year: distinct(stated.map(({ year }) => year)),
    month: distinct(stated.map(({ month }) => month)),
    unit: distinct(units.flatMap((clue) => clue.units)),
    owner: distinct(icos.flatMap(({ ico, name, body }) => [ico, name, body])),
    basis: isStatutory ? '' : distinct(basis.flatMap((clue) => clue.basis)),
    part: landmark === 'recapitulation' || (isStatutory && landmark === 'skip') ? landmark : '',
  };
}

const saysSomething = (clue: Clue) => speaksOfPeriod(clue) || clue.units.length > 0 || clue.basis.length > 0;

/** The clues that head what follows, as against a group's label or the rest of a wrapped name. */
function titleAmong(clues: Clue[], isPageTop: boolean, isBudget: boolean): Clue[] {
  const isTitle = (clue: Clue) =>
    clue.isGeneric || titleKindOf(clue.text) !== undefined || clue.owners.some(({ ico }) => ico !== undefined);
  const isNumbered = (clue: Clue) =>
    isBudget && /^\W*(\S{4} +)?[IVX]{1,4}[.)\s]|^(rekapitulace|stavy)/i.test(clue.text);
  if (!isPageTop) return clues.filter((clue) => isTitle(clue) || isNumbered(clue));
  return clues.filter(
    (clue) =>
      isTitle(clue) ||
      isNumbered(clue) ||
      clue.owners.length > 0 ||
      clue.periods.some(({ isCued }) => isCued) ||
      clue.units.length > 0 ||
      clue.basis.length > 0,
  );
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

/**
 * Cuts a block where a title changes the town, period, unit or basis, and where its rows start over:
 * that is another table, even if nothing says of what.
 */
export function sectionsOf(block: Block, columns: Column[], above: Context, isBudget: boolean): Sections {
  const { sheet } = block;
  const isStatutory = sheet.isStatutory === true;
  const sections: Section[] = [];
  const notes: Clue[] = [];
  let context = above;
  let seen = new Set<string>();

  for (const { above: captions, data, followsTotal } of stretchesOf(block, columns, isBudget && !isStatutory)) {
    const texts = captions.filter((row) => !block.repeatedHeader.has(row));
    const clues = cluesIn(sheet, texts, block.columns);
    const current = sections.at(-1);
    if (data.length === 0) {
      notes.push(...clues);
      continue;
    }
    const isPageTop = texts.length < captions.length;
    const keys = keysOf(block, data, columns);
    const mayStartOver = isPageTop || followsTotal || clues.some(saysSomething);
    const startsOver =
      mayStartOver &&
      keys.size > 1 &&
      [...keys].filter((key) => seen.has(key)).length * 2 > keys.size &&
      (isBudget || !isStatutory);
    const title = startsOver ? clues : titleAmong(clues, isPageTop, isBudget);
    const next = underTitle(context, title);
    const before = claimsOf(context, isStatutory);
    const changes = Object.entries(claimsOf(next, isStatutory)).some(
      ([kind, claim]) => claim !== before[kind] && (kind === 'part' ? isBudget : claim !== ''),
    );
    if (!isStatutory)
      notes.push(
        ...clues.filter((clue) => !title.includes(clue) && saysSomething(clue)).map((clue) => ({ ...clue, basis: [] })),
      );

    if (!current || startsOver || changes) {
      sections.push({ rows: [], context: next });
      seen = new Set();
    }
    context = next;
    for (const row of [...texts, ...data]) sections.at(-1)?.rows.push(row);
    for (const key of keys) seen.add(key);
  }
  return { sections, notes, context };
}
