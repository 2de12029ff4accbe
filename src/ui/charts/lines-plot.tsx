import { Line, Symbols } from 'recharts';
import type { LinesSpec } from '@/views/compare/town-lines';
import { COLOURS, seriesColour } from '@/theme/colours';
import { PlotFrame, type PlotSize } from './plot-frame';

export function LinesPlot({ lines: { years, axis, series }, size }: { lines: LinesSpec; size: PlotSize }) {
  const data = years.map((year, index) => ({
    year,
    ...Object.fromEntries(series.map(({ values }, at) => [`series${at}`, values[index]])),
  }));
  return (
    <PlotFrame size={size} axis={axis} years={years} data={data}>
      {series.map(({ values, beyond }, at) => (
        <Line
          key={at}
          dataKey={`series${at}`}
          stroke={seriesColour(at)}
          strokeWidth={size.fontSize / (at === 0 ? 4.5 : 7)}
          activeDot={false}
          isAnimationActive={false}
          dot={({ cx, cy, index }: { cx?: number; cy?: number; index: number }) =>
            values[index] === undefined ? (
              <g key={index} />
            ) : (
              <Symbols
                key={index}
                cx={cx}
                cy={cy}
                type={beyond[index] ? 'triangle' : 'circle'}
                size={size.fontSize * (beyond[index] ? 5 : 3)}
                fill={beyond[index] ? COLOURS.surface : seriesColour(at)}
                stroke={seriesColour(at)}
              />
            )
          }
        />
      ))}
    </PlotFrame>
  );
}
