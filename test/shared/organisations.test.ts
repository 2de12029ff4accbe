import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { span, sum } from '../support/claims/facts';
import { kondice } from '../support/command';
import { parseCsv } from '../support/expected';
import { hasReal, REAL, realFiles } from '../support/shared';

const TOWN = '00254061';
const YEARS = span(2010, 2025);

/** Every row of a year's balance sheets, by technical column name. The files hold the town and its organisations alone. */
function sheetRows(year) {
  const members = unzipSync(readFileSync(`${REAL}/marianske-lazne/${year}_12_Data_CSUIS_ROZV.zip`));
  return Object.values(members).flatMap((bytes) => {
    const [header, ...lines] = strFromU8(bytes, true).trim().split(/\r?\n/);
    const names = header.split(';').map((cell) => cell.split(':').at(-1).trim());
    return lines.map((line) => Object.fromEntries(line.split(';').map((cell, at) => [names[at], cell.trim()])));
  });
}

const totalOf = (rows, code, column = 'ZU_AONET') =>
  sum(
    rows
      .filter((row) => row.ZC_POLVYK === code)
      .map((row) => (parseFloat(row[column]) || 0) * (row[column].endsWith('-') ? -1 : 1)),
  );

describe.skipIf(!hasReal)('Mariánské Lázně', () => {
  const reported = async (ids) => {
    const rows = parseCsv((await kondice('report', realFiles('marianske-lazne'), '--ids', ids)).stdout);
    return (id, year) => rows.find((row) => row.id === id && row.period === String(year));
  };

  test('has the group’s indicators as plain sums over all the balance sheets', async () => {
    const rowOf = await reported('monitoring.');
    for (const year of YEARS) {
      const rows = sheetRows(year);
      const share = totalOf(rows, 'D.') / totalOf(rows, 'AKTIVA', 'ZU_AOBTTO');
      const liquidity = totalOf(rows, 'B.') / totalOf(rows, year < 2012 ? 'D.IV.' : 'D.III.');
      expect(Number(rowOf('monitoring.groupLiabilityShare', year).value)).toBeCloseTo(share, 12);
      expect(Number(rowOf('monitoring.groupLiquidity', year).value)).toBeCloseTo(liquidity, 10);
      expect(rowOf('monitoring.verdict', year).note).toMatch(
        year < 2017 || year > 2021 ? /^With the/ : /^For the town alone, as/,
      );
    }
  });

  test('has all six graded further indicators in every year, with account 472 taken off', async () => {
    const rowOf = await reported('extended.');
    for (const year of YEARS) {
      const grades = ['SBR', 'BUKBP', 'KVBP', 'TRKV', 'PUSBR', 'CZCA1'].map(
        (id) => rowOf(`extended.${id}`, year).grade,
      );
      expect(grades.join(''), String(year)).toMatch(/^[ABC]{6}$/);
      const rows = sheetRows(year).filter(({ ZC_ICO }) => ZC_ICO.endsWith(TOWN));
      const advances = year < 2012 ? 0 : totalOf(rows, year < 2015 ? 'D.II.9.' : 'D.II.8.');
      const share = (totalOf(rows, 'D.') - advances) / totalOf(rows, 'AKTIVA', 'ZU_AOBTTO');
      expect(Number(rowOf('extended.CZCA1', year).value)).toBeCloseTo(share, 12);
    }
  });
});
