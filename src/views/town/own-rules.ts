import type { OwnRulesClaim } from '@/analysis/findings/topics/own-rules';
import { checkOwnRules, type BrokenRule, type RulesCheck } from '@/analysis/own-rules';
import type { Study } from '@/analysis/study';
import { formatExact, formatValue } from '@/i18n/format';
import { fill, join, lowerFirst, outOf, phrase, text, type Text } from '@/i18n/text';
import type { IndicatorMeasure } from '@/methods/rulebook';
import { said, type Words } from '../findings/words';
import { yearColumns } from '../tables/method-tables';
import type { ToldTable } from '../tables/table-spec';

export interface OwnRulesView extends ToldTable {
  methodId: string;
}

const YEARS_SHOWN = 4;

export const OWN_RULES_ASIDE = text(
  'Tato částka nepřihlíží k vlastním pravidlům obce.',
  'This amount leaves the town’s own rules aside.',
);

const JUST_UNDER = text('těsně pod {limit}', 'just under {limit}');
const JUST_OVER = text('těsně nad {limit}', 'just over {limit}');

/** With more digits where the usual ones would read as the limit itself, and in words where even those would. */
function valueInWords({ rule: { unit, limits }, value }: BrokenRule): Text {
  if (!Number.isFinite(value)) return value > 0 ? text('∞', '∞') : text('−∞', '−∞');
  const limit = limits?.best.value ?? NaN;
  const readsAsLimit = (format: typeof formatValue) => format(value, unit).en === format(limit, unit).en;
  if (!readsAsLimit(formatValue)) return formatValue(value, unit);
  const exact = formatExact(value, unit);
  if (value === limit || !readsAsLimit(formatExact)) return exact;
  return fill(value < limit ? JUST_UNDER : JUST_OVER, { limit: exact });
}

/** "months that savings would last ≥ 6 mo (it is 4.2 mo)" */
export const brokenInWords = (broken: BrokenRule, detail = text('je {value}', 'it is {value}')): Text =>
  phrase(`{rule} (${detail.cs})`, `{rule} (${detail.en})`, {
    rule: lowerFirst(broken.rule.name),
    value: valueInWords(broken),
    year: broken.year,
  });

export const namesOf = (rules: IndicatorMeasure[]): Text =>
  join(
    rules.map(({ name }) => lowerFirst(name)),
    '; ',
  );

export const uncheckedInWords = (unchecked: IndicatorMeasure[]): Text[] =>
  unchecked.length > 0
    ? [phrase('Nelze ověřit: {rules}.', 'Cannot be checked: {rules}.', { rules: namesOf(unchecked) })]
    : [];

function keptInWords({ method, rules, broken, unchecked }: RulesCheck, year: number): Text {
  const values = { name: method.name, year, count: broken.length, all: outOf(rules.length) };
  if (broken.length > 0)
    return phrase(
      '{name}: v roce {year} obec nesplnila {count} {all}',
      '{name}: in {year} the town breaks {count} {all}',
      values,
    );
  return unchecked.length > 0
    ? phrase(
        '{name}: jejich dodržení v roce {year} nelze ověřit',
        '{name}: we cannot tell whether the town keeps them in {year}',
        values,
      )
    : phrase('{name}: v roce {year} jsou dodržena', '{name}: in {year} the town keeps them', values);
}

export const ownRulesInWords = (claim: OwnRulesClaim): Words =>
  said(
    keptInWords(claim, claim.year),
    phrase('Nesplněno: {rules}.', 'Not met: {rules}.', {
      rules: join(
        claim.broken.map((each) => brokenInWords(each)),
        '; ',
      ),
    }),
    uncheckedInWords(claim.unchecked),
  );

export function ownRulesViews(study: Study): OwnRulesView[] {
  const year = study.latest;
  const years = study.years.filter((each) => each <= year && study.has(each)).slice(-YEARS_SHOWN);
  return checkOwnRules(study.rulebook, [year], () => study.own).map((check) => ({
    methodId: check.method.id,
    headline: keptInWords(check, year),
    notes: uncheckedInWords(check.unchecked),
    table: {
      title: check.method.name,
      corner: text('Pravidlo', 'Rule'),
      columns: yearColumns(years),
      rows: check.rules.map((rule) => ({
        label: rule.name,
        measure: rule.id,
        unit: rule.unit,
        cells: years.map((each) => study.cell(rule, each)),
      })),
    },
  }));
}
