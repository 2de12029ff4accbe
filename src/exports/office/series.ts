// An indicator's chart as the series of a native Office chart.
import { mean } from '@/analysis/statistics';
import { join, text, type Language } from '@/i18n/text';
import { COLOURS, TONES } from '@/theme/colours';
import type { ChartBand, ChartSpec } from '@/views/charts/chart-spec';
import { rangeLabel } from '../chart-legend';
import type { LabelSide } from './label-sides';
import { xmlText } from './xml-text';

export interface Series {
  name: string;
  colour: string;
  values: (number | undefined)[];
  /** The town's own, which is drawn heavy and labelled. */
  isOwn?: boolean;
  isDashed?: boolean;
  /** Another series already stands for it in the legend. */
  isUnlisted?: boolean;
}

const MOST_OFF_AXIS = 5;

const hasValues = ({ values }: Series) => values.some((value) => value !== undefined);

/** The town's true values, the projection with its range, and the peers' median. */
export function linesOf({ points, shown, town }: ChartSpec, language: Language): Series[] {
  const say = (cs: string, en: string) => text(cs, en)[language];
  const own = points.map(({ cell, beyond }) =>
    cell?.result.kind === 'value' && !beyond ? cell.result.value * shown.factor : undefined,
  );
  const lastActual = points.findLastIndex((point) => !point.projected);
  const actual = own.map((value, at) => (at <= lastActual ? value : undefined));
  const projected = points.at(-1)?.projected ? own.map((value, at) => (at >= lastActual ? value : undefined)) : [];
  const others: Series[] = [
    { name: say('výhled', 'projection'), colour: COLOURS.accent, isOwn: true, isDashed: true, values: projected },
    {
      name: say('dolní odhad', 'low estimate'),
      colour: COLOURS.uncertainty,
      values: points.map(({ rangeAt }) => rangeAt?.[0]),
    },
    {
      name: say('horní odhad', 'high estimate'),
      colour: COLOURS.uncertainty,
      values: points.map(({ rangeAt }) => rangeAt?.[1]),
    },
    {
      name: say('medián srovnávaných obcí', 'peers’ median'),
      colour: COLOURS.peers,
      values: points.map(({ peersAt }) => peersAt?.median),
    },
  ];
  return [{ name: xmlText(town), colour: COLOURS.accent, isOwn: true, values: actual }, ...others.filter(hasValues)];
}

/** The grade bands as columns with no gap. Office stacks those outwards from zero, so a band across zero is two. */
export function bandsOf({ points, bands, limits, axis }: ChartSpec, language: Language): Series[] {
  const withSymbol = (symbol: string) => bands.filter((band) => band.symbol === symbol);
  const levelOf = (symbol: string) => mean(withSymbol(symbol).map(({ low, high }) => low + high));
  const upwards = [...new Set(bands.map(({ symbol }) => symbol))].sort((a, b) => levelOf(a) - levelOf(b));

  const seriesOf = (symbol: string, heightOf: (band: ChartBand) => number): Series => {
    const own = withSymbol(symbol);
    const ranges = limits.filter(({ grade }) => symbol.split('/').includes(grade.symbol));
    const values = points.map(({ year }) => {
      const band = own.find(({ fromYear, toYear }) => fromYear <= year && year <= toYear);
      return (band && heightOf(band)) || undefined;
    });
    const name = join(
      ranges.map(({ grade, range }) => rangeLabel(grade, range)),
      '; ',
    )[language];
    return { name: name || symbol, colour: TONES[own[0]?.tone ?? 'fair'].wash, values };
  };
  const heightAbove = ({ low, high }: ChartBand) => Math.max(0, high) - (low === axis.low ? 0 : Math.max(0, low));
  const depthBelow = ({ low, high }: ChartBand) => Math.min(0, low) - Math.min(0, high);
  const above = upwards.map((symbol) => seriesOf(symbol, heightAbove)).filter(hasValues);
  const below = [...upwards]
    .reverse()
    .map((symbol) => seriesOf(symbol, depthBelow))
    .filter(hasValues);
  const isListed = ({ name }: Series) => above.some((other) => other.name === name);
  return [
    ...above,
    ...below.map((each) => (isListed(each) ? { ...each, name: `${each.name} (−)`, isUnlisted: true } : each)),
  ];
}

/** As few as keep the labels apart, and the same for all of them. */
export function numberFormatOf({ axis, shown }: ChartSpec): string {
  const reach = Math.max(axis.high, -axis.low);
  const decimals = Math.min(shown.decimals, Number(reach <= 150) + Number(reach <= 15));
  return decimals ? `#,##0.${'0'.repeat(decimals)}` : '#,##0';
}

/** What the chart shows, in what unit, and the values that its axis leaves out. */
export function captionOf({ title, shown, points }: ChartSpec, language: Language): string {
  const caption = `${title[language]} (${shown.label[language]})`;
  const offAxis = points.filter(({ beyond }) => beyond).map(({ year, label }) => `${year}: ${label?.[language]}`);
  if (offAxis.length === 0) return caption;
  const listed = offAxis.length > MOST_OFF_AXIS ? ['…', ...offAxis.slice(-MOST_OFF_AXIS)] : offAxis;
  return `${caption} · ${text('mimo osu', 'off the axis')[language]} ${listed.join('; ')}`;
}

/** The town's line from end to end, actual and projected. */
export function ownValues(lines: Series[]): (number | undefined)[] {
  const [actual, projected] = lines.filter(({ isOwn }) => isOwn);
  return actual?.values.map((value, at) => value ?? projected?.values[at]) ?? [];
}

/** The projection starts on the last actual year, which has its label already. */
export function ownLabels({ isOwn, isDashed, values }: Series, sides: LabelSide[]): (LabelSide | null)[] | undefined {
  const shared = isDashed ? values.findIndex((value) => value !== undefined) : -1;
  return isOwn ? sides.map((side, at) => (at === shared || values[at] === undefined ? null : side)) : undefined;
}

/** A value with no neighbour makes no line, and needs a mark to be seen. */
export const hasLonePoint = ({ values }: Series): boolean =>
  values.some((value, at) => value !== undefined && values[at - 1] === undefined && values[at + 1] === undefined);

/** Values without floating-point noise, and `gap` where there is none. */
export const plotted = <Gap>(values: (number | undefined)[], gap: Gap): (number | Gap)[] =>
  values.map((value) => (value === undefined ? gap : Number(value.toPrecision(10))));
