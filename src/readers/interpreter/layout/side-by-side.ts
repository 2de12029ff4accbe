import { isBlank } from '../../decoding/numbers';
import { keyWordOf } from '../words/column-words';
import { dataRowsOf, type Block } from './blocks';
import { isAmountCell } from './row-shapes';

const SAMPLE_ROWS = 200;
const LABELS = ['item', 'paragraph', 'either', 'name'];

type Content = 'empty' | 'label' | 'amount';

function contentsOf(block: Block): Content[] {
  const rows = dataRowsOf(block)
    .slice(0, SAMPLE_ROWS)
    .map((row) => block.sheet.rows[row] ?? []);
  const width = Math.max(0, ...rows.map((row) => row.length));
  return Array.from({ length: width }, (_, column) => {
    const cells = rows.map((row) => row[column]).filter((cell) => !isBlank(cell));
    const word = keyWordOf(block.headerCells[column]?.at(-1));
    if (word && LABELS.includes(word)) return 'label';
    if (cells.length === 0) return 'empty';
    if (cells.filter(isAmountCell).length * 2 <= cells.length) return 'label';
    return word ? 'empty' : 'amount';
  });
}

/** The columns at which labels begin again after amounts, and have amounts of their own. */
function restartsIn(block: Block): number[] {
  const contents = contentsOf(block);
  const headOf = (column: number) => block.headerCells[column]?.at(-1) ?? '';
  const firstLabel = contents.indexOf('label');
  const firstAmount = contents.indexOf('amount', firstLabel);
  if (firstLabel < 0 || firstAmount < 0) return [];
  return contents.flatMap((content, column) => {
    const before = contents.slice(0, column).findLast((each) => each !== 'empty');
    const nextAmount = contents.indexOf('amount', column);
    if (content !== 'label' || column < firstAmount || before !== 'amount' || nextAmount < 0) return [];
    const repeatsHeader = headOf(column) === headOf(firstLabel) || headOf(nextAmount) === headOf(firstAmount);
    return repeatsHeader || contents[column - 1] === 'empty' ? column : [];
  });
}

/** Parts a block that is several tables beside each other, such as revenue and expenditure. */
export function sideBySide(block: Block): Block[] {
  const starts = [0, ...restartsIn(block)];
  if (starts.length === 1) return [block];
  return starts.map((from, index) => ({ ...block, columns: { from, to: (starts[index + 1] ?? Infinity) - 1 } }));
}
