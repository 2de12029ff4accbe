import { FIGURES, isFigureId } from '@/figures/catalogue';
import { formatExactMoney } from '@/i18n/format';
import type { Preview } from '@/readers/review/preview';
import { icoLabel } from '@/statements/identity';
import { STATEMENT_NAMES } from '@/statements/model';
import { common } from '@/ui/words/messages';
import { periodName } from '@/ui/words/period-name';
import { ChecksTable } from '@/ui/tables/checks-table';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';

const KIND_NAMES = { ...STATEMENT_NAMES, summary: common.summaryTable, plan: m.plan };

export function PreviewOfFile({
  preview: { ico, period, kind, amounts, checks },
  yearKnown,
  showsAllChecks,
}: {
  preview: Preview;
  yearKnown: boolean;
  /** Beside a sheet, whose own sums are shown, only failed checks are news. */
  showsAllChecks: boolean;
}) {
  const t = useText();
  const shown = checks.filter(({ passed }) => showsAllChecks || !passed);
  return (
    <div className="stack-tight">
      <b className="small">
        {[t(KIND_NAMES[kind]), ico && `IČO ${icoLabel(ico)}`, yearKnown && periodName(period)]
          .filter(Boolean)
          .join(' · ')}
      </b>
      <dl className="preview small">
        {amounts.map(({ id, crowns }) => (
          <div key={id} className="row row-apart">
            <dt>{isFigureId(id) && t(FIGURES[id].name)}</dt>
            <dd className="figure">{t(formatExactMoney(crowns))}</dd>
          </div>
        ))}
      </dl>
      {shown.length > 0 && <ChecksTable checks={shown} />}
    </div>
  );
}
