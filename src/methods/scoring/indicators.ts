import { figure as f, ratio, sum } from '@/figures/formula';
import { text } from '@/i18n/text';
import * as common from '../common-ratios';
import type { IndicatorGroup } from '../method';

const ownMeans = sum(f.ownRevenue, f.businessTransfers);

export const groups: IndicatorGroup[] = [
  {
    id: 'budget',
    name: text('Rozpočet', 'Budget'),
    indicators: [
      { ...common.operatingMargin, id: 'U1', weight: 20 },
      {
        id: 'U2',
        name: text('Finanční soběstačnost', 'Self-sufficiency'),
        meaning: text(
          'Jakou část příjmů má obec z vlastních zdrojů včetně podnikání.',
          'How much of revenue is the town’s own, its business activity included.',
        ),
        unit: 'percent',
        formula: ratio(ownMeans, f.totalRevenue),
        better: 'higher',
        weight: 5,
      },
      {
        id: 'U3',
        name: text('Krytí provozu vlastními příjmy', 'Running costs met from own revenue'),
        meaning: text(
          'Jakou část běžných výdajů by obec zaplatila bez dotací.',
          'How much of current expenditure the town could pay without grants.',
        ),
        unit: 'percent',
        formula: ratio(ownMeans, f.currentExpenditure),
        better: 'higher',
        weight: 10,
      },
      { ...common.investmentPerHead, id: 'U4', weight: 10 },
    ],
  },
  {
    id: 'debt',
    name: text('Zadluženost', 'Debt'),
    indicators: [
      { ...common.debtServiceToRevenue, id: 'U5', weight: 5 },
      {
        id: 'U6',
        name: text('Krytí dluhové služby', 'Debt service cover'),
        meaning: text(
          'Kolikrát provozní přebytek pokryje všechny splátky a úroky.',
          'How many times the operating surplus covers all repayments and interest.',
        ),
        unit: 'times',
        formula: ratio(sum(f.currentBalance, f.interest, f.leasing), f.debtService, 'unbounded'),
        better: 'higher',
        weight: 10,
        unbounded: common.NO_DEBT_SERVICE,
      },
      { ...common.liabilitiesToNetAssets, id: 'U7', weight: 15 },
      { ...common.debtToLiabilities, id: 'U8', weight: 5 },
    ],
  },
  {
    id: 'liquidity',
    name: text('Likvidita', 'Liquidity'),
    indicators: [
      { ...common.currentLiquidity, id: 'U9', weight: 15 },
      { ...common.cashLiquidity, id: 'U10', weight: 5 },
    ],
  },
];

/** Above these a year is unbounded: a town with next to nothing to pay would otherwise swamp the rest. */
export const CEILINGS: Record<string, number> = { U6: 100, U9: 100, U10: 100 };
