import { FIGURES } from '@/figures/catalogue';
import { formatExactMoney } from '@/i18n/format';
import type { Change } from '@/readers/questions';
import { PlainTable } from '@/ui/tables/plain-table';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';

/** What a file would do to the figures that are loaded. */
export function ChangesTable({ changes }: { changes: Change[] }) {
  const t = useText();
  return (
    <PlainTable className="review-sums" label={m.after} headings={[m.figure, m.before, m.after]}>
      {changes.map(({ id, before, after }) => (
        <tr key={id}>
          <th scope="row">{t(FIGURES[id].name)}</th>
          <td className="figure">{t(formatExactMoney(before))}</td>
          <td className="figure">{t(formatExactMoney(after))}</td>
        </tr>
      ))}
    </PlainTable>
  );
}
