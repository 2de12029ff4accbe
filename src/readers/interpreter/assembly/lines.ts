import { text } from '@/i18n/text';
import { ASSETS_TOTAL, LIABILITIES_TOTAL } from '@/statements/line-code';
import { toCrowns, type Amounts } from '@/statements/model';
import type { Question } from '../../questions';
import type { Piece } from '../piece';
import { hasOwnTotals, isOldForm, type LinesContent } from '../rows/line-rows';
import { noTotals } from './budget';
import { severalVersions } from './shares';

export interface LinesPiece {
  piece: Piece;
  content: LinesContent;
}

export interface AssembledLines {
  lines: Map<number, Amounts>;
  lacksGross: boolean;
  questions: Question[];
}

const TOTALS = [
  { code: ASSETS_TOTAL, name: text('Aktiva celkem', 'Total assets') },
  { code: LIABILITIES_TOTAL, name: text('Pasiva celkem', 'Total liabilities and equity') },
];

/** A balance sheet, or profit and loss, from its pages and sheets. A line given twice must be the same twice. */
export function assembleLines(kind: LinesContent['kind'], pieces: LinesPiece[]): AssembledLines {
  const lines = new Map<number, Amounts>();
  const printedBy = new Map<number, Piece>();
  const rivals = new Set<Piece>();
  const essential = kind === 'balance' ? [1] : [0, 1];
  for (const { piece, content } of pieces) {
    for (const [code, amounts] of content.lines) {
      const earlier = printedBy.get(code);
      const isPrinted = content.printed.has(code);
      if (earlier && isPrinted && essential.some((at) => lines.get(code)?.[at] !== amounts[at]))
        rivals.add(earlier).add(piece);
      if (earlier) continue;
      lines.set(code, amounts);
      if (isPrinted) printedBy.set(code, piece);
    }
    for (const { code, name } of kind === 'balance' ? TOTALS : []) {
      const total = content.lines.get(code);
      if (total) piece.tallies.push({ name, read: toCrowns(total[1]) });
    }
  }
  const isUnchecked = pieces.some(({ piece }) => piece.table.sheet.isStatutory) && !hasOwnTotals(kind, lines);
  return {
    lines,
    lacksGross: kind === 'balance' && !pieces.some(({ piece }) => piece.series?.columns[0] ?? isOldForm(piece)),
    questions: [...(rivals.size > 0 ? [severalVersions([...rivals])] : []), ...(isUnchecked ? [noTotals(kind)] : [])],
  };
}
