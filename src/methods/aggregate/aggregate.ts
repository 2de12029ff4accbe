import { text } from '@/i18n/text';
import { A, B, C, grade, UNGRADED } from '../grades';
import { INDEXING, indexingNotice, withIndexedLimits } from '../indexing';
import type { Method, Verdict } from '../method';
import { debt, investment, operating } from './indicators';

const BASE_YEAR = 2014;
const indicators = [...operating, ...debt, ...investment];
const weights = indicators.map((indicator) => indicator.weight ?? 0);
const name = text('Souhrnný index stability', 'Aggregate stability index');

const verdict: Verdict = {
  id: 'verdict',
  name,
  rule: text(
    'Rozhodují podíly vah hodnocených ukazatelů. C, má-li známka C aspoň 30 %. A, má-li známka A přes 60 % a není-li žádné C. Jinak B. Uvedená hodnota je podíl známky A.',
    'Shares of the rated weight decide. C when C holds 30 % or more. A when A holds over 60 % and there is no C. Otherwise B. The value shown is A’s share.',
  ),
  unit: 'percent',
  scale: [
    grade('A', 'good', 'Hospodaření je stabilní', 'The finances are stable'),
    grade('B', 'fair', 'Hospodaření má slabá místa', 'The finances have weak spots'),
    grade('C', 'poor', 'Hospodaření je rizikové', 'The finances are at risk'),
  ],
  inputs: indicators.map((indicator) => indicator.id),
  decide({ grades }) {
    let rated = 0;
    let best = 0;
    let worst = 0;
    for (let index = 0; index < grades.length; index++) {
      const weight = weights[index]!;
      rated += weight * +(grades[index] !== UNGRADED);
      best += weight * +(grades[index] === A);
      worst += weight * +(grades[index] === C);
    }
    if (rated < 50) return undefined;
    const value = best / rated;
    if (worst * 10 >= rated * 3) return { value, grade: C };
    return { value, grade: best * 10 > rated * 6 && worst === 0 ? A : B };
  },
};

export const aggregate: Method = {
  id: 'aggregate',
  name,
  shortName: text('Souhrnný index', 'Aggregate index'),
  purpose: text(
    'Osm vážených ukazatelů, které se vedle provozu a dluhu ptají, zda obec dost investuje a obnovuje majetek.',
    'Eight weighted indicators that, besides running costs and debt, ask whether the town invests enough and renews its assets.',
  ),
  weaknesses: text(
    'Index vznikl pro města. Malá obec, která několik let šetří a pak jednou staví, dopadá špatně v obou fázích. Úspory nebere v úvahu.',
    'It was made for cities. A village that saves for years and then builds once does badly in both phases. It ignores savings.',
  ),
  departures: [
    text(
      'U podílu investic uvádí zdroj pro C mez „≤ 0“, což nechává mezeru. Používáme „pod 15 %“.',
      'For investment’s share the source prints “≤ 0” as C, which leaves a hole. We use “below 15 %”.',
    ),
    text(
      'Pravidlo zdroje pro B některé případy nepokrývá. U nás je B vše, co není A ani C.',
      'The source’s rule for B leaves some cases unassigned. Here B is whatever is neither A nor C.',
    ),
    text(
      'Započítáváme i splátky do zahraničí a splátky krátkodobých dluhopisů.',
      'Repayments to foreign lenders and of short-term bonds count here too.',
    ),
  ],
  source: 'M. Pavlas: Ukazatele finanční stability města',
  settings: [INDEXING],
  headlines: ['verdict'],
  measures: (context) => ({
    groups: [
      { id: 'operating', name: text('Provoz', 'Running the town'), indicators: operating },
      {
        id: 'debt',
        name: text('Dluh', 'Debt'),
        indicators: debt.map((indicator) => withIndexedLimits(indicator, BASE_YEAR, context)),
      },
      { id: 'investment', name: text('Investice', 'Investment'), indicators: investment },
    ],
    verdicts: [verdict],
    notices: [indexingNotice(BASE_YEAR, context)],
  }),
};
