import { expect, test } from 'vitest';
import { blocksOf } from '@/readers/interpreter/layout/blocks';
import { shapesOf } from '@/readers/interpreter/layout/row-shapes';
import { sideBySide } from '@/readers/interpreter/layout/side-by-side';
import { budget, readBook, rowsOf, sheetOf, tablesOf } from '../../support/sheets';

test.each([
  ['IČO|99000101', 'label'],
  ['Rok|2024', 'label'],
  ['Ukazatel|2023|2024', 'years'],
  ['Úroky|2000|2010', 'data'],
  ['a|b|1|2|3', 'empty'],
  ['Paragraf|Položka|Skutečnost', 'text'],
])('“%s” is a row of %s', (row, shape) => expect(shapesOf(rowsOf(row))).toEqual([shape]));

test('a title, a stacked header and a footnote are told from the rows', () => {
  const sheet = sheetOf('Obec\nPoložka|Rozpočet||Skutečnost\n|schválený|po změnách\n1111|5|6|7\nÚdaje v Kč');
  expect(blocksOf(sheet)).toMatchObject([
    {
      title: [0],
      header: [1, 2],
      body: [3, 4],
      headerCells: [['Položka'], ['Rozpočet', 'schválený'], ['Rozpočet', 'po změnách'], ['Skutečnost']],
    },
  ]);
});

test.each([
  [
    'merged',
    'Text|2023||2024|',
    [
      { top: 0, bottom: 0, left: 1, right: 2 },
      { top: 0, bottom: 0, left: 3, right: 4 },
    ],
  ],
  ['in the first of its columns', 'Text|2023||2024|', []],
  ['in the last of its columns', 'Text||2023||2024', []],
])('a year %s heads them all', (_, years, merges) => {
  const [{ headerCells }] = blocksOf(sheetOf(`${years}\n|plán|skutečnost|plán|skutečnost\nDluh|5|6|7|8`, { merges }));
  expect(headerCells.slice(1).map(([year]) => year)).toEqual(['2023', '2023', '2024', '2024']);
});

test('a repeated header goes on with the block, and another header starts one', () => {
  const blocks = blocksOf(sheetOf('Položka|Skutečnost\n1111|5\nPoložka|Skutečnost\n1211|6\nÚčet|Stav k 31.12.\n231|7'));
  expect(blocks.map(({ body }) => body)).toEqual([[1, 2, 3], [5]]);
});

test('tables side by side are parted, but a column of notes is not', () => {
  const partsOf = (text) =>
    blocksOf(sheetOf(text))
      .flatMap(sideBySide)
      .map(({ columns }) => columns.from);
  expect(partsOf('Položka|Příjmy|Položka|Výdaje\n1111|5|5011|6')).toEqual([0, 2]);
  expect(partsOf('Položka|Rozpočet|Poznámka|Skutečnost\n1111|5|viz|6')).toEqual([0]);
});

test('a heading of a year starts a section, and a group’s label with a year in it does not', () => {
  const yearsUnder = (heading) =>
    tablesOf(budget('rok 2024', 'Skutečnost', `|1111|Daň|5000000\n${heading}\n6171|5011|Platy|6000000`))[0].pieces.map(
      ({ facts }) => facts.year.value,
    );
  expect([yearsUnder('Rok 2023'), yearsUnder('Oranžový rok 2023')]).toEqual([[2024, 2023], [2024]]);
});

test('the same rows again under the same header are another table, not more of the first', async () => {
  const table = (amount) => `Položka|Skutečnost\n1111|${amount}\n1211|${amount}\n5011|${amount}`;
  expect((await readBook(`IČO 42, rok 2024\n${table(5e6)}\n${table(6e6)}`)).asked).toEqual(['overlap']);
});
