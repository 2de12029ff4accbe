import { text } from '@/i18n/text';

export const m = {
  conclusion: text('Náš závěr za rok {year}', 'Our conclusion for {year}'),
  stability: text('Finanční stabilita v roce {year}', 'Financial stability in {year}'),
  why: text('Proč? Ukazatele v grafech', 'Why? The indicators in charts'),
  debtRule: text('Zákonné dluhové pravidlo', 'The legal debt rule'),
  kept: text('Splněno', 'Kept'),
  broken: text('Překročeno', 'Exceeded'),
  unchecked: text('Nelze ověřit', 'Cannot be checked'),
  ministry: text('Všechny testy ministerstva', 'All of the Ministry’s tests'),
  keyFigures: text('Hlavní čísla roku {year}', 'Key figures for {year}'),
  findings: text('Co stojí v roce {year} za pozornost', 'What deserves attention in {year}'),
  advice: text('Co doporučujeme', 'What we recommend'),
  showChart: text('Ukázat graf', 'Show the chart'),
  hideChart: text('Skrýt graf', 'Hide the chart'),
  allGaps: text('Celé srovnání rozpočtu', 'The whole comparison of budgets'),
  noFindings: text('Na jakákoli zjištění je příliš málo údajů.', 'Too little is known for any findings.'),
  rulesInCharts: text('Pravidla v grafech a jejich úprava', 'The rules in charts, and editing them'),
  setRules: text(
    'Má zastupitelstvo vlastní pravidla hospodaření? Zadejte je.',
    'Does the council have financial rules of its own? Enter them.',
  ),
  whatToAdd: text('Nelze vyhodnotit. Co doplnit?', 'Cannot be rated. What to add?'),
  others: text('Co říkají ostatní metody', 'What the other methods say'),
  partYear: text(
    'Výkazy za {period} pokrývají jen část roku, proto je neznámkujeme.',
    'The statements for {period} cover only part of a year, so they are not graded.',
  ),
  execution: text('Průběžné plnění rozpočtu', 'The budget so far'),
};
