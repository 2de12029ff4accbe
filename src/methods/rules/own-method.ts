import { constant } from '@/figures/formula';
import { formatExact, formatLimit, type Unit } from '@/i18n/format';
import { join, phrase, text, type Text } from '@/i18n/text';
import { FAIL, grade, PASS, PASS_FAIL, UNGRADED } from '../grades';
import type { Indicator, Method, Verdict } from '../method';
import { ruleIndicator, type OwnRule, type RuleSet } from './rule-set';

/** For an indicator of a later version: its rule cannot be checked, and must not be dropped. */
const unknownIndicator = (id: string): Omit<Indicator, 'id'> => ({
  name: text(id, id),
  meaning: text('', ''),
  unit: 'times',
  formula: constant(NaN),
});

/** With every digit that was typed. */
const limitInPrint = (limit: number, unit: Unit): Text =>
  unit === 'czk' || unit === 'czkPerHead' ? formatLimit(limit, unit) : formatExact(limit, unit);

function indicatorOf({ indicator, relation, limit }: OwnRule, at: number, all: OwnRule[]): Indicator {
  const { name, meaning, unit, formula, unbounded } = ruleIndicator(indicator) ?? unknownIndicator(indicator);
  const repeat = all.slice(0, at + 1).filter((rule) => rule.indicator === indicator).length;
  return {
    id: [...indicator.split('.'), ...(repeat > 1 ? [repeat] : [])].join('-'),
    name: join([name, join([relation, limitInPrint(limit, unit)], '\u00a0')]),
    meaning,
    unit,
    formula,
    unbounded,
    sameAs: indicator,
    better: relation === '≥' || relation === '>' ? 'higher' : 'lower',
    scale: PASS_FAIL,
    limits: { best: { relation, value: limit } },
  };
}

const verdictOf = (name: Text, indicators: Indicator[]): Verdict => ({
  id: 'verdict',
  name,
  rule: text(
    'Pravidla jsou dodržena, jen když známe všechny ukazatele a žádný svou mez neporušuje. Uvedená hodnota je počet porušených pravidel.',
    'The rules are kept only if every indicator is known and none breaks its limit. The value shown is the number of rules broken.',
  ),
  unit: 'count',
  better: 'lower',
  scale: [
    grade('pass', 'good', 'Pravidla jsou dodržena', 'The rules are kept', '✓'),
    grade('fail', 'poor', 'Pravidla nejsou dodržena', 'The rules are not kept', '✕'),
  ],
  inputs: indicators.map(({ id }) => id),
  decide({ grades }) {
    const broken = grades.filter((each) => each === FAIL).length;
    if (broken > 0) return { grade: FAIL, value: broken };
    return grades.includes(UNGRADED) ? undefined : { grade: PASS, value: 0 };
  },
});

/** A council's own rules as a method like any other. */
export function ownMethod(id: string, { name: given, rules }: RuleSet): Method {
  const name = phrase('Vlastní pravidla „{given}“', 'Own rules “{given}”', { given });
  const indicators = rules.map(indicatorOf);
  return {
    id,
    name,
    shortName: text(given, given),
    isOwn: true,
    purpose: text(
      'Ukazatele a meze, které si obec zvolila sama.',
      'Indicators and limits that the town chose for itself.',
    ),
    weaknesses: text(
      'Stejné meze použijeme na všechny roky, i na ty před jejich přijetím.',
      'The same limits are applied to all years, those before they were adopted too.',
    ),
    departures: [],
    source: given,
    headlines: ['verdict'],
    measures: () => ({
      groups: [{ id: 'limits', name: text('Jednotlivá pravidla', 'The rules one by one'), indicators }],
      verdicts: [verdictOf(name, indicators)],
    }),
  };
}
