import { Area, Line, ReferenceArea, ReferenceLine } from 'recharts';
import type { ChartPoint, ChartSpec } from '@/views/charts/chart-spec';
import { COLOURS, TONES } from '@/theme/colours';
import { useText } from '../words/use-text';
import { placeLabels } from './place-labels';
import { geometryOf, PlotFrame, type PlotSize } from './plot-frame';

export const marginEmsOf = ({ bands }: ChartSpec): number =>
  bands.length ? 0.9 + 0.5 * Math.max(...bands.map(({ symbol }) => symbol.length)) : 0.5;

const STILL = { isAnimationActive: false, activeDot: false } as const;

interface MarkProps {
  x: number;
  y: number;
  point: ChartPoint;
  label?: string;
  below: boolean;
  fontSize: number;
  strong: boolean;
}

/** A dot; hollow when projected, and an arrowhead when the value lies off the axis. */
function Mark({ x, y, point, label, below, fontSize, strong }: MarkProps) {
  const radius = fontSize * (strong ? 0.36 : 0.25);
  const tip = point.beyond === 'above' ? -1 : 1;
  const paint = {
    fill: point.projected ? COLOURS.surface : COLOURS.accent,
    stroke: COLOURS.accent,
    strokeWidth: fontSize / 9,
  };
  const place = {
    x,
    y: y + fontSize * (below ? 1.45 : -0.75),
    textAnchor: 'middle',
    fontSize,
    fontWeight: strong ? 700 : 400,
  } as const;
  return (
    <g data-year={point.year}>
      {point.beyond ? (
        <path
          d={`M${x - fontSize * 0.35} ${y - tip * fontSize * 0.3}h${fontSize * 0.7}L${x} ${y + tip * fontSize * 0.35}z`}
          {...paint}
        />
      ) : (
        <circle cx={x} cy={y} r={radius} {...paint} />
      )}
      {label && (
        <text
          {...place}
          fill={COLOURS.ink}
          stroke={COLOURS.surface}
          strokeOpacity={0.75}
          strokeWidth={fontSize / 4.5}
          strokeLinejoin="round"
          paintOrder="stroke"
        >
          {label}
        </text>
      )}
    </g>
  );
}

/** The product's signature: the town's line over its grade bands, with its peers behind. */
export function IndicatorPlot({ chart, size }: { chart: ChartSpec; size: PlotSize }) {
  const t = useText();
  const { points, axis, bands } = chart;
  const { fontSize, height } = size;
  const years = points.map(({ year }) => year);
  const lastActual = points.findLast((point) => !point.projected && point.at !== undefined);
  const lastYear = points.findLast((point) => point.at !== undefined)?.year ?? 0;
  const isProjected = lastActual !== undefined && lastActual.year < lastYear;
  const pixels = (span: number) => (span / (axis.high - axis.low)) * (height - 3.7 * fontSize);
  const sides = placeLabels(points, {
    step: geometryOf(size, axis, years, marginEmsOf(chart)).step,
    depthOf: (value) => pixels(axis.high - value),
    height: pixels(axis.high - axis.low),
    fontSize,
  });
  // An area needs two years, so peers known for a single one get a bar.
  const isolated = points.filter(
    (point, index) => point.peersAt && !points[index - 1]?.peersAt && !points[index + 1]?.peersAt,
  );
  const reach = Math.min(0.35, points.length * 0.04);

  const data = points.map((point) => ({
    year: point.year,
    all: point.at,
    actual: point.projected ? undefined : point.at,
    projected: point.projected || point === lastActual ? point.at : undefined,
    median: point.peersAt?.median,
    middleHalf: point.peersAt && [point.peersAt.low, point.peersAt.high],
    range: point.rangeAt,
  }));

  const mark = ({ cx, cy, index }: { cx?: number; cy?: number; index: number }) => {
    const point = points[index];
    if (point?.at === undefined || cx === undefined || cy === undefined) return <g key={index} />;
    const label = sides[index] && point.label && t(point.label);
    return (
      <Mark
        key={index}
        x={cx}
        y={cy}
        point={point}
        label={label}
        below={sides[index] === 'below'}
        fontSize={fontSize}
        strong={point === lastActual}
      />
    );
  };

  return (
    <PlotFrame
      size={size}
      axis={axis}
      years={years}
      rightEms={marginEmsOf(chart)}
      data={data}
      grid={bands.length === 0}
    >
      {bands.map((band, index) => (
        <ReferenceArea
          key={index}
          zIndex={-50}
          x1={band.fromYear - 0.5}
          x2={band.toYear + 0.5}
          y1={band.low}
          y2={band.high}
          fill={TONES[band.tone].wash}
          fillOpacity={1}
          label={
            band.toYear === years.at(-1) && pixels(band.high - band.low) > fontSize * 0.6
              ? { value: band.symbol, position: 'right', fill: TONES[band.tone].ink, fontSize, fontWeight: 700 }
              : undefined
          }
        />
      ))}
      {axis.low < 0 && <ReferenceLine y={0} stroke={COLOURS.edge} strokeWidth={0.75} zIndex={0} />}
      {isProjected && <ReferenceLine x={lastActual.year + 0.5} stroke={COLOURS.edge} zIndex={0} />}
      {isolated.map(({ year, peersAt }) => (
        <ReferenceArea
          key={year}
          x1={year - reach}
          x2={year + reach}
          y1={peersAt?.low}
          y2={peersAt?.high}
          fill={COLOURS.peers}
          fillOpacity={0.17}
        />
      ))}
      {data.some(({ middleHalf }) => middleHalf) && (
        <Area {...STILL} dataKey="middleHalf" stroke="none" fill={COLOURS.peers} fillOpacity={0.17} />
      )}
      {data.some(({ median }) => median !== undefined) && (
        <Line
          {...STILL}
          dataKey="median"
          stroke={COLOURS.peers}
          strokeWidth={fontSize / 9}
          dot={isolated.length > 0 && { r: fontSize / 4.5, fill: COLOURS.peers, strokeWidth: 0 }}
        />
      )}
      {data.some(({ range }) => range) && (
        <Area {...STILL} dataKey="range" stroke="none" fill={COLOURS.accent} fillOpacity={0.15} />
      )}
      {isProjected && (
        <Line
          {...STILL}
          dataKey="projected"
          stroke={COLOURS.accent}
          strokeWidth={fontSize / 6.5}
          strokeDasharray={`${fontSize / 2.5} ${fontSize / 3}`}
          dot={false}
        />
      )}
      <Line
        {...STILL}
        dataKey="actual"
        stroke={COLOURS.accent}
        strokeWidth={fontSize / 5.5}
        strokeLinejoin="round"
        dot={false}
      />
      <Line {...STILL} dataKey="all" stroke="none" dot={mark} />
    </PlotFrame>
  );
}
