import { useLayoutEffect, useRef, type ReactNode } from 'react';
import {
  hasPartialCells,
  isGradeOnly,
  PARTIAL_FOOTNOTE,
  sharedMoneyFormat,
  unitOf,
  type TableColumn,
  type TableRow,
  type TableSpec,
} from '@/views/tables/table-spec';
import { CellView } from '../grades/cell-view';
import { openExplanation } from '../explain/explain-store';
import { useText } from '../words/use-text';
import './table.css';

interface DataTableProps {
  table: TableSpec;
  /** Shows grades alone where a cell has one. */
  grades?: boolean;
  /** For paper and slides: nothing to click, nothing to scroll. */
  still?: boolean;
  renderLabel?(row: TableRow): ReactNode;
  /** The space of the towns in its rows, where no town is in view. */
  space?: string;
}

export function DataTable({ table, grades, still, renderLabel, space }: DataTableProps) {
  const t = useText();
  const scroller = useRef<HTMLDivElement>(null);
  const { title, corner, columns, rows } = table;
  const money = sharedMoneyFormat(table);
  // The latest years matter most, and they are at the right.
  const endsInPresent = /^\d{4}$/.test(columns[0]?.label.en ?? '') && !columns[0]?.projected;
  useLayoutEffect(() => {
    if (scroller.current && endsInPresent) scroller.current.scrollLeft = scroller.current.scrollWidth;
  }, [endsInPresent, columns.length, grades]);

  const cellOf = (row: TableRow, column: TableColumn, index: number) => {
    const cell = row.cells[index];
    const id = column.measure ?? row.measure;
    const year = column.year;
    if (!cell) return null;
    const view = (
      <CellView
        cell={cell}
        unit={unitOf(row, column)}
        format={money?.format}
        gradeOnly={grades || isGradeOnly(row, column)}
      />
    );
    if (still || !id || !year || (column.measure && !row.ico)) return view;
    return (
      <button
        className="bare-button"
        aria-haspopup="dialog"
        onClick={() => openExplanation({ id, year, ico: row.ico, space })}
      >
        {view}
      </button>
    );
  };
  const centred = columns.map(
    (column, index) => column.gradeOnly || (grades && rows.some(({ cells }) => cells[index]?.grade)),
  );

  return (
    <div className="stack-tight">
      <div
        ref={scroller}
        className={still ? 'table-still' : 'table-scroll'}
        {...(!still && { tabIndex: 0, role: 'group', 'aria-label': t(title) })}
      >
        <table className="data-table">
          <caption className="visually-hidden">{t(title)}</caption>
          <thead>
            <tr>
              <th scope="col">
                {t(corner)} {money && `(${t(money.label)})`}
              </th>
              {columns.map((column, index) => (
                <th key={index} scope="col" className={centred[index] ? 'centred' : undefined}>
                  {t(column.label)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, at) => (
              <tr key={at} className={row.style && `row-${row.style}`}>
                <th scope="row">
                  {renderLabel?.(row) ?? t(row.label)} {row.code && <span className="code">{row.code}</span>}
                </th>
                {row.style === 'heading' ? (
                  <td colSpan={columns.length} />
                ) : (
                  columns.map((column, index) => (
                    <td
                      key={index}
                      className={
                        [column.year === 'period' && 'period', centred[index] && 'centred'].filter(Boolean).join(' ') ||
                        undefined
                      }
                    >
                      {cellOf(row, column, index)}
                    </td>
                  ))
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {hasPartialCells(table) && <p className="muted tiny">{t(PARTIAL_FOOTNOTE)}</p>}
    </div>
  );
}
