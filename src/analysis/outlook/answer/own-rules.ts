// The council's own rules in the years ahead. They stand beside the answer, and do not change what is affordable.
import type { Frame } from '@/figures/frame';
import { Assessment } from '@/methods/assessment';
import { MONITORING } from '@/methods/references';
import type { IndicatorMeasure, Rulebook } from '@/methods/rulebook';
import { checkOwnRules, type BrokenRule, type RulesCheck } from '../../own-rules';
import { projectedFrame } from '../path/projected-frame';
import { project, type Paths, type ProjectedYear } from '../path/projection';
import { itemsAfter, type Plan, type Stress } from '../plan';
import type { Baseline } from '../start/baseline';

/** The town's past, and the rules that its future is held against. */
export interface RulesContext {
  history: Frame;
  rulebook: Rulebook;
}

export interface RulesAhead extends RulesCheck {
  /** Those of the broken rules that would be broken without the plan's projects and loans too. */
  brokenAnyway: IndicatorMeasure[];
  /** Kept on the middle path, and broken on the cautious one. */
  atRisk: BrokenRule[];
}

/** The outlook does not let a plan's grants lift the limit on debt, for the council's rule as for the law's. */
const OF_THE_DEBT_RULE = [MONITORING.debtRule, MONITORING.debtRuleWide, MONITORING.requiredCut].map(({ id }) => id);

export function assessmentsAhead(
  { history, rulebook }: RulesContext,
  baseYear: number,
  years: ProjectedYear[],
  endsInDraft = false,
) {
  const assess = (keepsPlanGrants: boolean) =>
    new Assessment(projectedFrame(history, baseYear, years, { keepsPlanGrants, endsInDraft }), rulebook);
  const asFiled = assess(true);
  const withoutGrants = assess(false);
  return ({ sameAs = '' }: IndicatorMeasure) => (OF_THE_DEBT_RULE.includes(sameAs) ? withoutGrants : asFiled);
}

const checkPath = (context: RulesContext, baseYear: number, years: ProjectedYear[]) =>
  checkOwnRules(
    context.rulebook,
    years.map(({ year }) => year),
    assessmentsAhead(context, baseYear, years),
  );

export function rulesAhead(
  context: RulesContext,
  baseline: Baseline,
  plan: Plan,
  { middle, low }: Paths,
  stresses: readonly Stress[] = [],
): RulesAhead[] {
  if (context.rulebook.ownChapters().length === 0) return [];
  const { investments, loans } = itemsAfter(baseline.year, plan);
  const bare = { ...plan, investments: [], loans: [], assumptions: { ...plan.assumptions, horizon: middle.length } };
  const without =
    investments.length + loans.length > 0
      ? checkPath(context, baseline.year, project(baseline, bare, { stresses }))
      : [];
  const cautious = checkPath(context, baseline.year, low.run);
  return checkPath(context, baseline.year, middle).map((check, at) => {
    const isBroken = ({ rule }: BrokenRule) => check.broken.some((each) => each.rule === rule);
    return {
      ...check,
      brokenAnyway: (without[at]?.broken ?? []).filter(isBroken).map(({ rule }) => rule),
      atRisk: (cautious[at]?.broken ?? []).filter((each) => !isBroken(each)),
    };
  });
}

/** In the draft's year alone, which is the last of `years`. */
export function rulesInDraft(context: RulesContext, baseYear: number, years: ProjectedYear[]): RulesCheck[] {
  if (context.rulebook.ownChapters().length === 0) return [];
  return checkOwnRules(
    context.rulebook,
    years.slice(-1).map(({ year }) => year),
    assessmentsAhead(context, baseYear, years, true),
  );
}
