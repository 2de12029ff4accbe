import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { kondice, scratchFolder, writeFiles } from '../support/command';
import { parseCsv } from '../support/expected';
import { summaryCsv } from '../support/library';
import { investment, loan, steady, YEAR } from '../support/outlook';

const folder = scratchFolder(afterAll);
const [town, indebted, short] = writeFiles(folder, {
  'town.csv': summaryCsv(steady()),
  'indebted.csv': summaryCsv(steady({ debt: 5e7 })),
  'short.csv': summaryCsv({ 2020: YEAR }),
});

const rowsOf = async (...args) => parseCsv((await kondice('report', '--ids', 'outlook', ...args)).stdout);
const planFile = (content) =>
  writeFiles(folder, { 'plan.json': typeof content === 'string' ? content : JSON.stringify(content) })[0];

test('the report gives the answer, the three amounts and five years with their range', async () => {
  const rows = await rowsOf(town);
  const valueOf = (id, period) => Number(rows.find((row) => row.id === `outlook.${id}` && row.period === period).value);
  expect(rows.slice(0, 4).map(({ period, id, grade }) => [period, id, grade].join(' '))).toEqual([
    '2020 outlook.answer affordable',
    '2020 outlook.debtCeiling ',
    '2020 outlook.safeLoan ',
    '2020 outlook.room ',
  ]);
  expect(rows).toHaveLength(4 + 5 * 7);
  for (const id of ['currentBalance', 'savings']) {
    expect(valueOf(`${id}Low`, '2025')).toBeLessThan(valueOf(id, '2025'));
    expect(valueOf(`${id}High`, '2025')).toBeGreaterThan(valueOf(id, '2025'));
  }
  expect(valueOf('safeLoan', '2020')).toBeLessThan(valueOf('debtCeiling', '2020'));
});

test('it gives 0 where there is no room, and says what a short history lacks', async () => {
  expect((await rowsOf(indebted)).find(({ id }) => id === 'outlook.debtCeiling').value).toBe('0');
  expect((await rowsOf(short))[1]).toMatchObject({
    id: 'outlook.debtCeiling',
    value: '',
    note: expect.stringContaining('for 2018 and 2019'),
  });
});

test('--plan takes a plan with a bridging loan and a draft, and --lang the language', async () => {
  const plan = planFile({
    investments: [investment(1.2e7, { grantShare: 0.9, grantLate: true })],
    loans: [loan(1.08e7, { term: 1, bridging: true })],
    draft: {
      year: 2021,
      totals: { currentRevenue: 2e7, currentExpenditure: 2.1e7, capitalIncome: 0, capitalExpenditure: 0 },
    },
  });
  const rows = await rowsOf(town, '--plan', plan, '--lang', 'cs');
  expect(rows[0]).toMatchObject({ grade: 'affordable', note: expect.stringMatching(/^Ano, obec/) });
  expect(rows.filter(({ id }) => id === 'outlook.debt').map(({ value }) => value)).toEqual([
    '10800000',
    '0',
    '0',
    '0',
    '0',
  ]);
  expect(rows.at(-1)).toMatchObject({ period: '2021', id: 'outlook.draft', grade: 'tight' });
});

test.each([
  ['{', /plan.json: This is not a plan/],
  [{ loans: [loan(1, { rate: 5 })] }, /loans\[0\].rate: may be at most 0.5/],
  [{ investments: [investment(-1)] }, /investments\[0\].amount: must be at least 0/],
  [{ investments: [{ amount: 1 }] }, /investments\[0\].firstYear: is missing/],
  [{ investment: [] }, /unknown field “investment”/],
  [{ version: 2 }, /newer Kondice/],
])('the plan %j is refused with its cause, and nothing is printed', async (content, cause) => {
  expect(await kondice('report', town, '--plan', planFile(content))).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
});

test('the plan in the docs is one that the command takes', async () => {
  const example = /```json\n(.*?)```/s.exec(readFileSync('docs/outlook.md', 'utf8'))[1];
  expect(await kondice('report', town, '--plan', planFile(example))).toMatchObject({ status: 0, stderr: '' });
});
