import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { counselIn } from '@/analysis/findings/counsel';
import { buildFrame } from '@/figures/build-frame';
import { faultsOf } from '../support/claims/checker';
import { factsOf } from '../support/claims/facts';
import { kondice } from '../support/command';
import { gradeIn, remarksOf, studyIn } from '../support/counsel';
import { parseCsv } from '../support/expected';
import { libraryOf } from '../support/library';
import { plain } from '../support/printed';
import { hasReal, REAL, realFiles } from '../support/shared';

const report = async (...args) => parseCsv((await kondice('report', ...args)).stdout);

/** By IČO and year, straight from the tables. */
function countryFigures() {
  const [table] = Object.values(
    unzipSync(readFileSync(`${REAL}/country/figures-2010-2025.zip`), { filter: ({ name }) => name.endsWith('.csv') }),
  );
  const largeTowns = readFileSync(`${REAL}/country/monitor-132-towns.csv`, 'utf8').replace('dluh', 'debt');
  const towns = new Map();
  for (const { ico, year, ...cells } of [strFromU8(table), largeTowns].flatMap(parseCsv)) {
    const figures = Object.fromEntries(
      Object.entries(cells).flatMap(([id, cell]) => (cell === '' ? [] : [[id, Number(cell)]])),
    );
    towns.set(Number(ico), { ...towns.get(Number(ico)), [year]: { ...towns.get(Number(ico))?.[year], ...figures } });
  }
  return towns;
}

describe.skipIf(!hasReal)('findings on real data', () => {
  test(
    'no town of the country, in any year, gets a false or contradictory sentence',
    { timeout: 900_000 },
    async () => {
      const figures = countryFigures();
      const library = await libraryOf(
        Object.fromEntries(realFiles('country').map((path) => [path, readFileSync(path)])),
      );
      // The register's population outranks the table's, and is an input like any other.
      const frame = buildFrame(library.ledger().towns(), { from: 2010, to: 2025 });
      frame.towns.forEach((ico, at) => {
        for (const year of frame.yearsOf(at))
          figures.get(ico)[year].population = frame.column('population')[frame.row(at, year)];
      });
      const faults = [];
      let pages = 0;
      for (const [ico, years] of figures) {
        const study = studyIn(library, ico);
        const peers = study.input.peers.map((peer) => figures.get(peer.ico));
        for (const year of Object.keys(years).map(Number)) {
          const remarks = remarksOf(study, await counselIn(study, year, async () => []));
          faults.push(
            ...faultsOf(years, year, remarks, { peers, grade: gradeIn(study, year) }).map(
              (fault) => `${ico} ${year}: ${fault}`,
            ),
          );
          pages++;
        }
      }
      expect([pages, faults.slice(0, 40)]).toEqual([100_021, []]);
    },
  );

  test('for 2019 every town over the rule or owing more than it owns is warned, and few other A towns are at risk', async () => {
    const rows = await report(
      realFiles('country'),
      '--from',
      '2019',
      '--to',
      '2019',
      '--ids',
      'finding.headline,stability.verdict',
    );
    const figures = countryFigures();
    const rowsOf = (wanted) =>
      new Map(rows.filter(({ id, period }) => id === wanted && period === '2019').map((row) => [Number(row.ico), row]));
    const headlines = rowsOf('finding.headline');
    const isInTrouble = (ico) => ((t) => t('rule') > 0.6 || t('grossShare') > 1)(factsOf(figures.get(ico), 2019));
    const troubled = [...headlines.keys()].filter(isInTrouble);
    const others = [...rowsOf('stability.verdict')].filter(([ico, { grade }]) => grade === 'A' && !isInTrouble(ico));
    expect(troubled.length).toBeGreaterThan(549);
    expect(troubled.filter((ico) => !/risk|watch/.test(headlines.get(ico).grade))).toEqual([]);
    expect(others.filter(([ico]) => headlines.get(ico).grade === 'risk').length / others.length).toBeLessThan(0.1);
    expect(headlines.get(636_649).note).toMatch(
      /^A serious warning: the town owes more than it owns\. The stability grade of A misses this/,
    );
  });

  test('Mariánské Lázně leads with its operating surplus, and then the fee that it rests on', async () => {
    const rows = await report(realFiles('marianske-lazne'), '--ids', 'finding.');
    expect(rows.slice(0, 3).map(({ period, grade, note }) => plain(`${period} ${grade} ${note}`))).toEqual([
      expect.stringMatching(/^2025 watch The basics are sound, but the operating surplus is falling/),
      expect.stringMatching(/^2025 watch The operating surplus has fallen by 22% since 2023, to 107.7m Kč/),
      expect.stringMatching(/^2025 watch .* the visitors’ fee \(60.1m Kč\).* 56% of the operating surplus/),
    ]);
    expect(rows.map(({ id }) => id).join()).not.toMatch(/liquidity|independence|loan/);
  });

  test('its findings for 2010–2013 tell of the loan of 2011', async () => {
    const [loan] = await report(realFiles('marianske-lazne'), '--to', '2013', '--ids', 'finding.loan');
    expect(plain(loan.note)).toMatch(/^In 2011 the town took a short-term loan of 50m Kč, and repaid it in 2012/);
  });
});
