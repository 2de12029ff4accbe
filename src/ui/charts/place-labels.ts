import type { ChartPoint } from '@/views/charts/chart-spec';

export interface Scales {
  /** Pixels from one year to the next. */
  step: number;
  /** Pixels from the top of the axis. */
  depthOf(value: number): number;
  height: number;
  fontSize: number;
}

export type Side = 'above' | 'below';

/**
 * Gives each point the side for its label, or nothing where it would collide.
 * The latest year, values off the axis and the extremes choose first.
 */
export function placeLabels(points: ChartPoint[], { step, depthOf, height, fontSize }: Scales): (Side | undefined)[] {
  const drawn = points.flatMap(({ at, label, beyond, projected }, index) =>
    at === undefined ? [] : { index, at, beyond, projected, width: ((label?.en.length ?? 0) * 0.46 + 0.3) * fontSize },
  );
  const byValue = drawn.toSorted((a, b) => a.at - b.at);
  const order = [
    drawn.findLast(({ projected }) => !projected),
    drawn.at(-1),
    ...drawn.filter(({ beyond }) => beyond),
    byValue.at(-1),
    byValue[0],
    ...drawn.toReversed(),
  ];
  const sides = points.map((): Side | undefined => undefined);
  const taken: { x: number; y: number; width: number }[] = [];

  for (const point of new Set(order)) {
    if (!point) continue;
    const { index, at, width } = point;
    const before = points[index - 1]?.at ?? at;
    const after = points[index + 1]?.at ?? at;
    const fitsBelow = depthOf(at) < height - 1.8 * fontSize;
    // The outside of a bend is clear of the line.
    const side = fitsBelow && depthOf(at) - (depthOf(before) + depthOf(after)) / 2 > fontSize / 3 ? 'below' : 'above';
    const box = { x: index * step, y: depthOf(at) + (side === 'below' ? 1.1 : -1.1) * fontSize, width };
    if (
      taken.some(
        ({ x, y, width: other }) =>
          Math.abs(x - box.x) < (width + other) / 2 &&
          Math.abs(y - box.y) < fontSize * (step < fontSize * 1.6 ? 2.5 : 1.05),
      )
    )
      continue;
    taken.push(box);
    sides[index] = side;
  }
  return sides;
}
