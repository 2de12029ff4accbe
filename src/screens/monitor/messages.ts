import { text } from '@/i18n/text';

export const m = {
  title: text('Výkazy z MONITORu', 'Statements from MONITOR'),
  lead: text(
    'Ministerstvo financí zveřejňuje výkazy všech obcí najednou. Najdete v nich údaje své obce i obcí pro srovnání.',
    'The Ministry of Finance publishes the statements of all towns at once. They give you your own town, and similar ones to compare it with.',
  ),
  siteHas: text(
    'Tento web už má vlastní data za období {years}. Stahujte, jen pokud v nich vaše obec nebo potřebný rok chybí.',
    'This site already has data of its own for {years}. Download only if it lacks your town, or a year that you need.',
  ),
  years: text('Zvolte roky', 'Choose the years'),
  from: text('Od roku', 'From'),
  to: text('Do roku', 'To'),
  fourYears: text(
    'Pro zákonné dluhové pravidlo jsou potřeba příjmy za čtyři roky, pro výhled za tři.',
    'The legal debt rule takes four years of revenue, and the outlook three.',
  ),
  download: text('Stáhněte soubory a vložte je sem', 'Download the files and add them here'),
  how: text(
    'Stažené soubory nerozbalujte. Přetáhněte je kamkoli na stránku, po jednom nebo všechny najednou.',
    'Do not unpack them. Drop them anywhere on the page, one by one or all at once.',
  ),
  add: text('Vložit stažené soubory', 'Add the downloaded files'),
  progress: text('Načteno {loaded} {of} potřebných souborů.', '{loaded} {of} needed files are loaded.'),
  left: text('Zbývá stáhnout {size}; velikosti jsou odhad.', 'That leaves {size}; sizes are estimates.'),
  allLoaded: text('Všechny potřebné soubory jsou načteny.', 'All the needed files are loaded.'),
  loaded: text('načteno', 'loaded'),
  notLoaded: text('zatím nenačteno', 'not loaded yet'),
  registerNote: text(
    'Obsahuje názvy obcí a počty obyvatel. Je velký: klepněte na odkaz pravým tlačítkem a zvolte „Uložit odkaz jako“.',
    'It gives the towns their names and populations. It is large: right-click the link and choose “Save link as”.',
  ),
  optional: text('Nepovinné soubory', 'Optional files'),
  optionalNote: text(
    'Z výkazu zisku a ztráty bereme jen odpisy, z přehledu úvěrů splatnost a úrokové sazby pro výhled.',
    'Profit and loss gives only depreciation. From the loan register the outlook learns each loan’s term and rate.',
  ),
  notWorking: text('Odkaz nefunguje? Soubory hledejte na', 'A link does not work? Look for the files on'),
  portal: text('portálu MONITOR', 'the MONITOR portal'),
  which: text('Která obec je vaše?', 'Which town is yours?'),
  yourTown: text('Vaše obec', 'Your town'),
  remembered: text(
    'Zapamatujeme si ji a příště ji otevřeme jako první.',
    'We will remember it, and open it first next time.',
  ),
  waitsForFiles: text(
    'Obec vyberete po vložení prvního výkazu FIN 2-12 M.',
    'You can choose it once you have added the first budget statement.',
  ),
  onlyByIco: text(
    'Bez číselníku obcí ji najdete jen podle IČO.',
    'Without the register you can find it only by its IČO.',
  ),
  open: text('Otevřít: {name}', 'Open {name}'),
};
