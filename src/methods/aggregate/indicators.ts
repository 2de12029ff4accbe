import { figure as f, minus, named, perHead, ratio, sum } from '@/figures/formula';
import { text } from '@/i18n/text';
import * as common from '../common-ratios';
import { ABC, above, atLeast, atMost, below } from '../grades';
import type { Indicator } from '../method';

const netSurplus = named(
  text('Provozní saldo před úroky a leasingem', 'Operating balance before interest and leasing'),
  'czk',
  sum(f.currentBalance, f.interest, f.leasing, f.investmentInterest),
);
const weighted = (weight: number, indicator: Indicator): Indicator => ({
  better: 'higher',
  ...indicator,
  scale: ABC,
  weight,
});

export const operating = [
  weighted(10, {
    id: 'currentBalance',
    name: text('Provozní saldo', 'Operating balance'),
    meaning: text(
      'O kolik běžné příjmy převýšily běžné výdaje.',
      'By how much current revenue exceeded current expenditure.',
    ),
    unit: 'czk',
    formula: f.currentBalance,
    limits: { best: above(0), worst: atMost(0) },
  }),
  weighted(10, {
    id: 'surplusShare',
    name: text('Provozní saldo před úroky', 'Operating balance before interest'),
    meaning: text(
      'Jaká část běžných příjmů zbývá před zaplacením úroků a leasingu.',
      'How much of current revenue is left before interest and leasing are paid.',
    ),
    unit: 'percent',
    formula: ratio(netSurplus, f.currentRevenue),
    limits: { best: atLeast(0.1), worst: atMost(0) },
  }),
];

export const debt = [
  weighted(15, {
    id: 'debtCover',
    name: text('Krytí dluhové služby', 'Debt service cover'),
    meaning: text(
      'Kolikrát přebytek pokryje splátky dlouhodobých dluhů a úroky.',
      'How many times the surplus covers long-term repayments and interest.',
    ),
    unit: 'times',
    formula: ratio(
      netSurplus,
      sum(f.bondRepayments, f.longTermRepayments, f.interest, f.leasing, f.investmentInterest),
      'unbounded',
    ),
    limits: { best: above(1.2), worst: atMost(1) },
    unbounded: common.NO_DEBT_SERVICE,
  }),
  weighted(15, {
    id: 'debtPerHead',
    name: text('Dlouhodobý dluh na obyvatele', 'Long-term debt per head'),
    meaning: text(
      'Kolik z dlouhodobého dluhu připadá na jednoho obyvatele.',
      'How much long-term debt falls on each resident.',
    ),
    unit: 'czkPerHead',
    formula: perHead(f.longTermDebt),
    better: 'lower',
    limits: { best: below(5000), worst: above(7000) },
  }),
];

export const renewal = weighted(15, {
  id: 'renewal',
  name: text('Obnova majetku', 'Renewal of assets'),
  meaning: text(
    'Kolikrát investice převýšily opotřebení majetku. Obce odpisují od roku 2012.',
    'How many times investment exceeded wear on assets. Towns depreciate from 2012.',
  ),
  unit: 'times',
  formula: ratio(f.capitalExpenditure, f.depreciation),
  limits: { best: atLeast(2), worst: below(1) },
});

export const investment = [
  weighted(10, { ...common.selfFinancing, id: 'selfFinancing', limits: { best: atLeast(1), worst: below(0.8) } }),
  weighted(10, {
    id: 'capitalBalance',
    name: text('Saldo kapitálového rozpočtu', 'Capital balance'),
    meaning: text(
      'Zda prodej majetku a investiční dotace stačily na investice.',
      'Whether asset sales and capital grants were enough for investment.',
    ),
    unit: 'czk',
    formula: minus(sum(f.capitalRevenue, f.capitalTransfers), f.capitalExpenditure),
    limits: { best: above(0) },
  }),
  weighted(15, {
    ...common.investmentShare,
    id: 'investmentShare',
    limits: { best: atLeast(0.2), worst: below(0.15) },
  }),
  renewal,
];
