import { useState } from 'react';
import { fileName } from '@/exports/safe-text';
import { join, type Text } from '@/i18n/text';
import { Confirm } from '@/ui/controls/dialog';
import { download } from '@/ui/files/download';
import { Select, TextField } from '@/ui/controls/fields';
import { OpenTextFile } from '@/ui/files/open-text-file';
import { useIsHandout } from '@/ui/keeping/handout';
import { Notice } from '@/ui/states/states';
import { useTown } from '@/ui/towns/town-context';
import { useApi, useStatus } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';
import type { Plans } from './use-plans';

function PlanFile({ plans: { stored, plan, adopt } }: { plans: Plans }) {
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

function SavedNote({ state }: Pick<Plans, 'state'>) {
  const t = useText();
  const isInMemory = useStatus().data?.holdsUnsaved === true;
  if (useIsHandout()) return null;
  if (state === 'failed' || isInMemory) return <p className="field-problem">{t(m.notSaved)}</p>;
  return <p className="muted tiny">{t(m[state])}</p>;
}

function StoredPlans({ plans: { stored, plan, state, save, choose, add, remove } }: { plans: Plans }) {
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
      <SavedNote state={state} />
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

export function PlanControls({ plans }: { plans: Plans }) {
  return (
    <div className="stack-tight outlook-plans">
      {plans.stored.length > 0 && <StoredPlans plans={plans} />}
      <PlanFile plans={plans} />
    </div>
  );
}
