import type { BalanceClaim, BudgetsClaim } from '@/analysis/findings/topics/budgets';
import type { GapClaim } from '@/analysis/findings/topics/gaps';
import type { DependenceClaim, GrantsClaim } from '@/analysis/findings/topics/revenue';
import { formatMoney, formatPercent } from '@/i18n/format';
import { phrase, text, yearSpan, type Text } from '@/i18n/text';
import { STABILITY } from '@/methods/references';
import { causeInWords, differenceInWords, spreadInWords } from '../budget/gap-words';
import { HEADING_NAMES } from '../budget/heading-names';
import { SOURCE_NAMES } from './source-names';
import { percentBeside, said, wholePercent, type Words } from './words';

export function dependenceInWords({ source, amount, revenue, balance }: DependenceClaim): Words {
  const values = {
    name: SOURCE_NAMES[source],
    amount: formatMoney(amount),
    ofRevenue: formatPercent(amount / revenue),
    ofSurplus: wholePercent(amount / balance),
  };
  const share = phrase('To je {ofRevenue} běžných příjmů.', 'That is {ofRevenue} of current revenue.', values);
  const weight =
    amount > balance
      ? text('Bez tohoto zdroje by byl provoz ve ztrátě.', 'Without it the town would run at a loss.')
      : phrase(
          'Odpovídá to {ofSurplus} provozního přebytku.',
          'It equals {ofSurplus} of the operating surplus.',
          values,
        );
  return said(
    phrase(
      'Obec silně závisí na jednom zdroji: {name} ({amount})',
      'The town leans heavily on one source: {name} ({amount})',
      values,
    ),
    share,
    balance >= 0 && weight,
  );
}

export function grantsInWords({ ownShare, transfers }: GrantsClaim): Words {
  const { best, worst } = STABILITY.VPCP.limits;
  const values = {
    share: percentBeside(ownShare, worst.value),
    worst: wholePercent(worst.value),
    best: wholePercent(best.value),
    transfers: formatMoney(transfers),
  };
  return said(
    phrase(
      'Obec je závislá na dotacích: vlastní příjmy tvoří jen {share}',
      'The town leans on grants: its own revenue is {share}',
      values,
    ),
    phrase(
      'Pod {worst} všech příjmů jsou už tři roky; doporučuje se aspoň {best}.',
      'It has been under {worst} of all revenue for three years; at least {best} is recommended.',
      values,
    ),
    phrase('Přijaté transfery činí {transfers}.', 'Transfers received are {transfers}.', values),
  );
}

const BUDGET_TITLES: Record<BudgetsClaim['state'], Text> = {
  hopeful: text(
    'Provozní saldo končí už tři roky hůř, než předpokládal rozpočet',
    'For three years the operating balance has ended worse than budgeted',
  ),
  unbuilt: text(
    'Už tři roky obec neproinvestuje ani tři čtvrtiny schválené částky',
    'For three years the town has invested under three quarters of what it budgeted',
  ),
  timid: text(
    'Provozní saldo končí už tři roky lépe, než předpokládal rozpočet',
    'For three years the operating balance has ended better than budgeted',
  ),
};

export const budgetsInWords = ({ state, approved, actual, from, year }: BudgetsClaim): Words =>
  said(
    BUDGET_TITLES[state],
    phrase(
      'Schválené rozpočty let {years} počítaly v průměru s částkou {approved}, skutečnost byla {actual}.',
      'The approved budgets of {years} had {approved} on average; the outcome was {actual}.',
      { years: yearSpan(from, year), approved: formatMoney(approved), actual: formatMoney(actual) },
    ),
  );

export function balanceInWords({ balance, revenue, borrowed }: BalanceClaim): Words {
  const values = { amount: formatMoney(Math.abs(balance)), share: formatPercent(Math.abs(balance) / revenue) };
  const title =
    balance > 0
      ? phrase('Celý rozpočet skončil přebytkem {amount}', 'The whole budget closed with a surplus of {amount}', values)
      : phrase('Celý rozpočet skončil schodkem {amount}', 'The whole budget closed with a deficit of {amount}', values);
  return said(
    title,
    phrase('To je {share} všech příjmů.', 'That is {share} of all revenue.', values),
    borrowed !== undefined &&
      phrase(
        'Z dlouhodobých úvěrů obec v tomto roce čerpala {loan}.',
        'The town drew {loan} of long-term loans in the year.',
        {
          loan: formatMoney(borrowed),
        },
      ),
  );
}

export function gapInWords(claim: GapClaim): Words {
  const { section, heading, difference, years, peerCount, cause } = claim;
  const values = { name: HEADING_NAMES[heading], difference: differenceInWords(difference) };
  const title =
    section === 'running'
      ? phrase(
          '{name}: běžné výdaje činí {difference}, než by odpovídalo mediánu srovnávaných obcí',
          '{name}: running costs are {difference} than at the peers’ rate',
          values,
        )
      : phrase(
          '{name}: obec dostává {difference}, než by odpovídalo mediánu srovnávaných obcí',
          '{name}: the town takes in {difference} than at the peers’ rate',
          values,
        );
  return said(title, spreadInWords(claim, years, peerCount), cause && causeInWords(cause));
}
