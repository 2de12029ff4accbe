import { buildFrame } from '@/figures/build-frame';
import { evaluate } from '@/figures/evaluate';
import type { Formula } from '@/figures/formula';
import type { Ledger } from '@/figures/ledger';
import { METHODS } from '@/methods/all-methods';
import { Rulebook } from '@/methods/rulebook';
import { ownMethod } from '@/methods/rules/own-method';
import type { RuleSet } from '@/methods/rules/rule-set';

/** Of 6,254: with fewer, the sums would not be the country's. */
export const MOST_OF_THE_COUNTRY = 5000;

export type Settings = Readonly<Record<string, string>>;

function nationalRatio(ledger: Ledger, formula: Formula, year: number): number | undefined {
  if (formula.op !== 'ratio' || ledger.towns().length < MOST_OF_THE_COUNTRY) return undefined;
  const frame = buildFrame(ledger.towns(), { from: year, to: year });
  const [tops, bottoms] = [evaluate(formula.top, frame), evaluate(formula.bottom, frame)];
  let [top, bottom, count] = [0, 0, 0];
  tops.forEach((value, row) => {
    if (Number.isNaN(value + bottoms[row]!)) return;
    [top, bottom, count] = [top + value, bottom + bottoms[row]!, count + 1];
  });
  return count >= MOST_OF_THE_COUNTRY && bottom > 0 ? top / bottom : undefined;
}

/** `ruleSets` are the council's own, by their ids. */
export const rulebookFor = (ledger: Ledger, settings: Settings, ruleSets: [string, RuleSet][] = []): Rulebook =>
  new Rulebook(
    {
      settings,
      nationalRatio: (formula, year) =>
        ledger.remember(`national ${year} ${JSON.stringify(formula)}`, () => nationalRatio(ledger, formula, year)),
    },
    [...METHODS, ...ruleSets.map(([id, set]) => ownMethod(id, set))],
  );
