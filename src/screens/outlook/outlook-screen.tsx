import { useState } from 'react';
import type { OutlookView } from '@/analysis/outlook/outlook-view';
import { NO_PLAN, STRESSES, type Plan, type Stress } from '@/analysis/outlook/plan';
import { formatMoney, formatPercent } from '@/i18n/format';
import { countYears, list } from '@/i18n/text';
import { IndicatorCard } from '@/ui/charts/indicator-card';
import { Confirm } from '@/ui/dialog';
import { Checkbox, Select, TextField } from '@/ui/fields';
import { GradeBadge } from '@/ui/grade-badge';
import { FileButton } from '@/ui/import/file-button';
import { common } from '@/ui/messages';
import { Answered, Empty, Notice } from '@/ui/states';
import { TableSection } from '@/ui/tables/table-section';
import { useTown } from '@/ui/town-context';
import { useAnswer } from '@/ui/use-api';
import { useText } from '@/ui/use-text';
import { AssumptionsForm } from './assumptions-form';
import { AFFORDABILITY, m, STRESS_NAMES } from './messages';
import { PlanComparison } from './plan-comparison';
import { PlanItems } from './plan-items';
import { plansKey, usePlans } from './use-plans';
import './outlook.css';

function Answer({ view: { affordability, answer }, stresses }: { view: OutlookView; stresses: Stress[] }) {
  const t = useText();
  return (
    <div className={`outlook-answer outlook-${AFFORDABILITY[affordability].tone}`} role="status">
      <GradeBadge size="medium" grade={{ id: affordability, ...AFFORDABILITY[affordability] }} />
      <div>
        <h2>{t(answer)}</h2>
        {stresses.length > 0 && (
          <p className="small">{t(m.underStress, { names: list(stresses.map((stress) => STRESS_NAMES[stress])) })}</p>
        )}
      </div>
    </div>
  );
}

function Ceiling({ view: { ceiling, baseYear } }: { view: OutlookView }) {
  const t = useText();
  const amount = (crowns: number) => t(crowns > 0 ? formatMoney(crowns) : m.noRoom);
  return (
    <section className="card stack-tight">
      <div className="row row-apart">
        <div>
          <h2 className="eyebrow">{t(m.ceiling)}</h2>
          <p className="big-figure">{amount(ceiling.amount)}</p>
        </div>
        <div>
          <p className="eyebrow">{t(m.legal)}</p>
          <p className="big-figure muted">{amount(ceiling.legalAmount)}</p>
        </div>
      </div>
      <p className="small">
        {t(m.ceilingTerms, {
          year: baseYear + 1,
          term: countYears(ceiling.terms.term),
          rate: formatPercent(ceiling.terms.rate, 2, 0),
        })}{' '}
        {t(ceiling.binds === 'debtRule' ? m.bindsRule : m.bindsService)}
      </p>
    </section>
  );
}

function PlanControls({
  stored,
  plans: { plan, save, choose, add, remove },
}: {
  stored: Plan[];
  plans: ReturnType<typeof usePlans>;
}) {
  const t = useText();
  const [deleting, setDeleting] = useState(false);
  return (
    <div className="stack-tight outlook-plans">
      <div className="field-grid">
        <TextField
          label={t(m.planName)}
          maxLength={60}
          value={plan.name}
          onChange={(name) => save({ ...plan, name })}
        />
        {stored.length > 1 && <Select label={t(m.plan)} value={plan.id} options={stored} onChange={choose} />}
      </div>
      <div className="row">
        <button className="link-button" onClick={() => add(true)}>
          {t(m.copyPlan)}
        </button>
        <button className="link-button" onClick={() => add(false)}>
          {t(m.newPlan)}
        </button>
        <button className="link-button" onClick={() => setDeleting(true)}>
          {t(m.deletePlan)}
        </button>
      </div>
      <p className="muted tiny">{t(m.savedNote)}</p>
      {deleting && (
        <Confirm
          title={`${t(m.deletePlan)}?`}
          action={t(m.deletePlan)}
          onClose={() => setDeleting(false)}
          onConfirm={() => (setDeleting(false), remove())}
        >
          {t(m.deleteWarning, { name: plan.name })}
        </Confirm>
      )}
    </div>
  );
}

function Planner({ baseline, stored }: { baseline: OutlookView; stored: Plan[] }) {
  const [t, { scope, town }] = [useText(), useTown()];
  const { baseYear } = baseline;
  const plans = usePlans(stored, baseYear);
  const { plan, save } = plans;
  const [stresses, setStresses] = useState<Stress[]>([]);
  const { data } = useAnswer(['outlook', scope, plan, stresses], (api) => api.town.outlook(scope, plan, stresses));
  const view = data?.kind === 'outlook' ? data : baseline;
  const offered = STRESSES.filter(
    (stress) =>
      stress !== 'grant' || stresses.includes(stress) || plan.investments.some(({ grantShare }) => grantShare > 0),
  );
  const isPartlyPast = [
    ...plan.investments.map(({ amount, firstYear }) => amount && firstYear),
    ...plan.loans.map(({ amount, year }) => amount && year),
  ].some((year) => year && year <= baseYear);

  return (
    <div className="stack-loose">
      <div className="stack">
        <Answer view={view} stresses={stresses} />
        <div className="outlook-top">
          <section className="card stack">
            <h2>{t(m.question)}</h2>
            {isPartlyPast && <Notice tone="fair">{t(m.past, { year: baseYear })}</Notice>}
            <PlanItems key={plan.id} plan={plan} baseYear={baseYear} onChange={save} />
            {stored.length > 0 && <PlanControls stored={stored} plans={plans} />}
          </section>
          <div className="stack">
            <Ceiling view={view} />
            <fieldset className="card outlook-stress">
              <legend className="eyebrow">{t(m.stress)}</legend>
              <div className="field-grid">
                {offered.map((stress) => (
                  <Checkbox
                    key={stress}
                    checked={stresses.includes(stress)}
                    onChange={(on) =>
                      setStresses(STRESSES.filter((each) => (each === stress ? on : stresses.includes(each))))
                    }
                  >
                    {t(STRESS_NAMES[stress])}
                  </Checkbox>
                ))}
              </div>
            </fieldset>
            {view.charts.slice(0, 1).map((chart) => (
              <IndicatorCard key="first" chart={chart} />
            ))}
            <p className="muted small">{t(m.basis, { year: baseYear })}</p>
          </div>
        </div>
      </div>
      <AssumptionsForm key={plan.id} plan={plan} defaults={view.defaults} onChange={save} />
      <section className="stack">
        <h2>{t(m.charts)}</h2>
        <div className="columns chart-grid">
          {view.charts.slice(1).map((chart) => (
            <IndicatorCard key={chart.id} chart={chart} />
          ))}
        </div>
      </section>
      <TableSection table={view.statutory} town={town.name} />
      {view.verdicts.rows.length > 0 && <TableSection table={view.verdicts} town={town.name} />}
      {stored.length > 0 && (
        <PlanComparison view={view} others={stored.filter(({ id }) => id !== plan.id)} stresses={stresses} />
      )}
    </div>
  );
}

export default function OutlookScreen() {
  const [t, { scope, town, href }] = [useText(), useTown()];
  const baseline = useAnswer(['outlook', scope, NO_PLAN, []], (api) => api.town.outlook(scope, NO_PLAN, []));
  const plans = useAnswer(plansKey(town.space, town.ico), (api) => api.notes.plans(town.space, town.ico));
  return (
    <Answered query={baseline}>
      {(view) =>
        view.kind === 'outlook' ? (
          <Answered query={plans}>{(stored) => <Planner baseline={view} stored={stored} />}</Answered>
        ) : (
          <Empty title={t(m.cannot)}>
            <p>{t(view.reason)}</p>
            <div className="row">
              <FileButton className="button primary">{t(common.addFiles)}</FileButton>
              <a className="button" href={href('figures')}>
                {t(m.typeIn)}
              </a>
            </div>
          </Empty>
        )
      }
    </Answered>
  );
}
