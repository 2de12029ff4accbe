import { Bar, BarChart, Rectangle, XAxis, type BarShapeProps } from 'recharts';
import type { DistributionBar } from '@/views/compare/ranking';
import { formatNumber } from '@/i18n/format';
import { COLOURS, TONES } from '@/theme/colours';
import type { PlotSize } from '@/ui/charts/plot-frame';
import { useText } from '@/ui/words/use-text';

/** How many towns fall in each range or grade, with the town in view marked. */
export function DistributionPlot({
  bars,
  size: { width, height, fontSize },
}: {
  bars: DistributionBar[];
  size: PlotSize;
}) {
  const t = useText();
  const isGrades = bars.some(({ tone }) => tone);
  const shape = ({ x, y, width: barWidth, height: barHeight, index }: BarShapeProps) => {
    const { tone, holdsPinned, count } = bars[index] ?? {};
    const showsCount = barWidth > fontSize * 2.2;
    const above = (lines: number) =>
      ({ x: x + barWidth / 2, y: y - fontSize * (lines - 0.6), textAnchor: 'middle', fontSize }) as const;
    return (
      <g>
        <Rectangle
          x={x}
          y={y}
          width={barWidth}
          height={barHeight}
          fill={tone ? TONES[tone].solid : COLOURS.accent}
          fillOpacity={tone || holdsPinned ? 1 : 0.4}
        />
        {showsCount && (
          <text {...above(1)} fill={COLOURS.muted}>
            {t(formatNumber(count ?? 0))}
          </text>
        )}
        {holdsPinned && (
          <text {...above(showsCount ? 2.1 : 1)} fill={COLOURS.ink}>
            ▼
          </text>
        )}
      </g>
    );
  };
  return (
    <BarChart
      width={width}
      height={height}
      data={bars.map(({ label, count }) => ({ label: t(label), count }))}
      margin={{ top: fontSize * 3, left: fontSize * 1.5, right: fontSize, bottom: 0 }}
      barCategoryGap={isGrades ? '18%' : 1}
      accessibilityLayer={false}
    >
      <XAxis
        dataKey="label"
        interval={isGrades ? 0 : 'equidistantPreserveStart'}
        minTickGap={fontSize * 2}
        tick={{ fill: COLOURS.muted, fontSize }}
        tickLine={false}
        axisLine={{ stroke: COLOURS.edge }}
      />
      <Bar dataKey="count" shape={shape} minPointSize={1} isAnimationActive={false} />
    </BarChart>
  );
}
