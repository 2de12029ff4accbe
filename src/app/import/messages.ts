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

  reviewTitle: text('Soubor potřebuje upřesnit', 'This file needs a word from you'),
  whatWeRead: text('Co jsme přečetli', 'What we read'),
  pickTown: text('Vybrat z načtených obcí', 'Pick a loaded town'),
  upToMonth: text('Do konce měsíce', 'To the end of month'),
  wholeYear: text('12 (celý rok)', '12 (the whole year)'),
  choose: text('vyberte…', 'choose…'),
  unit: text('Částky jsou v', 'Amounts are in'),
  crowns: text('korunách', 'Kč'),
  thousands: text('tisících Kč', 'thousands of Kč'),
  millions: text('milionech Kč', 'millions of Kč'),
  decimal: text('Desetinná místa odděluje', 'Decimals are marked by'),
  comma: text('čárka (1.234 = 1234)', 'a comma (1.234 = 1234)'),
  point: text('tečka (1,234 = 1234)', 'a point (1,234 = 1234)'),
  column: text('Sloupec se skutečností', 'The column of actual amounts'),
  multiply: text('Vynásobit částky roku {year} tisícem', 'Multiply the amounts of {year} by 1,000'),
  divide: text('Vydělit částky roku {year} tisícem', 'Divide the amounts of {year} by 1,000'),
  load: text('Načíst', 'Load'),
  loadAnyway: text('Načíst s trvalým upozorněním', 'Load with a lasting warning'),
  drop: text('Soubor vynechat', 'Leave the file out'),

  restoreTitle: text('Obnovit zálohu?', 'Restore this backup?'),
  restoreBody: text(
    'Záloha {name} nahradí všechna data a nastavení v tomto prohlížeči.',
    'The backup {name} will replace all data and settings in this browser.',
  ),
  restore: text('Nahradit a obnovit', 'Replace and restore'),
};

export const countFiles = (count: number) => plural(count, ['soubor', 'soubory', 'souborů'], ['file', 'files']);
