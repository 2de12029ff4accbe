import { formatMoney } from '@/i18n/format';
import { countYears, join, list, phrase, text, type Text } from '@/i18n/text';
import { figureRef } from '@/methods/references';
import { sumOf } from '../../statistics';
import type { Paths, ProjectedYear } from '../path/projection';
import { hasAmount, itemsAfter, type Plan, type Stress } from '../plan';
import type { Baseline } from '../start/baseline';
import {
  COMMITMENTS,
  DEBT_RULE,
  DEBT_SERVICE,
  firstBreach,
  judge,
  money,
  type Affordability,
  type Breach,
  type Judgement,
} from './limits';
import { remediesFor, type Remedies } from './remedies';
import { reservationsOn } from './reservations';

export interface Answer {
  affordability: Affordability;
  /** The verdict and its reason, and the two apart. */
  sentence: Text;
  lead: Text;
  reason: Text;
  /** What would make the plan fit. */
  remedy?: Text;
  /** What the verdict rests on, or leaves out. */
  provisos: Text[];
  /** The chart that shows the reason. */
  measureId: string;
}

const LEADS: Record<'plan' | 'baseline', Record<Affordability, Text>> = {
  plan: {
    affordable: text('Ano, obec si to může dovolit', 'Yes, the town can afford it'),
    tight: text('Bylo by to napjaté', 'It would be tight'),
    unaffordable: text('Ne, takto si to obec dovolit nemůže', 'No, the town cannot afford it this way'),
  },
  baseline: {
    affordable: text('Bez nových záměrů obec s penězi vyjde', 'With no new projects the town pays its way'),
    tight: text('I bez nových záměrů to bude napjaté', 'Even with no new projects it will be tight'),
    unaffordable: text(
      'Obec svým závazkům nedostojí ani bez nových záměrů',
      'The town cannot carry its commitments even with no new projects',
    ),
  },
};

const holdsUntil = (lastYear: number) =>
  phrase(
    'do roku {lastYear} dostojí svým závazkům a udrží měsíční rezervu i při opatrném vývoji.',
    'up to {lastYear} it meets its commitments and keeps a month’s reserve, on the cautious path too.',
    { lastYear },
  );

/** Nothing where no limit is hit. */
export function breachInWords({ breach, isCautious }: Judgement): Text | undefined {
  if (!breach) return undefined;
  const values = { year: breach.year.year, breach: breach.limit.breach(breach.year) };
  if (breach.limit === DEBT_RULE)
    return phrase(
      'v roce {year} {breach}; splátky by k tomu stačily.',
      'in {year} {breach}; the repayments would meet that duty.',
      values,
    );
  return isCautious
    ? phrase(
        'při středním vývoji to vyjde, ale při opatrném ne; v roce {year} {breach}.',
        'it holds on the middle path, but on the cautious one, in {year} {breach}.',
        values,
      )
    : phrase('v roce {year} {breach}.', 'in {year} {breach}.', values);
}

function remedyInWords(remedies: Remedies, { investments, loans }: Plan): Text {
  const { reaches, bridging, noLoans, noGrace, smaller, later, longer } = remedies;
  const size = { size: formatMoney(smaller ?? 0) };
  const ofProjects = loans.some(hasAmount)
    ? phrase(
        'při ceně nejvýše {size} (s úměrně nižšími úvěry)',
        'at a cost of at most {size} (with loans cut in proportion)',
        size,
      )
    : phrase('při ceně nejvýše {size}', 'at a cost of at most {size}', size);
  const ofLoans = phrase('s úvěry nejvýše {size}', 'with loans of at most {size}', size);
  const ways = [
    bridging && text('s překlenovacím úvěrem na dotaci', 'with a bridging loan for the grant'),
    noLoans && text('bez úvěrů', 'without the loans'),
    noGrace && text('bez odkladu splátek', 'without the grace period'),
    smaller && (investments.some(hasAmount) ? ofProjects : ofLoans),
    later && phrase('při posunutí o {years}', '{years} later', { years: countYears(later) }),
    longer && phrase('se splatností {years}', 'with a term of {years}', { years: countYears(longer) }),
  ].flatMap((way) => way || []);
  const values = { ways: list(ways, text('nebo', 'or')) };
  return reaches === 'affordable'
    ? phrase('Únosné by to bylo {ways}.', 'It would be affordable {ways}.', values)
    : phrase('Šlo by to jen těsně, a to {ways}.', 'It would be possible, though tight, {ways}.', values);
}

const NO_REMEDY = text(
  'Menší, pozdější ani déle splácený záměr nepomůže: odpověď je stejná i bez něj.',
  'A smaller, later or longer plan does not help: the answer is the same without it.',
);

const NO_SINGLE_REMEDY = text(
  'Zmenšení, posunutí ani delší splatnost samy o sobě nestačí.',
  'Making it smaller, later or longer is not enough on its own.',
);
const RUNNING_COSTS = text(
  'Menší ani pozdější stavba nepomůže; obec neunese její provoz.',
  'Building it smaller or later does not help; it is the running costs that the town cannot bear.',
);

function remedyFor(baseline: Baseline, plan: Plan, now: Affordability, stresses: readonly Stress[]): Text | undefined {
  if (now === 'affordable') return undefined;
  const remedies = remediesFor(baseline, plan, now, stresses);
  if (remedies) return remedyInWords(remedies, plan);
  const without = judge(baseline, { ...plan, investments: [], loans: [] }, stresses);
  if (without.affordability === now) return NO_REMEDY;
  const investments = plan.investments.map((each) => ({ ...each, runningCosts: 0 }));
  const unrun = judge(baseline, { ...plan, investments }, stresses);
  return unrun.affordability === now ? NO_SINGLE_REMEDY : RUNNING_COSTS;
}

function cutsInWords({ middle, low }: Paths, { affordability, isCautious }: Judgement): Text[] {
  const cutIn = (years: ProjectedYear[]) => sumOf(years.map(({ cut }) => cut));
  const ofMiddle = phrase(
    'Už při středním vývoji by obec musela odložit obvyklé investice za {amount}.',
    'Even on the middle path, the town would have to put off {amount} of its usual investment.',
    { amount: money(cutIn(middle)) },
  );
  const ofCautious = phrase(
    'Opatrný vývoj počítá s tím, že obec odloží obvyklé investice za {amount}, v každém roce nejvýše polovinu.',
    'The cautious path has the town put off {amount} of its usual investment, at most half in any year.',
    { amount: money(cutIn(low.run)) },
  );
  const isCautiousTested = affordability === 'affordable' || isCautious;
  return [...(cutIn(middle) > 0 ? [ofMiddle] : []), ...(isCautiousTested && cutIn(low.run) > 0 ? [ofCautious] : [])];
}

/** Where a chart's range crosses a limit that does not decide the answer. */
function crossingsInWords({ low }: Paths, { affordability, isCautious }: Judgement): Text[] {
  const breaches: Record<Affordability, (Breach | undefined)[]> = {
    affordable: [firstBreach(low.year, [DEBT_SERVICE]), firstBreach(low.run, [DEBT_RULE])],
    tight: isCautious ? [] : [firstBreach(low.run, COMMITMENTS)],
    unaffordable: [],
  };
  return breaches[affordability]
    .filter((breach) => breach !== undefined)
    .map(({ limit, year }) =>
      phrase('Opatrný vývoj: v roce {year} {breach}.', 'On the cautious path, in {year} {breach}.', {
        breach: limit.breach(year),
        year: year.year,
      }),
    );
}

export function answerFor(baseline: Baseline, plan: Plan, paths: Paths, stresses: readonly Stress[] = []): Answer {
  const judgement = judge(baseline, plan, stresses);
  const { affordability, breach } = judgement;
  const { investments, loans } = itemsAfter(baseline.year, plan);
  const hasItems = investments.length + loans.length > 0;
  const lead = LEADS[hasItems ? 'plan' : 'baseline'][affordability];
  const reason = breachInWords(judgement) ?? holdsUntil(baseline.year + paths.middle.length);
  return {
    affordability,
    sentence: join([lead, reason], ': '),
    lead,
    reason,
    remedy: hasItems ? remedyFor(baseline, plan, affordability, stresses) : undefined,
    provisos: [
      ...cutsInWords(paths, judgement),
      ...crossingsInWords(paths, judgement),
      ...reservationsOn(baseline, plan),
    ],
    measureId: (breach?.limit.measure ?? figureRef('savings')).id,
  };
}
