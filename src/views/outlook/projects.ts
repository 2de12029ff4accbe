import { yearRange } from '@/figures/frame';
import { phrase, text } from '@/i18n/text';
import { toHalere } from '@/statements/model';
import { sumOf } from '@/analysis/statistics';
import { same, type TableSpec } from '../tables/table-spec';
import { newLoanFlows } from '@/analysis/outlook/path/new-loans';
import { grantIn, spentIn } from '@/analysis/outlook/path/projection';
import { hasAmount, lastYearOf, type Investment, type Loan, type Plan } from '@/analysis/outlook/plan';
import { FIGURE, moneyRow } from './tables';

type ByYear = (year: number) => number;

/** A loan serves the projects that are being built when it is drawn, or else all, by what each needs of it. */
function shareOfLoan(loan: Loan, project: Investment, all: Investment[]): number {
  const needOf = ({ amount, grantShare }: Investment) => amount * (loan.bridging ? grantShare : 1 - grantShare) || 1;
  const building = all.filter((each) => each.firstYear <= loan.year && loan.year <= lastYearOf(each));
  const served = building.length > 0 ? building : all;
  return served.includes(project) ? needOf(project) / sumOf(served.map(needOf)) : 0;
}

function sourcesOf(
  project: Investment,
  all: Investment[],
  loans: Loan[],
  span: number[],
): Record<'loans' | 'bridges', ByYear> {
  const grants = new Map(span.map((year) => [year, sumOf(all.map((each) => grantIn(each, year)))]));
  const bridges = loans.filter(({ bridging }) => bridging);
  const flows = newLoanFlows(bridges, grants);
  const bridged = sumOf(bridges.map((loan) => loan.amount * shareOfLoan(loan, project, all)));
  const bridgedShare = bridged / sumOf(bridges.map(({ amount }) => amount)) || 0;
  const ordinaryIn = (year: number) => loans.filter((loan) => !loan.bridging && loan.year === year);
  const netIn = (year: number) =>
    flows.map((flow) => (flow.year === year ? (flow.borrowing ?? 0) - (flow.lumpSums ?? 0) : 0));
  return {
    loans: (year) =>
      Math.round(sumOf(ordinaryIn(year).map((loan) => toHalere(loan.amount) * shareOfLoan(loan, project, all)))),
    bridges: (year) => Math.round(bridgedShare * sumOf(netIn(year))),
  };
}

/** For each project, its needs and sources: before the outlook's years, in each of them, after them, and in all. */
export function projectTables(plan: Plan, years: number[]): TableSpec[] {
  const projects = plan.investments.filter(hasAmount);
  const loans = plan.loans.filter(hasAmount);
  const first = years[0] ?? 0;
  const last = years.at(-1) ?? 0;
  const span = yearRange(
    Math.min(first, ...projects.map(({ firstYear }) => firstYear), ...loans.map(({ year }) => year)),
    Math.max(last, ...projects.map((each) => lastYearOf(each) + 1), ...loans.map(({ year, term }) => year + term)),
  );
  const groups = [
    { label: phrase('do {year}', 'to {year}', { year: first - 1 }), years: span.filter((year) => year < first) },
    ...years.map((year) => ({ label: same(year), years: [year] })),
    { label: text('později', 'later'), years: span.filter((year) => year > last) },
    { label: text('celkem', 'in all'), years: span },
  ];
  const amountsOf = (byYear: ByYear) => groups.map((group) => sumOf(group.years.map(byYear)));

  return projects.map((project, at) => {
    const borrowed = sourcesOf(project, projects, loans, span);
    const spent: ByYear = (year) => spentIn(project, year);
    const granted: ByYear = (year) => grantIn(project, year);
    const own: ByYear = (year) => spent(year) - granted(year) - borrowed.loans(year) - borrowed.bridges(year);
    const sources = [
      { label: text('Zdroje: dotace', 'Sources: grant'), amounts: amountsOf(granted) },
      { label: text('Zdroje: úvěr', 'Sources: loan'), amounts: amountsOf(borrowed.loans) },
      { label: text('Zdroje: překlenovací úvěr', 'Sources: bridging loan'), amounts: amountsOf(borrowed.bridges) },
    ].filter(({ amounts }) => amounts.some(Boolean));
    return {
      title: project.name ? same(project.name) : phrase('Záměr {number}', 'Project {number}', { number: at + 1 }),
      corner: FIGURE,
      columns: groups.map(({ label }) => ({ label })),
      rows: [
        moneyRow(text('Potřeby: pořízení', 'Needs: the cost'), amountsOf(spent), 'total'),
        ...sources.map(({ label, amounts }) => moneyRow(label, amounts)),
        moneyRow(text('Zdroje: vlastní', 'Sources: own money'), amountsOf(own)),
      ],
    };
  });
}
