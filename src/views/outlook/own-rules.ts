import type { PlannedCheck, RulesAhead } from '@/analysis/outlook/answer/own-rules';
import type { BrokenRule, RulesCheck } from '@/analysis/own-rules';
import { join, phrase, text, type Text } from '@/i18n/text';
import { FAIL, PASS, PASS_FAIL, type Grade } from '@/methods/grades';
import { brokenInWords, namesOf, OWN_RULES_ASIDE, uncheckedInWords } from '../town/own-rules';
import type { MeansInWords } from './means-in-words';

/** What one set of own rules says of a plan or a draft. */
export interface RulesAnswer {
  methodId: string;
  /** Nothing where none is broken and some cannot be checked. */
  grade?: Grade;
  sentence: Text;
}

export const besideOwnRules = (terms: MeansInWords): MeansInWords => ({
  ...terms,
  room: join([terms.room, OWN_RULES_ASIDE]),
  safeLoan: join([terms.safeLoan, OWN_RULES_ASIDE]),
});

function gradeOf({ broken, unchecked }: RulesCheck): Grade | undefined {
  if (broken.length > 0) return PASS_FAIL[FAIL];
  return unchecked.length > 0 ? undefined : PASS_FAIL[PASS];
}

/** `kept`, `partly` and `broken` each have `{name}`, and the last `{rules}`. */
function leadOf(check: RulesCheck, wordings: Record<'kept' | 'partly' | 'broken', Text>, rules: Text[]): Text {
  const { method, broken, unchecked } = check;
  const unknown = text('{name} zde ověřit nelze.', '{name} cannot be checked here.');
  const unbroken = unchecked.length === 0 ? wordings.kept : wordings.partly;
  const known = broken.length > 0 ? wordings.broken : unbroken;
  const { cs, en } = unchecked.length === check.rules.length ? unknown : known;
  return phrase(cs, en, { name: method.name, rules: join(rules, '; ') });
}

const IN_YEAR = text('{value} v roce {year}', '{value} in {year}');

function circumstancesOf({ rule, year }: BrokenRule, { brokenAnyway, brokenBySpendingSavings }: RulesAhead): Text[] {
  const anyway = brokenAnyway.find((each) => each.rule === rule);
  const later = phrase('bez záměru až v roce {year}', 'without the plan not until {year}', {
    year: anyway?.year ?? year,
  });
  const asSoon = text('porušeno i bez záměru', 'broken without the plan too');
  const bySpending = text(
    'jen proto, že předpokládáme investování přebytečných úspor',
    'only because we assume that spare savings are invested',
  );
  return [
    ...(anyway ? [anyway.year > year ? later : asSoon] : []),
    ...(brokenBySpendingSavings.includes(rule) ? [bySpending] : []),
  ];
}

function caveatsOf({ rules, unchecked, onTodaysLiabilities }: PlannedCheck): Text[] {
  const held = phrase(
    'S krátkodobými závazky počítáme v dosavadní výši, což ovlivňuje: {rules}.',
    'Short-term liabilities are held at their last amount, which bears on: {rules}.',
    { rules: namesOf(onTodaysLiabilities) },
  );
  return [
    ...(onTodaysLiabilities.length > 0 ? [held] : []),
    ...(unchecked.length < rules.length ? uncheckedInWords(unchecked) : []),
  ];
}

const OF_PATH = {
  kept: text('{name} by obec při středním vývoji dodržela.', '{name} would be kept on the middle path.'),
  partly: text(
    '{name}: ta, která lze ověřit, by obec při středním vývoji dodržela.',
    '{name}: those that can be checked would be kept on the middle path.',
  ),
  broken: text('{name} by obec porušila: {rules}.', '{name} would be broken: {rules}.'),
};

export function rulesAheadInWords(ahead: RulesAhead): RulesAnswer {
  const { method, broken, atRisk } = ahead;
  const inWords = (each: BrokenRule) => brokenInWords(each, join([IN_YEAR, ...circumstancesOf(each, ahead)], '; '));
  const cautious = phrase(
    'Jen při opatrném vývoji by obec porušila: {rules}.',
    'Only on the cautious path it would break: {rules}.',
    {
      rules: join(atRisk.map(inWords), '; '),
    },
  );
  const sentences = [
    leadOf(ahead, OF_PATH, broken.map(inWords)),
    ...(atRisk.length > 0 ? [cautious] : []),
    ...caveatsOf(ahead),
  ];
  return { methodId: method.id, grade: gradeOf(ahead), sentence: join(sentences) };
}

const OF_DRAFT = {
  kept: text('{name} jsou v návrhu dodržena.', '{name} are kept by the draft.'),
  partly: text(
    '{name}: ta, která lze ověřit, jsou v návrhu dodržena.',
    '{name}: the draft keeps those that can be checked.',
  ),
  broken: text('{name} jsou v návrhu porušena: {rules}.', '{name} are broken by the draft: {rules}.'),
};

export function rulesInDraftInWords(check: PlannedCheck): RulesAnswer {
  const rules = check.broken.map((each) => brokenInWords(each, text('vychází {value}', 'it comes to {value}')));
  const sentence = join([leadOf(check, OF_DRAFT, rules), ...caveatsOf(check)]);
  return { methodId: check.method.id, grade: gradeOf(check), sentence };
}
