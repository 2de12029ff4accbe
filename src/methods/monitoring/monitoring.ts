import { text } from '@/i18n/text';
import { FAIL, grade, PASS, UNGRADED } from '../grades';
import type { Method, Verdict } from '../method';
import { consequences, informative, LIABILITY_LIMIT, tests } from './indicators';

export const FIRST_YEAR_OF_DEBT_RULE = 2017;
const name = text('Monitoring Ministerstva financí', 'The Ministry of Finance’s monitoring');

export const verdict: Verdict = {
  id: 'verdict',
  name,
  rule: text(
    'Od roku 2017 je obec riziková, neprojde-li ani jedním ze tří testů (dluhové pravidlo, podíl cizích zdrojů, likvidita). Dříve stačil podíl cizích zdrojů od 25 % spolu s nízkou likviditou. Uvedená hodnota je počet nesplněných testů.',
    'From 2017 a town is at higher risk when it fails the debt rule, the liability share and liquidity all at once. Before that, a liability share of 25 % or more with low liquidity was enough. The value shown is the number of tests failed.',
  ),
  unit: 'count',
  better: 'lower',
  scale: [
    grade('pass', 'good', 'Obec nepatří mezi rizikové', 'Not among the towns at higher risk', '✓'),
    grade('fail', 'poor', 'Obec patří mezi rizikové', 'Among the towns at higher risk', '✕'),
  ],
  inputs: ['debtRule', 'liabilityShare', 'liquidity'],
  decide({ year, grades, value }) {
    const early = year < FIRST_YEAR_OF_DEBT_RULE;
    const of = early ? 2 : 3;
    let [rated, failed] = [0, 0];
    for (let index = grades.length - of; index < grades.length; index++) {
      if (grades[index] !== UNGRADED) rated++;
      if (grades[index] === FAIL || (early && index === 1 && value(index) === LIABILITY_LIMIT)) failed++;
    }
    // With every known test failed, the unknown one would decide.
    if (rated * 2 < of || (failed === rated && rated < of)) return undefined;
    return { value: failed, grade: failed === of ? FAIL : PASS, rated, of };
  },
};

const WITHOUT_ORGANISATIONS = text(
  'Od roku 2022 přičítá ministerstvo k podílu cizích zdrojů a k likviditě i příspěvkové organizace. Naše čísla jsou jen za obec, a mohou se proto lišit.',
  'From 2022 the Ministry adds a town’s contributory organisations to the liability share and liquidity. Our numbers are the town’s alone, so they may differ.',
);

export const monitoring: Method = {
  id: 'monitoring',
  name,
  shortName: text('Monitoring MF', 'Ministry’s tests'),
  purpose: text(
    'Testy, kterými obce každý rok prověřuje stát, včetně zákonného dluhového pravidla. Jediná metoda s právními následky.',
    'The tests that the state runs on towns every year, the legal debt rule among them. The only method with legal consequences.',
  ),
  weaknesses: text(
    'Zachytí jen obce ve vážných potížích. Že obec projde, neznamená, že hospodaří dobře.',
    'It catches only towns in serious trouble. Passing does not mean that a town is well run.',
  ),
  departures: [
    WITHOUT_ORGANISATIONS,
    text(
      'Není-li účet 459 nulový, ukazujeme dluhové pravidlo i s ním.',
      'Where account 459 is not zero, the debt rule is shown with it too.',
    ),
  ],
  source: 'Ministerstvo financí, monitoring hospodaření obcí; zákon č. 23/2017 Sb., § 17',
  headlines: ['verdict'],
  measures: () => ({
    groups: [
      { id: 'tests', name: text('Monitorující ukazatele', 'The tests'), indicators: tests },
      {
        id: 'consequences',
        name: text('Dluhové pravidlo podrobněji', 'More on the debt rule'),
        indicators: consequences,
        shownAs: 'table',
      },
      {
        id: 'informative',
        name: text('Informativní ukazatele', 'Informative indicators'),
        indicators: informative,
        shownAs: 'table',
      },
    ],
    verdicts: [verdict],
    notices: [WITHOUT_ORGANISATIONS],
  }),
};
