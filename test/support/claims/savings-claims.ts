// Each sentence on savings, investment, one-offs and peers: its English, words that its Czech must have, and when it is true.
import { median, sum } from './facts';
import { is } from './numbers';
import { PEER_LIMITS, change, isSteady, over, around, everyYear, isMonths, peersDo, isLoan, isRepaid } from './truths';

export const SAVINGS_CLAIMS = [
  ['Savings would not cover even a month of running costs', 'ani na měsíc', (t) => t('months') < 1],
  [
    'Savings are low: they would cover # months? of running costs',
    'jsou nízké',
    (t, n) => isMonths(t, n) && n.value < 4,
  ],
  [
    'Savings are close to the limit: they would cover # months of running costs',
    'těsně',
    (t, n) => isMonths(t, n) && t('months') >= 4 && t('months') < 4.5,
  ],
  ['Savings would cover # months of running costs', 'by stačily', (t, n) => isMonths(t, n) && t('months') >= 4],
  [
    'Savings are shrinking: they would cover # months of running costs',
    'ubývá',
    (t, n) => isMonths(t, n) && change(t, 'savings', t.year - 3) < 0,
  ],
  [
    'Costs are outgrowing savings, which would cover # months of running costs',
    'rostou rychleji',
    (t, n) =>
      isMonths(t, n) && change(t, 'savings', t.year - 3) >= 0 && change(t, 'currentExpenditure', t.year - 3) > 0,
  ],
  [
    'Savings are #; a reserve of at least 4 months is recommended',
    'doporučuje se rezerva',
    (t, n) => is(n, t('savings')),
  ],
  [
    'Savings are #, against # in #',
    'to bylo',
    (t, now, before, year) => is(now, t('savings')) && is(before, t('savings', year.value)),
  ],
  [
    'At the pace of the last three years they would cross 4 months in #',
    'klesly pod',
    (t, { value: year }) => {
      const monthsIn = (when) => t('months') + ((when - t.year) * change(t, 'months', t.year - 3)) / 3;
      return isSteady(t, 'months', t.year - 3, -1) && monthsIn(year) < 4 && monthsIn(year - 1) > 4 - 1e-9;
    },
  ],
  [
    'Advances on grants \\(#\\) exceed all savings',
    'převyšují všechny',
    (t, n) => is(n, t('advances')) && t('advances') > t('savings'),
  ],
  [
    'Advances on grants \\(#\\) equal # of savings',
    'odpovídají',
    (t, n, share) => is(n, t('advances')) && is(share, t('advances') / t('savings')),
  ],
  ['Savings are #, so none of them need be free', 'není volné', (t, n) => is(n, t('savings'))],
  [
    'If they are not yet spent, the town’s own savings are only #',
    'Nejsou-li',
    (t, n) => is(n, t('savings') - t('advances')) && n.value >= 0,
  ],
  ['Whatever of them the town does not account for, it must return', 'musí vrátit', () => true],
  [
    'Inflation is eating into savings of #',
    'ukrajuje',
    (t, n) => is(n, Math.min(t('savings'), t('savings', t.year - 1))),
  ],
  [
    'Prices rose by # in #, which took # off their worth',
    'snížil',
    (t, rate, year, lost) =>
      is(rate, t('inflation')) &&
      year.value === t.year &&
      is(lost, (Math.min(t('savings'), t('savings', t.year - 1)) * t('inflation')) / (1 + t('inflation'))),
  ],
  ['Interest and other yields brought #', 'přinesly', (t, n) => is(n, t('financialRevenue'))],
  ['The figures do not tell what interest they earned', 'nevíme', (t) => Number.isNaN(t('financialRevenue'))],
  [
    'For three years savings have been enough for a year of running costs or more',
    'aspoň na rok',
    (t) => everyYear(t, (year) => t('months', year) >= 12),
  ],

  [
    'For # years the town has invested less than its assets depreciate',
    'investuje méně',
    (t, n) => t.last(n.value).every((year) => t('renewal', year) < 1),
  ],
  [
    'In #–# it invested #, and depreciation was #',
    'investovala.*odpisy',
    (t, from, to, invested, worn) =>
      to.value === t.year &&
      is(invested, sum(over(t, 'capitalExpenditure', from.value, t.year))) &&
      is(worn, sum(over(t, 'depreciation', from.value, t.year))),
  ],
  ['Repairs paid as running costs do not count as investment', 'nepočítají', () => true],
  [
    'The town invests more than most of its peers: # a head',
    'investuje víc',
    (t, n) => is(n, t('perHead')) && t('perHead') > median(t.peersOn('perHead')),
  ],
  [
    'The town invests less than most of its peers: # a head',
    'investuje méně',
    (t, n) => is(n, t('perHead')) && t('perHead') < median(t.peersOn('perHead')),
  ],
  [
    'That is the yearly mean of #–#; the peers’ median is #',
    'průměr.*medián',
    (t, from, to, n) => from.value === t.year - 2 && to.value === t.year && is(n, median(t.peersOn('perHead'))),
  ],

  [
    'The # deficit came from # of investment',
    'způsobily investice',
    (t, { value: year }, n) => {
      t.event = year;
      const usual = median(around(t, 'capitalExpenditure', year).filter((amount) => amount >= 0));
      return (
        is(n, t('capitalExpenditure', year)) &&
        t('balance', year) < 0 &&
        t('balance', year) + t('capitalExpenditure', year) - usual >= 0
      );
    },
  ],
  [
    'The deficit was #, though running the town left #',
    'Schodek činil',
    (t, deficit, left) =>
      is(deficit, -t('balance', t.event)) && is(left, t('operating', t.event)) && t('operating', t.event) > 0,
  ],
  [
    'The median of investment in the years around it is #',
    'Medián investic',
    (t, n) => is(n, median(around(t, 'capitalExpenditure', t.event))),
  ],
  [
    'In # the town won # in capital grants',
    'získala',
    (t, year, n) => is(n, t('capitalTransfers', (t.event = year.value))),
  ],
  [
    'That put the share of own revenue at #; without them it would be #',
    'bez těchto',
    (t, share, without) =>
      is(share, t('ownShare', t.event)) &&
      is(without, t('own', t.event) / (t('revenue', t.event) - t('capitalTransfers', t.event))),
  ],
  [
    'The median of such grants in the years around it is #',
    'Medián těchto',
    (t, n) => is(n, median(around(t, 'capitalTransfers', t.event))),
  ],
  [
    'In #(?:–#)? the town took a (short|long)-term loan of #(?:, and repaid it in #)?',
    '(V roce \\d+|V letech \\d+–\\d+) si obec vzala',
    (t, from, to, term, amount, repaid) =>
      isLoan(t, from.value, (to ?? from).value, term, amount) && (!repaid || isRepaid(t, repaid.value)),
  ],
  ['At the end of # it owed # in all', 'dlužila', (t, year, n) => is(n, t('debt', year.value))],

  ['(.*): # of # peers do better', 'lépe na tom', peersDo(1)],
  ['(.*): # of # peers do worse', 'hůře na tom', peersDo(-1)],
  [
    '# of # peers miss this limit too, so it is context and no warning',
    'nesplňuj.*nejde',
    (t, towns, all) => {
      const [name, limit] = PEER_LIMITS[t.id];
      const values = t.peersOn(name);
      return (
        t.kind === 'context' &&
        values.filter((value) => value > t(name)).length < 0.75 * values.length &&
        t(name) < limit &&
        all.value === values.length &&
        towns.value === values.filter((value) => value < limit).length
      );
    },
  ],
];
