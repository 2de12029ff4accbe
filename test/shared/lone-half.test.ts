import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { drop, emptyLibrary, figuresOf } from '../support/library';
import { hasReal, REAL } from '../support/shared';

async function figuresFrom(lines) {
  const library = await emptyLibrary();
  await drop(library, { 'ROZV1.csv': lines.join('\n') });
  return figuresOf(library);
}

test.skipIf(!hasReal).each([2010, 2013, 2024])(
  'a real balance sheet of %i, cut after any row, gives each figure right or not at all',
  async (year) => {
    const members = unzipSync(readFileSync(`${REAL}/marianske-lazne/${year}_12_Data_CSUIS_ROZV.zip`));
    const [header, ...lines] = Object.values(members).flatMap((bytes) => strFromU8(bytes, true).split(/\r?\n/));
    const rows = lines.filter((line) => line.includes('00254061;'));
    const whole = await figuresFrom([header, ...rows]);
    expect(whole[`00254061 ${year} cash`]).toBeGreaterThan(0);
    for (let cut = 1; cut < rows.length; cut++)
      for (const half of [rows.slice(0, cut), rows.slice(cut)])
        expect(whole).toMatchObject(await figuresFrom([header, ...half]));
  },
);
