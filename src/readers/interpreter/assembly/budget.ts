import { FIGURES } from '@/figures/catalogue';
import { list, lowerFirst, phrase, text, type Text } from '@/i18n/text';
import { BUDGET_ITEMS, CLASS_FIGURES, SIDES, type Side } from '@/statements/budget';
import { roundingTolerance } from '@/statements/checks';
import { Part, STATEMENT_NAMES, toCrowns, type StatementKind } from '@/statements/model';
import type { Answers, Question } from '../../questions';
import type { Piece } from '../piece';
import { groupOfFigure, noRows, type Entry } from '../rows/budget-rows';
import type { FigureSet } from '../rows/figure-set';
import type { BudgetContent } from '../rows/read-budget';
import { settleSide, type SettledSide } from './settle-side';
import { combine, hasRows, type Share } from './shares';
import { actualOf, consolidated } from './sums';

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

/** Every town has taxes and running costs, so a table without them is not its whole budget. */
const CORE_CLASS = { revenue: '1', expenditure: '5', financing: '8' };
const CHECK_SUMS = {
  revenue: ['revenueRows', 'consolidatedRevenueRows'],
  expenditure: ['expenditureRows', 'consolidatedExpenditureRows'],
  financing: ['financingRows'],
};
const TOTAL_FIGURES = { revenue: 'totalRevenue', expenditure: 'totalExpenditure' } as const;
const SIDE_NAMES = {
  revenue: text('Příjmy', 'Revenue'),
  expenditure: text('Výdaje', 'Expenditure'),
  financing: text('Financování', 'Financing'),
};
const FIRST_YEAR_OF_ONE_TABLE = 2026;

const SUM_PREFIXES = Object.entries(BUDGET_ITEMS).map(([id, items]) => ({ id, prefixes: items.match(/\d+/g) ?? [] }));

/** A class or group known only as a whole leaves the sums within it unknown, but for an item that is listed. */
function hiddenBy(group: string, { entries, stated }: SettledSide): string[] {
  const isListed = (prefix: string) => entries.some((entry) => !entry.group && String(entry.code) === prefix);
  const isStated = (prefix: string) => stated.some((finer) => finer.length > group.length && prefix.startsWith(finer));
  const isHidden = (prefix: string) => prefix.length > group.length && prefix.startsWith(group) && !isStated(prefix);
  return SUM_PREFIXES.filter(({ prefixes }) => prefixes.some(isHidden) && !prefixes.every(isListed)).map(
    ({ id }) => id,
  );
}

const sumsOfClass = (digit: string) =>
  SUM_PREFIXES.filter(({ prefixes }) => prefixes[0]?.startsWith(digit)).map(({ id }) => id);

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

const classNames = (side: Side, digits: string[]) =>
  list(
    Object.entries(CLASS_FIGURES[side]).flatMap(([digit, id]) =>
      digits.includes(digit) ? lowerFirst(FIGURES[id].name) : [],
    ),
  );

const lackingNote = (side: Side, digits: string[]) =>
  phrase(
    'Z tabulky nelze určit: {names}. Nedokládá, že jsou nulové, a zůstávají proto neznámé.',
    'The table does not give: {names}. Nothing in it shows that they are zero, so they stay unknown.',
    { names: classNames(side, digits) },
  );

/** Revenue, expenditure and financing that balance each other are whole, whatever totals they lack. */
function doesBalance(sides: Map<Side, SettledSide>, pieces: BudgetPiece[]): boolean {
  const sumOf = (side: Side) => actualOf(consolidated(sides.get(side)?.entries ?? []));
  const surplus = sumOf('revenue') - sumOf('expenditure');
  const rowCount = [...sides.values()].reduce((count, { entries }) => count + entries.length, 0);
  const tolerance = roundingTolerance(Math.max(...pieces.map(({ content }) => content.grain)), rowCount);
  const stated = [
    sides.has('financing') ? -sumOf('financing') : NaN,
    ...pieces.map(({ content }) => content.balance ?? NaN),
  ];
  return (
    sides.has('revenue') &&
    sides.has('expenditure') &&
    stated.some((balance) => Math.abs(balance - surplus) <= tolerance)
  );
}

function tally(shares: Share[], side: Side, settled: SettledSide): void {
  const total = settled.totals.at(-1)?.amounts[2] ?? settled.looseTotal;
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

export function assembleBudget(pieces: BudgetPiece[], tables: FigureSet[], answers: Answers): AssembledBudget {
  const result: AssembledBudget = {
    pieces: [],
    entries: [],
    parts: 0,
    grain: 1,
    unknown: [],
    figures: {},
    questions: [],
    notes: [],
  };
  const sides = new Map<Side, SettledSide>();
  const used = new Set<Piece>();

  for (const side of SIDES) {
    const shares = pieces.map(({ piece, content }): Share => ({
      ...content.sides[side],
      piece,
      grain: content.grain,
      isSelection: content.isSelection,
      hidesTransfers: content.hidesTransfers,
    }));
    const isItemised = shares.some(hasRows);
    const isSource = (share: Share) =>
      isItemised
        ? hasRows(share)
        : share.groups.length > 0 || (side === 'financing' && share.totals.some(({ amounts }) => amounts[2] === 0));
    if (!shares.some(isSource)) continue;
    const stating = [
      ...shares.filter((share) => !isSource(share)),
      ...(isItemised ? tables.map((set) => shareOfFigures(set, side)) : []),
    ];
    const evidence = stating.filter(
      ({ piece, groups, totals }) => !piece.isExcerpt && groups.length + totals.length > 0,
    );
    const { bundles, question } = combine(
      shares.filter(isSource),
      evidence.flatMap(({ totals }) => totals),
      answers.accepted?.includes('overlap') ?? false,
    );
    const settled = settleSide(side, bundles, evidence);
    const taken = bundles.flatMap((bundle) => bundle.shares);
    for (const { piece } of taken) used.add(piece);
    tally(taken, side, settled);
    sides.set(side, settled);
    result.questions.push(
      ...(question ? [question] : []),
      ...settled.doubts.map((message): Question => ({ kind: 'totals', message })),
    );
  }
  result.pieces = pieces.map(({ piece }) => piece).filter((piece) => used.has(piece));
  for (const piece of used) piece.passedOver = undefined;

  const isBalanced = doesBalance(sides, pieces);
  const isSaidWhole =
    answers.accepted?.includes('whole') === true ||
    result.pieces.some(({ table }) => table.choices.isWhole || table.sheet.isWindow);
  const isStatutory = result.pieces.some(({ table }) => table.sheet.isStatutory);
  for (const [side, settled] of sides) {
    // Another town or year of the same table shows that it has room for a class.
    const covered = new Set([...settled.covered, ...result.pieces.flatMap(({ table }) => [...table.classes])]);
    const hasCore = covered.has(CORE_CLASS[side]);
    const isWhole = isSaidWhole || ((settled.isProven || isBalanced) && hasCore);
    const lacking = Object.keys(CLASS_FIGURES[side]).filter(
      (digit) => settled.blurred.includes(digit) || (!isWhole && !covered.has(digit)),
    );
    const coarse = [...new Set(settled.entries.flatMap(({ group }) => group ?? []))];
    const isPartial = settled.blurred.length > 0 || (!hasCore && !isWhole);

    result.grain = Math.max(result.grain, settled.grain);
    result.entries = result.entries.concat(settled.entries, settled.totals);
    result.unknown.push(...lacking.flatMap(sumsOfClass), ...coarse.flatMap((group) => hiddenBy(group, settled)));
    if (isPartial && settled.totals.length === 0) result.unknown.push(...CHECK_SUMS[side]);
    if (settled.looseTotal !== undefined && side !== 'financing')
      result.figures[TOTAL_FIGURES[side]] = settled.looseTotal;
    if (lacking.length > 0) result.notes.push(lackingNote(side, lacking));
    for (const piece of result.pieces) piece.lacksClass ||= lacking.length > settled.blurred.length;
    if (isStatutory && settled.totals.length === 0 && !settled.isProven && !(sides.size === SIDES.length))
      result.questions.push(noTotals('budget'));
  }

  const [first] = result.pieces;
  const isOneTable =
    isStatutory && (first?.facts.year.value ?? 0) >= FIRST_YEAR_OF_ONE_TABLE && first?.around.side === undefined;
  if (isOneTable && sides.has('revenue') && sides.has('expenditure')) result.parts |= Part.financing;
  return result;
}
