import { FIGURES, isFigureId } from '@/figures/catalogue';
import { formatExactMoney } from '@/i18n/format';
import type { Preview } from '@/readers/review';
import { icoLabel } from '@/statements/identity';
import { STATEMENT_NAMES } from '@/statements/model';
import { common } from '@/ui/messages';
import { periodName } from '@/ui/period-name';
import { ChecksTable } from '@/ui/tables/checks-table';
import { useText } from '@/ui/use-text';

export function PreviewOfFile({
  preview: { ico, period, kind, amounts, checks },
  yearKnown,
}: {
  preview: Preview;
  yearKnown: boolean;
}) {
  const t = useText();
  return (
    <div className="stack-tight">
      <b className="small">
        {[
          t(kind === 'summary' ? common.summaryTable : STATEMENT_NAMES[kind]),
          ico && `IČO ${icoLabel(ico)}`,
          yearKnown && periodName(period),
        ]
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
      {checks.length > 0 && <ChecksTable checks={checks} />}
    </div>
  );
}
