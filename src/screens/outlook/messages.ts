import type { Affordability } from '@/analysis/outlook/answer/limits';
import type { DraftTotal, Stress } from '@/analysis/outlook/plan';
import { text, type Text } from '@/i18n/text';

export const m = {
  question: text('Můžeme si to dovolit?', 'Can we afford it?'),
  basis: text(
    'Výhled navazuje na rok {year}. Je to odhad, ne předpověď.',
    'The outlook starts from {year}. It is an estimate, not a forecast.',
  ),
  stale: text(
    'To už je dávno: než se výhledem budete řídit, načtěte novější výkazy.',
    'That is long ago: load newer statements before you rely on it.',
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
  planNamed: text('plán „{name}“', 'the plan “{name}”'),
  ownAssumptions: text('vaše předpoklady', 'your assumptions'),
  ownBook: text('vaše úpravy úvěrů', 'your changes to the loans'),
  saved: text('Plán se ukládá průběžně.', 'The plan is saved as you type.'),
  saving: text('Ukládáme…', 'Saving…'),
  notSaved: text('Poslední změny plánu nejsou uloženy.', 'The plan’s last changes are not stored.'),
  saveFile: text('Uložit plán do souboru', 'Save the plan to a file'),
  openFile: text('Otevřít plán ze souboru', 'Open a plan from a file'),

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
  bridge: text('Překlenout dotaci úvěrem', 'Bridge the grant with a loan'),
  bridgingLoan: text('Překlenovací úvěr', 'Bridging loan'),
  bridgingNote: text(
    'Splatí se z dotace, jakmile přijde. Co dotace nepokryje, doplatí se při splatnosti z úspor.',
    'It is repaid from the grant as that arrives. What the grant leaves is paid from savings at the end of the term.',
  ),
  bullet: text('Splatí se najednou.', 'Repaid all at once.'),
  amount: text('Výše úvěru', 'Amount'),
  drawn: text('Čerpání v roce', 'Drawn in'),
  rate: text('Úrok', 'Interest'),
  term: text('Splatnost', 'Term'),
  grace: text('Z toho odklad splátek', 'Of which grace'),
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
    'Obvyklé investice, dotace, prodeje a náklady nového provozu rostou dlouhodobým tempem. Počet obyvatel a krátkodobé závazky se nemění. Úvěr se začíná splácet rok po čerpání.',
    'Usual investment, grants, sales and new running costs grow at the long-run rate. Population and short-term liabilities stay as they are. Loan payments start the year after drawing.',
  ),
  lengthened: text(
    'Plán obec zavazuje déle, a výhled proto sahá do roku {year}.',
    'The plan commits the town for longer, so the outlook runs to {year}.',
  ),
  reset: text('Vrátit odhadnuté hodnoty', 'Go back to the estimates'),

  stress: text('Co když…', 'What if…'),
  means: text('Finanční prostor obce bez záměrů z plánu', 'The town’s room, leaving aside the plan’s items'),
  noRoom: text('Žádný prostor', 'No room'),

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

export const bookMessages = {
  title: text('Stávající úvěry', 'Existing loans'),
  none: text(
    'Zadejte úvěry podle stavu na konci roku {year}, nebo vložte přehled úvěrů z MONITORu (FINSZU). Bez nich splácení dluhu jen odhadujeme.',
    'Enter the loans as they stood at the end of {year}, or drop in MONITOR’s loan register (FINSZU). Without them, how debt is repaid is only an estimate.',
  ),
  summary: text(
    'Ke konci roku {year}: {count}, zbývá splatit {owed}, sjednáno a nečerpáno {undrawn}.',
    'At the end of {year}: {count}, {owed} owed, {undrawn} signed and undrawn.',
  ),
  fromRegister: text('Podle přehledu úvěrů v MONITORu.', 'From MONITOR’s loan register.'),
  foreign: text('Úvěry v cizí měně ({count}) zde nejsou.', 'Loans in a foreign currency ({count}) are not here.'),
  number: text('Stávající úvěr {number}', 'Existing loan {number}'),
  name: text('Účel a věřitel', 'Purpose and lender'),
  owed: text('Zbývá splatit', 'Owed'),
  undrawn: text('Nečerpáno', 'Undrawn'),
  rate: text('Pevný úrok', 'Fixed rate'),
  due: text('Splatný v roce', 'Due in'),
  dueIn: text('(do roku {year})', '(due in {year})'),
  willBeDrawn: text('Zbytek obec dočerpá a investuje', 'The rest will be drawn and invested'),
  drawYear: text('Dočerpání v roce', 'The rest is drawn in'),
  add: text('Přidat stávající úvěr', 'Add an existing loan'),
  reset: text('Vrátit údaje z MONITORu', 'Go back to MONITOR’s figures'),
};

export const draftMessages = {
  title: text('Návrh rozpočtu', 'The draft budget'),
  intro: text(
    'Přetáhněte návrh na stránku, nebo zadejte jeho součty. Ohodnotíme jej jako plán; do skutečnosti ani do výhledu nevstoupí.',
    'Drop the draft on the page, or type its totals. It is graded as a plan, and enters neither the actual figures nor the outlook.',
  ),
  fromFile: text(
    'Součty jsou ze souboru {file}. Každý můžete přepsat.',
    'The totals are from {file}. You can change each.',
  ),
  year: text('Návrh na rok', 'Draft for'),
  asExpected: text('podle výhledu', 'as expected'),
  lacking: text('K hodnocení ještě chybí: {names}.', 'Still needed for a grade: {names}.'),
  opening: text(
    'Úspory a dluh na začátku roku a úroky jsou z výhledu.',
    'Savings and debt at the start of the year, and interest, are the outlook’s.',
  ),
};

export const DRAFT_NAMES: Record<DraftTotal, Text> = {
  currentRevenue: text('Běžné příjmy', 'Current revenue'),
  currentExpenditure: text('Běžné výdaje', 'Current expenditure'),
  capitalIncome: text('Investiční dotace a prodeje', 'Investment grants and sales'),
  capitalExpenditure: text('Kapitálové výdaje', 'Capital expenditure'),
  borrowing: text('Přijaté úvěry', 'Borrowing'),
  repayments: text('Splátky jistiny', 'Repayments'),
};

export const statutoryMessages = {
  title: text('Výhled pro zastupitelstvo', 'The outlook for the council'),
  intro: text(
    'Střednědobý výhled podle § 3 zákona č. 250/2000 Sb. s tímto plánem: příjmy, výdaje, závazky, pohledávky, záměry a předpoklady, s místem pro datum zveřejnění a schválení.',
    'The medium-term outlook under section 3 of Act 250/2000, with this plan: revenue, expenditure, liabilities, receivables, projects and assumptions, with room for the dates of posting and approval.',
  ),
  budgetYear: text('K rozpočtu na rok', 'With the budget for'),
  years: text('Výhled na roky', 'Years covered'),
  docx: text('Stáhnout pro Word', 'Download for Word'),
  xlsx: text('Stáhnout pro Excel', 'Download for Excel'),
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
  unaffordable: { name: text('neúnosné', 'not affordable'), symbol: '✕', tone: 'poor' },
};
