// Views as lines of plain text, for snapshots that a person can read.
import { formatValue } from '@/i18n/format';
import { cellText, isGradeOnly, unitOf } from '@/views/tables/table-spec';

export const plain = (words) => words.replaceAll('\u00a0', ' ');

/** A text in Czech, then in English. */
export const bothOf = (...texts) =>
  texts
    .flat()
    .filter(Boolean)
    .flatMap(({ cs, en }) => (cs === en ? [cs] : [`cs: ${cs}`, `en: ${en}`]));

const paired = ({ cs, en }) => (cs === en ? cs : `${cs} / ${en}`);

export function tableLines({ title, corner, columns, rows }) {
  const heading = ({ label, projected }) => `${paired(label)}${projected ? '~' : ''}`;
  const cellsOf = (row) =>
    columns.map((column, at) => cellText(row.cells[at], unitOf(row, column), isGradeOnly(row, column)).en);
  const labelOf = ({ label, code, style }) => [paired(label), code, style && `(${style})`].filter(Boolean).join(' ');
  return [
    `table: ${paired(title)}`,
    `  ${[paired(corner), ...columns.map(heading)].join(' | ')}`,
    ...rows.map((row) => `  ${[labelOf(row), ...cellsOf(row)].join(' | ')}`),
  ];
}

export function chartLines({ title, shown, points, limits, unit }) {
  const rangeOf = (range) => (range ? ` [${range.map((edge) => edge.toFixed(1)).join('…')}]` : '');
  const peersOf = (peers) => (peers ? ` (peers ${formatValue(peers.median, unit).en})` : '');
  const pointOf = ({ year, label, projected, rangeAt, peers }) =>
    `${year}${projected ? '~' : ''} ${label?.en ?? '–'}${rangeOf(rangeAt)}${peersOf(peers)}`;
  const bands = limits.map(({ grade, range }) => `; ${grade.symbol} ${range.en}`).join('');
  return [`chart: ${paired(title)} (${shown.label.en})${bands}`, `  ${points.map(pointOf).join(', ')}`];
}

export function stackLines({ title, shown, years, totals, series, axis }) {
  const seriesOf = ({ name, values }) =>
    `  ${paired(name)}: ${values.map((value) => value?.toFixed(1) ?? '–').join(' ')}`;
  return [
    `bars: ${paired(title)} (${shown.label.en}), ${axis.low} to ${axis.high}`,
    `  ${years.map((year, at) => `${year} ${totals[at]?.en ?? '–'}`).join(', ')}`,
    ...series.map(seriesOf),
  ];
}

export const barsLines = ({ title, unit, series, panels }) => [
  `rows: ${paired(title)} (${paired(unit)}); ${series.map(paired).join(', ')}`,
  panels.map(({ heading, bars }) => [
    `  ${paired(heading)}`,
    bars.map(
      ({ name, label, values }) => `    ${paired(name)}: ${label.en} [${values.map((value) => value.toFixed(1))}]`,
    ),
  ]),
];

export const gapsLines = ({ title, rows }) => [
  `gaps: ${paired(title)}`,
  rows.map(({ name, label, own, low, median, high, cause }) => [
    `  ${paired(name)}: ${label.en}; ${[own, low, median, high].map(Math.round).join(' ')}`,
    bothOf(cause).map((words) => `    ${words}`),
  ]),
];

export const printed = (lines) => `${plain(lines.flat(Infinity).join('\n'))}\n`;
