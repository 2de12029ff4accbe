import type { BalanceClaim, BudgetsClaim } from '@/analysis/findings/topics/budgets';
import { HEALTHY_MARGIN, type OperatingBoundClaim, type OperatingClaim } from '@/analysis/findings/topics/operating';
import type { DependenceClaim, GrantsClaim } from '@/analysis/findings/topics/revenue';
import { formatMoney, formatPercent } from '@/i18n/format';
import { fill, join, phrase, text, yearSpan, type Text } from '@/i18n/text';
import { STABILITY } from '@/methods/references';
import { SOURCE_NAMES } from './source-names';
import { changeInWords, percentBeside, said, signedMoney, wholePercent, type Words } from './words';

const GOLDEN_RULE = text(
  'Podle zlatého pravidla má být provozní saldo každý rok kladné.',
  'By the golden rule, the operating balance should be positive every year.',
);

function movementInWords({ movement, from }: OperatingClaim): Text[] {
  if (!movement) return [];
  const changeOf = (change: number) =>
    change === 0 ? text('zůstaly stejné', 'stayed the same') : changeInWords(change, ['vzrostly', 'klesly']);
  const totals = phrase(
    'Od roku {from} běžné výdaje {costs} a běžné příjmy {revenue}.',
    'Since {from} running costs {costs} and current revenue {revenue}.',
    { from, costs: changeOf(movement.costChange), revenue: changeOf(movement.revenueChange) },
  );
  const drivers = movement.drivers.map(({ source, change }) => join([SOURCE_NAMES[source], signedMoney(change)]));
  const parts = phrase('Z toho: {drivers}.', 'Within that: {drivers}.', { drivers: join(drivers, '; ') });
  return drivers.length > 0 ? [totals, parts] : [totals];
}

const OPERATING_TITLES: Record<OperatingClaim['state'], Text> = {
  loss: text(
    'Běžné příjmy nestačily na provoz: chybělo {amount}',
    'Current revenue did not cover running costs: it fell {amount} short',
  ),
  falling: text(
    'Provozní přebytek klesl od roku {from} o {fall} na {amount}',
    'The operating surplus has fallen by {fall} since {from}, to {amount}',
  ),
  thin: text('Z provozu zbývá málo: {amount} za rok', 'Running the town leaves little over: {amount} a year'),
  rising: text(
    'Provozní saldo se od roku {from} zlepšilo o {rise} na {amount}',
    'The operating balance has improved by {rise} since {from}, to {amount}',
  ),
  healthy: text(
    'Z provozu zbývá {amount} na investice a splátky',
    'Running the town leaves {amount} for investment and repayments',
  ),
};

const REPEATED_LOSS: Record<number, Text> = {
  2: text('Ve ztrátě byl provoz ve dvou z posledních tří let.', 'It ran at a loss in two of the last three years.'),
  3: text(
    'Ve ztrátě byl provoz ve všech posledních třech letech.',
    'It ran at a loss in each of the last three years.',
  ),
};

export function operatingInWords(claim: OperatingClaim): Words {
  const { state, balance, revenue, from, before = balance, lossYears } = claim;
  const title = fill(OPERATING_TITLES[state], {
    amount: formatMoney(Math.abs(balance)),
    from,
    fall: percentBeside(1 - balance / before, 1, 0),
    rise: formatMoney(balance - before),
  });
  if (state === 'loss') return said(title, REPEATED_LOSS[lossYears], movementInWords(claim), GOLDEN_RULE);
  const margin = phrase(
    'Přebytek tvoří {share} běžných příjmů; doporučuje se aspoň {least}.',
    'The surplus is {share} of current revenue; at least {least} is recommended.',
    { share: percentBeside(balance / revenue, HEALTHY_MARGIN), least: wholePercent(HEALTHY_MARGIN) },
  );
  return said(title, movementInWords(claim), margin);
}

const WITH_ALL_GRANTS = text(
  'Načtené údaje nedělí dotace na provozní a investiční, proto je zde všechny počítáme k provozu.',
  'The figures do not split grants into current and capital, so all of them count as current here.',
);
const WITH_NO_GRANTS = text(
  'Načtené údaje nedělí dotace na provozní a investiční, proto je zde nepočítáme vůbec.',
  'The figures do not split grants into current and capital, so none of them counts here.',
);

export function boundInWords({ state, amount }: OperatingBoundClaim): Words {
  const values = { amount: formatMoney(amount) };
  if (state === 'surplus')
    return said(
      phrase('Z provozu zbývá nejméně {amount}', 'Running the town leaves at least {amount}', values),
      WITH_NO_GRANTS,
    );
  if (state === 'thin') {
    const title = phrase(
      'Z provozu zbývá málo: nejvýše {amount}',
      'Running the town leaves little over: at most {amount}',
      values,
    );
    return said(title, WITH_ALL_GRANTS);
  }
  const title = phrase(
    'Běžné příjmy nestačily na provoz: chybělo nejméně {amount}',
    'Current revenue did not cover running costs: it fell at least {amount} short',
    values,
  );
  return said(title, WITH_ALL_GRANTS, GOLDEN_RULE);
}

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
      ? text('Bez něj by byl provoz ve ztrátě.', 'Without it the town would run at a loss.')
      : phrase(
          'Odpovídá to {ofSurplus} provozního přebytku.',
          'It equals {ofSurplus} of the operating surplus.',
          values,
        );
  return said(
    phrase(
      'Obec hodně závisí na jednom zdroji: {name} ({amount})',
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
      'Obec se opírá o dotace: vlastní příjmy tvoří {share}',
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
    'Provozní saldo končí už tři roky hůř, než čekal rozpočet',
    'For three years the operating balance has ended worse than budgeted',
  ),
  unbuilt: text(
    'Už tři roky obec neproinvestuje ani tři čtvrtiny schválené částky',
    'For three years the town has invested under three quarters of what it budgeted',
  ),
  timid: text(
    'Provozní saldo končí už tři roky lépe, než čekal rozpočet',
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
