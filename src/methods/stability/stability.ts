import { text } from '@/i18n/text';
import { grade, type Scale } from '../grades';
import type { IndicatorGroup, Method, Verdict } from '../method';
import { averageOfEnough, averageOverPeriod } from './averaging';
import { goldenRules, gradedGroups } from './indicators';

/** They speak of the indicators. What that means for the town is the headline's to say. */
const SCALE: Scale = [
  grade('A', 'good', 'Ukazatele jsou v průměru dobré', 'The indicators are good on average'),
  grade('B', 'fair', 'Ukazatele jsou v průměru přijatelné', 'The indicators are acceptable on average'),
  grade('C', 'poor', 'Ukazatele jsou v průměru slabé', 'The indicators are weak on average'),
];

const rule = text(
  'Průměr známek, kde A = 1, B = 2 a C = 3. Do 1,5 včetně je výsledek A, do 2 včetně B, jinak C.',
  'The mean of the grades, with A = 1, B = 2 and C = 3. Up to 1.5 is an A, up to 2 a B, and above that a C.',
);

const name = text('Finanční stabilita', 'Financial stability');

const meanOf = (group: IndicatorGroup): Verdict => ({
  id: group.id,
  name: group.name,
  rule,
  unit: 'score',
  better: 'lower',
  scale: SCALE,
  inputs: group.indicators.map((indicator) => indicator.id),
  decide: ({ grades }) => averageOfEnough(grades),
});

export const groupVerdicts = gradedGroups().map(meanOf);
export const overallVerdict = meanOf({
  id: 'verdict',
  name,
  indicators: gradedGroups().flatMap((group) => group.indicators),
});
const verdicts = [...groupVerdicts, overallVerdict];

export const stability: Method = {
  id: 'stability',
  name,
  shortName: text('Stabilita', 'Stability'),
  purpose: text(
    'Ukazatele rozpočtu, zadluženosti a likvidity, každý se známkou A až C. Nejúplnější pohled na to, zda obec dlouhodobě vychází s penězi.',
    'Indicators of the budget, debt and liquidity, each graded A to C. The fullest view of whether a town pays its way over time.',
  ),
  weaknesses: text(
    'Všechny ukazatele váží stejně. Velká dotace zhorší podíl vlastních příjmů a záloha na ni zhorší likviditu, i když obci obojí prospěje.',
    'All indicators weigh the same. A large grant lowers the share of own revenue, and its advance lowers liquidity, though the town gains by it.',
  ),
  departures: [
    text(
      'U salda (RS) uvádí zdroj jen mez pro A. Podle popisu univerzity dáváme známku C za schodek, který převýší úspory na začátku roku.',
      'For the balance (RS) the source gives only the A limit. Following the university’s description, a deficit larger than savings at the start of the year is a C.',
    ),
    text(
      'Ukazatel DSC popisuje zdroj třemi způsoby. Výchozí je dluh vůči příjmům; ostatní dva lze zvolit.',
      'The source describes DSC in three ways. Debt against revenue is the default; the other two are settings.',
    ),
    text(
      'Hranice pro průměr známek zdroj neuvádí. S našimi hranicemi vychází celá jeho tabulka stejně.',
      'The source states no cut points for averaging. Ours reproduce its whole table.',
    ),
  ],
  source: 'Slezská univerzita pro Moravskoslezský kraj; příloha „Finanční stabilita obce“ (Bravantice 2010–2017)',
  settings: [
    {
      id: 'dsc',
      name: text('Ukazatel DSC', 'The DSC indicator'),
      options: [
        { id: 'revenue', name: text('dluh ÷ příjmy', 'debt ÷ revenue') },
        { id: 'liabilities', name: text('dluh ÷ cizí zdroje', 'debt ÷ liabilities') },
        { id: 'service', name: text('dluhová služba ÷ příjmy', 'debt service ÷ revenue') },
      ],
    },
  ],
  headlines: ['verdict'],
  measures: ({ settings }) => ({ groups: [...gradedGroups(settings.dsc), goldenRules], verdicts }),
  period: {
    rule: text(
      'Každý ukazatel dostane průměr svých ročních známek; známka za období je průměrem těchto známek.',
      'Each indicator gets the mean of its yearly grades; the period’s grade is the mean of those grades.',
    ),
    compute: (inputs) =>
      averageOverPeriod(inputs, Object.fromEntries(verdicts.map(({ id, inputs: ids }) => [id, ids]))),
  },
};
