// What the library has no options for: a side for each label, and series that the legend leaves out.
import type { LabelSide } from '../office/label-sides';
import type { ChartData } from './chart-book';

export interface ChartFinish {
  data: ChartData;
  /** By series, in the chart's order; null leaves a point without a label. */
  labels?: ((LabelSide | null)[] | undefined)[];
  unlisted?: number[];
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

export function finishedChart(xml: string, { labels = [], unlisted = [] }: ChartFinish): string {
  let count = 0;
  const entries = unlisted.map((at) => `<c:legendEntry><c:idx val="${at}"/><c:delete val="1"/></c:legendEntry>`);
  return xml
    .replace(/<c:ser>.*?<\/c:ser>/gs, (series) => {
      const sides = labels[count++];
      return sides ? withLabels(series, sides) : series;
    })
    .replace(/<c:legendPos[^>]*>/, (position) => position + entries.join(''));
}
