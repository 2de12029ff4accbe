import type { Counsel } from '@/analysis/findings/counsel';
import type { Claim, Finding } from '@/analysis/findings/findings';
import type { Basic, Headline } from '@/analysis/findings/headline';
import { HEALTHY_MARGIN } from '@/analysis/findings/topics/operating';
import { list, phrase, text, type Text, fill } from '@/i18n/text';
import { said, type Words } from './words';

const AT_A_LOSS = text('provoz obce je ve ztrátě', 'the town runs at a loss');
const THIN = text('z provozu zbývá málo', 'running the town leaves little over');

const CONCERNS: Partial<Record<Claim['subject'], Text>> = {
  widerDebt: text('dluh může být nad zákonnou mezí', 'debt may be over the legal limit'),
  repayments: text('přebytek nestačil na splátky', 'the surplus did not cover repayments'),
  bills: text('peníze nestačí na krátkodobé závazky', 'cash does not cover short-term liabilities'),
  advances: text('velká část úspor může patřit k dotacím', 'much of the savings may be grant money'),
  renewal: text('investice nedosahují ani odpisů', 'investment is below depreciation'),
  idle: text('úspory ztrácejí hodnotu', 'savings are losing value'),
  dependence: text('obec hodně závisí na jednom příjmu', 'the town leans heavily on one revenue'),
  budgets: text('rozpočet se nedaří plnit', 'budgets are not met'),
};

const OF_SAVINGS = {
  gone: text('obec je téměř bez úspor', 'the town has next to no savings'),
  low: text('úspory jsou nízké', 'savings are low'),
  thinning: text('rezerva se ztenčuje', 'the reserve is thinning'),
  near: text('úspory jsou těsně u meze', 'savings are close to the limit'),
  ample: undefined,
};

/** A warning as a clause with no amounts: those are the finding's to give. */
function concernOf({ claim }: Finding): Text | undefined {
  switch (claim.subject) {
    case 'operating':
      if (claim.state === 'loss') return AT_A_LOSS;
      return claim.balance / claim.revenue < HEALTHY_MARGIN
        ? THIN
        : text('provozní přebytek klesá', 'the operating surplus is falling');
    case 'operatingBound':
      return claim.state === 'loss' ? AT_A_LOSS : THIN;
    case 'debt':
      if (claim.state !== 'overRule' || claim.requiredCut === undefined) return text('dluh je vysoký', 'debt is high');
      return text('dluh překračuje zákonnou mez', 'debt is over the legal limit');
    case 'liabilities':
      if (claim.state === 'beyond') return text('závazky převyšují majetek obce', 'the town owes more than it owns');
      return text('závazky jsou vysoké', 'liabilities are high');
    case 'savings':
      return OF_SAVINGS[claim.state];
    default:
      return CONCERNS[claim.subject];
  }
}

const QUESTIONS: Record<Basic, Text> = {
  operations: text('zda běžné příjmy stačí na provoz', 'whether current revenue covers running costs'),
  debt: text('zda je dluh pod zákonnou mezí', 'whether debt is within the legal limit'),
  bills: text('zda peníze stačí na krátkodobé závazky', 'whether cash covers short-term liabilities'),
  liabilities: text('zda závazky nepřevyšují majetek', 'whether the town owns more than it owes'),
};

const BASICS_HOLD = text(
  'Běžné příjmy stačí na provoz, dluh nepřesahuje 60\u00a0% průměrných příjmů, peníze pokryjí krátkodobé závazky a cizí zdroje nepřevyšují majetek.',
  'Current revenue covers running costs, debt is within 60% of mean revenue, cash covers short-term liabilities, and the town owes no more than it owns.',
);
const WHAT_TO_ADD = text(
  'Odpověď dají úplné výkazy FIN 2-12 M a rozvahy za čtyři roky.',
  'Whole budget statements (FIN 2-12 M) and balance sheets for four years would tell.',
);

const BESIDES = text('Kromě toho {others}.', 'Besides, {others}.');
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
  if (grade.year !== year) return misses('je za rok {year}', 'it is for {year}');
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

const BASICS_BUT = text('Základ je v pořádku, ale {concern}', 'The basics are sound, but {concern}');

function titleOf({ state, kind, outlook }: Headline, concern: Text | string): Text {
  const but = (words: Text | string) => fill(BASICS_BUT, { concern: words });
  switch (state) {
    case 'alarm':
      if (kind === 'risk') return phrase('Vážné varování: {concern}', 'A serious warning: {concern}', { concern });
      return phrase('Pozor: {concern}', 'Take care: {concern}', { concern });
    case 'unknown':
      return text('Na celkový závěr je málo údajů', 'Too little is known for a conclusion');
    case 'caution':
      return but(concern);
    case 'outlook':
      if (outlook === 'tight') return but(text('výhled je napjatý', 'the outlook is tight'));
      return text(
        'Pozor: podle výhledu obec své závazky neunese',
        'Take care: by the outlook the town cannot carry its commitments',
      );
    case 'grade':
      return but(text('řada ukazatelů stability je slabá', 'many stability indicators are weak'));
    case 'sound':
      return text('Obec hospodaří zdravě', 'The town’s finances are sound');
  }
}

export function headlineInWords({ headline, laterYear }: Pick<Counsel, 'headline' | 'laterYear'>): Words {
  const { state, unchecked } = headline;
  const concerns = headline.concerns.flatMap((finding) => concernOf(finding) ?? []);
  const others = state === 'sound' ? concerns : concerns.slice(1);
  const questions = list(
    unchecked.map((basic) => QUESTIONS[basic]),
    text('ani', 'or'),
  );
  return said(
    titleOf(headline, concerns[0] ?? ''),
    state !== 'alarm' && state !== 'unknown' && BASICS_HOLD,
    state === 'alarm' && whyGradeMisses(headline),
    others.length > 0 && fill(state === 'sound' ? WORTH_A_LOOK : BESIDES, { others: list(others) }),
    unchecked.length > 0 && phrase('Nemůžeme ověřit, {questions}.', 'We cannot tell {questions}.', { questions }),
    state === 'unknown' && WHAT_TO_ADD,
    laterYear !== undefined &&
      phrase(
        'Rok {laterYear} je načten jen zčásti, proto hodnotíme rok předchozí.',
        '{laterYear} is loaded only in part, so this is about the year before.',
        { laterYear },
      ),
  );
}
