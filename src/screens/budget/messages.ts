import { text } from '@/i18n/text';

export const m = {
  views: text('Pohledy na rozpočet', 'Views of the budget'),
  ownBudget: text('Rozpočet obce', 'The town’s budget'),
  besidePeers: text('Srovnání s podobnými obcemi', 'Beside similar towns'),
  section: text('Část rozpočtu', 'Part of the budget'),
  causes: text('Co může rozdíly vysvětlovat', 'What may explain the gaps'),
  allPurposes: text('Všechny účely', 'Every purpose'),
  allKinds: text('Všechny druhy příjmů', 'Every kind of revenue'),
  openHint: text('Klepnutím na název zobrazíte jeho paragrafy.', 'Click a name to see its paragraphs.'),
  noComparison: text('Rozpočet zatím nelze srovnat', 'The budget cannot be compared yet'),
  explorer: text('Příjmy a výdaje po letech', 'Revenue and spending by year'),
  side: text('Strana rozpočtu', 'Side of the budget'),
  revenue: text('Příjmy', 'Revenue'),
  expenditure: text('Výdaje', 'Expenditure'),
  by: text('Třídění', 'Grouping'),
  kind: text('Podle druhu', 'By kind'),
  purpose: text('Podle účelu', 'By purpose'),
  prices: text('Částky', 'Amounts'),
  current: text('Kč', 'Kč'),
  perHead: text('Na obyvatele', 'Per head'),
  constant: text('Stálé ceny', 'Constant prices'),
  consolidated: text(
    'Po konsolidaci, tedy bez převodů mezi vlastními účty.',
    'After consolidation: transfers between the town’s own accounts are left out.',
  ),
  inPrices: text('V cenách roku {year}.', 'In {year} prices.'),
  trail: text('Úroveň podrobnosti', 'Level of detail'),
  drillHint: text(
    'Klepnutím na název se dostanete až k jednotlivým položkám.',
    'Click a name to go down to single items.',
  ),
  detail: text('Podrobně po letech', 'In detail, by year'),
  period: text('Období', 'Period'),
  partYear: text(
    'Průběžné plnění od ledna do konce období {period}. S celými roky je nesrovnávejte.',
    'Execution from January to the end of {period}. Do not compare it with whole years.',
  ),
  empty: text('Tento pohled nelze sestavit', 'This view cannot be built'),
  needsStatement: text(
    'Potřebuje výkaz FIN 2-12 M s touto částí rozpočtu. Souhrnná tabulka dává jen součty tříd podle druhu.',
    'It needs the budget statement (FIN 2-12 M) with this side of the budget. A summary table gives only the totals of classes, by kind.',
  ),
  needsPopulation: text(
    'Pro přepočet na obyvatele doplňte počet obyvatel na kartě Údaje.',
    'For amounts per head, add the population under Figures.',
  ),
};
