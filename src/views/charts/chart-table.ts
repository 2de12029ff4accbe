import { join, text } from '@/i18n/text';
import { numberCell, same, type TableRow, type TableSpec } from '../tables/table-spec';
import type { ChartSpec } from './chart-spec';

const PEER_ROWS = [
  ['median', text('Medián srovnávaných', 'Peers’ median')],
  ['low', text('Dolní kvartil', 'Lower quartile')],
  ['high', text('Horní kvartil', 'Upper quartile')],
] as const;

/** A chart's numbers, for those who cannot see it or want to check it. */
export function chartTable({ id, isExplained, title, unit, town, points }: ChartSpec): TableSpec {
  const peerRows = PEER_ROWS.map(([key, label]): TableRow => ({
    label,
    unit,
    style: 'aside',
    cells: points.map(({ peers }) => numberCell(peers?.[key])),
  }));
  return {
    title,
    corner: text('Obec', 'Town'),
    columns: points.map(({ year, projected }) =>
      projected ? { label: join([year, text('(výhled)', '(projected)')]), projected } : { label: same(year), year },
    ),
    rows: [
      { label: same(town), measure: isExplained ? id : undefined, unit, cells: points.map(({ cell }) => cell) },
      ...(points.some(({ peers }) => peers) ? peerRows : []),
    ],
  };
}
