import { evaluate } from '@/figures/evaluate';
import { fileOf, type RowsOf } from '@/figures/ledger';
import { formatPercent, formatValue, type Unit } from '@/i18n/format';
import { phrase, yearSpan, type Text } from '@/i18n/text';
import type { Cell } from '@/methods/cells';
import type { Grade } from '@/methods/grades';
import { isComparative, type IndicatorMeasure, codeOf } from '@/methods/rulebook';
import { limitsInPrint } from '../charts/build-chart';
import { FEWEST_PEERS } from '@/analysis/peers';
import type { Study } from '@/analysis/study';
import { breakdownOf, type Breakdown } from './breakdown';
import { printedFormula, traceTerms, type PrintedFormula, type Trace } from './trace';

export interface Explanation {
  town: string;
  when: string;
  name: Text;
  code?: string;
  meaning?: Text;
  unit: Unit;
  cell: Cell;
  gradeOnly: boolean;
  limits: { grade: Grade; range: Text }[];
  notes: Text[];
  formula?: PrintedFormula;
  traces: Trace[];
  breakdown?: Breakdown;
  source?: string;
}

function standing(study: Study, indicator: IndicatorMeasure, year: number): Text[] {
  const { unit } = indicator;
  if (
    unit === 'czk' ||
    unit === 'choice' ||
    study.input.peers.length === 0 ||
    study.cell(indicator, year).result.kind === 'unknown'
  )
    return [];
  const percentile = study.percentile(indicator, year);
  const spread = study.peerSpread(indicator, year);
  if (!percentile || !spread)
    return [
      phrase(
        'Ke srovnání je málo obcí: hodnotu potřebujeme znát aspoň u {least} obcí.',
        'Too few peers to compare: the value is needed for at least {least}.',
        { least: FEWEST_PEERS },
      ),
    ];
  return [
    phrase(
      'Percentil {percentile}: nižší hodnotu má {share} srovnávaných obcí (celkem {count}; {peers}). Jejich medián je {median}.',
      'Percentile {percentile}: {share} of the {count} peers ({peers}) have a lower value. Their median is {median}.',
      {
        percentile: Math.round(percentile.share * 100),
        share: formatPercent(percentile.share, 0),
        count: percentile.count,
        peers: study.input.peersName,
        median: Number.isFinite(spread.median) ? formatValue(spread.median, unit) : '∞',
      },
    ),
  ];
}

async function explainIndicator(
  study: Study,
  indicator: IndicatorMeasure,
  year: number,
  rowsOf: RowsOf,
): Promise<Partial<Explanation>> {
  const { formula, worstWhen, id, meaning } = indicator;
  const { frame } = study.own;
  const row = frame.row(0, year);
  const isKnown = (candidate: typeof formula) => !Number.isNaN(evaluate(candidate, frame)[row] ?? NaN);
  const given = isKnown(formula) ? undefined : study.provenance.offersFor(indicator.sameAs ?? id, row)[0]?.entry;
  const compared = study.own.series(id).grades[row]! > 0 ? worstWhen?.exceeds.find(isKnown) : undefined;
  const traces = await Promise.all(
    [formula, ...(compared ? [compared] : [])].map((each) => traceTerms(study, each, year, rowsOf)),
  );
  return {
    meaning: meaning.en ? meaning : undefined,
    limits: limitsInPrint(indicator, year),
    notes: [
      ...(given
        ? [
            phrase('Hodnotu uvádí přímo tabulka {file}.', 'The table {file} gives this value directly.', {
              file: fileOf(given),
            }),
          ]
        : []),
      ...standing(study, indicator, year),
    ],
    formula: formula.op === 'figure' ? undefined : printedFormula(study, formula, year),
    traces: given ? [] : traces.flat(),
  };
}

/** Everything behind one number. */
export async function explain(study: Study, id: string, at: number | 'period', rowsOf: RowsOf): Promise<Explanation> {
  const measure = study.rulebook.measure(id);
  const year = isComparative(measure) ? 'period' : at;
  const cell =
    (year === 'period' ? study.periodCell(measure) : undefined) ??
    study.cell(measure, year === 'period' ? study.latest : year);
  const common: Explanation = {
    town: study.name,
    when: year === 'period' ? yearSpan(study.from, study.to) : String(year),
    name: measure.name,
    code: codeOf(measure),
    unit: measure.kind === 'indicator' && year === 'period' && cell.grade ? 'score' : measure.unit,
    cell,
    gradeOnly: measure.kind === 'verdict' && measure.scale.length > 0,
    limits: [],
    notes: (measure.method && study.rulebook.chapter(measure.method.id)?.notices) ?? [],
    traces: [],
    source: measure.method?.source,
  };
  if (measure.kind === 'verdict' || year === 'period')
    return { ...common, breakdown: breakdownOf(study, measure, year) };
  const detail = await explainIndicator(study, measure, year, rowsOf);
  return { ...common, ...detail, notes: [...common.notes, ...(detail.notes ?? [])] };
}
