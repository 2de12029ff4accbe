// Where the library's charts depart from the schema.
import { withLiteralCodes } from '../office/xml-text';

const LINE_CHART = /<c:lineChart>.*?<\/c:lineChart>/gs;
const SERIES = /<c:ser>.*?<\/c:ser>/gs;
const AXIS_ID = /<c:axId val="\d+"\/>/g;

/** Every chart names a third axis, which only a three-dimensional one has. */
const withTwoAxes = (xml: string) => xml.replace(/((?:<c:axId val="\d+"\/>\s*){2})<c:axId val="\d+"\/>/g, '$1');

/** A gap is written as a point with an empty number, where it should be no point. */
const withoutEmptyPoints = (xml: string) => xml.replace(/<c:pt idx="\d+">\s*<c:v><\/c:v>\s*<\/c:pt>/g, '');

/** A series' labels belong after its marker and its points. */
const withLabelsInOrder = (xml: string) =>
  xml.replace(SERIES, (series) => series.replace(/(<c:dLbls>.*?<\/c:dLbls>)(.*?)(?=<c:cat>)/s, '$2$1'));

/** Each line is added as a chart of its own, to have its own look, but a pair of axes takes only one. */
function withOneLineChart(xml: string): string {
  const charts = xml.match(LINE_CHART) ?? [];
  const [first] = charts;
  if (!first) return xml;
  const content = [
    '<c:grouping val="standard"/><c:varyColors val="0"/>',
    ...charts
      .flatMap((chart) => chart.match(SERIES) ?? [])
      .map((series) => series.replace(/<c:invertIfNegative [^>]*>/, '')),
    '<c:marker val="1"/>',
    ...(first.match(AXIS_ID) ?? []),
  ];
  return xml.replace(LINE_CHART, (chart) => (chart === first ? `<c:lineChart>${content.join('')}</c:lineChart>` : ''));
}

const withLiteralNames = (xml: string) => xml.replace(/<c:v>[^<]*/g, withLiteralCodes);

const REPAIRS = [withTwoAxes, withoutEmptyPoints, withLabelsInOrder, withOneLineChart, withLiteralNames];

export const repairedChart = (xml: string): string => REPAIRS.reduce((done, repair) => repair(done), xml);
