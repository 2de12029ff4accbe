import { read, SSF, utils } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { templateOf } from '@/exports/workbook';
import { bookBytes } from '@/exports/xlsx/book';
import { figuresOf, libraryOf, summaryCsv } from '../support/library';
import { bytesOf, defectsIn } from '../support/office/defects';
import { named, partsOf } from '../support/office/package';
import { TOWNS, workbooksOf } from '../support/office/towns';
import { sheetsOf } from '../support/office/workbooks';

const LANGUAGES = ['cs', 'en'];

/** Each sheet with its widths, and the rows and columns that are frozen. */
const layoutsOf = (bytes) =>
  sheetsOf(partsOf(bytes)).map(({ name, part, cells }) => {
    const { state, ySplit = 0, xSplit = 0, topLeftCell } = named(part, 'x:pane')[0]?.attributes ?? {};
    return {
      name,
      part,
      cells: [...cells.values()],
      widths: named(part, 'x:col').map(({ attributes }) => Number(attributes.width)),
      frozen: state === 'frozen' ? `${ySplit}×${xSplit} ${topLeftCell}` : 'none',
    };
  });

const rowOf = ({ cells }, row) => cells.filter((cell) => cell.row === row);
const isBoldRow = (sheet, row) => rowOf(sheet, row).length > 1 && rowOf(sheet, row).every(({ isBold }) => isBold);
const layoutOf = (rows) => layoutsOf(bookBytes([{ name: 'Test', rows }]))[0];

/** In digits of Arial, where a separator is half as wide as one and a per cent sign 1.6 times. */
function shownWidth({ value, format }) {
  const shown = SSF.format(format, value);
  return shown.length - 0.5 * shown.replace(/[^,.]/g, '').length + (shown.endsWith('%') ? 0.6 : 0);
}

/** Numbers that would show as ####, and text that its neighbour would cut off. */
function misfitsOf({ name, cells, widths }) {
  const hasNeighbour = ({ row, column }) => cells.some((other) => other.row === row && other.column === column + 1);
  const isMisfit = (cell) => {
    if (typeof cell.value === 'number') return shownWidth(cell) + 1 > widths[cell.column];
    return !cell.wraps && cell.value?.length > widths[cell.column] && hasNeighbour(cell);
  };
  return cells.filter(isMisfit).map(({ address }) => `${name}!${address}`);
}

describe.each(['with own rules and a plan', 'with hostile names', 'with gaps', 'larger than any'])(
  'for a town %s',
  (kind) => {
    test.each(LANGUAGES)('headers are bold and frozen, and the contents fit (%s)', async (language) => {
      const books = await workbooksOf(await TOWNS[kind](), language);
      const [summary, ...tables] = layoutsOf(books['report.xlsx']);
      const sheets = Object.values(books).flatMap(layoutsOf);
      expect([summary.frozen, summary.cells[0].isBold]).toEqual(['none', true]);
      expect(tables.length).toBeGreaterThan(10);
      expect(tables.filter((sheet) => sheet.frozen !== '1×1 B2' || !isBoldRow(sheet, 0))).toEqual([]);
      expect(sheets.flatMap(misfitsOf)).toEqual([]);
      expect(Math.max(...tables.flatMap(({ widths }) => widths))).toBeLessThan(60);
    });
  },
);

test('the statutory outlook freezes a header only where it stands over one table', async () => {
  const { report, outlook } = await TOWNS['with own rules and a plan']();
  const sheetsFor = async (sections) =>
    layoutsOf((await workbooksOf({ report, outlook: { ...outlook, sections } }, 'en'))['outlook.xlsx']);
  const sheets = await sheetsFor(outlook.sections);
  const projects = sheets.find(({ name }) => name === 'Projects');
  const headers = projects.cells.filter(({ value }) => value === 'Unit').map(({ row }) => isBoldRow(projects, row));
  expect(sheets.map(({ frozen }) => frozen)).toEqual(['none', '1×1 B2', '1×1 B2', '0×1 B1', 'none', 'none']);
  expect(headers).toEqual([true, true]);
  const section = outlook.sections.find(({ isTitled }) => isTitled);
  const [, single] = await sheetsFor([{ ...section, tables: section.tables.slice(0, 1) }]);
  expect([single.frozen, isBoldRow(single, 1)]).toEqual(['2×1 B3', true]);
});

describe.each(LANGUAGES)('the template (%s)', (language) => {
  test('is frozen under its years, and has room for the amounts of the largest city', async () => {
    const [sheet] = layoutsOf(await bytesOf(templateOf(language, 2021)));
    const blanks = sheet.cells.filter(({ value }) => value === undefined);
    const filled = blanks.map((cell) => ({ ...cell, value: 654_321_000_000.55 }));
    expect([sheet.frozen, isBoldRow(sheet, 3), isBoldRow(sheet, 4)]).toEqual(['4×1 B5', true, false]);
    expect(blanks).toHaveLength(29 * 6);
    expect(misfitsOf({ ...sheet, cells: [...sheet.cells, ...filled] })).toEqual([]);
  });

  test('reads back when its own cells are filled in', async () => {
    const parts = unzipSync(await bytesOf(templateOf(language, 2021)));
    const path = 'xl/worksheets/sheet1.xml';
    const typed = strFromU8(parts[path])
      .replace(/<c r="A2".*?<\/c>/, '$&<c r="B2"><v>42</v></c>')
      .replace(/<c r="A3".*?<\/c>/, '$&<c r="B3" t="inlineStr"><is><t>Lhota</t></is></c>')
      .replace(/(<c r="H5"[^>]*)\/>/, '$1><v>812</v></c>')
      .replace(/(<c r="H6"[^>]*)\/>/, '$1><v>1234567.89</v></c>');
    const library = await libraryOf({ 'template.xlsx': zipSync({ ...parts, [path]: strToU8(typed) }) });
    expect([library.ledger().towns()[0].name, library.records[0].warnings]).toEqual(['Lhota', []]);
    const table = summaryCsv({ 2021: { population: 812, taxRevenue: 1234567.89 } }, 42);
    expect(figuresOf(library)).toEqual(figuresOf(await libraryOf({ table })));
  });
});

test('a column is as wide as its longest number or label, and a very long label wraps in a taller row', () => {
  const widthOf = (cell) => layoutOf([{ cells: [cell, 'x'] }]).widths[0];
  expect([1, -1e12].map((value) => widthOf({ value, format: '#,##0.00' }))).toEqual([8, 21]);
  expect([30, 300].map((length) => widthOf('a'.repeat(length)))).toEqual([32, 57]);
  const { part, cells } = layoutOf([{ cells: ['aaaa '.repeat(30), 'x'] }, { cells: ['a', 'x'] }]);
  expect([cells[0].wraps, ...named(part, 'x:row').map(({ attributes }) => attributes.ht)]).toEqual([
    true,
    '39',
    undefined,
  ]);
});

test('a long note wraps across the table in a row tall enough, and does not widen it', () => {
  const table = { cells: ['a'.repeat(40), 'a'.repeat(40)] };
  const { part, widths, cells } = layoutOf([table, { cells: ['a'.repeat(300)], role: 'note' }]);
  expect([widths, named(part, 'x:mergeCell')[0].attributes.ref, cells[2].wraps]).toEqual([[42, 42], 'A2:B2', true]);
  expect(Number(named(part, 'x:row')[1].attributes.ht)).toBeGreaterThanOrEqual(4 * 13);
});

test('another reader gets the same cells, beyond column Z too', () => {
  const texts = [' <a> & "b" ', '=1+1', '_x0041_', 'a\nb', '🏠'];
  const numbers = Array.from({ length: 60 }, (_, at) => (at - 1) * 1e-7);
  const rows = [{ cells: texts }, { cells: numbers.map((value) => ({ value, format: '0.0%' })) }];
  const bytes = bookBytes([{ name: `${'a'.repeat(30)}🏠`, rows }]);
  expect(utils.sheet_to_json(read(bytes).Sheets['a'.repeat(30)], { header: 1 })).toEqual([texts, numbers]);
  expect(defectsIn(bytes)).toEqual([]);
});
