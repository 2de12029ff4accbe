import { useState, type ComponentProps, type ReactNode } from 'react';
import type { TableSpec } from '@/views/tables/table-spec';
import { csvOf } from '@/exports/csv';
import { fileName } from '@/exports/safe-text';
import { download } from '../files/download';
import { Segmented } from '../controls/fields';
import { common } from '../words/messages';
import { useLanguage } from '../keeping/preferences';
import { useText } from '../words/use-text';
import { DataTable } from './data-table';

export function CsvButton({
  title,
  town = '',
  table,
  short,
}: {
  title: string;
  town?: string;
  table(): TableSpec | Promise<TableSpec>;
  short?: boolean;
}) {
  const t = useText();
  const language = useLanguage();
  const save = async () => download(csvOf(await table(), language), fileName([town, title], 'csv'));
  return (
    <button
      className="link-button"
      aria-label={t(common.download, { format: 'CSV', title })}
      onClick={() => void save()}
    >
      {short ? 'CSV' : t(common.downloadCsv)}
    </button>
  );
}

interface TableSectionProps extends Pick<ComponentProps<typeof DataTable>, 'table' | 'renderLabel'> {
  heading?: string;
  town: string;
  /** Offers a switch between grades and values. */
  graded?: boolean;
  controls?: ReactNode;
  children?: ReactNode;
}

/** A table under its heading, with its download. */
export function TableSection({ heading, town, graded, controls, children, ...rest }: TableSectionProps) {
  const t = useText();
  const { table } = rest;
  const [shown, setShown] = useState<'grades' | 'values'>(table.columns.length > 7 ? 'grades' : 'values');
  return (
    <section className="stack">
      <div className="row row-apart row-end">
        <h2>{heading ?? t(table.title)}</h2>
        <div className="row">
          {controls}
          {graded && (
            <Segmented
              label={t(common.show)}
              value={shown}
              onChange={setShown}
              options={[
                { id: 'grades', name: t(common.grades) },
                { id: 'values', name: t(common.values) },
              ]}
            />
          )}
          <CsvButton title={t(table.title)} town={town} table={() => table} />
        </div>
      </div>
      {children}
      <DataTable {...rest} grades={graded && shown === 'grades'} />
    </section>
  );
}
