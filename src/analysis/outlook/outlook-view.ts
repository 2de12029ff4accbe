import { yearRange } from '@/figures/frame';
import type { Unknown } from '@/figures/result';
import { formatMoney } from '@/i18n/format';
import { join, phrase, text, type Text } from '@/i18n/text';
import { Assessment } from '@/methods/assessment';
import { cellAt } from '@/methods/cells';
import { isComparative, type IndicatorMeasure } from '@/methods/rulebook';
import { toCrowns } from '@/statements/model';
import { buildChart } from '../charts/build-chart';
import type { ChartSpec } from '../charts/chart-spec';
import { sumOf } from '../statistics';
import type { Study } from '../study';
import { numberCell, same, type TableRow, type TableSpec } from '../tables/table-spec';
import { baselineOf, type Baseline } from './baseline';
import { debtCeiling, type DebtCeiling } from './ceiling';
import { firstBreach, type Affordability } from './limits';
import { STANDARD_TERMS, type Assumptions, type LoanTerms, type Plan, type Stress } from './plan';
import { projectedFrame } from './projected-frame';
import { assumptionsOf, project, type ProjectedYear, type Scenario } from './projection';
import { errorAhead } from './trend';

export interface OutlookView {
  kind: 'outlook';
  planName: string;
  baseYear: number;
  defaults: Assumptions;
  assumptions: Assumptions;
  affordability: Affordability;
  answer: Text;
  /** Kč, for setting two plans side by side. */
  summary: { investment: number; borrowing: number; interest: number; peakDebt: number; lowestSavings: number };
  ceiling: DebtCeiling & { terms: LoanTerms };
  /** The first shows the limit that is hit. */
  charts: ChartSpec[];
  statutory: TableSpec;
  verdicts: TableSpec;
}

const CHARTS = [
  'figure.savings',
  'monitoring.debtRule',
  'stability.DSSBR',
  'stability.BUKBV',
  'figure.taxRevenue',
  'figure.currentExpenditure',
];
const YEARS_OF_HISTORY = 5;

const LEADS: Record<'plan' | 'baseline', Record<Affordability, Text>> = {
  plan: {
    affordable: text('Ano, obec si to může dovolit', 'Yes, the town can afford it'),
    tight: text('Bylo by to napjaté', 'It would be tight'),
    notAffordable: text('Ne, takto si to obec dovolit nemůže', 'No, the town cannot afford it this way'),
  },
  baseline: {
    affordable: text('Bez nových záměrů obec s penězi vyjde', 'With no new projects the town pays its way'),
    tight: text('I bez nových záměrů to bude napjaté', 'Even with no new projects it will be tight'),
    notAffordable: text(
      'Obec s penězi nevyjde ani bez nových záměrů',
      'The town does not pay its way even with no new projects',
    ),
  },
};

function answerFor(plan: Plan, years: ProjectedYear[]): Pick<OutlookView, 'affordability' | 'answer'> {
  const breach = firstBreach(years);
  const affordability = breach?.limit.means ?? 'affordable';
  const lead =
    LEADS[[...plan.investments, ...plan.loans].some(({ amount }) => amount > 0) ? 'plan' : 'baseline'][affordability];
  const shortfall = breach?.limit.id === 'cash' ? years.find(({ year }) => year === breach.year)?.savings : undefined;
  const reason = breach
    ? phrase('v roce {year} {breach}{gap}.', 'in {year} {breach}{gap}.', {
        year: breach.year,
        breach: breach.limit.breach,
        gap:
          shortfall === undefined
            ? ''
            : phrase(' (chybělo by {amount})', ' ({amount} short)', { amount: formatMoney(toCrowns(-shortfall)) }),
      })
    : phrase('do roku {year} nenarazí na žádnou mez.', 'it hits no limit up to {year}.', {
        year: years.at(-1)?.year ?? '',
      });
  return { affordability, answer: join([lead, reason], ': ') };
}

function statutoryTable(years: ProjectedYear[]): TableSpec {
  const row = (
    cs: string,
    en: string,
    amountOf: (year: ProjectedYear) => number,
    style?: TableRow['style'],
  ): TableRow => ({
    label: text(cs, en),
    unit: 'czk',
    style,
    cells: years.map((year) => numberCell(toCrowns(amountOf(year)))),
  });
  return {
    title: text('Střednědobý výhled rozpočtu', 'Medium-term budget outlook'),
    corner: text('Údaj', 'Figure'),
    columns: years.map(({ year }) => ({ label: same(year), projected: true })),
    rows: [
      row('Daňové příjmy', 'Tax revenue', (year) => year.taxRevenue),
      row(
        'Nedaňové a kapitálové příjmy',
        'Non-tax and capital revenue',
        (year) => year.nonTaxRevenue + year.capitalRevenue,
      ),
      row('Přijaté transfery', 'Transfers received', (year) => year.currentTransfers + year.capitalTransfers),
      row('Příjmy celkem', 'Total revenue', (year) => year.revenue, 'total'),
      row('Běžné výdaje', 'Current expenditure', (year) => year.currentExpenditure),
      row('Kapitálové výdaje', 'Capital expenditure', (year) => year.capitalExpenditure),
      row('Výdaje celkem', 'Total expenditure', (year) => year.currentExpenditure + year.capitalExpenditure, 'total'),
      row('Přijaté úvěry', 'Borrowing', (year) => year.borrowing),
      row('Splátky jistiny', 'Repayments', (year) => year.repayments),
      row('Dluh na konci roku', 'Debt at the year’s end', (year) => year.debt, 'total'),
      row('Úspory na konci roku', 'Savings at the year’s end', (year) => year.savings, 'total'),
    ],
  };
}

/** Each trend missing by its usual error, up or down, one at a time. */
const ERROR_SCENARIOS: Scenario[] = [-1, 1].flatMap((sign) => [
  { taxError: (ahead: number) => sign * errorAhead('taxRevenue', ahead) },
  { costError: (ahead: number) => sign * errorAhead('currentExpenditure', ahead) },
]);

function chartsOf(
  study: Study,
  baseline: Baseline,
  expected: Assessment,
  alternatives: Assessment[],
  first: string,
): ChartSpec[] {
  const { frame } = expected;
  return [...new Set([first, ...CHARTS])].map((id) =>
    buildChart(study.rulebook.measure(id) as IndicatorMeasure, {
      assessment: expected,
      years: yearRange(Math.max(frame.firstYear, baseline.year - YEARS_OF_HISTORY + 1), frame.lastYear),
      town: study.name,
      projectedFrom: baseline.year + 1,
      rangeIn(year) {
        const values = [expected, ...alternatives]
          .map((each) => each.series(id).values[frame.row(0, year)] ?? NaN)
          .filter((value) => !Number.isNaN(value));
        return year >= baseline.year && values.length ? [Math.min(...values), Math.max(...values)] : undefined;
      },
    }),
  );
}

/** From the last year that the town's figures are whole for, whatever period is in view. */
function baselineFor({ own: { frame } }: Study): Baseline | Unknown {
  const [last, before] = [baselineOf(frame, 0, frame.lastYear), baselineOf(frame, 0, frame.lastYear - 1)];
  return 'kind' in last && !('kind' in before) ? before : last;
}

export function outlookView(study: Study, plan: Plan, stresses: readonly Stress[]): OutlookView | Unknown {
  const baseline = baselineFor(study);
  if ('kind' in baseline) return baseline;
  const years = project(baseline, plan, { stresses });
  const assess = (projected: ProjectedYear[]) =>
    new Assessment(projectedFrame(study.own.frame, baseline.year, projected), study.rulebook);
  const expected = assess(years);
  const { rate, term, grace, repayment } = plan.loans[0] ?? STANDARD_TERMS;
  const terms = { rate, term, grace, repayment };
  const verdictRows = study.rulebook
    .headlines()
    .filter((measure) => !isComparative(measure))
    .map((measure): TableRow => ({
      label: measure.name,
      unit: measure.unit,
      gradeOnly: true,
      cells: years.map(({ year }) => cellAt(expected, measure.id, 0, year)),
    }));
  const statutory = statutoryTable(years);
  const withoutLoans = project(
    baseline,
    { ...plan, loans: [], assumptions: assumptionsOf(baseline, plan) },
    { stresses },
  );

  return {
    kind: 'outlook',
    planName: plan.name,
    baseYear: baseline.year,
    defaults: assumptionsOf(baseline, { ...plan, assumptions: {} }),
    assumptions: assumptionsOf(baseline, plan),
    ...answerFor(plan, years),
    summary: {
      investment: sumOf(plan.investments.map(({ amount }) => amount)),
      borrowing: toCrowns(sumOf(years.map(({ borrowing }) => borrowing))),
      interest: toCrowns(sumOf(years.map(({ interest }, index) => interest - (withoutLoans[index]?.interest ?? 0)))),
      peakDebt: toCrowns(Math.max(...years.map(({ debt }) => debt))),
      lowestSavings: toCrowns(Math.min(...years.map(({ savings }) => savings))),
    },
    ceiling: { ...debtCeiling(baseline, terms, plan.assumptions, stresses), terms },
    charts: chartsOf(
      study,
      baseline,
      expected,
      ERROR_SCENARIOS.map((scenario) => assess(project(baseline, plan, { ...scenario, stresses }))),
      firstBreach(years)?.limit.measure ??
        (years.some(({ borrowing }) => borrowing > 0) ? 'monitoring.debtRule' : 'figure.savings'),
    ),
    statutory,
    verdicts: {
      title: text('Hodnocení ve výhledu', 'Projected verdicts'),
      corner: text('Metoda', 'Method'),
      columns: statutory.columns,
      rows: verdictRows.filter(({ cells }) => cells.some((cell) => cell?.grade)),
    },
  };
}
