import { useState } from 'react';
import type { Plan } from '@/analysis/outlook/plan';
import { fileName } from '@/exports/safe-text';
import { join, type Text } from '@/i18n/text';
import { Confirm } from '@/ui/dialog';
import { download } from '@/ui/download';
import { Select, TextField } from '@/ui/fields';
import { OpenTextFile } from '@/ui/open-text-file';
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

function PlanFile({ stored, plans: { plan, adopt } }: PlanControlsProps) {
  const t = useText();
  const api = useApi();
  const { town } = useTown();
  const [problem, setProblem] = useState<Text>();
  const save = async () => {
    const content = new Blob([await api.outlook.writePlan(plan)], { type: 'application/json' });
    download(content, fileName([town.name, plan.name], 'json'));
  };
  const open = async (content: Uint8Array, name: string) => {
    const outcome = await api.outlook.readPlan(content);
    setProblem('reason' in outcome ? join([name, outcome.reason], ': ') : undefined);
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
        <OpenTextFile className="link-button" onOpen={(content, name) => void open(content, name)}>
          {t(m.openFile)}
        </OpenTextFile>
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
