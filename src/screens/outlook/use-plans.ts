import { useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { blankInvestment, blankLoan, type Plan } from '@/analysis/outlook/plan';
import { newId } from '@/storage/ids';
import { setParams, useRoute } from '@/ui/routing';
import { useTown } from '@/ui/town-context';
import { useApi } from '@/ui/use-api';
import { useText } from '@/ui/use-text';
import { m } from './messages';

export const plansKey = (space: string, ico: number) => ['plans', space, ico];

/** The town's plans and the one in view. Until something is typed, that is a blank that is not stored. */
export function usePlans(stored: Plan[], openYear: number) {
  const t = useText();
  const api = useApi();
  const queries = useQueryClient();
  const { town } = useTown();
  const { params } = useRoute();
  const blank = (id: string): Plan => ({
    id,
    name: t(m.defaultName, { number: stored.length + 1 }),
    assumptions: {},
    investments: [blankInvestment(openYear)],
    loans: [blankLoan(openYear)],
  });
  const [firstId] = useState(newId);
  // The cache tells its readers a moment later, which is too late for a field being typed in.
  const [edited, setEdited] = useState<{ plan: Plan; over: Plan[] }>();
  const chosen = stored.find(({ id }) => id === params.plan) ?? stored[0] ?? blank(firstId);
  const plan = edited?.over === stored ? edited.plan : chosen;

  const store = (id: string, next: Plan | undefined) => {
    const kept = stored.flatMap((each) => (each.id === id ? (next ?? []) : each));
    queries.setQueryData(plansKey(town.space, town.ico), next && !kept.includes(next) ? [...kept, next] : kept);
    setEdited(next && { plan: next, over: stored });
    setParams({ plan: next?.id });
    void api.notes
      .savePlan(town.space, town.ico, id, next)
      .then(() =>
        Promise.all(['report', 'status', 'holdings'].map((key) => queries.invalidateQueries({ queryKey: [key] }))),
      );
  };
  const save = (next: Plan) => store(next.id, next);
  return {
    plan,
    save,
    choose(id: string) {
      setEdited(undefined);
      setParams({ plan: id });
    },
    add(copy: boolean) {
      const { id, name, ...items } = blank(newId());
      // The loans that the town has, and its draft budget, are the same under any plan.
      save({ ...plan, ...(copy ? {} : items), id, name });
    },
    /** A plan from a file joins the others, and replaces none. */
    adopt(opened: Plan) {
      const { id, name } = blank(newId());
      save({ ...opened, id, name: opened.name || name });
    },
    remove: () => store(plan.id, undefined),
  };
}
