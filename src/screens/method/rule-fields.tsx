import { UNIT_LABELS } from '@/i18n/format';
import type { Limit } from '@/methods/grades';
import type { OwnRule } from '@/methods/rules/rule-set';
import { NumberField, Select } from '@/ui/controls/fields';
import { common } from '@/ui/words/messages';
import { useText } from '@/ui/words/use-text';
import type { Api } from '@/worker/api';
import { r, RELATION_NAMES } from './rules-messages';

export type Shelves = Awaited<ReturnType<Api['rules']['editing']>>['shelves'];
type Pickable = Shelves[number]['indicators'][number];

/** A rule as it is being typed. */
export type DraftRule = Omit<OwnRule, 'limit'> & { key: number; limit?: number };

/** In per cent. */
const LARGEST_SHARE = 999;

/** It starts from the limit of the indicator's own method, where there is one. */
export const ruleOn = ({ id, limit, better }: Pickable, key: number): DraftRule => ({
  key,
  indicator: id,
  relation: limit?.relation ?? (better === 'lower' ? '≤' : '≥'),
  limit: limit?.value,
});

interface RuleFieldsProps {
  rule: DraftRule;
  number: number;
  shelves: Shelves;
  onChange(rule: DraftRule): void;
  onRemove?(): void;
}

export function RuleFields({ rule, number, shelves, onChange, onRemove }: RuleFieldsProps) {
  const t = useText();
  const all = shelves.flatMap(({ indicators }) => indicators);
  const picked = all.find(({ id }) => id === rule.indicator);
  const options = shelves.flatMap(({ name: group, indicators }) =>
    indicators.map(({ id, name, code }) => ({ id, name: code ? `${t(name)} (${code})` : t(name), group: t(group) })),
  );
  const pick = (id: string) => all.forEach((each) => each.id === id && onChange(ruleOn(each, rule.key)));
  const relations = Object.entries(RELATION_NAMES).map(([id, name]) => ({
    id: id as Limit['relation'],
    name: t(name),
  }));
  return (
    <fieldset className="rule-fields">
      <legend className="visually-hidden">{t(r.rule, { number })}</legend>
      <Select label={t(r.indicator)} value={rule.indicator} options={options} onChange={pick} />
      <Select
        label={t(r.relation)}
        value={rule.relation}
        options={relations}
        onChange={(relation) => onChange({ ...rule, relation })}
      />
      <NumberField
        key={rule.indicator}
        label={t(r.limit)}
        suffix={picked && t(UNIT_LABELS[picked.unit])}
        {...(picked?.unit === 'percent' && { scale: 0.01, min: -LARGEST_SHARE, max: LARGEST_SHARE })}
        value={rule.limit}
        onChange={(limit) => onChange({ ...rule, limit })}
      />
      <p className="muted small">
        {picked && t(picked.meaning)}{' '}
        {onRemove && (
          <button
            type="button"
            className="link-button"
            aria-label={`${t(common.remove)}: ${t(r.rule, { number })}`}
            onClick={onRemove}
          >
            {t(common.remove)}
          </button>
        )}
      </p>
    </fieldset>
  );
}
