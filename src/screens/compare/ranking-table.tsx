import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import type { RankingRow, RankingSummary } from '@/views/compare/ranking';
import { PARTIAL_FOOTNOTE } from '@/views/tables/table-spec';
import { formatNumber } from '@/i18n/format';
import { CellView } from '@/ui/grades/cell-view';
import { openExplanation } from '@/ui/explain/explain-store';
import { common } from '@/ui/words/messages';
import { setParams, townHref } from '@/ui/navigation/routing';
import { useAnswer } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import type { RankingQuery } from '@/worker/handlers/compare';
import { m } from './messages';
import '@/ui/tables/table.css';

const ROW_HEIGHT = 44;
const WINDOW = 50;

interface Props {
  query: RankingQuery;
  summary: RankingSummary;
  /** The space to name in links, where the IČO alone might lead elsewhere. */
  linkSpace?: string;
}

/** Being first among the towns in trouble is no standing. */
export const isRanked = ({ view }: RankingQuery): boolean => view !== 'watchlist';

function Row({
  row,
  index,
  summary: { columns, pinned },
  query,
  linkSpace,
}: Props & { row: RankingRow; index: number }) {
  const t = useText();
  return (
    <tr aria-rowindex={index} className={row.ico === pinned?.ico ? 'ranking-own' : undefined}>
      <th scope="row">
        <a href={townHref(row.ico, '', { in: linkSpace })}>{row.name}</a> <span className="code">{row.district}</span>
      </th>
      {isRanked(query) && <td className="figure">{row.rank === undefined ? '–' : t(formatNumber(row.rank))}</td>}
      <td className="figure">{row.population === undefined ? '–' : t(formatNumber(row.population))}</td>
      {columns.map(({ id, unit, gradeOnly, year }, at) => {
        const cell = row.cells[at];
        const view = cell && <CellView cell={cell} unit={unit} gradeOnly={gradeOnly} />;
        return (
          <td key={id}>
            {year && view ? (
              <button
                className="bare-button"
                aria-haspopup="dialog"
                onClick={() => openExplanation({ id, year, ico: row.ico, space: query.space })}
              >
                {view}
              </button>
            ) : (
              view
            )}
          </td>
        );
      })}
    </tr>
  );
}

/** Only the rows in sight exist, in the page and outside the worker. */
export function RankingTable(props: Props) {
  const { query, summary } = props;
  const { columns, count, pinned, sortBy, reversed, direction } = summary;
  const t = useText();
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    initialRect: { width: 1200, height: 600 },
  });
  const items = rows.getVirtualItems();
  const first = items[0]?.index ?? 0;
  const last = items.at(-1)?.index ?? -1;
  const from = Math.floor(first / WINDOW) * WINDOW;
  const { data: loaded } = useAnswer(['rankingRows', query, from], async (api) => ({
    from,
    rows: await api.compare.rankingRows(query, from, from + 2 * WINDOW),
  }));
  const showsPinned = pinned && !summary.opensWithPinned && (count > 12 || pinned.rank === undefined);
  const headRows = showsPinned ? 2 : 1;

  const heading = (id: string, label: string, code?: string) => (
    <th key={id} scope="col" aria-sort={id === sortBy ? direction : undefined}>
      <button
        className="bare-button"
        onClick={() => setParams({ sort: id, reverse: id === sortBy && !reversed ? '1' : '0' })}
      >
        {label} {code && <span className="code">{code}</span>}{' '}
        {id === sortBy && <span aria-hidden>{direction === 'ascending' ? '↑' : '↓'}</span>}
      </button>
    </th>
  );
  const spacer = (rowCount: number) => rowCount > 0 && <tr aria-hidden style={{ height: rowCount * ROW_HEIGHT }} />;

  return (
    <>
      <div ref={scroller} className="table-scroll ranking" tabIndex={0} role="group" aria-label={t(m.title)}>
        <table className="data-table" aria-rowcount={count + headRows}>
          <thead>
            <tr aria-rowindex={1}>
              {heading('name', t(common.town))}
              {isRanked(query) && <th scope="col">{t(m.rank)}</th>}
              {heading('population', t(m.population))}
              {columns.map(({ id, name, code }) => heading(id, t(name), code))}
            </tr>
            {showsPinned && <Row {...props} row={pinned} index={2} />}
          </thead>
          <tbody>
            {spacer(first)}
            {items.map(({ index }) => {
              const row = loaded?.rows[index - loaded.from];
              return row ? (
                <Row key={index} {...props} row={row} index={index + headRows + 1} />
              ) : (
                <tr key={index} aria-hidden style={{ height: ROW_HEIGHT }} />
              );
            })}
            {spacer(count - 1 - last)}
          </tbody>
        </table>
      </div>
      {loaded?.rows.some(({ cells }) => cells.some((cell) => cell.partial)) && (
        <p className="muted tiny">{t(PARTIAL_FOOTNOTE)}</p>
      )}
    </>
  );
}
