import type { RulesAhead } from '@/analysis/outlook/answer/own-rules';
import type { BrokenRule, RulesCheck } from '@/analysis/own-rules';
import { join, phrase, text, type Text } from '@/i18n/text';
import { FAIL, PASS, PASS_FAIL, type Grade } from '@/methods/grades';
import { brokenInWords, OWN_RULES_ASIDE, uncheckedInWords } from '../town/own-rules';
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

const IN_YEAR = text('v roce {year} {value}', '{value} in {year}');
const ANYWAY = text('v roce {year} {value}; porušeno i bez záměru', '{value} in {year}; broken without the plan too');

const OF_PATH = {
  kept: text('{name} by obec při středním vývoji dodržela.', '{name} would be kept on the middle path.'),
  partly: text(
    '{name}: ta, která lze ověřit, by obec při středním vývoji dodržela.',
    '{name}: those that can be checked would be kept on the middle path.',
  ),
  broken: text('{name} by obec porušila: {rules}.', '{name} would be broken: {rules}.'),
};

export function rulesAheadInWords(ahead: RulesAhead): RulesAnswer {
  const { method, broken, brokenAnyway, atRisk, unchecked } = ahead;
  const inWords = (each: BrokenRule) => brokenInWords(each, brokenAnyway.includes(each.rule) ? ANYWAY : IN_YEAR);
  const cautious = phrase(
    'Až při opatrném vývoji by porušila: {rules}.',
    'Only on the cautious path it would break: {rules}.',
    {
      rules: join(atRisk.map(inWords), '; '),
    },
  );
  const sentences = [
    leadOf(ahead, OF_PATH, broken.map(inWords)),
    ...(atRisk.length > 0 ? [cautious] : []),
    ...uncheckedInWords(unchecked),
  ];
  return { methodId: method.id, grade: gradeOf(ahead), sentence: join(sentences) };
}

const OF_DRAFT = {
  kept: text('{name} návrh dodržuje.', '{name} are kept by the draft.'),
  partly: text('{name}: ta, která lze ověřit, návrh dodržuje.', '{name}: the draft keeps those that can be checked.'),
  broken: text('{name} návrh porušuje: {rules}.', '{name} are broken by the draft: {rules}.'),
};

export function rulesInDraftInWords(check: RulesCheck): RulesAnswer {
  const rules = check.broken.map((each) => brokenInWords(each, text('vychází {value}', 'it comes to {value}')));
  const sentence = join([leadOf(check, OF_DRAFT, rules), ...uncheckedInWords(check.unchecked)]);
  return { methodId: check.method.id, grade: gradeOf(check), sentence };
}
