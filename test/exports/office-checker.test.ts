// The checker must be able to fail: each case breaks a sound file in one place.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import PptxGenJS from 'pptxgenjs';
import { beforeAll, expect, test } from 'vitest';
import { deckOf } from '@/exports/pptx/deck';
import { reportFileOf } from '@/exports/word/report';
import { bookOf } from '@/exports/xlsx/book';
import { inventedReport } from '../support/council';
import { bytesOf, defectsIn } from '../support/office/defects';

const sound = {};

beforeAll(async () => {
  const report = await inventedReport();
  const slides = ['stability.RS', 'peers'].map((id) => report.slides.find((slide) => slide.id === id));
  const rows = [
    { cells: ['Name', 'Amount'], role: 'header' },
    { cells: ['Tax', { value: 5, format: '0.0' }] },
    { cells: ['A long note. '.repeat(20)], role: 'note' },
  ];
  sound.pptx = await bytesOf(deckOf(slides, '', 'en'));
  sound.docx = await bytesOf(reportFileOf(report, 'en'));
  sound.xlsx = await bytesOf(bookOf(['One', 'Two'].map((name) => ({ name, rows }))));
});

/** Changes the first part whose path matches, or deletes it where `change` gives nothing. */
const inPart = (pattern, change) => (bytes) => {
  const parts = unzipSync(bytes);
  const path = Object.keys(parts).find((each) => pattern.test(each));
  const changed = change(parts[path]);
  if (changed) parts[path] = changed;
  else delete parts[path];
  return zipSync(parts, { level: 0 });
};
const swap = (pattern, from, to) => inPart(pattern, (bytes) => strToU8(strFromU8(bytes).replace(from, to)));
const remove = (pattern) => inPart(pattern, () => undefined);
const add = (path) => (bytes) => zipSync({ ...unzipSync(bytes), [path]: strToU8('<a/>') });

const TYPES = /Content_Types/;
const SLIDE = /slides\/slide2\.xml$/;
const SLIDE_LINKS = /slide1\.xml\.rels$/;
const CHART = /charts\/chart\d+\.xml$/;
const EMBEDDED = /\.xlsx$/;
const DOCUMENT = /word\/document\.xml$/;
const BOOK = /workbook\.xml$/;
const SHEET = /sheet1\.xml$/;
const STYLES = /styles\.xml$/;

const BREAKS = {
  pptx: [
    ['is declared but missing', swap(TYPES, '</Types>', '<Override PartName="/ppt/x.xml" ContentType="a/b"/>$&')],
    ['has no content type', add('ppt/picture.png')],
    ['lacks the content type of a chart', swap(TYPES, /<Override PartName="\/ppt\/charts[^>]*>/, '')],
    ['[Content_Types].xml is missing', remove(TYPES)],
    ['there is no main part', remove(/^_rels/)],
    ['nothing leads to ppt/stray.xml', add('ppt/stray.xml')],
    ['leads to the missing ppt/charts', remove(CHART)],
    ['has no relationship to a slideLayout', swap(SLIDE_LINKS, /<Relationship [^>]*slideLayout[^>]*>/, '')],
    ['names rId99, which is no relationship', swap(CHART, 'r:id="rId1"', 'r:id="rId99"')],
    ['Relationship repeats the Id rId1', swap(SLIDE_LINKS, 'rId2', 'rId1')],
    ['p:cNvPr repeats the id 1', swap(SLIDE, 'cNvPr id="2"', 'cNvPr id="1"')],
    ['p:sldId has id="1"', swap(/presentation\.xml$/, 'id="256"', 'id="1"')],
    ['not well formed', swap(SLIDE, '</a:t>', '&$&')],
    ['disallowed character', swap(SLIDE, '</a:t>', '\u0007$&')],
    ['unbound namespace prefix', swap(SLIDE, /xmlns:a="[^"]*"/, '')],
    ['not valid for encoding utf-8', inPart(SLIDE, (bytes) => Uint8Array.of(...bytes, 0xff))],
    ['a:off has x="NaN"', swap(SLIDE, '<a:off x="0"', '<a:off x="NaN"')],
    ['a:ext has cx="-1"', swap(SLIDE, '<a:ext cx="0"', '<a:ext cx="-1"')],
    ['a:tr has h="0.5"', swap(SLIDE, /<a:tr h="\d+"/, '<a:tr h="0.5"')],
    ['a:srgbClr has val="#', swap(SLIDE, 'srgbClr val="', '$&#')],
    ['a:t reads "undefined"', swap(SLIDE, /<a:t>[^<]*/, '<a:t>undefined')],
    ['a:p may not hold', swap(SLIDE, '</a:r>', '$&<a:pPr/>')],
    ['a:txBody may not hold', swap(SLIDE, /(<a:txBody>.*?)<a:p>.*?<\/a:p>/s, '$1')],
    ['cells in a grid of', swap(SLIDE, /<a:gridCol[^>]*>/, '')],
    ['c:lineChart may not hold (varyColors', swap(CHART, '<c:grouping val="standard"/>', '')],
    ['c:barChart may not hold (barDir grouping ser', swap(CHART, /<c:varyColors[^>]*>/, '')],
    ['c:ser may not hold (order idx', swap(CHART, /(<c:idx[^>]*>)(<c:order[^>]*>)/, '$2$1')],
    ['names the missing axis 7', swap(CHART, /<c:axId val="\d+"/, '<c:axId val="7"')],
    ['crosses none that crosses it', swap(CHART, /<c:crossAx val="\d+"/, '<c:crossAx val="7"')],
    ['two axes have the id', swap(CHART, /<c:valAx>.*<\/c:valAx>/s, '$&$&')],
    ['has no length', swap(CHART, /<c:max val="[^"]*"/, '<c:max val="-999"')],
    ['c:majorUnit has val="0"', swap(CHART, /<c:majorUnit val="[^"]*"/, '<c:majorUnit val="0"')],
    ['more than one c:lineChart', swap(CHART, /<c:lineChart>.*<\/c:lineChart>/s, '$&$&')],
    ['two series have c:idx 0', swap(CHART, '<c:idx val="1"/>', '<c:idx val="0"/>')],
    ['12 cells, but c:ptCount is 11', swap(CHART, 'ptCount val="12"', 'ptCount val="11"')],
    ['not as many values as categories', swap(CHART, 'ptCount val="12"', 'ptCount val="13"')],
    ['a point beyond its c:ptCount', swap(CHART, '<c:pt idx="11"', '<c:pt idx="12"')],
    ['has a point twice', swap(CHART, '<c:pt idx="11"', '<c:pt idx="10"')],
    ['has "" as a number', swap(CHART, /(<c:numCache>.*?<c:v>)[^<]*/s, '$1')],
    ['c:dLbl is of a missing point', swap(CHART, '<c:dLbl><c:idx val="0"', '<c:dLbl><c:idx val="12"')],
    [
      'c:legendEntry is of a missing series',
      swap(CHART, /<c:legendPos[^>]*>/, '$&<c:legendEntry><c:idx val="9"/><c:delete val="1"/></c:legendEntry>'),
    ],
    ['no label position outEnd', swap(CHART, 'dLblPos val="t"', 'dLblPos val="outEnd"')],
    ['is on no sheet', inPart(EMBEDDED, swap(BOOK, 'Sheet1', 'List1'))],
    ["differs from the chart's workbook", inPart(EMBEDDED, swap(SHEET, /(r="B2"[^>]*><v>)/, '$19'))],
    ['.xlsx: /xl/styles.xml is declared but missing', inPart(EMBEDDED, remove(STYLES))],
  ],
  docx: [
    ['wp:docPr repeats the id 1', swap(DOCUMENT, 'docPr id="2"', 'docPr id="1"')],
    ['cells in a grid of', swap(DOCUMENT, /<w:tc>.*?<\/w:tc>/, '')],
    [
      'a table has 70 columns',
      swap(DOCUMENT, /<w:tblGrid>.*?<\/w:tblGrid>/, `<w:tblGrid>${'<w:gridCol/>'.repeat(70)}</w:tblGrid>`),
    ],
    ['w:tc may not hold (tcPr)', swap(DOCUMENT, /(<\/w:tcPr>)<w:p>.*?<\/w:p>/, '$1')],
    ['w:gridCol has w:w="-', swap(DOCUMENT, 'gridCol w:w="', '$&-')],
    ['leads to the missing word/footer1.xml', remove(/footer1\.xml$/)],
    ['c:lineChart may not hold (varyColors', swap(CHART, /<c:grouping[^>]*>/, '')],
    ['.xlsx: xl/worksheets/sheet1.xml: is not well formed', inPart(EMBEDDED, swap(SHEET, '</row>', ''))],
  ],
  xlsx: [
    ...['a/b', "'a", 'History', '', 'x'.repeat(32)].map((name) => [
      `may not be named "${name}"`,
      swap(BOOK, 'One', name),
    ]),
    ['two sheets are named one', swap(BOOK, 'Two', 'ONE')],
    ['repeats the sheetId 1', swap(BOOK, 'sheetId="2"', 'sheetId="1"')],
    ['x:worksheet may not hold', swap(SHEET, /(<cols>.*<\/cols>)(<sheetData>.*<\/sheetData>)/, '$2$1')],
    ['B2 holds "" as a number', swap(SHEET, '<v>5</v>', '<v></v>')],
    ['A1 names a missing string', swap(SHEET, '<v>0</v>', '<v>99</v>')],
    ['A1 names a missing style', swap(SHEET, / s="\d+"/, ' s="99"')],
    ['too long a text', swap(/sharedStrings\.xml$/, 'Tax', 'x'.repeat(32_768))],
    ['rows are out of order', swap(SHEET, '<row r="2"', '<row r="1"')],
    ['the cells of row 1 are out of order', swap(SHEET, 'r="B1"', 'r="A1"')],
    ['column widths overlap', swap(SHEET, 'max="1"', 'max="2"')],
    ['x:col has width="256"', swap(SHEET, /width="\d+"/, 'width="256"')],
    ['A3 is merged twice', swap(SHEET, /<mergeCell [^>]*>/, '$&$&')],
    ['x:fonts miscounts', swap(STYLES, 'fonts count="2"', 'fonts count="3"')],
    ['a missing font', swap(STYLES, 'fontId="1"', 'fontId="2"')],
    ['a missing number format', swap(STYLES, 'xf numFmtId="164"', 'xf numFmtId="165"')],
  ],
};

test.each(Object.keys(BREAKS))('a sound %s has no defect', (kind) => expect(defectsIn(sound[kind])).toEqual([]));

test.each(Object.entries(BREAKS).flatMap(([kind, breaks]) => breaks.map((each) => [kind, ...each])))(
  'in a broken %s it finds: %s',
  (kind, defect, broken) => expect(defectsIn(broken(sound[kind])).join('\n')).toContain(defect),
);

test.each([
  'slideMaster2.xml is declared but missing',
  'two masters share ppt/theme/theme1.xml',
  'p:presentation may not hold',
  'c:lineChart may not hold (varyColors',
  'names the missing axis',
  "differs from the chart's workbook",
  `x:table has ref="A1:C3'"`,
  "table1.xml is not among the sheet's tables",
  'table1.xml differ from its header cells',
  'table1.xml repeats the column twin',
])('in a deck as the library writes it, it finds: %s', async (defect) => {
  const deck = new PptxGenJS();
  const twin = () => ({ name: 'Twin', labels: ['a', 'b'], values: [0, 1] });
  deck.addSlide();
  deck.addSlide().addChart(deck.ChartType.line, [twin(), twin()], {});
  expect(defectsIn(await deck.write({ outputType: 'uint8array' })).join('\n')).toContain(defect);
});
