import { useState } from 'react';
import type { OutlookView } from '@/views/outlook/outlook-view';
import { NO_PLAN, type Plan, type Stress } from '@/analysis/outlook/plan';
import { numberCell, same } from '@/views/tables/table-spec';
import { Select } from '@/ui/controls/fields';
import { Notice } from '@/ui/states/states';
import { TableSection } from '@/ui/tables/table-section';
import { useTown } from '@/ui/towns/town-context';
import { useAnswer } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { AFFORDABILITY, m } from './messages';

const ROWS = ['investment', 'borrowing', 'interest', 'peakDebt', 'lowestSavings'] as const;

interface ComparisonProps {
  view: OutlookView;
  plan: Plan;
  others: Plan[];
  stresses: Stress[];
}

/** The plan in view beside another, or beside doing nothing over the same years. */
export function PlanComparison({ view, plan, others, stresses }: ComparisonProps) {
  const t = useText();
  const { scope, town } = useTown();
  const [chosen, setChosen] = useState<string>();
  const assumptions = { ...plan.assumptions, horizon: view.assumptions.horizon };
  const rivals = [...others, { ...NO_PLAN, name: t(m.noProjects), assumptions, book: plan.book }];
  const rival = rivals.find(({ id }) => id === chosen) ?? (rivals[0] as Plan);
  const { data: other } = useAnswer(['outlook', scope, rival, stresses], (api) =>
    api.outlook.view(scope, rival, stresses),
  );
  if (other?.kind !== 'outlook') return null;
  const views = [view, other];
  const table = {
    title: m.compare,
    corner: m.figure,
    columns: views.map(({ planName }) => ({ label: same(planName) })),
    rows: ROWS.map((id) => ({
      label: m[id],
      unit: 'czk' as const,
      cells: views.map(({ summary }) => numberCell(summary[id])),
    })),
  };
  return (
    <TableSection
      table={table}
      town={town.name}
      controls={
        rivals.length > 1 && (
          <Select hideLabel label={t(m.compareWith)} value={rival.id} options={rivals} onChange={setChosen} />
        )
      }
    >
      <div className="columns outlook-answers">
        {views.map(({ planName, answer }, index) => (
          <Notice key={index} tone={AFFORDABILITY[answer.affordability].tone}>
            <p>
              <b>{planName}.</b> {t(answer.sentence)}
            </p>
          </Notice>
        ))}
      </div>
    </TableSection>
  );
}
