import type { OutlookView } from '@/views/outlook/outlook-view';
import { DRAFT_TOTALS, type Draft, type DraftTotal, type Plan } from '@/analysis/outlook/plan';
import { yearRange } from '@/figures/frame';
import { list, lowerFirst } from '@/i18n/text';
import { NumberField, Select, yearOptions } from '@/ui/controls/fields';
import { Notice } from '@/ui/states/states';
import { DataTable } from '@/ui/tables/data-table';
import { useText } from '@/ui/words/use-text';
import { AFFORDABILITY, DRAFT_NAMES, draftMessages as d } from './messages';
import { OwnRulesAnswers } from './own-rules';
import { useUnits } from './use-units';

interface DraftProps {
  view: OutlookView;
  plan: Plan;
  onChange(plan: Plan): void;
}

export function DraftBudget({ view: { draft, baseYear, openYear }, plan, onChange }: DraftProps) {
  const t = useText();
  const { millions } = useUnits();
  const { year, file, lacking, grade } = draft;
  const typed: Draft['totals'] = plan.draft?.year === year ? plan.draft.totals : {};
  const type = (id: DraftTotal, amount: number | undefined) => {
    const entries = Object.entries({ ...typed, [id]: amount }).filter(([, each]) => each !== undefined);
    onChange({ ...plan, draft: { year, totals: Object.fromEntries(entries) } });
  };
  const placeholders: Partial<Record<DraftTotal, string>> = { borrowing: '0', repayments: t(d.asExpected) };
  const isBegun = Object.keys(draft.totals).length > 0;
  return (
    <section className="card stack">
      <h2>{t(d.title)}</h2>
      <p className="muted small">{file ? t(d.fromFile, { file }) : t(d.intro)}</p>
      <div className="field-grid outlook-assumptions">
        <Select
          label={t(d.year)}
          value={year}
          options={yearOptions(yearRange(baseYear + 1, Math.max(year, openYear)))}
          onChange={(chosen) => onChange({ ...plan, draft: { year: chosen, totals: typed } })}
        />
        {DRAFT_TOTALS.map((id) => (
          <NumberField
            key={id}
            {...millions}
            placeholder={placeholders[id]}
            label={t(DRAFT_NAMES[id])}
            value={typed[id] ?? draft.totals[id]}
            onChange={(amount) => type(id, amount)}
          />
        ))}
      </div>
      {isBegun && lacking.length > 0 && (
        <Notice>{t(d.lacking, { names: list(lacking.map((id) => lowerFirst(DRAFT_NAMES[id]))) })}</Notice>
      )}
      {grade && (
        <>
          <Notice tone={AFFORDABILITY[grade.affordability].tone}>
            <p>
              <b>{t(grade.sentence)}</b> {t(grade.comparison)}
            </p>
            <OwnRulesAnswers answers={grade.ownRules} />
          </Notice>
          <h3>{t(grade.table.title)}</h3>
          <DataTable table={grade.table} />
          <p className="muted tiny">{t(d.opening)}</p>
        </>
      )}
    </section>
  );
}
