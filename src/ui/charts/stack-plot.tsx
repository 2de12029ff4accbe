import { Bar, Line } from 'recharts';
import type { StackSpec } from '@/views/budget/budget-view';
import { COLOURS, seriesColour } from '@/theme/colours';
import { useText } from '../words/use-text';
import { geometryOf, PlotFrame, type PlotSize } from './plot-frame';

export function StackPlot({ stack: { years, axis, series, totals }, size }: { stack: StackSpec; size: PlotSize }) {
  const t = useText();
  const { step, strideFor } = geometryOf(size, axis, years, 0.5);
  const stride = strideFor(Math.max(...totals.map((total) => total?.en.length ?? 0)));
  const data = years.map((year, index) => ({
    year,
    top: series.reduce((top, { values }) => top + Math.max(0, values[index] ?? 0), 0),
    ...Object.fromEntries(series.map(({ values }, at) => [`series${at}`, values[index]])),
  }));
  const totalLabel = ({ cx, cy = 0, index }: { cx?: number; cy?: number; index: number }) => {
    const total = (years.length - 1 - index) % stride === 0 && totals[index];
    return (
      <text
        key={index}
        x={cx}
        y={cy - size.fontSize / 2}
        textAnchor="middle"
        fontSize={size.fontSize}
        fill={COLOURS.ink}
      >
        {total && t(total)}
      </text>
    );
  };
  return (
    <PlotFrame size={size} axis={axis} years={years} data={data}>
      {series.map((_, at) => (
        <Bar
          key={at}
          dataKey={`series${at}`}
          stackId="all"
          barSize={Math.min(step * 0.7, size.fontSize * 9)}
          fill={seriesColour(at)}
          stroke={COLOURS.surface}
          strokeWidth={0.75}
          isAnimationActive={false}
        />
      ))}
      <Line dataKey="top" stroke="none" dot={totalLabel} activeDot={false} isAnimationActive={false} />
    </PlotFrame>
  );
}
