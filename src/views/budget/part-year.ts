// The running year against the same months of earlier ones. Money does not come evenly, so nothing is prorated.
import { budgetRowsOf } from '@/analysis/budget/budget-lines';
import { streamsIn } from '@/analysis/budget/streams';
import { SCHOOL_STAFF_YEAR } from '@/analysis/outlook/start/operations';
import type { Study } from '@/analysis/study';
import { buildFrame } from '@/figures/build-frame';
import { FIGURES, type FigureId } from '@/figures/catalogue';
import { yearRange } from '@/figures/frame';
import { periodsOf, type RowsOf, type Entity } from '@/figures/ledger';
import { entriesOf } from '@/figures/statements-of';
import { formatMoney } from '@/i18n/format';
import { join, phrase, text, type Text } from '@/i18n/text';
import { isFullYear, monthOf, periodOf, yearOf, type Period } from '@/statements/identity';
import { toCrowns } from '@/statements/model';
import { numberCell, same, type TableColumn, type ToldTable } from '../tables/table-spec';
import { SCHOOL_STAFF_NOTE, signedPercent } from './growth';

const ROWS: FigureId[] = [
  'currentRevenue',
  'sharedTaxes',
  'currentExpenditure',
  'currentBalance',
  'capitalExpenditure',
  'balance',
];
const BALANCES: FigureId[] = ['currentBalance', 'balance'];
const MOST_EARLIER = 3;

const monthsOf = (month: number, year: number) => (month === 1 ? `1/${year}` : `1–${month}/${year}`);

/** Of current revenue. */
const NOTABLE_SHARE = 0.02;

/** A town pays its own income tax to itself at one go, so the month that it chooses moves both sides. */
async function ownTaxInWords(town: Entity, periods: Period[], revenue: number, rowsOf: RowsOf): Promise<Text[]> {
  const amounts: number[] = [];
  for (const period of periods) {
    const rows = await budgetRowsOf(town, period, rowsOf);
    amounts.push(rows ? streamsIn(rows, yearOf(period)).ownIncomeTax : NaN);
  }
  const [now = NaN, before = NaN] = amounts;
  if (!(Math.abs(now - before) >= NOTABLE_SHARE * revenue)) return [];
  const words = phrase(
    'Příjmy i výdaje zahrnují daň, kterou obec platí sama sobě: nyní {now}, dříve {before}.',
    'Both sides hold the tax that the town pays to itself: {now} now, and {before} before.',
    { now: formatMoney(now), before: formatMoney(before) },
  );
  return [words];
}

/** Nothing unless a year after the last full one has a budget statement. */
export async function partYear(study: Study, rowsOf: RowsOf): Promise<ToldTable | undefined> {
  const { town } = study.input;
  const period = periodsOf(town).findLast((each) => entriesOf(town, 'budget', each).length > 0);
  if (!period || isFullYear(period) || !study.reachesEnd) return undefined;
  const year = yearOf(period);
  const month = monthOf(period);
  const frame = buildFrame([town], { from: year - MOST_EARLIER, to: year, month });
  const amountOf = (id: FigureId, each: number) => toCrowns(frame.column(id)[frame.row(0, each)] ?? NaN);
  const ids = ROWS.filter((id) => !Number.isNaN(amountOf(id, year)));
  if (ids.length === 0) return undefined;
  const earlier = yearRange(year - MOST_EARLIER, year - 1).filter((each) =>
    ids.some((id) => !Number.isNaN(amountOf(id, each))),
  );
  const previous = earlier.at(-1);
  const changeOf = (id: FigureId) =>
    previous && amountOf(id, previous) > 0 ? amountOf(id, year) / amountOf(id, previous) - 1 : NaN;

  const inWords = (id: FigureId, name: Text) => {
    const values = {
      name,
      amount: formatMoney(amountOf(id, year)),
      change: signedPercent(changeOf(id)),
      previous: previous ?? '',
    };
    if (!ids.includes(id)) return [];
    return Number.isNaN(changeOf(id))
      ? phrase('{name} {amount}', '{name} {amount}', values)
      : phrase('{name} {amount} ({change} proti roku {previous})', '{name} {amount} ({change} on {previous})', values);
  };
  const told = [
    inWords('currentRevenue', text('běžné příjmy', 'current revenue')),
    inWords('currentExpenditure', text('běžné výdaje', 'running costs')),
  ].flat();
  const wanted = phrase(
    'Pro srovnání přidejte výkaz FIN 2-12 M za {months}. Z celoročních čísel to odhadnout nelze, peníze nepřicházejí rovnoměrně.',
    'To compare, add the budget statement (FIN 2-12 M) for {months}. It cannot be guessed from a whole year, as money does not come evenly.',
    { months: monthsOf(month, year - 1) },
  );
  const spansReform = earlier.some((each) => each < SCHOOL_STAFF_YEAR) && year >= SCHOOL_STAFF_YEAR;
  const change: TableColumn = {
    label: phrase('Změna proti {previous}', 'Change on {previous}', { previous: previous ?? '' }),
    unit: 'percent',
  };
  const title = previous
    ? phrase('Rok {year} proti stejným měsícům dřívějších let', '{year} against the same months of earlier years', {
        year,
      })
    : phrase('Dosavadní průběh roku {year}', '{year} so far', { year });
  const years = [year, ...earlier.reverse()];
  return {
    headline: phrase('Za {months}: {told}', 'For {months}: {told}', {
      months: monthsOf(month, year),
      told: join(told, ', '),
    }),
    notes: [
      ...(previous
        ? await ownTaxInWords(town, [period, periodOf(previous, month)], amountOf('currentRevenue', year), rowsOf)
        : [wanted]),
      ...(spansReform ? [SCHOOL_STAFF_NOTE] : []),
    ],
    table: {
      title,
      corner: text('Údaj', 'Figure'),
      columns: [...years.map((each) => ({ label: same(monthsOf(month, each)) })), ...(previous ? [change] : [])],
      rows: ids.map((id) => ({
        label: id === 'sharedTaxes' ? text('z toho sdílené daně', 'of which shared taxes') : FIGURES[id].name,
        unit: 'czk',
        cells: [
          ...years.map((each) => amountOf(id, each)),
          ...(previous ? [BALANCES.includes(id) ? NaN : changeOf(id)] : []),
        ].map(numberCell),
      })),
    },
  };
}
