// Reads a page's sentences as a person would, and holds each against the figures. It shares no code with the wording.
import { BUDGET_CLAIMS } from './budget-claims';
import { DEBT_CLAIMS } from './debt-claims';
import { factsOf } from './facts';
import { GAP_CLAIMS } from './gap-claims';
import { ADVICE_CLAIMS, HEADLINE_CLAIMS, isAlarming } from './headline-claims';
import { matcher, numbersIn } from './numbers';
import { SAVINGS_CLAIMS } from './savings-claims';

const compiled = (claims) =>
  claims.map(([english, czech, holds]) => ({ english, match: matcher(english), czech: new RegExp(czech), holds }));
const CLAIMS = {
  finding: compiled([...BUDGET_CLAIMS, ...DEBT_CLAIMS, ...GAP_CLAIMS, ...SAVINGS_CLAIMS]),
  headline: compiled(HEADLINE_CLAIMS),
  advice: compiled(ADVICE_CLAIMS),
};
export const ALL_CLAIMS = Object.values(CLAIMS).flatMap((claims) => claims.map(({ english }) => english));

/** Two things that cannot both be said on one page. */
const CONTRADICTIONS = [
  [
    /finances are sound|basics are sound/,
    /runs? at a loss in|did not cover running|is over the legal limit:|owes more than it owns|exceed the town’s cash|Debt is high|\| Savings would not cover/,
  ],
  [
    /has no loans|Debt is low/,
    /owes more than it owns|Liabilities are high.*risk|exceed the town’s cash|Debt is high|is over the legal limit|Take no new loan/,
  ],
  [/\| Savings would cover/, /exceed the town’s cash|Savings are low|Add .* to the reserve|owes more than it owns/],
  [
    /can be invested|more into renewing/,
    /Add .* to the reserve|Do not let savings fall|Find cover|cut the debt|Take no new loan|A serious warning|Take care|Too little is known/,
  ],
  [/Nothing needs changing/, /watch \||risk \|/],
  [/more into renewing/, /less for investment/],
  [
    /leaves .* for investment and repayments|leaves at least/,
    /watch \| The operating surplus did not cover repayments|Improve the operating balance/,
  ],
  [/Inflation is eating/, /exceed the town’s cash|owes more than it owns|Add .* to the reserve/],
];

// A space that ends a sentence is an ordinary one; those after "mil." and "tis." do not break.
const sentencesIn = (words) =>
  words
    .replace(/\.$/, '')
    .split('. ')
    .map((sentence) => sentence.replaceAll('\u00a0', ' '));
const valuesIn = (sentence, language) =>
  numbersIn(sentence, language)
    .map(({ value }) => value.toPrecision(9))
    .sort()
    .join();

/** Sentences that differ only in their digits are of one kind, which saves trying every pattern on each. */
const kinds = new Map();
function claimFor(claims, sentence) {
  const shape = sentence.replace(/\d+/g, '0');
  if (!kinds.get(shape)?.match(sentence))
    kinds.set(
      shape,
      claims.find(({ match }) => match(sentence)),
    );
  return claims.includes(kinds.get(shape)) ? kinds.get(shape) : undefined;
}

function faultsIn(t, claims, { cs, en }, used) {
  const czech = sentencesIn(cs);
  const english = sentencesIn(en);
  if (czech.length !== english.length) return [`the languages differ in length: ${cs}`];
  return english.flatMap((sentence, at) => {
    const claim = claimFor(claims, sentence);
    if (!claim) return `no rule reads: ${sentence}`;
    used.add(claim.english);
    t.czech = czech[at];
    if (!claim.czech.test(t.czech) || valuesIn(t.czech, 'cs') !== valuesIn(sentence, 'en'))
      return `the Czech says otherwise: ${t.czech} / ${sentence}`;
    return claim.holds(t, ...claim.match(sentence)) ? [] : `false: ${sentence}`;
  });
}

/**
 * The faults of one page. `remarks` are `{ id, kind, amount, cs, en }`, the headline first; `beside` holds the peers'
 * years, the stability grade and the outlook's answer. `used` collects the kinds of sentence that were met.
 */
export function faultsOf(years, year, remarks, beside, used = new Set()) {
  const [headline] = remarks;
  const findings = remarks.filter(({ id }) => id.startsWith('finding.') && id !== headline.id);
  const page = {
    ...beside,
    ids: findings.map(({ id }) => id.slice('finding.'.length)),
    warnings: findings.filter(({ kind }) => kind === 'risk' || kind === 'watch').length,
    headlineKind: headline.kind,
    read: (words) => numbersIn(words, 'en'),
  };
  const untrue = remarks.flatMap((remark) => {
    const [family, id] = remark.id.split('.');
    const t = factsOf(years, year, { ...page, id, kind: remark.kind, amount: remark.amount, words: remark.en });
    return faultsIn(t, CLAIMS[id === 'headline' ? id : family] ?? CLAIMS.finding, remark, used);
  });
  const all = remarks
    .map(({ kind, en }) => `${kind} | ${en}`)
    .join('\n')
    .replaceAll('\u00a0', ' ');
  const clashes = CONTRADICTIONS.filter((pair) => pair.every((words) => words.test(all))).map(
    (pair) => `contradiction: ${pair.map((words) => words.exec(all)[0]).join(' × ')}`,
  );
  const isReassuring = !/^(A serious warning|Take care)/.test(headline.en);
  const unsaid = [
    isReassuring && isAlarming(factsOf(years, year)) && 'the headline does not warn',
    findings.some(({ kind }) => kind === 'risk') !== (headline.kind === 'risk') &&
      'the headline and the findings differ on risk',
    !isReassuring &&
      /A|B/.test(beside.grade?.symbol ?? '') &&
      !/misses this|^Take care: by the outlook/.test(headline.en) &&
      'the grade is left to reassure',
    /tight|unaffordable/.test(beside.outlook) && !/outlook/.test(headline.en) && 'the outlook is left out',
    remarks.filter(({ id }) => id.startsWith('advice.')).length > 3 && 'more than three recommendations',
  ];
  return [...untrue, ...clashes, ...unsaid.filter(Boolean)];
}
