import type { Halere } from '@/i18n/money';
import { clamp } from '../../statistics';

/** A year before the town has adjusted its investment, in haléře. */
export interface CashYear {
  savings: Halere;
  reserve: Halere;
  /** Savings beyond this get invested. */
  cap: Halere;
  /** By how much usual investment can be put off. */
  mayCut: Halere;
}

/** For each year, the least cut in usual investment that keeps the reserve then and later, or all that can be cut. */
function cutsFor(years: CashYear[]): number[] {
  const neededBy: number[] = [];
  let neededLater = -Infinity;
  for (const { savings, reserve, mayCut } of years.toReversed()) {
    const needed = Math.max(reserve - savings, neededLater);
    neededBy.unshift(needed);
    neededLater = needed - mayCut;
  }
  let saved = 0;
  return years.map(({ mayCut }, at) => {
    const cut = clamp((neededBy[at] ?? 0) - saved, 0, mayCut);
    saved += cut;
    return cut;
  });
}

/** Towns do not hoard for ever, but they keep what a later year will need. */
function extrasFor(years: CashYear[]): number[] {
  const spare = years.map(({ savings, reserve, cap }) => savings - Math.max(cap, reserve));
  let spent = 0;
  return years.map((_, at) => {
    const extra = Math.max(0, Math.min(...spare.slice(at)) - spent);
    spent += extra;
    return extra;
  });
}

/** What the town invests beyond the usual in each year; negative where it cuts. */
export function adjustmentsFor(years: CashYear[]): number[] {
  const cuts = cutsFor(years);
  return extrasFor(years).map((extra, at) => extra - (cuts[at] ?? 0));
}
