import { figure as f, named, perHead, ratio, sum } from '@/figures/formula';
import { text } from '@/i18n/text';
import type { Indicator } from './method';

/** Ratios that several methods grade, each against limits of its own. */
type Ratio = Omit<Indicator, 'id'>;

const NO_SHORT_TERM_LIABILITIES = text(
  'Obec nemá žádné krátkodobé závazky.',
  'The town has no short-term liabilities.',
);
export const NO_DEBT_SERVICE = text('Obec nemá co splácet.', 'The town has nothing to repay.');

export const capacity = named(text('Dluhová kapacita', 'Debt capacity'), 'czk', sum(f.currentBalance, f.interest));

export const balanceShare: Ratio = {
  name: text('Přebytek nebo schodek rozpočtu', 'Budget surplus or deficit'),
  meaning: text(
    'Jaká část příjmů obci zbyla, nebo o kolik utratila víc, než přijala.',
    'How much of its revenue the town had left over, or overspent.',
  ),
  unit: 'percent',
  formula: ratio(f.balance, f.totalRevenue),
  better: 'higher',
};

export const operatingMargin: Ratio = {
  name: text('Provozní saldo vůči běžným příjmům', 'Operating balance against current revenue'),
  meaning: text(
    'Jaká část běžných příjmů po zaplacení provozu zbývá na investice a splátky.',
    'How much of current revenue is left for investment and repayments once running costs are paid.',
  ),
  unit: 'percent',
  formula: ratio(f.currentBalance, f.currentRevenue),
  better: 'higher',
};

export const selfFinancing: Ratio = {
  name: text('Investice kryté bez půjček', 'Investment paid without borrowing'),
  meaning: text(
    'Jakou část investic pokryly provozní přebytek, prodej majetku a investiční dotace.',
    'How much of investment was covered by the operating surplus, asset sales and capital grants.',
  ),
  unit: 'percent',
  formula: ratio(sum(f.currentBalance, f.capitalRevenue, f.capitalTransfers), f.capitalExpenditure, 'unboundedBySign'),
  better: 'higher',
  unbounded: text('Obec nic neinvestovala.', 'The town invested nothing.'),
};

export const investmentShare: Ratio = {
  name: text('Podíl investic na výdajích', 'Investment’s share of spending'),
  meaning: text(
    'Kolik z výdajů jde do rozvoje místo do provozu.',
    'How much of spending builds something, rather than keeps things running.',
  ),
  unit: 'percent',
  formula: ratio(f.capitalExpenditure, f.totalExpenditure),
  better: 'higher',
};

export const investmentPerHead: Ratio = {
  name: text('Investice na obyvatele', 'Investment per head'),
  meaning: text(
    'Kolik obec za rok investovala na jednoho obyvatele.',
    'What the town invested in the year for each resident.',
  ),
  unit: 'czkPerHead',
  formula: perHead(f.capitalExpenditure),
  better: 'higher',
};

export const debtPerHead: Ratio = {
  name: text('Dluh na obyvatele', 'Debt per head'),
  meaning: text(
    'Kolik z dluhu obce připadá na jednoho obyvatele.',
    'How much of the town’s debt falls on each resident.',
  ),
  unit: 'czkPerHead',
  formula: perHead(f.debt),
  better: 'lower',
};

export const debtToRevenue: Ratio = {
  name: text('Dluh vůči ročním příjmům', 'Debt against a year’s revenue'),
  meaning: text(
    'Jakou část ročních příjmů by spotřebovalo splacení celého dluhu.',
    'How much of a year’s revenue it would take to repay all debt.',
  ),
  unit: 'percent',
  formula: ratio(f.debt, f.totalRevenue),
  better: 'lower',
};

export const debtToLiabilities: Ratio = {
  name: text('Podíl dluhu na cizích zdrojích', 'Debt’s share of liabilities'),
  meaning: text(
    'Jakou část všech závazků tvoří úvěry a půjčky.',
    'How much of everything the town owes is loans and the like.',
  ),
  unit: 'percent',
  formula: ratio(f.debt, f.liabilities, 'zero'),
  better: 'lower',
};

export const debtServiceToRevenue: Ratio = {
  name: text('Dluhová služba vůči příjmům', 'Debt service against revenue'),
  meaning: text('Jaká část příjmů jde na splátky a úroky.', 'How much of revenue goes on repayments and interest.'),
  unit: 'percent',
  formula: ratio(f.debtService, f.totalRevenue),
  better: 'lower',
};

export const debtServiceToBase: Ratio = {
  name: text('Ukazatel dluhové služby', 'Debt service ratio'),
  meaning: text(
    'Jaká část jistých příjmů jde na splátky a úroky.',
    'How much of the revenue it can count on goes on repayments and interest.',
  ),
  unit: 'percent',
  formula: ratio(f.debtService, f.debtBase),
  better: 'lower',
};

export const liabilitiesToGrossAssets: Ratio = {
  name: text('Podíl cizích zdrojů na majetku', 'Liabilities against assets'),
  meaning: text(
    'Jakou část majetku obec financuje z cizích peněz.',
    'How much of what the town owns is financed by others.',
  ),
  unit: 'percent',
  formula: ratio(f.liabilities, f.grossAssets),
  better: 'lower',
};

export const liabilitiesToNetAssets: Ratio = {
  ...liabilitiesToGrossAssets,
  formula: ratio(f.liabilities, f.totalAssets),
};

export const currentLiquidity: Ratio = {
  name: text('Celková likvidita', 'Current liquidity'),
  meaning: text(
    'Kolikrát peníze, pohledávky a zásoby pokryjí závazky splatné do roka.',
    'How many times cash, receivables and stock cover the bills due within a year.',
  ),
  unit: 'times',
  formula: ratio(f.currentAssets, f.shortTermLiabilities, 'unbounded'),
  better: 'higher',
  unbounded: NO_SHORT_TERM_LIABILITIES,
};

export const cashLiquidity: Ratio = {
  name: text('Okamžitá likvidita', 'Cash liquidity'),
  meaning: text(
    'Kolikrát samotné peníze pokryjí závazky splatné do roka.',
    'How many times cash alone covers the bills due within a year.',
  ),
  unit: 'times',
  formula: ratio(f.cash, f.shortTermLiabilities, 'unbounded'),
  better: 'higher',
  unbounded: NO_SHORT_TERM_LIABILITIES,
};
