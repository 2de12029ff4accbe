import { expect, test } from 'vitest';
import { advancesOf } from '@/analysis/findings/books';
import { eraOf } from '@/statements/balance-eras';
import { drop, libraryOf } from '../support/library';
import { sheet, sheetsFile } from '../support/organisations';

const YEAR = 2023;
const { shortTerm, lineOfAccount } = eraOf(YEAR);
const row = (code, crowns) => ({ code, paragraph: 0, amounts: [100 * crowns, 100 * crowns, 0] });

/** Of 9,000 Kč of short-term liabilities, these lines are listed. */
function sheetListing(...lines) {
  const whole = sheet(1, YEAR, { assets: 50_000, current: 20_000, shortTerm: 9000 });
  return sheetsFile({ ...whole, balance: [...whole.balance.filter(({ code }) => code !== shortTerm + 5), ...lines] });
}

const WHOLE = sheetListing(row(shortTerm + 5, 2000), row(lineOfAccount.get(374), 7000));
const CUT = sheetListing(row(shortTerm + 5, 2000));

function advancesIn(library) {
  const study = { input: { town: library.ledger().entities.get(1) }, amount: () => 9000 };
  return advancesOf(study, YEAR, (entry) => library.rowsOf(entry));
}

test('advances with no row are nil only where the other rows make up their heading', async () => {
  expect((await advancesIn(await libraryOf({ file: sheetListing(row(shortTerm + 5, 9000)) }))).total).toBe(0);
  expect(await advancesIn(await libraryOf({ file: CUT }))).toBeUndefined();
});

test('a sheet without subheadings is held against the heading above them', async () => {
  const withoutSubheading = (file) => file.replace(/.*;D\.III\.;.*\n/, '');
  const whole = withoutSubheading(sheetListing(row(shortTerm + 5, 9000)));
  expect(whole).not.toContain(';D.III.;');
  expect((await advancesIn(await libraryOf({ whole }))).total).toBe(0);
  expect(await advancesIn(await libraryOf({ cut: withoutSubheading(CUT) }))).toBeUndefined();
});

test('a sheet that lacks their row does not hide those of an earlier, whole one', async () => {
  const library = await libraryOf({ whole: WHOLE });
  expect(await drop(library, { later: CUT })).toMatchObject([{ status: 'imported' }]);
  expect(await advancesIn(library)).toEqual({ shortTerm: 7000, total: 7000 });
});
