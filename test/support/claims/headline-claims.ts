// Each sentence of the headline and the recommendations: its English, words that its Czech must have, and when it is true.
import { median, sum } from './facts';
import { is, isRoundedDown, isRoundedUp } from './numbers';
import { SOURCES } from './truths';

const hasFound = (id) => (t) => t.ids.includes(id);
const owesMore = (t) => t('grossShare') > 1 || t('netShare') > 1;
const isAtALoss = (t) => t('operating') < 0 || t('most') < 0;

const CONCERNS = {
  'the town runs at a loss': ['ve ztrátě', isAtALoss],
  'running the town leaves little over': ['zbývá málo', (t) => t('bestMargin') < 0.1 && !isAtALoss(t)],
  'the operating surplus is falling': [
    'přebytek klesá',
    (t) => t('operating') < t('operating', t.year - 1) && t('operating', t.year - 1) < t('operating', t.year - 2),
  ],
  'debt is over the legal limit': ['překračuje zákonnou mez', (t) => t('rule') > 0.6 && t.year >= 2017],
  'debt may be over the legal limit': ['může být nad', (t) => t('wideRule') > 0.6],
  'debt is close to the legal limit': ['blíží', (t) => t('rule') > 0.5 && t('rule') <= 0.6],
  'debt has since risen steeply': ['mezitím', (t) => t('rise') > 0 && t('debt') + t('rise') > 0.6 * t('revenue')],
  'earlier years repeatedly ran at a loss': [
    'předchozích letech',
    (t) => t('best', t.year - 1) < 0 && (t('best', t.year - 2) < 0 || t('best', t.year - 3) < 0),
  ],
  'debt is high': [
    'dluh je vysoký',
    (t) => t('debtShare') > 0.3 || t('rule') > 0.6 || t('loansAndBonds') > 0.6 * t('revenue'),
  ],
  'the surplus did not cover repayments': ['nestačil na splátky', (t) => t('repaid') > t('operating')],
  'the town owes more than it owns': ['převyšují majetek', owesMore],
  'liabilities are high': [
    'závazky jsou vysoké',
    (t) => t('grossShare') > 0.25 || t('netShare') > 0.25 || t('liabilities') - t('debt') > t('revenue'),
  ],
  'cash does not cover short-term liabilities': ['nestačí na krátkodobé', (t) => t('cash') < t('shortTermLiabilities')],
  'the town has next to no savings': ['téměř bez úspor', (t) => t('months') < 1],
  'savings are low': ['úspory jsou nízké', (t) => t('months') < 4],
  'the reserve is thinning': ['ztenčuje', (t) => t('months') < t('months', t.year - 3)],
  'savings are close to the limit': ['těsně u meze', (t) => t('months') < 4.5],
  'much of the savings may be grant money': ['zálohy na dotace', (t) => t('advances') >= t('savings') / 4],
  'investment is below depreciation': ['ani odpisů', (t) => t('renewal') < 1],
  'savings are losing value': ['ztrácejí hodnotu', (t) => t('savings') * t('inflation') > t('financialRevenue')],
  'the town leans heavily on one revenue': ['na jednom zdroji', hasFound('dependence')],
  'budgets are not met': ['nedaří plnit', hasFound('budgets')],
  'the outlook is tight': ['výhled je napjatý', (t) => t.outlook === 'tight'],
  'by the outlook the town cannot carry its commitments': ['nedostojí', (t) => t.outlook === 'unaffordable'],
  'many stability indicators are weak': ['je slabá', (t) => t.grade.symbol === 'C'],
};

const isPossible = (...amounts) => amounts.every((amount) => amount >= 0);
const DOUBTS = {
  'whether current revenue covers running costs': [
    'stačí na provoz',
    (t) =>
      !(t('currentExpenditure') > 0 && t('taxRevenue') > 0 && !(t('allTransfers') < 0)) ||
      (Number.isNaN(t('operating')) && !(t('least') > 0 || t('most') < 0)),
  ],
  'whether debt is within the legal limit': [
    'pod zákonnou mezí',
    (t) => !isPossible(t('rule')) || t.last(4).some((year) => t('revenue', year) <= 0),
  ],
  'whether cash covers short-term liabilities': [
    'na krátkodobé',
    (t) => Number.isNaN(t('cash')) || !isPossible(t('shortTermLiabilities')),
  ],
  'whether savings make a sufficient reserve': [
    'dostatečnou rezervu',
    (t) => Number.isNaN(t('savings')) && t('cash') < t('reserve'),
  ],
  'whether the town owns more than it owes': [
    'nepřevyšují majetek',
    (t) => !isPossible(t('grossShare')) && !isPossible(t('netShare')),
  ],
};

const allHold = (clauses, separator) => (t, listed) =>
  listed.split(separator).every((clause) => clauses[clause][1](t) && t.czech.includes(clauses[clause][0]));
const areConcerns = allHold(CONCERNS, /, | and /);

export function basicsHold(t) {
  const knownRevenue = sum(t.last(4).map((year) => t('revenue', year) || 0));
  const isOwned = t('grossShare') <= 1 || t('netShare') <= 1;
  const runs = t('operating') >= 0 || t('least') > 0;
  return (
    runs && t('debt') <= 0.15 * knownRevenue + 0.01 && t('cash') >= t('shortTermLiabilities') && isOwned && !owesMore(t)
  );
}

/** None of these may meet a headline that reassures. */
export const isAlarming = (t) =>
  t('rule') > 0.6 ||
  owesMore(t) ||
  t('cash') < t('shortTermLiabilities') ||
  (isAtALoss(t) && t('taxRevenue') > 0 && !(t('allTransfers') < 0));

const misses =
  (holds) =>
  (t, grade, ...rest) =>
    grade === t.grade.symbol && holds(t, ...rest);

export const HEADLINE_CLAIMS = [
  ['A serious warning: (.*)', 'Vážné varování', (t, concern) => t.kind === 'risk' && areConcerns(t, concern)],
  ['Take care: (.*)', 'Pozor', (t, concern) => t.kind === 'watch' && areConcerns(t, concern)],
  [
    'The basics are sound, but (.*)',
    'v pořádku, ale',
    (t, concern) => t.kind === 'watch' && basicsHold(t) && areConcerns(t, concern),
  ],
  [
    'The town’s finances are sound',
    'zdravě',
    (t) =>
      t.kind === 'strength' && basicsHold(t) && t.grade?.symbol !== 'C' && (t.outlook ?? 'affordable') === 'affordable',
  ],
  [
    'Too little is known for a conclusion',
    'málo údajů',
    (t) => t.kind === 'context' && Object.values(DOUBTS).some(([, holds]) => holds(t)),
  ],
  [
    'Current revenue covers running costs, debt is within 60% .* no more than it owns',
    'stačí na provoz, dluh nepřesahuje.*pokryjí.*nepřevyšují',
    basicsHold,
  ],
  [
    'The outlook with no new projects: (.*)',
    'Výhled bez nových záměrů: ',
    (t, reason) => t.outlookNote.includes(`: ${reason}.`),
  ],
  [
    'Warnings for #: (.*)',
    'Varování za rok',
    (t, year, listed) => areConcerns(Object.assign(t.in(year.value), { czech: t.czech }), listed),
  ],
  ['Besides, (.*)', 'Kromě toho', areConcerns],
  ['It is worth noting that (.*)', 'Za pozornost', areConcerns],
  ['We cannot tell (.*)', 'Nemůžeme ověřit', allHold(DOUBTS, /, | or /)],
  ['Whole budget statements .* would tell', 'Odpověď dají', () => true],
  [
    'The stability grade of (A|B) misses this: it is for #',
    'nezachycuje: je za rok',
    misses((t, year) => year.value === t.grade.year && (year.value < t.year || t('rise') > 0)),
  ],
  [
    'The stability grade of (A|B) misses this: the legal debt rule is not among its indicators',
    'nezachycuje.*dluhové pravidlo',
    misses((t) => t('wideRule') > 0.6 || t('rule') > 0.6),
  ],
  [
    'The stability grade of (A|B) misses this: the operating balance itself is not among its indicators',
    'nezachycuje.*provozní saldo',
    misses((t) => t('bestMargin') < 0.1),
  ],
  [
    'The stability grade of (A|B) misses this: it is the mean of # indicators, .*',
    'nezachycuje.*průměrem',
    misses((t, n) => n.value === t.grade.rated),
  ],
  ['# is loaded only in part, so this is about the year before', 'jen zčásti', (t, year) => year.value === t.year + 1],
];

const usualRepayments = (t) => {
  if (t('debt') <= (t('savings') || 0)) return 0;
  const known = t.last(3).filter((year) => t('currentExpenditure', year) > 0 && !Number.isNaN(t('operating', year)));
  return Math.min(
    median(known.map((year) => t('repaid', year)).filter((amount) => amount > 0)) || 0,
    t('debt') >= 0 ? t('debt') : Infinity,
  );
};
const targetOf = (t) => Math.max(t('currentRevenue') / 10, usualRepayments(t));
const isTarget = (t, what) =>
  what === '10% of current revenue'
    ? usualRepayments(t) <= t('currentRevenue') / 10 && t.czech.includes('běžných příjmů')
    : what === 'the repayments that we expect next year' &&
      usualRepayments(t) > t('currentRevenue') / 10 &&
      t.czech.includes('splátkách');
const heldBack = (t) => (t.ids.includes('advances') ? Math.min(t('savings'), t('advances')) : 0);
const meanOf = (t, name, years = 3) => sum(t.last(years).map((year) => t(name, year))) / years;
const leanYears = (t) => [6, 5, 4, 3].find((count) => t.last(count).every((year) => t('renewal', year) < 1));
const renewalGap = (t) => meanOf(t, 'depreciation', leanYears(t)) - meanOf(t, 'capitalExpenditure', leanYears(t));
const freeSavings = (t) => t('savings') - t('liabilities') - t('reserve');

/** A title gives the amount that the row's value must be. */
const amounts =
  (truthOf, holds = () => true, isShown = is) =>
  (t, n) =>
    isShown(n, truthOf(t)) && Math.abs(t.amount - truthOf(t)) < 0.02 && t.amount > 0 && holds(t);

export const ADVICE_CLAIMS = [
  [
    'In #, cut the debt by at least #',
    'snižte dluh aspoň',
    (t, year, n) => year.value === t.year + 1 && amounts((f) => f('excess') / 20, undefined, isRoundedUp)(t, n),
  ],
  [
    'That is 5% of the # by which debt exceeds the limit; otherwise the state withholds part of the shared taxes',
    'jinak stát',
    (t, n) => is(n, t('excess')) && t.year >= 2017,
  ],
  ['Take no new loan until the debt is # lower', 'Neberte', amounts((t) => t('debt') - 0.3 * t('revenue'))],
  ['It would then be #, or 30% of a year’s revenue', 'Činil by pak', (t, n) => is(n, 0.3 * t('revenue'))],
  ['Improve the operating balance by # a year', 'Zlepšete', amounts((t) => targetOf(t) - t('operating'))],
  ['It would then reach #, which is (.*)', 'Činilo by', (t, n, what) => is(n, targetOf(t)) && isTarget(t, what)],
  [
    'The town reached that in both earlier years, .*',
    'V obou předchozích',
    (t) => [1, 2].every((ago) => t('operating', t.year - ago) >= targetOf(t)),
  ],
  ['Keep the operating surplus at # a year or more', 'Udržte', amounts(targetOf)],
  [
    'That is (.*); for now the surplus is # higher',
    'zatím o.*vyšší',
    (t, what, n) => isTarget(t, what) && is(n, t('operating') - targetOf(t)) && n.value >= 0,
  ],
  [
    'Improve the operating balance by at least # a year',
    'Zlepšete.*nejméně',
    amounts((t) => (t('most') + t('currentExpenditure')) / 10 - t('most')),
  ],
  [
    'That much is missing to 10% of current revenue, even if all grants were current',
    'i kdyby',
    (t) => Number.isNaN(t('currentTransfers')),
  ],
  [
    'Find cover for # of short-term liabilities',
    'Zajistěte krytí',
    amounts((t) => t('shortTermLiabilities') - t('cash')),
  ],
  ['Cash does not reach to this part', 'nestačí', (t) => t('cashCover') < 1],
  ['Have the accountant list .*', 'vypsat', () => true],
  [
    'Have the # of liabilities that are not loans explained',
    'nejsou úvěry',
    amounts((t) => t('liabilities') - t('debt')),
  ],
  ['Find out which of them are advances .*', 'Zjistěte', () => true],
  ['Add # to the reserve', 'Doplňte', amounts((t) => t('reserve') - t('savings') + heldBack(t))],
  ['It would then be #, enough for 4 months of running costs', 'stačila by', (t, n) => is(n, t('reserve'))],
  [
    'Because of advances on grants, # does not count towards it',
    'nepočítáme',
    (t, n) => is(n, heldBack(t)) && n.value > 0,
  ],
  [
    'Do not let savings fall below #',
    'Nenechte',
    amounts(
      (t) => t('reserve'),
      (t) => t('savings') >= t('reserve'),
    ),
  ],
  ['That is what 4 months of running the town cost', 'Tolik stojí', () => true],
  [
    'Put # a year more into renewing assets',
    'obnovu.*víc',
    amounts(
      renewalGap,
      (t) => basicsHold(t) && renewalGap(t) <= meanOf(t, 'balance', leanYears(t)) + Math.max(0, freeSavings(t)) / 4,
    ),
  ],
  ['Look for funds to renew assets: # a year is missing', 'Hledejte zdroje', amounts(renewalGap)],
  ['Do not count on present surpluses .*', 'Nepočítejte', () => true],
  ['That is how far investment was below depreciation, on average', 'nižší než odpisy', () => true],
  ['Have a plan for losing # of revenue', 'výpadku', (t, n) => is(n, t.amount)],
  [
    'That is half of the source that the town leans on \\((.*)\\)',
    'polovina',
    (t, name) => Math.abs(t.amount - t(SOURCES[name][1]) / 2) < 0.02 && t.czech.includes(SOURCES[name][0]),
  ],
  [
    'Budget # less for investment, or prepare it better',
    'na investice.*méně',
    amounts((t) => meanOf(t, 'approved capitalExpenditure') - meanOf(t, 'capitalExpenditure')),
  ],
  ['That much of the approved investment went unspent in an average year', 'nevyčerpáno', () => true],
  [
    'Budget the operating balance # more cautiously',
    'opatrněji',
    amounts((t) => meanOf(t, 'approved operating') - meanOf(t, 'operating')),
  ],
  ['That is how much worse the outcome was than the approved budget, on average', 'horší', () => true],
  [
    'Of the savings at the end of #, # can be invested',
    'lze investovat',
    (t, year, n) => year.value === t.year && amounts(freeSavings, basicsHold, isRoundedDown)(t, n),
  ],
  [
    'That is what is left of savings of # after all liabilities \\(#\\) and a reserve for 4 months \\(#\\)',
    'po odečtení',
    (t, saved, owed, reserve) => is(saved, t('savings')) && is(owed, t('liabilities')) && is(reserve, t('reserve')),
  ],
  ['Take off whatever is already under contract', 'Odečtěte', () => true],
  [
    'Nothing needs changing',
    'Není třeba nic',
    (t) => t.kind === 'strength' && t.warnings === 0 && t.headlineKind === 'strength',
  ],
  ['None of our rules finds anything to put right', 'nenašlo', (t) => t.warnings === 0],
  [
    'Too little is known to recommend anything',
    'málo údajů',
    (t) => t.kind === 'context' && t.headlineKind === 'context',
  ],
  ['That does not mean that all is well', 'Neznamená', () => true],
  ['We cannot put an amount on what to change', 'neumíme', (t) => t.kind === 'context'],
  ['The warning still holds; .*', 'přesto platí', (t) => t.warnings > 0 || t.headlineKind === 'watch'],
];
