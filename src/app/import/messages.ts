import { plural, text } from '@/i18n/text';

export const m = {
  dropHere: text('Pusťte soubory sem', 'Drop the files here'),
  region: text('Načítání souborů', 'Importing files'),
  reading: text('Čteme soubor {index} {count}', 'Reading file {index} {count}'),
  secondsLeft: text('zbývá asi {seconds} s', 'about {seconds} s left'),
  minutesLeft: text('zbývá asi {minutes} min', 'about {minutes} min left'),
  imported: text('Načteno: {files}.', 'Loaded: {files}.'),
  unchanged: text('Už načteno dříve, beze změny: {files}.', 'Unchanged, already loaded: {files}.'),
  cancelled: text('Zrušeno, nenačteno: {files}.', 'Cancelled, not loaded: {files}.'),
  refused: text('Odmítnuto: {files}.', 'Refused: {files}.'),

  check: text('Zkontrolovat načtené údaje', 'Check the reading'),
  rescue: text('Ukázat tabulku a určit sloupce', 'Show the table and set its columns'),

  restoreTitle: text('Obnovit zálohu?', 'Restore this backup?'),
  restoreBody: text(
    'Záloha {name} nahradí všechna data a nastavení v tomto prohlížeči.',
    'The backup {name} will replace all data and settings in this browser.',
  ),
  restore: text('Nahradit a obnovit', 'Replace and restore'),
};

export const countFiles = (count: number) => plural(count, ['soubor', 'soubory', 'souborů'], ['file', 'files']);
