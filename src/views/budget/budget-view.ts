import type { FigureId } from '@/figures/catalogue';
import { periodsOf, type RowsOf } from '@/figures/ledger';
import { LAST_PRICE_YEAR, priceFactor } from '@/figures/prices';
import type { Unit } from '@/i18n/format';
import type { Crowns } from '@/i18n/money';
import { text, type Text } from '@/i18n/text';
import { isFullYear, periodOf, yearOf, type Period } from '@/statements/identity';
import { toCrowns, type StatementRow } from '@/statements/model';
import { axisFor, type Axis } from '../charts/axis';
import { shortLabel, shownUnit, type Shown } from '../charts/chart-spec';
import { sumOf } from '@/analysis/statistics';
import type { Study } from '@/analysis/study';
import { yearColumns } from '../tables/method-tables';
import { numberCell, same, type TableRow, type TableSpec } from '../tables/table-spec';
import { latestPopulation } from '@/analysis/towns';
import { sideRows, type Side, type SideRows } from '@/analysis/budget/budget-rows';
import { figureRef } from '@/methods/references';
import { nameOrNumber } from './code-names';

export interface BudgetQuery {
  side: Side;
  by: 'kind' | 'purpose';
  /** The leading digits drilled into: none, one or two. */
  path: string;
  prices: 'current' | 'perHead' | 'constant';
  period?: Period;
}

/** Stacked bars by year, in shown units. */
export interface StackSpec {
  title: Text;
  shown: Shown;
  axis: Axis;
  years: number[];
  totals: (Text | undefined)[];
  series: { name: Text; values: (number | undefined)[] }[];
}

export interface BudgetView {
  trail: { path: string; name: Text }[];
  stack: StackSpec;
  /** Rows with a `code` shorter than four digits can be drilled into. */
  overYears: TableSpec;
  periods: Period[];
  period?: Period;
  execution?: TableSpec;
  currentAndCapital: TableSpec;
  priceYear: number;
}

const SIDE_NAMES: Record<Side, Text> = {
  revenue: text('Příjmy', 'Revenue'),
  expenditure: text('Výdaje', 'Expenditure'),
};
const TOTAL = text('Celkem', 'Total');
const MOST_SERIES = 6;

/** Paragraphs have four digits, or six with two leading zeros. */
const digitsOf = (row: StatementRow, by: BudgetQuery['by']) =>
  String(by === 'kind' ? row.code : row.paragraph)
    .padStart(4, '0')
    .slice(0, 4);

function stackOf(
  title: Text,
  unit: Unit,
  years: number[],
  parts: { name: Text; values: (number | undefined)[] }[],
  totals: (number | undefined)[],
): StackSpec {
  const shown = shownUnit(unit, Math.max(0, ...totals.map((total) => total ?? 0)));
  const [large, small] =
    parts.length > MOST_SERIES ? [parts.slice(0, MOST_SERIES - 1), parts.slice(MOST_SERIES - 1)] : [parts, []];
  const rest = {
    name: text('Ostatní', 'Other'),
    values: totals.map((total, index) => total && sumOf(small.map(({ values }) => values[index] ?? 0))),
  };
  const scale = (value: number | undefined) => value && value * shown.factor;
  const extremes = years.flatMap((_, index) =>
    [Math.max, Math.min].map((pick) => sumOf(parts.map(({ values }) => pick(0, scale(values[index]) ?? 0)))),
  );
  return {
    title,
    shown,
    years,
    axis: axisFor([Math.min(...extremes), Math.max(...extremes)], []),
    totals: totals.map((total) => (total === undefined ? undefined : shortLabel(total * shown.factor, shown))),
    series: [...large, ...(small.length ? [rest] : [])].map(({ name, values }) => ({
      name,
      values: values.map(scale),
    })),
  };
}

function currentAndCapital(
  study: Study,
  convert: (crowns: Crowns | undefined, year: number) => number | undefined,
  unit: Unit,
): TableSpec {
  const row = (cs: string, en: string, plus: FigureId[], minus: FigureId[] = [], style?: 'total'): TableRow => {
    const add = (ids: FigureId[], year: number) => sumOf(ids.map((id) => study.amount(id, year) ?? NaN));
    const [only, ...others] = plus.concat(minus);
    const measure = only && others.length === 0 ? figureRef(only).id : undefined;
    return {
      label: text(cs, en),
      unit,
      style,
      measure,
      cells: study.years.map((year) => numberCell(convert(add(plus, year) - add(minus, year), year))),
    };
  };
  return {
    title: text('Běžný a kapitálový rozpočet', 'Current and capital budget'),
    corner: text('Údaj', 'Figure'),
    columns: yearColumns(study.years),
    rows: [
      row('Běžné příjmy', 'Current revenue', ['currentRevenue']),
      row('Běžné výdaje', 'Current expenditure', ['currentExpenditure']),
      row('Provozní saldo', 'Operating balance', ['currentBalance'], [], 'total'),
      row('Kapitálové příjmy a investiční dotace', 'Capital revenue and grants', [
        'capitalRevenue',
        'capitalTransfers',
      ]),
      row('Kapitálové výdaje', 'Capital expenditure', ['capitalExpenditure']),
      row(
        'Saldo kapitálového rozpočtu',
        'Capital balance',
        ['capitalRevenue', 'capitalTransfers'],
        ['capitalExpenditure'],
        'total',
      ),
      row('Saldo celkem', 'Overall balance', ['balance'], [], 'total'),
    ],
  };
}

export async function budgetView(study: Study, query: BudgetQuery, rowsOf: RowsOf): Promise<BudgetView> {
  const { side, by, path, prices } = query;
  const { town, ledger } = study.input;
  const unit = prices === 'perHead' ? 'czkPerHead' : 'czk';
  const priceYear = Math.min(study.to, LAST_PRICE_YEAR);
  const populationIn = (year: number) =>
    study.amount('population', year) ?? (year > study.own.frame.lastYear ? latestPopulation(town) : undefined);
  const factorIn = (year: number) => {
    if (prices === 'perHead') return 1 / (populationIn(year) || NaN);
    return prices === 'constant' ? priceFactor(year, priceYear) : 1;
  };
  const convert = (crowns: Crowns | undefined, year: number) => {
    const factor = factorIn(year);
    return Number.isFinite((crowns ?? NaN) * factor) ? (crowns ?? 0) * factor : undefined;
  };

  const wanted = periodsOf(town).filter(
    (period) => yearOf(period) >= study.from && (yearOf(period) <= study.to || !isFullYear(period)),
  );
  const loaded = new Map<Period, SideRows>();
  for (const period of wanted) {
    const found = await sideRows(study, side, period, rowsOf);
    if (found && (found.itemised || (by === 'kind' && path === ''))) loaded.set(period, found);
  }
  const amountOf = (prefix: string, period: Period, column = 2) => {
    const rows = loaded.get(period)?.rows.filter((row) => digitsOf(row, by).startsWith(prefix));
    return rows && convert(toCrowns(sumOf(rows.map(({ amounts }) => amounts[column] ?? 0))), yearOf(period));
  };
  const nameOf = (code: string) => nameOrNumber(ledger, by === 'kind' ? 'item' : 'paragraph', code, study.to);
  const yearly = (prefix: string) => study.years.map((year) => amountOf(prefix, periodOf(year)));

  const length = path.length < 2 ? path.length + 1 : 4;
  const codes = new Set(
    [...loaded.values()].flatMap(({ rows }) =>
      rows
        .map((row) => digitsOf(row, by))
        .filter((digits) => digits.startsWith(path))
        .map((digits) => digits.slice(0, length)),
    ),
  );
  const parts = [...codes]
    .map((code) => ({ code, name: nameOf(code), values: yearly(code) }))
    .sort((a, b) => sumOf(b.values.map((value) => value ?? 0)) - sumOf(a.values.map((value) => value ?? 0)));
  const trail = [
    { path: '', name: SIDE_NAMES[side] },
    ...[1, 2]
      .slice(0, path.length)
      .map((digits) => ({ path: path.slice(0, digits), name: nameOf(path.slice(0, digits)) })),
  ];
  const title = trail.at(-1)?.name ?? TOTAL;
  const rowsWith = (cellsOf: (prefix: string) => TableRow['cells']): TableRow[] => [
    ...parts.map(({ code, name }): TableRow => ({ label: name, code, unit, cells: cellsOf(code) })),
    { label: TOTAL, unit, style: 'total', cells: cellsOf(path) },
  ];

  const periods = [...loaded].filter(([, { itemised }]) => itemised).map(([period]) => period);
  const period = periods.find((each) => each === query.period) ?? periods.at(-1);
  const executionOf = (at: Period): TableSpec => {
    // A table with no plan columns reads as all zeros, which is not a plan of nothing.
    const planned = (prefix: string, column: number) =>
      amountOf('', at, column) ? amountOf(prefix, at, column) : undefined;
    return {
      title: text('Plán a skutečnost', 'Plan against actual'),
      corner: title,
      columns: [
        { label: text('Schválený rozpočet', 'Approved') },
        { label: text('Po změnách', 'Amended') },
        { label: text('Skutečnost', 'Actual') },
        { label: text('Plnění', 'Execution'), unit: 'percent' },
      ],
      rows: rowsWith((prefix) =>
        [
          planned(prefix, 0),
          planned(prefix, 1),
          amountOf(prefix, at),
          (amountOf(prefix, at) ?? NaN) / (planned(prefix, 1) ?? NaN),
        ].map(numberCell),
      ),
    };
  };

  return {
    trail,
    stack: stackOf(title, unit, study.years, parts, yearly(path)),
    overYears: {
      title,
      corner: title,
      columns: study.years.map((year) => ({ label: same(year) })),
      rows: rowsWith((prefix) => yearly(prefix).map(numberCell)),
    },
    periods,
    period,
    execution: period === undefined ? undefined : executionOf(period),
    currentAndCapital: currentAndCapital(study, convert, unit),
    priceYear,
  };
}
