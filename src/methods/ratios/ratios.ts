import { figure as f, growth, minus, named, perHead, ratio, sum, type Formula } from '@/figures/formula';
import { printFormula } from '@/figures/print-formula';
import type { Unit } from '@/i18n/format';
import { phrase, text } from '@/i18n/text';
import * as common from '../common-ratios';
import type { IndicatorGroup, Indicator, Method } from '../method';

const row = (id: string, cs: string, en: string, formula: Formula, unit: Unit = 'percent'): Indicator => ({
  id,
  name: text(cs, en),
  meaning: phrase('Počítá se jako {formula}.', 'Worked out as {formula}.', { formula: printFormula(formula) }),
  unit,
  formula,
});

const borrowing = named(
  text('Přijaté úvěry a dluhopisy', 'Borrowing'),
  'czk',
  sum(f.shortTermBorrowing, f.longTermBorrowing, f.bondsIssued),
);
const netSurplus = named(
  text('Čisté provozní saldo', 'Net operating balance'),
  'czk',
  minus(f.currentBalance, f.repayments),
);
const capitalMeans = named(
  text('Kapitálové příjmy s dotacemi', 'Capital revenue with grants'),
  'czk',
  sum(f.capitalRevenue, f.capitalTransfers),
);

const groups: IndicatorGroup[] = [
  {
    id: 'budget',
    name: text('Rozpočet celkem', 'The whole budget'),
    indicators: [
      row('revenueGrowth', 'Růst příjmů', 'Growth of revenue', growth(f.totalRevenue)),
      row('expenditureGrowth', 'Růst výdajů', 'Growth of expenditure', growth(f.totalExpenditure)),
      row('revenuePerHead', 'Příjmy na obyvatele', 'Revenue per head', perHead(f.totalRevenue), 'czkPerHead'),
      row(
        'expenditurePerHead',
        'Výdaje na obyvatele',
        'Expenditure per head',
        perHead(f.totalExpenditure),
        'czkPerHead',
      ),
      row('taxShare', 'Podíl daní na příjmech', 'Taxes’ share of revenue', ratio(f.taxRevenue, f.totalRevenue)),
      row(
        'transferShare',
        'Podíl transferů a sdílených daní',
        'Share of transfers and shared taxes',
        ratio(sum(f.transfers, f.sharedTaxes), f.totalRevenue),
      ),
      { ...common.balanceShare, id: 'balanceShare' },
    ],
  },
  {
    id: 'operating',
    name: text('Běžný rozpočet', 'The current budget'),
    indicators: [
      row(
        'currentRevenueShare',
        'Podíl běžných příjmů',
        'Current revenue’s share',
        ratio(f.currentRevenue, f.totalRevenue),
      ),
      row(
        'currentExpenditureShare',
        'Podíl běžných výdajů',
        'Current expenditure’s share',
        ratio(f.currentExpenditure, f.totalExpenditure),
      ),
      row(
        'taxToCurrentRevenue',
        'Podíl daní na běžných příjmech',
        'Taxes’ share of current revenue',
        ratio(f.taxRevenue, f.currentRevenue),
      ),
      row(
        'transfersToCurrentRevenue',
        'Transfery a sdílené daně v běžných příjmech',
        'Transfers and shared taxes in current revenue',
        ratio(sum(f.currentTransfers, f.sharedTaxes), f.currentRevenue),
      ),
      row(
        'primaryMargin',
        'Provozní saldo před úroky',
        'Operating balance before interest',
        ratio(common.capacity, f.currentRevenue),
      ),
      { ...common.operatingMargin, id: 'grossMargin' },
      row(
        'netMargin',
        'Provozní saldo po splátkách vůči běžným příjmům',
        'Operating balance after repayments, against current revenue',
        ratio(netSurplus, f.currentRevenue),
      ),
      row(
        'balanceToCurrentRevenue',
        'Saldo vůči běžným příjmům',
        'Balance against current revenue',
        ratio(f.balance, f.currentRevenue),
      ),
      row(
        'balanceAfterRepayments',
        'Saldo po splátkách vůči běžným příjmům',
        'Balance after repayments against current revenue',
        ratio(minus(f.balance, f.repayments), f.currentRevenue),
      ),
    ],
  },
  {
    id: 'capital',
    name: text('Kapitálový rozpočet', 'The capital budget'),
    indicators: [
      row(
        'capitalRevenueShare',
        'Podíl kapitálových příjmů',
        'Capital revenue’s share',
        ratio(capitalMeans, f.totalRevenue),
      ),
      { ...common.investmentShare, id: 'investmentShare' },
      row(
        'grantShare',
        'Podíl dotací na kapitálových příjmech',
        'Grants’ share of capital revenue',
        ratio(f.capitalTransfers, capitalMeans),
      ),
      row(
        'surplusToInvestment',
        'Provozní saldo po splátkách vůči investicím',
        'Result after repayments against investment',
        ratio(netSurplus, f.capitalExpenditure),
      ),
    ],
  },
  {
    id: 'debt',
    name: text('Zadluženost', 'Debt'),
    indicators: [
      row('debtGrowth', 'Růst dluhu', 'Growth of debt', growth(f.debt)),
      { ...common.debtPerHead, id: 'debtPerHead' },
      { ...common.debtToRevenue, id: 'debtToRevenue' },
      row(
        'debtToSurplus',
        'Dluh v letech provozního přebytku',
        'Debt in years of operating surplus',
        ratio(f.debt, f.currentBalance),
        'years',
      ),
      row(
        'repaymentsToDebt',
        'Roční splátky vůči dluhu',
        'A year’s repayments against debt',
        ratio(f.repayments, f.debt),
      ),
      row('interestGrowth', 'Růst úroků', 'Growth of interest', growth(f.interest)),
      row('interestShare', 'Úroky vůči příjmům', 'Interest against revenue', ratio(f.interest, f.totalRevenue)),
      row('debtServiceGrowth', 'Růst dluhové služby', 'Growth of debt service', growth(f.debtService)),
      { ...common.debtServiceToRevenue, id: 'debtServiceShare' },
      row('borrowingToDebt', 'Nové úvěry vůči dluhu', 'Borrowing against debt', ratio(borrowing, f.debt)),
      row(
        'borrowingToDebtService',
        'Nové úvěry vůči dluhové službě',
        'Borrowing against debt service',
        ratio(borrowing, f.debtService),
      ),
      row(
        'borrowingToInvestment',
        'Nové úvěry vůči investicím',
        'Borrowing against investment',
        ratio(borrowing, f.capitalExpenditure),
      ),
      row(
        'repaymentsToSurplus',
        'Splátky vůči provoznímu přebytku',
        'Repayments against the operating surplus',
        ratio(f.repayments, f.currentBalance),
      ),
    ],
  },
];

export const ratios: Method = {
  id: 'ratios',
  name: text('Přehled poměrových ukazatelů', 'The ratio sheet'),
  shortName: text('Poměrové ukazatele', 'Ratios'),
  purpose: text(
    'Tempa růstu, částky na obyvatele a podíly, z nichž vycházejí analytici ratingových agentur. Bez známek.',
    'The growth rates, amounts per head and shares that rating analysts start from. Nothing is graded.',
  ),
  weaknesses: text(
    'Neříká, co je dobře. Čísla dávají smysl až v čase nebo vedle podobných obcí.',
    'It does not say what is good. The numbers mean something only over time or beside similar towns.',
  ),
  departures: [
    text(
      'Vynecháváme řádky, které z našich údajů spočítat nelze: čistý a nepřímý dluh, poplatky za služby a poskytnuté dotace.',
      'Rows that our figures cannot give are left out: net and indirect debt, service charges, and grants given.',
    ),
    text(
      'Řádky zdroje s úroky a dluhovou službou neodpovídají úrokům, které sám uvádí. Počítáme z uvedených částek.',
      'The source’s rows on interest and debt service do not follow from the interest it prints. We work from the printed amounts.',
    ),
  ],
  source: 'T. Malířová: Úvěrový rating obce, Univerzita Pardubice, 2010, přílohy B a C',
  headlines: [],
  measures: () => ({ groups, verdicts: [] }),
};
