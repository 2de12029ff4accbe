import { useState } from 'react';
import { FIGURE_IDS, FIGURES } from '@/figures/catalogue';
import { formatNumber } from '@/i18n/format';
import type { CellValue } from '@/readers/decoding/numbers';
import type { ColumnChoice, RowChoice, TableChoices } from '@/readers/questions';
import type { RowView, TableView } from '@/readers/review/table-view';
import { Checkbox, Select, type Option } from '@/ui/controls/fields';
import { useText } from '@/ui/words/use-text';
import { COLUMN_NAMES, m, MARK_NAMES } from './messages';

export interface TableProps {
  table: TableView;
  choose(changes: TableChoices): void;
}

type Role = keyof typeof COLUMN_NAMES;

const ROWS_AT_ONCE = 60;
const COMMON_ROLES: Role[] = ['item', 'paragraph', 'name', 'approved', 'amended', 'actual'];
const LINE_ROLES: Role[] = ['line', 'gross', 'net', 'previous', 'main', 'business'];
const KEY_ROLES: Role[] = ['year', 'ico', 'ignored'];
const CODE_ROLES: (ColumnChoice | undefined)[] = ['item', 'paragraph', 'year', 'ico', 'ignored', 'name'];
const PICKABLE_FIGURES = FIGURE_IDS.filter((id) => FIGURES[id].group !== 'local');

/** A workbook's amounts are shown as amounts; codes and years have no thousands. */
export function useShownCell(): (cell: CellValue, isAmount: boolean) => string {
  const t = useText();
  return (cell, isAmount) =>
    typeof cell === 'number' && (isAmount || !Number.isInteger(cell)) ? t(formatNumber(cell, 2, 0)) : String(cell);
}

function useFigureOptions(): Option<`figure.${string}`>[] {
  const t = useText();
  return PICKABLE_FIGURES.map((id) => ({ id: `figure.${id}`, name: t(FIGURES[id].name) }));
}

function ColumnHead({ table, choose, column }: TableProps & { column: TableView['columns'][number] }) {
  const t = useText();
  const figures = useFigureOptions();
  const { index, letter, isRead } = column;
  const role = table.choices.columns?.[index] ?? column.role;
  const isOfLines = table.shape === 'balance' || table.shape === 'income';
  const roles = [...(isOfLines ? [...LINE_ROLES, ...COMMON_ROLES] : [...COMMON_ROLES, ...LINE_ROLES]), ...KEY_ROLES];
  const options: Option<ColumnChoice | ''>[] = [
    ...(role ? [] : [{ id: '' as const, name: '?' }]),
    ...roles.map((id) => ({ id, name: t(COLUMN_NAMES[id]) })),
    ...figures,
  ];
  const known: typeof options = options.some(({ id }) => id === (role ?? ''))
    ? options
    : [...options, { id: role ?? '', name: role?.replace('figure.', '') ?? '' }];
  return (
    <th scope="col" className={isRead ? 'is-read' : undefined}>
      <span aria-hidden>{letter}</span>
      <Select<ColumnChoice | ''>
        hideLabel
        label={t(m.roleOf, { letter })}
        value={role ?? ''}
        options={known}
        onChange={(choice) => choice && choose({ columns: { ...table.choices.columns, [index]: choice } })}
      />
    </th>
  );
}

function RowHead({ table, choose, row }: TableProps & { row: RowView }) {
  const t = useText();
  const figures = useFigureOptions();
  const choice = table.choices.rows?.[row.index];
  const pick = (picked: RowChoice | '') => {
    const others = Object.entries(table.choices.rows ?? {}).filter(([index]) => Number(index) !== row.index);
    choose({ rows: Object.fromEntries(picked ? [...others, [row.index, picked]] : others) });
  };
  const options: Option<RowChoice | ''>[] = [
    { id: '', name: choice ? '↺' : t(MARK_NAMES[row.mark]) || '–' },
    ...(table.shape === 'budget' ? [{ id: 'detail' as const, name: t(m.countRow) }] : []),
    { id: 'skip', name: t(m.skipRow) },
    ...(table.shape === 'named' ? figures : []),
  ];
  return (
    <th scope="row">
      <div className="row-head">
        <span className="muted figure">{row.number}</span>
        {row.isData ? (
          <Select<RowChoice | ''>
            hideLabel
            label={t(m.roleOfRow, { number: row.number })}
            value={choice ?? ''}
            options={options}
            onChange={pick}
          />
        ) : (
          <span className="muted">{t(MARK_NAMES[row.mark])}</span>
        )}
      </div>
    </th>
  );
}

/** The sheet itself, with what each column and row was taken as. Each of those can be changed. */
export function SheetGrid({ table, choose }: TableProps) {
  const t = useText();
  const shown = useShownCell();
  const [rowCount, setRowCount] = useState(ROWS_AT_ONCE);
  const [showsAll, setShowsAll] = useState(false);
  const { rows, rowsBeyond } = table;
  const minorCount = table.columns.filter(({ isMinor }) => isMinor).length;
  const columns = table.columns.map((column, at) => ({ ...column, at })).filter(({ isMinor }) => showsAll || !isMinor);
  const cellsOf = ({ cells, mark, isData }: RowView) => {
    if (!isData && mark !== 'header')
      return (
        <td colSpan={columns.length} className="is-line">
          {cells[0]}
        </td>
      );
    return columns.map(({ index, role, isRead, at }) => {
      const isAmount = !CODE_ROLES.includes(role);
      return (
        <td
          key={index}
          className={[isRead && 'is-read', isAmount && 'figure', role === 'name' && 'is-name']
            .filter(Boolean)
            .join(' ')}
        >
          {shown(cells[at] ?? '', isAmount && isData)}
        </td>
      );
    });
  };
  return (
    <div className="stack-tight">
      {minorCount > 0 && (
        <Checkbox checked={showsAll} onChange={setShowsAll}>
          {t(m.allColumns, { count: minorCount })}
        </Checkbox>
      )}
      <div className="review-grid" tabIndex={0} role="group" aria-label={t(m.sheet)}>
        <table className={columns.filter(({ isRead }) => isRead).length === 1 ? 'has-one-read' : undefined}>
          <thead>
            <tr>
              <th scope="col">{t(m.line)}</th>
              {columns.map((column) => (
                <ColumnHead key={column.index} table={table} choose={choose} column={column} />
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, rowCount).map((row) => (
              <tr key={row.index} className={`mark-${row.mark}`}>
                <RowHead table={table} choose={choose} row={row} />
                {cellsOf(row)}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {rowCount < rows.length && (
        <button type="button" className="link-button" onClick={() => setRowCount(rowCount * 3)}>
          {t(m.moreRows, { count: formatNumber(rows.length - rowCount) })}
        </button>
      )}
      {rowCount >= rows.length && rowsBeyond > 0 && (
        <p className="muted tiny">{t(m.rowsBeyond, { count: formatNumber(rowsBeyond) })}</p>
      )}
    </div>
  );
}
