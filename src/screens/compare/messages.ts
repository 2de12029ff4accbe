import type { Watch } from '@/analysis/field';
import { text, type Text } from '@/i18n/text';

export const m = {
  title: text('Srovnání obcí', 'Towns compared'),
  view: text('Co srovnat', 'What to compare'),
  verdicts: text('Výsledky všech metod', 'Every method’s verdict'),
  watchlist: text('Obce ke sledování', 'Watchlist'),
  field: text('Okruh obcí', 'Which towns'),
  peers: text('Srovnávané obce', 'Peers'),
  all: text('Všechny ({count})', 'All ({count})'),
  filter: text('Hledat v tabulce', 'Search the table'),
  region: text('Kraj', 'Region'),
  district: text('Okres', 'District'),
  size: text('Velikost', 'Size'),
  any: text('vše', 'any'),
  rank: text('Pořadí', 'Rank'),
  population: text('Obyvatel', 'Population'),
  shown: text(
    'V tabulce: {towns}. Pořadí určuje {name}; 1 je nejlepší.',
    'In the table: {towns}. Ranked by {name}; 1 is the best.',
  ),
  listed: text('V tabulce: {towns}.', 'In the table: {towns}.'),
  none: text('Výběru neodpovídá žádná obec.', 'No town matches.'),
  distribution: text('Rozdělení: {name}', 'Distribution: {name}'),
  marked: text('▼ označuje obec {town}.', '▼ marks {town}.'),
  barFrom: text('Hodnota', 'Value'),
  barCount: text('Počet obcí', 'Towns'),
  together: text('Více obcí v jednom grafu', 'Several towns on one chart'),
  indicator: text('Ukazatel', 'Indicator'),
  addTown: text('Přidat obec do grafu', 'Add a town to the chart'),
  offAxis: text(
    'Trojúhelník značí hodnotu mimo osu; najdete ji v tabulce.',
    'A triangle marks a value off the axis; the table has it.',
  ),
  moved: text(
    'Za rok {wanted} je ke srovnání málo údajů, proto ukazujeme rok {year}.',
    'There is too little to compare for {wanted}, so this is {year}.',
  ),
  nothingKnown: text('Za rok {year} zde není co srovnat', 'There is nothing to compare here for {year}'),
  empty: text('Zatím není co srovnávat', 'There is nothing to compare yet'),
  emptyHelp: text(
    'Ke srovnání jsou potřeba aspoň dvě obce s údaji za celý rok. Soubory z MONITORu obsahují všechny obce najednou.',
    'Comparing takes at least two towns with a full year. MONITOR’s files hold all towns at once.',
  ),
};

export const WATCH_NAMES: Record<Watch, Text> = {
  atRisk: text('Rizikové podle ministerstva', 'At higher risk, by the Ministry’s tests'),
  debtRule: text('Dluh nad 60 %', 'Debt over 60%'),
  liquidity: text('Nízká likvidita', 'Low liquidity'),
  liabilityShare: text('Cizí zdroje nad 25 %', 'Liabilities over 25%'),
  worsened: text('Největší zhoršení', 'Worsened most'),
};
