import { useState } from 'react';
import type { Stored } from '@/ui/keeping/use-stored';
import { DownloadsFor } from '@/ui/monitor/missing-downloads';
import type { OutlookView } from '@/views/outlook/outlook-view';
import { NO_PLAN, STRESSES, type Plan, type Stress } from '@/analysis/outlook/plan';
import type { RegisterBook } from '@/analysis/outlook/start/loan-book';
import type { Unknown } from '@/figures/result';
import { IndicatorCard } from '@/ui/charts/indicator-card';
import { Checkbox } from '@/ui/controls/fields';
import { FileButton } from '@/ui/import/file-button';
import { common } from '@/ui/words/messages';
import { Answered, Empty } from '@/ui/states/states';
import { TableSection } from '@/ui/tables/table-section';
import { useTown } from '@/ui/towns/town-context';
import { useAnswer } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { AnswerBanner, AnswerNotes, MeansCards } from './answer-parts';
import { AssumptionsForm } from './assumptions-form';
import { DraftBudget } from './draft-budget';
import { LoanBookForm, RegisteredLoans } from './loan-book';
import { m, STRESS_NAMES } from './messages';
import { PlanComparison } from './plan-comparison';
import { PlanControls } from './plan-controls';
import { PlanItems } from './plan-items';
import { StatutoryFiles } from './statutory-files';
import { usePlans, useStoredPlans } from './use-plans';
import './outlook.css';

function Stresses({ plan, chosen, onChange }: { plan: Plan; chosen: Stress[]; onChange(stresses: Stress[]): void }) {
  const t = useText();
  const hasGrant = plan.investments.some(({ grantShare }) => grantShare > 0);
  const offered = STRESSES.filter((stress) => stress !== 'grant' || hasGrant || chosen.includes(stress));
  const toggle = (stress: Stress, on: boolean) =>
    onChange(STRESSES.filter((each) => (each === stress ? on : chosen.includes(each))));
  return (
    <fieldset className="card outlook-stress">
      <legend className="eyebrow">{t(m.stress)}</legend>
      <div className="field-grid">
        {offered.map((stress) => (
          <Checkbox key={stress} checked={chosen.includes(stress)} onChange={(on) => toggle(stress, on)}>
            {t(STRESS_NAMES[stress])}
          </Checkbox>
        ))}
      </div>
    </fieldset>
  );
}

interface PlannerProps {
  baseline: OutlookView;
  storedPlans: Stored<Plan[]>;
  register: RegisterBook | null;
}

function Planner({ baseline, storedPlans, register }: PlannerProps) {
  const t = useText();
  const { scope, town } = useTown();
  const plans = usePlans(storedPlans, baseline.openYear);
  const { stored, plan, save, removePart } = plans;
  const [stresses, setStresses] = useState<Stress[]>([]);
  const query = useAnswer(['outlook', scope, plan, stresses], (api) => api.outlook.view(scope, plan, stresses));
  // The town's answer with no plan must not stand over a plan, even for a moment.
  if (query.error || query.data?.kind !== 'outlook') return <Answered query={query}>{() => null}</Answered>;
  const view = query.data;
  const [firstChart, ...charts] = view.charts;
  const others = stored.filter(({ id }) => id !== plan.id);

  return (
    <div className="stack-loose">
      <MeansCards view={view} />
      <div className="stack">
        <AnswerBanner view={view} stresses={stresses} />
        <div className="outlook-top">
          <section className="card stack">
            <h2>{t(m.question)}</h2>
            <PlanItems key={plan.id} plan={plan} years={view} onChange={save} onRemove={removePart} />
            <PlanControls plans={plans} />
          </section>
          <div className="stack">
            <AnswerNotes view={view} />
            {firstChart && <IndicatorCard chart={firstChart} />}
            <Stresses plan={plan} chosen={stresses} onChange={setStresses} />
          </div>
        </div>
      </div>
      <section className="stack">
        <h2>{t(m.charts)}</h2>
        <div className="columns chart-grid">
          {charts.map((chart) => (
            <IndicatorCard key={chart.id} chart={chart} />
          ))}
        </div>
      </section>
      <div key={plan.id} className="stack-loose">
        <LoanBookForm plan={plan} register={register} years={view} onChange={save} onRemove={removePart} />
        <AssumptionsForm
          plan={plan}
          view={view}
          hasBook={Boolean((plan.book ?? register)?.loans.length)}
          onChange={save}
          onRemove={removePart}
        />
        <DraftBudget view={view} plan={plan} onChange={save} />
      </div>
      <TableSection table={view.table} town={town.name} />
      <StatutoryFiles plan={plan} years={view} />
      {view.verdicts.rows.length > 0 && <TableSection table={view.verdicts} town={town.name} />}
      {stored.length > 0 && <PlanComparison view={view} plan={plan} others={others} stresses={stresses} />}
    </div>
  );
}

function NoOutlook({ why, register }: { why: Unknown; register: RegisterBook | null }) {
  const t = useText();
  const { href } = useTown();
  return (
    <div className="stack-loose">
      <Empty title={t(m.cannot)}>
        <p>{t(why.reason)}</p>
        <DownloadsFor result={why} />
        <div className="row">
          <FileButton className="button primary">{t(common.addFiles)}</FileButton>
          <a className="button" href={href('figures')}>
            {t(m.typeIn)}
          </a>
        </div>
      </Empty>
      {register && register.loans.length > 0 && <RegisteredLoans register={register} />}
    </div>
  );
}

export default function OutlookScreen() {
  const { scope } = useTown();
  const start = useAnswer(['outlook start', scope], async (api) => ({
    view: await api.outlook.view(scope, NO_PLAN, []),
    register: await api.outlook.registeredLoans(scope),
  }));
  const plans = useStoredPlans();
  return (
    <Answered query={start}>
      {({ view, register }) =>
        view.kind === 'outlook' ? (
          <Answered query={plans.query}>
            {() => <Planner baseline={view} storedPlans={plans} register={register} />}
          </Answered>
        ) : (
          <NoOutlook why={view} register={register} />
        )
      }
    </Answered>
  );
}
