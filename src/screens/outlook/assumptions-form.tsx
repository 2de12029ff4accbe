import { LONGEST_HORIZON, type Assumptions, type Plan } from '@/analysis/outlook/plan';
import { text, type Text } from '@/i18n/text';
import { NumberField } from '@/ui/fields';
import { useText } from '@/ui/use-text';
import { m } from './messages';
import { useUnits } from './plan-items';

const FIELDS: [keyof Assumptions, 'growth' | 'rate' | 'millions' | 'months' | 'horizon', Text][] = [
  ['taxGrowth', 'growth', text('Daně porostou ročně o', 'Taxes grow each year by')],
  ['otherRevenueGrowth', 'growth', text('Ostatní běžné příjmy o', 'Other current revenue by')],
  ['expenditureGrowth', 'growth', text('Provozní výdaje o', 'Running costs by')],
  ['longRunGrowth', 'growth', text('Po pěti letech vše o', 'After five years, all by')],
  ['usualInvestment', 'millions', text('Obvyklé investice za rok', 'Usual investment a year')],
  ['usualGrants', 'millions', text('Obvyklé dotace na ně', 'Usual grants towards it')],
  ['usualSales', 'millions', text('Obvyklý prodej majetku', 'Usual sales of assets')],
  ['savingsCap', 'months', text('Investovat úspory nad', 'Invest savings beyond')],
  ['yearlyRepayments', 'millions', text('Roční splátky starého dluhu', 'Old debt repaid a year')],
  ['interestRate', 'rate', text('Úrok ze starého dluhu', 'Interest on old debt')],
  ['horizon', 'horizon', text('Délka výhledu', 'Length of the outlook')],
];

export function AssumptionsForm({
  plan,
  defaults,
  onChange,
}: {
  plan: Plan;
  defaults: Assumptions;
  onChange(plan: Plan): void;
}) {
  const [t, { percent, millions, years }] = [useText(), useUnits()];
  const units = {
    growth: { ...percent, min: -20, max: 30 },
    rate: { ...percent, max: 30 },
    millions,
    months: { min: 1, max: 9999, suffix: t(m.monthsUnit) },
    horizon: { ...years, max: LONGEST_HORIZON },
  };
  const set = (id: keyof Assumptions, value: number | undefined) =>
    onChange({
      ...plan,
      assumptions: Object.fromEntries(
        Object.entries({ ...plan.assumptions, [id]: value }).filter(([, each]) => each !== undefined),
      ),
    });
  return (
    <section className="card stack">
      <h2>{t(m.assumptions)}</h2>
      <p className="muted small">{t(m.assumptionsIntro)}</p>
      <div className="field-grid outlook-assumptions">
        {FIELDS.map(([id, unit, label]) => (
          <NumberField
            key={id}
            {...units[unit]}
            placeholder={undefined}
            label={t(label)}
            value={plan.assumptions[id] ?? defaults[id]}
            onChange={(value) => set(id, value)}
          />
        ))}
      </div>
      <p className="muted tiny">{t(m.fixedAssumptions)}</p>
      {Object.keys(plan.assumptions).length > 0 && (
        <div>
          <button className="link-button" onClick={() => onChange({ ...plan, assumptions: {} })}>
            {t(m.reset)}
          </button>
        </div>
      )}
    </section>
  );
}
