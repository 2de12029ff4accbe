import { text } from '@/i18n/text';

export const m = {
  title: text('Data', 'Data'),
  intro: text(
    'Vše je uloženo jen v tomto prohlížeči. Před výměnou počítače nebo mazáním historie si stáhněte zálohu.',
    'Everything is stored only in this browser. Download a backup before changing computers or clearing your history.',
  ),
  empty: text('Zatím tu nic není', 'Nothing is loaded yet'),
  emptyHelp: text(
    'Přetáhněte výkazy kamkoli na stránku, nebo začněte ukázkou.',
    'Drop statements anywhere on the page, or begin with a sample.',
  ),
  toSamples: text('Prohlédnout ukázky', 'See the samples'),
  coverage: text('Co je načteno', 'What is loaded'),
  filter: text('Hledat mezi obcemi ({count})', 'Search the {count} towns'),
  statement: text('Výkaz', 'Statement'),
  summary: text('tabulka nebo ruční zadání', 'table or typed in'),
  checks: text('kontrola součtů', 'totals check'),
  checksOf: text('Kontroly: {town}, {period}', 'Checks: {town}, {period}'),
  whole: text('načteno', 'loaded'),
  part: text('jen část', 'in part'),
  none: text('chybí', 'missing'),
  imports: text('Načtené soubory', 'Imported files'),
  register: text('číselník obcí', 'register'),
  names: text('názvy položek', 'names of items'),
  showAll: text('Zobrazit všech {count}', 'Show all {count}'),
  typed: text('Ručně zadané údaje', 'Typed-in figures'),
  typedWarning: text(
    'Ručně zadané údaje obce {name} se smažou. Načtené soubory zůstanou.',
    'What was typed in for {name} will be deleted. Imported files stay.',
  ),
  samples: text('Ukázky', 'Samples'),
  samplesNote: text(
    'Ukázky se nikdy nemíchají do srovnání vašich dat.',
    'Samples never mix into comparisons of your own data.',
  ),
  backup: text('Záloha', 'Backup'),
  backupNote: text('Jeden soubor se všemi daty, plány a nastavením.', 'One file with all data, plans and settings.'),
  backupName: text('kondice záloha', 'kondice backup'),
  download: text('Stáhnout zálohu', 'Download a backup'),
  restore: text('Obnovit ze zálohy', 'Restore a backup'),
  clear: text('Smazat všechno', 'Delete everything'),
  clearWarning: text(
    'Smažou se všechny načtené soubory, ručně zadané údaje, skupiny i plány. Nelze to vrátit.',
    'All imported files, typed-in figures, groups and plans will be deleted. This cannot be undone.',
  ),
};
