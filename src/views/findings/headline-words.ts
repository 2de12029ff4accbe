import type { Counsel } from '@/analysis/findings/counsel';
import type { Finding } from '@/analysis/findings/findings';
import type { Basic, Headline } from '@/analysis/findings/headline';
import { breachInWords } from '@/analysis/outlook/answer/answer';
import { list, phrase, text, type Text, fill, join } from '@/i18n/text';
import { concernOf } from './concerns';
import { said, type Words } from './words';

const TIGHT_OUTLOOK = text('výhled je napjatý', 'the outlook is tight');
const FAILING_OUTLOOK = text(
  'podle výhledu obec svým závazkům nedostojí',
  'by the outlook the town cannot carry its commitments',
);

const QUESTIONS: Record<Basic, Text> = {
  operations: text('zda běžné příjmy stačí na provoz', 'whether current revenue covers running costs'),
  debt: text('zda je dluh pod zákonnou mezí', 'whether debt is within the legal limit'),
  bills: text('zda peníze stačí na krátkodobé závazky', 'whether cash covers short-term liabilities'),
  liabilities: text('zda závazky nepřevyšují majetek', 'whether the town owns more than it owes'),
  reserve: text('zda má obec dostatečnou rezervu', 'whether savings make a sufficient reserve'),
};

const BASICS_HOLD = text(
  'Běžné příjmy stačí na provoz, dluh nepřesahuje 60\u00a0% průměrných příjmů, peníze pokryjí krátkodobé závazky a cizí zdroje nepřevyšují majetek.',
  'Current revenue covers running costs, debt is within 60% of mean revenue, cash covers short-term liabilities, and the town owes no more than it owns.',
);
const WHAT_TO_ADD = text(
  'Odpověď dají úplné výkazy FIN 2-12 M a rozvahy za čtyři roky.',
  'Whole budget statements (FIN 2-12 M) and balance sheets for four years would tell.',
);

const BESIDES = text('Kromě toho platí, že {others}.', 'Besides, {others}.');
const WORTH_A_LOOK = text('Za pozornost stojí, že {others}.', 'It is worth noting that {others}.');

function whyGradeMisses({ grade, concerns: [first], year }: Headline): Text | undefined {
  if (!grade || !first || grade.grade.tone === 'poor') return undefined;
  const misses = (cs: string, en: string) =>
    phrase(`Známka stability {grade} to nezachycuje: ${cs}.`, `The stability grade of {grade} misses this: ${en}.`, {
      grade: grade.grade.symbol,
      year: grade.year,
      rated: grade.rated,
    });
  const { claim } = first;
  if (grade.year !== year || claim.subject === 'newDebt') return misses('je za rok {year}', 'it is for {year}');
  if (claim.subject === 'widerDebt' || (claim.subject === 'debt' && claim.state === 'overRule'))
    return misses(
      'zákonné dluhové pravidlo mezi jejími ukazateli není',
      'the legal debt rule is not among its indicators',
    );
  if (claim.subject === 'operating' || claim.subject === 'operatingBound')
    return misses(
      'provozní saldo samo mezi jejími ukazateli není',
      'the operating balance itself is not among its indicators',
    );
  return misses(
    'je průměrem {rated} ukazatelů, v němž se jeden problém ztratí',
    'it is the mean of {rated} indicators, in which one problem gets lost',
  );
}

const SERIOUS = text('Vážné varování: {concern}', 'A serious warning: {concern}');
const TAKE_CARE = text('Pozor: {concern}', 'Take care: {concern}');
const BASICS_BUT = text('Základ je v pořádku, ale {concern}', 'The basics are sound, but {concern}');
const UNKNOWN = text('Na celkový závěr je málo údajů', 'Too little is known for a conclusion');
const SOUND = text('Obec hospodaří zdravě', 'The town’s finances are sound');
const WEAK_GRADE = text('řada ukazatelů stability je slabá', 'many stability indicators are weak');

const clausesOf = (findings: Finding[]) => findings.flatMap((finding) => concernOf(finding) ?? []);

/** The one that the title names comes first. */
function concernsOf({ state, concerns, outlook }: Headline): Text[] {
  const found = clausesOf(concerns);
  if (!outlook) return state === 'grade' ? [WEAK_GRADE] : found;
  const ahead = outlook.affordability === 'tight' ? TIGHT_OUTLOOK : FAILING_OUTLOOK;
  return state === 'outlook' ? [ahead, ...found] : [...found, ahead];
}

function titleOf({ state, kind, outlook }: Headline): Text {
  if (state === 'unknown') return UNKNOWN;
  if (state === 'sound') return SOUND;
  if (kind === 'risk') return SERIOUS;
  return state === 'alarm' || outlook?.affordability === 'unaffordable' ? TAKE_CARE : BASICS_BUT;
}

function outlookInWords({ state, outlook }: Headline): Text | undefined {
  const reason = state === 'outlook' && outlook ? breachInWords(outlook) : undefined;
  return reason && join([text('Výhled bez nových záměrů:', 'The outlook with no new projects:'), reason]);
}

function otherYearInWords({ headline, otherYear }: Counsel): Text[] {
  if (!otherYear) return [];
  const values = { year: otherYear.year, concerns: list(clausesOf(otherYear.grave)) };
  const partial = phrase(
    'Rok {year} je načten jen zčásti, proto hodnotíme rok předchozí.',
    '{year} is loaded only in part, so this is about the year before.',
    values,
  );
  const warnings = phrase('Varování za rok {year}: {concerns}.', 'Warnings for {year}: {concerns}.', values);
  return [...(otherYear.year > headline.year ? [partial] : []), ...(otherYear.grave.length > 0 ? [warnings] : [])];
}

export function headlineInWords(counsel: Counsel): Words {
  const { headline } = counsel;
  const { state, unchecked } = headline;
  const concerns = concernsOf(headline);
  const others = state === 'sound' || state === 'unknown' ? concerns : concerns.slice(1);
  const questions = unchecked.map((basic) => QUESTIONS[basic]);
  const title = titleOf(headline);
  return said(
    fill(title, { concern: concerns[0] ?? '' }),
    outlookInWords(headline),
    (title === SOUND || title === BASICS_BUT) && BASICS_HOLD,
    state === 'alarm' && whyGradeMisses(headline),
    others.length > 0 && fill(state === 'sound' ? WORTH_A_LOOK : BESIDES, { others: list(others) }),
    otherYearInWords(counsel),
    unchecked.length > 0 &&
      phrase('Nemůžeme ověřit, {questions}.', 'We cannot tell {questions}.', {
        questions: list(questions, text('ani', 'or')),
      }),
    state === 'unknown' && WHAT_TO_ADD,
  );
}
