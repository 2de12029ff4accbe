import { describe, expect, test } from 'vitest';
import { csuisNamed } from '../support/formats/xml';
import { libraryOf } from '../support/library';
import { budget, readBook, readBooks, TOWN } from '../support/sheets';

const balance = (heading) => `${heading}\nk 31.12.2024\nŘádek|Brutto|Netto\nAKTIVA|900|900\nA.|900|900\nA.II.|900|900`;

describe('a school’s statement', () => {
  test.each([
    ['after its founder’s', `Zřizovatel: ${TOWN}\nZákladní škola Zkušebná, IČO 70000001`],
    ['before its founder’s', `Mateřská škola Zkušebná, IČO 70000001, zřizovatel ${TOWN}`],
    ['on a line of its own', 'Technické služby Zkušebná, příspěvková organizace\nIČO: 70000001'],
  ])('with its IČO %s is kept apart, and is no town', async (_, heading) => {
    const { library, said } = await readBook(balance(heading), { ico: 42 });
    expect([[...library.ledger().entities.keys()], library.ledger().towns()]).toEqual([[70_000_001], []]);
    expect(said).toMatch(/school or another organisation, not of a town/);
  });

  test('with only the town’s IČO is refused', async () => {
    const { status, said } = await readBook(balance(`${TOWN}\nZákladní škola Zkušebná`));
    expect([status, said]).toEqual(['refused', expect.stringMatching(/lacks that body’s own IČO/)]);
  });

  test('is told in XML too', async () => {
    const file = csuisNamed()['balance.xml'].replace(/(SubjectName>)[^<]+/, '$1Základní škola Ukázkov');
    expect((await libraryOf({ file })).ledger().towns()).toEqual([]);
  });

  test('is not suspected where a school is only a heading in the town’s budget', async () => {
    expect((await readBook(budget('Základní škola a ostatní, rok 2024'))).figure('taxRevenue')).toBe(14.3e6);
  });
});

describe('a city district', () => {
  const rows =
    '|1511|Daň|1000000\n6330|4137|Od města|9000000\n6330|4134|Z vlastních účtů|500\n||Příjmy celkem|10000500';
  const ofDistrict = (ico) =>
    budget('rok 2024', 'Skutečnost', rows).replace(TOWN, `Městská část Zkušebná-sever, IČO ${ico}`);

  test('keeps its transfers from the city, but not those from its own accounts', async () => {
    const { figure, said } = await readBook(ofDistrict(42));
    expect([figure('totalRevenue'), said]).toEqual([
      10e6,
      expect.stringMatching(/Transfers from the city \(4137, 4251\) count as revenue/),
    ]);
  });

  test.each([
    ['a loaded town', { city: budget(), district: ofDistrict(42) }],
    ['Brno', { district: ofDistrict(44_992_785) }],
  ])('is refused under the IČO of %s', async (_, files) => {
    expect((await readBooks(files)).said).toMatch(/under the IČO of the whole city/);
  });
});
