import { phrase, text, type Text } from '@/i18n/text';
import { CLASS_FIGURES, SIDES, type Side } from '@/statements/budget';
import { ACTUAL, Part, STATEMENT_NAMES, toCrowns, type StatementKind } from '@/statements/model';
import type { Answers, Question } from '../../questions';
import type { Piece } from '../piece';
import { groupOfFigure, noRows, type Entry } from '../rows/entries';
import type { FigureSet } from '../rows/figure-set';
import type { BudgetContent } from '../rows/read-budget';
import { settleSide, type SettledSide } from './settle-side';
import { combine, hasRows, type Share } from './shares';
import { actualOf, consolidated } from './sums';
import { doesBalance, gapsOf } from './wholeness';

export interface BudgetPiece {
  piece: Piece;
  content: BudgetContent;
}

/** One town's budget for one period, from all the pieces that speak of it. */
export interface AssembledBudget {
  pieces: Piece[];
  entries: Entry[];
  /** Parts that are there though no row of them is. */
  parts: number;
  /** The coarsest rounding of its rows, in haléře. */
  grain: number;
  /** Ids of the sums that the file does not give. */
  unknown: string[];
  /** Totals known only as such, in haléře. */
  figures: Record<string, number>;
  questions: Question[];
  notes: Text[];
}

const TOTAL_FIGURES = { revenue: 'totalRevenue', expenditure: 'totalExpenditure' } as const;
const SIDE_NAMES = {
  revenue: text('Příjmy', 'Revenue'),
  expenditure: text('Výdaje', 'Expenditure'),
  financing: text('Financování', 'Financing'),
};
const FIRST_YEAR_OF_ONE_TABLE = 2026;

/** A table of classes elsewhere in the file says what the items must add up to. */
function shareOfFigures({ piece, values, grain }: FigureSet, side: Side): Share {
  const groups = Object.values<string>(CLASS_FIGURES[side]).flatMap((id): Entry[] => {
    const group = groupOfFigure(id) ?? '';
    const amount = values[id] ?? NaN;
    return Number.isNaN(amount)
      ? []
      : [{ row: piece.rows[0] ?? 0, code: Number(group) * 1000, group, paragraph: 0, amounts: [0, 0, amount] }];
  });
  const total = side === 'financing' ? NaN : (values[TOTAL_FIGURES[side]] ?? NaN);
  const isOfClasses = groups.length > 1 && !Number.isNaN(total);
  const totals: Entry[] = isOfClasses
    ? [{ row: 0, code: side === 'revenue' ? 3 : 4, paragraph: 0, amounts: [0, 0, total] }]
    : [];
  return { ...noRows(), groups, totals, piece, grain, isSelection: false };
}

export const noTotals = (kind: StatementKind): Question => ({
  kind: 'totals',
  message: phrase(
    'V sestavě ({name}) chybí závěrečný součet, takže nelze ověřit, že je celá.',
    'The printout ({name}) lacks a closing total, so we cannot check that it is whole.',
    { name: STATEMENT_NAMES[kind] },
  ),
});

function tally(shares: Share[], side: Side, settled: SettledSide): void {
  const total = settled.totals.at(-1)?.amounts[ACTUAL] ?? settled.looseTotal;
  const gross = actualOf(settled.entries);
  const net = actualOf(consolidated(settled.entries));
  const read =
    settled.looseTotal ?? (total !== undefined && Math.abs(net - total) < Math.abs(gross - total) ? net : gross);
  const result = {
    name: SIDE_NAMES[side],
    read: toCrowns(read),
    stated: total && toCrowns(total),
    isMet: total === undefined ? undefined : settled.isProven,
  };
  for (const { piece } of shares) piece.tallies.push(result);
}

interface AssembledSide {
  side: Side;
  settled: SettledSide;
  pieces: Piece[];
  questions: Question[];
}

function assembleSide(side: Side, pieces: BudgetPiece[], tables: FigureSet[], answers: Answers): AssembledSide[] {
  const shares = pieces.map(({ piece, content }): Share => {
    const { grain, isSelection, hidesTransfers } = content;
    return { ...content.sides[side], piece, grain, isSelection, hidesTransfers };
  });
  const isItemised = shares.some(hasRows);
  const statesNoFinancing = ({ totals }: Share) =>
    side === 'financing' && totals.some(({ amounts }) => !amounts[ACTUAL]);
  const isSource = isItemised ? hasRows : (share: Share) => share.groups.length > 0 || statesNoFinancing(share);
  if (!shares.some(isSource)) return [];

  const stating = [
    ...shares.filter((share) => !isSource(share)),
    ...(isItemised ? tables.map((set) => shareOfFigures(set, side)) : []),
  ];
  const evidence = stating.filter(({ piece, groups, totals }) => !piece.isExcerpt && groups.length + totals.length > 0);
  const statedTotals = evidence.flatMap(({ totals }) => totals);
  const addsUp = answers.accepted?.includes('overlap') ?? false;
  const { bundles, question } = combine(shares.filter(isSource), statedTotals, addsUp);
  const settled = settleSide(side, bundles, evidence);
  const taken = bundles.flatMap((bundle) => bundle.shares);
  tally(taken, side, settled);
  const doubts = settled.doubts.map((message): Question => ({ kind: 'totals', message }));
  const questions = question ? [question, ...doubts] : doubts;
  return [{ side, settled, pieces: taken.map(({ piece }) => piece), questions }];
}

/** From 2026 the form is one table, so a town with no financing prints no part for it. */
function impliesFinancing([first]: Piece[], sides: Map<Side, SettledSide>): boolean {
  const isOneTable = (first?.facts.year.value ?? 0) >= FIRST_YEAR_OF_ONE_TABLE && first?.around.side === undefined;
  return isOneTable && sides.has('revenue') && sides.has('expenditure');
}

function looseTotalsOf(assembled: AssembledSide[]): Record<string, number> {
  const totals = assembled.flatMap(({ side, settled: { looseTotal } }) =>
    side === 'financing' || looseTotal === undefined ? [] : [[TOTAL_FIGURES[side], looseTotal] as const],
  );
  return Object.fromEntries(totals);
}

export function assembleBudget(offered: BudgetPiece[], tables: FigureSet[], answers: Answers): AssembledBudget {
  const assembled = SIDES.flatMap((side) => assembleSide(side, offered, tables, answers));
  const sides = new Map(assembled.map(({ side, settled }) => [side, settled]));
  const used = new Set(assembled.flatMap((each) => each.pieces));
  const pieces = offered.map(({ piece }) => piece).filter((piece) => used.has(piece));
  const contents = offered.map(({ content }) => content);

  const isTakenAsWhole = ({ table }: Piece) => table.choices.isWhole || table.sheet.isWindow;
  const signs = {
    isSaidWhole: answers.accepted?.includes('whole') === true || pieces.some(isTakenAsWhole),
    isBalanced: doesBalance(sides, contents),
    classes: pieces.flatMap(({ table }) => [...table.classes]),
  };
  const gaps = assembled.map(({ side, settled }) => gapsOf(side, settled, signs));
  for (const piece of pieces) {
    piece.passedOver = undefined;
    piece.lacksClass ||= gaps.some(({ lacksClass }) => lacksClass);
  }

  const isStatutory = pieces.some(({ table }) => table.sheet.isStatutory);
  const isUnclosed = ({ settled }: AssembledSide) => settled.totals.length === 0 && !settled.isProven;
  const mayBeCutShort = isStatutory && sides.size < SIDES.length && assembled.some(isUnclosed);
  return {
    pieces,
    entries: assembled.flatMap(({ settled }) => settled.entries.concat(settled.totals)),
    parts: isStatutory && impliesFinancing(pieces, sides) ? Part.financing : 0,
    grain: Math.max(1, ...assembled.map(({ settled }) => settled.grain)),
    unknown: gaps.flatMap(({ unknown }) => unknown),
    figures: looseTotalsOf(assembled),
    questions: [...assembled.flatMap(({ questions }) => questions), ...(mayBeCutShort ? [noTotals('budget')] : [])],
    notes: gaps.flatMap(({ notes }) => notes),
  };
}
