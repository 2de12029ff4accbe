import { describe, expect, test } from 'vitest';
import { advancesOf, bookOf } from '@/analysis/findings/books';
import { eraOf } from '@/statements/balance-eras';
import { OTHER_LINES } from '@/statements/line-code';
import { studyIn } from '../support/counsel';
import { randomTowns } from '../support/random-towns';

/** A town with whole statements, with some of its last year's figures typed over. */
async function townWith(typed = {}) {
  const { towns, library } = await randomTowns(1, 4);
  const { ico, last, years } = towns.find(({ statements }) => statements.length > 0);
  await library.setNote('typed', 'own', [ico], { years: { [last]: typed } });
  return { study: studyIn(library, ico), year: last, truth: years[last], rowsOf: (entry) => library.rowsOf(entry) };
}

test.each([
  [{}, true, true],
  [{ taxRevenue: 5 }, false, false],
  [{ currentExpenditure: 5 }, false, false],
  [{ capitalExpenditure: 5 }, true, false],
])('with %j typed in, budget rows count only as far as they still add up', async (typed, hasStreams, hasBudget) => {
  const { study, year, rowsOf } = await townWith(typed);
  const { streams, budget } = await bookOf(study, year, rowsOf);
  expect([streams !== undefined, budget !== undefined]).toEqual([hasStreams, hasBudget]);
});

describe('advances on grants', () => {
  async function advancesIn(linesOf, typed = { liabilities: 100 }) {
    const { study, year } = await townWith(typed);
    const rows = linesOf(eraOf(year)).map(([code, crowns]) => ({ code, paragraph: 0, amounts: [0, 100 * crowns, 0] }));
    return (await advancesOf(study, year, async () => rows))?.total;
  }

  test('are nothing on a sheet that lists its lines without them', async () =>
    expect(await advancesIn(({ shortTerm }) => [[shortTerm + 5, 9]])).toBe(0));

  test('are unknown on one that gives only headings, or lines without numbers', async () => {
    expect(
      await advancesIn(({ shortTerm, cash }) => [
        [shortTerm, 9],
        [cash + 11, 9],
      ]),
    ).toBeUndefined();
    expect(
      await advancesIn(({ shortTerm }) => [
        [shortTerm + 5, 9],
        [shortTerm + OTHER_LINES, 9],
      ]),
    ).toBeUndefined();
  });

  test('count where their own line is there, unless they exceed all liabilities', async () => {
    const lines = ({ longTerm, lineOfAccount }) => [
      [lineOfAccount.get(472), 100],
      [longTerm + OTHER_LINES, 9],
    ];
    expect([await advancesIn(lines), await advancesIn(lines, { liabilities: 99 })]).toEqual([100, undefined]);
  });
});
