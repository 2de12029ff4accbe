import { formatMoney, formatPercent } from '@/i18n/format';
import { countYears, fill, join, phrase, text, yearSpan, type Text } from '@/i18n/text';
import { ROOM_YEARS, type Means } from '@/analysis/outlook/answer/means';
import { STANDARD_TERMS } from '@/analysis/outlook/plan';

/** The terms on which each amount holds. */
export type MeansInWords = Record<'room' | 'safeLoan' | 'ceiling', Text>;

export const MEANS_NAMES: MeansInWords = {
  room: text('Na investice během pěti let bez nového dluhu', 'To invest in five years without new debt'),
  safeLoan: text('Bezpečný úvěr', 'A safe loan'),
  ceiling: text('Dluhový strop', 'The debt ceiling'),
};

const BINDS = {
  debtRule: text('Omezuje jej dluhové pravidlo.', 'The legal debt rule binds.'),
  debtService: text(
    'Omezují jej splátky a úroky (40\u00a0% provozního přebytku); jen podle dluhového pravidla by činil {legal}.',
    'Debt service binds (40% of the operating surplus); by the debt rule alone it would be {legal}.',
  ),
};

const NO_LOAN = {
  service: text(
    'S každým dalším úvěrem ({terms}) by při opatrném vývoji splátky a úroky přesáhly 40\u00a0% přebytku.',
    'With any further loan ({terms}), repayments and interest would take over 40% of the surplus on the cautious path.',
  ),
  answer: text(
    'Ani malý úvěr ({terms}) by po dobu splácení nevyšel jako únosný.',
    'Not even a small loan ({terms}) would be affordable over its term.',
  ),
};

export function meansInWords(means: Means, baseYear: number): MeansInWords {
  const terms = phrase(
    'anuitní splácení, splatnost {term}, úrok {rate}, čerpání v roce {year}',
    'an annuity of {term} at {rate}, drawn in {year}',
    {
      term: countYears(STANDARD_TERMS.term),
      rate: formatPercent(STANDARD_TERMS.rate, 0),
      year: baseYear + 1,
    },
  );
  const safeLoan = phrase(
    'Nejvyšší únosný úvěr ({terms}), s nímž splátky a úroky nepřesáhnou 40\u00a0% přebytku ani při opatrném vývoji.',
    'The largest affordable loan ({terms}) that keeps repayments and interest within 40% of the surplus on the cautious path.',
    { terms },
  );
  return {
    room: phrase(
      'Úspory a provozní přebytky let {years} po odečtení splátek a měsíční rezervy, bez dotací a prodeje majetku. Při opatrném vývoji {cautious}. Platí se z toho i obvyklé investice, na které by připadlo {usual}.',
      'Savings and the operating surpluses of {years}, after repayments and a month’s reserve, without grants or sales. On the cautious path, {cautious}. It also has to pay for usual investment, which would take {usual}.',
      {
        years: yearSpan(baseYear + 1, baseYear + ROOM_YEARS),
        cautious: formatMoney(means.cautiousRoom),
        usual: formatMoney(means.usualPart),
      },
    ),
    safeLoan: means.noLoanFor ? fill(NO_LOAN[means.noLoanFor], { terms }) : safeLoan,
    ceiling: join([
      phrase(
        'Horní mez úvěru ({terms}) při středním vývoji, bez ohledu na úspory.',
        'The upper bound for a loan ({terms}) on the middle path, whatever the savings.',
        { terms },
      ),
      fill(BINDS[means.ceilingBinds], { legal: formatMoney(means.legalCeiling) }),
    ]),
  };
}
