// Each sentence that a finding may say: its English, words that its Czech must have, and when it is true.
import { median, span, sum } from './facts';
import { is, isRoundedUp } from './numbers';

/** The English and Czech name of each revenue and cost, and the fact that it is. */
export const SOURCES = {
  'tax revenue': ['daňové příjmy', 'taxRevenue'],
  'non-tax revenue': ['nedaňové příjmy', 'nonTaxRevenue'],
  'current transfers': ['neinvestiční transfery', 'currentTransfers'],
  'shared taxes': ['sdílené daně', 'item1211'],
  'property tax': ['nemovit', 'item1511'],
  'the visitors’ fee': ['pobytu', 'item1342'],
  'the landfill fee': ['skládku', 'item1333'],
  'mining fees': ['těžby', 'item1356'],
  'gambling taxes': ['hazardu', 'item1381'],
  'other taxes and fees': ['ostatní daně', 'item1361'],
  'sales of goods and services': ['tržby', 'item2111'],
  'rent received': ['pronájmu', 'item2132'],
  'interest and dividends received': ['přijaté úroky', 'item2141'],
  'other non-tax revenue': ['ostatní nedaňové', 'item2324'],
  'transfers from business activity': ['hospodářské činnosti', 'item4131'],
  'current grants': ['provozní dotace', 'item4116'],
  'spending on pay': ['platy', 'item5011'],
  'interest paid': ['placené úroky', 'item5141'],
  'spending on energy': ['energie', 'item5154'],
  'spending on services': ['služby', 'item5169'],
  'spending on repairs': ['opravy', 'item5171'],
  'spending on materials': ['materiál', 'item5139'],
  'support for clubs and firms': ['spolků', 'item5222'],
  'payments to contributory organisations': ['příspěvkovým', 'item5331'],
  'other running costs': ['ostatní běžné', 'item5909'],
};

/** The fact behind each measure that peers are compared on, and whether more of it is better. */
const MEASURES = {
  'Operating balance against current revenue': ['margin', 1],
  'Months that savings would last': ['months', 1],
  'Cash liquidity': ['cashCover', 1],
  'Renewal of assets': ['renewal', 1],
  'The legal debt rule': ['rule', -1],
  'Debt against a year’s revenue': ['debtShare', -1],
  'Burden of repayments': ['burden', -1],
  'Liabilities against assets': ['grossShare', -1],
  'Liabilities against net assets': ['netShare', -1],
};
const PEER_LIMITS = {
  operating: ['margin', 0.1],
  savings: ['months', 4],
  independence: ['ownShare', 0.9],
  renewal: ['renewal', 1],
};

const change = (t, name, from) => t(name) - t(name, from);
const isSteady = (t, name, from, sign) =>
  span(from + 1, t.year).every((year) => sign * (t(name, year) - t(name, year - 1)) > 0);
const losses = (t) => t.last(3).filter((year) => t('operating', year) < 0).length;
const isUnsplit = (t) => Number.isNaN(t('currentTransfers'));
const over = (t, name, from, to) => span(from, to).map((year) => t(name, year));
const around = (t, name, year) =>
  span(year - 4, Math.min(t.year, year + 4))
    .filter((each) => each !== year)
    .map((each) => t(name, each));
const everyYear = (t, holds) => t.last(3).every(holds);
/** Notes the line for the sentence that follows. */
function everyBudget(t, line, holds) {
  t.planned = line;
  return everyYear(t, holds);
}
const isMonths = (t, n) => is(n, t('months')) || (n.value === 3.9 && t('months') > 3.9 && t('months') < 4);
const DIRECTIONS = { rose: [1, 'vzrostl'], fell: [-1, 'klesl'] };

function moved(t, name, from, words, subject) {
  if (words === 'stayed the same') return change(t, name, from) === 0 && t.czech.includes(`${subject} zůstaly stejné`);
  const [sign, verb] = DIRECTIONS[words.slice(0, 4)];
  return is(t.read(words)[0], sign * change(t, name, from)) && t.czech.includes(`${subject} ${verb}`);
}

function areDrivers(t, listed) {
  const direction = Math.sign(change(t, 'operating', t.since));
  return listed.split('; ').every((driver) => {
    const [czech, name] = SOURCES[driver.replace(/ [−+].*/, '')];
    const effect = change(t, name, t.since) * (name.startsWith('item5') ? -1 : 1);
    return (
      is(t.read(driver)[0], change(t, name, t.since)) && Math.sign(effect) === direction && t.czech.includes(czech)
    );
  });
}

function peersDo(sign) {
  return (t, measure, towns, all) => {
    const [name, better] = MEASURES[measure];
    const values = t.peersOn(name);
    return (
      all.value === values.length &&
      towns.value === values.filter((value) => sign * better * (value - t(name)) > 0).length
    );
  };
}

function isLoan(t, from, to, term, amount) {
  const drawnIn = (year) =>
    t(`${term}TermBorrowing`, year) - (term === 'short' ? t('shortTermRepayments', year) || 0 : 0);
  t.loan = { term, from, to, amount: sum(span(from, to).map(drawnIn)) };
  return is(amount, t.loan.amount) && t.czech.includes(term === 'short' ? 'krátkodobý' : 'dlouhodobý');
}

function isRepaid(t, year) {
  const { term, from, to, amount } = t.loan;
  const repaidBy = (last) => sum(over(t, `${term}TermRepayments`, to + 1, last));
  const isAlone = t('debt', from - 1) === 0 || sum(over(t, `${term}TermRepayments`, from - 1, to)) === 0;
  return repaidBy(year) >= amount - 1 && repaidBy(year - 1) < amount - 1 && isAlone && t.czech.includes('splatila');
}

export const FINDING_CLAIMS = [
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
    'In #–# the town ran at a loss, of (at least )?# in all',
    've ztrátě, celkem',
    (t, from, to, least, n) => {
      const best = over(t, 'best', from.value, to.value);
      return (
        to.value === t.year - 1 &&
        best.every((each) => each < 0) &&
        is(n, -sum(best)) &&
        Boolean(least) === t.czech.includes('nejméně') &&
        Boolean(least) === over(t, 'operating', from.value, to.value).some(Number.isNaN)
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
    'The whole operating surplus would repay it in # months?',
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
