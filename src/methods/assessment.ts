import { evaluate } from '@/figures/evaluate';
import { yearRange, type Frame } from '@/figures/frame';
import { gradeWithin, UNGRADED, type Limits } from './grades';
import type { Indicator, Method, PeriodResults, Series, VerdictInputs, WorstWhen } from './method';
import type { IndicatorMeasure, Rulebook, VerdictMeasure } from './rulebook';

export const limitsOf = (indicator: Indicator, year: number): Limits | undefined =>
  indicator.limitsIn?.(year) ?? indicator.limits;

/** All methods applied to a frame. Each measure is computed over whole columns, when first asked for. */
export class Assessment {
  private readonly computed = new Map<string, Series>();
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
    const [first, last] = [Math.max(from, frame.firstYear), Math.min(to, frame.lastYear)];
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
      this.compared.get(rule) ?? rule.exceeds.map((formula) => evaluate(formula, this.frame)).reduce(fillGaps);
    this.compared.set(rule, thresholds);
    return thresholds;
  }

  private computeIndicator(indicator: IndicatorMeasure): Series {
    const { frame } = this;
    let values = evaluate(indicator.formula, frame);
    if (indicator.unit === 'czk') values = inCrowns(values);
    if (frame.has(indicator.id)) values = fillGaps(values, frame.column(indicator.id));
    return { values, grades: indicator.scale ? this.grade(indicator, values) : this.noGrades };
  }

  private grade(indicator: Indicator, values: Float64Array): Int8Array {
    const { frame } = this;
    const { scale = [], worstWhen } = indicator;
    const limits = yearRange(frame.firstYear, frame.lastYear).map((year) => limitsOf(indicator, year)!);
    const grades = new Int8Array(frame.size);
    for (let row = 0; row < values.length; row++) {
      const value = values[row]!;
      grades[row] = Number.isNaN(value) ? UNGRADED : gradeWithin(value, limits[row % limits.length]!, scale);
    }
    if (worstWhen) {
      const [amounts, thresholds] = [evaluate(worstWhen.amount, frame), this.thresholds(worstWhen)];
      for (let row = 0; row < values.length; row++)
        if (grades[row]! > 0 && amounts[row]! > thresholds[row]!) grades[row] = scale.length - 1;
    }
    return grades;
  }

  private computeVerdict(verdict: VerdictMeasure): Series {
    const { frame } = this;
    const sources = verdict.inputs.map((id) => this.series(id));
    const series = {
      values: new Float64Array(frame.size).fill(NaN),
      grades: this.noGrades.slice(),
      rated: new Uint8Array(frame.size),
      of: new Uint8Array(frame.size),
    };
    const inputs: VerdictInputs = {
      year: 0,
      values: new Float64Array(sources.length),
      grades: new Int8Array(sources.length),
    };
    const sizes = verdict.inputs.map((id) => this.rulebook.indicatorsUnder(this.rulebook.measure(id)).length);
    const size = sizes.reduce((a, b) => a + b, 0);
    for (let row = 0; row < frame.size; row++) {
      if (!frame.present[row]) continue;
      let rated = 0;
      for (let index = 0; index < sources.length; index++) {
        const source = sources[index]!;
        const value = source.values[row]!;
        inputs.values[index] = value;
        inputs.grades[index] = source.grades[row]!;
        rated += source.rated ? source.rated[row]! : Number.isNaN(value) ? 0 : 1;
      }
      inputs.year = frame.yearOf(row);
      const decision = verdict.decide(inputs);
      if (!decision) continue;
      series.values[row] = decision.value ?? NaN;
      series.grades[row] = decision.grade;
      series.rated[row] = decision.basis ? decision.basis[0] : rated;
      series.of[row] = decision.basis ? decision.basis[1] : size;
    }
    return series;
  }
}

const fillGaps = (values: Float64Array, fallback: Float64Array): Float64Array =>
  values.map((value, row) => (Number.isNaN(value) ? fallback[row]! : value));

function inCrowns(halere: Float64Array): Float64Array {
  const crowns = new Float64Array(halere.length);
  for (let row = 0; row < crowns.length; row++) crowns[row] = halere[row]! / 100;
  return crowns;
}
