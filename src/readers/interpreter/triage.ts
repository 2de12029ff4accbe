import { text, type Text } from '@/i18n/text';
import type { Question } from '../questions';
import { Refusal } from '../refusal';
import { CLASS_IDS, classesIn, type Content } from './contents';
import { columnWith } from './layout/columns';
import type { Piece, Table } from './piece';
import { figureNamed } from './words/figure-names';

const ESTIMATE = text(
  'Je to odhad nebo výhled, ne skutečnost ani rozpočet.',
  'It is an estimate or an outlook, neither actual amounts nor a budget.',
);
const AMENDMENT = text(
  'Je to rozpočtové opatření: uvádí změny rozpočtu, ne skutečnost. Vložte výkaz FIN 2-12 M nebo plnění rozpočtu.',
  'It is a budget amendment: it lists changes to the plan, not actual amounts. Drop the budget statement (FIN 2-12 M) or a table of the budget’s execution.',
);
export const SKIPPED = text('Podle vašeho zadání.', 'As you chose.');
const HIDDEN = text('List je skrytý.', 'The sheet is hidden.');
const EXCERPT = text('Týká se to jen části hospodaření obce.', 'It covers only a part of the town’s finances.');
const UNCLEAR = text('Není jasné, co částky znamenají.', 'It is not clear what the amounts are.');

const BUDGET_FIGURES = [
  ...CLASS_IDS,
  'totalRevenue',
  'totalExpenditure',
  'balance',
  'currentRevenue',
  'currentTransfers',
  'capitalTransfers',
];

/** All that must be answered before a piece can be loaded. */
export function questionsOf({ table, facts, questions }: Piece): Question[] {
  const { year, owner, month, multiplier, basis } = facts;
  // Which month it is can be asked only of a known year.
  const asked = [
    table.question,
    year.question,
    owner.question,
    year.question ? undefined : month.question,
    multiplier.question,
    basis.question,
  ];
  return [...asked.filter((question) => question !== undefined), ...questions];
}

export const problemOf = (piece: Piece): Refusal | undefined => piece.problem ?? piece.table.problem;

const namesIn = ({ columns }: Table) =>
  columns
    .filter(({ role }) => role === 'name')
    .flatMap(({ contents }) => contents.cells.flatMap((cell) => figureNamed(cell)?.id ?? []));

/** Whether a table whose amounts could not be read has anything that we know. */
export function looksOurs(table: Table): boolean {
  if (table.shape === 'named') return namesIn(table).length > 0;
  return (
    table.shape !== 'budget' ||
    table.classes.size > 0 ||
    (table.block.header.length > 0 && columnWith(table.columns, 'paragraph', 'either') !== undefined)
  );
}

/** A statement or a summary of the town, as against the side tables that a final account has many of. */
function isMain(piece: Piece, content: Content | undefined): boolean {
  const { table } = piece;
  if (Object.keys({ ...table.choices.columns, ...table.choices.rows }).length > 0) return true;
  if (piece.isExcerpt || table.sheet.isHidden) return false;
  if (table.shape === 'balance' || table.shape === 'income' || piece.isKeyed) return true;
  if (table.shape === 'budget')
    return table.classes.has('1') || table.classes.has('5') || classesIn(content).length > 1;
  const classes = content ? classesIn(content) : namesIn(table).filter((id) => CLASS_IDS.includes(id));
  return classes.length > 1 || new Set(table.pieces.map(({ facts }) => facts.year.value)).size > 1;
}

const isSamePeriod = (a: Piece, b: Piece) =>
  a.facts.year.value === b.facts.year.value && a.facts.owner.value?.ico === b.facts.owner.value?.ico;

function hasOwnTotal(content: Content | undefined, digit: string): boolean {
  return (
    content?.kind === 'budget' &&
    content.sides[Number(digit) < 5 ? 'revenue' : 'expenditure'].totals.some(({ isBare }) => !isBare)
  );
}

function classesOf({ table }: Piece, content: Content | undefined): string[] {
  if (content) return classesIn(content);
  const named = namesIn(table).filter((id) => CLASS_IDS.includes(id));
  return [...table.classes, ...named.map((id) => String(CLASS_IDS.indexOf(id) + 1))];
}

/** It cannot be read, or raises a question that the solid tables do not raise too. */
function isTroubled(piece: Piece, solid: Piece[]): boolean {
  const asked = solid.flatMap(questionsOf).map(({ kind }) => kind);
  const isShared = ({ kind }: Question) => ['town', 'year', 'month', 'unit'].includes(kind) && asked.includes(kind);
  return problemOf(piece) !== undefined || !questionsOf(piece).every(isShared);
}

function reasonToPassOver(piece: Piece, solid: Piece[], contents: ReadonlyMap<Piece, Content>): Text | undefined {
  const { table, isExcerpt, facts } = piece;
  const content = contents.get(piece);
  const peers = solid.filter((other) => other.table !== table && isSamePeriod(other, piece));
  const classes = classesOf(piece, content);
  const having = (digit: string) => peers.filter((other) => classesIn(contents.get(other)).includes(digit));
  const isProvenElsewhere = (digit: string) => having(digit).some((other) => hasOwnTotal(contents.get(other), digit));
  const isCovered = classes.length > 0 && classes.every(isProvenElsewhere);
  if (table.sheet.isHidden && peers.length > 0) return HIDDEN;
  if (isExcerpt && (content?.kind !== 'budget' || isCovered)) return EXCERPT;
  if (!isTroubled(piece, solid)) return undefined;

  const isDispensable = !isMain(piece, content) || isCovered || facts.basis.value === 'plan';
  // Investments on a sheet of their own are half of expenditure, and cannot be done without.
  const addsRows = !isCovered && classes.some((digit) => table.shape === 'budget' || having(digit).length === 0);
  const isOfActuals = !isExcerpt && !table.sheet.isHidden && facts.basis.value === 'actual';
  if (!isDispensable || (addsRows && isOfActuals)) return undefined;
  return problemOf(piece)?.reason ?? UNCLEAR;
}

/** A side table's "Příjmy celkem" is that of a fund or a fair, where the file has the town's budget elsewhere. */
function dropBudgetFigures(content: Content | undefined): void {
  if (content?.kind === 'figures')
    for (const { values } of content.sets) for (const id of BUDGET_FIGURES) delete values[id];
}

const MOST_PIECES_WEIGHED = 400;

/**
 * Marks the pieces of a document that are not to be loaded. What is no statement never blocks what is:
 * beside a solid table, a side table that raises a question is passed over.
 */
export function triage(pieces: Piece[], contents: ReadonlyMap<Piece, Content>): void {
  for (const piece of pieces) {
    const basis = piece.facts.basis.value;
    if (piece.table.choices.isSkipped) piece.passedOver = SKIPPED;
    else if (basis === 'estimate' || basis === 'amendment')
      piece.passedOver = basis === 'estimate' ? ESTIMATE : AMENDMENT;
    else if (piece.problem?.foreign) piece.passedOver = piece.problem.reason;
  }
  const live = pieces.filter(({ passedOver }) => !passedOver);
  const solid = live.filter(
    (piece) =>
      contents.has(piece) &&
      !problemOf(piece) &&
      piece.facts.basis.value === 'actual' &&
      isMain(piece, contents.get(piece)),
  );
  if (solid.length === 0 || live.length > MOST_PIECES_WEIGHED) return;
  for (const piece of live) {
    const others = solid.filter((other) => other !== piece);
    if (others.length > 0) piece.passedOver = reasonToPassOver(piece, others, contents);
    const hasBudgetBeside = others.some(
      (other) => other.table !== piece.table && isSamePeriod(other, piece) && classesIn(contents.get(other)).length > 1,
    );
    if (hasBudgetBeside && !isMain(piece, contents.get(piece)) && classesIn(contents.get(piece)).length === 0)
      dropBudgetFigures(contents.get(piece));
  }
}

/** Why a document gave nothing. */
export const refusalFor = (reason: Text): Refusal => new Refusal(reason, true);
