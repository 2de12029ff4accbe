// Where every 1,000 Kč comes from, and where it goes.
import { ownTally } from '@/analysis/budget/budget-group';
import { amountIn, keysIn, partsUnder, type Heading, type Section, type Tally } from '@/analysis/budget/tally';
import { sumOf } from '@/analysis/statistics';
import type { Study } from '@/analysis/study';
import { FIGURES, type FigureId } from '@/figures/catalogue';
import type { RowsOf } from '@/figures/ledger';
import { formatMoney, formatValue } from '@/i18n/format';
import type { Crowns } from '@/i18n/money';
import { phrase, text, type Text } from '@/i18n/text';
import { toCrowns } from '@/statements/model';
import type { Bar, BarsSpec } from '../charts/bars-spec';
import { numberCell, type TableRow, type TableSpec } from '../tables/table-spec';
import { HEADING_NAMES, SECTION_NAMES } from './heading-names';

/** A picture of bars with its message and its numbers. */
export interface BarsView {
  headline: Text;
  sentences: Text[];
  chart: BarsSpec;
  table: TableSpec;
}

/** Kč of revenue, of running costs and of investment. */
interface Stream {
  name: Text;
  amounts: Crowns[];
}

const SERIES: Section[] = ['revenue', 'running', 'investment'];
const THOUSAND = 1000;
const MOST_BARS = 9;
const REST = text('Vše ostatní', 'Everything else');
const CLASSES: FigureId[] = ['taxRevenue', 'nonTaxRevenue', 'capitalRevenue', 'transfers'];

const totalOf = ({ amounts }: Stream) => sumOf(amounts);
const only = (section: Section, amount: number) => SERIES.map((each) => (each === section ? amount : 0));

function streamsIn(tally: Tally, sections: Section[]): Stream[] {
  const keys = keysIn([tally]);
  const headings = new Set(sections.flatMap((section) => partsUnder(keys, section) as Heading[]));
  return [...headings].map((heading) => ({
    name: HEADING_NAMES[heading],
    amounts: SERIES.map((section) =>
      sections.includes(section) ? toCrowns(amountIn([tally], `${section}/${heading}`)) : 0,
    ),
  }));
}

/** By the headings where the rows give them, and else by the classes that a summary table has. */
function sidesOf(study: Study, year: number, tally: Tally): { from: Stream[]; to: Stream[] } {
  const amountOf = (id: FigureId) => study.amount(id, year) ?? NaN;
  const has = (section: Section) => tally.sections.includes(section);
  const classes = CLASSES.map((id) => ({ name: FIGURES[id].name, amounts: only('revenue', amountOf(id)) }));
  const kinds = [
    { name: SECTION_NAMES.running, amounts: only('running', amountOf('currentExpenditure')) },
    { name: SECTION_NAMES.investment, amounts: only('investment', amountOf('capitalExpenditure')) },
  ];
  const whole = (streams: Stream[], id: FigureId) => {
    const total = amountOf(id);
    return total > 0 && Math.abs(sumOf(streams.map(totalOf)) - total) < total / (2 * THOUSAND) ? streams : [];
  };
  return {
    from: whole(has('revenue') ? streamsIn(tally, ['revenue']) : classes, 'totalRevenue'),
    to: whole(
      has('running') && has('investment') ? streamsIn(tally, ['running', 'investment']) : kinds,
      'totalExpenditure',
    ),
  };
}

/** The largest by name, and the others as one. */
function shortened(streams: Stream[]): Stream[] {
  const ranked = streams.filter((stream) => totalOf(stream) !== 0).sort((a, b) => totalOf(b) - totalOf(a));
  if (ranked.length <= MOST_BARS) return ranked;
  const small = ranked.slice(MOST_BARS - 1);
  const amounts = SERIES.map((_, at) => sumOf(small.map((stream) => stream.amounts[at] ?? 0)));
  return [...ranked.slice(0, MOST_BARS - 1), { name: REST, amounts }];
}

/** Whole crowns that add up to 1,000: those that rounding down leaves over go to the largest remainders. */
export function inThousand(amounts: number[]): number[] {
  const total = sumOf(amounts);
  const exact = amounts.map((amount) => (amount * THOUSAND) / total);
  const spare = THOUSAND - sumOf(exact.map(Math.floor));
  const byRemainder = exact
    .map((value, at) => ({ at, remainder: value - Math.floor(value) }))
    .sort((a, b) => b.remainder - a.remainder);
  const raised = new Set(byRemainder.slice(0, spare).map(({ at }) => at));
  return exact.map((value, at) => Math.floor(value) + Number(raised.has(at)));
}

function panelOf(heading: Text, all: Stream[]): { heading: Text; bars: Bar[]; rows: TableRow[] } {
  const streams = shortened(all);
  const total = sumOf(streams.map(totalOf));
  const crowns = inThousand(streams.map(totalOf));
  const bars = streams.map(({ name, amounts }, at) => ({
    name,
    values: amounts.map((amount) => (amount * THOUSAND) / total),
    label: formatValue(crowns[at] ?? 0, 'czkPerHead'),
  }));
  const rows = streams.map((stream, at) => ({
    label: stream.name,
    cells: [crowns[at], totalOf(stream)].map(numberCell),
  }));
  return { heading, bars, rows: [{ label: heading, style: 'heading', cells: [] }, ...rows] };
}

function headlineOf(study: Study, year: number, hasSpending: boolean): Text {
  if (!hasSpending)
    return phrase(
      'Odkud v roce {year} přišlo každých 1\u00a0000\u00a0Kč',
      'Where every 1,000\u00a0Kč came from in {year}',
      { year },
    );
  const [running, investment] = inThousand([
    study.amount('currentExpenditure', year) ?? 0,
    study.amount('capitalExpenditure', year) ?? 0,
  ]);
  return phrase(
    'V roce {year} šlo z každých 1\u00a0000\u00a0Kč výdajů {running} na provoz a {investment} na investice',
    'In {year}, out of every 1,000\u00a0Kč spent, {running} went on running the town and {investment} on investment',
    { year, running: formatValue(running ?? 0, 'czkPerHead'), investment: formatValue(investment ?? 0, 'czkPerHead') },
  );
}

function totalsInWords(study: Study, year: number): Text[] {
  const revenue = study.amount('totalRevenue', year);
  const spending = study.amount('totalExpenditure', year);
  if (revenue === undefined || spending === undefined) return [];
  const values = {
    revenue: formatMoney(revenue),
    spending: formatMoney(spending),
    gap: formatMoney(Math.abs(revenue - spending)),
  };
  const totals = phrase(
    'Obec přijala {revenue} a vydala {spending}.',
    'The town took in {revenue} and spent {spending}.',
    values,
  );
  const surplus = phrase(
    'Přebytek {gap} zbyl na úspory nebo splátky.',
    'The surplus of {gap} was left for savings or repayments.',
    values,
  );
  const deficit = phrase(
    'Schodek {gap} pokryly úspory nebo úvěry.',
    'Savings or loans covered the deficit of {gap}.',
    values,
  );
  if (revenue === spending) return [totals];
  return [totals, revenue > spending ? surplus : deficit];
}

/** Of the last year in view that has either side whole. */
export async function moneyFlow(study: Study, rowsOf: RowsOf): Promise<BarsView | undefined> {
  for (const year of [...study.years].reverse()) {
    const { from, to } = sidesOf(study, year, await ownTally(study, year, rowsOf));
    const panels = [
      ...(from.length > 0 ? [panelOf(text('Odkud peníze přicházejí', 'Where the money comes from'), from)] : []),
      ...(to.length > 0 ? [panelOf(text('Kam jdou', 'Where it goes'), to)] : []),
    ];
    if (panels.length === 0) continue;
    const title = phrase('Příjmy a výdaje roku {year}', 'Revenue and spending in {year}', { year });
    const unit = text('Kč z každých 1\u00a0000\u00a0Kč', 'Kč out of every 1,000\u00a0Kč');
    return {
      headline: headlineOf(study, year, to.length > 0),
      sentences: totalsInWords(study, year),
      chart: {
        title,
        unit,
        series: SERIES.map((section) => SECTION_NAMES[section]),
        panels: panels.map(({ heading, bars }) => ({ heading, bars })),
      },
      table: {
        title,
        corner: text('Druh nebo účel', 'Kind or purpose'),
        columns: [
          { label: text('Z 1\u00a0000\u00a0Kč', 'Of 1,000\u00a0Kč'), unit: 'czkPerHead' },
          { label: text('Za rok', 'In the year'), unit: 'czk' },
        ],
        rows: panels.flatMap(({ rows }) => rows),
      },
    };
  }
  return undefined;
}
