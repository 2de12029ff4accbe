import { afterAll, expect, test } from 'vitest';
import { rulesToJson } from '@/storage/rules-file';
import { kondice, scratchFolder, writeFiles } from '../support/command';
import { parseCsv } from '../support/expected';
import { always, tableOf } from '../support/ordinary-town';
import { rulesOf } from '../support/own-rules';

const draft = {
  year: 2021,
  totals: { currentRevenue: 1e7, currentExpenditure: 6.5e6, capitalIncome: 0, capitalExpenditure: 1e6 },
};
const [table, rules, wrong, plan] = writeFiles(scratchFolder(afterAll), {
  'table.csv': tableOf([always({})]),
  'rules.json': rulesToJson(rulesOf('stability.BUKBV ≥ 6', 'extended.SBR ≥ 0.3')),
  'wrong.json': rulesToJson(rulesOf('stability.X ≥ 6')),
  'plan.json': JSON.stringify({ draft }),
});

test.each([[['--rules', rules]], [[rules]]])('rules given as %j are printed like a method', async (args) => {
  const ids = 'rules,outlook.rules,outlook.draft.rules,finding.own';
  const { status, stdout } = await kondice('report', table, args, '--plan', plan, '--from', '2020', '--ids', ids);
  expect([status, parseCsv(stdout).map(({ id, value, grade }) => `${id} ${value} ${grade}`)]).toEqual([
    0,
    [
      'rules.stability-BUKBV 10 pass',
      'rules.extended-SBR 0.28 fail',
      'rules.verdict 1 fail',
      'outlook.rules  fail',
      'outlook.draft.rules  pass',
      'finding.own-rules  watch',
    ],
  ]);
});

test('a wrong file of rules stops the report, with its name and the cause', async () => {
  expect(await kondice('report', table, '--rules', wrong)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/wrong.json.*rules\[0\].*stability.X/),
  });
});
