import { yearRange } from '@/figures/frame';
import { formatInWords, formatLimit, type Unit } from '@/i18n/format';
import { fill, join, list, lowerFirst, phrase, text, type Text } from '@/i18n/text';
import { debtToRevenue } from '@/methods/common-ratios';
import type { Limit, Tone } from '@/methods/grades';
import type { IndicatorMeasure } from '@/methods/rulebook';
import { steadyChange, TREND_YEARS } from '@/views/charts/reading';
import type { Study } from '../study';
import type { Finding } from './finding';
import { DEBT_TO_REVENUE_CLAIM, type Topic } from './topics';

/** Within this share of a limit, a value is near it. */
const NEAR = 0.1;
const FURTHEST_CROSSING = 5;

interface State {
  indicator: IndicatorMeasure;
  tone: Tone;
  value?: number;
  /** The limit that a worsening value would hit next. */
  nextLimit?: number;
  near: boolean;
  /** The year in which a three-year trend would hit that limit. */
  crossing?: number;
}

function stateOf(study: Study, indicator: IndicatorMeasure, year: number): State[] {
  const tone = study.cell(indicator, year).grade?.tone;
  if (!tone) return [];
  const value = study.value(indicator, year);
  const nextLimit = (tone === 'good' ? indicator.limits?.best : tone === 'fair' ? indicator.limits?.worst : undefined)
    ?.value;
  if (value === undefined || nextLimit === undefined) return [{ indicator, tone, value, near: false }];
  const change = steadyChange(yearRange(year - TREND_YEARS, year).map((each) => study.value(indicator, each)));
  const yearsLeft = change === undefined ? -1 : (nextLimit - value) / change;
  const crossing = yearsLeft >= 0 && yearsLeft < FURTHEST_CROSSING ? year + Math.floor(yearsLeft) + 1 : undefined;
  // A share cannot be far above a limit of 90 %, so nearness is measured from the closer end.
  const room = NEAR * (indicator.unit === 'percent' ? Math.min(nextLimit, 1 - nextLimit) : nextLimit);
  return [{ indicator, tone, value, nextLimit, crossing, near: Math.abs(value - nextLimit) < room }];
}

const concern = ({ tone, crossing, near }: State) =>
  tone === 'poor' ? 4 : crossing ? 3 : tone === 'fair' ? 2 : near ? 1 : 0;

export function standingAmongPeers(
  study: Study,
  { id, better }: IndicatorMeasure,
  year: number,
): { share: number; sentence: Text } | undefined {
  const percentile = study.percentile({ id: id }, year);
  if (!percentile) return undefined;
  const share = better === 'lower' ? 1 - percentile.share : percentile.share;
  if (share > 0.25 && share < 0.75) return undefined;
  const quarter = share >= 0.75 ? text('nejlepší', 'best') : text('nejslabší', 'weakest');
  return {
    share,
    sentence: phrase(
      'Mezi srovnávanými obcemi patří obec do {quarter} čtvrtiny.',
      'Among its peers the town is in the {quarter} quarter.',
      { quarter },
    ),
  };
}

const RELATIONS = {
  '≥': text('aspoň', 'at least'),
  '>': text('více než', 'more than'),
  '≤': text('nejvýše', 'at most'),
  '<': text('méně než', 'less than'),
};
const amountInWords = (value: number, unit: Unit) => (unit === 'months' ? formatInWords : formatLimit)(value, unit);
const limitInWords = ({ relation, value }: Limit, unit: Unit) =>
  join([RELATIONS[relation], amountInWords(value, unit)]);

function detailOf(study: Study, state: State, others: State[], year: number): Text {
  const { indicator, tone, nextLimit, crossing, near } = state;
  const { unit, limits } = indicator;
  const limit = amountInWords(nextLimit ?? 0, unit);
  const before = study.cell(indicator, year - 1).grade?.tone;
  const alike = others
    .filter((other) => other.tone === tone && tone !== 'good')
    .map((other) => lowerFirst(other.indicator.name));
  const sentences = [
    limits &&
      phrase('Doporučená hodnota je {limit}.', 'The recommended level is {limit}.', {
        limit: limitInWords(limits.best, unit),
      }),
    tone === 'poor' &&
      limits?.worst &&
      phrase('Riziková je {limit}.', 'The risk level is {limit}.', { limit: limitInWords(limits.worst, unit) }),
    before &&
      before !== tone &&
      tone !== 'good' &&
      before !== 'poor' &&
      phrase('Mez obec překročila v roce {year}.', 'The town crossed the limit in {year}.', { year }),
    crossing &&
      phrase(
        'Ukazatel se tři roky po sobě horší; tímto tempem by mez ({limit}) překročil v roce {crossing}.',
        'It has worsened three years running; at this pace it would cross {limit} in {crossing}.',
        { limit, crossing },
      ),
    near && !crossing && phrase('K mezi ({limit}) už zbývá málo.', 'It is close to the limit of {limit}.', { limit }),
    alike.length > 0 &&
      phrase('Se stejnou známkou: {names}.', 'The same grade goes to {names}.', { names: list(alike) }),
    standingAmongPeers(study, indicator, year)?.sentence,
  ];
  return join(sentences.filter((sentence) => typeof sentence === 'object'));
}

/** The one thing worth saying about a topic in a year, from the indicator of most concern. */
export function topicFinding(study: Study, topic: Topic, year: number): Finding | undefined {
  const indicators = Object.keys(topic.claims).flatMap((id) =>
    study.rulebook.indicatorsUnder(study.rulebook.measure(id)),
  );
  const states = indicators.flatMap((indicator) => stateOf(study, indicator, year));
  const [state, ...others] = states.toSorted((a, b) => concern(b) - concern(a));
  // All being well cannot be claimed while the topic's main indicator is unknown.
  if (!state || (concern(state) === 0 && states[0]?.indicator !== indicators[0])) return undefined;

  const { indicator, tone, value, crossing } = state;
  const template = indicator.formula === debtToRevenue.formula ? DEBT_TO_REVENUE_CLAIM : topic.claims[indicator.id];
  const claim =
    value === undefined || !template
      ? lowerFirst(indicator.unbounded ?? indicator.name)
      : fill(template, { value: formatInWords(value, indicator.unit) });
  const lead = topic.leads[crossing ? 'worsening' : tone];
  const headline = join([lead, text(claim.cs.replace(/\.$/, ''), claim.en.replace(/\.$/, ''))], ': ');
  return {
    id: topic.id,
    kind: tone === 'poor' ? 'risk' : concern(state) > 0 ? 'watch' : 'strength',
    headline,
    detail: detailOf(study, state, others, year),
    measure: indicator.id,
    weight: [20, 35, 45, 60, 70][concern(state)]! + topic.importance,
  };
}
