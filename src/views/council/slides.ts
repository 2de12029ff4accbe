import { valueOf } from '@/figures/result';
import { formatMoney, formatPercent } from '@/i18n/format';
import { join, lowerFirst, phrase, text, upperFirst, type Text } from '@/i18n/text';
import type { Grade } from '@/methods/grades';
import type { BudgetView, StackSpec } from '../budget/budget-view';
import type { ChartSpec } from '../charts/chart-spec';
import { same, type TableSpec } from '../tables/table-spec';
import { isRated, verdictInWords } from '../town/verdict-words';
import type { CouncilReport } from './council-report';

export type SlideBody =
  | { kind: 'title'; subtitle: Text }
  | { kind: 'verdict'; grade: Grade; years: { year: number; grade?: Grade }[] }
  | { kind: 'chart'; chart: ChartSpec }
  | { kind: 'stack'; stack: StackSpec }
  | { kind: 'table'; table: TableSpec }
  | { kind: 'list'; items: { grade?: Grade; label: Text; detail?: Text }[] };

/** One message a slide, with the message as its headline. */
export interface Slide {
  id: string;
  headline: Text;
  note?: Text;
  body: SlideBody;
  /** Offered, but left out until the user picks it. */
  optional?: boolean;
}

/** What a room can still read. */
const MOST_COLUMNS = 8;
const MOST_ROWS = 7;
const OUTLOOK_YEARS = 5;
/** Characters in two lines. */
const LONGEST_NOTE = 200;

export const sliceColumns = (table: TableSpec, from: number, to?: number): TableSpec => ({
  ...table,
  columns: table.columns.slice(from, to),
  rows: table.rows.map((row) => ({ ...row, cells: row.cells.slice(from, to) })),
});

export const isDrawable = (chart: ChartSpec): boolean => chart.points.some((point) => point.at !== undefined);

function budgetSlide(id: string, { stack, overYears }: BudgetView, lead: Text): Slide[] {
  const at = stack.totals.findLastIndex(Boolean);
  const amounts = overYears.rows.map((row) => ({ label: row.label, amount: valueOf(row.cells[at]?.result) ?? 0 }));
  const [total, largest] = [amounts.at(-1), amounts.slice(0, -1).sort((a, b) => b.amount - a.amount)[0]];
  if (!total?.amount || !largest) return [];
  const values = {
    lead,
    year: stack.years[at] ?? '',
    total: formatMoney(total.amount),
    name: lowerFirst(largest.label),
    share: formatPercent(largest.amount / total.amount, 0),
  };
  return [
    {
      id,
      headline: phrase(
        '{lead} {total} v roce {year}; nejvíc tvoří {name} ({share})',
        '{lead} {total} in {year}; the largest part is {name} ({share})',
        values,
      ),
      body: { kind: 'stack', stack },
    },
  ];
}

function outlookSlides({ outlook }: CouncilReport): Slide[] {
  const chart = outlook?.charts[0];
  if (!outlook || !chart) return [];
  const { answer, means, terms, table, planName } = outlook;
  const totals = { ...table, rows: table.rows.filter(({ style }) => style === 'total') };
  const amounts = { room: formatMoney(means.room), loan: formatMoney(means.safeLoan) };
  const room =
    means.room > 0
      ? phrase(
          'Bez nového dluhu má obec na investice {room} za pět let',
          'Without new debt the town has {room} to invest over five years',
          amounts,
        )
      : text('Bez nového dluhu obci na investice nic nezbývá', 'Without new debt the town has nothing left to invest');
  const loan =
    means.safeLoan > 0
      ? phrase('bezpečný úvěr je nejvýše {loan}', 'a safe loan is at most {loan}', amounts)
      : text('na bezpečný úvěr nemá prostor', 'it has no room for a safe loan');
  const reason = upperFirst(answer.reason);
  const withRemedy = join([reason, ...(answer.remedy ? [answer.remedy] : [])]);
  const fitsNote = Math.max(withRemedy.cs.length, withRemedy.en.length) <= LONGEST_NOTE;
  return [
    {
      id: 'outlook',
      headline: planName ? join([planName, answer.lead], ': ') : answer.lead,
      note: fitsNote ? withRemedy : reason,
      body: { kind: 'chart', chart },
    },
    {
      id: 'outlook-table',
      headline: join([room, loan], '; '),
      note: terms.safeLoan,
      body: { kind: 'table', table: sliceColumns(totals, 0, OUTLOOK_YEARS) },
    },
  ];
}

function comparisonSlide({ comparison }: CouncilReport): Slide[] {
  if (!comparison) return [];
  const { brief: table, sentence } = comparison;
  const start = Math.max(0, Math.min(table.rows.findIndex(({ style }) => style) - 3, table.rows.length - MOST_ROWS));
  const rows = table.rows.slice(start, start + MOST_ROWS);
  return [
    {
      id: 'comparison',
      headline: sentence,
      note: table.title,
      body: { kind: 'table', table: gradesOnly({ ...table, rows }, 3) },
    },
  ];
}

/** Drops the columns that are all unknown, and shows those from `from` on as grades alone. */
export function gradesOnly(table: TableSpec, from: number): TableSpec {
  const kept = table.columns.flatMap((_, index) =>
    table.rows.some(({ cells }) => cells[index] && cells[index].result.kind !== 'unknown') ? index : [],
  );
  return {
    ...table,
    columns: kept.flatMap((index) =>
      table.columns[index]
        ? { ...table.columns[index], gradeOnly: index >= from || table.columns[index].gradeOnly }
        : [],
    ),
    rows: table.rows.map((row) => ({ ...row, cells: kept.map((index) => row.cells[index]) })),
  };
}

export function slidesOf(report: CouncilReport): Slide[] {
  const { overview, stability, town } = report;
  const { grade } = overview.stability.cell;
  const findings = overview.findings.flatMap(({ id, headline, detail, measure }): Slide[] => {
    const chart = report.charts[measure];
    return chart && isDrawable(chart)
      ? [{ id: `finding-${id}`, headline, note: detail, body: { kind: 'chart', chart } }]
      : [];
  });
  const shown = new Set(overview.findings.map(({ measure }) => measure));
  const chartSlide = (chart: ChartSpec): Slide[] =>
    isDrawable(chart) && !shown.has(chart.id)
      ? [{ id: chart.id, headline: chart.title, note: chart.reading, body: { kind: 'chart', chart }, optional: true }]
      : [];
  const graded = { ...stability.table, rows: stability.table.rows.filter(({ code }) => code) };
  const verdicts = [overview.stability, ...overview.others].filter(isRated);

  const slides: (Slide | Slide[] | undefined | false)[] = [
    {
      id: 'title',
      headline: same(town.name),
      note: report.invented ? text('Smyšlená obec', 'An invented town') : undefined,
      body: {
        kind: 'title',
        subtitle: phrase('Finanční kondice obce {span}', 'Financial health, {span}', { span: report.span }),
      },
    },
    grade && {
      id: 'verdict',
      headline: phrase('Rok {year}: {name}', '{year}: {name}', {
        year: overview.year,
        name: lowerFirst(verdictInWords(overview.stability)),
      }),
      note: overview.sentence,
      body: {
        kind: 'verdict',
        grade,
        years: overview.stability.history.slice(-MOST_COLUMNS).map(({ year, cell }) => ({ year, grade: cell?.grade })),
      },
    },
    chartSlide(report.debtRule).map((slide) => ({
      ...slide,
      optional: false,
      note: overview.debtRule.sentence,
      headline:
        overview.debtRule.cell.grade?.id === 'pass'
          ? text('Zákonné dluhové pravidlo obec splňuje', 'The town keeps the legal debt rule')
          : slide.headline,
    })),
    findings,
    stability.groups.flatMap(({ charts }) => charts.flatMap(chartSlide)),
    grade && {
      id: 'grades',
      headline: text('Známky všech deseti ukazatelů', 'The grades of all ten indicators'),
      body: {
        kind: 'table',
        table: gradesOnly(sliceColumns(graded, -MOST_COLUMNS), graded.columns.length > 2 ? 0 : Infinity),
      },
    },
    comparisonSlide(report),
    budgetSlide('revenue', report.budget.revenue, text('Příjmy', 'Revenue of')),
    budgetSlide('expenditure', report.budget.expenditure, text('Výdaje', 'Expenditure of')),
    verdicts.length > 1 && {
      id: 'methods',
      headline: text('Hodnocení obce podle jednotlivých metod', 'How each method rates the town'),
      body: {
        kind: 'list',
        items: verdicts.map((verdict) => ({
          grade: verdict.cell.grade,
          label: verdict.name,
          detail: verdictInWords(verdict),
        })),
      },
    },
    outlookSlides(report),
    {
      id: 'sources',
      headline: text('Odkud čísla jsou', 'Where the numbers come from'),
      body: {
        kind: 'list',
        items: [
          report.dataSource,
          join([text('Hlavní metoda:', 'The main method:'), stability.source]),
          report.disclaimer,
        ].map((label) => ({ label })),
      },
    },
  ];
  return slides.flatMap((slide) => slide || []);
}
