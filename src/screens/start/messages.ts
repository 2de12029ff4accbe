import { text } from '@/i18n/text';

export const m = {
  title: text('Jak je na tom vaše obec?', 'How healthy are your town’s finances?'),
  lead: text(
    'Vložte výkazy, které obec už podává. Kondice je oznámkuje podle zveřejněných metod, vysvětlí každé číslo a připraví podklady pro zastupitelstvo.',
    'Drop in the statements the town already files. Kondice grades them by the published Czech methods, explains every number and prepares the papers for the council.',
  ),
  haveFiles: text('Mám soubory', 'I have files'),
  drop: text('Přetáhněte je sem.', 'Drop them here.'),
  formats: text(
    'XML, PDF, Excel, CSV, text nebo ZIP z MONITORu, klidně všechny najednou. Tabulku lze vložit i ze schránky.',
    'XML, PDF, Excel, CSV, text or MONITOR’s ZIPs, all at once if you like. A table can be pasted too.',
  ),
  choose: text('Vybrat soubory', 'Choose files'),
  private: text('Nic se nikam neodesílá.', 'Nothing is sent anywhere.'),
  loaded: text('K dispozici: {towns}', 'At hand: {towns}'),
  samples: text('Nebo si prohlédněte ukázku', 'Or look at a sample'),
  opening: text('Otevíráme…', 'Opening…'),
  ask: text('O co požádat účetní', 'What to ask the accountant for'),
  askIntro: text(
    'Za každý rok tři výkazy k 31. prosinci, nejlépe jako nešifrované XML nebo PDF přímo z programu. Pro začátek stačí čtyři roky.',
    'Three statements for each year, as of 31 December, best as unencrypted XML or a PDF straight from the software. Four years will do to begin with.',
  ),
  statements: [
    [
      text('Výkaz FIN 2-12 M', 'The budget statement (FIN 2-12 M)'),
      text('příjmy, výdaje a splátky', 'revenue, expenditure and repayments'),
    ],
    [text('Rozvaha', 'The balance sheet'), text('úspory, majetek a dluh', 'savings, assets and debt')],
    [
      text('Výkaz zisku a ztráty', 'Profit and loss'),
      text('jen kvůli odpisům, není nutný', 'only for depreciation; optional'),
    ],
  ] as const,
  noFiles: text('Soubory nemám', 'I have no files'),
  monitorIntro: text(
    'Výkazy všech obcí zveřejňuje Ministerstvo financí. Ukážeme, co přesně stáhnout.',
    'The Ministry of Finance publishes every town’s statements. We will show you exactly what to download.',
  ),
};
