// The sentences on gaps from the peers, held against each town's items.
import { median, span, sum } from './facts';
import { is } from './numbers';

const COSTS = [5011, 5139, 5141, 5154, 5169, 5171, 5222, 5331, 5365, 5909];
const onParagraph = (at) => COSTS.filter((item) => item % 3 === at);

/** Each heading's Czech name and its items, as the random towns book them. */
const HEADINGS = {
  'Roads and pavements': ['Silnice', onParagraph(0)],
  'Schools and nurseries': ['Školy', onParagraph(1)],
  'The town office': ['Úřad', onParagraph(2)],
  'Shared taxes': ['Sdílené', [1211]],
  'Property tax': ['nemovit', [1511]],
  'Visitors’ fee': ['pobytu', [1342]],
  'Landfill fee': ['skládku', [1333]],
  'Mining fees': ['těžby', [1356]],
  'Gambling taxes': ['hazardu', [1381]],
  'Other fees': ['poplatky', [1361]],
  'Sales and charges': ['Tržby', [2111]],
  Rent: ['Pronájmy', [2132]],
  'Interest and dividends': ['Úroky', [2141]],
  'Refunds, fines and other': ['Náhrady', [2324]],
  'Business activity': ['Hospodářská', [4131]],
  'Current grants': ['Provozní dotace', [4116]],
};

const nameIn = (t) => t.words.split(':')[0];

function yearsIn(t) {
  const [first, last = first] = /\((?:mean of )?(\d{4})(?:–(\d{4}))?/
    .exec(t.words)
    .slice(1)
    .filter(Boolean)
    .map(Number);
  return span(first, last);
}

function quartile(values, share) {
  const sorted = [...values].sort((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  return sorted[Math.floor(place)] + (sorted[Math.ceil(place)] - sorted[Math.floor(place)]) * (place % 1);
}

function gapOf(t, name = nameIn(t)) {
  const years = yearsIn(t);
  const people = (fact) => sum(years.map((year) => fact('population', year)));
  const perHead = (fact) =>
    sum(years.flatMap((year) => HEADINGS[name][1].map((item) => fact(`item${item}`, year)))) / people(fact);
  const peers = t.peers
    .map((peer) => perHead((fact, year) => peer[year]?.[fact]))
    .filter((value) => !Number.isNaN(value));
  const own = perHead(t);
  return { own, peers, difference: ((own - median(peers)) * people(t)) / years.length };
}

const isWay = (t, way, difference) =>
  way === 'more' ? difference > 0 && /víc/.test(t.czech) : difference < 0 && /méně/.test(t.czech);

function isGap(t, amount, way, name) {
  const { difference } = gapOf(t, name);
  return is(amount, Math.abs(difference)) && isWay(t, way, difference);
}

function isTitle(t, name, amount, way) {
  const { own, peers } = gapOf(t);
  const isOutside = own < quartile(peers, 0.25) || own > quartile(peers, 0.75);
  return t.czech.includes(HEADINGS[name][0]) && isGap(t, amount, way) && isOutside && t.kind === 'context';
}

function isSpread(t, own, count, middle, low, high) {
  const truth = gapOf(t);
  const told = [
    [own, truth.own],
    [middle, median(truth.peers)],
    [low, quartile(truth.peers, 0.25)],
    [high, quartile(truth.peers, 0.75)],
  ];
  return count.value === truth.peers.length && count.value >= 5 && told.every(([number, value]) => is(number, value));
}

export const GAP_CLAIMS = [
  [
    '(.+): running costs are # a year (more|less) than at the peers’ rate',
    'běžné výdaje činí',
    (t, name, ...rest) => HEADINGS[name][1][0] >= 5000 && isTitle(t, name, ...rest),
  ],
  [
    '(.+): the town takes in # a year (more|less) than at the peers’ rate',
    'obec dostává',
    (t, name, ...rest) => HEADINGS[name][1][0] < 5000 && isTitle(t, name, ...rest),
  ],
  [
    'That rests on # per head \\((?:mean of \\d+–\\d+|\\d+ alone)\\); the median of # peers is #, and their middle half has # to #',
    'Na obyvatele.*medián.*prostřední polovina',
    isSpread,
  ],
  [
    'The law sets the amount, mainly by population, pupils and area',
    'určuje zákon',
    (t) => nameIn(t) === 'Shared taxes',
  ],
  [
    'The town may have more pupils, from elsewhere too: shared taxes, which partly follow pupils, bring # a year more',
    'víc žáků',
    (t, amount) =>
      nameIn(t).startsWith('Schools') && gapOf(t).difference > 0 && isGap(t, amount, 'more', 'Shared taxes'),
  ],
  [
    'The town may have fewer pupils: shared taxes, which partly follow pupils, bring # a year less',
    'méně žáků',
    (t, amount) =>
      nameIn(t).startsWith('Schools') && gapOf(t).difference < 0 && isGap(t, amount, 'less', 'Shared taxes'),
  ],
];
