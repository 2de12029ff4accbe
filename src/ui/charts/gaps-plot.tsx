import { formatNumber } from '@/i18n/format';
import { text } from '@/i18n/text';
import { COLOURS, GAP_COLOURS } from '@/theme/colours';
import { markedName, type GapRow, type GapsSpec } from '@/views/charts/gaps-spec';
import { useText } from '../words/use-text';
import type { PlotSize } from './plot-frame';

/** In ems. */
const ROW = { wide: 2.6, narrow: 3.6 };
const HEADING = 2;
const NAMES = 13.5;
const LABEL = 7;
const NUMBER = 3.6;
const WIDE = 48;

const DIFFERENCE = text('Rozdíl proti mediánu za rok', 'Gap from the median, a year');
const PER_HEAD = text('Kč na obyvatele', 'Kč per head');

const isWide = (width: number, fontSize: number) => width >= WIDE * fontSize;

export const gapsHeight = ({ rows }: GapsSpec, width: number, fontSize: number): number =>
  Math.ceil(fontSize * (isWide(width, fontSize) ? HEADING + rows.length * ROW.wide : rows.length * ROW.narrow));

/** Maps values onto a stretch, which always holds zero. */
function scaleOver(values: number[], from: number, to: number): (value: number) => number {
  const low = Math.min(0, ...values);
  const high = Math.max(0, ...values);
  return (value) => from + ((value - low) / (high - low || 1)) * (to - from);
}

interface MarkProps {
  row: GapRow;
  x: (value: number) => number;
  y: number;
  fontSize: number;
}

function DifferenceBar({ row: { difference, label }, x, y, fontSize }: MarkProps) {
  const t = useText();
  const left = Math.min(x(0), x(difference));
  const right = Math.max(x(0), x(difference));
  return (
    <>
      <rect
        x={left}
        y={y - fontSize * 0.55}
        width={right - left}
        height={fontSize * 1.1}
        fill={difference > 0 ? GAP_COLOURS.more : GAP_COLOURS.less}
      />
      <text x={right + fontSize * 0.4} y={y + fontSize * 0.34} fontWeight={600}>
        {t(label)}
      </text>
    </>
  );
}

/** The town's dot on the peers' middle half and median. Its number stands clear of them, to the right. */
function AmongPeers({ row: { own, low, median, high }, x, y, fontSize }: MarkProps) {
  const t = useText();
  return (
    <>
      <line x1={x(0)} x2={x(Math.max(own, high))} y1={y} y2={y} stroke={COLOURS.rule} />
      <rect
        x={x(low)}
        y={y - fontSize * 0.4}
        width={x(high) - x(low)}
        height={fontSize * 0.8}
        fill={COLOURS.peersWash}
      />
      <line
        x1={x(median)}
        x2={x(median)}
        y1={y - fontSize * 0.6}
        y2={y + fontSize * 0.6}
        stroke={COLOURS.peers}
        strokeWidth={fontSize / 6}
      />
      <circle cx={x(own)} cy={y} r={fontSize * 0.32} fill={COLOURS.accent} stroke={COLOURS.surface} />
      <text x={x(Math.max(own, high)) + fontSize * 0.6} y={y + fontSize * 0.34}>
        <tspan fill={COLOURS.accent} fontWeight={600}>
          {t(formatNumber(own))}
        </tspan>
        <tspan fill={COLOURS.muted}> / {t(formatNumber(median))}</tspan>
      </text>
    </>
  );
}

export function GapsPlot({ gaps: { rows }, size: { width, height, fontSize } }: { gaps: GapsSpec; size: PlotSize }) {
  const t = useText();
  const wide = isWide(width, fontSize);
  const names = NAMES * fontSize;
  const middle = wide ? names + (width - names) * 0.48 : fontSize / 2;
  const ofDifference = scaleOver(
    rows.map(({ difference }) => difference),
    names,
    middle - LABEL * fontSize,
  );
  const ofPerHead = scaleOver(
    rows.flatMap(({ own, low, high }) => [own, low, high]),
    middle,
    width - 2 * NUMBER * fontSize,
  );
  const top = wide ? HEADING * fontSize : 0;
  const rowHeight = Math.min((height - top) / rows.length, ROW.narrow * fontSize);
  return (
    <svg width={width} height={height} viewBox={`0 0 ${width} ${height}`} fontSize={fontSize} fill={COLOURS.ink}>
      {wide && (
        <g fill={COLOURS.muted}>
          <text x={names} y={fontSize}>
            {t(DIFFERENCE)}
          </text>
          <text x={middle} y={fontSize}>
            {t(PER_HEAD)}: {t(text('obec / medián', 'the town / the median'))}
          </text>
          <line
            x1={ofDifference(0)}
            x2={ofDifference(0)}
            y1={top}
            y2={top + rowHeight * rows.length}
            stroke={COLOURS.edge}
          />
        </g>
      )}
      {rows.map((row, at) => {
        const rowTop = top + at * rowHeight;
        const nameY = wide ? rowTop + rowHeight / 2 : rowTop + fontSize;
        return (
          <g key={at}>
            <line x2={width} y1={rowTop} y2={rowTop} stroke={COLOURS.rule} />
            <text y={nameY + fontSize * 0.34}>{t(markedName(row))}</text>
            {wide ? (
              <DifferenceBar row={row} x={ofDifference} y={nameY} fontSize={fontSize} />
            ) : (
              <text x={width} y={nameY + fontSize * 0.34} textAnchor="end" fontWeight={600}>
                {t(row.label)}
              </text>
            )}
            <AmongPeers row={row} x={ofPerHead} y={wide ? nameY : nameY + fontSize * 1.45} fontSize={fontSize} />
          </g>
        );
      })}
    </svg>
  );
}
