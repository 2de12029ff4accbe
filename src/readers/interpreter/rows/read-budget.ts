import { phrase, text } from '@/i18n/text';
import { SIDES, type Side } from '@/statements/budget';
import { ACTUAL, type Amounts } from '@/statements/model';
import { placeOfRow } from '../../cells/sheet';
import { excerpt, refusal } from '../../refusal';
import { actualOf, meetsTotal } from '../assembly/sums';
import { columnWith } from '../layout/columns';
import type { Piece } from '../piece';
import { namesClass } from '../words/title-words';
import { mentionsOwnTransfers } from '../words/total-words';
import { checkWidth, type RowAmounts } from './amounts';
import { budgetLinesOf, type BudgetLine } from './budget-lines';
import { sortBudgetRows } from './budget-rows';
import type { BudgetRows, Entry, SideRows } from './entries';
import { hiddenSubtotals, type Suspicion } from './hidden-subtotals';
import { recapitulationIn } from './recapitulation';
import { grainOf } from './runs';

export interface BudgetContent extends BudgetRows {
  kind: 'budget';
  grain: number;
  /** Its items are marked as only some of their class. */
  isSelection: boolean;
  /** A row with no item, and outside paragraph 6330, includes transfers between the town's own accounts. */
  hidesTransfers: boolean;
}

const REPAYMENTS = /^8[12][12][24]$/;

const FLIPPED: Record<Side, ReturnType<typeof text>> = {
  revenue: text(
    'Příjmy jsou v tabulce se znaménkem minus; čteme je jako kladné.',
    'Revenue has a minus sign in the table; we read it as positive.',
  ),
  expenditure: text(
    'Výdaje jsou v tabulce se znaménkem minus; čteme je jako kladné.',
    'Expenditure has a minus sign in the table; we read it as positive.',
  ),
  financing: text(
    'Splátky jsou v tabulce bez znaménka minus, které mají ve výkazu; čteme je jako splátky.',
    'Repayments lack the minus sign that they have in the statement; we read them as repayments.',
  ),
};

function negate(entries: Entry[]): void {
  for (const entry of entries) entry.amounts = entry.amounts.map((amount) => 0 - amount) as Amounts;
}

/** Some tables give what goes out a minus, and books give one to what comes in. */
function straightenSigns({ details, loose, groups, totals, closing }: SideRows): boolean {
  const counted = details.length + loose.length > 0 ? [...details, ...loose] : groups;
  const signed = counted.filter(({ amounts }) => amounts[ACTUAL] !== 0);
  const negative = signed.filter(({ amounts }) => amounts[ACTUAL] < 0);
  if (negative.length < 2 || negative.length < signed.length * 0.8 || actualOf(signed) >= 0) return false;
  negate([
    ...details,
    ...loose,
    ...[...groups, ...totals, ...(closing ? [closing] : [])].filter(({ amounts }) => amounts[ACTUAL] < 0),
  ]);
  return true;
}

function straightenRepayments(rows: SideRows, grain: number): boolean {
  const repayments = rows.details.filter(({ code }) => REPAYMENTS.test(String(code)));
  if (actualOf(repayments) <= 0 || rows.totals.some((total) => meetsTotal(rows.details, total, grain))) return false;
  negate(repayments);
  return true;
}

/** A bare "Celkem" is the side's own total where the table shows that it holds the whole side. */
function promoteClosing(rows: SideRows, side: Side, piece: Piece, grain: number): void {
  const { closing, details, loose, groups, totals } = rows;
  if (!closing || totals.length > 0) return;
  const classes = new Set([...details, ...groups].map(({ code }) => String(code)[0]));
  const spansSide = side === 'revenue' ? classes.has('1') && classes.has('4') : classes.has('5') && classes.has('6');
  const isHeaded = piece.side === side || piece.table.sheet.isStatutory === true || piece.series?.side === side;
  const isOfClass = [...piece.around.title, piece.around.sheetName].some(({ folded }) => namesClass(folded));
  const closesAll = [details, [...details, ...loose]].some((entries) => meetsTotal(entries, closing, grain));
  if (!closing.isSum || (closesAll && (spansSide || side === 'financing' || (isHeaded && !isOfClass))))
    totals.push({ ...closing, isBare: !isHeaded });
}

function totalsMet({ sides }: BudgetRows, grain: number): number {
  const isMet = ({ details, totals, closing, groups }: SideRows) => {
    const ofSide = [...totals, ...(closing ? [closing] : [])].some((total) => meetsTotal(details, total, grain));
    const ofClasses = groups.filter((group) =>
      meetsTotal(
        details.filter(({ code }) => String(code).startsWith(group.group ?? '')),
        group,
        grain,
      ),
    );
    return Number(ofSide) + ofClasses.length;
  };
  return SIDES.reduce((count, side) => count + isMet(sides[side]), 0);
}

/** Rows that may be subtotals are read each way, and the reading that meets the table's own totals wins. */
function bestReading(lines: BudgetLine[], piece: Piece, grain: number): BudgetRows {
  const { columns, choices } = piece.table;
  const itemsLead = (columnWith(columns, 'item')?.index ?? Infinity) < (columnWith(columns, 'paragraph')?.index ?? -1);
  const suspects = [...hiddenSubtotals(lines, grain)];
  const readingWith = (...taken: Suspicion[]) => {
    const subtotals = new Set(suspects.filter(([, suspicion]) => taken.includes(suspicion)).map(([line]) => line));
    return sortBudgetRows(lines, { grain, subtotals, choices: choices.rows ?? {}, itemsLead });
  };
  const usual = readingWith('sure', 'likely', 'open');
  if (suspects.length === 0) return usual;
  const others = [
    readingWith('sure', 'likely'),
    readingWith('sure'),
    readingWith('sure', 'likely', 'open', 'possible'),
    readingWith(),
  ];
  const best = others.reduce(
    (better, other) => (totalsMet(other, grain) > totalsMet(better, grain) ? other : better),
    usual,
  );
  const [undecided] = suspects.find(([{ row }, suspicion]) => suspicion === 'open' && !choices.rows?.[row]) ?? [];
  if (undecided && totalsMet(best, grain) === 0) {
    piece.questions.push({
      kind: 'totals',
      message: phrase(
        '{place}: částka se rovná součtu řádků vedle ní, a bereme ji proto jako mezisoučet. Tabulka nemá celkový součet, který by to potvrdil.',
        '{place}: the amount equals the sum of the rows next to it, so we take it for a subtotal. The table has no total to confirm that.',
        { place: placeOfRow(piece.table.sheet, undecided.row) },
      ),
    });
  }
  return best;
}

/** Rows by name that are all a table has of a side are its remarks, such as "z toho" lines under a total. */
function dropRemarks(rows: SideRows, { marks }: BudgetRows): void {
  const { details, loose, groups, totals, closing } = rows;
  if (details.length + groups.length + totals.length > 0 || closing || loose.some(({ paragraph }) => paragraph !== 0))
    return;
  for (const { row } of loose.splice(0)) marks.set(row, 'passed');
}

const PASTED_TWICE = text(
  'Řádky jsou v tabulce dvakrát za sebou; počítáme je jednou.',
  'The rows are in the table twice over; we count them once.',
);
const FEWEST_ROWS_OF_A_COPY = 4;

/** The same rows again, cell for cell, are a slip of pasting. */
function withoutSecondCopy(lines: BudgetLine[], piece: Piece): BudgetLine[] {
  const items = lines.filter(({ item }) => item !== undefined);
  const half = items.length / 2;
  const keyOf = (line: BudgetLine | undefined) => piece.table.sheet.rows[line?.row ?? -1]?.join('\t');
  const isTwice =
    half >= FEWEST_ROWS_OF_A_COPY && items.slice(0, half).every((line, at) => keyOf(line) === keyOf(items[half + at]));
  if (!isTwice || !Number.isInteger(half) || new Set(items.map(keyOf)).size !== half) return lines;
  piece.notes.push(PASTED_TWICE);
  return lines.slice(0, lines.indexOf(items[half] as BudgetLine));
}

function checkCodes(lines: BudgetLine[], { marks }: BudgetRows, piece: Piece): void {
  const { table } = piece;
  for (const { row, stray } of lines) {
    if (marks.get(row) === 'detail') checkWidth(table, row);
    if (stray === undefined || marks.get(row) !== 'unclear' || table.sheet.isStatutory || Number(stray) < 1000)
      continue;
    throw refusal('„{label}“ není položka rozpočtové skladby.', '“{label}” is not a budget item.', {
      label: excerpt(stray),
    }).at(placeOfRow(table.sheet, row));
  }
}

export function readBudget(piece: Piece, amountsOf: (row: number) => RowAmounts): BudgetContent {
  const lines = withoutSecondCopy(budgetLinesOf(piece, amountsOf), piece);
  const grain = grainOf(
    lines.map(({ amounts }) => amounts[ACTUAL]),
    piece.facts.multiplier.value ?? 1,
  );
  const rows = recapitulationIn(lines, piece) ?? bestReading(lines, piece, grain);
  checkCodes(lines, rows, piece);
  for (const side of SIDES) {
    const ofSide = rows.sides[side];
    const isFlipped =
      side === 'financing'
        ? !piece.table.sheet.isStatutory && straightenRepayments(ofSide, grain)
        : straightenSigns(ofSide);
    if (isFlipped) piece.notes.push(FLIPPED[side]);
    dropRemarks(ofSide, rows);
    promoteClosing(ofSide, side, piece, grain);
  }
  const hidesTransfers = lines.some(
    ({ item, paragraph, label }) => item === undefined && paragraph !== 6330 && mentionsOwnTransfers(label),
  );
  return {
    ...rows,
    kind: 'budget',
    grain,
    hidesTransfers,
    isSelection: lines.some(({ label }) => /\bz toho\b|\bvybran/.test(label)),
  };
}
