import type { Axis } from '@/views/charts/axis';

export type LabelSide = 'above' | 'below' | 'right' | 'left';

/** Of the plot area, in multiples of the labels' font size. */
export interface PlotEms {
  width: number;
  height: number;
}

interface Point {
  x: number;
  y: number;
}

const HALF_WIDTH = 1.2;
const HALF_HEIGHT = 0.5;
const GAP = 0.45;
const SAMPLES = 24;
const OFFSETS: Record<LabelSide, Point> = {
  above: { x: 0, y: HALF_HEIGHT + GAP },
  below: { x: 0, y: -HALF_HEIGHT - GAP },
  right: { x: HALF_WIDTH + GAP, y: 0 },
  left: { x: -HALF_WIDTH - GAP, y: 0 },
};
const SIDES = Object.keys(OFFSETS) as LabelSide[];

function alongLine(points: (Point | undefined)[]): Point[] {
  return points.flatMap((to, at) => {
    const from = points[at - 1];
    if (!from || !to) return [];
    return Array.from({ length: SAMPLES }, (_, step) => ({
      x: from.x + ((to.x - from.x) * step) / SAMPLES,
      y: from.y + ((to.y - from.y) * step) / SAMPLES,
    }));
  });
}

/** For each value, the side on which its label is clear of the line, of other labels and of the plot's edge. */
export function labelSides(
  values: (number | undefined)[],
  { low, high }: Axis,
  { width, height }: PlotEms,
): LabelSide[] {
  const step = width / values.length;
  const points = values.map((value, at) =>
    value === undefined ? undefined : { x: (at + 0.5) * step, y: ((value - low) / (high - low)) * height },
  );
  const line = alongLine(points);
  const labels: Point[] = [];
  const isWithin = (centre: Point, other: Point, reach: number) =>
    Math.abs(other.x - centre.x) < reach * HALF_WIDTH && Math.abs(other.y - centre.y) < reach * HALF_HEIGHT;
  const costOf = (centre: Point) => {
    const isOutside = centre.y < HALF_HEIGHT || centre.x < HALF_WIDTH || centre.x > width - HALF_WIDTH;
    const crossings = line.filter((point) => isWithin(centre, point, 1)).length;
    return crossings + SAMPLES * (Number(isOutside) + labels.filter((label) => isWithin(centre, label, 2)).length);
  };
  return points.map((point) => {
    if (!point) return 'above';
    const centreOn = (side: LabelSide) => ({ x: point.x + OFFSETS[side].x, y: point.y + OFFSETS[side].y });
    const side = SIDES.reduce((best, each) => (costOf(centreOn(each)) < costOf(centreOn(best)) ? each : best));
    labels.push(centreOn(side));
    return side;
  });
}
