import { toResult, unknown, type Result, type Unknown } from '@/figures/result';
import { missingInputs, unknownFor, whyUnknown } from '@/figures/unknowns';
import { join, outOf, phrase, text, type Text } from '@/i18n/text';
import type { Assessment } from './assessment';
import { UNGRADED, type Grade } from './grades';
import type { Basis, PeriodResult } from './method';
import type { IndicatorMeasure, Measure, VerdictMeasure } from './rulebook';

/** A measure's result for one town in one year or period, ready to show. */
export interface Cell extends Pick<PeriodResult, 'points' | 'rank' | 'among' | 'groupMean' | 'shares'> {
  result: Result;
  grade?: Grade;
  /** Set when a verdict rests on only some of its indicators. */
  partial?: { rated: number; of: number };
  note?: Text;
}

export const partialLabel = ({ rated, of }: { rated: number; of: number }): Text =>
  phrase('neúplné: {rated} {of}', 'partial: {rated} {of}', { rated, of: outOf(of) });

export const partialOf = ({ rated, of }: Partial<Basis> = {}): Basis | undefined =>
  rated !== undefined && of !== undefined && rated < of ? { rated, of } : undefined;

const TOO_LITTLE = text('K hodnocení je známo příliš málo ukazatelů.', 'Too few indicators are known for a verdict.');
const NO_GROUP = text(
  'K bodování jsou potřeba aspoň dvě obce, u nichž známe většinu ukazatelů.',
  'Scoring takes at least two towns with most indicators known.',
);
const GIVEN_AS_GRADE = text('Výsledek byl zadán přímo.', 'The result was given directly.');

/** A verdict's inputs, less those that it passes over for this town and year. */
export function inputsIn(assessment: Assessment, verdict: VerdictMeasure, townIndex: number, year: number): Measure[] {
  const row = assessment.frame.row(townIndex, year);
  const choice = assessment.series(verdict.id).choice?.(Math.max(0, row));
  return verdict.inputs
    .filter((_, at) => choice?.inputs.includes(at) ?? true)
    .map((id) => assessment.rulebook.measure(id));
}

/** The indicators that a measure rests on for this town and year. */
export function indicatorsIn(
  assessment: Assessment,
  measure: Measure,
  townIndex: number,
  year: number,
): IndicatorMeasure[] {
  const { rulebook } = assessment;
  if (measure.kind === 'indicator' || !measure.choose) return rulebook.indicatorsUnder(measure);
  return inputsIn(assessment, measure, townIndex, year).flatMap((input) => rulebook.indicatorsUnder(input));
}

/** What to add so that a measure rests on all of its indicators. */
export function lacking(assessment: Assessment, measure: Measure, townIndex: number, year: number): Unknown {
  const { frame } = assessment;
  const row = frame.row(townIndex, year);
  const unrated = indicatorsIn(assessment, measure, townIndex, year).filter(({ id }) =>
    Number.isNaN(assessment.series(id).values[row] ?? NaN),
  );
  return unknownFor(unrated.flatMap(({ formula }) => missingInputs(formula, frame, townIndex, year)));
}

function whyNot(assessment: Assessment, measure: Measure, townIndex: number, year: number, lead = TOO_LITTLE): Unknown {
  if (measure.kind === 'indicator') return whyUnknown(measure.formula, assessment.frame, townIndex, year);
  const { reason, missing } = lacking(assessment, measure, townIndex, year);
  return unknown(missing.length ? join([lead, reason]) : lead, missing);
}

function noteOn(assessment: Assessment, measure: Measure, row: number, value: number, grade: number): Text | undefined {
  if (measure.kind === 'verdict')
    return grade === UNGRADED ? undefined : (assessment.series(measure.id).choice?.(row)?.note ?? measure.caveat);
  if (Math.abs(value) === Infinity) return measure.unbounded;
  const { worstWhen } = measure;
  if (!worstWhen || grade <= 0) return undefined;
  return Number.isNaN(assessment.thresholds(worstWhen)[row]) ? worstWhen.unverified : undefined;
}

export function cellAt(assessment: Assessment, id: string, townIndex: number, year: number): Cell {
  const measure = assessment.rulebook.measure(id);
  const row = assessment.frame.row(townIndex, year);
  const series = assessment.series(id);
  const value = series.values[row] ?? NaN;
  const grade = series.grades[row] ?? UNGRADED;
  return {
    result: toResult(value, () =>
      grade === UNGRADED ? whyNot(assessment, measure, townIndex, year) : unknown(GIVEN_AS_GRADE),
    ),
    grade: measure.scale?.[grade],
    partial: partialOf(series.basis?.(row)),
    note: noteOn(assessment, measure, row, value, grade),
  };
}

/** Nothing where the measure's method gives it no result over a period. */
export function periodCell(
  assessment: Assessment,
  id: string,
  townIndex: number,
  from: number,
  to: number,
): Cell | undefined {
  const measure = assessment.rulebook.measure(id);
  const results = measure.method && assessment.overPeriod(measure.method, from, to).get(measure.localId);
  if (!results) return undefined;
  const found = results(townIndex);
  if (!found)
    return {
      result: whyNot(assessment, measure, townIndex, to, measure.method?.period?.comparative ? NO_GROUP : TOO_LITTLE),
    };
  const { value, grade, rated, of, ...standing } = found;
  return {
    ...standing,
    result: { kind: 'value', value },
    grade: measure.scale?.[grade],
    partial: partialOf({ rated, of }),
  };
}
