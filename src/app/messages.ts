import { text, type Text } from '@/i18n/text';
import type { StorageTrouble } from '@/storage/store';

export const m = {
  skip: text('Přejít k obsahu', 'Skip to content'),
  home: text('Kondice, úvod', 'Kondice, start'),
  site: text('Hlavní nabídka', 'Main menu'),
  screens: text('Části rozboru', 'Screens of the town'),
  language: text('Jazyk', 'Language'),
  overview: text('Přehled', 'Overview'),
  methods: text('Metody', 'Methods'),
  budget: text('Rozpočet', 'Budget'),
  compare: text('Srovnání', 'Compare'),
  outlook: text('Výhled', 'Outlook'),
  report: text('Zpráva', 'Report'),
  figures: text('Údaje', 'Figures'),
  data: text('Data', 'Data'),
  from: text('Od roku', 'From'),
  to: text('Do roku', 'To'),
  privacy: text('Vaše soubory neopouštějí tento prohlížeč.', 'Your files never leave this browser.'),
  credit: text(
    'Data webu: {credit}. Ukazatele jsou vlastní výpočet, ne údaje zdroje.',
    'The site’s data: {credit}. The indicators are our calculation, not the source’s figures.',
  ),
  noTown: text('Pro IČO {ico} tu nejsou žádná data', 'There is no data for IČO {ico}'),
  noTownHelp: text(
    'Data zůstávají v prohlížeči, ve kterém byla načtena. Přidejte výkazy této obce.',
    'Data stays in the browser that loaded it. Add this town’s statements.',
  ),
  noPage: text('Taková stránka tu není', 'There is no such page'),
  toStart: text('Zpět na úvod', 'Back to the start'),
  noFullYear: text('Zatím tu není žádný celý rok', 'There is no full year yet'),
  noFullYearHelp: text(
    'Známky dáváme jen za uzavřený rok. Přidejte výkazy ke konci roku, nebo částky zadejte ručně.',
    'Grades are given only for a closed year. Add the December statements, or type the amounts in.',
  ),
  seeExecution: text('Zobrazit průběžné plnění', 'See the year so far'),
  typeIn: text('Zadat částky', 'Type in amounts'),
  doubtful: text(
    'Výkazy za {periods} nesouhlasí se svými součty.',
    'The statements for {periods} do not add up to their totals.',
  ),
  seeChecks: text('Zobrazit kontroly', 'See the checks'),
  disputed: text('Zdroje se liší v částkách za {years}.', 'Sources differ on amounts for {years}.'),
  seeFigures: text('Zobrazit rozdíly', 'See the differences'),
  update: text('Je k dispozici nová verze. Vaše data zůstanou.', 'A new version is ready. Your data will stay.'),
  updateNow: text('Aktualizovat', 'Update'),
  packTrouble: text(
    'Data tohoto webu se nepodařilo otevřít. Vaše vlastní soubory fungují dál.',
    'This site’s data could not be opened. Your own files still work.',
  ),
  handout: text(
    'Toto je uložená kopie pro zastupitele. Změny se v ní neuchovají.',
    'This is a saved copy for councillors. Changes to it are not kept.',
  ),
};

export const TROUBLES: Record<StorageTrouble, Text> = {
  full: text(
    'Úložiště prohlížeče je plné. Pracujeme dál, ale nové změny po zavření zmizí. Stáhněte si zálohu.',
    'The browser’s storage is full. We carry on, but new changes will be lost on closing. Download a backup.',
  ),
  unavailable: text(
    'Úložiště prohlížeče není dostupné. Pracujeme dál, ale data po zavření zmizí. Stáhněte si zálohu.',
    'The browser’s storage is unavailable. We carry on, but data will be lost on closing. Download a backup.',
  ),
  newer: text(
    'Uložená data pocházejí z novější verze Kondice. Ponecháváme je beze změny a pracujeme jen v paměti.',
    'The stored data comes from a newer Kondice. We leave it alone and work in memory only.',
  ),
};
