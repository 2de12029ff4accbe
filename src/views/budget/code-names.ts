import type { Ledger } from '@/figures/ledger';
import { phrase, text, type Text } from '@/i18n/text';
import type { CodeName } from '@/statements/import-record';
import { ITEM_NAMES } from './item-names';
import { PARAGRAPH_NAMES } from './paragraph-names';

type Names = Record<string, [cs: string, en: string]>;

/** Classes and groups of items. */
const KINDS: Names = {
  1: ['Daňové příjmy', 'Tax revenue'],
  11: ['Daně z příjmů', 'Income taxes'],
  12: ['Daně ze zboží a služeb', 'Taxes on goods and services'],
  13: ['Místní a správní poplatky, daně z hazardu', 'Local and administrative fees, gambling taxes'],
  14: ['Daně a cla ze zahraničí', 'Import taxes and duties'],
  15: ['Majetkové daně', 'Property taxes'],
  16: ['Povinné pojistné', 'Compulsory insurance'],
  17: ['Ostatní daňové příjmy', 'Other tax revenue'],
  2: ['Nedaňové příjmy', 'Non-tax revenue'],
  21: ['Vlastní činnost, pronájmy a výnosy', 'Own activity, rent and yields'],
  22: ['Sankce a vratky', 'Fines and refunds'],
  23: ['Prodej drobného majetku, dary a náhrady', 'Minor sales, gifts and compensation'],
  24: ['Přijaté splátky půjček', 'Loans repaid to the town'],
  25: ['Příjmy sdílené s EU', 'Revenue shared with the EU'],
  3: ['Kapitálové příjmy', 'Capital revenue'],
  31: ['Prodej dlouhodobého majetku', 'Sales of fixed assets'],
  32: ['Prodej finančního majetku', 'Sales of financial assets'],
  4: ['Přijaté transfery', 'Transfers received'],
  41: ['Neinvestiční transfery', 'Current transfers'],
  42: ['Investiční transfery', 'Capital transfers'],
  5: ['Běžné výdaje', 'Current expenditure'],
  50: ['Platy a pojistné', 'Pay and insurance'],
  51: ['Nákupy materiálu, energií a služeb', 'Materials, energy and services'],
  52: ['Transfery spolkům a firmám', 'Transfers to clubs and firms'],
  53: ['Příspěvky organizacím, daně a převody', 'Contributions to public bodies, and taxes'],
  54: ['Transfery obyvatelům', 'Transfers to residents'],
  55: ['Transfery do zahraničí', 'Transfers abroad'],
  56: ['Poskytnuté půjčky', 'Loans given'],
  57: ['Převody Národnímu fondu', 'Transfers to the National Fund'],
  58: ['Náhrady škod', 'Compensation for damage'],
  59: ['Ostatní běžné výdaje', 'Other current expenditure'],
  6: ['Kapitálové výdaje', 'Capital expenditure'],
  61: ['Stavby, stroje a pozemky', 'Buildings, machines and land'],
  62: ['Nákup akcií a podílů', 'Shares and stakes'],
  63: ['Poskytnuté investiční transfery', 'Capital transfers given'],
  64: ['Poskytnuté investiční půjčky', 'Investment loans given'],
  67: ['Investiční převody Národnímu fondu', 'Capital transfers to the National Fund'],
  69: ['Ostatní kapitálové výdaje', 'Other capital expenditure'],
};

/** Groups and divisions of paragraphs. */
const PURPOSES: Names = {
  0: ['Bez určení účelu', 'No stated purpose'],
  '00': ['Daně, transfery a neurčené', 'Taxes, transfers and unassigned'],
  1: ['Zemědělství a lesy', 'Farming and forests'],
  10: ['Zemědělství, lesy a rybářství', 'Farming, forests and fishing'],
  2: ['Doprava, voda a hospodářství', 'Transport, water and the economy'],
  21: ['Průmysl, obchod a cestovní ruch', 'Industry, trade and tourism'],
  22: ['Doprava', 'Transport'],
  23: ['Vodní hospodářství', 'Water and sewers'],
  24: ['Spoje', 'Communications'],
  25: ['Všeobecné hospodářské záležitosti', 'General economic affairs'],
  3: ['Služby pro obyvatele', 'Services for residents'],
  31: ['Mateřské, základní a střední školy', 'Nurseries and schools'],
  32: ['Ostatní vzdělávání', 'Other education'],
  33: ['Kultura, církve a sdělovací prostředky', 'Culture, churches and media'],
  34: ['Sport a zájmová činnost', 'Sport and leisure'],
  35: ['Zdravotnictví', 'Health'],
  36: ['Bydlení, komunální služby a rozvoj', 'Housing, utilities and planning'],
  37: ['Odpady a životní prostředí', 'Waste and the environment'],
  38: ['Výzkum a vývoj', 'Research'],
  39: ['Ostatní služby', 'Other services'],
  4: ['Sociální věci', 'Social affairs'],
  41: ['Dávky a podpory', 'Benefits'],
  42: ['Politika zaměstnanosti', 'Employment'],
  43: ['Sociální služby', 'Social services'],
  5: ['Bezpečnost a hasiči', 'Safety and fire service'],
  51: ['Obrana', 'Defence'],
  52: ['Krizová připravenost', 'Emergency planning'],
  53: ['Bezpečnost a veřejný pořádek', 'Safety and public order'],
  54: ['Právní ochrana', 'Legal protection'],
  55: ['Požární ochrana', 'Fire service'],
  6: ['Správa obce', 'Administration'],
  61: ['Zastupitelstvo a úřad', 'The council and the office'],
  62: ['Jiné veřejné služby', 'Other public services'],
  63: ['Finanční operace', 'Financial operations'],
  64: ['Ostatní činnosti', 'Other activities'],
};

const OWN_NAMES: Record<CodeName['list'], Names> = {
  item: { ...KINDS, ...ITEM_NAMES },
  paragraph: { ...PURPOSES, ...PARAGRAPH_NAMES, '0000': ['Bez paragrafu', 'No paragraph'] },
};

/** Our own name, or for a rarer code the Ministry's, which is in Czech only and needs its list loaded. */
export function codeName(ledger: Ledger, list: CodeName['list'], code: string, year: number): Text | undefined {
  const own = OWN_NAMES[list][code];
  if (own) return text(...own);
  const listed = code.length === 4 ? ledger.nameOfCode(list, Number(code), year) : undefined;
  return listed === undefined ? undefined : text(listed, listed);
}

export const nameOrNumber = (ledger: Ledger, list: CodeName['list'], code: string, year: number): Text =>
  codeName(ledger, list, code, year) ??
  (list === 'item'
    ? phrase('Položka {code}', 'Item {code}', { code })
    : phrase('Paragraf {code}', 'Paragraph {code}', { code }));
