// Each sentence on the operating balance, revenue and budgets: its English, words that its Czech must have, and when it is true.
import { sum } from './facts';
import { is } from './numbers';
import {
  SOURCES,
  change,
  isSteady,
  losses,
  isUnsplit,
  over,
  everyYear,
  everyBudget,
  moved,
  areDrivers,
} from './truths';

export const BUDGET_CLAIMS = [
  [
    'Current revenue did not cover running costs: it fell # short',
    'nestačily na provoz',
    (t, n) => is(n, -t('operating')) && t('operating') < 0,
  ],
  [
    'Current revenue did not cover running costs: it fell at least # short',
    'nestačily.*nejméně',
    (t, n) => is(n, -t('most')) && t('most') < 0,
  ],
  ['It ran at a loss in two of the last three years', 've ztrátě ve dvou', (t) => losses(t) === 2],
  ['It ran at a loss in each of the last three years', 've ztrátě v každém', (t) => losses(t) === 3],
  ['By the golden rule, the operating balance should be positive every year', 'kladné', () => true],
  [
    'The operating surplus has fallen by # since #, to #',
    'přebytek klesl',
    (t, fall, { value: from }, now) =>
      is(fall, 1 - t('operating') / t('operating', from)) &&
      is(now, t('operating')) &&
      isSteady(t, 'operating', from, -1),
  ],
  [
    'The operating balance has improved by # since #, to #',
    'zlepšilo',
    (t, rise, { value: from }, now) =>
      is(rise, change(t, 'operating', from)) && is(now, t('operating')) && isSteady(t, 'operating', from, 1),
  ],
  ['Running the town leaves little over: # a year', 'zbývá málo', (t, n) => is(n, t('operating')) && t('margin') < 0.1],
  [
    'Running the town leaves little over: at most #',
    'málo: nejvýše',
    (t, n) => is(n, t('most')) && t('bestMargin') < 0.1,
  ],
  [
    'Running the town leaves # for investment and repayments',
    'zbývá.*na investice',
    (t, n) => is(n, t('operating')) && t('margin') >= 0.1,
  ],
  ['Running the town leaves at least #', 'zbývá nejméně', (t, n) => is(n, t('least')) && t('allTransfers') >= 0],
  [
    'The figures do not split .* so all of them count as current here',
    'nedělí.*všechny',
    (t) => isUnsplit(t) && t.kind !== 'strength',
  ],
  [
    'The figures do not split .* so none of them counts here',
    'nedělí.*nepočítáme',
    (t) => isUnsplit(t) && t.kind === 'strength',
  ],
  [
    'The surplus is # of current revenue; at least 10% is recommended',
    'Přebytek tvoří.*aspoň',
    (t, n) => is(n, t('margin')) && n.value < 0.1 === t('margin') < 0.1,
  ],
  [
    'Since # running costs (.*) and current revenue (.*)',
    'Od roku',
    (t, { value: from }, costs, revenue) => {
      t.since = from;
      return (
        moved(t, 'currentExpenditure', from, costs, 'výdaje') && moved(t, 'currentRevenue', from, revenue, 'příjmy')
      );
    },
  ],
  ['Within that: (.*)', 'Z toho', areDrivers],

  [
    'The town leans heavily on one source: (.*) \\(#\\)',
    'závisí na jednom',
    (t, name, n) => {
      t.source = t(SOURCES[name][1]);
      return is(n, t.source) && t.czech.includes(SOURCES[name][0]);
    },
  ],
  ['That is # of current revenue', 'běžných příjmů', (t, n) => is(n, t.source / t('currentRevenue'))],
  [
    'It equals # of the operating surplus',
    'provozního přebytku',
    (t, n) => is(n, t.source / t('operating')) && n.value >= 0.5,
  ],
  [
    'Without it the town would run at a loss',
    'Bez tohoto.*ve ztrátě',
    (t) => t('operating') >= 0 && t('operating') < t.source,
  ],
  ['The town leans on grants: its own revenue is #', 'závislá na dotacích', (t, n) => is(n, t('ownShare'))],
  [
    'It has been under 80% of all revenue for three years; at least 90% is recommended',
    'Pod.*tři roky',
    (t) => everyYear(t, (year) => t('ownShare', year) < 0.8),
  ],
  ['Transfers received are #', 'transfery', (t, n) => is(n, t('allTransfers'))],

  [
    'For three years the operating balance has ended worse than budgeted',
    'hůř',
    (t) => everyBudget(t, 'operating', (year) => t('operating', year) < t('approved operating', year)),
  ],
  [
    'For three years the operating balance has ended better than budgeted',
    'lépe',
    (t) => everyBudget(t, 'operating', (year) => t('operating', year) > t('approved operating', year)),
  ],
  [
    'For three years the town has invested under three quarters of what it budgeted',
    'neproinvestuje',
    (t) =>
      everyBudget(
        t,
        'capitalExpenditure',
        (year) => t('capitalExpenditure', year) < 0.75 * t('approved capitalExpenditure', year),
      ),
  ],
  [
    'The approved budgets of #–# had # on average; the outcome was #',
    'Schválené.*skutečnost',
    (t, from, to, approved, actual) =>
      is(approved, sum(over(t, `approved ${t.planned}`, from.value, to.value)) / 3) &&
      is(actual, sum(over(t, t.planned, from.value, to.value)) / 3),
  ],
  ['The whole budget closed with a surplus of #', 'přebytkem', (t, n) => is(n, t('balance')) && t('balance') > 0],
  ['The whole budget closed with a deficit of #', 'schodkem', (t, n) => is(n, -t('balance')) && t('balance') < 0],
  ['That is # of all revenue', 'všech příjmů', (t, n) => is(n, Math.abs(t('balance')) / t('revenue'))],
  ['The town drew # of long-term loans in the year', 'čerpala', (t, n) => is(n, t('longTermBorrowing')) && n.value > 0],
];
