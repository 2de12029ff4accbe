// What an answer takes for granted or leaves out, and a mayor would not guess.
import { formatMoney, formatPercent } from '@/i18n/format';
import { phrase, type Text } from '@/i18n/text';
import { sumOf } from '../../statistics';
import { bookOf, owedBy } from '../path/old-debt';
import { hasAmount, type Plan } from '../plan';
import type { Baseline } from '../start/baseline';
import { money } from './limits';

const TELLING_RECOVERY = 0.03;
/** A book rolled forward by equal instalments is never exact. */
const TELLING_EXCESS = 1.1;

function onRecovery({ defaults, lastMargin, latest }: Baseline, { assumptions }: Plan): Text | undefined {
  const isOurs = assumptions.margin === undefined && assumptions.expenditureGrowth === undefined;
  if (!isOurs || defaults.margin - lastMargin < TELLING_RECOVERY) return undefined;
  return phrase(
    'Výhled považuje rok {year} za výkyv: provozní saldo v něm činí {last} běžných příjmů, pro další roky počítáme s {margin}. Je-li to změna trvalá, přepište to v předpokladech.',
    'The outlook takes {year} for a swing: running costs leave {last} of current revenue in it, and {margin} from then on. If the change will last, set that in the assumptions.',
    { year: latest.year, last: formatPercent(lastMargin, 0), margin: formatPercent(defaults.margin, 0) },
  );
}

function onPast({ year }: Baseline, { investments, loans }: Plan): Text | undefined {
  const starts = [
    ...investments.filter(hasAmount).map(({ firstYear }) => firstYear),
    ...loans.filter(hasAmount).map((loan) => loan.year),
  ];
  if (starts.every((start) => start > year)) return undefined;
  return phrase(
    'Část plánu spadá do roku {year} nebo do dřívějších let, za něž už známe skutečnost. Výhled ji nepočítá znovu.',
    'Part of the plan falls in {year} or earlier, which the actual figures already cover. The outlook does not count it again.',
    { year },
  );
}

function onUndrawn(baseline: Baseline, plan: Plan): Text | undefined {
  const idle = bookOf(baseline, plan).loans.filter(({ drawYear = 0 }) => drawYear <= baseline.year);
  const undrawn = sumOf(idle.map((loan) => loan.undrawn));
  if (undrawn === 0) return undefined;
  return phrase(
    'Výhled nepočítá s tím, že obec dočerpá už sjednané úvěry ({amount}).',
    'The outlook assumes that the town does not draw the rest of its signed loans ({amount}).',
    { amount: formatMoney(undrawn) },
  );
}

function onExcess(baseline: Baseline, plan: Plan): Text | undefined {
  const { year, debt } = baseline;
  const book = bookOf(baseline, plan);
  const booked = sumOf(owedBy(year, book));
  if (book.year > year || booked <= debt * TELLING_EXCESS) return undefined;
  return phrase(
    'Stávající úvěry činí celkem {booked}, ale rozvaha za rok {year} uvádí dluh {debt}, a jen s tím výhled počítá. Úvěr čerpaný později zadejte jako nečerpaný a uveďte rok čerpání.',
    'The existing loans come to {booked}, but the balance sheet for {year} gives a debt of {debt}, and the outlook counts only that. Enter a loan drawn since as undrawn, with its year of drawing.',
    { year, booked: money(booked), debt: money(debt) },
  );
}

export const reservationsOn = (baseline: Baseline, plan: Plan): Text[] =>
  [onRecovery, onPast, onUndrawn, onExcess].flatMap((reservation) => reservation(baseline, plan) ?? []);
