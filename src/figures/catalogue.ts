import type { Unit } from '@/i18n/format';
import { text, type Text } from '@/i18n/text';

/** Where a figure normally comes from. `local` facts are in no statement and hold across years. */
export type FigureGroup = 'budget' | 'balance' | 'income' | 'organisations' | 'register' | 'derived' | 'local';

export interface Choice {
  id: string;
  name: Text;
}

export interface FigureSpec {
  name: Text;
  unit: Unit;
  group: FigureGroup;
  /** A choice is held as its index in this list. */
  choices?: Choice[];
}

const money =
  (group: FigureGroup) =>
  (cs: string, en: string): FigureSpec => ({ name: text(cs, en), unit: 'czk', group });
const budget = money('budget');
const balance = money('balance');
const income = money('income');
const derived = money('derived');
const organisations = money('organisations');

const score = (cs: string, en: string): FigureSpec => ({ name: text(cs, en), unit: 'score', group: 'local' });
const choice = (cs: string, en: string, options: Record<string, [string, string]>): FigureSpec => ({
  name: text(cs, en),
  unit: 'choice',
  group: 'local',
  choices: Object.entries(options).map(([id, name]) => ({ id, name: text(...name) })),
});
const yesNo = (cs: string, en: string) => choice(cs, en, { no: ['ne', 'no'], yes: ['ano', 'yes'] });

const CATALOGUE = {
  population: { name: text('Počet obyvatel', 'Population'), unit: 'count', group: 'register' },

  taxRevenue: budget('Daňové příjmy', 'Tax revenue'),
  sharedTaxes: budget('Sdílené daně', 'Shared taxes'),
  nonTaxRevenue: budget('Nedaňové příjmy', 'Non-tax revenue'),
  rentRevenue: budget('Příjmy z pronájmu', 'Rent revenue'),
  financialRevenue: budget('Výnosy z finančního majetku', 'Financial revenue'),
  capitalRevenue: budget('Kapitálové příjmy', 'Capital revenue'),
  transfers: budget('Přijaté transfery', 'Transfers received'),
  currentTransfers: budget('Neinvestiční transfery', 'Current transfers'),
  capitalTransfers: budget('Investiční transfery', 'Capital transfers'),
  businessTransfers: budget('Převody z hospodářské činnosti', 'Transfers from business activity'),
  statutoryGrants: budget('Dotace souhrnného dotačního vztahu', 'Statutory grants'),
  currentExpenditure: budget('Běžné výdaje', 'Current expenditure'),
  capitalExpenditure: budget('Kapitálové výdaje', 'Capital expenditure'),
  interest: budget('Placené úroky', 'Interest paid'),
  leasing: budget('Splátky leasingu', 'Leasing payments'),
  investmentInterest: budget('Investiční úroky', 'Interest on investment'),
  shortTermBorrowing: budget('Přijaté krátkodobé úvěry', 'Short-term borrowing'),
  longTermBorrowing: budget('Přijaté dlouhodobé úvěry', 'Long-term borrowing'),
  bondsIssued: budget('Vydané dluhopisy', 'Bonds issued'),
  shortTermRepayments: budget('Splátky krátkodobých úvěrů', 'Short-term repayments'),
  longTermRepayments: budget('Splátky dlouhodobých úvěrů', 'Long-term repayments'),
  bondRepayments: budget('Splátky dluhopisů', 'Bond repayments'),

  totalAssets: balance('Aktiva celkem', 'Total assets'),
  grossAssets: balance('Aktiva brutto', 'Gross assets'),
  tangibleAssets: balance('Dlouhodobý hmotný majetek', 'Tangible assets'),
  mobileAssets: balance('Mobilní majetek', 'Pledgeable assets'),
  currentAssets: balance('Oběžná aktiva', 'Current assets'),
  cash: balance('Krátkodobý finanční majetek', 'Cash'),
  bankBalances: balance('Stav na bankovních účtech', 'Bank balances'),
  longTermDeposits: balance('Dlouhodobé termínované vklady', 'Long-term deposits'),
  openingSavings: balance('Úspory na začátku roku', 'Savings at the start of the year'),
  liabilities: balance('Cizí zdroje', 'Liabilities'),
  longTermLiabilities: balance('Dlouhodobé závazky', 'Long-term liabilities'),
  shortTermLiabilities: balance('Krátkodobé závazky', 'Short-term liabilities'),
  debt: balance('Dluh', 'Debt'),
  loansAndBonds: balance('Úvěry a dluhopisy', 'Loans and bonds'),
  loansOutstanding: balance('Nesplacené úvěry podle přehledu úvěrů', 'Loans outstanding in the loan register'),
  longTermDebt: balance('Dlouhodobý dluh', 'Long-term debt'),
  otherLongTermLiabilities: balance('Ostatní dlouhodobé závazky', 'Other long-term liabilities'),
  grantAdvances: balance('Dlouhodobé přijaté zálohy na transfery', 'Long-term grant advances'),

  depreciation: income('Odpisy', 'Depreciation'),

  organisationsGrossAssets: organisations('Aktiva brutto příspěvkových organizací', 'The organisations’ gross assets'),
  organisationsCurrentAssets: organisations(
    'Oběžná aktiva příspěvkových organizací',
    'The organisations’ current assets',
  ),
  organisationsLiabilities: organisations('Cizí zdroje příspěvkových organizací', 'The organisations’ liabilities'),
  organisationsShortTermLiabilities: organisations(
    'Krátkodobé závazky příspěvkových organizací',
    'The organisations’ short-term liabilities',
  ),

  ownRevenue: derived('Vlastní příjmy', 'Own revenue'),
  currentRevenue: derived('Běžné příjmy', 'Current revenue'),
  totalRevenue: derived('Příjmy celkem', 'Total revenue'),
  totalExpenditure: derived('Výdaje celkem', 'Total expenditure'),
  balance: derived('Saldo rozpočtu', 'Budget balance'),
  currentBalance: derived('Provozní saldo', 'Operating balance'),
  repayments: derived('Splátky jistiny', 'Repayments'),
  debtService: derived('Dluhová služba', 'Debt service'),
  savings: derived('Úspory', 'Savings'),
  debtBase: derived('Dluhová základna', 'Debt base'),
  assetYield: derived('Výnosy z majetku', 'Yield from assets'),
  recurringRevenue: derived('Opakující se příjmy', 'Recurring revenue'),
  recurringExpenditure: derived('Opakující se výdaje', 'Recurring expenditure'),
  discretionaryGrants: derived('Nenárokové dotace', 'Discretionary grants'),

  locationCoefficient: score('Polohový koeficient', 'Location coefficient'),
  economicPotential: choice('Ekonomický potenciál', 'Economic potential', {
    agrarian: ['agrární', 'agrarian'],
    local: ['místní', 'local'],
    regional: ['regionální', 'regional'],
    national: ['národní', 'national'],
  }),
  administrativeRank: choice('Správní postavení', 'Administrative rank', {
    village: ['nižší místní středisko', 'village'],
    centre: ['vyšší místní středisko', 'local centre'],
    district: ['okresní město', 'district town'],
    region: ['krajské město', 'regional capital'],
    capital: ['hlavní město', 'capital'],
  }),
  airport: yesNo('Letiště', 'Airport'),
  railway: yesNo('Železnice', 'Railway'),
  motorway: yesNo('Dálnice', 'Motorway'),
  gas: yesNo('Plynofikace', 'Gas mains'),
  socialPoints: score('Body za sociální podmínky', 'Points for social conditions'),

  transportPosition: yesNo('Dobrá dopravní poloha', 'Good transport position'),
  technicalInfrastructure: yesNo('Úplné inženýrské sítě', 'Full utility networks'),
  schoolsAndDoctors: yesNo('Školy a lékaři v místě', 'Schools and doctors in town'),
  majorEmployers: yesNo('Významní zaměstnavatelé', 'Major employers'),
  zoningPlan: yesNo('Aktuální územní plán', 'A current zoning plan'),
  developmentStrategy: yesNo('Strategie rozvoje', 'A development strategy'),
  cooperation: yesNo('Spolupráce s okolím', 'Cooperation with others'),
  development: choice('Rozvojová bonita', 'Development creditworthiness', { '-': ['−', '−'], '+': ['+', '+'] }),
} satisfies Record<string, FigureSpec>;

export type FigureId = keyof typeof CATALOGUE;
export const FIGURES: Record<FigureId, FigureSpec> = CATALOGUE;
export const FIGURE_IDS = Object.keys(CATALOGUE) as FigureId[];
export const isFigureId = (id: string): id is FigureId => Object.hasOwn(CATALOGUE, id);

export const DEVELOPMENT_CHECKLIST = [
  'transportPosition',
  'technicalInfrastructure',
  'schoolsAndDoctors',
  'majorEmployers',
  'zoningPlan',
  'developmentStrategy',
  'cooperation',
] as const satisfies FigureId[];

/** Taken as 0, and shown as an assumption, when a summary table has no column for them. */
export const ZERO_UNLESS_GIVEN: readonly FigureId[] = [
  'longTermDeposits',
  'leasing',
  'investmentInterest',
  'businessTransfers',
  'bondRepayments',
  'otherLongTermLiabilities',
];

/** Money is held in whole haléře, so that sums are exact; everything else as it reads. */
export const toHeld = (value: number, unit: Unit): number => (unit === 'czk' ? Math.round(value * 100) : value);
export const fromHeld = (value: number, unit: Unit): number => (unit === 'czk' ? value / 100 : value);
