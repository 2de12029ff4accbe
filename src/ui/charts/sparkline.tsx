import type { ChartSpec } from '@/views/charts/chart-spec';
import { COLOURS } from '@/theme/colours';
import { useText } from '../words/use-text';

const WIDTH = 240;
const HEIGHT = 52;

/** Small bars by year. Plain SVG, so that the Overview does not wait for the chart library. */
export function Sparkline({ chart: { points, axis, reading }, year }: { chart: ChartSpec; year: number }) {
  const t = useText();
  const values = points.map(({ at }) => at ?? 0);
  const low = Math.min(0, ...values);
  const high = Math.max(0, ...values) || axis.high;
  const y = (value: number) => 1 + ((high - value) / (high - low || 1)) * (HEIGHT - 2);
  const step = WIDTH / points.length;
  return (
    <svg
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      width="100%"
      height={HEIGHT}
      preserveAspectRatio="none"
      role="img"
      aria-label={t(reading)}
    >
      {points.map(({ at, year: own }, index) =>
        at === undefined ? null : (
          <rect
            key={own}
            x={(index + 0.14) * step}
            width={step * 0.72}
            y={y(Math.max(at, 0))}
            height={Math.abs(y(at) - y(0))}
            fill={at < 0 ? COLOURS.poor : COLOURS.accent}
            opacity={own === year ? 1 : 0.35}
          />
        ),
      )}
      <path d={`M0 ${y(0)}H${WIDTH}`} stroke={COLOURS.edge} strokeWidth={0.75} />
    </svg>
  );
}
