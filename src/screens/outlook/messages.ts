import type { Affordability } from '@/analysis/outlook/limits';
import type { Stress } from '@/analysis/outlook/plan';
import { text, type Text } from '@/i18n/text';

export const m = {
  question: text('Můžeme si to dovolit?', 'Can we afford it?'),
  basis: text(
    'Výhled navazuje na rok {year}. Je to odhad, ne předpověď.',
    'The outlook starts from {year}. It is an estimate, not a forecast.',
  ),
  underStress: text('Se zátěží: {names}.', 'Under stress: {names}.'),
  cannot: text('Výhled zatím nelze sestavit', 'An outlook cannot be made yet'),
  typeIn: text('Zadat částky ručně', 'Type in the amounts'),

  plan: text('Plán', 'Plan'),
  planName: text('Název plánu', 'Name of the plan'),
  defaultName: text('Plán {number}', 'Plan {number}'),
  newPlan: text('Nový plán', 'New plan'),
  copyPlan: text('Vytvořit kopii', 'Make a copy'),
  deletePlan: text('Smazat plán', 'Delete the plan'),
  deleteWarning: text(
    'Plán „{name}“ se smaže i se svými předpoklady.',
    'The plan “{name}” will be deleted with its assumptions.',
  ),
  savedNote: text('Plán se ukládá průběžně.', 'The plan is saved as you type.'),
  past: text(
    'Část plánu spadá do roku {year} nebo do dřívějších let, za něž už známe skutečnost. Výhled ji nepočítá znovu.',
    'Part of the plan falls in {year} or earlier, which the actual figures already cover. The outlook does not count it again.',
  ),

  investment: text('Investice', 'Investment'),
  addInvestment: text('Přidat investici', 'Add an investment'),
  what: text('Co chcete pořídit', 'What you want to build'),
  example: text('např. nová škola', 'a new school, say'),
  cost: text('Cena', 'Cost'),
  grantShare: text('Dotace', 'Grant'),
  firstYear: text('Začátek v roce', 'Starts in'),
  years: text('Doba stavby', 'Takes'),
  runningCosts: text('Roční provoz', 'Yearly running costs'),
  grantLate: text('Dotace přijde až o rok později', 'The grant comes a year late'),

  loan: text('Úvěr', 'Loan'),
  addLoan: text('Přidat úvěr', 'Add a loan'),
  borrowRest: text('Půjčit si vše, co nekryje dotace', 'Borrow all that the grant leaves'),
  amount: text('Výše úvěru', 'Amount'),
  drawn: text('Čerpání v roce', 'Drawn in'),
  rate: text('Úrok', 'Interest'),
  term: text('Splatnost', 'Term'),
  grace: text('Z toho odklad', 'Of which grace'),
  repayment: text('Splácení', 'Repayment'),
  annuity: text('anuitní', 'annuity'),
  equal: text('rovnoměrné', 'equal instalments'),

  millions: text('mil. Kč', 'm Kč'),
  monthsUnit: text('měs. provozu', 'months’ costs'),
  yearsUnit: text('r.', 'yr'),
  assumptions: text('Předpoklady výhledu', 'The outlook’s assumptions'),
  assumptionsIntro: text(
    'Odhadli jsme je z hospodaření obce v posledních letech, bez jednorázových výkyvů. Každý můžete přepsat.',
    'They are estimated from the town’s last years, without one-off swings. You can change each.',
  ),
  fixedAssumptions: text(
    'Obvyklé investice, dotace, prodeje a nový provoz rostou dlouhodobým tempem. Počet obyvatel a krátkodobé závazky se nemění. Úvěr se začíná splácet rok po čerpání.',
    'Usual investment, grants, sales and new running costs grow at the long-run rate. Population and short-term liabilities stay as they are. Loan payments start the year after drawing.',
  ),
  reset: text('Vrátit odhadnuté hodnoty', 'Go back to the estimates'),

  stress: text('Co když…', 'What if…'),
  ceiling: text('Dluhový strop', 'The debt ceiling'),
  noRoom: text('Žádný prostor', 'No room'),
  ceilingTerms: text(
    'Nejvyšší nový úvěr na investici v roce {year} ({term}, úrok {rate}), bez položek tohoto plánu.',
    'The largest new loan for investment in {year} ({term} at {rate}), leaving aside this plan’s items.',
  ),
  bindsService: text(
    'Omezují jej splátky a úroky: nemají přesáhnout 40 % provozního přebytku.',
    'Debt service binds: it should stay within 40% of the operating surplus.',
  ),
  bindsRule: text(
    'Omezuje jej zákonné dluhové pravidlo; s dotací, která zvýší příjmy, by byl o něco vyšší.',
    'The legal debt rule binds; a grant, by adding to revenue, would raise it a little.',
  ),
  legal: text('Jen podle zákona', 'By the law alone'),

  charts: text('Jak by se čísla vyvíjela', 'How the numbers would go'),
  compare: text('Porovnání dvou plánů', 'Two plans side by side'),
  compareWith: text('Porovnat s plánem', 'Compare with'),
  noProjects: text('Bez nových záměrů', 'No new projects'),
  borrowing: text('Nové úvěry', 'New loans'),
  interest: text('Úroky z nich', 'Interest on them'),
  peakDebt: text('Nejvyšší dluh', 'Highest debt'),
  lowestSavings: text('Nejnižší úspory', 'Lowest savings'),
  figure: text('Údaj', 'Figure'),
};

export const STRESS_NAMES: Record<Stress, Text> = {
  taxes: text('sdílené daně o 10 % nižší', 'shared taxes 10% lower'),
  costs: text('provoz o 10 % dražší', 'running costs 10% higher'),
  interest: text('úroky o 2 procentní body vyšší', 'interest 2 points higher'),
  grant: text('dotace nepřijde', 'the grant is lost'),
};

export const AFFORDABILITY: Record<Affordability, { name: Text; symbol: string; tone: 'good' | 'fair' | 'poor' }> = {
  affordable: { name: text('únosné', 'affordable'), symbol: '✓', tone: 'good' },
  tight: { name: text('napjaté', 'tight'), symbol: '!', tone: 'fair' },
  notAffordable: { name: text('neúnosné', 'not affordable'), symbol: '✕', tone: 'poor' },
};
