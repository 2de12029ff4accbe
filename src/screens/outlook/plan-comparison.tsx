import { useState } from 'react';
import type { OutlookView } from '@/analysis/outlook/outlook-view';
import { NO_PLAN, type Plan, type Stress } from '@/analysis/outlook/plan';
import { numberCell, same } from '@/analysis/tables/table-spec';
import { Select } from '@/ui/fields';
import { Notice } from '@/ui/states';
import { TableSection } from '@/ui/tables/table-section';
import { useTown } from '@/ui/town-context';
import { useAnswer } from '@/ui/use-api';
import { useText } from '@/ui/use-text';
import { AFFORDABILITY, m } from './messages';

const ROWS = ['investment', 'borrowing', 'interest', 'peakDebt', 'lowestSavings'] as const;

/** The plan in view beside another, or beside doing nothing over the same years. */
export function PlanComparison({ view, others, stresses }: { view: OutlookView; others: Plan[]; stresses: Stress[] }) {
  const [t, { scope, town }] = [useText(), useTown()];
  const [chosen, setChosen] = useState<string>();
  const rivals = [...others, { ...NO_PLAN, name: t(m.noProjects), assumptions: view.assumptions }];
  const rival = rivals.find(({ id }) => id === chosen) ?? (rivals[0] as Plan);
  const { data: other } = useAnswer(['outlook', scope, rival, stresses], (api) =>
    api.town.outlook(scope, rival, stresses),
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
        {views.map(({ planName, affordability, answer }, index) => (
          <Notice key={index} tone={AFFORDABILITY[affordability].tone}>
            <p>
              <b>{planName}.</b> {t(answer)}
            </p>
          </Notice>
        ))}
      </div>
    </TableSection>
  );
}
