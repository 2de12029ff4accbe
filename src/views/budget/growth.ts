// Which running costs, and which current revenues, grew the most.
import { ownTally } from '@/analysis/budget/budget-group';
import { isBookkeeping, isCurrent, type Purpose } from '@/analysis/budget/headings';
import { amountIn, keysIn, partsUnder, type Heading, type Tally } from '@/analysis/budget/tally';
import { SCHOOL_STAFF_YEAR } from '@/analysis/outlook/start/operations';
import { sumOf } from '@/analysis/statistics';
import type { Study } from '@/analysis/study';
import type { RowsOf } from '@/figures/ledger';
import { LAST_PRICE_YEAR, priceFactor } from '@/figures/prices';
import { formatMoney, formatPercent } from '@/i18n/format';
import { join, lowerFirst, phrase, text, type Text } from '@/i18n/text';
import { toCrowns } from '@/statements/model';
import { shownUnit } from '../charts/chart-spec';
import { signedMoney } from '../findings/words';
import { numberCell, same, type TableRow } from '../tables/table-spec';
import { HEADING_NAMES } from './heading-names';
import type { BarsView } from './money-flow';

const SIDES = ['revenue', 'running'] as const;
type Side = (typeof SIDES)[number];

interface Change {
  heading: Heading;
  before: number;
  after: number;
}

const YEARS_BACK = 3;
const MOST_BARS = 5;
const SIDE_NAMES: Record<Side, Text> = {
  revenue: text('Běžné příjmy', 'Current revenue'),
  running: text('Běžné výdaje', 'Running costs'),
};

export const SCHOOL_STAFF_NOTE = phrase(
  'Od roku {year} platí obce nepedagogické pracovníky škol z vyššího podílu na daních, což zvyšuje příjmy i výdaje.',
  'From {year} towns pay their schools’ non-teaching staff out of a larger share of taxes, which raises both revenue and spending.',
  { year: SCHOOL_STAFF_YEAR },
);

export const signedPercent = (share: number): Text => join([share > 0 ? '+' : '', formatPercent(share, 0)], '');
const riseOf = ({ before, after }: Pick<Change, 'before' | 'after'>) => after - before;
const shareOf = (change: Pick<Change, 'before' | 'after'>) =>
  change.before > 0 ? riseOf(change) / change.before : undefined;

/** The largest rise first. */
function changesIn(side: Side, first: Tally, last: Tally): Change[] {
  const headings = partsUnder(keysIn([first, last]), side) as Heading[];
  return headings
    .filter(isCurrent)
    .map((heading) => ({
      heading,
      before: toCrowns(amountIn([first], `${side}/${heading}`)),
      after: toCrowns(amountIn([last], `${side}/${heading}`)),
    }))
    .sort((a, b) => riseOf(b) - riseOf(a));
}

function riseInWords(change: Pick<Change, 'before' | 'after'>): Text {
  const share = shareOf(change);
  const amount = signedMoney(riseOf(change));
  return share === undefined
    ? amount
    : phrase('{amount} ({share})', '{amount} ({share})', { amount, share: signedPercent(share) });
}

function sentencesOf(sides: { side: Side; changes: Change[] }[], from: number, to: number): Text[] {
  const totals = sides.map(({ side, changes }) => {
    const whole = {
      before: sumOf(changes.map(({ before }) => before)),
      after: sumOf(changes.map(({ after }) => after)),
    };
    return phrase('{name} celkem: {rise}.', '{name} in all: {rise}.', {
      name: SIDE_NAMES[side],
      rise: riseInWords(whole),
    });
  });
  const prices = phrase('Ceny za tu dobu: {rise}.', 'Prices over that time: {rise}.', {
    rise: signedPercent(priceFactor(from, to) - 1),
  });
  const spansReform = from < SCHOOL_STAFF_YEAR && to >= SCHOOL_STAFF_YEAR;
  return [...totals, ...(to <= LAST_PRICE_YEAR ? [prices] : []), ...(spansReform ? [SCHOOL_STAFF_NOTE] : [])];
}

/** Of the leading rise. */
const NOTABLE_SHARE = 0.25;

function passedOnInWords(first: Tally, last: Tally, leader: Change): Text[] {
  const key = `passed/${leader.heading as Purpose}` as const;
  const rise = toCrowns(amountIn([last], key) - amountIn([first], key));
  if (rise < NOTABLE_SHARE * riseOf(leader)) return [];
  return [
    phrase(
      'V této oblasti vzrostly o\u00a0{rise} průtokové dotace.',
      'Grants that the town only hands on rose there by {rise}.',
      { rise: formatMoney(rise) },
    ),
  ];
}

/** What would have had a bar, were it not bookkeeping. */
function leftOutInWords(sides: { changes: Change[]; risen: Change[] }[]): Text[] {
  const leftOut = sides.flatMap(({ changes, risen }) => {
    const least = risen.length < MOST_BARS ? 0 : Math.min(...risen.map(riseOf));
    return changes.filter((change) => isBookkeeping(change.heading) && riseOf(change) > least);
  });
  const names = leftOut.map((change) => join([lowerFirst(HEADING_NAMES[change.heading]), signedMoney(riseOf(change))]));
  if (names.length === 0) return [];
  return [
    phrase('V grafu není, co je věcí účtování: {names}.', 'The chart leaves out what is bookkeeping: {names}.', {
      names: join(names, ', '),
    }),
  ];
}

function viewOf(first: Tally, last: Tally, from: number, to: number): BarsView | undefined {
  const sides = SIDES.filter((side) => first.sections.includes(side) && last.sections.includes(side)).map((side) => {
    const changes = changesIn(side, first, last);
    return {
      side,
      changes,
      risen: changes.filter((change) => riseOf(change) > 0 && !isBookkeeping(change.heading)).slice(0, MOST_BARS),
    };
  });
  const shownSides = sides.filter(({ risen }) => risen.length > 0);
  const leading = shownSides.at(-1);
  const leader = leading?.risen[0];
  if (!leading || !leader) return undefined;

  const shown = shownUnit('czk', Math.max(...shownSides.flatMap(({ risen }) => risen.map(riseOf))));
  const title = phrase('Růst od roku {from} do roku {to}', 'Growth from {from} to {to}', { from, to });
  const panels = shownSides.map(({ side, risen }) => ({
    heading: SIDE_NAMES[side],
    bars: risen.map((change) => ({
      name: HEADING_NAMES[change.heading],
      values: SIDES.map((each) => (each === side ? riseOf(change) * shown.factor : 0)),
      label: riseInWords(change),
    })),
  }));
  const rows = sides.flatMap(({ side, changes }): TableRow[] => [
    { label: SIDE_NAMES[side], style: 'heading', cells: [] },
    ...changes.map((change) => ({
      label: HEADING_NAMES[change.heading],
      cells: [riseOf(change), shareOf(change), change.before, change.after].map(numberCell),
    })),
  ]);
  return {
    headline: phrase(
      '{side} od roku {from} nejvíc vzrostly zde: {name}, o\u00a0{amount}',
      'What grew most in {side} since {from}: {name}, by {amount}',
      {
        side: text(SIDE_NAMES[leading.side].cs, lowerFirst(SIDE_NAMES[leading.side]).en),
        from,
        name: lowerFirst(HEADING_NAMES[leader.heading]),
        amount: formatMoney(riseOf(leader)),
      },
    ),
    sentences: [
      ...(leading.side === 'running' ? passedOnInWords(first, last, leader) : []),
      ...sentencesOf(sides, from, to),
      ...leftOutInWords(sides),
    ],
    chart: { title, unit: shown.label, series: SIDES.map((side) => SIDE_NAMES[side]), panels },
    table: {
      title,
      corner: text('Druh nebo účel', 'Kind or purpose'),
      columns: [
        { label: text('Změna', 'Change'), unit: 'czk' },
        { label: text('Změna v %', 'Change in %'), unit: 'percent' },
        { label: same(from), unit: 'czk' },
        { label: same(to), unit: 'czk' },
      ],
      rows,
    },
  };
}

/** The last year in view against the third before it, or the nearest later one that has rows. */
export async function growth(study: Study, rowsOf: RowsOf): Promise<BarsView | undefined> {
  const to = study.years.findLast((year) => study.amount('currentExpenditure', year) !== undefined) ?? study.to;
  const last = await ownTally(study, to, rowsOf);
  for (let from = to - YEARS_BACK; from < to; from++) {
    const first = await ownTally(study, from, rowsOf);
    if (SIDES.some((side) => first.sections.includes(side) && last.sections.includes(side)))
      return viewOf(first, last, from, to);
  }
  return undefined;
}
