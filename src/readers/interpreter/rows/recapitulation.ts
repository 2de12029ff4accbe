import { BudgetTotal, RECAPITULATION_ROWS, sideOfItem } from '@/statements/budget';
import type { Piece } from '../piece';
import { totalNamed } from '../words/total-words';
import type { BudgetLine } from './budget-lines';
import { noRows, type BudgetRows } from './entries';

/** The statement's fourth part numbers its rows from 4010, and those numbers are no items. */
const CLASS_ROWS: Record<number, string> = { 4010: '1', 4020: '2', 4030: '3', 4040: '4', 4210: '5', 4220: '6' };
const CONSOLIDATION_ROWS: Record<number, string> = { 4060: '4', 4250: '5' };

const numberOf = ({ item, group }: BudgetLine) => item ?? Number(group?.padEnd(4, '0'));

function isRecapitulation(lines: BudgetLine[], { around, table }: Piece): boolean {
  const numbers = lines.filter(({ isText }) => !isText).map(numberOf);
  if (numbers[0] === 4010) return true;
  return (
    around.landmark === 'recapitulation' &&
    (table.sheet.isStatutory === true ||
      numbers.some((number) => number in CLASS_ROWS || number in RECAPITULATION_ROWS))
  );
}

/** A recapitulation gives totals to check the other parts by and, where it stands alone, the sums of classes. */
export function recapitulationIn(lines: BudgetLine[], piece: Piece): BudgetRows | undefined {
  if (!isRecapitulation(lines, piece)) return undefined;
  const rows: BudgetRows = {
    sides: { revenue: noRows(), expenditure: noRows(), financing: noRows() },
    marks: new Map(),
  };
  const consolidationOf = (group: string) => lines.find((line) => CONSOLIDATION_ROWS[numberOf(line)] === group);
  for (const line of lines.filter(({ isText, damage }) => !isText && !damage)) {
    const { row, amounts } = line;
    const named = totalNamed(line.label)?.code;
    const isConsolidated = named === BudgetTotal.consolidatedRevenue || named === BudgetTotal.consolidatedExpenditure;
    const total = RECAPITULATION_ROWS[numberOf(line)] ?? (isConsolidated ? named : undefined);
    const group = CLASS_ROWS[numberOf(line)];
    rows.marks.set(row, total ? 'total' : 'passed');
    if (total)
      rows.sides[total === BudgetTotal.consolidatedRevenue ? 'revenue' : 'expenditure'].totals.push({
        row,
        code: total,
        paragraph: 0,
        amounts,
      });
    const isConsolidable = consolidationOf('4') !== undefined && consolidationOf('5') !== undefined;
    if (!group || (!isConsolidable && piece.table.sheet.isStatutory)) continue;
    const code = Number(group) * 1000;
    const net = amounts.map((amount, at) => amount - (consolidationOf(group)?.amounts[at] ?? 0)) as typeof amounts;
    rows.sides[sideOfItem(code)].groups.push({ row, code, group, paragraph: 0, amounts: net });
    rows.marks.set(row, 'subtotal');
  }
  return rows;
}
