import { text, type Text } from '@/i18n/text';
import type { StorageTrouble } from '@/storage/store';

export const m = {
  skip: text('Přejít k obsahu', 'Skip to content'),
  home: text('Kondice, úvod', 'Kondice, start'),
  site: text('Hlavní nabídka', 'Main menu'),
  screens: text('Části rozboru', 'Screens of the town'),
  language: text('Jazyk', 'Language'),
  compare: text('Srovnání', 'Compare'),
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
  newerYear: text(
    'Poslední načtený uzavřený rok je {latest}; výkazy za rok {published} by už měly být zveřejněny.',
    'The last full year here is {latest}, but the statements for {published} should be out by now.',
  ),
  notices: text('Licence použitých knihoven a písem', 'Licences of the libraries and fonts'),
  terms: text('Podmínky užití dat z MONITORu', 'Terms of use of MONITOR’s data'),
  update: text('Je k dispozici nová verze. Vaše data zůstanou.', 'A new version is ready. Your data will stay.'),
  updateNow: text('Aktualizovat', 'Update'),
  packTrouble: text(
    'Data tohoto webu se nepodařilo otevřít. {cause} Vaše vlastní soubory fungují dál.',
    'This site’s data could not be opened. {cause} Your own files still work.',
  ),
  footBar: text('Uchování vaší práce', 'Keeping your work'),
  failed: text('To se nepodařilo. {cause}', 'That did not work. {cause}'),
  removed: text('Odebráno: {what}.', 'Removed: {what}.'),
  undo: text('Vrátit zpět', 'Undo'),
  noBackup: text(
    'Zadané údaje nemáte zálohované. Prohlížeč je může smazat (Safari už po týdnu bez návštěvy této stránky).',
    'What you entered is in no backup. A browser may delete its data, Safari after a week unused.',
  ),
  backUpNow: text('Zálohovat', 'Back up now'),
  later: text('Později', 'Later'),
  saveAgain: text('Zkusit uložit znovu', 'Try saving again'),
  lostUnsaved: text(
    'Prohlížeč přerušil výpočet. Změny, které se nevešly do úložiště, jsou ztraceny; uložená data zůstala.',
    'The browser stopped our work, and what storage had not taken was lost with it. Stored data remains.',
  ),
  handout: text(
    'Toto je uložená kopie pro zastupitele. Změny se v ní neuchovají.',
    'This is a saved copy for councillors. Changes to it are not kept.',
  ),
};

export const TROUBLES: Record<StorageTrouble, Text> = {
  full: text(
    'Úložiště prohlížeče je plné. Poslední změny by po zavření zmizely. Uložíme je, jakmile uvolníte místo, třeba odebráním souborů na stránce Data.',
    'The browser’s storage is full. The last changes would be lost on closing. We will store them once you make room, for instance by removing files under Data.',
  ),
  unavailable: text(
    'Úložiště prohlížeče není dostupné. Pracujeme dál, ale data po zavření zmizí.',
    'The browser’s storage is unavailable. We carry on, but data will be lost on closing.',
  ),
  newer: text(
    'Uložená data pocházejí z novější verze Kondice. Ponecháváme je beze změny a pracujeme jen v paměti.',
    'The stored data comes from a newer Kondice. We leave it alone and work in memory only.',
  ),
};
