import { describe, expect, test } from 'vitest';
import { everyFormat, extracts } from '../support/formats/all';
import { asFixedWidth, asTabbed } from '../support/formats/containers';
import { boxed, inThousands, wrapped } from '../support/formats/layouts';
import { apiOf, figuresOf, libraryOf, outcomeOf } from '../support/library';
import { ICO, townYear, YEAR } from '../support/town-year';

const reference = await libraryOf(extracts());
const byPurpose = async (library) => {
  const { execution } = await apiOf(library).town.budget(
    { ico: townYear.ico, settings: {} },
    { side: 'expenditure', by: 'purpose', path: '', prices: 'current' },
  );
  return execution.rows.map(({ code, cells }) => [code, cells.map((cell) => cell?.result.value)]);
};

test('the reference town-year has debt, repayments and depreciation', () => {
  const figures = figuresOf(reference);
  for (const id of ['debt', 'repayments', 'depreciation', 'cash'])
    expect(figures[`${ICO} ${YEAR} ${id}`]).toBeGreaterThan(1e6);
});

describe.each(Object.entries(everyFormat()))('%s', (_, files) => {
  test('gives the same figures, and the same plan by purpose, as the extract', async () => {
    const library = await libraryOf(files);
    expect(figuresOf(library)).toEqual(figuresOf(reference));
    expect(await byPurpose(library)).toEqual(await byPurpose(reference));
  });
});

test('a printout with decomposed accents keeps its columns', async () => {
  const file = asFixedWidth(wrapped()).normalize('NFD');
  expect(figuresOf(await libraryOf({ file }))).toEqual(figuresOf(reference));
});

describe('a printout that cannot be trusted', () => {
  test('says so when one of its statements has no row that we can read', async () => {
    const file = asFixedWidth(wrapped());
    const { warnings } = await outcomeOf(
      `${file.slice(0, file.search(/^.*v.kaz zisku a ztr.ty/im))}VÝKAZ ZISKU A ZTRÁTY\n`,
    );
    expect(warnings.map(({ en }) => en).join()).toMatch(/profit and loss.*no row/);
  });

  test('copied with single spaces is read when its zeros are printed', async () => {
    const pasted = asFixedWidth(wrapped())
      .replace(/ +/g, ' ')
      .replace(/řádku \d( 321)?/g, 'řádku');
    expect(figuresOf(await libraryOf({ pasted }))).toEqual(figuresOf(reference));
  });

  test('copied with single spaces is refused when its zeros are blank', async () => {
    const outcome = await outcomeOf(asFixedWidth(boxed()).replace(/ +/g, ' '));
    expect(outcome.reason.en).toMatch(/^line \d+: We cannot tell which column/);
  });

  test('with a row missing is queried, and shows both totals', async () => {
    const outcome = await outcomeOf(asTabbed(inThousands().filter((row) => row[1] !== '1211')));
    expect(outcome.questions.map(({ kind }) => kind)).toEqual(['totals']);
    const failed = outcome.previews[0].checks.find(({ passed }) => !passed);
    expect(failed.stated - failed.read).toBeCloseTo(
      townYear.budget.find(({ code }) => code === 1211).amounts[2] / 100,
      2,
    );
  });

  test('cut off before its total is queried, and once accepted keeps a warning', async () => {
    const cut = asTabbed(inThousands().slice(0, 14));
    expect((await outcomeOf(cut)).questions[0].message.en).toMatch(/lacks a closing total/);
    const { records } = await libraryOf({ cut }, { accepted: ['totals'] });
    expect(records[0].warnings[0].en).toMatch(/lacks a closing total/);
  });
});
