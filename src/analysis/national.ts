import { buildFrame } from '@/figures/build-frame';
import { evaluate } from '@/figures/evaluate';
import type { Formula } from '@/figures/formula';
import type { Ledger } from '@/figures/ledger';
import { METHODS } from '@/methods/all-methods';
import { Rulebook } from '@/methods/rulebook';
import { ownMethod } from '@/methods/rules/own-method';
import type { RuleSet } from '@/methods/rules/rule-set';
import { excerptOf, type Excerpt } from './peers';

/** Of 6,254: with fewer, the sums would not be the country's. */
export const MOST_OF_THE_COUNTRY = 5000;

export type Settings = Readonly<Record<string, string>>;

function ratioOfSums(ledger: Ledger, formula: Formula, year: number): number | undefined {
  if (formula.op !== 'ratio' || ledger.towns().length < MOST_OF_THE_COUNTRY) return undefined;
  const frame = buildFrame(ledger.towns(), { from: year, to: year });
  const tops = evaluate(formula.top, frame);
  const bottoms = evaluate(formula.bottom, frame);
  let top = 0;
  let bottom = 0;
  let count = 0;
  tops.forEach((value, row) => {
    if (Number.isNaN(value + bottoms[row]!)) return;
    top += value;
    bottom += bottoms[row]!;
    count++;
  });
  return count >= MOST_OF_THE_COUNTRY && bottom > 0 ? top / bottom : undefined;
}

/** An excerpt may have most of the country and lack its largest cities, so it brings the ratios of the whole. */
function nationalRatio(ledger: Ledger, formula: Formula, year: number): number | undefined {
  const key = JSON.stringify(formula);
  const brought = excerptOf(ledger)?.national ?? {};
  if (Object.values(brought).some((byYear) => year in byYear)) return brought[key]?.[year];
  return ledger.remember(`national ${year} ${key}`, () => ratioOfSums(ledger, formula, year));
}

/** Every ratio that a method asks of the country in these years. */
export function nationalRatios(ledger: Ledger, years: number[]): Excerpt['national'] {
  const ratios: Excerpt['national'] = {};
  const note = (formula: Formula, year: number) => {
    const ratio = nationalRatio(ledger, formula, year);
    if (ratio !== undefined) (ratios[JSON.stringify(formula)] ??= {})[year] = ratio;
    return ratio;
  };
  const { chapters } = new Rulebook({ settings: { benchmark: 'national' }, nationalRatio: note });
  const indicators = chapters.flatMap(({ groups }) => groups).flatMap((group) => group.indicators);
  for (const indicator of indicators) for (const year of years) indicator.limitsIn?.(year);
  return ratios;
}

/** Whether there are national ratios to grade against. */
export const hasCountry = (ledger: Ledger): boolean =>
  ledger.towns().length >= MOST_OF_THE_COUNTRY || Object.keys(excerptOf(ledger)?.national ?? {}).length > 0;

/** `ruleSets` are the council's own, by their ids. */
export const rulebookFor = (ledger: Ledger, settings: Settings, ruleSets: [string, RuleSet][] = []): Rulebook =>
  new Rulebook({ settings, nationalRatio: (formula, year) => nationalRatio(ledger, formula, year) }, [
    ...METHODS,
    ...ruleSets.map(([id, set]) => ownMethod(id, set)),
  ]);
