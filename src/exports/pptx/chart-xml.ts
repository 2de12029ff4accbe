// What the library has no options for: a side for each label, and series that the legend leaves out.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { LabelSide } from '../office/label-sides';

export interface ChartFinish {
  /** By series, in the chart's order; null leaves a point without a label. */
  labels: ((LabelSide | null)[] | undefined)[];
  unlisted: number[];
}

const POSITIONS: Record<LabelSide, string> = { above: 't', below: 'b', right: 'r', left: 'l' };

/** A point's own label repeats the settings of its series, or Office resets them. */
function withLabels(series: string, sides: (LabelSide | null)[]): string {
  return series.replace(/<c:dLbls>(.*?)<\/c:dLbls>/s, (_, shared: string) => {
    const settings = shared.replace(/<c:showLeaderLines[^>]*>/, '');
    const own = sides.map((side, at) => {
      const content = side
        ? settings.replace(/<c:dLblPos val="\w+"\/>/, `<c:dLblPos val="${POSITIONS[side]}"/>`)
        : '<c:delete val="1"/>';
      return `<c:dLbl><c:idx val="${at}"/>${content}</c:dLbl>`;
    });
    return `<c:dLbls>${own.join('')}${shared}</c:dLbls>`;
  });
}

function finished(xml: string, { labels, unlisted }: ChartFinish): string {
  let count = 0;
  const entries = unlisted.map((at) => `<c:legendEntry><c:idx val="${at}"/><c:delete val="1"/></c:legendEntry>`);
  return xml
    .replace(/<c:ser>.*?<\/c:ser>/gs, (series) => {
      const sides = labels[count++];
      return sides ? withLabels(series, sides) : series;
    })
    .replace(/<c:legendPos[^>]*>/, (position) => position + entries.join(''));
}

/** `finishes` has one entry for each chart, in the order in which they were added. */
export function withFinishedCharts(deck: Uint8Array, finishes: (ChartFinish | undefined)[]): Uint8Array<ArrayBuffer> {
  const parts = unzipSync(deck);
  const numberOf = (path: string) => Number(/^ppt\/charts\/chart(\d+)\.xml$/.exec(path)?.[1]);
  const charts = Object.entries(parts)
    .filter(([path]) => numberOf(path))
    .sort(([a], [b]) => numberOf(a) - numberOf(b));
  charts.forEach(([path, bytes], at) => {
    const finish = finishes[at];
    if (finish) parts[path] = strToU8(finished(strFromU8(bytes), finish));
  });
  const files = Object.entries(parts).filter(([path]) => !path.endsWith('/'));
  return zipSync(Object.fromEntries(files)) as Uint8Array<ArrayBuffer>;
}
