import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { labelSides } from '@/exports/office/label-sides';
import { bandsOf } from '@/exports/office/series';
import { deckOf } from '@/exports/pptx/deck';
import { reportFileOf } from '@/exports/word/report';
import { chaptersOf } from '@/views/council/chapters';
import { inventedReport } from '../support/council';
import { M, townApi } from '../support/ordinary-town';
import { randomTowns } from '../support/random-towns';
import { apiOf } from '../support/library';

/** Throws on a part that is not well-formed. */
async function partsOf(blob) {
  const files = Object.entries(unzipSync(new Uint8Array(await blob.arrayBuffer()))).filter(([path]) =>
    path.endsWith('.xml'),
  );
  const parts = Object.fromEntries(files.map(([path, bytes]) => [path, strFromU8(bytes)]));
  for (const xml of Object.values(parts)) new SaxesParser().write(xml).close();
  return parts;
}
const chartsIn = (parts) =>
  Object.entries(parts).flatMap(([path, xml]) => (/charts\/chart[^/]*\.xml$/.test(path) ? xml : []));
const chartOf = ({ stability }, code) =>
  stability.groups.flatMap(({ charts }) => charts).find((chart) => chart.code === code);

test('bands stack up to their limits, on either side of zero and on an axis that starts above it', async () => {
  const report = await inventedReport();
  const heightsOf = (code) => bandsOf(chartOf(report, code), 'en').map(({ name, values }) => [name[0], values[0]]);
  const axisOf = (code) => chartOf(report, code).axis;
  expect(heightsOf('BUKBV')).toEqual([
    ['C', 1],
    ['B', 3],
    ['A', axisOf('BUKBV').high - 4],
  ]);
  expect(heightsOf('RS')).toEqual([
    ['A', axisOf('RS').high],
    ['B', axisOf('RS').low],
  ]);
  const cut = {
    ...chartOf(report, 'BUKBV'),
    axis: { low: 2, high: 9 },
    bands: [{ fromYear: 0, toYear: 9999, low: 2, high: 4, symbol: 'B', tone: 'fair' }],
  };
  expect(bandsOf(cut, 'en')[0].values[0]).toBe(4);
});

test('a label goes where the line is not: outside a bend, and beside a steep stretch', () => {
  const sidesOf = (values) => labelSides(values, { low: 0, high: 100 }, { width: 4 * values.length, height: 20 });
  expect(sidesOf([50, 80, 30, 60]).slice(1, 3)).toEqual(['above', 'below']);
  expect(sidesOf([5, 50, 95])[1]).toMatch(/left|right/);
  const values = fc.array(fc.integer({ min: 15, max: 85 }), { minLength: 3, maxLength: 12 });
  const isOnLine = (side, rises) =>
    rises.some((rise) => (side === 'above' ? rise : -rise) > 10) && /above|below/.test(side);
  fc.assert(
    fc.property(values, (all) =>
      sidesOf(all).every((side, at) => !isOnLine(side, [all[at - 1] - all[at], all[at + 1] - all[at]])),
    ),
  );
});

test('a PowerPoint chart has its bands as columns, and a side for each label', async () => {
  const { slides } = await inventedReport();
  const [xml] = chartsIn(
    await partsOf(
      await deckOf(
        slides.filter(({ id }) => id === 'stability.RS'),
        '',
        'en',
      ),
    ),
  );
  expect(xml).toMatch(/<c:barChart>.*"stacked".*A: ≥.*<c:gapWidth val="0"\/>.*<c:lineChart>/s);
  const sides = [...xml.matchAll(/<c:dLbl>.*?<c:dLblPos val="(\w)"/gs)].map(([, side]) => side);
  expect([sides.length, sides.includes('t'), sides.includes('b')]).toEqual([12, true, true]);
});

test.each(['cs', 'en'])(
  'the Word report holds every heading, sentence and chart of the printed one (%s)',
  async (language) => {
    const report = await inventedReport();
    const parts = await partsOf(await reportFileOf(report, language));
    const words = parts['word/document.xml']
      .replace(/<[^>]+>/g, '')
      .replaceAll('&lt;', '<')
      .replaceAll('&gt;', '>');
    const passages = chaptersOf(report).flatMap((chapter) => chapter.passages);
    const texts = [
      report.overview.counsel.headline.title,
      report.disclaimer,
      ...passages.flatMap(({ heading, paragraphs }) => [heading ?? [], paragraphs].flat()),
    ];
    expect(texts.map((each) => each[language]).filter((each) => !words.includes(each))).toEqual([]);
    // Each panel of a picture of bars is a chart of its own.
    expect(chartsIn(parts)).toHaveLength(
      passages.flatMap(({ picture }) => picture?.bars?.panels ?? picture ?? []).length,
    );
    expect(parts['word/document.xml'].match(/<w:tbl>/g)).toHaveLength(passages.filter(({ table }) => table).length);
  },
);

test('both files can be made for any town, and keep a name as text', async () => {
  const { towns, library } = await randomTowns(7001, 8);
  await library.setNote('typed', 'own', [7001], { name: '<b>&\u0007', years: {} });
  const reports = await Promise.all(towns.map(({ ico }) => apiOf(library).town.report({ ico, settings: {} })));
  const bare = await (await townApi({ 2020: { taxRevenue: M } })).town.report({ ico: 1, settings: {} });
  for (const report of [...reports, bare]) {
    const parts = {
      ...(await partsOf(await reportFileOf(report, 'cs'))),
      ...(await partsOf(await deckOf(report.slides, '', 'cs'))),
    };
    expect(Object.values(parts).join()).not.toMatch(/NaN|undefined|Infinity|<b>&/);
  }
});
