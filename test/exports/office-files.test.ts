import { describe, expect, test } from 'vitest';
import { deckOf } from '@/exports/pptx/deck';
import { reportFileOf } from '@/exports/word/report';
import { templateOf } from '@/exports/workbook';
import { inventedReport } from '../support/council';
import { bytesOf, defectsIn } from '../support/office/defects';
import { named, partsOf, valueIn, within } from '../support/office/package';
import { filesOf, HOSTILE, TOWNS } from '../support/office/towns';

const LANGUAGES = ['cs', 'en'];

const defectsOf = (files) =>
  Object.entries(files).flatMap(([name, bytes]) => defectsIn(bytes).map((defect) => `${name}: ${defect}`));

describe('Office has nothing to repair', () => {
  test.each(Object.keys(TOWNS))('in the files of a town %s', async (kind) => {
    const town = await TOWNS[kind]();
    for (const language of LANGUAGES) expect(defectsOf(await filesOf(town, language))).toEqual([]);
  });

  test.each(LANGUAGES)('in the template (%s)', async (language) => {
    expect(defectsIn(await bytesOf(templateOf(language, 2025)))).toEqual([]);
  });

  test('in a deck with every slide left out, or with every headline and note retyped', async () => {
    const { slides } = await inventedReport();
    const retyped = (words) => slides.map((slide) => ({ ...slide, headline: { en: words }, note: { en: words } }));
    for (const chosen of [[], retyped(HOSTILE), retyped(''), retyped('\nline\r\n\n')])
      expect(defectsIn(await bytesOf(deckOf(chosen, '', 'en')))).toEqual([]);
  });
});

test('the hostile town brings every kind of slide and file, and its name reaches each file', async () => {
  const town = await TOWNS['with hostile names']();
  const files = await filesOf(town, 'en');
  const hasName = (bytes) =>
    [...partsOf(bytes).values()].some(({ elements }) => elements.some(({ text }) => text.includes('<b>&"$&$1]]>')));
  expect([...new Set(town.report.slides.map(({ body }) => body.kind))].sort().join(' ')).toBe(
    'bars chart gaps list points stack table title verdict',
  );
  expect(town.report.slides.map(({ id }) => id)).toContain('rules');
  expect(Object.keys(files).filter((name) => hasName(files[name]))).toEqual([
    'slides.pptx',
    'report.docx',
    'outlook.docx',
    'report.xlsx',
    'outlook.xlsx',
  ]);
});

test('a stack of one series has one colour, not one for each year', async () => {
  const { report } = await TOWNS['with one kind of revenue']();
  const slides = report.slides.filter(({ body }) => body.stack?.series.length === 1);
  const parts = partsOf(await bytesOf(deckOf(slides, '', 'en')));
  const series = [...parts.values()].flatMap((part) => named(part, 'c:ser'));
  expect(series.length).toBeGreaterThan(0);
  expect(series.flatMap((each) => within(each, 'c:dPt'))).toHaveLength(0);
});

test('bars in Word start at zero, so that a negative one points the other way, with their names at the edge', async () => {
  const parts = [...partsOf(await bytesOf(reportFileOf(await inventedReport(), 'en'))).values()];
  const settingsOf = (axis, name) =>
    new Set(parts.flatMap((part) => named(part, axis)).map((each) => valueIn(each, name)));
  expect(settingsOf('c:valAx', 'c:crosses')).toEqual(new Set(['autoZero']));
  expect(settingsOf('c:catAx', 'c:crosses')).toEqual(new Set(['autoZero']));
  expect(settingsOf('c:catAx', 'c:tickLblPos')).toEqual(new Set(['low']));
});

test('a slide’s table sets its header smaller only where a word would not fit its column', async () => {
  const { slides } = await inventedReport();
  const slide = slides.find(({ id }) => id === 'peers');
  const sizeOf = async (word) => {
    const columns = Array(6).fill({ label: { en: word } });
    const body = { kind: 'table', table: { ...slide.body.table, columns } };
    const part = partsOf(await bytesOf(deckOf([{ ...slide, body }], '', 'en'))).get('ppt/slides/slide1.xml');
    return within(named(part, 'a:tc')[1], 'a:rPr')[0].attributes.sz / 100;
  };
  expect([await sizeOf('2025'), await sizeOf('hospodaření')]).toEqual([18, 14]);
});
