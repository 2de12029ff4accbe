import { useState } from 'react';
import { blankInvestment, blankLoan, type Plan } from '@/analysis/outlook/plan';
import { fill, type Wording } from '@/i18n/text';
import { newOrderedId } from '@/storage/ids';
import { offerUndo } from '@/ui/keeping/undo';
import { useStored, type Stored } from '@/ui/keeping/use-stored';
import { setParams, useRoute } from '@/ui/navigation/routing';
import { useTown } from '@/ui/towns/town-context';
import { useText } from '@/ui/words/use-text';
import type { Api } from '@/worker/api';
import { m } from './messages';

export function useStoredPlans(): Stored<Plan[]> {
  const { space, ico } = useTown().town;
  return useStored(['plans', space, ico], (api) => api.notes.plans(space, ico));
}

/** Saves the plan `without` something, and offers to `putBack` that into the plan as it is by then. */
export type RemovePart = (what: Wording, without: Plan, putBack: (plan: Plan) => Plan) => void;

/** The town's plans and the one in view. Until something is typed, that is a blank that is not stored. */
export function usePlans({ value: stored = [], state, edit }: Stored<Plan[]>, openYear: number) {
  const t = useText();
  const { space, ico } = useTown().town;
  const { params } = useRoute();
  const blank = (id: string): Plan => ({
    id,
    name: t(m.defaultName, { number: stored.length + 1 }),
    assumptions: {},
    investments: [blankInvestment(openYear)],
    loans: [blankLoan(openYear)],
  });
  const [blankId, setBlankId] = useState(newOrderedId);
  const plan = stored.find(({ id }) => id === params.plan) ?? stored[0] ?? blank(blankId);

  const save = (next: Plan) => {
    const before = stored.find(({ id }) => id === next.id);
    const all = before ? stored.map((each) => (each === before ? next : each)) : [...stored, next];
    edit(all, (api) => api.notes.savePlan(space, ico, next.id, next, before));
    if (params.plan !== next.id) setParams({ plan: next.id });
  };
  const removePart: RemovePart = (what, without, putBack) => {
    save(without);
    const undo = async (api: Api) => {
      const current = (await api.notes.plans(space, ico)).find(({ id }) => id === plan.id) ?? without;
      await api.notes.savePlan(space, ico, plan.id, putBack(current), current);
    };
    offerUndo({ what, undo });
  };
  return {
    stored,
    plan,
    state,
    save,
    removePart,
    choose: (id: string) => setParams({ plan: id }),
    add(copy: boolean) {
      const { id, name, ...items } = blank(newOrderedId());
      // The loans that the town has, and its draft budget, are the same under any plan.
      save({ ...plan, ...(copy ? {} : items), id, name });
    },
    /** A plan from a file joins the others, and replaces none. */
    adopt(opened: Plan) {
      const { id, name } = blank(newOrderedId());
      save({ ...opened, id, name: opened.name || name });
    },
    remove() {
      edit(
        stored.filter((each) => each !== plan),
        (api) => api.notes.savePlan(space, ico, plan.id, undefined),
      );
      setBlankId(newOrderedId());
      setParams({ plan: undefined });
      const what = fill(m.planNamed, { name: plan.name });
      offerUndo({ what, undo: (api) => api.notes.savePlan(space, ico, plan.id, plan) });
    },
  };
}

export type Plans = ReturnType<typeof usePlans>;
