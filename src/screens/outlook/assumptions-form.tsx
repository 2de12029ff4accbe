import type { OutlookView } from '@/views/outlook/outlook-view';
import { LONGEST_HORIZON, type Assumptions, type Plan } from '@/analysis/outlook/plan';
import { text, type Text } from '@/i18n/text';
import { NumberField } from '@/ui/controls/fields';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';
import type { RemovePart } from './use-plans';
import { useUnits } from './use-units';

const FIELDS: [keyof Assumptions, 'growth' | 'margin' | 'rate' | 'millions' | 'months' | 'horizon', Text][] = [
  ['taxGrowth', 'growth', text('Daňové příjmy porostou ročně o', 'Taxes grow each year by')],
  ['otherRevenueGrowth', 'growth', text('Ostatní běžné příjmy o', 'Other current revenue by')],
  ['margin', 'margin', text('Z běžných příjmů zbude', 'Left of current revenue')],
  ['expenditureGrowth', 'growth', text('Nebo: provoz zdraží ročně o', 'Or: running costs grow by')],
  ['schoolCosts', 'millions', text('Na nepedagogy od roku 2026', 'For school staff from 2026')],
  ['longRunGrowth', 'growth', text('Po pěti letech vše o', 'After five years, all by')],
  ['usualInvestment', 'millions', text('Obvyklé investice za rok', 'Usual investment a year')],
  ['usualGrants', 'millions', text('Obvyklé dotace na ně', 'Usual grants towards it')],
  ['usualSales', 'millions', text('Obvyklý prodej majetku', 'Usual sales of assets')],
  ['savingsCap', 'months', text('Investovat úspory nad', 'Invest savings beyond')],
  ['yearlyRepayments', 'millions', text('Roční splátky stávajícího dluhu', 'Old debt repaid a year')],
  ['interestRate', 'rate', text('Úrok ze stávajícího dluhu', 'Interest on old debt')],
  ['horizon', 'horizon', text('Délka výhledu', 'Length of the outlook')],
];

/** Two ways to say what costs do: setting one gives up the other. */
const RIVALS: Partial<Record<keyof Assumptions, keyof Assumptions>> = {
  margin: 'expenditureGrowth',
  expenditureGrowth: 'margin',
};

interface AssumptionsProps {
  plan: Plan;
  view: OutlookView;
  hasBook: boolean;
  onChange(plan: Plan): void;
  onRemove: RemovePart;
}

export function AssumptionsForm({ plan, view, hasBook, onChange, onRemove }: AssumptionsProps) {
  const t = useText();
  const { percent, millions, years } = useUnits();
  const units = {
    growth: { ...percent, min: -20, max: 30 },
    margin: { ...percent, min: -100 },
    rate: { ...percent, max: 30 },
    millions,
    months: { min: 1, max: 9999, suffix: t(m.monthsUnit) },
    horizon: { ...years, max: LONGEST_HORIZON },
  };
  const set = (id: keyof Assumptions, value: number | undefined) => {
    const entries = Object.entries({ ...plan.assumptions, [id]: value });
    const kept = entries.filter(([key, each]) => each !== undefined && key !== RIVALS[id]);
    onChange({ ...plan, assumptions: Object.fromEntries(kept) });
  };
  const reset = () =>
    onRemove(m.ownAssumptions, { ...plan, assumptions: {} }, (now) => ({
      ...now,
      assumptions: { ...plan.assumptions, ...now.assumptions },
    }));
  const unneeded = [
    ...(view.asksSchoolCosts ? [] : ['schoolCosts']),
    ...(hasBook ? ['yearlyRepayments', 'interestRate'] : []),
  ];
  const fields = FIELDS.filter(([id]) => id in plan.assumptions || !unneeded.includes(id));
  const valueOf = (id: keyof Assumptions) => {
    if (id === 'margin' && 'expenditureGrowth' in plan.assumptions) return undefined;
    return plan.assumptions[id] ?? view.assumptions[id];
  };
  const isLengthened = (plan.assumptions.horizon ?? Infinity) < view.assumptions.horizon;
  return (
    <section className="card stack">
      <h2>{t(m.assumptions)}</h2>
      <p className="muted small">{t(m.assumptionsIntro)}</p>
      <div className="field-grid outlook-assumptions">
        {fields.map(([id, unit, label]) => (
          <NumberField
            key={id}
            {...units[unit]}
            placeholder={undefined}
            label={t(label)}
            value={valueOf(id)}
            onChange={(value) => set(id, value)}
          />
        ))}
      </div>
      {isLengthened && <p className="small">{t(m.lengthened, { year: view.baseYear + view.assumptions.horizon })}</p>}
      <ul className="small outlook-basis">
        {[...view.basis, m.fixedAssumptions].map((sentence) => (
          <li key={sentence.en}>{t(sentence)}</li>
        ))}
      </ul>
      {Object.keys(plan.assumptions).length > 0 && (
        <div>
          <button className="link-button" onClick={reset}>
            {t(m.reset)}
          </button>
        </div>
      )}
    </section>
  );
}
