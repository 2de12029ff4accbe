import type { ReactNode } from 'react';
import { CartesianGrid, ComposedChart, XAxis, YAxis } from 'recharts';
import type { Axis } from '@/views/charts/axis';
import { formatNumber } from '@/i18n/format';
import { COLOURS } from '@/theme/colours';
import { useText } from '../words/use-text';

/** Always explicit: a responsive container would print and export empty. */
export interface PlotSize {
  width: number;
  height: number;
  fontSize: number;
}

const tickLabel = (tick: number) => formatNumber(tick, 3, 0);

/** Where years fall across a plot. */
export function geometryOf({ width, fontSize }: PlotSize, axis: Axis, years: number[], rightEms: number) {
  const left = Math.ceil((Math.max(...axis.ticks.map((tick) => tickLabel(tick).en.length)) * 0.56 + 0.9) * fontSize);
  const right = Math.ceil(rightEms * fontSize);
  const step = (width - left - right) / Math.max(1, years.length);
  return {
    left,
    right,
    step,
    yearAt: (x: number) => years[Math.floor((x - left) / step)],
    /** Every how many years a label of this many characters fits. */
    strideFor: (characters: number) => Math.max(1, Math.ceil(((characters * 0.46 + 0.2) * fontSize) / step)),
  };
}

interface PlotFrameProps {
  size: PlotSize;
  axis: Axis;
  years: number[];
  rightEms?: number;
  data: object[];
  grid?: boolean;
  children: ReactNode;
}

/** Years across, values up. */
export function PlotFrame({ size, axis, years, rightEms = 0.5, data, grid = true, children }: PlotFrameProps) {
  const t = useText();
  const { width, height, fontSize } = size;
  const { left, right, strideFor } = geometryOf(size, axis, years, rightEms);
  const first = years[0] ?? 0;
  const last = years.at(-1) ?? 0;
  const tick = { fill: COLOURS.muted, fontSize };
  return (
    <ComposedChart
      width={width}
      height={height}
      data={data}
      margin={{ top: fontSize * 1.6, right, bottom: 0, left: 0 }}
      accessibilityLayer={false}
      stackOffset="sign"
    >
      {grid && <CartesianGrid vertical={false} stroke={COLOURS.rule} />}
      <XAxis
        dataKey="year"
        type="number"
        domain={[first - 0.5, last + 0.5]}
        ticks={years.filter((year) => (last - year) % strideFor(5.2) === 0)}
        interval={0}
        tick={tick}
        tickLine={false}
        axisLine={{ stroke: COLOURS.edge }}
        height={fontSize * 2.1}
        tickMargin={fontSize * 0.2}
      />
      <YAxis
        type="number"
        domain={[axis.low, axis.high]}
        ticks={
          height / axis.ticks.length > fontSize * 2.2
            ? axis.ticks
            : axis.ticks.filter((_, index) => (index - axis.ticks.indexOf(0)) % 2 === 0)
        }
        interval={0}
        tick={tick}
        tickFormatter={(value: number) => t(tickLabel(value))}
        tickLine={false}
        axisLine={false}
        tickSize={0}
        tickMargin={fontSize * 0.5}
        width={left}
      />
      {children}
    </ComposedChart>
  );
}
