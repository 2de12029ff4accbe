import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { expect, test } from 'vitest';
import { ANSWER_FLAGS, answersOf } from '@/cli/options';
import { parseCsv } from '../support/expected';
import { drop, emptyLibrary, figuresOf } from '../support/library';

const FOLDER = 'test/fixtures/cases';
const table = (name) => parseCsv(readFileSync(`${FOLDER}/${name}`, 'utf8'));
const expected = table('expected.csv');

/** The cases that are truly doubtful and do stop, each with the cause that must be named. All others are read. */
const STOPS = {
  'sheet-copied-title.xlsx': /not clear which year.*rok 2023.*sheet’s name: “2024”/,
  'city.txt+city-district-same-ico.txt': /city district’s statement under the IČO of the whole city/,
  'orig-corrected.zip': /different amounts for the same town and period: opravny.txt.*puvodni.txt/,
  'part-year-title5.xlsx': /which month of 2024.*k 15.11.2024/,
  'rows-past-limit.xlsx': /rows of a sheet may be at most 250,000/,
  'no-header.xlsx': /no header.*which column holds the actual amounts: C, D or E/,
};

async function run(files, flags) {
  const { values } = parseArgs({ args: flags.split(' ').filter(Boolean), options: ANSWER_FLAGS });
  const library = await emptyLibrary();
  const contents = Object.fromEntries(files.split('+').map((name) => [name, readFileSync(`${FOLDER}/${name}`)]));
  const outcomes = await drop(library, contents, { answers: answersOf(values) });
  const causes = outcomes.flatMap(({ reason, questions = [] }) => reason ?? questions.map(({ message }) => message));
  return { figures: figuresOf(library), cause: causes.map(({ en }) => en).join(' ') };
}

function compare(files, figures) {
  const rows = expected.filter((row) => row.files === files);
  const keyOf = ({ ico, period, id }) => `${ico} ${period} ${id.replace('figure.', '')}`;
  return {
    found: Object.fromEntries(rows.map((row) => [keyOf(row), figures[keyOf(row)]])),
    wanted: Object.fromEntries(rows.map((row) => [keyOf(row), row.value ? Number(row.value) : undefined])),
  };
}

test.each(table('cases.csv'))('$files', async ({ files, flags, may_stop }) => {
  const { figures, cause } = await run(files, flags);
  const { found, wanted } = compare(files, figures);
  expect(Object.keys(wanted).length).toBeGreaterThan(0);
  if (!STOPS[files]) return expect([cause, found]).toEqual(['', wanted]);
  expect([may_stop, cause]).toEqual(['yes', expect.stringMatching(STOPS[files])]);
  expect(wanted).toMatchObject(Object.fromEntries(Object.entries(found).filter(([, value]) => value !== undefined)));
});

test.each([
  ['no-header.xlsx', '--assume-ico 99000101 --assume-year 2024 --assume-column E'],
  ['sheet-copied-title.xlsx', '--assume-year 2024'],
  ['orig-corrected.zip', '--skip puvodni.txt'],
])('%s is read rightly once answered with %s', async (files, flags) => {
  const { figures, cause } = await run(files, flags);
  const { found, wanted } = compare(files, figures);
  expect([cause, found]).toEqual(['', wanted]);
});

test('--assume-month settles a date in the middle of a month', async () => {
  const { figures } = await run('part-year-title5.xlsx', '--assume-month 10');
  expect([figures['99000101 2024-10 taxRevenue'], figures['99000101 2024 taxRevenue']]).toEqual([
    10_500_000,
    undefined,
  ]);
});

test('a ledger to May gives May, without the entries of the plan', async () => {
  const { figures } = await run('ledger.csv', '--assume-ico 99000101');
  expect(figures['99000101 2024-05 taxRevenue']).toBe(15_000_000);
});

test('a megabyte of nested elements is refused by the limit on depth', async () => {
  expect((await run('deep-divs.zip', '')).cause).toMatch(/depth of XML and HTML nesting/);
});
