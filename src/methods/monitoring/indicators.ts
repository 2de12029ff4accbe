import { FIGURES, type FigureId } from '@/figures/catalogue';
import {
  figure as f,
  minus,
  named,
  perHead,
  positivePart,
  ratio,
  sum,
  times,
  yearsAgo,
  type Formula,
} from '@/figures/formula';
import type { Unit } from '@/i18n/format';
import { text, type Text } from '@/i18n/text';
import * as common from '../common-ratios';
import { above, atMost, PASS_FAIL } from '../grades';
import type { Indicator } from '../method';

/** Act 23/2017, section 17. */
export const DEBT_RULE_LIMIT = 0.6;
export const DEBT_RULE_YEARS = 4;
export const DEBT_CUT_SHARE = 0.05;
export const LIABILITY_LIMIT = 0.25;

const meanRevenue = named(
  text('Průměr příjmů za čtyři roky', 'Mean revenue of four years'),
  'czk',
  times(1 / DEBT_RULE_YEARS, sum(f.totalRevenue, ...[1, 2, 3].map((years) => yearsAgo(years, f.totalRevenue)))),
);

export const debtRule = {
  id: 'debtRule',
  name: text('Zákonné dluhové pravidlo', 'The legal debt rule'),
  meaning: text(
    'Podle pravidla rozpočtové odpovědnosti nemá dluh přesáhnout 60 % průměru příjmů za poslední čtyři roky.',
    'Debt should not exceed 60 % of mean revenue over the last four years.',
  ),
  unit: 'percent',
  formula: ratio(f.debt, meanRevenue),
  better: 'lower',
  scale: PASS_FAIL,
  limits: { best: atMost(DEBT_RULE_LIMIT) },
} satisfies Indicator;

export const liabilityShare = {
  ...common.liabilitiesToGrossAssets,
  id: 'liabilityShare',
  scale: PASS_FAIL,
  limits: { best: atMost(LIABILITY_LIMIT) },
} satisfies Indicator;

export const liquidity = {
  ...common.currentLiquidity,
  id: 'liquidity',
  scale: PASS_FAIL,
  limits: { best: above(1) },
} satisfies Indicator;

export const tests: Indicator[] = [
  debtRule,
  liabilityShare,
  liquidity,
  {
    ...common.debtServiceToBase,
    id: 'debtServiceRatio',
    meaning: text(
      'Jaká část jistých příjmů jde na splátky a úroky. Ministerstvo tento ukazatel sledovalo v letech 2004–2008.',
      'How much of safe revenue goes on repayments and interest. The Ministry used it in 2004–2008.',
    ),
    scale: PASS_FAIL,
    limits: { best: atMost(0.3) },
  },
];

export const groupLiabilityShare = {
  ...liabilityShare,
  id: 'groupLiabilityShare',
  name: text('Podíl cizích zdrojů na majetku včetně organizací', 'Liabilities against assets, with the organisations'),
  meaning: text(
    'Jakou část majetku obce a jejích příspěvkových organizací financují cizí peníze. Jde o prostý součet rozvah bez konsolidace.',
    'How much of what the town and its contributory organisations own is financed by others. The sheets are plainly added up.',
  ),
  formula: ratio(sum(f.liabilities, f.organisationsLiabilities), sum(f.grossAssets, f.organisationsGrossAssets)),
} satisfies Indicator;

export const groupLiquidity = {
  ...liquidity,
  id: 'groupLiquidity',
  name: text('Celková likvidita včetně organizací', 'Current liquidity, with the organisations'),
  meaning: text(
    'Kolikrát oběžná aktiva obce a jejích příspěvkových organizací pokryjí jejich závazky splatné do roka.',
    'How many times the current assets of the town and its contributory organisations cover their bills due within a year.',
  ),
  formula: ratio(
    sum(f.currentAssets, f.organisationsCurrentAssets),
    sum(f.shortTermLiabilities, f.organisationsShortTermLiabilities),
    'unbounded',
  ),
} satisfies Indicator;

export const requiredCut: Indicator = {
  id: 'requiredCut',
  name: text('Povinné snížení dluhu v dalším roce', 'Required cut in debt next year'),
  meaning: text(
    'Obec s dluhem nad 60 % jej musí v následujícím roce snížit o 5 % z částky, o kterou mez překročila. Jinak jí stát pozastaví převod sdílených daní.',
    'A town over 60 % must cut its debt next year by 5 % of the excess, or the state withholds shared taxes.',
  ),
  unit: 'czk',
  formula: times(DEBT_CUT_SHARE, positivePart(minus(f.debt, times(DEBT_RULE_LIMIT, meanRevenue)))),
  better: 'lower',
};

export const debtRuleWide: Indicator = {
  id: 'debtRuleWide',
  name: text('Dluh včetně ostatních dlouhodobých závazků', 'Debt with other long-term liabilities'),
  meaning: text(
    'Od roku 2023 se do dluhu může počítat i část účtu 459. Kterou část ministerstvo bere, není jisté, proto zde počítáme celý.',
    'From 2023 part of account 459 may count as debt. Which part the Ministry takes is not established, so all of it counts here.',
  ),
  unit: 'percent',
  formula: ratio(sum(f.debt, f.otherLongTermLiabilities), meanRevenue),
  better: 'lower',
  relevantWhere: f.otherLongTermLiabilities,
};

export const consequences = [requiredCut, debtRuleWide];

const INFORMS = text(
  'Informativní ukazatel ministerstva; nehodnotí se.',
  'One of the Ministry’s informative indicators; it is not graded.',
);
const informs = (id: string, name: Text, formula: Formula, unit: Unit): Indicator => ({
  id,
  name,
  meaning: INFORMS,
  unit,
  formula,
});
const plain = (id: FigureId) => informs(id, FIGURES[id].name, f[id], FIGURES[id].unit);
const debtService = sum(f.interest, f.repayments);

export const informative: Indicator[] = [
  ...(['population', 'totalRevenue', 'interest', 'repayments'] as const).map(plain),
  informs('debtService', text('Úroky a splátky celkem', 'Interest and repayments'), debtService, 'czk'),
  informs(
    'debtServiceShare',
    text('Úroky a splátky vůči příjmům', 'Interest and repayments against revenue'),
    ratio(debtService, f.totalRevenue),
    'percent',
  ),
  ...(['grossAssets', 'liabilities', 'bankBalances', 'loansAndBonds'] as const).map(plain),
  informs(
    'otherDebt',
    text('Návratné výpomoci a ostatní dluhy', 'Repayable assistance and other debt'),
    minus(f.debt, f.loansAndBonds),
    'czk',
  ),
  plain('debt'),
  { ...common.debtToLiabilities, id: 'debtShare' },
  informs(
    'liabilitiesPerHead',
    text('Cizí zdroje na obyvatele', 'Liabilities per head'),
    perHead(f.liabilities),
    'czkPerHead',
  ),
  ...(['currentAssets', 'shortTermLiabilities'] as const).map(plain),
];

/** Those that are known of the ones added in 2022. */
export const newerInformative: Indicator[] = [
  plain('balance'),
  informs(
    'currentBalancePerHead',
    text('Provozní saldo na obyvatele', 'Operating balance per head'),
    perHead(f.currentBalance),
    'czkPerHead',
  ),
  informs(
    'currentExpenditurePerHead',
    text('Běžné výdaje na obyvatele', 'Current expenditure per head'),
    perHead(f.currentExpenditure),
    'czkPerHead',
  ),
  informs('debtPerHead', common.debtPerHead.name, common.debtPerHead.formula, 'czkPerHead'),
  informs(
    'investmentToCurrentBalance',
    text('Kapitálové výdaje vůči provoznímu saldu', 'Capital expenditure against the operating balance'),
    ratio(f.capitalExpenditure, f.currentBalance),
    'percent',
  ),
];
