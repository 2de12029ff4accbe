// The sentences that head the budget, the outlook and the town's means, on a slide and in the report alike.
import { valueOf } from '@/figures/result';
import { formatMoney, formatPercent } from '@/i18n/format';
import { join, lowerFirst, phrase, text, upperFirst, type Text } from '@/i18n/text';
import type { BudgetView } from '../budget/budget-view';
import type { OutlookView } from '../outlook/outlook-view';

const LEADS = { revenue: text('Příjmy', 'Revenue of'), expenditure: text('Výdaje', 'Expenditure of') };

/** Nothing where no year's total is known. */
export function budgetInWords(side: keyof typeof LEADS, { stack, overYears }: BudgetView): Text | undefined {
  const at = stack.totals.findLastIndex(Boolean);
  const amounts = overYears.rows.map(({ label, style, cells }) => ({
    label,
    style,
    amount: valueOf(cells[at]?.result) ?? 0,
  }));
  const total = amounts.find(({ style }) => style === 'total');
  const [largest] = amounts.filter((each) => each !== total).sort((a, b) => b.amount - a.amount);
  if (!total?.amount || !largest) return undefined;
  return phrase(
    '{lead} v roce {year} činily {total}; největší část: {name} ({share})',
    '{lead} {total} in {year}; the largest part is {name} ({share})',
    {
      lead: LEADS[side],
      year: stack.years[at] ?? '',
      total: formatMoney(total.amount),
      name: lowerFirst(largest.label),
      share: formatPercent(largest.amount / total.amount, 0),
    },
  );
}

const AGAINST_OWN_RULES = text('vlastní pravidla by však porušila', 'it would break its own rules, though');

export function answerInWords({ answer, planName, ownRules }: OutlookView): { heading: Text; reasons: Text[] } {
  const broken = ownRules.filter(({ grade }) => grade?.tone === 'poor');
  const isYesBut = answer.affordability === 'affordable' && broken.length > 0;
  const lead = isYesBut ? join([answer.lead, AGAINST_OWN_RULES], '; ') : answer.lead;
  return {
    heading: planName ? join([planName, lead], ': ') : lead,
    reasons: [
      upperFirst(answer.reason),
      ...(answer.remedy ? [answer.remedy] : []),
      ...ownRules.map(({ sentence }) => sentence),
    ],
  };
}

export function roomInWords({ means }: OutlookView): Text {
  const amounts = { room: formatMoney(means.room), loan: formatMoney(means.safeLoan) };
  const room =
    means.room > 0
      ? phrase(
          'Bez nového dluhu má obec během pěti let na investice {room}',
          'Without new debt the town has {room} to invest over five years',
          amounts,
        )
      : text('Bez nového dluhu obci na investice nic nezbývá', 'Without new debt the town has nothing left to invest');
  const loan =
    means.safeLoan > 0
      ? phrase('bezpečný úvěr je nejvýše {loan}', 'a safe loan is at most {loan}', amounts)
      : text('na bezpečný úvěr nemá prostor', 'it has no room for a safe loan');
  return join([room, loan], '; ');
}
