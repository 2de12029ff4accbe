// The council's report of some towns, and all of its words as lines.
import { chaptersOf } from '@/views/council/chapters';
import { inFull } from '@/views/findings/words';
import { apiOf, emptyLibrary } from './library';
import { barsLines, bothOf, chartLines, gapsLines, stackLines, tableLines } from './printed';

let invented;

export async function inventedApi() {
  invented ??= emptyLibrary().then(async (library) => {
    await apiOf(library).files.loadSample('invented');
    return apiOf(library);
  });
  return invented;
}

/** Of the invented towns; 1 is Ukázkov. */
export const inventedReport = async (number = 1, period = {}) =>
  (await inventedApi()).town.report({ ico: 99_000_000 + number, settings: {}, ...period });

function bodyLines(body) {
  const lines = {
    title: () => bothOf(body.subtitle),
    verdict: () => [
      body.figures.map(({ name, amount }) => `${name.cs} / ${name.en}: ${amount.en}`),
      bothOf(body.gradeName),
      body.years.map(({ year, grade }) => `${year} ${grade?.symbol}`).join(', '),
    ],
    chart: () => chartLines(body.chart),
    stack: () => stackLines(body.stack),
    bars: () => barsLines(body.bars),
    gaps: () => gapsLines(body.gaps),
    table: () => tableLines(body.table),
    list: () => body.items.map(({ grade, label, detail }) => [grade?.symbol ?? [], bothOf(label, detail)]),
    points: () => body.points.map(({ title, detail }) => bothOf(title, detail)),
  };
  return lines[body.kind]();
}

export const overviewLines = ({ counsel, sentence, debtRule, disagreements }) => [
  [counsel.headline, ...counsel.findings, ...counsel.advice].map((remark) => [
    `## ${remark.id} (${remark.kind})`,
    bothOf(inFull(remark)),
  ]),
  '## grades',
  bothOf(sentence, debtRule.sentence, disagreements),
];

export const slideLines = (slides) =>
  slides.map(({ id, tag, optional, headline, note, body }) => [
    `## slide ${[id, tag, optional && '(not shown by default)'].filter(Boolean).join(' ')}`,
    bothOf(headline, note),
    optional && body.kind === 'chart' ? `chart of ${body.chart.id}` : bodyLines(body),
  ]);

/** Charts and tables by name and size, since the slides hold their numbers. */
export const chapterLines = (report) =>
  chaptersOf(report).map(({ heading, passages }) => [
    `## chapter ${heading.cs} / ${heading.en}`,
    passages.map(({ heading: own, tag, grade, paragraphs, picture, table }) => [
      `### ${[tag, grade?.symbol, own?.cs, own?.en].filter(Boolean).join(' | ')}`,
      bothOf(paragraphs),
      picture ? `${picture.kind} of ${picture[picture.kind].title.en}` : [],
      table ? [tableLines(table).slice(1, 4), `  ${table.rows.length} rows`] : [],
    ]),
  ]);
