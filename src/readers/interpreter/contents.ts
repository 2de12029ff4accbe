import { CLASS_FIGURES, SIDES } from '@/statements/budget';
import { NumberColumn, settleMarks } from '../decoding/numbers';
import type { Answers } from '../questions';
import { Refusal } from '../refusal';
import { dataRowsOf } from './layout/blocks';
import { columnWith } from './layout/columns';
import type { Piece, Table } from './piece';
import { amountReader, observe } from './rows/amounts';
import { readFigureRows } from './rows/figure-rows';
import type { FiguresContent } from './rows/figure-set';
import { readLines, type LinesContent } from './rows/line-rows';
import { readNamedRows } from './rows/named-rows';
import { readBudget, type BudgetContent } from './rows/read-budget';
import { reconcileFigures } from './rows/reconcile-figures';

/** What a piece's rows turned out to hold. */
export type Content = BudgetContent | LinesContent | FiguresContent;

/** A national table is the Ministry's data, not one town's bookkeeping. */
const MOST_SETS_RECONCILED = 2000;

function settleNumbers(table: Table, witnesses: NumberColumn[], answers: Answers): void {
  const { sheet, pieces, numbers } = table;
  const codes = columnWith(table.columns, 'item', 'either', 'line');
  const all = dataRowsOf(table.block);
  const coded = all.filter((row) => codes && /\w/.test(String(sheet.rows[row]?.[codes.index] ?? '')));
  const rows = sheet.isStatutory && coded.length > 0 ? coded : all;
  // A program prints all of its columns one way.
  const shared = sheet.isStatutory ? new NumberColumn('Kč', Infinity) : undefined;
  for (const { series, facts } of pieces) {
    for (const column of series?.columns ?? []) {
      if (!column || numbers.has(column.index)) continue;
      const isInCrowns = (column.header.multipliers[0] ?? facts.multiplier.value) === 1;
      const own = shared ?? new NumberColumn(column.header.text, isInCrowns ? 2 : Infinity);
      numbers.set(column.index, own);
      observe(own, table, rows, column.index);
    }
  }
  const questions = settleMarks([...new Set(numbers.values())], answers.decimal, witnesses);
  for (const piece of pieces) piece.questions.push(...questions);
}

function contentOf(piece: Piece, answers: Answers): Content {
  const { shape, marks } = piece.table;
  if (shape === 'named') return { kind: 'figures', sets: [readNamedRows(piece, answers)] };
  const amountsOf = amountReader(piece, answers.rescale?.[piece.facts.year.value ?? 0] ?? 1);
  if (shape !== 'budget') return readLines(piece, amountsOf);
  const content = readBudget(piece, amountsOf);
  if (piece.facts.basis.value === 'actual' || marks.size === 0)
    for (const [row, mark] of content.marks) marks.set(row, mark);
  return content;
}

function attempt(failing: { problem?: Refusal }, step: () => void): void {
  try {
    step();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    failing.problem = error;
  }
}

function hasAnything(content: Content): boolean {
  if (content.kind === 'figures')
    return content.sets.some(({ values }) => Object.values(values).some((value) => !Number.isNaN(value)));
  if (content.kind !== 'budget') return content.lines.size > 0;
  return SIDES.some(
    (side) =>
      Object.values(content.sides[side]).some(
        (entries) => Array.isArray(entries) && entries.some(({ amounts }) => amounts.some(Boolean)),
      ) ||
      (side === 'financing' && content.sides[side].totals.length > 0),
  );
}

/** Reads the amounts of a document's tables. A refusal is kept with its piece or table, which may yet be passed over. */
export function readContents(tables: Table[], answers: Answers): Map<Piece, Content> {
  const contents = new Map<Piece, Content>();
  let previous: Table | undefined;
  for (const table of tables.filter(({ question, problem }) => !question && !problem)) {
    attempt(table, () => {
      if (table.shape === 'figures') {
        for (const [piece, sets] of readFigureRows(table, answers)) contents.set(piece, { kind: 'figures', sets });
        return;
      }
      if (table.shape !== 'named')
        settleNumbers(table, previous?.sheet === table.sheet ? [...previous.numbers.values()] : [], answers);
      previous = table;
      for (const piece of table.pieces) attempt(piece, () => contents.set(piece, contentOf(piece, answers)));
    });
  }
  const sets = [...contents.values()].flatMap((content) => (content.kind === 'figures' ? content.sets : []));
  const needsIt =
    sets.length <= MOST_SETS_RECONCILED || Object.keys(sets[0]?.values ?? {}).some((id) => / |Consolidation/.test(id));
  if (needsIt) sets.forEach(reconcileFigures);
  return new Map([...contents].filter(([, content]) => hasAnything(content)));
}

export const CLASS_IDS: string[] = SIDES.flatMap((side) => Object.values<string>(CLASS_FIGURES[side]));

/** The first digits of the classes that a content gives amounts for. */
export function classesIn(content: Content | undefined): string[] {
  if (content?.kind === 'budget') {
    const entries = SIDES.flatMap((side) => [...content.sides[side].details, ...content.sides[side].groups]);
    return [...new Set(entries.map(({ code }) => String(code)[0] ?? ''))];
  }
  const values = content?.kind === 'figures' ? (content.sets[0]?.values ?? {}) : {};
  return CLASS_IDS.flatMap((id, index) => (Number.isNaN(values[id] ?? NaN) ? [] : String(index + 1)));
}
