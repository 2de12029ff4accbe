// A council's own rules held against some years, past or planned.
import type { Assessment } from '@/methods/assessment';
import { FAIL, UNGRADED } from '@/methods/grades';
import type { Method } from '@/methods/method';
import type { IndicatorMeasure, Rulebook } from '@/methods/rulebook';

export interface BrokenRule {
  rule: IndicatorMeasure;
  /** The first in which it is broken. */
  year: number;
  value: number;
}

export interface RulesCheck {
  method: Method;
  rules: IndicatorMeasure[];
  /** The earliest first. */
  broken: BrokenRule[];
  /** Not broken where they are known, and unknown in some year. */
  unchecked: IndicatorMeasure[];
}

/** `assessmentFor` gives, for each rule, an assessment of the one town. */
export function checkOwnRules(
  rulebook: Rulebook,
  years: number[],
  assessmentFor: (rule: IndicatorMeasure) => Assessment,
): RulesCheck[] {
  return rulebook.ownChapters().map(({ method, measures }) => {
    const rules = measures.filter((measure) => measure.kind === 'indicator');
    const results = rules.map((rule) => {
      const assessment = assessmentFor(rule);
      const { values, grades } = assessment.series(rule.id);
      const inYears = years.map((year) => {
        const row = assessment.frame.row(0, year);
        return { rule, year, value: values[row] ?? NaN, grade: grades[row] ?? UNGRADED };
      });
      return {
        rule,
        breach: inYears.find(({ grade }) => grade === FAIL),
        isKnown: inYears.every(({ grade }) => grade !== UNGRADED),
      };
    });
    return {
      method,
      rules,
      broken: results.flatMap(({ breach }) => breach ?? []).sort((a, b) => a.year - b.year),
      unchecked: results.filter(({ breach, isKnown }) => !breach && !isKnown).map(({ rule }) => rule),
    };
  });
}
