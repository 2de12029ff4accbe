import { yearRange } from '@/figures/frame';
import { rowsTelling, sheetsWithPart } from '@/figures/statements-of';
import { formatMoney, formatPercent } from '@/i18n/format';
import { countYears, join, phrase, text, yearSpan, type Text } from '@/i18n/text';
import { icoLabel, periodOf } from '@/statements/identity';
import { line } from '@/statements/line-code';
import { Part, toHalere, NET } from '@/statements/model';
import type { Study } from '@/analysis/study';
import { same, type TableSpec } from '../tables/table-spec';
import { answerFor } from '@/analysis/outlook/answer/answer';
import { bookOf } from '@/analysis/outlook/path/old-debt';
import { pathsOf, type ProjectedYear } from '@/analysis/outlook/path/projection';
import { hasAmount, itemsAfter, lastYearOf, type BookLoan, type Loan, type Plan } from '@/analysis/outlook/plan';
import type { Baseline } from '@/analysis/outlook/start/baseline';
import type { RowsOf } from '@/figures/ledger';
import { basisInWords } from './basis';
import { projectTables } from './projects';
import { budgetTable, FIGURE, moneyRow, OUTLOOK_TITLE, yearColumns } from './tables';

export interface Section {
  heading: Text;
  /** Short enough to name a sheet. */
  name: Text;
  tables: TableSpec[];
  /** The tables have titles of their own, beside the heading. */
  isTitled?: boolean;
  paragraphs: Text[];
}

/** The medium-term outlook of Act 250/2000, section 3: all that the Word file and the workbook are made from. */
export interface StatutoryOutlook {
  town: string;
  title: Text;
  subtitle: Text;
  preamble: Text;
  sections: Section[];
  formalities: { heading: Text; note: Text; blanks: Text[] };
}

/** The outlook covers the years after the budget's own. */
export interface StatutorySpan {
  budgetYear: number;
  years: number;
}

const FORMALITIES = {
  heading: text('Zveřejnění a schválení', 'Posting and approval'),
  note: text(
    'Návrh se zveřejňuje nejméně 15 dnů před projednáním v zastupitelstvu, schválený výhled do 30 dnů od schválení.',
    'The draft is posted at least 15 days before the council discusses it, and the approved outlook within 30 days of approval.',
  ),
  blanks: [
    text('Návrh vyvěšen dne', 'Draft posted on'),
    text('Návrh sejmut dne', 'Draft taken down on'),
    text('Schváleno zastupitelstvem dne', 'Approved by the council on'),
    text('Číslo usnesení', 'Number of the resolution'),
    text('Schválený výhled zveřejněn dne', 'Approved outlook published on'),
    text('Podpis', 'Signature'),
  ],
};

/** In haléře; NaN without a balance sheet that lists its headings. */
async function receivablesOf({ input: { town } }: Study, year: number, rowsOf: RowsOf): Promise<number> {
  const sheets = sheetsWithPart(town, periodOf(year), Part.assets);
  const rows = (await rowsTelling([line('A.IV.')], sheets, rowsOf)) ?? [];
  const isListed = rows.some(({ code }) => code === line('A.II.'));
  return isListed ? (rows.find(({ code }) => code === line('A.IV.'))?.amounts[NET] ?? 0) : NaN;
}

const existingInWords = ({ name, owed, undrawn, dueYear, drawYear }: BookLoan, year: number) =>
  join(
    [
      phrase('{name}: ke konci roku {year} zbývalo {owed}', '{name}: {owed} owed at the end of {year}', {
        name: name || text('Stávající úvěr', 'An existing loan'),
        year,
        owed: formatMoney(owed),
      }),
      dueYear ? phrase(', splatnost v roce {dueYear}', ', due in {dueYear}', { dueYear }) : '',
      undrawn ? phrase(', nečerpáno {undrawn}', ', {undrawn} undrawn', { undrawn: formatMoney(undrawn) }) : '',
      undrawn && drawYear ? phrase(' (čerpání v roce {drawYear})', ' (to be drawn in {drawYear})', { drawYear }) : '',
      '.',
    ],
    '',
  );

const plannedInWords = ({ amount, year, term, rate, bridging }: Loan) =>
  phrase(
    '{kind} {amount}: čerpání v roce {year}, splatnost {term}, úrok {rate}.',
    '{kind} of {amount}: drawn in {year}, for {term}, at {rate}.',
    {
      kind: bridging
        ? text('Plánovaný překlenovací úvěr', 'A planned bridging loan')
        : text('Plánovaný úvěr', 'A planned loan'),
      amount: formatMoney(amount),
      year,
      term: countYears(term),
      rate: formatPercent(rate, 2, 0),
    },
  );

function longTermSection(
  study: Study,
  baseline: Baseline,
  plan: Plan,
  years: ProjectedYear[],
  receivables: number,
): Section {
  const heading = text('Dlouhodobé závazky a pohledávky', 'Long-term liabilities and receivables');
  const amountOf = (id: 'longTermLiabilities' | 'debt') => toHalere(study.amount(id, baseline.year) ?? NaN);
  const others = Math.max(0, amountOf('longTermLiabilities') - amountOf('debt'));
  const held = (amount: number) => years.map(() => amount);
  const rows = [
    moneyRow(
      text('Úvěry a ostatní dluh', 'Loans and other debt'),
      years.map(({ debt }) => debt),
    ),
    moneyRow(text('Ostatní dlouhodobé závazky', 'Other long-term liabilities'), held(others)),
    moneyRow(text('Dlouhodobé pohledávky', 'Long-term receivables'), held(receivables)),
    moneyRow(
      text('Splátky a úroky za rok', 'Repayments and interest in the year'),
      years.map((year) => year.repayments + year.interest),
    ),
  ];
  const standing = phrase(
    'Stavy jsou ke konci roku. Ostatní dlouhodobé závazky a dlouhodobé pohledávky zůstávají ve výši z rozvahy za rok {year}.',
    'Balances are at the year’s end. Other long-term liabilities and long-term receivables stay as on the balance sheet for {year}.',
    { year: baseline.year },
  );
  const toFillIn = text(
    'Částky v prázdných řádcích nelze z načtených údajů určit; doplňte je.',
    'The empty rows cannot be told from what is loaded; fill them in.',
  );
  const book = bookOf(baseline, plan);
  return {
    heading,
    name: text('Závazky a pohledávky', 'Liabilities and receivables'),
    tables: [{ title: heading, corner: FIGURE, columns: yearColumns(years), rows }],
    paragraphs: [
      Number.isNaN(others + receivables) ? join([standing, toFillIn]) : standing,
      ...book.loans.map((loan) => existingInWords(loan, book.year)),
      ...itemsAfter(baseline.year, plan).loans.map(plannedInWords),
    ],
  };
}

function projectsSection(plan: Plan, years: number[], baseYear: number): Section {
  const tables = projectTables(plan, years);
  const runningCosts = plan.investments.filter(hasAmount).flatMap((project, at) =>
    project.runningCosts > 0
      ? phrase(
          '{name}: provoz od roku {year} stojí {amount} ročně v cenách roku {baseYear}.',
          '{name}: from {year} it costs {amount} a year to run, in the prices of {baseYear}.',
          {
            name: tables[at]?.title ?? '',
            year: lastYearOf(project) + 1,
            amount: formatMoney(project.runningCosts),
            baseYear,
          },
        )
      : [],
  );
  const hasReturns = tables.some(({ rows }) =>
    rows.some(({ cells }) => cells.some((cell) => cell?.result.kind === 'value' && cell.result.value < 0)),
  );
  const returns = text(
    'Záporná částka u zdroje znamená splátku překlenovacího úvěru nebo peníze, které se vracejí do úspor.',
    'A negative source is a repayment of the bridging loan, or money that goes back to savings.',
  );
  const none = text('Výhled žádný takový záměr neobsahuje.', 'The outlook has no such project.');
  return {
    heading: text('Zdroje a potřeby dlouhodobě realizovaných záměrů', 'Sources and needs of long-running projects'),
    name: text('Záměry', 'Projects'),
    tables,
    isTitled: true,
    paragraphs: tables.length > 0 ? [...runningCosts, ...(hasReturns ? [returns] : [])] : [none],
  };
}

export async function statutoryOutlook(
  study: Study,
  baseline: Baseline,
  plan: Plan,
  { budgetYear, years: count }: StatutorySpan,
  rowsOf: RowsOf,
): Promise<StatutoryOutlook> {
  const covered = yearRange(budgetYear + 1, budgetYear + count);
  const horizon = Math.max(budgetYear + count - baseline.year, plan.assumptions.horizon ?? baseline.defaults.horizon);
  const reaching = { ...plan, assumptions: { ...plan.assumptions, horizon } };
  const paths = pathsOf(baseline, reaching);
  const years = paths.middle.filter(({ year }) => covered.includes(year));
  const { sentence, remedy, provisos } = answerFor(baseline, reaching, paths);
  const receivables = await receivablesOf(study, baseline.year, rowsOf);
  const budget = text('Příjmy a výdaje', 'Revenue and expenditure');
  const assumptions = text('Předpoklady', 'Assumptions');
  const impact = text('Dopad na hospodaření', 'Effect on the finances');
  return {
    town: study.name,
    title: phrase('{title} na roky {span}', '{title} for {span}', {
      title: OUTLOOK_TITLE,
      span: yearSpan(budgetYear + 1, budgetYear + count),
    }),
    subtitle: same([...new Set([study.name, `IČO ${icoLabel(study.input.town.ico)}`])].join(', ')),
    preamble: phrase(
      'Sestaveno podle § 3 zákona č. 250/2000 Sb., o rozpočtových pravidlech územních rozpočtů, na roky následující po rozpočtovém roce {budgetYear}. Před zveřejněním ověřte, že výhled obsahuje všechny uzavřené smlouvy a přijaté závazky.',
      'Drawn up under section 3 of Act 250/2000 on the budgetary rules of local budgets, for the years after the budget year {budgetYear}. Before posting it, check that it holds all signed contracts and commitments.',
      { budgetYear },
    ),
    sections: [
      { heading: budget, name: budget, tables: [budgetTable(years)], paragraphs: [] },
      longTermSection(study, baseline, plan, years, receivables),
      projectsSection(plan, covered, baseline.year),
      { heading: impact, name: impact, tables: [], paragraphs: [sentence, ...(remedy ? [remedy] : []), ...provisos] },
      { heading: assumptions, name: assumptions, tables: [], paragraphs: basisInWords(baseline, reaching) },
    ],
    formalities: FORMALITIES,
  };
}
