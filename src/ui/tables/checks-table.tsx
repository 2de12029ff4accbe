import { formatExactMoney } from '@/i18n/format';
import { text } from '@/i18n/text';
import { FAIL, PASS, PASS_FAIL } from '@/methods/grades';
import type { Check } from '@/statements/checks';
import { GradeBadge } from '../grades/grade-badge';
import { useText } from '../words/use-text';
import { PlainTable } from './plain-table';

const HEADINGS = [text('Kontrola', 'Check'), text('Přečteno', 'As read'), text('Má být', 'Should be')] as const;

/** What was read beside the file's own totals. */
export function ChecksTable({ checks }: { checks: Check[] }) {
  const t = useText();
  return (
    <PlainTable label={HEADINGS[0]} headings={HEADINGS}>
      {checks.map(({ name, read, stated, passed }) => (
        <tr key={name.en}>
          <th scope="row">
            <span className="cell">
              <GradeBadge grade={PASS_FAIL[passed ? PASS : FAIL]} /> {t(name)}
            </span>
          </th>
          <td className="figure">{t(formatExactMoney(read))}</td>
          <td className="figure">{t(formatExactMoney(stated))}</td>
        </tr>
      ))}
    </PlainTable>
  );
}
