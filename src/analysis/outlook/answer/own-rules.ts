// The council's own rules in the years ahead. They stand beside the answer, and do not change what is affordable.
import { figuresIn } from '@/figures/formula';
import type { Frame } from '@/figures/frame';
import { Assessment } from '@/methods/assessment';
import { MONITORING } from '@/methods/references';
import type { IndicatorMeasure, Rulebook } from '@/methods/rulebook';
import { checkOwnRules, type BrokenRule, type RulesCheck } from '../../own-rules';
import { isHeldStill, projectedFrame, type Reading } from '../path/projected-frame';
import { project, type Paths, type ProjectedYear } from '../path/projection';
import { itemsAfter, type Plan, type Stress } from '../plan';
import type { Baseline } from '../start/baseline';

/** The town's past, and the rules that its future is held against. */
export interface RulesContext {
  history: Frame;
  rulebook: Rulebook;
}

export interface PlannedCheck extends RulesCheck {
  /** Checked, but with today's short-term liabilities, which the outlook does not project. */
  onTodaysLiabilities: IndicatorMeasure[];
}

export interface RulesAhead extends PlannedCheck {
  /** The broken rules, as they would be broken without the plan's projects and loans. */
  brokenAnyway: BrokenRule[];
  /** Those of the broken rules that would hold if the town did not invest its spare savings, as the outlook assumes. */
  brokenBySpendingSavings: IndicatorMeasure[];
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
  // Most rules need only one of the three, and this runs on each keystroke in a plan.
  const onDemand = (reading: Reading) => {
    let assessment: Assessment | undefined;
    return () =>
      (assessment ??= new Assessment(projectedFrame(history, baseYear, years, { ...reading, endsInDraft }), rulebook));
  };
  const asFiled = onDemand({ keepsPlanGrants: true });
  const withoutGrants = onDemand({});
  const withoutHeld = onDemand({ holdsNothing: true });
  return ({ sameAs = '', formula }: IndicatorMeasure) => {
    if (figuresIn(formula).every(isHeldStill)) return withoutHeld();
    return OF_THE_DEBT_RULE.includes(sameAs) ? withoutGrants() : asFiled();
  };
}

function withHeldNoted(check: RulesCheck): PlannedCheck {
  const restsOnThem = (rule: IndicatorMeasure) =>
    !check.unchecked.includes(rule) && figuresIn(rule.formula).includes('shortTermLiabilities');
  return { ...check, onTodaysLiabilities: check.rules.filter(restsOnThem) };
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
  const checkOf = (other: Plan) => checkPath(context, baseline.year, project(baseline, other, { stresses }));
  const assumptions = { ...plan.assumptions, horizon: middle.length };
  const checks = checkPath(context, baseline.year, middle);
  const isAnyBroken = checks.some(({ broken }) => broken.length > 0);
  const hasItems = investments.length + loans.length > 0;
  const without = isAnyBroken && hasItems ? checkOf({ ...plan, investments: [], loans: [], assumptions }) : [];
  const saving = isAnyBroken ? checkOf({ ...plan, assumptions: { ...assumptions, savingsCap: Infinity } }) : [];
  const cautious = checkPath(context, baseline.year, low.run);
  return checks.map((check, at) => {
    const isBroken = ({ rule }: BrokenRule) => check.broken.some((each) => each.rule === rule);
    const holdsWhenSaving = (rule: IndicatorMeasure) => !saving[at]?.broken.some((each) => each.rule === rule);
    return {
      ...withHeldNoted(check),
      brokenAnyway: (without[at]?.broken ?? []).filter(isBroken),
      brokenBySpendingSavings: check.broken.map(({ rule }) => rule).filter(holdsWhenSaving),
      atRisk: (cautious[at]?.broken ?? []).filter((each) => !isBroken(each)),
    };
  });
}

/** In the draft's year alone, which is the last of `years`. */
export function rulesInDraft(context: RulesContext, baseYear: number, years: ProjectedYear[]): PlannedCheck[] {
  if (context.rulebook.ownChapters().length === 0) return [];
  return checkOwnRules(
    context.rulebook,
    years.slice(-1).map(({ year }) => year),
    assessmentsAhead(context, baseYear, years, true),
  ).map(withHeldNoted);
}
