import { text } from '@/i18n/text';
import { FAIL, grade, PASS, UNGRADED } from '../grades';
import type { Choice, Method, Verdict, VerdictInputs } from '../method';
import {
  consequences,
  groupLiabilityShare,
  groupLiquidity,
  informative,
  LIABILITY_LIMIT,
  newerInformative,
  tests,
} from './indicators';

export const FIRST_YEAR_OF_DEBT_RULE = 2017;
const name = text('Monitoring Ministerstva financí', 'The Ministry of Finance’s monitoring');

/** From the first year of the debt rule to this one, the Ministry tested the town alone. */
const LAST_YEAR_ALONE = 2021;

export const addsOrganisationsIn = (year: number): boolean => year < FIRST_YEAR_OF_DEBT_RULE || year > LAST_YEAR_ALONE;

/** Places among the verdict's inputs. */
const Input = { debtRule: 0, liabilityShare: 1, liquidity: 2, groupLiabilityShare: 3, groupLiquidity: 4 } as const;
const OF_THE_TOWN = [Input.debtRule, Input.liabilityShare, Input.liquidity];

const TOWN_ALONE: Choice = {
  inputs: OF_THE_TOWN,
  note: text(
    'Jen za obec, stejně jako v letech 2017–2021 počítalo ministerstvo.',
    'For the town alone, as the Ministry counted in 2017–2021.',
  ),
};
const FOR_WANT_OF_SHEETS: Choice = {
  inputs: OF_THE_TOWN,
  note: text(
    'Jen za obec. Ministerstvo za tento rok přičítá i příspěvkové organizace, jejichž součty neznáme; jeho výsledek se může lišit.',
    'For the town alone. For this year the Ministry adds the contributory organisations, whose sums we do not know; its result may differ.',
  ),
};
const WITH_ORGANISATIONS: Choice = {
  inputs: [Input.debtRule, Input.groupLiabilityShare, Input.groupLiquidity],
  note: text(
    'Včetně příspěvkových organizací, které u obce vedeme. Ministerstvo za tento rok organizace přičítá také.',
    'With the town’s contributory organisations as we list them. For this year the Ministry adds organisations too.',
  ),
};

function choose({ year, grades }: VerdictInputs): Choice {
  if (!addsOrganisationsIn(year)) return TOWN_ALONE;
  const areKnown = grades[Input.groupLiabilityShare]! > UNGRADED && grades[Input.groupLiquidity]! > UNGRADED;
  return areKnown ? WITH_ORGANISATIONS : FOR_WANT_OF_SHEETS;
}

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
  inputs: Object.keys(Input),
  choose,
  decide(town) {
    const { year, grades, value } = town;
    const { inputs } = choose(town);
    const early = year < FIRST_YEAR_OF_DEBT_RULE;
    const of = early ? 2 : 3;
    let rated = 0;
    let failed = 0;
    for (let at = inputs.length - of; at < inputs.length; at++) {
      const input = inputs[at]!;
      const isShareOnLimit = early && at === 1 && value(input) === LIABILITY_LIMIT;
      if (grades[input] !== UNGRADED) rated++;
      if (grades[input] === FAIL || isShareOnLimit) failed++;
    }
    // With every known test failed, the unknown one would decide.
    if (rated * 2 < of || (failed === rated && rated < of)) return undefined;
    return { value: failed, grade: failed === of ? FAIL : PASS, rated, of };
  },
};

const WHEN_ORGANISATIONS_COUNT = text(
  'Do roku 2016 a znovu od roku 2022 přičítá ministerstvo k podílu cizích zdrojů a k likviditě rozvahy příspěvkových organizací obce. V těchto letech s nimi počítáme i my, pokud je známe.',
  'To 2016, and again from 2022, the Ministry adds the balance sheets of a town’s contributory organisations to the liability share and liquidity. In those years so do we, where they are known.',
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
    text(
      'Od roku 2022 sleduje ministerstvo 28 ukazatelů. Z nových informativních uvádíme pět, které známe.',
      'Since 2022 the Ministry lists 28 indicators. Of the new informative ones we give the five that we know.',
    ),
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
        id: 'organisations',
        name: text('Včetně příspěvkových organizací', 'With the contributory organisations'),
        indicators: [groupLiabilityShare, groupLiquidity],
        isOfOrganisations: true,
      },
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
      {
        id: 'newer',
        name: text('Informativní ukazatele od roku 2022', 'Informative indicators since 2022'),
        indicators: newerInformative,
        shownAs: 'table',
      },
    ],
    verdicts: [verdict],
    notices: [WHEN_ORGANISATIONS_COUNT],
  }),
};
