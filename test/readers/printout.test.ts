import { expect, test } from 'vitest';
import { linesOfText } from '@/readers/cells/lines';
import { typeset } from '@/readers/printout/typeset';

const rowsOf = (text) => typeset(linesOfText(text)).rows.filter((row) => row.length > 1);

test('a statement’s amounts go to the column that they stand under, and remarks after them are dropped', () => {
  const rows = rowsOf(`
Paragraf  Položka  Text      Schválený     Zbývá   Skutečnost
          1111     Daň          100,00      5,00
6171      5011     Platy                    7,00        90,00   viz
6171               Úřad                     7,00        90,00`);
  expect(rows.slice(1)).toEqual([
    ['', '1111', 'Daň', '100,00', '', ''],
    ['6171', '5011', 'Platy', '', '', '90,00'],
    ['6171', '', 'Úřad', '', '', '90,00'],
  ]);
});

test('any other table is set by the place of its numbers', () => {
  const rows = rowsOf(`
Ukazatel             2023        2024
Daňové příjmy   7 500 000   8 000 000
Dluh                          120 000`);
  expect(rows).toEqual([
    ['Ukazatel', '2023', '2024'],
    ['Daňové příjmy', '7 500 000', '8 000 000'],
    ['Dluh', '', '120 000'],
  ]);
});
