import { afterAll, expect, test } from 'vitest';
import { kondice, scratchFolder, writeFiles } from '../support/command';
import { parseCsv } from '../support/expected';

const FOUR_TOWNS = 'src/samples/data/four-towns.csv';
const [empty, rows, amounts, formula] = writeFiles(scratchFolder(afterAll), {
  'empty.csv': '',
  'rows.csv': 'Položka;Skutečnost\n5171;0,01',
  'amounts.csv': 'Položka;Částka\n5171;0,01',
  'formula.csv': 'ico,town,year,debt,totalRevenue\n1,"=1+1, ""x""",2020,0.01,9000000000',
});

test('prints the chosen towns, years and ids', async () => {
  const { status, stdout } = await kondice(
    'report',
    FOUR_TOWNS,
    '--ico',
    '255661',
    '--from',
    '2008',
    '--to',
    '2008',
    '--ids',
    'quick.verdict,figure.debtService',
  );
  expect([status, stdout]).toEqual([
    0,
    'ico,town,period,id,value,grade,note\n00255661,Klatovy,2008,figure.debtService,18418000,,\n00255661,Klatovy,2008,quick.verdict,5,Aa,\n',
  ]);
});

test('a refused file gives status 1 with its name and cause, and the others are still reported', async () => {
  const { status, stdout, stderr } = await kondice('report', empty, 'absent.csv', FOUR_TOWNS);
  expect([status, stdout.includes('Třebíč')]).toEqual([1, true]);
  expect(stderr).toMatch(/absent.csv: There is no such file.*empty.csv: The file is empty/s);
});

test('what the page would ask is answered by flags', async () => {
  expect(await kondice('report', rows)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/--assume-year.*--assume-ico/s),
  });
  expect((await kondice('report', rows, '--assume-ico', '7', '--assume-year', '2016')).stdout).toContain(
    '00000007,,2016,figure.currentExpenditure,0.01,,',
  );
});

test('a part-year, a plan and a partial table are each settled by a flag', async () => {
  const valueWith = async (id, ...flags) => {
    const { stdout } = await kondice('report', amounts, '--assume-ico=7', '--assume-year=2016', '--ids', id, flags);
    return parseCsv(stdout).map(({ period, value }) => `${period} ${value}`);
  };
  expect(await valueWith('figure.currentExpenditure', '--assume-month', '6')).toEqual(['2016-06 0.01']);
  expect(await valueWith('plan.currentExpenditure', '--assume-basis', 'plan')).toEqual(['2016 0.01']);
  expect(await valueWith('figure.capitalExpenditure')).toEqual(['2016 ']);
  expect(await valueWith('figure.capitalExpenditure', '--assume-whole')).toEqual(['2016 0']);
  expect((await kondice('report', rows, '--assume-month', '14')).status).toBe(2);
});

test('names stay text, and values are plain decimals', async () => {
  const [row] = parseCsv((await kondice('report', formula, '--ids', 'stability.DSC')).stdout);
  expect([row.town, row.value]).toEqual([`'=1+1, "x"`, expect.stringMatching(/^0\.00000000000111/)]);
});

test.each([
  ['report'],
  ['report', FOUR_TOWNS, '--from', 'x'],
  ['report', FOUR_TOWNS, '--nope'],
  ['pack', FOUR_TOWNS],
  ['dance'],
])('a mistaken command line gives status 2: %s %s %s', async (...args) => {
  expect(await kondice(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('--help') });
});
