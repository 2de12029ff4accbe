import { afterAll, expect, test } from 'vitest';
import { kondice, scratchFolder, writeFiles } from '../support/command';
import { parseCsv } from '../support/expected';
import { always, lastly, M, tableOf } from '../support/ordinary-town';
import { plain } from '../support/printed';

const low = always({ cash: 2 * M });
const [indebted, many] = writeFiles(scratchFolder(afterAll), {
  'indebted.csv': tableOf([lastly({ debt: 9 * M })]),
  'many.csv': tableOf(Array(6).fill(low)),
});
const rowsOf = async (...args) => parseCsv((await kondice('report', ...args)).stdout);

test('the report ends with the headline, the findings and the advice, for the last full year', async () => {
  const rows = (await rowsOf(indebted)).slice(-5);
  expect(rows.map(({ period, id, value, grade }) => [period, id, value, grade].join())).toEqual([
    '2020,finding.headline,,risk',
    '2020,finding.debt,,risk',
    '2020,finding.operating,,strength',
    '2020,finding.savings,,strength',
    '2020,advice.debt,150000,risk',
  ]);
  expect(rows[0].note).toMatch(/^A serious warning: debt is over the legal limit\. /);
});

test('--lang, --ids and --to apply to them', async () => {
  const notesOf = async (...flags) =>
    (await rowsOf(indebted, ...flags)).map(({ period, note }) => plain(`${period} ${note}`));
  expect(await notesOf('--ids', 'advice', '--lang', 'cs')).toEqual([
    expect.stringMatching(/^2020 V roce 2021 snižte dluh aspoň o 150 tis. Kč/),
  ]);
  expect(await notesOf('--ids', 'finding.headline', '--to', '2019')).toEqual([
    expect.stringMatching(/^2019 The town’s finances are sound/),
  ]);
});

test('a town is compared with all that are loaded, though only it is printed', async () => {
  const rows = await rowsOf(many, '--ico', '1', '--ids', 'finding.savings');
  expect(rows).toMatchObject([{ grade: 'context', note: expect.stringContaining('5 of 5 peers miss this limit too') }]);
});
