import { buildFrame } from '@/figures/build-frame';
import { toResult, unknown, type MissingInput } from '@/figures/result';
import type { Unit } from '@/i18n/format';
import { fold, text, type Text } from '@/i18n/text';
import { Assessment } from '@/methods/assessment';
import { lacking, partialOf, type Cell } from '@/methods/cells';
import { FAIL, UNGRADED, type Scale } from '@/methods/grades';
import { MONITORING, STABILITY, type MeasureRef } from '@/methods/references';
import { isComparative, type Measure, type Rulebook, codeOf } from '@/methods/rulebook';
import type { Ico } from '@/statements/identity';
import { regionOf } from './districts';
import { sizeBandOf } from './peers';
import { matchRank, type DirectoryEntry } from './towns';

export const WATCHES = ['atRisk', 'debtRule', 'liquidity', 'liabilityShare', 'worsened'] as const;
export type Watch = (typeof WATCHES)[number];

export interface RankingFilter {
  search?: string;
  region?: string;
  district?: string;
  sizeBand?: number;
  watch?: Watch;
}

export interface RankingColumn {
  id: string;
  name: Text;
  code?: string;
  unit: Unit;
  gradeOnly: boolean;
  /** What its explanation is for; nothing where it has none. */
  year?: number | 'period';
}

/** One column for all towns, with a key that sorts the best first and is NaN for unknown. */
export interface Ranked extends RankingColumn {
  scale?: Scale;
  values: Float64Array;
  grades: Int8Array;
  partial(town: number): Cell['partial'];
  /** The order that the key gives. Grades run from the first letter. */
  isLargestFirst: boolean;
  keyOf(town: number): number;
}

/** The debt rule looks three years back, and "worsened" one; scoring averages twelve. */
export const yearsBackFor = (measures: Measure[]): number => (measures.some(isComparative) ? 11 : 3);

/** A view short enough for a slide. */
export const STABILITY_GROUPS = 'stability-groups';

export function measuresOfView(rulebook: Rulebook, view: string): Measure[] {
  if (view === STABILITY_GROUPS) return [STABILITY.verdict, ...STABILITY.groups].map(({ id }) => rulebook.measure(id));
  const chapter = rulebook.chapter(view === 'watchlist' ? MONITORING.method.id : view);
  if (!chapter) return rulebook.headlines();
  const ids = [
    ...chapter.method.headlines,
    ...chapter.groups
      .filter((group) => group.shownAs !== 'table')
      .flatMap((group) => group.indicators.map(({ id }) => id)),
  ];
  return ids.map((id) => rulebook.measure(`${chapter.method.id}.${id}`));
}

const WORSENING = 'worsening';
const MOST_WORSENED = 100;

/** Some towns in one year, under all methods. */
export class Field {
  private readonly assessment: Assessment;
  private readonly columns = new Map<string, Ranked>();

  constructor(
    readonly towns: DirectoryEntry[],
    rulebook: Rulebook,
    readonly year: number,
    yearsBack: number,
  ) {
    this.assessment = new Assessment(
      buildFrame(
        towns.map(({ entity }) => entity),
        { from: year - yearsBack, to: year },
      ),
      rulebook,
    );
  }

  column(id: string): Ranked {
    const column =
      this.columns.get(id) ??
      (id === WORSENING ? this.worsening() : this.measured(this.assessment.rulebook.measure(id)));
    this.columns.set(id, column);
    return column;
  }

  columnsFor(view: string): Ranked[] {
    const ids = measuresOfView(this.assessment.rulebook, view).map(({ id }) => id);
    return (view === 'watchlist' ? [...ids, WORSENING] : ids).map((id) => this.column(id));
  }

  /** Reasons are left out: the explanation gives them for the one cell that is asked about. */
  cell({ values, grades, scale, partial }: Ranked, town: number): Cell {
    return {
      result: toResult(values[town] ?? NaN, () => unknown(text('', ''))),
      grade: scale?.[grades[town] ?? UNGRADED],
      partial: partial(town),
    };
  }

  /** Indexes of the towns that pass a filter. */
  select({ search, region, district, sizeBand, watch }: RankingFilter): number[] {
    const query = fold(search ?? '');
    const { frame } = this.assessment;
    const kept = this.towns.flatMap((entry, town) => {
      const matches =
        frame.present[frame.row(town, this.year)] &&
        (!region || regionOf(entry.entity.district) === region) &&
        (!district || entry.entity.district === district) &&
        (sizeBand === undefined || sizeBandOf(entry.label.population) === sizeBand) &&
        (!query || matchRank(entry, query) !== undefined);
      return matches ? town : [];
    });
    if (!watch) return kept;
    const { values, grades } = this.column(watchedColumn(watch));
    if (watch !== 'worsened') return kept.filter((town) => grades[town] === FAIL);
    return kept
      .filter((town) => values[town]! > 0)
      .sort((a, b) => values[b]! - values[a]!)
      .slice(0, MOST_WORSENED);
  }

  /** For how many of these towns a column has a value. */
  knownIn({ keyOf }: Ranked, towns: number[]): number {
    return towns.reduce((count, town) => count + Number(!Number.isNaN(keyOf(town))), 0);
  }

  /** What these columns lack, by the first of the towns that lacks each. */
  lacking(columns: Ranked[], towns: number[]): MissingInput[] {
    const { assessment, year } = this;
    return columns.flatMap(({ id, keyOf }) => {
      const measure = assessment.rulebook.find(id);
      const town = towns.find((each) => Number.isNaN(keyOf(each)));
      return measure && town !== undefined ? lacking(assessment, measure, town, year).missing : [];
    });
  }

  indexOf(ico: Ico | undefined): number {
    return this.towns.findIndex(({ entity }) => entity.ico === ico);
  }

  private measured(measure: Measure): Ranked {
    const { assessment, year, towns } = this;
    const { frame } = assessment;
    const series = assessment.series(measure.id);
    const scores =
      isComparative(measure) && measure.method
        ? assessment.overPeriod(measure.method, frame.firstYear, year).get(measure.localId)
        : undefined;
    const values = Float64Array.from(
      towns,
      (_, town) => (scores ? scores(town)?.value : series.values[frame.row(town, year)]) ?? NaN,
    );
    const grades = Int8Array.from(towns, (_, town) => series.grades[frame.row(town, year)] ?? UNGRADED);
    const gradeOnly = measure.kind === 'verdict' && measure.scale.length > 0;
    const sign = measure.better === 'lower' ? 1 : -1;
    const byValue = (town: number) => sign * values[town]!;
    const byGrade = (town: number) => (grades[town] === UNGRADED ? NaN : grades[town]! * 1000 + (byValue(town) || 0));
    return {
      id: measure.id,
      name: measure.name,
      code: codeOf(measure),
      unit: measure.unit,
      gradeOnly,
      year: scores ? undefined : year,
      scale: measure.scale,
      values,
      grades,
      partial: (town) => partialOf(scores ? scores(town) : series.basis?.(frame.row(town, year))),
      isLargestFirst: !gradeOnly && measure.better !== 'lower',
      keyOf: gradeOnly ? byGrade : byValue,
    };
  }

  /** The mean change in grade since last year, over the stability indicators rated in both years. */
  private worsening(): Ranked {
    const { assessment, year, towns } = this;
    const { frame, rulebook } = assessment;
    const columns = rulebook
      .indicatorsUnder(rulebook.measure(STABILITY.verdict.id))
      .map(({ id }) => assessment.series(id).grades);
    const values = Float64Array.from(towns, (_, town) => {
      const row = frame.row(town, year);
      const changes = columns.flatMap((grades) =>
        grades[row] === UNGRADED || grades[row - 1] === UNGRADED ? [] : grades[row]! - grades[row - 1]!,
      );
      return changes.length < 2 ? NaN : changes.reduce((a, b) => a + b) / changes.length;
    });
    const name = text('Zhoršení známek za rok', 'Grades lost in a year');
    return {
      id: WORSENING,
      name,
      unit: 'score',
      gradeOnly: false,
      values,
      grades: new Int8Array(),
      partial: () => undefined,
      isLargestFirst: false,
      keyOf: (town) => values[town]!,
    };
  }
}

const WATCHED: Record<Watch, MeasureRef> = {
  atRisk: MONITORING.verdict,
  debtRule: MONITORING.debtRule,
  liquidity: MONITORING.liquidity,
  liabilityShare: MONITORING.liabilityShare,
  worsened: { id: WORSENING },
};

export const watchedColumn = (watch: Watch): string => WATCHED[watch].id;
