// What findings speak of and no published method charts. They belong to no method, and enter no verdict.
import { constant, figure as f, minus, perHead, positivePart, ratio, sum, yearsAgo } from '@/figures/formula';
import { text } from '@/i18n/text';
import * as common from '../common-ratios';
import { ABC, atLeast, atMost, PASS_FAIL } from '../grades';
import type { Indicator } from '../method';

const ownCurrentRevenue = sum(f.taxRevenue, f.nonTaxRevenue);
const investmentPerHead = perHead(f.capitalExpenditure);

export const ADVISER = {
  operatingMargin: {
    ...common.operatingMargin,
    id: 'adviser.operatingMargin',
    scale: ABC,
    limits: { best: atLeast(0.1), worst: atMost(0) },
  },
  leastOperating: {
    id: 'adviser.leastOperating',
    name: text('Provozní saldo bez dotací', 'Operating balance without grants'),
    meaning: text(
      'Daňové a nedaňové příjmy minus běžné výdaje. Skutečné provozní saldo je vyšší o neinvestiční dotace.',
      'Tax and non-tax revenue less current expenditure. The true operating balance is higher by current grants.',
    ),
    unit: 'czk',
    formula: minus(ownCurrentRevenue, f.currentExpenditure),
    better: 'higher',
  },
  mostOperating: {
    id: 'adviser.mostOperating',
    name: text('Provozní saldo se všemi dotacemi', 'Operating balance with all grants'),
    meaning: text(
      'Příjmy bez prodeje majetku minus běžné výdaje. Skutečné provozní saldo je nižší o investiční dotace.',
      'Revenue without sales of assets, less current expenditure. The true operating balance is lower by capital grants.',
    ),
    unit: 'czk',
    formula: minus(sum(ownCurrentRevenue, f.transfers), f.currentExpenditure),
    better: 'higher',
  },
  surplusAfterRepayments: {
    id: 'adviser.surplusAfterRepayments',
    name: text('Provozní saldo po splátkách', 'Operating balance after repayments'),
    meaning: text(
      'Co zbude z provozního salda po splátkách jistiny, kromě těch, které kryl nový úvěr.',
      'What is left of the operating balance after repayments, other than those met by new borrowing.',
    ),
    unit: 'czk',
    formula: minus(
      f.currentBalance,
      f.bondRepayments,
      positivePart(minus(f.shortTermRepayments, f.shortTermBorrowing)),
      positivePart(minus(f.longTermRepayments, f.longTermBorrowing)),
    ),
    better: 'higher',
    scale: PASS_FAIL,
    limits: { best: atLeast(0) },
  },
  cashAfterBills: {
    id: 'adviser.cashAfterBills',
    name: text('Peníze po odečtení krátkodobých závazků', 'Cash less short-term liabilities'),
    meaning: text(
      'Co by obci zbylo, kdyby zaplatila vše, co je splatné do roka.',
      'What the town would have left if it paid all that is due within a year.',
    ),
    unit: 'czk',
    formula: minus(f.cash, f.shortTermLiabilities),
    better: 'higher',
    scale: PASS_FAIL,
    limits: { best: atLeast(0) },
  },
  savingsAfterLiabilities: {
    id: 'adviser.savingsAfterLiabilities',
    name: text('Úspory po odečtení všech závazků', 'Savings less all liabilities'),
    meaning: text(
      'Co by obci zbylo, kdyby zaplatila vše, co dluží.',
      'What the town would have left if it paid all that it owes.',
    ),
    unit: 'czk',
    formula: minus(f.savings, f.liabilities),
    better: 'higher',
  },
  otherLiabilities: {
    id: 'adviser.otherLiabilities',
    name: text('Závazky mimo úvěry a půjčky', 'Liabilities other than loans'),
    meaning: text(
      'Cizí zdroje, které dluhové pravidlo nepočítá.',
      'What the town owes and the debt rule does not count.',
    ),
    unit: 'czk',
    formula: minus(f.liabilities, f.debt),
    better: 'lower',
  },
  debtToRevenue: { ...common.debtToRevenue, id: 'adviser.debtToRevenue' },
  liabilitiesToNetAssets: {
    ...common.liabilitiesToNetAssets,
    id: 'adviser.liabilitiesToNetAssets',
    name: text('Podíl cizích zdrojů na majetku po odpisech', 'Liabilities against net assets'),
  },
  usualInvestment: {
    id: 'adviser.usualInvestment',
    name: text('Investice na obyvatele, tříletý průměr', 'Investment per head, three-year mean'),
    meaning: text(
      'Obce stavějí nárazově, proto jeden rok o investicích mnoho neřekne.',
      'Towns build in bursts, so a single year says little about investment.',
    ),
    unit: 'czkPerHead',
    formula: ratio(sum(investmentPerHead, yearsAgo(1, investmentPerHead), yearsAgo(2, investmentPerHead)), constant(3)),
    better: 'higher',
  },
} satisfies Record<string, Indicator>;
