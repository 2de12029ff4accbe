import { text, type Text } from '@/i18n/text';
import type { COLUMN_CHOICES } from '@/readers/questions';
import type { RowView } from '@/readers/review/table-view';

export const m = {
  title: text('Soubor je třeba upřesnit', 'This file needs a word from you'),
  titleOfCheck: text('Jak soubor čteme', 'How we read this file'),
  whatWeRead: text('Co se načte', 'What will be loaded'),
  plan: text('rozpočet (plán)', 'budget (a plan)'),
  remarks: text('Poznámky k načtení ({count})', 'Notes on the reading ({count})'),

  pickTown: text('Vybrat z načtených obcí', 'Pick a loaded town'),
  upToMonth: text('Do konce měsíce', 'To the end of month'),
  wholeYear: text('celý rok', 'the whole year'),
  choose: text('vyberte…', 'choose…'),
  unit: text('Částky jsou v', 'Amounts are in'),
  basis: text('Částky jsou', 'The amounts are'),
  decimal: text('Desetinná místa odděluje', 'Decimals are marked by'),
  comma: text('čárka (1.234 = 1234)', 'a comma (1.234 = 1234)'),
  point: text('tečka (1,234 = 1234)', 'a point (1,234 = 1234)'),
  column: text('Sloupec se skutečností', 'The column of actual amounts'),
  multiply: text('Vynásobit částky roku {year} tisícem', 'Multiply the amounts of {year} by 1,000'),
  divide: text('Vydělit částky roku {year} tisícem', 'Divide the amounts of {year} by 1,000'),
  version: text('Platí', 'What holds'),
  addUp: text('všechny: jsou to části jednoho rozpočtu', 'all of them: they are parts of one budget'),

  figure: text('Údaj', 'Figure'),
  before: text('Načteno', 'Loaded'),
  after: text('V tomto souboru', 'In this file'),

  table: text('Tabulka', 'Table'),
  notRead: text('{name} (nečte se)', '{name} (not read)'),
  skipTable: text('Tuto tabulku vynechat', 'Leave this table out'),
  isWhole: text(
    'Je to celý rozpočet: třídy, které chybějí, jsou nulové',
    'It is the whole budget: classes that it lacks are zero',
  ),
  passedOver: text('Nečte se: {reason}', 'Not read: {reason}'),
  nothingFound: text(
    'V této tabulce jsme nic nepoznali. Označte sloupec se skutečností a sloupec s položkami, nebo u řádků vyberte, co znamenají.',
    'We recognised nothing in this table. Mark the column of actual amounts and the column of items, or pick what its rows are.',
  ),
  town: text('Obec', 'Town'),
  period: text('Období', 'Period'),
  unitFact: text('Jednotka', 'Unit'),
  basisFact: text('Druh částek', 'Kind of amounts'),
  unknown: text('nevíme', 'not known'),
  edit: text('Změnit obec, období nebo jednotku', 'Change the town, period or unit'),
  ownIco: text('IČO této tabulky', 'This table’s IČO'),
  ownYear: text('Za rok', 'For'),
  ownMonth: text('Do měsíce', 'Up to'),
  part: text('Její část', 'Its part'),
  ofColumn: text('sloupec {letter}', 'column {letter}'),
  fromLine: text('od řádku {line}', 'from row {line}'),
  allColumns: text('Ukázat i sloupce, které nečteme ({count})', 'Show the columns that are not read too ({count})'),
  sum: text('Součet', 'Sum'),
  summed: text('Sečteno z řádků', 'Summed from rows'),
  stated: text('Součet v souboru', 'The file’s total'),
  notStated: text('neuveden', 'not given'),

  sheet: text('Obsah tabulky', 'The table’s contents'),
  line: text('Řádek', 'Row'),
  roleOf: text('Co je ve sloupci {letter}', 'What column {letter} holds'),
  roleOfRow: text('Co je na řádku {number}', 'What row {number} is'),
  countRow: text('počítat', 'count it'),
  skipRow: text('vynechat', 'skip it'),
  moreRows: text('Zobrazit další řádky (zbývá {count})', 'Show more rows ({count} left)'),
  rowsBeyond: text(
    'Další řádky ({count}) se čtou také, jen se tu nezobrazují.',
    'The further rows ({count}) are read too, only not shown here.',
  ),
  remembered: text(
    'Nastavení sloupců a řádků si zapamatujeme pro další soubor stejného vzhledu.',
    'Your choices of columns and rows are remembered for the next file of this layout.',
  ),

  load: text('Načíst', 'Load'),
  loadAnyway: text('Načíst s trvalým upozorněním', 'Load with a lasting warning'),
  replace: text('Nahradit načtené údaje', 'Replace the loaded figures'),
  keep: text('Ponechat načtené', 'Keep what is loaded'),
  drop: text('Soubor vynechat', 'Leave the file out'),
};

export const MULTIPLIER_NAMES: Record<number, { of: Text; in: Text }> = {
  1: { of: text('Kč', 'Kč'), in: text('korunách', 'Kč') },
  1e3: { of: text('tisíce Kč', 'thousands of Kč'), in: text('tisících Kč', 'thousands of Kč') },
  1e6: { of: text('miliony Kč', 'millions of Kč'), in: text('milionech Kč', 'millions of Kč') },
};

export const BASIS_NAMES = {
  actual: text('skutečnost', 'actual'),
  plan: text('rozpočet (plán)', 'a budget (plan)'),
  estimate: text('odhad', 'an estimate'),
  amendment: text('změna rozpočtu', 'an amendment'),
};

export const COLUMN_NAMES: Record<(typeof COLUMN_CHOICES)[number], Text> = {
  item: text('položka', 'item'),
  paragraph: text('paragraf', 'paragraph'),
  line: text('řádek výkazu', 'statement line'),
  name: text('název', 'name'),
  approved: text('schválený', 'approved'),
  amended: text('upravený', 'amended'),
  actual: text('skutečnost', 'actual'),
  gross: text('brutto', 'gross'),
  net: text('netto', 'net'),
  previous: text('minulé období', 'previous period'),
  main: text('hlavní činnost', 'main activity'),
  business: text('hospodářská činnost', 'business activity'),
  year: text('rok', 'year'),
  ico: text('IČO', 'IČO'),
  ignored: text('nečíst', 'not read'),
};

export const MARK_NAMES: Record<RowView['mark'], Text> = {
  title: text('nadpis', 'title'),
  header: text('záhlaví', 'header'),
  text: text('', ''),
  detail: text('počítá se', 'counted'),
  subtotal: text('mezisoučet', 'subtotal'),
  total: text('součet', 'total'),
  passed: text('nepočítá se', 'not counted'),
  unclear: text('bez položky', 'no item'),
};
