import { yearRange } from '@/figures/frame';
import { formatMoney, formatPercent, formatValue } from '@/i18n/format';
import { join, phrase, text } from '@/i18n/text';
import type { IndicatorMeasure } from '@/methods/rulebook';
import { steadyChange, TREND_YEARS } from '@/views/charts/reading';
import type { Study } from '../study';
import { debtRuleSentence } from './debt-rule';
import { grantYear, investmentYear, largestLoan } from './events';
import type { Finding } from './finding';
import { standingAmongPeers, topicFinding } from './topic-finding';
import { TOPICS } from './topics';

const MOST_FINDINGS = 7;
const MOST_STRENGTHS = 3;
const HEALTHY_MARGIN = 0.1;
const fails = (study: Study, id: string, year: number) => study.cell({ id: id }, year).grade?.id === 'fail';
const indicator = (study: Study, id: string) => study.rulebook.measure(id) as IndicatorMeasure;

/** What outranks anything else that could be said about debt. */
function debtBreach(study: Study, year: number): Finding | undefined {
  if (fails(study, 'monitoring.debtRule', year)) {
    const headline = text('Dluh překračuje zákonnou mez', 'Debt is over the legal limit');
    return {
      id: 'debt',
      kind: 'risk',
      headline,
      detail: debtRuleSentence(study, year),
      measure: 'monitoring.debtRule',
      weight: 100,
    };
  }
  const shortfall = -(study.value({ id: 'stability.debtServiceCovered' }, year) ?? 0);
  if (fails(study, 'stability.debtServiceCovered', year) && !fails(study, 'stability.currentSurplus', year)) {
    const headline = phrase(
      'Provozní přebytek nestačil na splátky: chybělo {amount}',
      'The operating surplus did not cover repayments: it fell {amount} short',
      { amount: formatMoney(shortfall) },
    );
    const detail = text(
      'Podle zlatého pravidla nemají splátky a úroky převýšit přebytek běžného rozpočtu.',
      'By the golden rule, repayments and interest should not exceed the current surplus.',
    );
    return { id: 'debt', kind: 'risk', headline, detail, measure: 'stability.DSSBR', weight: 85 };
  }
  return undefined;
}

function debtFree(study: Study, finding: Finding | undefined, year: number): Finding | undefined {
  if (finding?.kind !== 'strength' || study.amount('debt', year) !== 0) return finding;
  const since = study.years.findLast((each) => each <= year && study.amount('debt', each - 1) !== 0) ?? study.from;
  return {
    ...finding,
    measure: 'stability.DSC',
    headline: text('Obec nemá žádný dluh', 'The town has no debt'),
    detail: phrase(
      'Bez úvěrů a půjček uzavřela každý rok od roku {since}.',
      'It has closed every year since {since} without loans.',
      { since },
    ),
  };
}

function operating(study: Study, year: number): Finding | undefined {
  const measure = 'scoring.U1';
  const [margin, surplus] = [study.value({ id: measure }, year), study.amount('currentBalance', year)];
  if (margin === undefined || surplus === undefined) return undefined;
  const values = { amount: formatMoney(Math.abs(surplus)), share: formatPercent(margin) };
  const peers = standingAmongPeers(study, indicator(study, measure), year)?.sentence ?? [];
  const finding = (
    kind: Finding['kind'],
    weight: number,
    headline: Finding['headline'],
    detail: Finding['detail'],
  ): Finding => ({ id: 'operating', kind, weight, headline, detail: join([detail, peers].flat()), measure });
  if (surplus <= 0) {
    return finding(
      'risk',
      90,
      phrase(
        'Běžné příjmy nestačily na provoz: chybělo {amount}',
        'Current revenue did not cover running costs: it fell {amount} short',
        values,
      ),
      text(
        'Podle zlatého pravidla má být běžný rozpočet každý rok v přebytku.',
        'By the golden rule, the current budget should be in surplus every year.',
      ),
    );
  }
  const share = phrase(
    'To je {share} běžných příjmů; doporučuje se aspoň 10\u00a0%.',
    'That is {share} of current revenue; at least 10% is recommended.',
    values,
  );
  const change =
    steadyChange(yearRange(year - TREND_YEARS, year).map((each) => study.value({ id: measure }, each))) ?? 0;
  if (change < 0 && margin / -change < 5) {
    return finding(
      'watch',
      68,
      phrase(
        'Provozní přebytek tři roky klesá: zbývá {amount}',
        'The operating surplus has fallen for three years: {amount} is left',
        values,
      ),
      join([
        share,
        phrase('Tímto tempem by zmizel v roce {end}.', 'At this pace it would be gone in {end}.', {
          end: year + Math.ceil(margin / -change),
        }),
      ]),
    );
  }
  return margin < HEALTHY_MARGIN
    ? finding(
        'watch',
        55,
        phrase('Z provozu zbývá málo: {amount} za rok', 'Running the town leaves little over: {amount} a year', values),
        share,
      )
    : finding(
        'strength',
        33,
        phrase(
          'Z provozu zbývá {amount} na investice a splátky',
          'Running the town leaves {amount} for investment and repayments',
          values,
        ),
        share,
      );
}

function investmentStanding(study: Study, year: number): Finding | undefined {
  const measure = 'scoring.U4';
  const [standing, value, spread] = [
    standingAmongPeers(study, indicator(study, measure), year),
    study.value({ id: measure }, year),
    study.peerSpread({ id: measure }, year),
  ];
  if (!standing || value === undefined || !spread) return undefined;
  const leads = standing.share > 0.5;
  return {
    id: 'investment',
    kind: leads ? 'strength' : 'watch',
    headline: phrase(
      'Obec investuje {more} než většina podobných: {value} na obyvatele',
      'The town invests {more} than most of its peers: {value} a head',
      { more: leads ? text('víc', 'more') : text('méně', 'less'), value: formatValue(value, 'czkPerHead') },
    ),
    detail: phrase(
      'V roce {year} byl medián srovnávaných obcí {median}.',
      'The peers’ median in {year} was {median}.',
      { year, median: formatValue(spread.median, 'czkPerHead') },
    ),
    measure,
    weight: 27,
  };
}

/** A short ranked list, by fixed rules. Each rule needs its figures known, and is silent otherwise. */
export function findingsOf(study: Study): Finding[] {
  const year = study.latest;
  const mostRecent = (find: (study: Study, year: number) => Finding | undefined) =>
    study.years
      .toReversed()
      .map((each) => find(study, each))
      .find(Boolean);
  // A one-off that explains this year's grade takes the place of the warning.
  const explained: Record<string, Finding | undefined> = {
    debt: debtBreach(study, year),
    balance: investmentYear(study, year),
    independence: grantYear(study, year),
  };
  const topics = TOPICS.map((topic) => {
    const finding = topicFinding(study, topic, year);
    return explained[topic.id] ?? (topic.id === 'debt' ? debtFree(study, finding, year) : finding);
  });
  const history = [largestLoan(study), mostRecent(investmentYear) ?? mostRecent(grantYear)];
  const all = [...topics, operating(study, year), investmentStanding(study, year), ...history].filter(
    (finding) => finding !== undefined,
  );
  const ranked = [...new Map(all.map((finding) => [finding.id, finding])).values()].sort((a, b) => b.weight - a.weight);
  // However many worries there are, the best strengths keep their place.
  const [strengths, others] = [
    ranked.filter(({ kind }) => kind === 'strength'),
    ranked.filter(({ kind }) => kind !== 'strength'),
  ];
  const kept = others.slice(0, MOST_FINDINGS - Math.min(2, strengths.length));
  return [...kept, ...strengths.slice(0, Math.min(MOST_STRENGTHS, MOST_FINDINGS - kept.length))];
}
