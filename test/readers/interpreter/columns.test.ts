import { expect, test } from 'vitest';
import { blocksOf } from '@/readers/interpreter/layout/blocks';
import { columnsOf, shapeOf } from '@/readers/interpreter/layout/columns';
import { seriesOf } from '@/readers/interpreter/layout/series';
import { readBook, sheetOf, TOWN } from '../../support/sheets';

function layoutOf(text, answer) {
  const [block] = blocksOf(sheetOf(text));
  const columns = columnsOf(block);
  const shape = shapeOf(block, columns);
  return { roles: columns.map(({ role }) => role), shape, ...seriesOf(columns, shape, answer) };
}

test('without a header, items and paragraphs are told by their numbers, and only amounts are offered', () => {
  const { roles, question } = layoutOf(
    '0|1111|Daň|400|500|125\n3612|2132|Nájem|600|300|50\n6171|5011|Platy|800|880|110',
  );
  expect([roles, question.options]).toEqual([
    ['paragraph', 'item', 'name', 'unnamed', 'unnamed', 'derived'],
    ['D', 'E'],
  ]);
});

test.each([
  ['a percentage', '125', '50'],
  ['a fraction', '1.25', '0.5'],
])('%s headed “Plnění” is no amount', (_, first, second) => {
  const { series, question } = layoutOf(
    `Položka|Rozpočet|Skutečnost|Plnění\n1111|400|500|${first}\n5011|600|300|${second}`,
  );
  expect([question, series.map(({ essential }) => essential.index)]).toEqual([undefined, [2]]);
});

test('each year gets its own plan, and a year with no actual amounts is a plan or an estimate', () => {
  const { series } = layoutOf(
    'Položka|Rozpočet 2023|Skutečnost 2023|Rozpočet 2024|Skutečnost 2024|Návrh 2025|Výhled 2026\n1111|71|52|93|64|45|26\n1211|7|95|9|16|4|82',
  );
  expect(series.map(({ columns, stated }) => [stated, columns[0]?.index, columns[2].index])).toEqual([
    ['actual', 1, 2],
    ['actual', 3, 4],
    ['plan', undefined, 5],
    ['estimate', undefined, 6],
  ]);
});

test('a column that adds up single months is read, to the last month filled in', async () => {
  const { figure } = await readBook(
    `${TOWN}, rok 2024\nPoložka|Leden|Únor|Březen|Duben|Celkem\n1111|10|20|30||60\n1211|1|2|4||7`,
  );
  expect([figure('taxRevenue', '2024-03'), figure('taxRevenue')]).toEqual([67, undefined]);
});

test('single months with no sum are explained, not taken for the year', async () => {
  const rows = ['leden', 'únor', 'červen', 'prosinec'].map((month) => `${month}|1400000|1300000`).join('\n');
  expect((await readBook(`${TOWN}, rok 2024\nMěsíc|Příjmy|Výdaje\n${rows}`)).said).toMatch(
    /single months, not from the start of the year/,
  );
});

test.each([
  ['Řádek|Brutto|Netto\nAKTIVA|5|4\nA.|5|4', 'balance'],
  ['Řádek|Hlavní činnost|Hospodářská činnost\nA.I.|5|4', 'income'],
  ['Rok|Daňové příjmy|Dluh\n2024|5|4', 'figures'],
  ['Ukazatel|Příjmy|Výdaje\nKapitálové|5|4', 'named'],
  ['Paragraf|Příjmy|Výdaje\n3612|5|4', 'budget'],
])('%j is a table of shape %s', (text, shape) => expect(layoutOf(text).shape).toBe(shape));
