import { formatMoney } from '@/i18n/format';
import { phrase, text } from '@/i18n/text';
import { monthOf, yearOf, type Ico, type Period } from '@/statements/identity';
import { toCrowns } from '@/statements/model';
import { isPossiblePerHead } from '../../review/per-head';
import type { Question } from '../../questions';
import { CLASS_IDS } from '../contents';
import type { Piece } from '../piece';

/** What was read for one town and period, in haléře. */
export interface Sizes {
  ico: Ico;
  period: Period;
  pieces: Piece[];
  figures: Record<string, number>;
}

/** In Kč a year. From 2010 to 2025 no town that collected taxes had under 287,000, and only cities had over 2.5 billion. */
const LEAST_TAX_REVENUE = 200_000;
const MOST_TAX_REVENUE_OF_A_TOWN = 2.5e9;
const MOST_TAX_REVENUE = 3e11;

const yardstickOf = ({ figures }: Sizes) =>
  figures.taxRevenue || figures.totalRevenue || figures.currentExpenditure || figures.totalExpenditure || 0;

const askMultiplier = (sizes: Sizes, why: ReturnType<typeof text>): Question => ({
  kind: 'unit',
  message: phrase(
    'Rok {year} by měl příjmy či výdaje {amount}, {why}. V jakých jednotkách částky jsou?',
    'The year {year} would have revenue or expenditure of {amount}, {why}. What unit are the amounts in?',
    {
      year: yearOf(sizes.period),
      amount: formatMoney(toCrowns(yardstickOf(sizes))),
      why,
    },
  ),
});

/** A budget that no town could have is in another unit than we took it to be. */
export function multiplierDoubtOf(sizes: Sizes, population: number | undefined): Question | undefined {
  const { figures, pieces, period } = sizes;
  if (pieces.some(({ facts }) => facts.multiplier.source === 'user' || facts.multiplier.source === 'open'))
    return undefined;
  const yearly = (toCrowns(yardstickOf(sizes)) * 12) / monthOf(period);
  const heads = figures.population || population;
  const isBudget =
    CLASS_IDS.filter((id) => figures[id]).length >= 4 || Boolean(figures.totalRevenue && figures.totalExpenditure);
  if (!isBudget) return undefined;
  if (heads)
    return isPossiblePerHead(yearly / heads)
      ? undefined
      : askMultiplier(
          sizes,
          text('tedy částku, jakou v přepočtu na obyvatele nemá žádná obec', 'which no town has per head'),
        );

  const isAssumed = pieces.every(({ facts }) => facts.multiplier.source === 'assumed');
  const isMultiplied = pieces.some(({ facts }) => (facts.multiplier.value ?? 1) > 1);
  const isCity = pieces.some(({ around }) =>
    around.top.some(({ folded }) => /statutarni|hlavni mesto|magistrat/.test(folded)),
  );
  if (isAssumed && yearly < LEAST_TAX_REVENUE)
    return askMultiplier(sizes, text('tedy méně než nejmenší obec', 'less than the smallest village'));
  const isTooLarge = isMultiplied && yearly > (isCity ? MOST_TAX_REVENUE : MOST_TAX_REVENUE_OF_A_TOWN);
  return isTooLarge
    ? askMultiplier(sizes, text('tedy jako největší města', 'as much as the largest cities'))
    : undefined;
}

/** Statements run from January, so a year's later months must be larger than its earlier ones. */
export function checkMonthsAddUp(all: Sizes[]): boolean {
  const years = new Map<string, Sizes[]>();
  for (const sizes of all) {
    const key = `${sizes.ico} ${yearOf(sizes.period)}`;
    years.set(key, [...(years.get(key) ?? []), sizes]);
  }
  return [...years.values()].every((months) => {
    const sorted = months.toSorted((a, b) => a.period - b.period);
    const first = sorted[0] as Sizes;
    const last = sorted.at(-1) as Sizes;
    const span = monthOf(last.period) / monthOf(first.period);
    return sorted.length < 3 || span < 3 || yardstickOf(last) >= (yardstickOf(first) * span) / 2.5;
  });
}
