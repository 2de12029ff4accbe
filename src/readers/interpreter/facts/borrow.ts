import { join, phrase, type Text } from '@/i18n/text';
import { ASK_TOWN, ASK_YEAR } from '../../questions';
import { nameOfSheet } from '../assembly/piece-name';
import type { Facts, Piece } from '../piece';
import { open, type Fact } from './fact';
import { amountColumnsOf, sizeOf } from './facts';
import { middleRatio } from './multiplier';

/** A workbook's sheets beyond this many pieces each say what they are. */
const MOST_PIECES = 400;
const USUAL_GROWTH = 1.05;

function lent<Value>(fact: Fact<Value>, lender: Piece, borrower: Piece): Fact<Value> {
  const isOtherSheet = lender.table.sheet !== borrower.table.sheet && fact.proof !== undefined;
  return { ...fact, proof: isOtherSheet ? join([nameOfSheet(lender.table), fact.proof as Text], ', ') : fact.proof };
}

/** A piece whose file gives this fact, if all that give it agree. */
function soleLender(pieces: Piece[], kind: keyof Facts, keyOf: (piece: Piece) => unknown): Piece | undefined {
  const lenders = pieces.filter(({ facts }) => facts[kind].source === 'file');
  return new Set(lenders.map(keyOf)).size === 1 ? lenders[0] : undefined;
}

const sizeOfPiece = ({ table, rows, series }: Piece) => sizeOf(table, rows, amountColumnsOf(table, series));

function borrowOwner(piece: Piece, pieces: Piece[]): void {
  const { owner } = piece.facts;
  const lender = soleLender(pieces, 'owner', ({ facts }) => facts.owner.value?.ico);
  const { name, body } = lender?.facts.owner.value ?? {};
  const isUnsaid =
    owner.source === 'user' ? piece.table.choices.ico === undefined : owner.question?.message === ASK_TOWN.message;
  const namesOther = owner.value?.name !== undefined && name !== undefined && owner.value.name !== name;
  if (lender && isUnsaid && !namesOther && !body && !owner.value?.body)
    piece.facts.owner = lent(lender.facts.owner, lender, piece);
}

function borrowYear(piece: Piece, pieces: Piece[]): void {
  const peers = pieces.filter(({ facts }) => facts.basis.value === piece.facts.basis.value);
  const lender = soleLender(peers, 'year', ({ facts }) => facts.year.value);
  if (lender && piece.facts.year.question?.message === ASK_YEAR.message)
    piece.facts.year = lent(lender.facts.year, lender, piece);
}

/** "k 30. 9." on the sheet of revenue holds for the sheet of expenditure, but not for a second table of the same. */
function borrowMonth(piece: Piece, pieces: Piece[]): void {
  const peers = pieces.filter(
    ({ facts }) => facts.year.value === piece.facts.year.value && facts.basis.value === 'actual',
  );
  const speaking = peers.filter(({ facts }) => facts.month.source === 'file' || facts.month.source === 'open');
  const [lender] = speaking;
  if (!lender || piece.facts.month.source !== 'assumed' || piece.isKeyed) return;
  const shared = (other: Piece) =>
    other.table.shape === piece.table.shape &&
    [...other.table.classes].filter((digit) => piece.table.classes.has(digit)).length * 2 >=
      Math.max(other.table.classes.size, piece.table.classes.size) &&
    other.side === piece.side;
  if (speaking.some(shared) || speaking.some(({ facts }) => facts.month.value !== lender.facts.month.value)) return;
  piece.facts.month = lent(lender.facts.month, lender, piece);
}

/** A unit stated once holds for the other sheets, unless that would make their amounts dwarf the ones it was stated for. */
function borrowMultiplier(piece: Piece, pieces: Piece[]): void {
  const lenders = pieces.filter(({ facts }) => facts.multiplier.source === 'file');
  const lender = lenders.find(({ facts }) => facts.multiplier.value !== 1);
  if (!lender || piece.facts.multiplier.source !== 'assumed') return;
  const largest = Math.max(...lenders.map((each) => sizeOfPiece(each) * (each.facts.multiplier.value ?? 1)));
  if (sizeOfPiece(piece) * (lender.facts.multiplier.value ?? 1) <= largest * 30)
    piece.facts.multiplier = lent(lender.facts.multiplier, lender, piece);
}

/** A plan's title on one sheet leaves the plain amounts of the next in doubt. */
function borrowBasis(piece: Piece, pieces: Piece[]): void {
  const titled = pieces.filter(
    ({ facts, series }) =>
      facts.basis.source !== 'assumed' && !series?.stated && facts.year.value === piece.facts.year.value,
  );
  const [lender] = titled;
  if (
    lender &&
    piece.facts.basis.source === 'assumed' &&
    !piece.isKeyed &&
    titled.every(({ facts }) => facts.basis.value === lender.facts.basis.value)
  )
    piece.facts.basis = lent(lender.facts.basis, lender, piece);
}

const lastYearUnclear = (year: number, month: number) =>
  open(
    {
      kind: 'month',
      message: phrase(
        'Rok {next} je v tabulce jen do {month}. měsíce a není jasné, zda to platí i pro rok {year}, nebo zda je uveden celý.',
        'The table has {next} only to month {month}, and it is not clear whether {year} is too, or is whole.',
        { year, next: year + 1, month },
      ),
    },
    12,
  );

/** Under a title of "k 30. 9.", last year's column may be the same months or the whole year. Its size tells. */
function compareWithLastYear(piece: Piece, pieces: Piece[]): void {
  const { facts, table } = piece;
  const siblings = pieces.filter(
    (other) =>
      other.table === table && other.facts.basis.value === 'actual' && other.series?.side === piece.series?.side,
  );
  const next = siblings.find((other) => other.facts.year.value === (facts.year.value ?? 0) + 1);
  const month = next?.facts.month.value ?? 12;
  const ownMonths = next?.series?.own
    .flat()
    .some(({ periods }) => periods.some((mention) => mention.month !== undefined));
  if (
    !next?.series ||
    !piece.series ||
    month === 12 ||
    ownMonths ||
    siblings.length > 2 ||
    facts.month.source !== 'assumed'
  )
    return;
  // Halfway, on a scale of ratios, between the same months and the whole year.
  const isPlainlyWhole =
    month <= 9 && middleRatio(next.series.essential, piece.series.essential) < USUAL_GROWTH * Math.sqrt(month / 12);
  if (!isPlainlyWhole) facts.month = lastYearUnclear(facts.year.value ?? 0, month);
}

/** Fills in what one table of a document leaves unsaid from the others. */
export function borrowFacts(pieces: Piece[], answeredMonth: number | undefined): void {
  if (pieces.length > MOST_PIECES) return;
  for (const borrow of [borrowOwner, borrowYear, borrowBasis, borrowMultiplier, borrowMonth])
    for (const piece of pieces) borrow(piece, pieces);
  if (answeredMonth === undefined) for (const piece of pieces) compareWithLastYear(piece, pieces);
}
