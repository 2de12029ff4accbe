import { isInternalTransfer } from '@/statements/budget';
import { ACTUAL } from '@/statements/model';
import type { BudgetLine } from './budget-lines';
import { isSurelyParagraph } from './codes';

/**
 * How sure it is that a row with an item's code is a subtotal. A `likely` one is taken as one and a `possible` one is
 * not, unless the table's totals say otherwise. An `open` one only they can settle.
 */
export type Suspicion = 'sure' | 'likely' | 'open' | 'possible';

/** Round amounts add up to each other by chance; one of this many digits does not. */
const TELLING_DIGITS = 5;
const RANKS: Suspicion[] = ['possible', 'open', 'likely', 'sure'];

const digitsOf = (amount: number) => String(Math.abs(amount)).replace(/0+$/, '').length;

function runsBy(lines: BudgetLine[], keyOf: (line: BudgetLine) => unknown): BudgetLine[][] {
  const runs: BudgetLine[][] = [];
  for (const line of lines) {
    const run = runs.at(-1);
    if (run?.[0] && keyOf(run[0]) === keyOf(line)) run.push(line);
    else runs.push([line]);
  }
  return runs.filter((run) => run.length > 1);
}

function isSumOfRest(line: BudgetLine, run: BudgetLine[], slack: number): boolean {
  const total = (column: number) => run.reduce((sum, { amounts }) => sum + (amounts[column] ?? 0), 0);
  return (
    line.amounts[ACTUAL] !== 0 &&
    line.amounts.every(
      (amount, column) => (amount === 0 && column < 2) || Math.abs(total(column) - 2 * amount) <= slack,
    )
  );
}

function suspicionOf(line: BudgetLine, run: BudgetLine[], grain: number): Suspicion | undefined {
  const others = run.filter((other) => other !== line);
  const { item = 0 } = line;
  const isNoItem =
    isSurelyParagraph(item) ||
    (item % 10 === 0 &&
      others.every((other) => Math.floor((other.item ?? 0) / 10) === item / 10 && other.item !== item));
  const standsAboveParagraphs =
    line.paragraph === undefined && others.every((other) => other.item === item && other.paragraph !== undefined);
  const slack = others.length > 1 ? grain * Math.sqrt(run.length) : 0;
  if ((isNoItem || standsAboveParagraphs) && isSumOfRest(line, run, slack))
    return standsAboveParagraphs && others.length === 1 && line !== run[0] ? 'likely' : 'sure';
  if (others.length < 2 || !isSumOfRest(line, run, 0)) return undefined;
  if (digitsOf(line.amounts[ACTUAL]) >= TELLING_DIGITS) return 'likely';
  return others.some((other) => other.item === item && other.paragraph === line.paragraph) ? 'open' : 'possible';
}

/** Rows that carry an item's code and no word of warning, yet equal the sum of the rest of their group. */
export function hiddenSubtotals(lines: BudgetLine[], grain: number): Map<BudgetLine, Suspicion> {
  const found = new Map<BudgetLine, Suspicion>();
  const groupings: ((line: BudgetLine) => unknown)[] = [
    ({ item }) => item,
    ({ item = 0 }) => Math.floor(item / 10),
    ({ paragraph, side }) => `${side}${paragraph}`,
    ({ item = 0 }) => Math.floor(item / 1000),
  ];
  // Transfers between accounts, and financing, do equal the sums of other rows.
  const items = lines.filter(({ item }) => item !== undefined && item < 8000 && !isInternalTransfer(item));
  for (const keyOf of groupings) {
    for (const run of runsBy(
      items.filter((line) => found.get(line) !== 'sure'),
      keyOf,
    )) {
      const ends = [run.at(-1), run[0]].flatMap((line) =>
        line ? { line, suspicion: suspicionOf(line, run, grain) } : [],
      );
      const { line, suspicion } = ends.find((end) => end.suspicion) ?? {};
      const earlier = line && found.get(line);
      if (line && suspicion && (!earlier || RANKS.indexOf(suspicion) > RANKS.indexOf(earlier)))
        found.set(line, suspicion);
    }
  }
  return found;
}
