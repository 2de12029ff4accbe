import type { ReactNode } from 'react';
import type { Text } from '@/i18n/text';
import { useText } from '../words/use-text';
import './table.css';

interface PlainTableProps {
  label: Text;
  headings: readonly Text[];
  className?: string;
  /** The rows. */
  children: ReactNode;
}

export function PlainTable({ label, headings, className = '', children }: PlainTableProps) {
  const t = useText();
  return (
    <div className={`table-scroll ${className}`} tabIndex={0} role="group" aria-label={t(label)}>
      <table className="data-table">
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading.en} scope="col">
                {t(heading)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
