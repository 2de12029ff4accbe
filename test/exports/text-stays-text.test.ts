import { read } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { csvOf } from '@/exports/csv';
import { pictureOf } from '@/exports/image';
import { deckOf } from '@/exports/pptx/deck';
import { fileName } from '@/exports/safe-text';
import { workbookOf } from '@/exports/workbook';
import { apiOf, emptyLibrary } from '../support/library';

const NAME = '=1+1 <b>&';
let report;

beforeAll(async () => {
  const library = await emptyLibrary();
  const api = apiOf(library);
  await api.files.loadSample('invented');
  await library.setNote('typed', 'invented', [99_000_001], { name: NAME, years: {} });
  report = await api.town.report({ ico: 99_000_001, settings: {} });
});

test('in CSV, which has a mark, semicolons and decimal commas', async () => {
  const bytes = new Uint8Array(await csvOf(report.comparison.table, 'cs').arrayBuffer());
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(strFromU8(bytes)).toMatch(/\r\n'=1\+1 <b>&;99000001;\d;\d+;1,\d;\d+,\d+%;/);
});

test('in a workbook, whose amounts are formatted numbers', async () => {
  const { Sheets } = read(await workbookOf(report, 'en').arrayBuffer(), { cellNF: true });
  expect([Sheets.Summary.A1.t, Sheets.Summary.A1.v, Sheets.Summary.A1.f]).toEqual(['s', NAME, undefined]);
  expect(Sheets.Figures.C3).toMatchObject({ t: 'n', z: '#,##0.00' });
});

test('in slides, their charts and the workbooks behind those', async () => {
  const unpack = (bytes) =>
    Object.entries(unzipSync(bytes)).flatMap(([path, content]) => {
      if (path.endsWith('.xlsx')) return unpack(content);
      return path.endsWith('.xml') ? strFromU8(content) : [];
    });
  const xml = unpack(new Uint8Array(await (await deckOf(report.slides, NAME, 'en')).arrayBuffer())).join('');
  expect([xml.includes('=1+1 &lt;b&gt;&amp;'), xml.includes('<b>&'), xml.includes('<f>=1+1')]).toEqual([
    true,
    false,
    false,
  ]);
});

test('in a picture and a file name', () => {
  expect(
    pictureOf(
      '',
      { title: NAME, subtitle: NAME, source: NAME, legend: [{ mark: 'line', colour: '#000', label: { en: NAME } }] },
      'en',
    ).svg,
  ).not.toContain('<b>');
  expect(fileName(['../Žďár', NAME], 'csv')).toBe('zdar-1-1-b.csv');
});
