import { evaluate, evaluateToOwn } from '@/figures/evaluate';
import type { Formula } from '@/figures/formula';
import { yearRange, type Frame } from '@/figures/frame';
import { decideColumn, fillGaps, gradeColumn, turnToCrowns } from './columns';
import { UNGRADED, type Limits } from './grades';
import type { Indicator, Method, PeriodResults, Series, WorstWhen } from './method';
import type { IndicatorMeasure, Rulebook, VerdictMeasure } from './rulebook';

export const limitsOf = (indicator: Pick<Indicator, 'limits' | 'limitsIn'>, year: number): Limits | undefined =>
  indicator.limitsIn?.(year) ?? indicator.limits;

/** All methods applied to a frame. Each measure is computed over whole columns, when first asked for. */
export class Assessment {
  private readonly computed = new Map<string, Series>();
  /** Methods share some formulas. */
  private readonly evaluated = new Map<Formula, Float64Array>();
  private readonly periods = new Map<string, PeriodResults>();
  private readonly compared = new Map<WorstWhen, Float64Array>();
  private readonly noGrades: Int8Array;

  constructor(
    readonly frame: Frame,
    readonly rulebook: Rulebook,
  ) {
    this.noGrades = new Int8Array(frame.size).fill(UNGRADED);
  }

  /** Values are in the measure's unit: Kč, not haléře. */
  series(id: string): Series {
    let series = this.computed.get(id);
    if (!series) {
      const measure = this.rulebook.measure(id);
      series = measure.kind === 'indicator' ? this.computeIndicator(measure) : this.computeVerdict(measure);
      this.computed.set(id, series);
    }
    return series;
  }

  /** By local id. The period is cut to the frame. */
  overPeriod(method: Method, from: number, to: number): PeriodResults {
    const key = `${method.id} ${from} ${to}`;
    const { frame } = this;
    const first = Math.max(from, frame.firstYear);
    const last = Math.min(to, frame.lastYear);
    const results: PeriodResults =
      this.periods.get(key) ??
      method.period?.compute({
        townCount: frame.towns.length,
        yearCount: Math.max(0, last - first + 1),
        series: (id) => this.series(`${method.id}.${id}`),
        firstRow: (townIndex) => frame.row(townIndex, first),
      }) ??
      new Map();
    this.periods.set(key, results);
    return results;
  }

  /** What a row's amount is compared with: the first known candidate, or NaN. */
  thresholds(rule: WorstWhen): Float64Array {
    const thresholds =
      this.compared.get(rule) ?? rule.exceeds.map((formula) => evaluateToOwn(formula, this.frame)).reduce(fillGaps);
    this.compared.set(rule, thresholds);
    return thresholds;
  }

  private computeIndicator(indicator: IndicatorMeasure): Series {
    const { frame } = this;
    const { formula, unit, sameAs: id = indicator.id } = indicator;
    let values = this.evaluated.get(formula);
    if (!values) {
      values = unit === 'czk' ? turnToCrowns(evaluateToOwn(formula, frame)) : evaluate(formula, frame);
      this.evaluated.set(formula, values);
    }
    if (frame.has(id)) values = fillGaps(values.slice(), frame.column(id));
    return { values, grades: indicator.scale ? this.grade(indicator, values) : this.noGrades };
  }

  private grade(indicator: Indicator, values: Float64Array): Int8Array {
    const { frame } = this;
    const { scale = [], worstWhen } = indicator;
    const limits = yearRange(frame.firstYear, frame.lastYear).map((year) => limitsOf(indicator, year)!);
    const grades = gradeColumn(values, limits, scale);
    if (worstWhen) {
      const amounts = evaluate(worstWhen.amount, frame);
      const thresholds = this.thresholds(worstWhen);
      for (let row = 0; row < values.length; row++)
        if (grades[row]! > 0 && amounts[row]! > thresholds[row]!) grades[row] = scale.length - 1;
    }
    return grades;
  }

  private computeVerdict(verdict: VerdictMeasure): Series {
    const sources = verdict.inputs.map((id) => this.series(id));
    const indicators = verdict.inputs.flatMap((id) => this.rulebook.indicatorsUnder(this.rulebook.measure(id)));
    return decideColumn(verdict, sources, indicators.length, this.frame);
  }
}
