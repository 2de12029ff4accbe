import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { eraOf } from '@/statements/balance-eras';
import { lineLabel } from '@/statements/line-code';
import { kondice } from '../support/command';
import { mismatches, parseCsv } from '../support/expected';
import { hasReal, NO_REAL, REAL, realFiles } from '../support/shared';

if (!hasReal) process.stderr.write(`${NO_REAL}\n`);

const report = async (...args) => parseCsv((await kondice('report', ...args)).stdout);

describe.skipIf(!hasReal)('real data', () => {
  test.each(['marianske-lazne', 'bravantice'])(
    'every expected row of %s holds, for one town and with no warning',
    async (folder) => {
      const { status, stdout, stderr } = await kondice('report', realFiles(folder));
      const rows = parseCsv(stdout);
      expect([status, stderr, new Set(rows.map(({ ico }) => ico)).size]).toEqual([0, '', 1]);
      expect(mismatches(readFileSync(`${REAL}/${folder}/expected.csv`, 'utf8'), rows)).toEqual([]);
    },
  );

  test('the originals are read, asked about or refused', async () => {
    const values = async (file, ids, ...flags) =>
      (await report(`${REAL}/originals/${file}`, '--ids', ids, flags)).map(({ value }) => value);
    expect(await values('blesno-rozvaha-csuis-usc-20131231.xml', 'figure.totalAssets,figure.liabilities')).toEqual([
      '30486299.84',
      '515126.38',
    ]);
    expect(
      await values(
        'budget-by-item-2016.csv',
        'figure.totalRevenue,figure.totalExpenditure',
        '--assume-ico',
        '1',
        '--assume-year',
        '2016',
      ),
    ).toEqual(['', '135521214.67']);
    expect((await kondice('report', realFiles('originals'))).stderr).toMatch(/which year.*which town/s);
  });

  test('Týn nad Vltavou’s own workbook, given its IČO, agrees with the Ministry’s figures to 100 Kč', async () => {
    const revenue = ['taxRevenue', 'nonTaxRevenue', 'capitalRevenue', 'transfers'];
    const ids = [...revenue, 'currentExpenditure', 'capitalExpenditure'].map((id) => `figure.${id}`);
    const query = ['--ico', '245585', '--from', '2019', '--to', '2019', '--ids', ids.join()];
    const own = await report(`${REAL}/originals/town-hall-workbook-2019.xlsx`, '--assume-ico', '245585', query);
    const published = await report(realFiles('country'), query);
    const gaps = published.map(({ value }, at) => Math.abs(Number(value) - Number(own[at].value || NaN)));
    expect(gaps).toHaveLength(ids.length);
    expect(Math.max(...gaps)).toBeLessThanOrEqual(100);
  });

  test('each era puts each account on the line that the Ministry’s list gives', () => {
    const lines = parseCsv(readFileSync(`${REAL}/country/statement-lines.csv`, 'utf8')).filter(
      ({ vykaz }) => vykaz === '001',
    );
    for (let year = 2010; year <= 2026; year++) {
      const valid = lines.filter((line) => line.valid_from <= `${year}-12-31` && `${year}-12-31` <= line.valid_to);
      for (const [account, code] of eraOf(year).lineOfAccount)
        expect(Number(valid.find((line) => line.code === lineLabel(code)).synuc), `${year} ${lineLabel(code)}`).toBe(
          account,
        );
    }
  });

  test('the country gives the Ministry’s results for 2019', async () => {
    const rows = await report(
      realFiles('country'),
      '--from',
      '2019',
      '--to',
      '2019',
      '--ids',
      'monitoring.debtRule,monitoring.liquidity,monitoring.verdict,figure.debt',
    );
    const failing = (id) =>
      rows.filter((row) => row.id === `monitoring.${id}` && row.grade === 'fail').map(({ town }) => town);
    expect([
      failing('debtRule').length,
      failing('liquidity').length,
      rows.filter(({ id, value }) => id === 'figure.debt' && value === '0').length,
    ]).toEqual([549, 104, 3612]);
    expect(new Set(failing('verdict'))).toEqual(
      new Set(['Čestice', 'Doubek', 'Naloučany', 'Ocmanice', 'Olešnice', 'Pnětluky']),
    );
  });
});
