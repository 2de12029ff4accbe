import { ACTUAL } from '@/statements/model';
import type { BudgetLine } from './budget-lines';
import { isSurelyParagraph, needsNoParagraph } from './codes';

const LONGEST_NEST = 300;

function asParagraph(line: BudgetLine): void {
  line.paragraph = line.item;
  line.item = undefined;
}

/** Parts rows into parents, each followed by the rows that add up to it, as a pivot table's compact form has them. */
function nestsOf(lines: BudgetLine[]): BudgetLine[][] | undefined {
  const nests: BudgetLine[][] = [];
  for (let at = 0; at < lines.length;) {
    let rest = lines[at]?.amounts[ACTUAL] ?? 0;
    const following = lines.slice(at + 1, at + LONGEST_NEST);
    const count = following.findIndex(({ amounts }) => (rest -= amounts[ACTUAL]) === 0) + 1;
    const isAlone = count === 0 && (lines[at]?.item === undefined || needsNoParagraph(lines[at]?.item ?? 0));
    if (count === 0 && !isAlone) return undefined;
    if (count > 0) nests.push(lines.slice(at, at + count + 1));
    at += count + 1;
  }
  return nests;
}

function readNested(nests: BudgetLine[][]): void {
  const parentsAreParagraphs = nests.some(([parent]) => isSurelyParagraph(parent?.item ?? 0));
  for (const [parent, ...children] of nests) {
    const outer = parent?.item;
    for (const child of children) {
      if (!parentsAreParagraphs) asParagraph(child);
      if (parentsAreParagraphs) child.paragraph = outer;
      else child.item = outer;
    }
    if (parent) parent.item = undefined;
  }
}

/**
 * Paragraphs and items both have four digits, and people put them in one column: nested, or taxes by item and the
 * rest by paragraph. Read as an item, paragraph 6171 would turn the town hall's wages into investment.
 */
export function partMixedCodes(
  lines: BudgetLine[],
  { isMixed, hasParagraphs }: { isMixed: boolean; hasParagraphs: boolean },
): void {
  const coded = lines.filter(({ item, paragraph }) => item !== undefined && paragraph === undefined);
  const paragraphs = coded.filter(({ item = 0 }) => isSurelyParagraph(item));
  if (hasParagraphs) {
    // A subtotal may carry its paragraph under "Položka".
    lines.forEach((line, index) => {
      const isOfNeighbour = [lines[index - 1], lines[index + 1]].some((other) => other?.paragraph === line.item);
      if (line.item !== undefined && line.paragraph === undefined && isOfNeighbour && isSurelyParagraph(line.item))
        asParagraph(line);
    });
    return;
  }
  const isCommon = ({ item = 0 }: BudgetLine) => /^(10[13]|3[3-7]|43|5512|6171|6310|6399|640)/.test(String(item));
  const common = paragraphs.filter(isCommon);
  if (!isMixed && (common.length * 10 < coded.length || common.length === 0 || paragraphs.length > common.length * 1.5))
    return;
  const nests = nestsOf(
    lines.filter(({ isText, amounts, label }) => !isText && amounts[ACTUAL] !== 0 && !/celk|total/.test(label)),
  );
  if (nests?.length) return readNested(nests);
  for (const line of coded) if (!needsNoParagraph(line.item ?? 0)) asParagraph(line);
}
