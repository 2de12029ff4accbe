import { text } from '@/i18n/text';
import { grade, type Scale, type Tone } from '../grades';
import { INDEXING, indexingNotice, datedLimits } from '../indexing';
import type { Method, Verdict } from '../method';
import { BASE_YEAR, factors } from './indicators';

const LETTERS = ['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'CC', 'C', 'D'];
function toneOf(index: number): Tone {
  if (index < 3) return 'good';
  return index < 6 ? 'fair' : 'poor';
}
const scale = (descriptions: [string, string][]): Scale =>
  descriptions.map((names, index) => grade(LETTERS[index] ?? '', toneOf(index), ...names));

/** Rounds to hundredths first, and an upper bound belongs to the grade below it: 1.40 is BBB, 1.41 is A. */
const sumInSteps =
  (hundredthsPerStep: number): Verdict['decide'] =>
  (inputs) => {
    let value = 0;
    for (let index = 0; index < inputs.grades.length; index++) value += inputs.value(index);
    if (Number.isNaN(value)) return undefined;
    const steps = Math.ceil(Math.round(value * 100 + 1e-9) / hundredthsPerStep);
    return { value, grade: LETTERS.length - Math.min(LETTERS.length, Math.max(1, steps)) };
  };

const shortTerm: Verdict = {
  id: 'shortTerm',
  name: text('Krátkodobý rating', 'Short-term rating'),
  rule: text(
    'Součet HF-1 a HF-2 na dvě desetinná místa. Od D po AAA po 0,2 bodu, horní mez včetně.',
    'HF-1 plus HF-2, to two decimals. From D to AAA in steps of 0.2, upper bound included.',
  ),
  unit: 'score',
  scale: scale([
    ['O placení závazků není pochyb', 'There is no doubt that it will pay'],
    ['Závazky zvládá velmi dobře', 'It meets its obligations very well'],
    ['Závazky zvládá dobře, záleží ale na okolnostech', 'It meets its obligations well, though circumstances matter'],
    ['Závazky zvládá, na okolnostech záleží hodně', 'It meets its obligations, but circumstances matter a lot'],
    ['Dnes poměrně stabilní, výhled je nejistý', 'Fairly stable today, with an uncertain future'],
    ['Splácí, jen když dostane odklad', 'It pays only when given more time'],
    ['Splácí, jen dokud se daří', 'It pays only while times are good'],
    ['Má víc úvěrů, než unese', 'It has more loans than it can carry'],
    ['Splácí nepravidelně, hrozí platební neschopnost', 'It pays irregularly, and insolvency looms'],
    ['Závazky platit nedokáže', 'It cannot pay what it owes'],
  ]),
  inputs: ['HF-1', 'HF-2'],
  decide: sumInSteps(20),
};

const longTerm: Verdict = {
  id: 'longTerm',
  name: text('Dlouhodobý rating', 'Long-term rating'),
  rule: text(
    'Součet HF-1, HF-2 a HF-3 na dvě desetinná místa. Od D po AAA po 0,4 bodu, horní mez včetně.',
    'HF-1, HF-2 and HF-3 together, to two decimals. From D to AAA in steps of 0.4, upper bound included.',
  ),
  unit: 'score',
  scale: scale([
    ['Nejvyšší kvalita, riziko je nízké', 'Top quality; the risk is low'],
    ['Vysoká kvalita, mírné riziko až za delší dobu', 'High quality, with slight risk far ahead'],
    ['Lepší než průměr, věřitel riskuje málo', 'Better than average; a lender risks little'],
    ['Průměr, který špatně snese horší časy', 'Average, and exposed to worse times'],
    ['Kolísá už dnes, výhled je vratký', 'Unsteady now, and shaky further ahead'],
    ['Pro věřitele málo lákavá, riziko je nejasné', 'Of little appeal to a lender; the risk is unclear'],
    ['Horší než průměr, hrozí, že nebude splácet', 'Worse than average, and may not repay'],
    ['Půjčit je velký hazard', 'Lending is a big gamble'],
    ['Půjčit je krajní hazard', 'Lending is an extreme gamble'],
    ['Půjčit nelze', 'Not fit to lend to'],
  ]),
  inputs: ['HF-1', 'HF-2', 'HF-3'],
  decide: sumInSteps(40),
};

export const rating: Method = {
  id: 'rating',
  name: text('Bilančně majetkový rating', 'Balance-and-property rating'),
  shortName: text('Majetkový rating', 'Property rating'),
  purpose: text(
    'Pohled věřitele: sčítá body za rozpočet, za majetek, který lze zastavit, a za místní podmínky.',
    'A lender’s view: it adds up points for the budget, for assets that can be pledged, and for local conditions.',
  ),
  weaknesses: text(
    'Bodové tabulky odpovídají cenám roku 2002, část bodů je věcí úsudku a malá obec na nejvyšší dlouhodobé známky nedosáhne.',
    'Its tables reflect 2002 prices, some points are a matter of judgement, and a village cannot reach the top long-term grades.',
  ),
  departures: [
    text(
      'Polohovým koeficientem násobíme body, jak to zdroj dělá u všech deseti obcí. Jeho text násobí částku; to lze zvolit. Dokud koeficient nezadáte, předpokládáme 1.',
      'The location coefficient multiplies the points, as the source does for all ten towns. Its text multiplies the amount, which is a setting. Until given, it is assumed to be 1.',
    ),
    text(
      'Opakující se příjmy a výdaje zdroj nevymezuje. Předpokládáme běžné příjmy a výdaje.',
      'The source does not define recurring revenue and expenditure. We assume the current ones.',
    ),
    text(
      'Opravujeme tiskové chyby: 0,8 má být 0,08, 33 660 má být 35 660 a 5 230 má být 5 320.',
      'Misprints are corrected: 0.8 is 0.08, 33,660 is 35,660 and 5,230 is 5,320.',
    ),
  ],
  source: 'Halásek, Pilný, Tománek, 2002; V. Tichá: Metody hodnocení hospodaření obcí, Univerzita Pardubice, 2008',
  settings: [
    INDEXING,
    {
      id: 'coefficient',
      name: text('Polohový koeficient násobí', 'The location coefficient multiplies'),
      options: [
        { id: 'score', name: text('body', 'the points') },
        { id: 'amount', name: text('částku před bodováním', 'the amount, before scoring') },
      ],
    },
  ],
  headlines: ['shortTerm', 'longTerm'],
  measures: (context) => ({
    groups: [{ id: 'factors', name: text('Hodnoticí faktory', 'The three factors'), indicators: factors(context) }],
    verdicts: [shortTerm, longTerm],
    notices: [indexingNotice(BASE_YEAR, context)],
    caveat: datedLimits(BASE_YEAR, context),
  }),
};
