// Each sentence on debt and other liabilities: its English, words that its Czech must have, and when it is true.
import { span, sum } from './facts';
import { is, isRoundedUp } from './numbers';
import { over, moved } from './truths';

export const DEBT_CLAIMS = [
  [
    'Debt is over the legal limit: it is # of mean revenue',
    'překračuje zákonnou',
    (t, n) => is(n, t('rule')) && n.value > 0.6 && t.year >= 2017,
  ],
  [
    'Debt was over today’s legal limit: # of mean revenue',
    'nad dnešní',
    (t, n) => is(n, t('rule')) && n.value > 0.6 && t.year < 2017,
  ],
  [
    'The town owes #, which is # more than 60% of its mean revenue over four years',
    'dluží.*víc než',
    (t, debt, excess) => is(debt, t('debt')) && is(excess, t('excess')),
  ],
  [
    'In # the town must cut it by at least #',
    'musí.*snížit aspoň',
    (t, year, cut) => year.value === t.year + 1 && t.year >= 2017 && isRoundedUp(cut, t('excess') / 20),
  ],
  ['In the last year the debt (.*)', 'Za poslední rok', (t, words) => moved(t, 'debt', t.year - 1, words, 'dluh')],
  ['Debt is high: #', 'je vysoký', (t, n) => is(n, t('debt')) && t('debtShare') > 0.3],
  ['Debt is low: #', 'je nízký', (t, n) => is(n, t('debt')) && t('debtShare') <= 0.2 && !(t('rule') > 0.6)],
  [
    'Debt of # is close to the legal limit',
    'se blíží',
    (t, n) => is(n, t('debt')) && t('rule') > 0.5 && t('rule') <= 0.6,
  ],
  [
    'The legal rule measures it .* which gives # and leaves # to the limit',
    'měří průměrem.*zbývá',
    (t, share, room) => is(share, t('rule')) && is(room, -t('excess')) && room.value >= 0,
  ],
  [
    'Since the end of # debt has risen by #',
    'dluh vzrostl',
    (t, year, n) => year.value === t.year && is(n, t('rise')) && n.value > 0,
  ],
  [
    'The incomplete statements of # show it; the debt now equals # of the revenue of #',
    'neúplných',
    (t, next, share, year) =>
      next.value === t.year + 1 && year.value === t.year && is(share, (t('debt') + t('rise')) / t('revenue')),
  ],
  [
    'In #(–| and )# the town ran at a loss, of (at least )?# in all',
    've ztrátě, celkem',
    (t, from, joint, to, least, n) => {
      const years = joint === '–' ? span(from.value, to.value) : [from.value, to.value];
      const best = years.map((year) => t('best', year));
      return (
        to.value === t.year - 1 &&
        best.every((each) => each < 0) &&
        is(n, -sum(best)) &&
        Boolean(least) === t.czech.includes('nejméně') &&
        Boolean(least) === years.some((year) => Number.isNaN(t('operating', year)))
      );
    },
  ],
  ['One more year does not yet show a turn', 'nedokládá', (t) => !(t('best') < 0)],
  ['Liabilities other than loans are high: #', 'mimo úvěry jsou vysoké', (t, n) => is(n, t('liabilities') - t('debt'))],
  [
    'These liabilities exceed both a year’s revenue \\(#\\) and savings \\(#\\)',
    'převyšují roční',
    (t, revenue, saved) =>
      is(revenue, t('revenue')) &&
      is(saved, t('savings')) &&
      t('liabilities') - t('debt') > Math.max(t('revenue'), t('savings')),
  ],
  [
    'Loans and bonds are high: #',
    'Úvěry a dluhopisy jsou vysoké',
    (t, n) => is(n, t('loansAndBonds')) && t('loansAndBonds') > 0.6 * t('revenue'),
  ],
  [
    'They equal # of a year’s revenue; the figures do not tell the whole debt',
    'určit nelze',
    (t, n) => is(n, t('loansAndBonds') / t('revenue')) && Number.isNaN(t('debt')),
  ],
  ['Debt is #', 'Dluh činí', (t, n) => is(n, t('debt')) && !(t('rule') > 0.6)],
  ['It equals # of a year’s revenue', 'ročních příjmů', (t, n) => is(n, t('debtShare'))],
  [
    'Leaving interest aside, the whole operating surplus would repay it in # months?',
    'splatila za',
    (t, n) => is(n, Math.max(0.1, (12 * t('debt')) / t('capacity'))),
  ],
  ['Running the town leaves nothing to repay it from', 'nezbývá nic', (t) => t('capacity') <= 0],
  ['Savings of # would repay it', 'splacení stačily', (t, n) => is(n, t('savings')) && t('savings') >= t('debt')],
  ['The town has no loans', 'nemá úvěry', (t) => t('debt') === 0],
  [
    'It has closed every year since # without any',
    'Bez nich',
    (t, { value: from }) => over(t, 'debt', from, t.year).every((debt) => debt === 0) && t('debt', from - 1) !== 0,
  ],
  ['Its other liabilities(?:, though,)? are #', 'statní závazky', (t, n) => is(n, t('liabilities')) && t('debt') === 0],
  ['With other long-term liabilities, debt would be # of mean revenue', 'S ostatními', (t, n) => is(n, t('wideRule'))],
  [
    'Account 459 holds #; if the Ministry counts it as debt, the town is over the legal limit',
    'počítá-li.*překračuje',
    (t, n) => is(n, t('otherLongTermLiabilities')) && t('wideRule') > 0.6 && t('rule') <= 0.6 && t.year >= 2023,
  ],
  [
    'The operating surplus did not cover repayments: it fell # short',
    'nestačil na splátky',
    (t, n) => is(n, t('repaid') - t('operating')) && t('operating') > 0,
  ],
  [
    'The town repaid #, and running it left #',
    'splatila.*zbylo',
    (t, repaid, left) => is(repaid, t('repaid')) && is(left, t('operating')),
  ],
  [
    'In this year and the last it got # in capital grants, which it may have repaid from',
    'mohla splácet',
    (t, n) => is(n, t('capitalTransfers') + (t('capitalTransfers', t.year - 1) || 0)),
  ],
  ['The town has none of the loans that the rule counts', 'nemá úvěry', (t) => t('debt') === 0],
  [
    'Debt is # of mean revenue over four years; the legal limit is 60%',
    'zákonná mez',
    (t, n) => is(n, t('rule')) && n.value > 0.6 === t('rule') > 0.6,
  ],
  ['The rule applies only from 2017', 'platí až', (t) => t.year < 2017],

  [
    'The town owes more than it owns: liabilities are # of assets',
    'převyšují majetek',
    (t, n) => n.value > 1 && (is(n, t('grossShare')) || is(n, t('netShare'))),
  ],
  [
    'Liabilities are high: they are # of assets',
    'jsou vysoké',
    (t, n) => n.value > 0.25 && (is(n, t('grossShare')) || is(n, t('netShare'))),
  ],
  [
    'Assets at cost are #, and liabilities #',
    'pořizovacích',
    (t, assets, owed) => is(assets, t('grossAssets')) && is(owed, t('liabilities')),
  ],
  [
    'Assets after depreciation are #, and liabilities #',
    'po odpisech',
    (t, assets, owed) => is(assets, t('totalAssets')) && is(owed, t('liabilities')),
  ],
  ['None of it is loans', 'Nejde o úvěry', (t) => t('debt') === 0],
  ['Loans are # of that', 'Úvěry.*tvoří', (t, n) => is(n, t('debt')) && t('debt') <= t('liabilities')],
  ['They may be advances on grants, but the figures do not tell', 'nepoznáme', (t) => Number.isNaN(t('advances'))],
  [
    'Advances on grants are # of that; .* not paid back',
    'nevracejí',
    (t, n) => is(n, t(t.id === 'liquidity' ? 'shortAdvances' : 'advances')),
  ],
  ['The Ministry of Finance’s limit is 25%', 'sleduje mez', (t) => t('grossShare') > 0.25],
  [
    'Short-term liabilities exceed the town’s cash by #',
    'převyšují peníze',
    (t, n) => is(n, t('shortTermLiabilities') - t('cash')) && t('cashCover') < 1,
  ],
  [
    'Cash is #, and liabilities due within a year #',
    'prostředky činí',
    (t, cash, due) => is(cash, t('cash')) && is(due, t('shortTermLiabilities')),
  ],
  ['The town also has # in long-term deposits', 'vkladech', (t, n) => is(n, t('longTermDeposits')) && n.value > 0],
];
