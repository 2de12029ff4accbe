import { eraOf, FIRST_YEAR_WITH_LINE_CODES, type Era } from './balance-eras';
import { accountCode, ASSETS_TOTAL, headingOf, LIABILITIES_TOTAL, line, OTHER_LINES } from './line-code';
import { Part, type StatementForm, type Sum } from './model';

type Lines = readonly (number | undefined)[] | ((code: number) => boolean);

const lines = (...labels: string[]) => labels.map(line);
const accounts = (era: Era, ...numbers: number[]) => numbers.map((account) => era.lineOfAccount.get(account));
const oldAssets = (...numbers: number[]) => numbers.map((account) => accountCode(account, 'assets'));
const oldLiabilities = (...numbers: number[]) => numbers.map((account) => accountCode(account, 'liabilities'));
const under = (heading: number) => (code: number) => headingOf(code) === heading;
const holds = (selection: Lines, code: number) =>
  typeof selection === 'function' ? selection(code) : selection.includes(code);

/** `before` gives the lines to 2009, `after` those from 2010. */
const sum =
  (part: number) =>
  (id: string, before: Lines, after: (era: Era) => Lines, column: Sum['column'] = 1): Sum => ({
    id,
    part,
    column,
    weight: (code, year) => Number(holds(year < FIRST_YEAR_WITH_LINE_CODES ? before : after(eraOf(year)), code)),
  });

const asset = sum(Part.assets);
const liability = sum(Part.liabilities);

/** To 2009 accumulated depreciation stands on lines of its own, held as negative amounts. */
export const OLD_DEPRECIATION_LINES = lines('A.2.', 'A.4.');
const OLD_CASH = [line('B.3.'), ...oldAssets(231, 236)];

const grossAssets: Sum = {
  id: 'grossAssets',
  part: Part.assets,
  column: 0,
  weight(code, year) {
    if (code === ASSETS_TOTAL) return 1;
    return year < FIRST_YEAR_WITH_LINE_CODES && OLD_DEPRECIATION_LINES.includes(code) ? -1 : 0;
  },
};

export const balanceForm: StatementForm = {
  partOf(code) {
    if (code === ASSETS_TOTAL) return Part.assets;
    return code === LIABILITIES_TOTAL ? Part.liabilities : 0;
  },
  sums: [
    asset('totalAssets', [ASSETS_TOTAL], () => [ASSETS_TOTAL]),
    grossAssets,
    asset('tangibleAssets', lines('A.3.', 'A.4.'), () => lines('A.II.')),
    asset('mobileAssets', [...oldAssets(31, 32, 21, 22), line('A.5.')], (era) => [
      ...accounts(era, 31, 32, 21, 22),
      line('A.III.'),
    ]),
    asset('currentAssets', lines('B.'), () => lines('B.')),
    asset('cash', OLD_CASH, (era) => [era.cash]),
    asset('bankBalances', oldAssets(231, 236, 241), (era) => accounts(era, 68, 244, 241, 231, 236)),
    asset('longTermDeposits', [], (era) => accounts(era, 68)),
    asset('openingSavings', OLD_CASH, (era) => [era.cash, ...accounts(era, 68)], 2),
    liability('liabilities', [line('D.'), ...oldLiabilities(272)], () => lines('D.')),
    liability('longTermLiabilities', [line('D.2.'), ...oldLiabilities(951)], (era) => [era.longTerm]),
    liability(
      'shortTermLiabilities',
      [line('D.3.'), ...oldLiabilities(272, 281, 282, 283, 289, 383, 384, 389)],
      (era) => [era.shortTerm],
    ),
    liability('debt', oldLiabilities(272, 281, 282, 283, 289, 322, 951, 953, 958), (era) =>
      accounts(era, 281, 282, 283, 289, 322, 326, 362, 451, 452, 453, 456, 457),
    ),
    liability('loansAndBonds', oldLiabilities(281, 282, 283, 951, 953), (era) =>
      accounts(era, 281, 282, 283, 451, 453),
    ),
    liability('longTermDebt', oldLiabilities(951, 953, 959), (era) => accounts(era, 451, 453, 458, 459)),
    liability('otherLongTermLiabilities', oldLiabilities(959), (era) => accounts(era, 459)),
    liability('grantAdvances', [], (era) => accounts(era, 472)),

    asset('assetHeadings', lines('A.', 'B.'), () => lines('A.', 'B.')),
    asset('fixedAssets', lines('A.'), () => lines('A.')),
    asset('fixedAssetHeadings', lines('A.1.', 'A.2.', 'A.3.', 'A.4.', 'A.5.', 'A.6.'), () => under(line('A.'))),
    asset('currentAssetHeadings', lines('B.1.', 'B.2.', 'B.3.', 'B.4.', 'B.5.'), () => under(line('B.'))),
    liability('totalLiabilities', [LIABILITIES_TOTAL], () => [LIABILITIES_TOTAL]),
    liability('liabilityHeadings', lines('C.', 'D.'), () => lines('C.', 'D.')),
    liability('foreignSources', lines('D.'), () => lines('D.')),
    liability('foreignSourceHeadings', lines('D.1.', 'D.2.', 'D.3.', 'D.4.', 'D.5.'), () => under(line('D.'))),
    liability('payables', lines('D.2.', 'D.4.'), (era) => [era.longTerm, era.shortTerm]),
    liability(
      'payableLines',
      oldLiabilities(953, 954, 955, 958, 959, 951, 281, 282, 283, 289),
      (era) => (code) => under(era.longTerm)(code) || under(era.shortTerm)(code),
    ),
    liability('longTermRows', [], (era) => (code) => under(era.longTerm)(code) && code % 100 !== OTHER_LINES),
  ],
};

/** Figures summed from detail lines: unknown, not zero, on a sheet that prints only its headings. */
export const FIGURES_FROM_PAYABLE_LINES = ['debt', 'loansAndBonds', 'longTermDebt', 'otherLongTermLiabilities'];

/** The form has had a line for account 472 since 2012; before that there was no such account. */
export const hasGrantAdvancesLine = (year: number): boolean => eraOf(year).lineOfAccount.has(472);
