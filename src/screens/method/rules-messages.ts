import { text, type Text } from '@/i18n/text';
import type { Limit } from '@/methods/grades';

export const r = {
  title: text('Vlastní pravidla obce', 'The town’s own rules'),
  intro: text(
    'Vyberte ukazatele z kterékoli metody a zadejte meze, na kterých se zastupitelstvo shodlo. Pravidla pak uvidíte v přehledu, ve zprávě, ve výhledu i u návrhu rozpočtu.',
    'Pick indicators from any method, and enter the limits that the council agreed on. The rules then show on the Overview, in the report, in the outlook and for a draft budget.',
  ),
  name: text('Název pravidel', 'Name of the rules'),
  nameExample: text('např. Zásady hospodaření', 'e.g. Our budget principles'),
  needsName: text('Pravidla pojmenujte.', 'Give the rules a name.'),
  rule: text('Pravidlo {number}', 'Rule {number}'),
  indicator: text('Ukazatel', 'Indicator'),
  relation: text('Má být', 'Must be'),
  limit: text('Mez', 'Limit'),
  needsLimit: text('U pravidla {number} chybí platná mez.', 'Rule {number} has no valid limit.'),
  addRule: text('Přidat pravidlo', 'Add a rule'),
  save: text('Uložit pravidla', 'Save the rules'),
  edit: text('Upravit', 'Edit'),
  toFile: text('Uložit do souboru', 'Save to a file'),
  fromFile: text('Načíst ze souboru', 'Open a file'),
  delete: text('Smazat pravidla', 'Delete the rules'),
  deleteWarning: text('Pravidla „{name}“ se smažou.', 'The rules “{name}” will be deleted.'),
};

export const RELATION_NAMES: Record<Limit['relation'], Text> = {
  '≥': text('aspoň', 'at least'),
  '>': text('více než', 'more than'),
  '≤': text('nejvýše', 'at most'),
  '<': text('méně než', 'less than'),
};
