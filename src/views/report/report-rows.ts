import { buildFrame } from '@/figures/build-frame';
import { FIGURE_IDS } from '@/figures/catalogue';
import type { Frame } from '@/figures/frame';
import { fullYearsOf, periodsOf, type Entity, type RowsOf, type Ledger } from '@/figures/ledger';
import { plansOf } from '@/figures/plans';
import type { Language } from '@/i18n/text';
import { Assessment } from '@/methods/assessment';
import { cellAt, partialLabel, periodCell, type Cell } from '@/methods/cells';
import { isComparative, type Measure, type Rulebook } from '@/methods/rulebook';
import { isFullYear, monthOf, periodLabel, yearOf } from '@/statements/identity';
import { outlookRows } from './outlook-rows';
import { NO_PLAN, type Plan } from '@/analysis/outlook/plan';
import { townBaseline } from '@/analysis/outlook/start/baseline';
import { choosePeers } from '@/analysis/peers';
import { Study } from '@/analysis/study';
import { counselRows } from './counsel-rows';

export interface ReportQuery {
  from?: number;
  to?: number;
  /** Prefixes of ids. */
  ids?: string[];
  plan?: Plan;
  /** Of the sentences of the outlook, the findings and the advice. */
  language?: Language;
}

export interface ReportRow {
  period: string;
  id: string;
  value?: number;
  grade: string;
  note: string;
}

function rowOf(period: string, id: string, { result, grade, rank, partial, note, shares, points }: Cell): ReportRow {
  const notes = [
    result.kind === 'unknown' && result.reason.en,
    result.kind === 'unbounded' && (result.sign > 0 ? 'unbounded' : 'unbounded below'),
    partial && partialLabel(partial).en,
    note?.en,
    shares && `shares of A, B, C: ${shares.map((share) => `${Math.round(share * 100)}%`).join(' ')}`,
    points !== undefined && `${points.toFixed(2)} points`,
  ];
  return {
    period,
    id,
    value: result.kind === 'value' ? result.value : undefined,
    grade: grade?.id ?? String(rank ?? ''),
    note: notes.filter(Boolean).join('; '),
  };
}

/** Which figures are known in a year and the three before it: all that the reason for an unknown depends on. */
function knownPattern(frame: Frame, year: number): string {
  return [0, 1, 2, 3]
    .map((lag) =>
      FIGURE_IDS.map((id) => Number(Number.isNaN(frame.column(id)[frame.row(0, year - lag)] ?? NaN))).join(''),
    )
    .join();
}

/** The rows of `kondice report`, a town at a time. */
export class Reporter {
  private readonly measures: Measure[];
  private readonly group: Assessment | undefined;
  private readonly span: [from: number, to: number];
  /** Wording a reason is slow, and a national table gives the same ones thousands of times. */
  private readonly unknownRows = new Map<string, Map<string, ReportRow>>();

  constructor(
    private readonly ledger: Ledger,
    private readonly towns: Entity[],
    private readonly rulebook: Rulebook,
    private readonly query: ReportQuery,
  ) {
    const figures = rulebook.figures.filter(({ unit }) => unit !== 'choice');
    this.measures = [...figures, ...rulebook.chapters.flatMap(({ measures }) => measures)].filter(({ id }) =>
      this.wants(id),
    );
    const years = [...new Set(towns.flatMap(fullYearsOf))].filter((year) => this.covers(year)).sort();
    this.span = [years[0] ?? 0, years.at(-1) ?? -1];
    const needsGroup = years.length > 0 && this.measures.some(({ method }) => method?.period?.comparative);
    this.group = needsGroup
      ? new Assessment(buildFrame(towns, { from: this.span[0], to: this.span[1] }), rulebook)
      : undefined;
  }

  rowsOf(townIndex: number): ReportRow[] {
    const town = this.towns[townIndex] as Entity;
    const all = fullYearsOf(town);
    const own = new Assessment(buildFrame([town], { from: all[0] ?? 0, to: all.at(-1) ?? -1 }), this.rulebook);
    const years = all.filter((year) => this.covers(year));
    const from = years[0];
    const to = years.at(-1);
    return [
      ...years.flatMap((year) => this.yearRows(own, year)),
      ...periodsOf(town)
        .filter((period) => !isFullYear(period) && this.covers(yearOf(period)))
        .flatMap((period) => this.partYearRows(town, period)),
      ...(from === undefined || to === undefined ? [] : this.periodRows(own, townIndex, from, to)),
      ...this.planRows(town),
    ];
  }

  /** Apart from the other rows, since the running year's budget has to be read from storage. */
  async outlookRowsOf(townIndex: number, rowsOf: RowsOf): Promise<ReportRow[]> {
    const { plan = NO_PLAN, language = 'en' } = this.query;
    const town = this.towns[townIndex] as Entity;
    const all = fullYearsOf(town);
    const years = all.filter((year) => this.covers(year));
    const last = years.at(-1);
    if (last === undefined || !this.wantsSome('outlook.')) return [];
    const frame = buildFrame([town], { from: all[0] ?? last, to: last });
    // A year known from the loan register alone is no year to start from.
    const year = years.findLast((each) => frame.column('currentExpenditure')[frame.row(0, each)]) ?? last;
    const baseline = await townBaseline(town, frame, year, rowsOf);
    const context = { history: frame, rulebook: this.rulebook };
    return outlookRows(baseline, { town, context, year, plan, language, wants: (id) => this.wants(id) });
  }

  /** Beside the default peers among all that is loaded, whichever towns are printed. */
  async counselRowsOf(townIndex: number, rowsOf: RowsOf): Promise<ReportRow[]> {
    const { ledger, rulebook } = this;
    const town = this.towns[townIndex] as Entity;
    const years = fullYearsOf(town).filter((year) => this.covers(year));
    if (years.length === 0 || !(this.wantsSome('finding.') || this.wantsSome('advice.'))) return [];
    const { peers, option } = choosePeers(ledger, town, []);
    const study = new Study({
      ledger,
      town,
      peers,
      peersName: option.name,
      rulebook,
      from: years[0],
      to: years.at(-1),
    });
    const rows = await counselRows(study, this.query.language ?? 'en', rowsOf);
    return rows.filter(({ id }) => this.wants(id));
  }

  private wantsSome(family: string): boolean {
    return this.query.ids?.some((prefix) => prefix.startsWith(family) || family.startsWith(prefix)) ?? true;
  }

  private wants(id: string): boolean {
    return this.query.ids?.some((prefix) => id.startsWith(prefix)) ?? true;
  }

  private covers(year: number): boolean {
    return year >= (this.query.from ?? year) && year <= (this.query.to ?? year);
  }

  private yearRows(own: Assessment, year: number): ReportRow[] {
    const pattern = `${year} ${knownPattern(own.frame, year)}`;
    const known = this.unknownRows.get(pattern) ?? new Map<string, ReportRow>();
    this.unknownRows.set(pattern, known);
    const at = own.frame.row(0, year);
    return this.measures
      .filter((measure) => !isComparative(measure))
      .map(({ id }) => {
        const { values, grades } = own.series(id);
        const isUnknown = Number.isNaN(values[at]) && grades[at]! < 0;
        const cached = isUnknown && known.get(id);
        if (cached) return cached;
        const cell = cellAt(own, id, 0, year);
        const row = rowOf(String(year), id, cell);
        if (isUnknown && cell.result.kind === 'unknown' && cell.result.missing.length > 0) known.set(id, row);
        return row;
      });
  }

  private partYearRows(town: Entity, period: number): ReportRow[] {
    const year = yearOf(period);
    const assessment = new Assessment(
      buildFrame([town], { from: year, to: year, month: monthOf(period) }),
      this.rulebook,
    );
    return this.measures
      .filter(({ method }) => !method)
      .map(({ id }) => rowOf(periodLabel(period), id, cellAt(assessment, id, 0, year)));
  }

  private periodRows(own: Assessment, townIndex: number, from: number, to: number): ReportRow[] {
    return this.measures.flatMap(({ id, kind, method }) => {
      const group = method?.period?.comparative ? this.group : undefined;
      const span = group ? this.span : ([from, to] as const);
      const cell = periodCell(group ?? own, id, group ? townIndex : 0, span[0], span[1]);
      if (!cell) return [];
      const row = rowOf(span.join('-'), id, cell);
      // An indicator's period result is a mean of grades, which is not in the indicator's unit.
      return kind === 'indicator' && cell.grade
        ? { ...row, value: undefined, note: `mean grade ${row.value?.toFixed(3)}` }
        : row;
    });
  }

  private planRows(town: Entity): ReportRow[] {
    return plansOf(town)
      .filter(({ year }) => this.covers(year))
      .flatMap(({ year, figures }) =>
        Object.entries(figures).map(([id, value]) => ({
          period: String(year),
          id: `plan.${id}`,
          value,
          grade: '',
          note: 'planned, not actual',
        })),
      )
      .filter(({ id }) => this.wants(id));
  }
}
