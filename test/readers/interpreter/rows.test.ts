import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Runs } from '@/readers/interpreter/rows/runs';
import { budget, readBook, tablesOf, TOWN } from '../../support/sheets';

const marksOf = (rows) => [...tablesOf(budget('rok 2024', 'Skutečnost', rows))[0].marks.values()];
const named = (rows, title = '') => `${TOWN}, rok 2024 ${title}\nUkazatel|Skutečnost\n${rows}`;

test('the sum of any amounts since a cut is found, and a number beside it is not', () => {
  const amounts = fc.array(fc.integer({ min: 1000, max: 1e9 }), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(amounts, amounts, (before, run) => {
      const runs = new Runs(1);
      for (const amount of before) runs.add(amount);
      runs.cut();
      for (const amount of run) runs.add(amount);
      const sum = run.reduce((total, amount) => total + amount);
      expect([runs.summedBy(sum), runs.summedBy(sum + 100)]).toEqual([run.length, 0]);
    }),
  );
});

describe('arithmetic decides before wording', () => {
  test('a sum is a subtotal whatever it is called, and “celkem” alone makes none', () => {
    expect(
      marksOf('6171|5011|Platy|612345\n6171|5139|Materiál|20011\n||Úřad|632356\n|1361|Správní poplatky celkem|7000'),
    ).toEqual(['detail', 'detail', 'subtotal', 'detail']);
  });

  test('a subtotal that carries an item’s code is told by its digits, and a round coincidence is not one', () => {
    expect(marksOf('6171|5011|a|612345\n6171|5139|b|20011\n6171|5169|c|632356').at(-1)).toBe('subtotal');
    expect(marksOf('6171|5011|a|100000\n6171|5139|b|200000\n6171|5169|c|300000').at(-1)).toBe('detail');
  });

  test('the reading that meets the file’s total wins, and without one it is asked', async () => {
    const rows = '6171|5169|a|100000\n6171|5169|b|200000\n6171|5169|c|300000';
    const withTotal = async (total) =>
      (await readBook(budget('rok 2024', 'Skutečnost', `${rows}\n||Výdaje celkem|${total}`))).figure(
        'currentExpenditure',
      );
    expect([await withTotal(300_000), await withTotal(600_000)]).toEqual([300_000, 600_000]);
    expect((await readBook(budget('rok 2024', 'Skutečnost', rows))).said).toMatch(
      /line 6: the amount equals the sum.*no total to confirm/,
    );
  });

  test('an amount that nothing accounts for is asked about, unless the total is met without it', async () => {
    const rows = '6171|5011|Platy|600000\n||Rezerva|70000\n2212|5171|Opravy|200000';
    expect((await readBook(budget('rok 2024', 'Skutečnost', rows))).said).toMatch(
      /line 5: the row has an amount but no item/,
    );
    expect(
      (await readBook(budget('rok 2024', 'Skutečnost', `${rows}\n||Výdaje celkem|800000`))).figure(
        'currentExpenditure',
      ),
    ).toBe(800_000);
  });
});

describe('paragraphs are never taken for items', () => {
  test('a village’s budget, with taxes by item and the rest by paragraph, gives what it can', async () => {
    const rows =
      'Příjmy\n1111|Daň|5100000\n4112|Dotace|350000\n3612|Byty|730000\n|Příjmy celkem|6180000\nVýdaje\n3722|Odpad|900000\n6171|Úřad|4000000\n|Výdaje celkem|4900000';
    const { figure } = await readBook(`${TOWN}, rok 2024\n§/pol.|Text|Skutečnost\n${rows}`);
    const ids = ['taxRevenue', 'transfers', 'capitalRevenue', 'totalRevenue', 'capitalExpenditure', 'totalExpenditure'];
    expect(ids.map((id) => figure(id))).toEqual([5.1e6, 350_000, undefined, 6.18e6, undefined, 4.9e6]);
  });

  test('a pivot table in one column is read by its nesting', async () => {
    const rows =
      '2212|8000000\n5171|3300000\n6121|4700000\n6171|6155000\n5011|6100000\n5141|55000\nCelkový součet|14155000';
    const { figure } = await readBook(`${TOWN}, rok 2024\nPopisky řádků|Součet z Skutečnost\n${rows}`);
    expect([figure('currentExpenditure'), figure('capitalExpenditure')]).toEqual([9.455e6, 4.7e6]);
  });
});

test('a class given whole leaves the sums within it unknown, but for an item that is listed', async () => {
  const { figure } = await readBook(
    budget('rok 2024', 'Skutečnost', '|5xxx|Běžné výdaje|9000000\n|5141|z toho úroky|55000'),
  );
  expect(['currentExpenditure', 'interest', 'leasing'].map((id) => figure(id))).toEqual([9e6, 55_000, undefined]);
});

describe('rows known by name', () => {
  test('“Úroky” among revenue are not interest paid', async () => {
    const { figure } = await readBook(
      named('Příjmy\nDaňové|5000000\nÚroky|9000\nVýdaje\nBěžné|4000000\nÚroky|55000\nDotace|70000'),
    );
    expect(['taxRevenue', 'currentExpenditure', 'interest', 'transfers'].map((id) => figure(id))).toEqual([
      5e6,
      4e6,
      55_000,
      undefined,
    ]);
  });

  test('transfers between own accounts come out of their class, or leave it unknown', async () => {
    const gross = 'Běžné výdaje|9000000\nKapitálové výdaje|1000000\nVýdaje celkem|10000000';
    expect((await readBook(named(`${gross}\nVýdaje po konsolidaci|7000000`))).figure('currentExpenditure')).toBe(6e6);
    const lost = await readBook(named(gross, 'před konsolidací'));
    expect([lost.figure('currentExpenditure'), lost.figure('capitalExpenditure'), lost.said]).toEqual([
      undefined,
      1e6,
      expect.stringMatching(/before consolidation/),
    ]);
  });

  test('classes that miss their total are asked about', async () => {
    expect(
      (await readBook(named('Běžné výdaje|9000000\nKapitálové výdaje|1000000\nVýdaje celkem|11000000'))).said,
    ).toMatch(/add up to 10,000,000.00 Kč.*11,000,000.00 Kč/);
  });
});

describe('a ledger export', () => {
  const ledger = (header, rows) => readBook(`${TOWN}\nDatum|Doklad|Položka|${header}\n${rows}`);

  test('with debit and credit sides is explained', async () => {
    expect((await ledger('MD|Dal', '5.1.2024|1|1111|5|0\n7.3.2024|2|5011|0|4')).said).toMatch(
      /ledger export.*Ask the accountant for the budget statement/,
    );
  });

  test('that starts in summer is not summed as a year', async () => {
    expect((await ledger('Částka', '5.7.2024|1|1111|5\n7.12.2024|2|1111|4')).status).toBe('refused');
  });
});
