import { figure as f, minus, named, positivePart, ratio, sum, times, yearsAgo } from '@/figures/formula';
import { text } from '@/i18n/text';
import * as common from '../common-ratios';
import { ABC, above, atLeast, atMost, below, PASS_FAIL } from '../grades';
import type { IndicatorGroup, Indicator } from '../method';

const graded = <Own extends Indicator>(indicator: Own): Own => ({ ...indicator, scale: ABC });
const NO_CAPACITY = text(
  'Z provozu nezbývá nic, z čeho by se dalo splácet.',
  'Running the town leaves nothing to repay from.',
);

export const RS = graded({
  ...common.balanceShare,
  id: 'RS',
  limits: { best: atLeast(0) },
  worstWhen: {
    wording: text('schodek vyšší než úspory', 'deficit above savings'),
    amount: named(text('Schodek', 'Deficit'), 'czk', minus(f.totalExpenditure, f.totalRevenue)),
    exceeds: [yearsAgo(1, f.savings), f.openingSavings, f.savings],
    unverified: text(
      'Úspory nejsou známy, proto schodek dostává známku B; s rozvahou může klesnout na C.',
      'Savings are unknown, so the deficit gets a B; with the balance sheet it may fall to C.',
    ),
  },
});

export const BUKBV = graded({
  id: 'BUKBV',
  name: text('Na kolik měsíců stačí úspory', 'Months that savings would last'),
  meaning: text(
    'Jak dlouho by obec platila provoz jen z úspor, kdyby přišla o všechny příjmy.',
    'How long the town could run on its savings if all revenue stopped.',
  ),
  unit: 'months',
  formula: ratio(times(12, f.savings), f.currentExpenditure),
  better: 'higher',
  limits: { best: atLeast(4), worst: below(1) },
});

export const VPCP = graded({
  id: 'VPCP',
  name: text('Podíl vlastních příjmů', 'Share of own revenue'),
  meaning: text(
    'Nakolik se obec obejde bez dotací. V roce s velkou dotací podíl klesne, což není na závadu.',
    'How far the town gets by without grants. It dips, harmlessly, in the year of a large one.',
  ),
  unit: 'percent',
  formula: ratio(f.ownRevenue, f.totalRevenue),
  better: 'higher',
  limits: { best: atLeast(0.9), worst: below(0.8) },
});

export const CDSBR = graded({
  id: 'CDSBR',
  name: text('Doba splácení dluhu', 'Time to repay the debt'),
  meaning: text(
    'Za kolik měsíců by obec splatila dluh, kdyby na něj dala celý provozní přebytek.',
    'How many months it would take to repay the debt from the whole operating surplus.',
  ),
  unit: 'months',
  formula: ratio(times(12, f.debt), common.capacity, 'unboundedUnlessZero'),
  better: 'lower',
  limits: { best: atMost(36), worst: above(72) },
  unbounded: NO_CAPACITY,
});

const netDebtService = named(
  text('Čistá dluhová služba', 'Net debt service'),
  'czk',
  sum(
    f.interest,
    f.bondRepayments,
    positivePart(minus(f.shortTermRepayments, f.shortTermBorrowing)),
    positivePart(minus(f.longTermRepayments, f.longTermBorrowing)),
  ),
);

export const DSSBR = graded({
  id: 'DSSBR',
  name: text('Zatížení splátkami', 'Burden of repayments'),
  meaning: text(
    'Jakou část provozního přebytku spotřebují splátky a úroky.',
    'How much of the operating surplus goes on repayments and interest.',
  ),
  unit: 'percent',
  formula: ratio(netDebtService, common.capacity, 'unboundedUnlessZero'),
  better: 'lower',
  limits: { best: atMost(0.4), worst: above(0.8) },
  unbounded: NO_CAPACITY,
});

const CZCA = graded({
  ...common.liabilitiesToGrossAssets,
  id: 'CZCA',
  limits: { best: atMost(0.1), worst: above(0.25) },
});

/** The source defines DSC in three ways. */
const DSC_READINGS = new Map([
  ['liabilities', common.debtToLiabilities],
  ['service', common.debtServiceToRevenue],
]);

export const DSC = graded({ ...common.debtToRevenue, id: 'DSC', limits: { best: atMost(0.2), worst: above(0.3) } });

const CL = graded({ ...common.currentLiquidity, id: 'CL', limits: { best: above(5), worst: atMost(1) } });
export const OL = graded({ ...common.cashLiquidity, id: 'OL', limits: { best: above(1.75), worst: atMost(1) } });

const FZ = graded({
  id: 'FZ',
  name: text('Finanční zásoba', 'Financial reserve'),
  meaning: text(
    'Kolikrát úspory pokryjí všechny závazky, krátkodobé i dlouhodobé.',
    'How many times savings cover all that is owed, short and long term.',
  ),
  unit: 'times',
  formula: ratio(f.savings, sum(f.shortTermLiabilities, f.longTermLiabilities), 'unbounded'),
  better: 'higher',
  limits: { best: above(0.5), worst: atMost(0.05) },
  unbounded: text('Obec nemá žádné závazky.', 'The town owes nothing.'),
});

export const gradedGroups = (dscReading = ''): IndicatorGroup[] => [
  { id: 'budget', name: text('Rozpočtové hospodaření', 'Budget'), indicators: [RS, BUKBV, VPCP] },
  {
    id: 'debt',
    name: text('Zadluženost', 'Debt'),
    indicators: [CDSBR, DSSBR, CZCA, { ...DSC, ...DSC_READINGS.get(dscReading) }],
  },
  { id: 'liquidity', name: text('Likvidita', 'Liquidity'), indicators: [CL, OL, FZ] },
];

const goldenRule = { unit: 'czk', better: 'higher', scale: PASS_FAIL } as const;

export const goldenRules: IndicatorGroup = {
  id: 'goldenRules',
  name: text('Zlatá pravidla', 'Golden rules'),
  shownAs: 'table',
  indicators: [
    {
      ...goldenRule,
      id: 'currentSurplus',
      name: text('Provoz je v přebytku', 'Running costs are covered'),
      meaning: text(
        'Běžné příjmy mají každý rok převýšit běžné výdaje.',
        'Current revenue should exceed current expenditure every year.',
      ),
      formula: f.currentBalance,
      limits: { best: above(0) },
    },
    {
      ...goldenRule,
      id: 'debtServiceCovered',
      name: text('Přebytek stačí na splátky', 'The surplus covers repayments'),
      meaning: text(
        'Co zbývá z dluhové kapacity po zaplacení splátek a úroků.',
        'What is left of the debt capacity after repayments and interest.',
      ),
      formula: minus(common.capacity, f.interest, f.repayments),
      limits: { best: atLeast(0) },
    },
  ],
};
