import { COLOURS, seriesColour } from '@/theme/colours';
import type { BarsSpec } from '@/views/charts/bars-spec';
import { useText } from '../words/use-text';
import type { PlotSize } from './plot-frame';

/** In ems. */
const ROW = { inline: 2.1, stacked: 2.7 };
const HEADING = 2.2;
const GUTTER = 2.5;
const CHARACTER = 0.47;
const NARROWEST_PANEL = 26;

type Panel = BarsSpec['panels'][number];

const isSideBySide = ({ panels }: BarsSpec, width: number, fontSize: number) =>
  width >= panels.length * NARROWEST_PANEL * fontSize * 0.9 && width >= NARROWEST_PANEL * fontSize * 1.3;

export function barsHeight(spec: BarsSpec, width: number, fontSize: number): number {
  const counts = spec.panels.map(({ bars }) => bars.length);
  if (isSideBySide(spec, width, fontSize)) return Math.ceil(fontSize * (HEADING + Math.max(...counts) * ROW.inline));
  return Math.ceil(fontSize * counts.reduce((ems, count) => ems + HEADING + count * ROW.stacked + 1, -1));
}

interface PanelProps {
  panel: Panel;
  width: number;
  rowHeight: number;
  fontSize: number;
  /** Names stand beside their bars, and else above them. */
  isInline: boolean;
  /** What the longest bar of any panel stands for, and how many characters the longest name and label have. */
  most: { value: number; name: number; label: number };
}

function PanelBars({ panel: { heading, bars }, width, rowHeight, fontSize, isInline, most }: PanelProps) {
  const t = useText();
  const left = isInline ? (most.name * CHARACTER + 0.6) * fontSize : 0;
  const reach = isInline ? width - left - (most.label * CHARACTER + 0.8) * fontSize : width;
  const lengthOf = (values: number[]) =>
    (values.reduce((sum, value) => sum + Math.max(0, value), 0) / most.value) * reach;
  const thickness = fontSize * (isInline ? 1.05 : 0.7);
  return (
    <>
      <text y={fontSize} fontWeight={600}>
        {t(heading)}
      </text>
      <line x2={width} y1={fontSize * 1.5} y2={fontSize * 1.5} stroke={COLOURS.ink} />
      {bars.map(({ name, values, label }, row) => {
        const top = HEADING * fontSize + row * rowHeight;
        const barTop = isInline ? top + (rowHeight - thickness) / 2 : top + fontSize * 1.3;
        const baseline = isInline ? barTop + thickness / 2 + fontSize * 0.34 : top + fontSize * 0.9;
        return (
          <g key={row}>
            <text y={baseline}>{t(name)}</text>
            {values.map((value, at) => (
              <rect
                key={at}
                x={left + lengthOf(values.slice(0, at))}
                y={barTop}
                width={lengthOf([value])}
                height={thickness}
                fill={seriesColour(at)}
              />
            ))}
            <text
              x={isInline ? left + lengthOf(values) + fontSize * 0.4 : width}
              y={baseline}
              textAnchor={isInline ? 'start' : 'end'}
              fontWeight={600}
            >
              {t(label)}
            </text>
          </g>
        );
      })}
    </>
  );
}

export function BarsPlot({ bars: spec, size: { width, height, fontSize } }: { bars: BarsSpec; size: PlotSize }) {
  const t = useText();
  const { panels } = spec;
  const all = panels.flatMap(({ bars }) => bars);
  const most = {
    value: Math.max(...all.map(({ values }) => values.reduce((sum, value) => sum + Math.max(0, value), 0))),
    name: Math.max(...all.map(({ name }) => t(name).length)),
    label: Math.max(...all.map(({ label }) => t(label).length)),
  };
  const isInline = isSideBySide(spec, width, fontSize);
  const gutter = GUTTER * fontSize;
  const panelWidth = isInline ? (width - gutter * (panels.length - 1)) / panels.length : width;
  const mostRows = Math.max(...panels.map(({ bars }) => bars.length));
  const fitting = Math.min((height - HEADING * fontSize) / mostRows, ROW.stacked * fontSize);
  const rowHeight = isInline ? fitting : ROW.stacked * fontSize;
  const placeOf = (at: number) => {
    const above = panels
      .slice(0, at)
      .reduce((top, { bars }) => top + (HEADING + 1) * fontSize + bars.length * rowHeight, 0);
    return isInline ? `translate(${at * (panelWidth + gutter)} 0)` : `translate(0 ${above})`;
  };
  return (
    <svg width={width} height={height} viewBox={`0 0 ${width} ${height}`} fontSize={fontSize} fill={COLOURS.ink}>
      {panels.map((panel, at) => (
        <g key={at} transform={placeOf(at)}>
          <PanelBars
            panel={panel}
            width={panelWidth}
            rowHeight={rowHeight}
            fontSize={fontSize}
            isInline={isInline}
            most={most}
          />
        </g>
      ))}
    </svg>
  );
}
