import { FIGURES } from '@/figures/catalogue';
import { formatExactMoney } from '@/i18n/format';
import type { Change } from '@/readers/questions';
import { useText } from '@/ui/use-text';
import { m } from './messages';
import '@/ui/tables/table.css';

/** What a file would do to the figures that are loaded. */
export function ChangesTable({ changes }: { changes: Change[] }) {
  const t = useText();
  return (
    <div className="table-scroll review-sums" tabIndex={0} role="group" aria-label={t(m.after)}>
      <table className="data-table">
        <thead>
          <tr>
            {[m.figure, m.before, m.after].map((heading) => (
              <th key={heading.en} scope="col">
                {t(heading)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {changes.map(({ id, before, after }) => (
            <tr key={id}>
              <th scope="row">{t(FIGURES[id].name)}</th>
              <td className="figure">{t(formatExactMoney(before))}</td>
              <td className="figure">{t(formatExactMoney(after))}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
