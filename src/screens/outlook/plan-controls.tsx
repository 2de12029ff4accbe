import { useRef, useState } from 'react';
import type { Plan } from '@/analysis/outlook/plan';
import { fileName } from '@/exports/safe-text';
import { join, type Text } from '@/i18n/text';
import { Confirm } from '@/ui/dialog';
import { download } from '@/ui/download';
import { Select, TextField } from '@/ui/fields';
import { Notice } from '@/ui/states';
import { useTown } from '@/ui/town-context';
import { useApi } from '@/ui/use-api';
import { useText } from '@/ui/use-text';
import { m } from './messages';
import type { usePlans } from './use-plans';

interface PlanControlsProps {
  stored: Plan[];
  plans: ReturnType<typeof usePlans>;
}

const LARGEST_PLAN = 1e6;

function PlanFile({ stored, plans: { plan, adopt } }: PlanControlsProps) {
  const t = useText();
  const api = useApi();
  const { town } = useTown();
  const input = useRef<HTMLInputElement>(null);
  const [problem, setProblem] = useState<Text>();
  const save = async () => {
    const content = new Blob([await api.outlook.writePlan(plan)], { type: 'application/json' });
    download(content, fileName([town.name, plan.name], 'json'));
  };
  const open = async (file: File) => {
    const outcome = await api.outlook.readPlan(await file.slice(0, LARGEST_PLAN).text());
    setProblem('reason' in outcome ? join([file.name, outcome.reason], ': ') : undefined);
    if ('plan' in outcome) adopt(outcome.plan);
  };
  return (
    <>
      <div className="row">
        {stored.length > 0 && (
          <button className="link-button" onClick={() => void save()}>
            {t(m.saveFile)}
          </button>
        )}
        <button className="link-button" onClick={() => input.current?.click()}>
          {t(m.openFile)}
        </button>
        <input
          ref={input}
          type="file"
          accept=".json"
          hidden
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) void open(file);
            target.value = '';
          }}
        />
      </div>
      <div role="alert">{problem && <Notice tone="poor">{t(problem)}</Notice>}</div>
    </>
  );
}

function StoredPlans({ stored, plans: { plan, save, choose, add, remove } }: PlanControlsProps) {
  const t = useText();
  const [deleting, setDeleting] = useState(false);
  const confirm = () => {
    setDeleting(false);
    remove();
  };
  return (
    <>
      <div className="field-grid">
        <TextField
          label={t(m.planName)}
          maxLength={60}
          value={plan.name}
          onChange={(name) => save({ ...plan, name })}
        />
        {stored.length > 1 && <Select label={t(m.plan)} value={plan.id} options={stored} onChange={choose} />}
      </div>
      <p className="muted tiny">{t(m.savedNote)}</p>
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
      {deleting && (
        <Confirm
          title={`${t(m.deletePlan)}?`}
          action={t(m.deletePlan)}
          onClose={() => setDeleting(false)}
          onConfirm={confirm}
        >
          {t(m.deleteWarning, { name: plan.name })}
        </Confirm>
      )}
    </>
  );
}

export function PlanControls(props: PlanControlsProps) {
  return (
    <div className="stack-tight outlook-plans">
      {props.stored.length > 0 && <StoredPlans {...props} />}
      <PlanFile {...props} />
    </div>
  );
}
